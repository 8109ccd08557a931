// A multifrontal LU that needs only a backend's dense LU and products. Each front eliminates its pivots P, and
// hands what is left of its border B to its parent:
//
//     ┌ F_PP  F_PB ┐      X = F_PP⁻¹ · F_PB
//     └ F_BP  F_BB ┘      F_BB −= F_BP · X
import {
  type Backend,
  type Block,
  block,
  type Factorization,
  factorInSlices,
  type Workspace,
} from "../backend.ts";
import { dot } from "../vectors.ts";
import { inSlices, type Work } from "../work.ts";
import type { FactorOptions, Pivots } from "./solver.ts";

/** Pivots in one call of the backend's LU, which may be unable to pause for a time limit. */
const MOST_PIVOTS = 128;
/** The bytes that a workspace may add to one front's arrays, to align them. */
const ALIGNMENT = 512;

type Entries = (row: number, column: number) => number;

export interface Front {
  /** The pivots, then the border. */
  readonly rows: Int32Array;
  readonly pivots: number;
}

interface Eliminated {
  readonly pivots: Int32Array;
  readonly border: Int32Array;
  readonly lu: Factorization;
  /** F_BPᵀ */
  readonly below: Block;
  readonly X: Block;
}

/** The same fronts, with each that has many pivots made a chain. */
export function shortFronts(fronts: readonly Front[]): Front[] {
  return fronts.flatMap(({ rows, pivots }) =>
    Array.from({ length: Math.ceil(pivots / MOST_PIVOTS) }, (_, k) => ({
      rows: rows.subarray(k * MOST_PIVOTS),
      pivots: Math.min(MOST_PIVOTS, pivots - k * MOST_PIVOTS),
    })),
  );
}

export function costsOf(fronts: readonly Front[]): { bytes: number; factorWork: number; solveWork: number } {
  let [bytes, factorWork, solveWork, largest] = [0, 0, 0, 0];
  for (const { rows, pivots } of fronts) {
    bytes += 16 * rows.length * (pivots + 1) + ALIGNMENT;
    factorWork += pivots * rows.length ** 2;
    solveWork += 2 * pivots * rows.length;
    largest = Math.max(largest, rows.length - pivots);
  }
  return { bytes: bytes + 8 * largest ** 2, factorWork, solveWork };
}

function filled(data: Float64Array, rows: number, columns: number, at: Entries): Block {
  for (let r = 0; r < rows; r++) for (let c = 0; c < columns; c++) data[r * columns + c] = at(r, c);
  return block(data, rows, columns);
}

/** One factorization, in a workspace of its own. */
export class FrontalLu {
  private readonly space: Workspace;
  private readonly fronts: readonly Front[];
  private readonly entryAt: Entries;
  private readonly vector: Float64Array;
  private readonly complement: Float64Array;
  private readonly eliminated: Eliminated[] = [];

  constructor(backend: Backend, fronts: readonly Front[], entryAt: Entries) {
    const most = (size: (front: Front) => number) => fronts.reduce((a, front) => Math.max(a, size(front)), 0);
    this.fronts = fronts;
    this.entryAt = entryAt;
    this.space = backend.open(costsOf(fronts).bytes);
    this.vector = this.space.float64(most(({ pivots }) => pivots));
    this.complement = this.space.float64(most(({ rows, pivots }) => rows.length - pivots) ** 2);
  }

