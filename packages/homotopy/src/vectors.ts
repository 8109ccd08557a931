// The path's loops over all goods each stand alone, in a function that calls nothing. The engine compiles
// whatever holds a hot loop, with all that it calls, and on a first solve that costs more than the solve.
import type { Floats } from "@equipath/linalg";

export function total(values: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < values.length; k++) sum += values[k];
  return sum;
}

export function smallest(values: Float64Array): number {
  let least = Number.POSITIVE_INFINITY;
  for (let k = 0; k < values.length; k++) least = Math.min(least, values[k]);
  return least;
}

/** out = x ∘ y, over the length of `out`. */
export function multiplyEntries(out: Floats, x: Floats, y: Floats): void {
  for (let k = 0; k < out.length; k++) out[k] = x[k] * y[k];
}

export function divideEntries(x: Float64Array, divisors: Float64Array): void {
  for (let k = 0; k < x.length; k++) x[k] /= divisors[k];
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

/** out[k] = −values[first + k], for `count` entries. */
export function negated(out: Floats, values: Float64Array, first: number, count: number): void {
  for (let k = 0; k < count; k++) out[k] = -values[first + k];
}
