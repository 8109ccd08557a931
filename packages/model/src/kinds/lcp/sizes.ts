// How much of each row's terms the data account for. On a singular M, z can move any distance without
// changing w, so the terms themselves are no measure of a row.
//
// A binding row whose terms are a million times its q accounts for a millionth of each of its variables, and
// they pass that share on to the other binding rows that they matter in. Shares are ratios of terms within
// one row, so they do not depend on the units of a row or of a variable.
import { isSparse, type Matrix, startOfRow } from "../../matrix.ts";
import { largest, RESIDUAL_TOLERANCE, ROUNDING } from "../../verify/report.ts";
import type { Bounds } from "./bounds.ts";
import { lengthOf, type Rows } from "./rows.ts";

/** A term matters in its row if it is at least this share of the row's mean term. */
const MATTERS = 1 / 16;

/** The least |zⱼ| that its bounds allow. */
export function forcedSize({ lower, upper }: Bounds, j: number): number {
  return Math.max(lower[j], -upper[j], 0);
}

/** Σⱼ |Mᵢⱼ| · sizes[j] */
function weighRow(M: Matrix, i: number, sizes: Float64Array): number {
  const columnIndex = isSparse(M) ? M.columnIndex : undefined;
  let total = 0;
  for (let start = startOfRow(M, i), end = startOfRow(M, i + 1), k = start; k < end; k++)
    total += Math.abs(M.data[k]) * sizes[columnIndex ? columnIndex[k] : k - start];
  return total;
}

/** A slack row has no bearing, however large its q, unless that q is what keeps z from 0. */
function binds(q: number, w: number, terms: number): boolean {
  return terms > 0 && (Math.abs(w) <= RESIDUAL_TOLERANCE * (Math.abs(q) + terms) || q * w < 0);
}

/** No more than each row's size, from the shares that one pass down the rows can carry. It mostly suffices. */
export function leastSizes(M: Matrix, q: Float64Array, z: Float64Array, { w, terms }: Rows): Float64Array {
  const { data } = M;
  const columnIndex = isSparse(M) ? M.columnIndex : undefined;
  const [sizes, shares] = [new Float64Array(z.length), new Float64Array(z.length)];
  for (let i = 0, start = 0; i < z.length; i++) {
    const end = startOfRow(M, i + 1);
    if (binds(q[i], w[i], terms[i])) {
      const mattering = (MATTERS * terms[i]) / (end - start);
      let share = Math.min(Math.abs(q[i]) / terms[i], 1);
      for (let k = start; k < end && share < 1; k++) {
        const j = columnIndex ? columnIndex[k] : k - start;
        if (shares[j] > share && Math.abs(data[k] * z[j]) >= mattering) share = shares[j];
      }
      for (let k = start; k < end; k++) {
        const j = columnIndex ? columnIndex[k] : k - start;
        if (data[k] !== 0 && shares[j] < share) shares[j] = share;
      }
      sizes[i] = share * terms[i];
    }
    sizes[i] += Math.abs(q[i]);
    start = end;
  }
  return sizes;
}

/** The share of each row's terms that its own q and the bounds account for, or −1 where the row does not bind. */
function ownShares(
  M: Matrix,
  q: Float64Array,
  bounds: Bounds,
  z: Float64Array,
  { w, terms }: Rows,
): Float64Array {
  // A bound counts if it keeps z from 0, or if w plainly presses z against it.
  const called = new Float64Array(z.length);
  for (let j = 0; j < z.length; j++) {
    const push = ROUNDING * (Math.abs(q[j]) + terms[j]);
    const isHeld = w[j] > push ? z[j] === bounds.lower[j] : w[j] < -push && z[j] === bounds.upper[j];
    called[j] = isHeld ? Math.abs(z[j]) : forcedSize(bounds, j);
  }
  const hasBounds = largest(called) > 0;
  const shares = new Float64Array(z.length).fill(-1);
  for (let i = 0; i < z.length; i++) {
    if (!binds(q[i], w[i], terms[i])) continue;
    shares[i] = Math.min((Math.abs(q[i]) + (hasBounds ? weighRow(M, i, called) : 0)) / terms[i], 1);
  }
  return shares;
}

