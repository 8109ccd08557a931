// Loops over all goods. The engine compiles whatever holds a hot loop with all that it calls, so inside the
// solvers' larger functions they make a first solve of a thousand goods about a sixth slower.
import type { Floats } from "@equipath/linalg";

export function total(values: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < values.length; k++) sum += values[k];
  return sum;
}

export function multiplyEntries(out: Floats, x: Floats, y: Floats): void {
  for (let k = 0; k < out.length; k++) out[k] = x[k] * y[k];
}

export function exponentiate(out: Float64Array, x: Float64Array): void {
  for (let k = 0; k < out.length; k++) out[k] = Math.exp(x[k]);
}

/** The dot product over the indices from `first` up to `end`. */
export function dotOver(x: Floats, y: Floats, first: number, end: number): number {
  let sum = 0;
  for (let k = first; k < end; k++) sum += x[k] * y[k];
  return sum;
}

/** out[k] = values[indices[k]], from `first` up to `end`. */
export function gather(out: Floats, values: Floats, indices: Int32Array, first: number, end: number): void {
  for (let k = first; k < end; k++) out[k] = values[indices[k]];
}

/** out[indices[k]] += values[k] */
export function scatter(out: Floats, values: Float64Array, indices: Int32Array): void {
  for (let k = 0; k < indices.length; k++) out[indices[k]] += values[k];
}
