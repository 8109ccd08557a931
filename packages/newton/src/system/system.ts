import {
  addScaled,
  type Box,
  type DirectSolver,
  largestMagnitude,
  type SparseSolver,
  scale,
  type Work,
} from "@equipath/linalg";
import { isSparse, type Matrix } from "@equipath/model";
import { loadSolver, SMALL_ORDER, workingForm } from "./storage.ts";
import { type Structure, structureOf } from "./structure.ts";

/** Ways to factor, from the quickest to the most accurate. The shift outweighs rounding in a singular block. */
const METHODS = [
  { name: "single", precision: "float32", shift: 1e-6, smallestPivot: 1e-6 },
  { name: "double", precision: "float64", shift: 1e-13, smallestPivot: 1e-9 },
  { name: "pivoted", exchangeRows: true, shift: 1e-13, smallestPivot: 1e-14 },
] as const;
const [SINGLE, DOUBLE, PIVOTED] = [0, 1, 2];
/** Single precision needs more refinement, so it pays only if a factorization costs this many solves. */
const SINGLE_PAYS = 12;
/** A solve that misses by this many times what the shift explains has been spoilt by small pivots. */
const UNSTABLE = 10;

/** The least power of two whose inverse is safely finite. */
const LEAST_EXPONENT = -1000;

function negate(values: Float64Array, indices: Int32Array): void {
  for (let k = 0; k < indices.length; k++) values[indices[k]] = -values[indices[k]];
}

function multiplyEntries(values: Float64Array, scales: Float64Array, unit: number): void {
  for (let i = 0; i < values.length; i++) values[i] *= scales[i] * unit;
}

function divided(values: ArrayLike<number>, scales: Float64Array, unit: number): Float64Array {
  const result = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) result[i] = values[i] / (scales[i] * unit);
  return result;
}

/** Scales q, and returns the power of two that it has also been divided by, to bring its largest entry near 1. */
function normalize(q: Float64Array, rowScales: Float64Array): number {
  multiplyEntries(q, rowScales, 1);
  const unit = 2 ** Math.max(Math.floor(Math.log2(largestMagnitude(q) || 1)), LEAST_EXPONENT);
  scale(q, 1 / unit);
  return unit;
}

/** The LCP, scaled so that its entries are at most about 1, with the linear algebra that both methods need. */
export class System implements Box {
  readonly size: number;
  readonly q: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly solver: DirectSolver | SparseSolver;
  readonly structure: Structure;
  private readonly unit: number;
  private readonly diagonal: Float64Array;
  private method: number;
  private isRetry = false;

  private constructor({ q, lower, upper }: Box, structure: Structure, solver: DirectSolver) {
    const { M, scales, seemsDefinite } = structure;
    this.size = M.rows;
    this.structure = structure;
    this.solver = solver;
    this.q = q.slice();
    this.unit = normalize(this.q, scales.rows);
    this.lower = this.fromPoint(lower);
    this.upper = this.fromPoint(upper);
    this.diagonal = new Float64Array(M.rows);
    if (M.rows <= SMALL_ORDER) this.method = seemsDefinite ? DOUBLE : PIVOTED;
    else this.method = solver.factorWork > SINGLE_PAYS * solver.solveWork ? SINGLE : DOUBLE;
  }

  static *of(problem: Box & { readonly M: Matrix }, maxBytes?: number): Work<System> {
    const structure = yield* structureOf(workingForm(problem.M), problem);
    const { M, scales, symmetric } = structure;
    const rows = scales.rows.slice();
    negate(rows, structure.negated);
    const solver = yield* loadSolver(M, { rows, columns: scales.columns }, { symmetric, maxBytes });
    return new System(problem, structure, solver);
  }

  get precision(): string {
    return METHODS[this.method].name;
  }

  fromPoint(z: ArrayLike<number>): Float64Array {
    return divided(z, this.structure.scales.columns, this.unit);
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

  /** Factors the kept rows and columns of M plus a diagonal, nearly: solutions are to be refined. */
  *factor(keep: Uint8Array, added?: Float64Array): Work {
    const { diagonal } = this;
    const { M, unpaired, negated, seemsDefinite } = this.structure;
    // Sparse pivoting is so slow that it is only used where the last attempt has failed.
    if (this.method === PIVOTED && isSparse(M) && !this.isRetry) this.method = DOUBLE;
    this.isRetry = false;
    const method = METHODS[this.method];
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

  *solve(b: Float64Array): Work {
    negate(b, this.structure.negated);
    yield* this.solver.solve(b);
  }

  /**
   * Makes later factorizations more accurate, if there is a way that would help. A solve gave a vector this long
   * and missed its equations by this much.
   */
  sharpen(miss: number, length: number): boolean {
    if (this.method === PIVOTED) return false;
    if (this.method === DOUBLE && miss <= UNSTABLE * METHODS[DOUBLE].shift * length) return false;
    this.method++;
    this.isRetry = true;
    return true;
  }

  close(): void {
    this.solver.close();
  }
}