/** The largest share that reaches each variable, by Dijkstra's method with a bucket for each power of two. */
class Spreading {
  readonly ofVariable: Float64Array;
  private readonly M: Matrix;
  private readonly columnIndex: Int32Array | undefined;
  private readonly z: Float64Array;
  private readonly terms: Float64Array;
  /** −1 once a row has passed its share on. */
  private readonly ofRow: Float64Array;
  private readonly buckets: number[][] = [];
  /** The variables that have a share, in order. */
  private readonly reached: number[] = [];
  /** Each variable's entries in open rows, as linked lists of triples: row, place in M, next. Built if needed. */
  private columns: { readonly heads: Int32Array; readonly links: number[] } | undefined;

  constructor(M: Matrix, z: Float64Array, terms: Float64Array, ofRow: Float64Array) {
    this.M = M;
    this.columnIndex = isSparse(M) ? M.columnIndex : undefined;
    this.z = z;
    this.terms = terms;
    this.ofRow = ofRow;
    this.ofVariable = new Float64Array(z.length);
    let count = 0;
    for (let i = 0; i < z.length; i++) {
      if (z[i] !== 0) count++;
      if (ofRow[i] > 0) this.enqueue(i);
    }
    const { buckets, reached } = this;
    for (let level = 0, passed = 0; level < buckets.length && reached.length < count; ) {
      const row = buckets[level]?.pop();
      if (row !== undefined) this.reachFrom(row);
      else if (passed < reached.length) this.passOn(reached[passed++]);
      else level++;
    }
  }

  private enqueue(i: number): void {
    const level = Math.floor(-Math.log2(this.ofRow[i]));
    this.buckets[level] ??= [];
    this.buckets[level].push(i);
  }

  private reachFrom(i: number): void {
    const { M, columnIndex, z, ofRow, ofVariable } = this;
    if (ofRow[i] < 0) return;
    for (let start = startOfRow(M, i), end = startOfRow(M, i + 1), k = start; k < end; k++) {
      const j = columnIndex ? columnIndex[k] : k - start;
      if (M.data[k] === 0 || z[j] === 0 || ofVariable[j] > 0) continue;
      ofVariable[j] = ofRow[i];
      this.reached.push(j);
    }
    ofRow[i] = -1;
  }

  private passOn(j: number): void {
    const { M, ofRow } = this;
    this.columns ??= this.linkColumns();
    const { heads, links } = this.columns;
    for (let link = heads[j]; link >= 0; link = links[link + 2]) {
      const i = links[link];
      if (ofRow[i] < 0) continue;
      const part = Math.abs(M.data[links[link + 1]] * this.z[j]) / this.terms[i];
      const share = this.ofVariable[j] * (part * lengthOf(M, i) >= MATTERS ? 1 : part);
      if (!(share > ofRow[i])) continue;
      ofRow[i] = share;
      this.enqueue(i);
    }
  }

  private linkColumns(): NonNullable<Spreading["columns"]> {
    const { M, columnIndex, z, ofRow } = this;
    const heads = new Int32Array(z.length).fill(-1);
    const links: number[] = [];
    for (let i = 0; i < z.length; i++) {
      if (ofRow[i] < 0) continue;
      for (let start = startOfRow(M, i), end = startOfRow(M, i + 1), k = start; k < end; k++) {
        const j = columnIndex ? columnIndex[k] : k - start;
        if (M.data[k] !== 0 && z[j] !== 0) heads[j] = links.push(i, k, heads[j]) - 3;
      }
    }
    return { heads, links };
  }
}

/** Gives a row's size: |q|, and as much of its terms as q and the bounds account for. */
export function rowSizes(
  M: Matrix,
  q: Float64Array,
  bounds: Bounds,
  z: Float64Array,
  rows: Rows,
): (i: number) => number {
  const { ofVariable: sizes } = new Spreading(M, z, rows.terms, ownShares(M, q, bounds, z, rows));
  // Variables that no data reach solve homogeneous rows, on any scale.
  for (let j = 0; j < z.length; j++) sizes[j] = (sizes[j] || 1) * Math.abs(z[j]);
  return (i) => Math.abs(q[i]) + weighRow(M, i, sizes);
}
