// Chooses between a sparse and a dense solver, and loads it with the scaled matrix.
import {
  type DirectOptions,
  type DirectSolver,
  denseSolver,
  inSlices,
  type Scales,
  type SparseSolver,
  sparseSolver,
  type Work,
} from "@equipath/linalg";
import {
  type DenseMatrix,
  fitsDense,
  isSparse,
  type Matrix,
  type SparseMatrix,
  toDense,
} from "@equipath/model";

/** Up to this order a dense factorization costs less than an analysis, and it can exchange rows. */
export const SMALL_ORDER = 200;
/** With a larger share of non-zeros the factors are all but full. */
const DENSE_SHARE = 0.15;

export function workingForm(M: Matrix): Matrix {
  return M.rows <= SMALL_ORDER || (M.data.length > DENSE_SHARE * M.rows ** 2 && fitsDense(M))
    ? toDense(M)
    : M;
}

/** Greedily picks variables that share no entry, looking through them in the given order. */
function uncoupledAmong({ rows: n, data }: DenseMatrix, candidates: Int32Array): number[] {
  const isCoupled = new Uint8Array(n);
  const chosen: number[] = [];
  for (const i of candidates) {
    if (isCoupled[i]) continue;
    chosen.push(i);
    for (let j = 0; j < n; j++) if (data[i * n + j] !== 0) isCoupled[j] = 1;
  }
  return chosen;
}

/** Puts a diagonal block first, so that only its Schur complement costs anything to factor. */
function diagonalBlockFirst(M: DenseMatrix): Int32Array | undefined {
  const all = new Int32Array(M.rows).map((_, i) => i);
  const leading = uncoupledAmong(M, all);
  const trailing = 2 * leading.length < M.rows ? uncoupledAmong(M, all.toReversed()).reverse() : [];
  const block = new Set(leading.length >= trailing.length ? leading : trailing);
  // A small block saves little, and zero pivots are more stable last.
  if (4 * block.size < M.rows) return undefined;
  return Int32Array.from([...block, ...all.filter((i) => !block.has(i))]);
}

function* loadSparse(M: SparseMatrix, { rows, columns }: Scales, options: DirectOptions): Work<SparseSolver> {
  const { rowStart, columnIndex, data } = M;
  const solver = yield* sparseSolver(M, options);
  const { values } = solver;
  yield* inSlices(M.rows, 2 * data.length, (from, to) => {
    for (let i = from; i < to; i++) {
      for (let k = rowStart[i]; k < rowStart[i + 1]; k++)
        values[k] = rows[i] * data[k] * columns[columnIndex[k]];
    }
  });
  return solver;
}

export function* loadSolver(
  M: Matrix,
  scales: Scales,
  options: DirectOptions,
): Work<DirectSolver | SparseSolver> {
  if (isSparse(M)) return yield* loadSparse(M, scales, options);
  return denseSolver(M.rows, { ...options, values: M.data, scales, order: diagonalBlockFirst(M) });
}
