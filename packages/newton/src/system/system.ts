import type { Box, DirectSolver, SparseSolver, Work } from "@equipath/linalg";
import { entryAt, isSparse, type LcpPoint, type Matrix } from "@equipath/model";
import { diagonalScales, equilibrate, type Scales } from "./scaling.ts";
import { loadSolver, SMALL_ORDER, workingForm } from "./storage.ts";
import { symmetrizingSigns } from "./symmetry.ts";

/** Ways to factor, from the quickest to the most accurate. */
const METHODS = [
  // The shift outweighs rounding, so that a singular block gets pivots of the right sign.
  { precision: "float32", shift: 1e-6, smallestPivot: 1e-6 },
  { precision: "float64", shift: 1e-13, smallestPivot: 1e-9 },
  { exchangeRows: true, shift: 1e-13, smallestPivot: 1e-16 },
] as const;
const [SINGLE, DOUBLE, EXCHANGING] = [0, 1, 2];
/** Single precision needs more refinement, so it pays only if a factorization costs this many solves. */
const SINGLE_PAYS = 12;

interface Structure {
  readonly M: Matrix;
  readonly scales: Scales;
  /** The rows whose sign is changed to make M symmetric. */
  readonly negated: Int32Array;
  readonly hasPositiveDiagonal: boolean;
  /** Symmetric with a positive diagonal, as a semidefinite matrix is. */
  readonly seemsDefinite: boolean;
}

function negate(values: Float64Array, indices: Int32Array): void {
  for (let k = 0; k < indices.length; k++) values[indices[k]] = -values[indices[k]];
}

function scaled(values: Float64Array, scales: Float64Array, power: 1 | -1): Float64Array {
  const result = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++)
    result[i] = power > 0 ? values[i] * scales[i] : values[i] / scales[i];
  return result;
}

function diagonalOf(M: Matrix): Float64Array {
  const diagonal = new Float64Array(M.rows);
  for (let i = 0; i < M.rows; i++) diagonal[i] = entryAt(M, i, i);
  return diagonal;
}

/** The LCP, scaled so that M's entries are at most about 1, with the linear algebra that both methods need. */
export class System implements Box {
  readonly size: number;
  readonly q: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly solver: DirectSolver | SparseSolver;
  readonly structure: Structure;
  private readonly diagonal: Float64Array;
  private readonly lastMethod: number;
  private method: number;

  private constructor({ q, lower, upper }: Box, structure: Structure, solver: DirectSolver) {
    const { M, scales, seemsDefinite } = structure;
    this.size = M.rows;
    this.structure = structure;
    this.solver = solver;
    this.q = scaled(q, scales.rows, 1);
    this.lower = scaled(lower, scales.columns, -1);
    this.upper = scaled(upper, scales.columns, -1);
    this.diagonal = new Float64Array(M.rows);
    this.lastMethod = isSparse(M) ? DOUBLE : EXCHANGING;
    if (M.rows <= SMALL_ORDER) this.method = seemsDefinite ? DOUBLE : EXCHANGING;
    else this.method = solver.factorWork > SINGLE_PAYS * solver.solveWork ? SINGLE : DOUBLE;
  }

  static *of(problem: Box & { readonly M: Matrix }, maxBytes?: number): Work<System> {
    const M = workingForm(problem.M);
    const signs = yield* symmetrizingSigns(M);
    const symmetric = signs !== undefined;
    const negated = Int32Array.from(signs?.includes(-1) ? signs.keys() : []).filter((i) => signs?.[i] === -1);
    const diagonal = diagonalOf(M);
    const hasPositiveDiagonal = diagonal.every((entry) => entry > 0);
    const seemsDefinite = symmetric && negated.length === 0 && hasPositiveDiagonal;
    const scales = diagonalScales(diagonal);
    yield 20 * M.rows;
    if (!seemsDefinite) yield* equilibrate(M, scales, symmetric);
    const rows = scales.rows.slice();
    negate(rows, negated);
    const solver = yield* loadSolver(M, { rows, columns: scales.columns }, { symmetric, maxBytes });
    return new System(problem, { M, scales, negated, hasPositiveDiagonal, seemsDefinite }, solver);
  }

  fromPoint({ z }: LcpPoint): Float64Array {
    return scaled(Float64Array.from(z), this.structure.scales.columns, -1);
  }

  /** The nearest point of the box, in the problem's own units. */
  toPoint(z: Float64Array): LcpPoint {
    const { lower, upper } = this;
    const { columns } = this.structure.scales;
    const point = new Float64Array(z.length);
    for (let i = 0; i < z.length; i++) point[i] = columns[i] * Math.min(Math.max(z[i], lower[i]), upper[i]);
    return { z: point };
  }

  close(): void {
    this.solver.close();
  }

  /** out = M·x, and terms = |M|·|x|. */
  *multiply(x: Float64Array, out: Float64Array, terms?: Float64Array): Work {
    yield* this.solver.multiply(x, out, terms);
    negate(out, this.structure.negated);
  }

  /** Factors the kept rows and columns of M plus a diagonal, nearly: solutions are to be refined. */
  *factor(keep: Uint8Array, diagonal?: Float64Array): Work {
    const method = METHODS[this.method];
    this.diagonal.fill(method.shift);
    if (diagonal) for (let i = 0; i < this.size; i++) this.diagonal[i] += diagonal[i];
    negate(this.diagonal, this.structure.negated);
    // In a semidefinite matrix a small pivot has a small row, and does no harm.
    const smallestPivot = this.structure.seemsDefinite ? method.shift / 2 : method.smallestPivot;
    yield* this.solver.factor({ ...method, keep, diagonal: this.diagonal, smallestPivot });
  }

  *solve(b: Float64Array): Work {
    negate(b, this.structure.negated);
    yield* this.solver.solve(b);
  }

  /** Makes later factorizations more accurate, if there is a way left. */
  sharpen(): boolean {
    if (this.method === this.lastMethod) return false;
    this.method++;
    return true;
  }

  get precision(): string {
    return ["single", "double", "pivoted"][this.method];
  }
}
