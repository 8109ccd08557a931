import type { Pattern } from "../ordering/graph.ts";
import { inSlices } from "../work.ts";
import { CompressedRows } from "./compressed.ts";
import type { DirectOptions, SparseSolver } from "./solver.ts";
import { Storage } from "./storage.ts";

/** Past this distance from the diagonal, the fronts' tiles are quicker. */
const WIDEST_REACH = 6;

/** How far the entries reach from the diagonal, if they lie in a narrow band. */
export function narrowReach({ rows, rowStart, columnIndex }: Pattern): number | undefined {
  let reach = 0;
  for (let i = 0; i < rows && reach <= WIDEST_REACH; i++) {
    if (rowStart[i] === rowStart[i + 1]) continue;
    reach = Math.max(reach, i - columnIndex[rowStart[i]], columnIndex[rowStart[i + 1] - 1] - i);
  }
  return reach <= WIDEST_REACH ? reach : undefined;
}

/** LU of a narrow band, which needs no analysis. It is always in double precision. */
export function bandSolver(pattern: Pattern, reach: number, options: DirectOptions): SparseSolver {
  const { rows: size } = pattern;
  const entries = size * (2 * reach + 1);
  const ownBytes = CompressedRows.bytes(pattern) + 8 * entries;
  const storage = new Storage({ size, largestFront: 0, ownBytes }, options);
  const { kernels, output } = storage;
  const matrix = new CompressedRows(pattern, storage);
  const factors = storage.arena.float64(entries);
  // The fields of `Band` in assembly/direct/band.ts.
  const band = storage.struct([size, reach, matrix.address, storage.diagonal, matrix.keep, factors]);
  const factorWork = 5 * size + entries * (1.5 + 0.4 * reach);
  const solveWork = 6 * size + entries;
  return matrix.solver({
    factorWork,
    solveWork,
    factor: () => inSlices(size, factorWork, (from, to) => kernels.factorBand(band, from, to)),
    *solve(b) {
      output.set(b);
      yield* inSlices(2 * size, solveWork, (from, to) =>
        kernels.solveBand(band, from, to, output.byteOffset),
      );
      b.set(output);
    },
  });
}
