import type { Lcp, Step } from "@equipath/model";

import { LOOP_COST } from "../pivoting/costs.ts";

/** Powers of two for the rows and columns of M, so that scaling rounds nothing. */
export interface Scaling {
  readonly rows: Float64Array;
  readonly columns: Float64Array;
}

/** Keeps a product of two scales finite. */
const LARGEST_EXPONENT = 500;
/** One round settles a full matrix. Where there are zeros, each round carries the scales one row further. */
const BALANCING_ROUNDS = 12;
const LOGARITHM_COST = 15;
const STEP_WORK = 1e6;

/** The power of two that brings `size` near 1. */
export function unitScale(size: number): number {
  if (!(size > 0)) return 1;
  return 2 ** Math.max(-LARGEST_EXPONENT, Math.min(LARGEST_EXPONENT, -Math.round(Math.log2(size))));
}

function* forEachRow(
  { M }: Lcp,
  entryCost: number,
  visit: (row: Float64Array, i: number) => void,
): Generator<Step> {
  const n = M.rows;
  const rowsPerStep = Math.ceil(STEP_WORK / (entryCost * n));
  for (let first = 0; first < n; first += rowsPerStep) {
    const end = Math.min(n, first + rowsPerStep);
    for (let i = first; i < end; i++) visit(M.data.subarray(i * n, (i + 1) * n), i);
    yield { work: entryCost * n * (end - first) };
  }
}

/** Brings the largest entry of each row, then of each column, near 1. Columns start at the scales `first`. */
export function* equilibrate(lcp: Lcp, first?: Float64Array): Generator<Step, Scaling, void> {
  const n = lcp.M.rows;
  const start = first ?? new Float64Array(n).fill(1);
  const rows = new Float64Array(n);
  const columnSizes = new Float64Array(n);
  yield* forEachRow(lcp, 2 * LOOP_COST, (row, i) => {
    let size = 0;
    for (let j = 0; j < n; j++) if (Math.abs(row[j]) * start[j] > size) size = Math.abs(row[j]) * start[j];
    const scale = unitScale(size || Math.abs(lcp.q.data[i]));
    for (let j = 0; j < n; j++) {
      if (Math.abs(row[j]) * scale > columnSizes[j]) columnSizes[j] = Math.abs(row[j]) * scale;
    }
    rows[i] = scale;
  });
  return { rows, columns: columnSizes.map(unitScale) };
}

/**
 * Column scales that bring the geometric mean of the non-zeros of each row and column near 1 (Curtis and
 * Reid). Unlike the largest entries, these come out the same whatever units the problem was written in.
 */
export function* balanceColumns(lcp: Lcp): Generator<Step, Float64Array, void> {
  const n = lcp.M.rows;
  const exponents = new Float64Array(n);
  for (let round = 0; round < BALANCING_ROUNDS; round++) {
    const [sums, counts] = [new Float64Array(n), new Float64Array(n)];
    yield* forEachRow(lcp, LOGARITHM_COST, (row) => {
      const logs = row.map((entry, j) => Math.log2(Math.abs(entry)) - exponents[j]);
      const nonZeros = logs.filter(Number.isFinite);
      const mean = nonZeros.reduce((total, log) => total + log, 0) / nonZeros.length;
      for (let j = 0; j < n; j++) {
        if (row[j] === 0) continue;
        sums[j] += logs[j] - mean;
        counts[j]++;
      }
    });
    const changes = sums.map((sum, j) => sum / (counts[j] || 1));
    for (let j = 0; j < n; j++) exponents[j] += changes[j];
    if (changes.every((change) => Math.abs(change) < 1)) break;
  }
  return exponents.map((exponent) => unitScale(2 ** exponent));
}
