// Direct solvers in plain JavaScript, for a thread that can have no WebAssembly memory. Both always exchange
// rows, in double precision.
import type { Pattern } from "../ordering/graph.ts";
import { inSlices, type Work } from "../work.ts";
import { ExchangingLu } from "./exchanging.ts";
import {
  type Box,
  type DenseOptions,
  type DirectOptions,
  type DirectSolver,
  OutOfMemoryError,
  type SparseSolver,
} from "./solver.ts";

function checkRoom(size: number, bytes: number, { maxBytes = Infinity }: DirectOptions): void {
  if (bytes > maxBytes) throw new OutOfMemoryError(size, bytes, maxBytes);
}

/** Eliminates below the diagonal in column k of `lu`, which has n columns, and returns the row that it swapped in. */
function eliminateColumn(lu: Float64Array, n: number, k: number, smallestPivot: number): number {
  let best = k;
  for (let i = k + 1; i < n; i++) if (Math.abs(lu[i * n + k]) > Math.abs(lu[best * n + k])) best = i;
  for (let j = 0; j < n; j++) [lu[k * n + j], lu[best * n + j]] = [lu[best * n + j], lu[k * n + j]];
  const found = lu[k * n + k];
  // An infinite pivot leaves its unknown at zero.
  const pivot = Math.abs(found) > smallestPivot ? found : (found < 0 ? -1 : 1) * (smallestPivot || Infinity);
  lu[k * n + k] = pivot;
  for (let i = k + 1; i < n; i++) {
    const multiplier = lu[i * n + k] / pivot;
    lu[i * n + k] = multiplier;
    if (multiplier !== 0) for (let j = k + 1; j < n; j++) lu[i * n + j] -= multiplier * lu[k * n + j];
  }
  return best;
}

export function plainDenseSolver(size: number, options: DenseOptions): DirectSolver {
  const bytes = 8 * size * (size + 2);
  checkRoom(size, bytes, options);
  const { values = new Float64Array(size * size), scales } = options;
  const ones = new Float64Array(size).fill(1);
  const { rows = ones, columns = ones } = scales ?? {};
  const [lu, y] = [new Float64Array(size * size), new Float64Array(size)];
  let kept: number[] = [];
  /** The matrix's row for each row of the factors. */
  let rowAt: number[] = [];
  return {
    values,
    bytes,
    factorWork: size ** 3 / 3,
    solveWork: size * size,
    *factor({ keep, diagonal, smallestPivot = 0 } = {}) {
      kept = [...ones.keys()].filter((i) => !keep || keep[i]);
      rowAt = [...kept];
      const n = kept.length;
      yield* inSlices(n, 2 * n * n, (from, to) => {
        for (let r = from; r < to; r++) {
          const i = kept[r];
          for (let c = 0; c < n; c++) lu[r * n + c] = rows[i] * values[i * size + kept[c]] * columns[kept[c]];
          if (diagonal) lu[r * n + r] += diagonal[i];
        }
      });
      let [negative, replaced] = [0, 0];
      for (let k = 0; k < n; k++) {
        const swapped = eliminateColumn(lu, n, k, smallestPivot);
        [rowAt[k], rowAt[swapped]] = [rowAt[swapped], rowAt[k]];
        if (lu[k * n + k] < 0) negative++;
        if (Math.abs(lu[k * n + k]) === (smallestPivot || Infinity)) replaced++;
        yield (n - k) ** 2 + n;
      }
      return { negative, replaced };
    },
    *solve(b) {
      const n = kept.length;
      for (let r = 0; r < n; r++) {
        y[r] = b[rowAt[r]];
        for (let c = 0; c < r; c++) y[r] -= lu[r * n + c] * y[c];
      }
      b.fill(0);
      for (let r = n - 1; r >= 0; r--) {
        for (let c = r + 1; c < n; c++) y[r] -= lu[r * n + c] * y[c];
        y[r] /= lu[r * n + r];
        b[kept[r]] = y[r];
      }
      yield n * n;
    },
    *multiply(vector, out, terms) {
      const x = vector.map((entry, j) => entry * columns[j]);
      yield* inSlices(size, size * size, (from, to) => {
        for (let i = from; i < to; i++) {
          let [sum, magnitude] = [0, 0];
          for (let j = 0; j < size; j++) {
            sum += values[i * size + j] * x[j];
            magnitude += Math.abs(values[i * size + j] * x[j]);
          }
          out[i] = rows[i] * sum;
          if (terms) terms[i] = Math.abs(rows[i]) * magnitude;
        }
      });
    },
    close() {},
  };
}

/** The fill is known only once it is found, so the estimates are those of a plane mesh. */
const MESH_WORK = { factor: 20, solve: 10 };

export function plainSparseSolver(pattern: Pattern, options: DirectOptions): SparseSolver {
  const { rows: size, rowStart, columnIndex } = pattern;
  const entries = rowStart[size];
  const bytes = 8 * entries;
  checkRoom(size, bytes, options);
  const values = new Float64Array(entries);
  const lu = new ExchangingLu(pattern, values, (more) => checkRoom(size, bytes + more, options));
  const passWork = 3 * size + 2 * entries;

  /** Relaxes x[i], and returns its move. */
  function relaxRow(i: number, x: Float64Array, { q, lower, upper }: Box, omega: number): number {
    let [sum, diagonal] = [q[i], 0];
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
      sum += values[k] * x[columnIndex[k]];
      if (columnIndex[k] === i) diagonal = values[k];
    }
    const before = x[i];
    x[i] = Math.min(upper[i], Math.max(lower[i], diagonal > 0 ? before - (omega * sum) / diagonal : before));
    return x[i] - before;
  }

  return {
    values,
    bytes,
    factorWork: MESH_WORK.factor * entries * Math.sqrt(size),
    solveWork: MESH_WORK.solve * passWork,
    factor: (which = {}) => lu.factor(which),
    solve: (b) => lu.solve(b),
    *multiply(vector, out, terms) {
      const x = vector.slice();
      yield* inSlices(size, passWork, (from, to) => {
        for (let i = from; i < to; i++) {
          let [sum, magnitude] = [0, 0];
          for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
            sum += values[k] * x[columnIndex[k]];
            magnitude += Math.abs(values[k] * x[columnIndex[k]]);
          }
          out[i] = sum;
          if (terms) terms[i] = magnitude;
        }
      });
    },
    *relax(x, box, factors): Work<number[]> {
      const moves: number[] = [];
      for (const omega of factors) {
        let squares = 0;
        yield* inSlices(size, passWork, (from, to) => {
          for (let i = from; i < to; i++) squares += relaxRow(i, x, box, omega) ** 2;
        });
        moves.push(Math.sqrt(squares));
      }
      return moves;
    },
    close() {},
  };
}
