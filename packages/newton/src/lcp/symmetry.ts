// Optimality conditions are symmetric once some rows change sign, as in [Q, −Aᵀ; A, 0]. LDLᵀ then serves.

import { inSlices, type Work } from "@equipath/linalg";
import {
  type DenseMatrix,
  entryAt,
  forEachInRow,
  isSparse,
  type Matrix,
  type SparseMatrix,
} from "@equipath/model";
import { LCP } from "./settings.ts";

/** Spreads signs along the entries of M. They are right if any are. */
function* guessSigns(M: Matrix): Work<Float64Array> {
  const { rows: n, data } = M;
  const signs = new Float64Array(n);
  const queue = new Int32Array(n);
  let [queued, root] = [0, 0];
  const visit = (i: number): void => {
    const sparse = isSparse(M);
    for (let k = sparse ? M.rowStart[i] : i * n, end = sparse ? M.rowStart[i + 1] : k + n; k < end; k++) {
      const j = sparse ? M.columnIndex[k] : k - i * n;
      if (signs[j] !== 0 || data[k] === 0) continue;
      signs[j] = data[k] > 0 === entryAt(M, j, i) > 0 ? signs[i] : -signs[i];
      queue[queued++] = j;
    }
  };
  yield* inSlices(n, isSparse(M) ? 5 * data.length : 0.1 * data.length, (from, to) => {
    for (let head = from; head < to && queued < n; head++) {
      if (head === queued) {
        while (signs[root] !== 0) root++;
        signs[root] = 1;
        queue[queued++] = root;
      }
      visit(queue[head]);
    }
  });
  return signs;
}

function differ(a: number, b: number, diagonals: number): boolean {
  return Math.abs(a - b) > LCP.asymmetry * Math.max(Math.abs(a), Math.sqrt(Math.abs(diagonals)));
}

function denseRowMirrors({ rows: n, data }: DenseMatrix, signs: Float64Array, i: number): boolean {
  for (let j = 0; j < n; j++) {
    const entry = data[i * n + j];
    const image = signs[i] === signs[j] ? data[j * n + i] : -data[j * n + i];
    if (entry !== image && differ(entry, image, data[i * n + i] * data[j * n + j])) return false;
  }
  return true;
}

function denseSampleMirrors(M: DenseMatrix, signs: Float64Array): boolean {
  const count = Math.min(M.rows, LCP.symmetrySample);
  // The last row is among them, since constraints are mostly put there.
  for (let k = 0; k < count; k++)
    if (!denseRowMirrors(M, signs, M.rows - 1 - Math.floor((k * M.rows) / count))) return false;
  return true;
}

/** `next` holds each row's first entry that no earlier row has matched. */
function sparseRowMirrors(M: SparseMatrix, signs: Float64Array, next: Int32Array, i: number): boolean {
  const { rowStart, columnIndex, data } = M;
  for (let k = next[i]; k < rowStart[i + 1]; k++) {
    const j = columnIndex[k];
    if (j === i) continue;
    const mirror = next[j]++;
    if (j < i || mirror === rowStart[j + 1] || columnIndex[mirror] !== i) return false;
    const below = signs[i] === signs[j] ? data[mirror] : -data[mirror];
    if (data[k] !== below && differ(data[k], below, entryAt(M, i, i) * entryAt(M, j, j))) return false;
  }
  return true;
}

function* mirrors(M: Matrix, signs: Float64Array): Work<boolean> {
  if (!isSparse(M)) {
    yield 5 * LCP.symmetrySample * M.rows;
    return denseSampleMirrors(M, signs);
  }
  const next = M.rowStart.slice();
  let holds = true;
  const check = (from: number, to: number): void => {
    for (let i = from; i < to && holds; i++) holds = sparseRowMirrors(M, signs, next, i);
  };
  for (const work of inSlices(M.rows, 3 * M.data.length, check)) {
    if (!holds) break;
    yield work;
  }
  return holds;
}

/** A sign for each row that makes M symmetric, if there is one. `undefined` stands for none. */
export function* symmetrizingSigns(M: Matrix): Work<Float64Array | undefined> {
  const positive = new Float64Array(M.rows).fill(1);
  if (yield* mirrors(M, positive)) return positive;
  if (!magnitudesMirror(M, M.rows >> 1) || !magnitudesMirror(M, M.rows - 1)) return undefined;
  const signs = yield* guessSigns(M);
  return (yield* mirrors(M, signs)) ? signs : undefined;
}

/** A look at one row, which rules most unsymmetric matrices out at no cost. */
function magnitudesMirror(M: Matrix, i: number): boolean {
  let holds = true;
  forEachInRow(M, i, (j, value) => {
    holds &&= !differ(Math.abs(value), Math.abs(entryAt(M, j, i)), entryAt(M, i, i) * entryAt(M, j, j));
  });
  return holds;
}
