// w = Mz + q at a point, with the sizes of the terms behind it.
import { exactEntry, forEachInRow, isSparse, type Matrix, startOfRow, type Vector } from "../../matrix.ts";
import { rationalToNumber, toRational } from "../../rational.ts";
import { addMultiple, ZERO } from "../../verify/fractions.ts";

export interface Rows {
  readonly w: Float64Array;
  /** Σⱼ |Mᵢⱼ zⱼ| */
  readonly terms: Float64Array;
}

export function rowsAt(M: Matrix, q: Float64Array, z: Float64Array): Rows {
  const { rows: n, data } = M;
  const columnIndex = isSparse(M) ? M.columnIndex : undefined;
  const [w, terms] = [new Float64Array(n), new Float64Array(n)];
  for (let i = 0; i < n; i++) {
    let value = 0;
    let total = 0;
    for (let start = startOfRow(M, i), end = startOfRow(M, i + 1), k = start; k < end; k++) {
      const term = data[k] * z[columnIndex ? columnIndex[k] : k - start];
      value += term;
      total += Math.abs(term);
    }
    w[i] = value + q[i];
    terms[i] = total;
  }
  return { w, terms };
}

/** The entries that row i stores. */
export function lengthOf(M: Matrix, i: number): number {
  return startOfRow(M, i + 1) - startOfRow(M, i);
}

/** wᵢ from the numbers as they are written, with one rounding. */
export function exactRow(M: Matrix, q: Vector, z: Float64Array, i: number): number {
  let sum = addMultiple(ZERO, toRational(exactEntry(q, i)), 1n);
  forEachInRow(M, i, (j, _, index) => {
    if (z[j] === 0) return;
    const [entry, value] = [toRational(exactEntry(M, index)), toRational(z[j])];
    const term = { numerator: entry.numerator, denominator: entry.denominator * value.denominator };
    sum = addMultiple(sum, term, value.numerator);
  });
  return rationalToNumber(sum);
}
