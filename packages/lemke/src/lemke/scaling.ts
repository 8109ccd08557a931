import {
  equilibrate as equilibrateRows,
  inSlices,
  type Scales,
  unitScale,
  type Work,
} from "@equipath/linalg";
import { forEachInRow, givenForm, type Lcp, type Step } from "@equipath/model";

export { type Scales as Scaling, unitScale };

/** One round settles a full matrix. Where there are zeros, each round carries the scales one row further. */
const BALANCING_ROUNDS = 12;
const LOGARITHM_COST = 15;

function* asSteps(computation: Work): Generator<Step, void, void> {
  for (const work of computation) yield { work };
}

/** Columns start at the scales `first`. An empty row is scaled by its entry of q. */
export function* equilibrate(lcp: Lcp, first?: Float64Array): Generator<Step, Scales, void> {
  const rows = lcp.q.data.map((entry) => unitScale(Math.abs(entry)));
  const scales = { rows, columns: first?.slice() ?? new Float64Array(rows.length).fill(1) };
  yield* asSteps(equilibrateRows(givenForm(lcp.M), scales, "rows-first"));
  return scales;
}

/**
 * Column scales that bring the geometric mean of the non-zeros of each row and column near 1 (Curtis and
 * Reid). Unlike the largest entries, these come out the same whatever units the problem was written in.
 */
export function* balanceColumns(lcp: Lcp): Generator<Step, Float64Array, void> {
  const M = givenForm(lcp.M);
  const n = M.rows;
  const exponents = new Float64Array(n);
  for (let round = 0; round < BALANCING_ROUNDS; round++) {
    const [sums, counts] = [new Float64Array(n), new Float64Array(n)];
    const visit = (from: number, to: number): void => {
      for (let i = from; i < to; i++) {
        const logs: [column: number, log: number][] = [];
        forEachInRow(M, i, (j, entry) => logs.push([j, Math.log2(Math.abs(entry)) - exponents[j]]));
        const mean = logs.reduce((total, [, log]) => total + log, 0) / logs.length;
        for (const [j, log] of logs) {
          sums[j] += log - mean;
          counts[j]++;
        }
      }
    };
    yield* asSteps(inSlices(n, LOGARITHM_COST * M.data.length, visit));
    const changes = sums.map((sum, j) => sum / (counts[j] || 1));
    for (let j = 0; j < n; j++) exponents[j] += changes[j];
    if (changes.every((change) => Math.abs(change) < 1)) break;
  }
  return exponents.map((exponent) => unitScale(2 ** exponent));
}
