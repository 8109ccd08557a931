import type { Exports } from "../wasm/memory.ts";
import { inSlices, SLICE, type Work } from "../work.ts";
import { frontWork } from "./fronts.ts";
import type { DenseOptions, DirectSolver, Pivots } from "./solver.ts";
import { frontBytes, rowBytes, Storage } from "./storage.ts";

/** Columns that LU with row exchanges factors between two updates of the rest. */
const LU_PANEL = 64;
const LU_MULTIPLY_ADD = 0.1;
/** The matrix stays outside the kernels' memory, and passes through a buffer this large that the cache holds. */
const STAGED_ENTRIES = 4096;

/** Blocked LU with partial pivoting. `square` holds the kernels' first arguments: address, stride and size. */
function* exchangingLu(kernels: Exports, square: number[], swaps: Int32Array): Work {
  const size = square[2];
  for (let first = 0; first < size; first += LU_PANEL) {
    const end = Math.min(first + LU_PANEL, size);
    kernels.luPanel(...square, swaps.byteOffset, first, end);
    yield 3 * LU_MULTIPLY_ADD * (end - first) ** 2 * (size - first);
    const columnWork = LU_MULTIPLY_ADD * (end - first) * (size - end);
    const columns = 8 * Math.ceil(SLICE / columnWork / 8);
    for (let left = end; left < size; left += columns) {
      const right = Math.min(left + columns, size);
      kernels.luUpdate(...square, first, end, left, right);
      yield columnWork * (right - left);
    }
  }
}

/** Raises the small entries on U's diagonal, which are `step` apart. */
function raisePivots(factors: Float64Array, step: number, count: number, smallest: number): Pivots {
  let [negative, replaced] = [0, 0];
  for (let k = 0; k < count * step; k += step) {
    if (!(Math.abs(factors[k]) > smallest)) {
      factors[k] = (factors[k] < 0 ? -smallest : smallest) || Number.POSITIVE_INFINITY;
      replaced++;
    }
    if (factors[k] < 0) negative++;
  }
  return { negative, replaced };
}

/** Blocked LDLᵀ or LU, in WebAssembly. */
export function blockedSolver(size: number, options: DenseOptions): DirectSolver {
  const triangles = options.symmetric ? 1 : 2;
  const factorBytes = frontBytes(size, triangles);
  const stagedRows = Math.ceil(STAGED_ENTRIES / Math.max(size, 1));
  const storage = new Storage(
    { size, largestFront: size, ownBytes: factorBytes + 8 * size * (3 + stagedRows) },
    options,
  );
  const { arena, kernels, input, output } = storage;
  const { values = new Float64Array(size * size), scales } = options;
  const staged = arena.float64(stagedRows * size);
  const [rowScales, columnScales] = [arena.float64(size).fill(1), arena.float64(size).fill(1)];
  rowScales.set(scales?.rows ?? []);
  columnScales.set(scales?.columns ?? []);
  const [kept, swaps, factors] = [arena.int32(size), arena.int32(size), arena.float64(factorBytes / 8)];
  // The fields of `Submatrix` in assembly/direct/dense.ts.
  const submatrix = storage.struct([
    2 - triangles,
    staged,
    storage.diagonal,
    rowScales,
    columnScales,
    kept,
    factors,
  ]);
  const x = output.byteOffset;
  let count = 0;
  let exchanged = false;
  const square = () => [factors.byteOffset, rowBytes(count), count];

  function gather(from: number, to: number): void {
    for (let i = from; i < to; i++) {
      staged.set(values.subarray(kept[i] * size, (kept[i] + 1) * size));
      if (exchanged) kernels.gatherSquare(submatrix, count, i);
      else kernels.gatherFront(storage.wide, submatrix, count, i);
    }
  }

  function multiplyRows(from: number, to: number): void {
    for (let i = from; i < to; i += stagedRows) {
      const end = Math.min(i + stagedRows, to);
      staged.set(values.subarray(i * size, end * size));
      kernels.multiplyDense(staged.byteOffset, size, input.byteOffset, x, storage.terms.byteOffset, i, end);
    }
  }

  function* substitute(): Work {
    const { wide } = storage;
    const work = (wide ? 0.1 : 0.05) * count * count;
    if (exchanged) {
      kernels.luSolve(...square(), swaps.byteOffset, x);
      yield 2 * work;
      return;
    }
    yield* inSlices(count, work, (from, to) => kernels.forward(wide, submatrix, count, from, to, x));
    yield* inSlices(count, work, (from, to) =>
      kernels.backward(wide, submatrix, count, count - to, count - from, x),
    );
    kernels.takeWork();
  }

  return {
    values,
    bytes: storage.bytes,
    factorWork: triangles * frontWork(size, 0),
    solveWork: 0.2 * size * size + 10 * size,
    *factor(which = {}) {
      exchanged = which.exchangeRows ?? false;
      storage.startFactoring(exchanged ? { ...which, precision: "float64" } : which);
      count = 0;
      for (let k = 0; k < size; k++) {
        const i = options.order ? options.order[k] : k;
        if (!which.keep || which.keep[i]) kept[count++] = i;
      }
      yield* inSlices(count, count * (100 + 0.2 * size + 0.5 * triangles * count), gather);
      kernels.takeWork();
      if (exchanged) {
        yield* exchangingLu(kernels, square(), swaps);
        storage.endFactoring();
        return raisePivots(factors, rowBytes(count) / 8 + 1, count, which.smallestPivot ?? 0);
      }
      if (count > 0) yield* storage.run(1, () => kernels.eliminate(storage.wide));
      return storage.endFactoring();
    },
    solve: (b) => storage.solve(b, kept, count, substitute()),
    *multiply(vector, out, terms) {
      input.set(vector);
      kernels.scaleEntries(input.byteOffset, columnScales.byteOffset, size, 0);
      yield* inSlices(size, 0.4 * size * size, multiplyRows);
      kernels.scaleEntries(x, rowScales.byteOffset, size, 0);
      kernels.scaleEntries(storage.terms.byteOffset, rowScales.byteOffset, size, 1);
      out.set(output);
      terms?.set(storage.terms);
    },
    close: () => storage.close(),
  };
}
