// Chooses between a sparse and a dense solver, and loads it with the scaled matrix.

import {
  type DirectSolver,
  denseSolver,
  inSlices,
  type Scales,
  sparseSolver,
  type Work,
} from "@equipath/linalg";
import { type DenseMatrix, fitsDense, isSparse, type Matrix, toDense } from "@equipath/model";
import type { Resources } from "../run/options.ts";
import { LCP } from "./settings.ts";

export function workingForm(M: Matrix): Matrix {
  return M.rows <= LCP.smallOrder || (M.data.length > LCP.denseShare * M.rows ** 2 && fitsDense(M))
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

export function* loadSolver(
  M: Matrix,
  scales: Scales,
  symmetric: boolean,
  { backend, maxBytes }: Resources,
): Work<DirectSolver> {
  const options = { symmetric, maxBytes };
  if (!isSparse(M))
    return denseSolver(M.rows, { ...options, values: M.data, scales, order: diagonalBlockFirst(M) }, backend);
  const { rowStart, columnIndex, data } = M;
  const { rows, columns } = scales;
  const solver = yield* sparseSolver(M, options, backend);
  const { values } = solver;
  yield* inSlices(M.rows, 2 * data.length, (from, to) => {
    for (let i = from; i < to; i++) {
      for (let k = rowStart[i]; k < rowStart[i + 1]; k++)
        values[k] = rows[i] * data[k] * columns[columnIndex[k]];
    }
  });
  return solver;
}
