import {
  addScaled,
  type Box,
  type DirectSolver,
  denseSolver,
  inSlices,
  largestMagnitude,
  scale,
  sparseSolver,
  type Work,
} from "@equipath/linalg";
import { fitsDense, isSparse, type Matrix, toDense } from "@equipath/model";
import type { ComplementaritySystem } from "../interior/system.ts";
import type { Resources } from "../run/options.ts";
import { type Structure, structureOf } from "./structure.ts";
import { FACTORIZATIONS, LCP } from "./tuning.ts";

const [SINGLE, DOUBLE, PIVOTED] = [0, 1, 2];

/** The least power of two whose inverse is safely finite. */
const LEAST_EXPONENT = -1000;

function negate(values: Float64Array, indices: readonly number[]): void {
  for (const i of indices) values[i] = -values[i];
}

function multiplyEntries(values: Float64Array, scales: Float64Array, unit: number): void {
  for (let i = 0; i < values.length; i++) values[i] *= scales[i] * unit;
}

/** A dense or a sparse solver, loaded with the scaled matrix. */
function* loadSolver(
  { M, scales, negated, symmetric }: Structure,
  { backend, maxBytes }: Resources,
): Work<DirectSolver> {
  const [rows, columns] = [scales.rows.slice(), scales.columns];
  negate(rows, negated);
  if (!isSparse(M))
    return denseSolver(M.rows, { symmetric, maxBytes, values: M.data, scales: { rows, columns } }, backend);
  const { rowStart, columnIndex, data } = M;
  const solver = yield* sparseSolver(M, { symmetric, maxBytes }, backend);
  const { values } = solver;
  yield* inSlices(M.rows, 2 * data.length, (from, to) => {
    for (let i = from; i < to; i++)
      for (let k = rowStart[i]; k < rowStart[i + 1]; k++)
        values[k] = rows[i] * data[k] * columns[columnIndex[k]];
  });
  return solver;
}

/** The LCP, scaled so that its entries are at most about 1, with the linear algebra that both methods need. */
export class LcpSystem implements Box, ComplementaritySystem {
  readonly isAffine = true;
  readonly size: number;
  readonly q: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** 0 for a variable whose bounds coincide. */
  readonly movable: Uint8Array;
  readonly solver: DirectSolver;
  readonly solvesPerFactor: number;
  readonly structure: Structure;
  /** The power of two that brings q's largest entry near 1. */
  private readonly unit: number;
  private readonly diagonal: Float64Array;
  /** What the path last added to M, and room for checking a solve with that. */
  private added: Float64Array | undefined;
  private readonly miss: Float64Array;
  private readonly rightSide: Float64Array;
  private method: number;
  private isRetry = false;

  private constructor({ q, lower, upper }: Box, structure: Structure, solver: DirectSolver) {
    const { M, scales, seemsDefinite } = structure;
    this.size = M.rows;
    this.structure = structure;
    this.solver = solver;
    this.q = q.slice();
    multiplyEntries(this.q, scales.rows, 1);
    this.unit = 2 ** Math.max(Math.floor(Math.log2(largestMagnitude(this.q) || 1)), LEAST_EXPONENT);
    scale(this.q, 1 / this.unit);
    this.lower = this.fromPoint(lower);
    this.upper = this.fromPoint(upper);
    this.movable = new Uint8Array(M.rows);
    for (let i = 0; i < M.rows; i++) this.movable[i] = this.lower[i] < this.upper[i] ? 1 : 0;
    this.solvesPerFactor = solver.factorWork / solver.solveWork;
    [this.diagonal, this.miss, this.rightSide] = [0, 1, 2].map(() => new Float64Array(M.rows));
    if (M.rows <= LCP.smallOrder) this.method = seemsDefinite ? DOUBLE : PIVOTED;
    else this.method = this.solvesPerFactor > LCP.singlePays ? SINGLE : DOUBLE;
  }

