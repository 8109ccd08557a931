// Passes over the rows of a matrix. Products also give |A|·|x|, against which a row's rounding is judged.
import { bytes, total } from "../simd";
import { Values } from "./shared";

/** Filled in by `compressed.ts`, field by field in this order. */
@unmanaged
export class CompressedRows {
  rowStart: Values<i32>;
  columnIndex: Values<i32>;
  values: Values<f64>;
  x: Values<f64>;
  out: Values<f64>;
  terms: Values<f64>;
  lower: Values<f64>;
  upper: Values<f64>;
}

export function multiplySparse(A: CompressedRows, from: i32, to: i32): void {
  const rowStart = A.rowStart;
  const columnIndex = A.columnIndex;
  const values = A.values;
  const x = A.x;
  for (let i = from; i < to; i++) {
    let sum: f64 = 0;
    let magnitude: f64 = 0;
    for (let k = rowStart[i], end = rowStart[i + 1]; k < end; k++) {
      const term = values[k] * x[columnIndex[k]];
      sum += term;
      magnitude += abs(term);
    }
    A.out[i] = sum;
    A.terms[i] = magnitude;
  }
}

/** Puts the inverse of the diagonal in `terms`, with 0 where it is not positive. */
export function invertDiagonal(A: CompressedRows, from: i32, to: i32): void {
  for (let i = from; i < to; i++) {
    A.terms[i] = 0;
    for (let k = A.rowStart[i], end = A.rowStart[i + 1]; k < end; k++)
      if (A.columnIndex[k] === i && A.values[k] > 0) A.terms[i] = 1 / A.values[k];
  }
}

/** Projected over-relaxation towards A·x + out = 0, after `invertDiagonal`. Returns the squared change of x. */
export function relax(A: CompressedRows, omega: f64, from: i32, to: i32): f64 {
  const rowStart = A.rowStart;
  const columnIndex = A.columnIndex;
  const values = A.values;
  const x = A.x;
  let change: f64 = 0;
  for (let i = from; i < to; i++) {
    let sum = A.out[i];
    // Backwards, so that the entries just updated come late in the chain of additions.
    for (let k = rowStart[i + 1] - 1, first = rowStart[i]; k >= first; k--)
      sum += values[k] * x[columnIndex[k]];
    let next = x[i] - omega * A.terms[i] * sum;
    if (next < A.lower[i]) next = A.lower[i];
    else if (next > A.upper[i]) next = A.upper[i];
    change += (next - x[i]) * (next - x[i]);
    x[i] = next;
  }
  return change;
}

function multiplyRow(row: usize, x: usize, size: i32, out: Values<f64>, terms: Values<f64>, i: i32): void {
  const end = bytes<f64>(size);
  let sums = f64x2.splat(0);
  let magnitudes = sums;
  let k: usize = 0;
  for (; k + 32 <= end; k += 32) {
    const left = f64x2.mul(v128.load(row + k), v128.load(x + k));
    const right = f64x2.mul(v128.load(row + k, 16), v128.load(x + k, 16));
    sums = f64x2.add(sums, f64x2.add(left, right));
    magnitudes = f64x2.add(magnitudes, f64x2.add(f64x2.abs(left), f64x2.abs(right)));
  }
  out[i] = total<f64>(sums);
  terms[i] = total<f64>(magnitudes);
  for (; k < end; k += 8) {
    const term = load<f64>(row + k) * load<f64>(x + k);
    out[i] += term;
    terms[i] += abs(term);
  }
}

/** `staged` holds the rows `from` up to `to`. */
export function multiplyDense(
  staged: usize,
  size: i32,
  x: usize,
  out: Values<f64>,
  terms: Values<f64>,
  from: i32,
  to: i32,
): void {
  for (let i = from; i < to; i++) multiplyRow(staged + (i - from) * bytes<f64>(size), x, size, out, terms, i);
}