  /** Rows are exchanged among a front's pivots, so `negative` only has the parity of the determinant's sign. */
  *factor({ keep, diagonal, smallestPivot = 0 }: FactorOptions): Work<Pivots> {
    /** What fronts have left, under the first row of it, which is a pivot of the front that takes it. */
    const waiting = new Map<number, { rows: Int32Array; data: Float64Array }[]>();
    for (const front of this.fronts) {
      const rows = front.rows.filter((i) => !keep || keep[i]);
      const pivots = front.rows.subarray(0, front.pivots).filter((i) => !keep || keep[i]);
      if (pivots.length === 0) continue;
      const [size, count] = [rows.length, pivots.length];
      const F = new Float64Array(size * size);
      filled(F, size, size, (r, c) => (r < count || c < count ? this.entryAt(rows[r], rows[c]) : 0));
      const places = new Map(Array.from(rows, (i, r) => [i, r]));
      for (const [k, i] of pivots.entries()) {
        F[k * size + k] += diagonal?.[i] ?? 0;
        for (const left of waiting.get(i) ?? []) {
          const to = left.rows.map((row) => places.get(row) as number);
          for (let r = 0, from = 0; r < to.length; r++)
            for (const c of to) F[to[r] * size + c] += left.data[from++];
        }
        waiting.delete(i);
      }
      yield 5 * size * size;
      const border = rows.subarray(count);
      const data = yield* this.eliminate((r, c) => F[r * size + c], pivots, border, smallestPivot);
      if (border.length > 0)
        waiting.set(border[0], [...(waiting.get(border[0]) ?? []), { rows: border, data }]);
    }
    return { negative: this.eliminated.filter(({ lu }) => lu.sign < 0).length, replaced: 0 };
  }

  *solve(b: Float64Array): Work {
    const { vector } = this;
    const x = new Float64Array(b.length);
    for (const { pivots, border, lu, below } of this.eliminated) {
      vector.set(Array.from(pivots, (i) => b[i]));
      lu.solve(vector);
      pivots.forEach((i, r) => {
        x[i] = vector[r];
        for (let c = 0; c < border.length; c++) b[border[c]] -= below.data[r * border.length + c] * x[i];
      });
      yield pivots.length * (pivots.length + border.length);
    }
    for (const { pivots, border, X } of this.eliminated.toReversed()) {
      const known = Float64Array.from(border, (j) => x[j]);
      for (let r = 0; r < pivots.length; r++) x[pivots[r]] -= dot(known, X.data.subarray(r * X.stride));
      yield pivots.length * border.length;
    }
    b.set(x);
  }

  close(): void {
    this.space.close();
  }

  /** Returns what is left of the border. */
  private *eliminate(
    F: Entries,
    pivots: Int32Array,
    border: Int32Array,
    smallestPivot: number,
  ): Work<Float64Array> {
    const { space, vector } = this;
    const [p, b] = [pivots.length, border.length];
    const [square, swaps] = [space.float64(p * p), space.int32(p)];
    // A backend's pivots cannot be raised, so the diagonal is: where it is small, and then all over if need be.
    const raised = (r: number, c: number): number =>
      r === c && Math.abs(F(r, c)) < smallestPivot ? (F(r, c) < 0 ? -1 : 1) * smallestPivot : F(r, c);
    let lu = yield* factorInSlices(space, filled(square, p, p, raised), swaps);
    if (lu.sign === 0) {
      const shifted = (r: number, c: number): number =>
        r === c ? raised(r, c) * (1 + 4 * p * Number.EPSILON) || Number.EPSILON : F(r, c);
      lu = yield* factorInSlices(space, filled(square, p, p, shifted), swaps);
    }
    const below = filled(space.float64(p * b), p, b, (r, c) => F(p + c, r));
    const X = block(space.float64(p * b), p, b);
    yield* inSlices(b, p * p * b, (from, to) => {
      for (let c = from; c < to; c++) {
        for (let r = 0; r < p; r++) vector[r] = F(r, p + c);
        lu.solve(vector);
        for (let r = 0; r < p; r++) X.data[r * b + c] = vector[r];
      }
    });
    const left = filled(this.complement, b, b, (r, c) => F(p + r, p + c));
    yield* inSlices(b, p * b * b, (from, to) => {
      const some = { ...left, rows: to - from, data: left.data.subarray(from * b) };
      space.subtractGram(some, { ...below, columns: to - from, data: below.data.subarray(from) }, X);
    });
    this.eliminated.push({ pivots, border, lu, below, X });
    return left.data.slice(0, b * b);
  }
}
