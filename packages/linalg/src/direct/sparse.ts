import { graphOf, type Pattern } from "../ordering/graph.ts";
import { fallBackTo } from "../wasm/fallbacks.ts";
import { hasMemory } from "../wasm/memory.ts";
import type { Work } from "../work.ts";
import { bandSolver, narrowReach } from "./band.ts";
import { multifrontalSolver } from "./multifrontal.ts";
import { plainSparseSolver } from "./plain.ts";
import type { DirectOptions, SparseSolver } from "./solver.ts";

/**
 * Analyses a pattern, and returns a solver for any values on it. Pivots stay on the diagonal, which suits
 * matrices that are definite, quasi-definite or diagonally dominant. Throws `OutOfMemoryError`.
 */
export function* sparseSolver(pattern: Pattern, options: DirectOptions = {}): Work<SparseSolver> {
  const graph = options.symmetric ? yield* graphOf(pattern) : undefined;
  if (graph && graph.start !== pattern.rowStart)
    throw new RangeError("A symmetric matrix needs both triangles, with each row's columns in rising order");
  if (!hasMemory()) return fallBackTo(plainSparseSolver(pattern, options));
  const reach = narrowReach(pattern);
  if (reach !== undefined) return bandSolver(pattern, reach, options);
  return yield* multifrontalSolver(pattern, graph ?? (yield* graphOf(pattern)), options);
}
