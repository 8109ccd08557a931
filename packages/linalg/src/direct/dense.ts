import type { Exports } from "../wasm/arena.ts";
import { inSlices, SLICE, type Work } from "../work.ts";
import { frontWork } from "./fronts.ts";
import type { DirectOptions, DirectSolver, Pivots } from "./solver.ts";
import { frontBytes, rowBytes, Storage } from "./storage.ts";

export interface DenseOptions extends DirectOptions {
  /** The order of elimination. A diagonal block that comes first costs next to nothing. @default as given */
  readonly order?: Int32Array;
}

/** Columns that LU with row exchanges factors between two updates of the rest. */
const LU_PANEL = 64;
const LU_MULTIPLY_ADD = 0.1;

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

/**
 * A solver for a dense matrix: Cholesky in the form LDLᵀ if it is symmetric, and otherwise LU. Throws
 * `OutOfMemoryError`.
 */
export function denseSolver(size: number, options: DenseOptions = {}): DirectSolver {
  const triangles = options.symmetric ? 1 : 2;
  const factorBytes = frontBytes(size, triangles);
  const needs = { size, entries: size * size, largestFront: size, ownBytes: factorBytes + 8 * size };
  const storage = new Storage(needs, options);
  const { arena, kernels, values } = storage;
  const [kept, swaps, factors] = [arena.int32(size), arena.int32(size), arena.float64(factorBytes / 8)];
  // The fields of `Submatrix` in assembly/direct/dense.ts.
  const submatrix = storage.struct([size, 2 - triangles, values, storage.diagonal, kept, factors]);
  const x = storage.output.byteOffset;
  let count = 0;
  let exchanged = false;
  const square = () => [factors.byteOffset, rowBytes(count), count];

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
      if (exchanged) {
        yield* storage.run(count, (from) => kernels.gatherSquare(submatrix, count, from, rowBytes(count)));
        yield* exchangingLu(kernels, square(), swaps);
        storage.endFactoring();
        return raisePivots(factors, rowBytes(count) / 8 + 1, count, which.smallestPivot ?? 0);
      }
      yield* storage.run(count, (from) => kernels.gatherFront(storage.wide, submatrix, count, from));
      if (count > 0) yield* storage.run(1, () => kernels.eliminate(storage.wide));
      return storage.endFactoring();
    },
    solve: (b) => storage.solve(b, kept, count, substitute()),
    multiply: (vector, out, terms) =>
      storage.multiply(kernels.multiplyDense, [values.byteOffset], vector, out, terms),
    close: () => storage.close(),
  };
}
