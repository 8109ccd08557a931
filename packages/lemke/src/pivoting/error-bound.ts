import type { Basis } from "./basis.ts";
import { COST, ROUNDING, SAFETY } from "./tuning.ts";

/**
 * How far each entry of x = B⁻¹·rhs may be from the truth: |B⁻¹|(|residual| + ε(|rhs| + |B||x|)). The bound is
 * taken entry by entry, so no scaling of a row or a column changes what counts as zero or as a tie.
 */
export function errorBoundOf(
  basis: Basis,
  x: Float64Array,
  rhs: (row: number) => number,
): (place: number) => number {
  const { size, height, columns, handles, tight, inverse, meter } = basis;
  const weightError = new Float64Array(size);
  for (let s = 0; s < size; s++) weightError[s] = ROUNDING * Math.abs(x[height + s]);
  const errorOfRow = (row: number): number => {
    let residual = rhs(row) - x[row];
    let error = ROUNDING * Math.abs(rhs(row));
    for (let s = 0; s < size; s++) {
      const entry = columns.entry(handles[s], row);
      residual -= entry * x[height + s];
      error += Math.abs(entry) * weightError[s];
    }
    meter.add(2 * COST.loop * size);
    return error + SAFETY * Math.abs(residual);
  };
  const rowError = Float64Array.from(tight.subarray(0, size), errorOfRow);
  for (let s = 0; s < size; s++) {
    for (let t = 0; t < size; t++) weightError[s] += Math.abs(inverse.at(s, t)) * rowError[t];
  }
  meter.add(COST.loop * size * size);
  return (place) => (place < height ? errorOfRow(place) : weightError[place - height]);
}
