import type { DenseOptions, DirectOptions, DirectSolver, SparseSolver } from "./direct/solver.ts";
import type { Pattern } from "./ordering/graph.ts";
import type { RatioKernels } from "./ratio.ts";
import type { RowKernels } from "./rows/kernels.ts";
import type { TensorKernels } from "./tensor.ts";
import type { Work } from "./work.ts";

export type Floats = Float32Array | Float64Array;

/** A dense matrix, or a window on one: the entry in row i and column j is `data[i * stride + j]`. */
export interface Block<T extends Floats = Float64Array> {
  readonly rows: number;
  readonly columns: number;
  readonly stride: number;
  readonly data: T;
}

export interface Factorization<T extends Floats = Float64Array> {
  /** The sign of the determinant; 0 if the matrix is singular. */
  readonly sign: number;
  /** Overwrites b with A⁻¹b. */
  solve(b: T): void;
}

/** With `factors`, w = terms + factors ∘ Ax. Without, w = terms / Ax, and 0 where Ax is 0. */
export interface SweepRule<T extends Floats = Float64Array> {
  readonly terms: T;
  readonly factors?: T;
}

/** Row i's weight in a sweep. */
export function weigh({ terms, factors }: SweepRule<Floats>, i: number, product: number): number {
  if (factors) return terms[i] + factors[i] * product;
  return product === 0 ? 0 : terms[i] / product;
}

/** Zeroed arrays that a backend's kernels can reach. They live until the workspace closes. */
export interface Allocator {
  float64(length: number): Float64Array;
  float32(length: number): Float32Array;
  int32(length: number): Int32Array;
}

/** All arguments of one call have the same precision, and come from the workspace that runs it. */
export interface Kernels {
  /** out = A·x */
  multiply<T extends Floats>(A: Block<T>, x: T, out: T): void;
  /** out += Aᵀ·weights. With `indices`, weight k is for row `indices[k]`, and only those rows are read. */
  addRows<T extends Floats>(A: Block<T>, weights: T, out: T, indices?: Int32Array): void;
  /** One pass over A: `products` = A·x, then out += Aᵀw, with w made from `products` by the rule. */
  sweep<T extends Floats>(A: Block<T>, x: T, rule: SweepRule<T>, products: T, out: T): void;
  /** C[c, r] = scales[r] · A[rows[r], columns[c]], for every entry of C. */
  gatherTransposed<T extends Floats>(
    C: Block<T>,
    A: Block<T>,
    rows: Int32Array,
    columns: Int32Array,
    scales: T,
  ): void;
  /** A += x·yᵀ */
  addOuter<T extends Floats>(A: Block<T>, x: T, y: T): void;
  /** C −= Aᵀ·B */
  subtractGram<T extends Floats>(C: Block<T>, A: Block<T>, B: Block<T>): void;
  /** LU with row pivoting. It takes over A and `swaps` (one entry a row) for as long as it is in use. */
  factor<T extends Floats>(A: Block<T>, swaps: Int32Array): Factorization<T>;
}

export interface Workspace extends Allocator, Kernels {
  /** What `RowMatrix` uses in place of plain JavaScript. */
  readonly rowKernels?: RowKernels;
  /** To use in place of `plainRatioKernels`. */
  readonly ratioKernels?: RatioKernels;
  /** To use in place of `plainTensorKernels`. */
  readonly tensorKernels?: TensorKernels;
  /** What `factorInSlices` uses in place of `factor`. */
  factorInSlices?<T extends Floats>(A: Block<T>, swaps: Int32Array): Work<Factorization<T>>;
  close(): void;
}

export interface Backend {
  readonly name: string;
  /** A workspace for one run, with room for `bytes`. Room that is never written costs nothing. */
  open(bytes: number): Workspace;
  /** Its own direct solvers. For a backend that has none, they are built on a workspace's `factor`. */
  denseSolver?(size: number, options: DenseOptions): DirectSolver;
  sparseSolver?(pattern: Pattern, options: DirectOptions): Work<SparseSolver>;
}

/** A `rows` × `columns` block over `data`, with no gap between its rows. */
export function block<T extends Floats>(data: T, rows: number, columns: number): Block<T> {
  return { rows, columns, stride: columns, data };
}

/** `space.factor`, with its work counted, and yielding on the way if the workspace can. */
export function* factorInSlices<T extends Floats>(
  space: Workspace,
  A: Block<T>,
  swaps: Int32Array,
): Work<Factorization<T>> {
  if (space.factorInSlices) return yield* space.factorInSlices(A, swaps);
  const factors = space.factor(A, swaps);
  yield (multiplyAddWork(A) * A.rows ** 3) / 3;
  return factors;
}

/** The work of one multiply-add in a blocked kernel. */
export function multiplyAddWork({ data }: Block<Floats>): number {
  return data.BYTES_PER_ELEMENT === 4 ? 0.05 : 0.1;
}
