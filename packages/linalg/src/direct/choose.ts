// Every direct solver is made here, by the backend that was asked for.
import type { Backend } from "../backend.ts";
import type { Pattern } from "../ordering/graph.ts";
import { wasmBackend } from "../wasm/backend.ts";
import type { Work } from "../work.ts";
import { denseSolverOn, sparseSolverOn } from "./on-backend.ts";
import type { DenseOptions, DirectOptions, DirectSolver, SparseSolver } from "./solver.ts";

/**
 * A solver for a dense matrix: Cholesky in the form LDLᵀ if it is symmetric, and otherwise LU. Throws
 * `OutOfMemoryError`.
 */
export function denseSolver(
  size: number,
  options: DenseOptions = {},
  backend: Backend = wasmBackend,
): DirectSolver {
  return backend.denseSolver?.(size, options) ?? denseSolverOn(backend, size, options);
}

/**
 * Analyses a pattern, and returns a solver for any values on it. Pivots stay on the diagonal, which suits
 * matrices that are definite, quasi-definite or diagonally dominant. Throws `OutOfMemoryError`.
 */
export function sparseSolver(
  pattern: Pattern,
  options: DirectOptions = {},
  backend: Backend = wasmBackend,
): Work<SparseSolver> {
  return backend.sparseSolver?.(pattern, options) ?? sparseSolverOn(backend, pattern, options);
}
