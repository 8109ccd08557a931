import type { Backend, Block, Floats, Workspace } from "../backend.ts";
import { bandSolver, narrowReach } from "../direct/band.ts";
import { blockedSolver } from "../direct/dense.ts";
import { multifrontalSolver } from "../direct/multifrontal.ts";
import { denseSolverOn, sparseSolverOn } from "../direct/on-backend.ts";
import { mlMatrixBackend } from "../ml-matrix.ts";
import { graphOf } from "../ordering/graph.ts";
import { Arena } from "./arena.ts";
import { KERNELS_BASE64 } from "./binary.ts";
import { fallBackTo } from "./fallbacks.ts";
import { RecursiveLu } from "./lu.ts";
import { hasMemory, type Program } from "./memory.ts";
import { ratioKernels } from "./ratio.ts";
import { rowKernels } from "./rows.ts";
import { tensorKernels } from "./tensor.ts";

const PROGRAM: Program = { base64: KERNELS_BASE64 };

function wide({ data }: Block<Floats>): number {
  return data.BYTES_PER_ELEMENT >> 3;
}

function stride(A: Block<Floats>): number {
  return A.stride * A.data.BYTES_PER_ELEMENT;
}

function open(bytes: number): Workspace {
  const arena = Arena.take(PROGRAM, bytes);
  if (!arena) return fallBackTo(mlMatrixBackend.open(bytes));
  const { kernels } = arena;
  let isOpen = true;
  return {
    float64: (length) => arena.float64(length),
    float32: (length) => arena.float32(length),
    int32: (length) => arena.int32(length),
    close() {
      if (isOpen) arena.release();
      isOpen = false;
    },

    multiply(A, x, out) {
      kernels.multiply(
        wide(A),
        A.data.byteOffset,
        stride(A),
        A.rows,
        A.columns,
        x.byteOffset,
        out.byteOffset,
      );
    },

    addRows(A, weights, out, indices) {
      kernels.addRows(
        wide(A),
        A.data.byteOffset,
        stride(A),
        indices?.length ?? A.rows,
        A.columns,
        indices?.byteOffset ?? 0,
        weights.byteOffset,
        out.byteOffset,
      );
    },

    sweep(A, x, { terms, factors }, products, out) {
      kernels.sweep(
        wide(A),
        A.data.byteOffset,
        stride(A),
        A.rows,
        A.columns,
        x.byteOffset,
        terms.byteOffset,
        factors?.byteOffset ?? 0,
        products.byteOffset,
        out.byteOffset,
      );
    },

    gatherTransposed(C, A, rows, columns, scales) {
      kernels.gatherTransposed(
        wide(C),
        C.data.byteOffset,
        stride(C),
        C.rows,
        C.columns,
        A.data.byteOffset,
        stride(A),
        rows.byteOffset,
        columns.byteOffset,
        scales.byteOffset,
      );
    },

    addOuter(A, x, y) {
      kernels.addOuter(wide(A), A.data.byteOffset, stride(A), A.rows, A.columns, x.byteOffset, y.byteOffset);
    },

    subtractGram(C, A, B) {
      kernels.subtractProduct(
        wide(C),
        C.data.byteOffset,
        stride(C),
        A.data.byteOffset,
        A.data.BYTES_PER_ELEMENT,
        stride(A),
        B.data.byteOffset,
        stride(B),
        C.rows,
        C.columns,
        A.rows,
      );
    },

    factor: (A, swaps) => new RecursiveLu(kernels, A, swaps).factor(),
    factorInSlices: (A, swaps) => new RecursiveLu(kernels, A, swaps).factorInSlices(),
    ratioKernels: ratioKernels(kernels),
    rowKernels: rowKernels(kernels),
    tensorKernels: tensorKernels(kernels),
  };
}

const DIRECT_SOLVERS: Pick<Backend, "denseSolver" | "sparseSolver"> = {
  denseSolver: (size, options) =>
    hasMemory() ? blockedSolver(size, options) : fallBackTo(denseSolverOn(mlMatrixBackend, size, options)),

  *sparseSolver(pattern, options) {
    const graph = options.symmetric ? yield* graphOf(pattern) : undefined;
    if (graph && graph.start !== pattern.rowStart)
      throw new RangeError(
        "A symmetric matrix needs both triangles, with each row's columns in rising order",
      );
    if (!hasMemory()) return fallBackTo(yield* sparseSolverOn(mlMatrixBackend, pattern, options));
    const reach = narrowReach(pattern);
    if (reach !== undefined) return bandSolver(pattern, reach, options);
    return yield* multifrontalSolver(pattern, graph ?? (yield* graphOf(pattern)), options);
  },
};

/**
 * SIMD kernels, compiled on first use from bytes inside this package. Where their memory is refused, the
 * workspace is that of `mlMatrixBackend`. Its direct solvers are inherited, so that `{ ...wasmBackend, open }`
 * leaves them behind, and factors in its own workspaces.
 */
export const wasmBackend: Backend = Object.assign(Object.create(DIRECT_SOLVERS), { name: "wasm", open });
