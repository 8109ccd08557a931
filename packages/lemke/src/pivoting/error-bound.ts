import type { Basis } from "./basis.ts";

import { LOOP_COST } from "./costs.ts";

/** Rounding in the data and in a sum, as a share of the terms summed: some thirty ulps. */
const ROUNDING = 2 ** -47;
/** The bound uses the computed inverse where it should use the true one. */
const SAFETY = 4;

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
    meter.add(2 * LOOP_COST * size);
    return error + SAFETY * Math.abs(residual);
  };
  const rowError = Float64Array.from(tight.subarray(0, size), errorOfRow);
  for (let s = 0; s < size; s++) {
    for (let t = 0; t < size; t++) weightError[s] += Math.abs(inverse.at(s, t)) * rowError[t];
  }
  meter.add(LOOP_COST * size * size + 1000);
  return (place) => (place < height ? errorOfRow(place) : weightError[place - height]);
}
