import type { Scales } from "../equilibrate.ts";
import type { Work } from "../work.ts";

export interface DirectOptions {
  /** The values will be symmetric, so LDLᵀ serves, at half the work of LU. Both triangles are still stored. */
  readonly symmetric?: boolean;
  /** Refuse to take more memory than this. @default 4 GiB, all that WebAssembly reaches */
  readonly maxBytes?: number;
  /**
   * For a sparse matrix: the first rows of runs that must each be eliminated together and in order, as when the
   * last of a run has no pivot until the others are gone. The given order is then kept unless it is dear.
   */
  readonly groups?: Int32Array;
}

export interface DenseOptions extends DirectOptions {
  /** The order of elimination. A diagonal block that comes first costs next to nothing. @default as given */
  readonly order?: Int32Array;
  /** An array to serve as `values`, which saves a copy. It is only read. */
  readonly values?: Float64Array;
  /** The matrix is `values` with its rows and columns multiplied by these. */
  readonly scales?: Scales;
}

/** Which matrix to factor: the rows and columns that are kept, of A plus a diagonal. */
export interface FactorOptions {
  readonly diagonal?: Float64Array;
  /** Non-zero for each row to keep. @default all */
  readonly keep?: Uint8Array;
  /** Single precision is up to twice as fast, for a solution that will be refined. @default "float64" */
  readonly precision?: "float32" | "float64";
  /** A smaller pivot is raised to this size. With 0, a zero pivot's unknown is left at zero. @default 0 */
  readonly smallestPivot?: number;
  /**
   * Partial pivoting, in double precision, for a matrix that needs it.
   * On a sparse matrix it is far slower, and leaves out the rows that have no pivot above `smallestPivot`.
   */
  readonly exchangeRows?: boolean;
}

/** Without row exchanges, a symmetric matrix is positive definite if both counts are 0. */
export interface Pivots {
  readonly negative: number;
  readonly replaced: number;
}

/** A square matrix with the room to factor it, any number of times. Vectors may be any arrays of its size. */
export interface DirectSolver {
  /** The matrix's entries, in the order of its pattern or row by row. Write them before `factor`. */
  readonly values: Float64Array;
  readonly bytes: number;
  /** Estimates for one factorization of the whole matrix in double precision, and for one solve with it. */
  readonly factorWork: number;
  readonly solveWork: number;
  factor(options?: FactorOptions): Work<Pivots>;
  /** Overwrites b with the solution, by the last factorization. Rows that were not kept get 0. */
  solve(b: Float64Array): Work;
  /** out = A·x, and terms = |A|·|x|. */
  multiply(x: Float64Array, out: Float64Array, terms?: Float64Array): Work;
  /** Gives the memory back, `values` included. */
  close(): void;
}

/** Bounds on x, with the q of A·x + q. */
export interface Box {
  readonly q: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

export interface SparseSolver extends DirectSolver {
  /**
   * Cryer's projected over-relaxation: moves x within its bounds towards A·x + q = 0, by one sweep for each
   * factor ω. Rows without a positive diagonal stay. Returns the length of each sweep's move.
   */
  relax(x: Float64Array, box: Box, factors: readonly number[]): Work<number[]>;
}

function inUnits(bytes: number): string {
  const power = Math.min(4, Math.floor(Math.log10(Math.max(bytes, 1)) / 3));
  return `${Number((bytes / 1000 ** power).toPrecision(3))} ${["bytes", "kB", "MB", "GB", "TB"][power]}`;
}

/** A factorization was refused, before its memory was taken. */
export class OutOfMemoryError extends RangeError {
  override readonly name = "OutOfMemoryError";
  /** What it would need. */
  readonly bytes: number;

  constructor(size: number, bytes: number, limit?: number) {
    const obstacle = limit === undefined ? "which is not available" : `and the limit is ${inUnits(limit)}`;
    super(`factoring this ${size} × ${size} matrix needs ${inUnits(bytes)} of memory, ${obstacle}`);
    this.bytes = bytes;
  }
}

/** All that 32-bit addresses reach, less a page of slack. */
const MOST_BYTES = 2 ** 32 - 2 ** 16;

export function checkRoom(size: number, bytes: number, { maxBytes = MOST_BYTES }: DirectOptions): void {
  const limit = Math.min(maxBytes, MOST_BYTES);
  if (bytes > limit) throw new OutOfMemoryError(size, bytes, limit);
}
