// Optimality conditions are symmetric once some rows change sign, as in [Q, −Aᵀ; A, 0]. LDLᵀ then serves.
import { inSlices, type Work } from "@equipath/linalg";
import { entryAt, forEachInRow, isSparse, type Matrix, startOfRow } from "@equipath/model";
import { LCP } from "./tuning.ts";

/** Spreads signs along the entries of M. They are right if any are. */
function* guessSigns(M: Matrix): Work<Float64Array> {
  const n = M.rows;
  const [signs, queue] = [new Float64Array(n), new Int32Array(n)];
  let [queued, root] = [0, 0];
  yield* inSlices(n, (isSparse(M) ? 5 : 0.1) * M.data.length, (from, to) => {
    for (let head = from; head < to && queued < n; head++) {
      if (head === queued) {
        while (signs[root] !== 0) root++;
        signs[root] = 1;
        queue[queued++] = root;
      }
      const i = queue[head];
      forEachInRow(M, i, (j, value) => {
        if (signs[j] !== 0) return;
        signs[j] = value > 0 === entryAt(M, j, i) > 0 ? signs[i] : -signs[i];
        queue[queued++] = j;
      });
    }
  });
  return signs;
}

/** Whether row i is its column once the rows have these signs, or with none, whether their magnitudes are alike. */
function rowMirrors(M: Matrix, i: number, signs?: Float64Array): boolean {
  const columnIndex = isSparse(M) ? M.columnIndex : undefined;
  for (let start = startOfRow(M, i), end = startOfRow(M, i + 1), k = start; k < end; k++) {
    const j = columnIndex ? columnIndex[k] : k - start;
    const [entry, mirror] = [M.data[k], entryAt(M, j, i)];
    // A sparse LDLᵀ needs a symmetric pattern, however small the entries.
    if (columnIndex && mirror === 0) return false;
    const miss = signs ? signs[i] * entry - signs[j] * mirror : Math.abs(entry) - Math.abs(mirror);
    if (miss === 0) continue;
    const size = Math.max(Math.abs(entry), Math.sqrt(Math.abs(entryAt(M, i, i) * entryAt(M, j, j))));
    if (Math.abs(miss) > LCP.asymmetry * size) return false;
  }
  return true;
}

function* mirrors(M: Matrix, signs: Float64Array): Work<boolean> {
  const n = M.rows;
  const count = isSparse(M) ? n : Math.min(n, LCP.symmetrySample);
  let holds = true;
  // The last row is in the sample, since constraints are mostly put there.
  const check = (from: number, to: number): void => {
    for (let k = from; k < to && holds; k++)
      holds = rowMirrors(M, n - 1 - Math.floor((k * n) / count), signs);
  };
  for (const work of inSlices(count, (5 * M.data.length * count) / n, check)) {
    if (!holds) break;
    yield work;
  }
  return holds;
}

/** A sign for each row that makes M symmetric, if there is one. `undefined` stands for none. */
export function* symmetrizingSigns(M: Matrix): Work<Float64Array | undefined> {
  // A look at two rows rules most unsymmetric matrices out at no cost.
  if (!rowMirrors(M, M.rows >> 1) || !rowMirrors(M, M.rows - 1)) return undefined;
  const positive = new Float64Array(M.rows).fill(1);
  if (yield* mirrors(M, positive)) return positive;
  const signs = yield* guessSigns(M);
  return (yield* mirrors(M, signs)) ? signs : undefined;
}