  static *of(problem: Box & { readonly M: Matrix }, resources: Resources): Work<LcpSystem> {
    const { M } = problem;
    const isDense =
      M.rows <= LCP.smallOrder || (M.data.length > LCP.denseShare * M.rows ** 2 && fitsDense(M));
    const structure = yield* structureOf(isDense ? toDense(M) : M, problem);
    return new LcpSystem(problem, structure, yield* loadSolver(structure, resources));
  }

  get precision(): string {
    return FACTORIZATIONS[this.method].name;
  }

  fromPoint(z: ArrayLike<number>): Float64Array {
    const { columns } = this.structure.scales;
    const scaled = new Float64Array(z.length);
    for (let i = 0; i < z.length; i++) scaled[i] = z[i] / (columns[i] * this.unit);
    return scaled;
  }

  /** The nearest point of the box, in the problem's own units. */
  toPoint(z: Float64Array): Float64Array {
    const point = z.slice();
    this.project(point);
    multiplyEntries(point, this.structure.scales.columns, this.unit);
    return point;
  }

  /** Moves z to the nearest point of the box. */
  project(z: Float64Array): void {
    const { lower, upper } = this;
    for (let i = 0; i < z.length; i++) z[i] = Math.min(Math.max(z[i], lower[i]), upper[i]);
  }

  /** out = M·x, and terms = |M|·|x|. */
  *multiply(x: Float64Array, out: Float64Array, terms?: Float64Array): Work {
    yield* this.solver.multiply(x, out, terms);
    negate(out, this.structure.negated);
  }

  *evaluate(z: Float64Array, into: Float64Array, terms?: Float64Array): Work<boolean> {
    yield* this.multiply(z, into, terms);
    addScaled(into, 1, this.q);
    return true;
  }

  factor(_: Float64Array, diagonal: Float64Array): Work {
    this.added = diagonal;
    return this.factorKept(this.movable, diagonal);
  }

  /** Factors the kept rows and columns of M plus a diagonal, nearly: solutions are to be refined. */
  *factorKept(keep: Uint8Array, added?: Float64Array): Work {
    const { diagonal } = this;
    const { M, unpaired, negated, seemsDefinite } = this.structure;
    // Sparse pivoting is so slow that it is only used where the last attempt has failed.
    if (this.method === PIVOTED && isSparse(M) && !this.isRetry) this.method = DOUBLE;
    this.isRetry = false;
    const method = FACTORIZATIONS[this.method];
    diagonal.fill(method.shift);
    // Entries that are not in the pattern could fill the factors.
    if (this.method === PIVOTED && isSparse(M)) for (const i of unpaired) diagonal[i] = 0;
    if (added) addScaled(diagonal, 1, added);
    negate(diagonal, negated);
    // In a semidefinite matrix a small pivot has a small row, and does no harm.
    const smallestPivot = seemsDefinite
      ? Math.min(method.shift / 2, method.smallestPivot)
      : method.smallestPivot;
    yield* this.solver.factor({ ...method, keep, diagonal, smallestPivot });
  }

  /** A solution that is not accurate is found again by a better factorization, while there is one. */
  *solve(b: Float64Array, isAccurate?: (miss: Float64Array) => boolean): Work {
    const { added, miss, rightSide, movable } = this;
    if (isAccurate) rightSide.set(b);
    negate(b, this.structure.negated);
    yield* this.solver.solve(b);
    if (!isAccurate || !added) return;
    yield* this.multiply(b, miss);
    for (let i = 0; i < b.length; i++) miss[i] = movable[i] ? miss[i] + (added[i] * b[i] - rightSide[i]) : 0;
    if (isAccurate(miss) || !this.sharpen(largestMagnitude(miss), largestMagnitude(b))) return;
    yield* this.factorKept(movable, added);
    b.set(rightSide);
    yield* this.solve(b, isAccurate);
  }

  /**
   * Makes later factorizations more accurate, if there is a way that would help. A solve gave a vector this long
   * and missed its equations by this much.
   */
  sharpen(miss: number, length: number): boolean {
    if (this.method === PIVOTED) return false;
    if (this.method === DOUBLE && miss <= LCP.unstable * FACTORIZATIONS[DOUBLE].shift * length) return false;
    this.method++;
    this.isRetry = true;
    return true;
  }
}
