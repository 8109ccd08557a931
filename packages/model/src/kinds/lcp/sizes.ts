// How much of each row's terms the data account for. On a singular M, z can move any distance without
// changing w, so the terms themselves are no measure of a row.
//
// A binding row whose terms are a million times its q accounts for a millionth of each of its variables, and
// they pass that share on to the other binding rows that they matter in. Shares are ratios of terms within
// one row, so they do not depend on the units of a row or of a variable.
import { forEachInRow, type Matrix } from "../../matrix.ts";
import { RESIDUAL_TOLERANCE, ROUNDING } from "../../verify/report.ts";
import type { Bounds } from "./bounds.ts";
import { lengthOf, type Rows } from "./rows.ts";

/** A term matters in its row if it is at least this share of the row's mean term. */
const MATTERS = 1 / 16;

/** The least |zⱼ| that its bounds allow. */
export function forcedSize({ lower, upper }: Bounds, j: number): number {
  return Math.max(lower[j], -upper[j], 0);
}

/** |q|, and the terms that bounds call for: those that keep z from 0, and those that w plainly presses it against. */
function dataSizes(M: Matrix, q: Float64Array, bounds: Bounds, z: Float64Array, rows: Rows): Float64Array {
  const sizes = q.map(Math.abs);
  const called = z.map((value, j) => {
    const push = ROUNDING * (sizes[j] + rows.terms[j]);
    const isHeld =
      rows.w[j] > push ? value === bounds.lower[j] : rows.w[j] < -push && value === bounds.upper[j];
    return isHeld ? Math.abs(value) : forcedSize(bounds, j);
  });
  if (!called.some(Boolean)) return sizes;
  for (let i = 0; i < q.length; i++)
    forEachInRow(M, i, (j, entry) => (sizes[i] += Math.abs(entry) * called[j]));
  return sizes;
}

/** For each variable that is not 0, the binding rows that hold it, each followed by the size of its term. */
function columnsOf(M: Matrix, z: Float64Array, isOpen: Uint8Array): number[][] {
  const columns = new Array<number[]>(z.length);
  for (let i = 0; i < z.length; i++) {
    if (!isOpen[i]) continue;
    forEachInRow(M, i, (j, entry) => {
      if (z[j] === 0) return;
      columns[j] ??= [];
      columns[j].push(i, Math.abs(entry * z[j]));
    });
  }
  return columns;
}

/** The largest share that reaches each variable, by Dijkstra's method with a bucket for each power of two. */
function sharesOf(M: Matrix, z: Float64Array, terms: Float64Array, own: Float64Array, isOpen: Uint8Array) {
  const [ofRow, ofVariable] = [new Float64Array(z.length), new Float64Array(z.length)];
  const buckets: number[][] = [];
  const offer = (i: number, share: number): void => {
    if (!(share > ofRow[i])) return;
    ofRow[i] = share;
    const level = Math.floor(-Math.log2(share));
    buckets[level] ??= [];
    buckets[level].push(i);
  };
  for (let i = 0; i < z.length; i++) if (isOpen[i]) offer(i, Math.min(own[i] / terms[i], 1));
  let left = z.reduce((count, value) => count + Number(value !== 0), 0);
  let columns: number[][] | undefined;
  for (let level = 0; level < buckets.length && left > 0; level++) {
    while (buckets[level]?.length && left > 0) {
      const reached: number[] = [];
      for (const i of buckets[level].splice(0)) {
        if (!isOpen[i] || left === 0) continue;
        isOpen[i] = 0;
        forEachInRow(M, i, (j) => {
          if (z[j] === 0 || ofVariable[j] > 0) return;
          ofVariable[j] = ofRow[i];
          reached.push(j);
          left--;
        });
      }
      if (left === 0) break;
      columns ??= columnsOf(M, z, isOpen);
      for (const j of reached) {
        const column = columns[j] ?? [];
        for (let k = 0; k < column.length; k += 2) {
          const [i, part] = [column[k], column[k + 1] / terms[column[k]]];
          if (isOpen[i]) offer(i, ofVariable[j] * (part * lengthOf(M, i) >= MATTERS ? 1 : part));
        }
      }
    }
  }
  return ofVariable;
}

/** Gives a row's size: |q|, and as much of its terms as q and the bounds account for. */
export function rowSizes(
  M: Matrix,
  q: Float64Array,
  bounds: Bounds,
  z: Float64Array,
  rows: Rows,
): (i: number) => number {
  const { w, terms } = rows;
  // A slack row has no bearing, however large its q, unless that q is what keeps z from 0.
  const isBinding = new Uint8Array(z.length).map((_, i) => {
    const isTight = Math.abs(w[i]) <= RESIDUAL_TOLERANCE * (Math.abs(q[i]) + terms[i]);
    return Number(terms[i] > 0 && (isTight || q[i] * w[i] < 0));
  });
  const shares = sharesOf(M, z, terms, dataSizes(M, q, bounds, z, rows), isBinding);
  return (i) => {
    let size = Math.abs(q[i]);
    // Variables that no data reach solve homogeneous rows, on any scale.
    forEachInRow(M, i, (j, entry) => (size += (shares[j] || 1) * Math.abs(entry * z[j])));
    return size;
  };
}
