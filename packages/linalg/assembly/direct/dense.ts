// Copies a principal submatrix of a dense matrix to where it is factored, from one staged row at a time.
import { bytes } from "../simd";
import { clearRow, rowBytes } from "./front";
import { Values, valuesAt } from "./shared";

/** Filled in by `dense.ts`, field by field in this order. */
@unmanaged
export class Submatrix {
  symmetric: i32;
  staged: Values<f64>;
  diagonal: Values<f64>;
  rowScales: Values<f64>;
  columnScales: Values<f64>;
  order: Values<i32>;
  factors: usize;
}

/** Writes the entries `from` up to `to` of row i, which go `step` bytes apart. */
function scatter<T>(A: Submatrix, i: i32, from: i32, to: i32, target: usize, step: usize): void {
  const order = A.order;
  const staged = A.staged;
  const scales = A.columnScales;
  const scale = A.rowScales[order[i]];
  for (let j = from; j < to; j++)
    store<T>(target + j * step, <T>(scale * staged[order[j]] * scales[order[j]]));
}

function diagonalOf(A: Submatrix, row: i32): f64 {
  return A.rowScales[row] * A.staged[row] * A.columnScales[row] + A.diagonal[row];
}

/** Fills row i of the open front, and column i of its Lᵀ. */
export function gatherFront<T>(A: Submatrix, count: i32, i: i32): void {
  const mirror: usize = A.symmetric ? 0 : rowBytes<T>(count);
  const stride = rowBytes<T>(count) + mirror;
  clearRow<T>(i);
  scatter<T>(A, i, i + 1, count, A.factors + i * stride, sizeof<T>());
  if (mirror) scatter<T>(A, i, 0, i, A.factors + mirror + bytes<T>(i), stride);
  valuesAt<T>(A.factors + i * stride)[i] = <T>diagonalOf(A, A.order[i]);
}

/** Fills a whole row, as LU with row exchanges needs it. */
export function gatherSquare(A: Submatrix, count: i32, i: i32): void {
  const target = A.factors + i * rowBytes<f64>(count);
  scatter<f64>(A, i, 0, count, target, 8);
  valuesAt<f64>(target)[i] = diagonalOf(A, A.order[i]);
}

/** x ∘= scales, or by their magnitudes. */
export function scaleEntries(x: Values<f64>, scales: Values<f64>, count: i32, unsigned: bool): void {
  for (let i = 0; i < count; i++) x[i] *= unsigned ? abs(scales[i]) : scales[i];
}
