// L·D⁻¹·U of a narrow band, where fronts would be all overhead. Row i is held from column i − `reach` to
// i + `reach`, with multipliers before the diagonal and 1/d on it. A row that is not kept is all zeros.
import { bytes } from "../simd";
import { invertPivot } from "./front";
import { CompressedRows } from "./rows";
import { Values, valuesAt } from "./shared";

/** Filled in by `band.ts`, field by field in this order. */
@unmanaged
class Band {
  size: i32;
  reach: i32;
  matrix: CompressedRows;
  diagonal: Values<f64>;
  keep: Values<u8>;
  factors: usize;
}

/** Row i, indexed by column. */
function rowOf(factors: usize, reach: i32, i: i32): Values<f64> {
  return valuesAt<f64>(factors + bytes<f64>(reach * (2 * i + 1)));
}

export function factorBand(band: Band, from: i32, to: i32): void {
  const reach = band.reach;
  const factors = band.factors;
  const rowStart = band.matrix.rowStart;
  const columnIndex = band.matrix.columnIndex;
  const values = band.matrix.values;
  for (let i = from; i < to; i++) {
    const row = rowOf(factors, reach, i);
    for (let j = i - reach; j <= i + reach; j++) row[j] = 0;
    if (!band.keep[i]) continue;
    for (let k = rowStart[i], end = rowStart[i + 1]; k < end; k++) row[columnIndex[k]] = values[k];
    row[i] += band.diagonal[i];
    for (let p = max(i - reach, 0); p < i; p++) {
      const pivotRow = rowOf(factors, reach, p);
      const multiplier = row[p] * pivotRow[p];
      row[p] = multiplier;
      for (let j = p + 1; j <= p + reach; j++) row[j] -= multiplier * pivotRow[j];
    }
    invertPivot<f64>(changetype<usize>(row) + bytes<f64>(i));
  }
}

/** Steps below the band's size substitute forwards, and as many more backwards. */
export function solveBand(band: Band, from: i32, to: i32, x: Values<f64>): void {
  const size = band.size;
  const reach = band.reach;
  const factors = band.factors;
  for (let i = from; i < min(to, size); i++) {
    const row = rowOf(factors, reach, i);
    let value = x[i];
    for (let j = max(i - reach, 0); j < i; j++) value -= row[j] * x[j];
    x[i] = band.keep[i] ? value : 0;
  }
  for (let i = 2 * size - 1 - max(from, size); i >= 2 * size - to; i--) {
    const row = rowOf(factors, reach, i);
    let value = x[i];
    for (let j = min(i + reach, size - 1); j > i; j--) value -= row[j] * x[j];
    x[i] = value * row[i];
  }
}
