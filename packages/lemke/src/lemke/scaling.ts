import {
  forEachInRow,
  givenForm,
  isSparse,
  type Lcp,
  type Matrix,
  type Step,
  startOfRow,
} from "@equipath/model";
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

function* forEachRow(M: Matrix, entryCost: number, visit: (i: number) => void): Generator<Step> {
  let work = 0;
  for (let i = 0; i < M.rows; i++) {
    visit(i);
    work += entryCost * (startOfRow(M, i + 1) - startOfRow(M, i));
    if (work < STEP_WORK && i < M.rows - 1) continue;
    yield { work };
    work = 0;
  }
}

/** Brings the largest entry of each row, then of each column, near 1. Columns start at the scales `first`. */
export function* equilibrate(lcp: Lcp, first?: Float64Array): Generator<Step, Scaling, void> {
  const M = givenForm(lcp.M);
  const { rows: n, data } = M;
  const columnIndex = isSparse(M) ? M.columnIndex : undefined;
  const start = first ?? new Float64Array(n).fill(1);
  const rows = new Float64Array(n);
  const columnSizes = new Float64Array(n);
  yield* forEachRow(M, 2 * LOOP_COST, (i) => {
    const [from, to] = [startOfRow(M, i), startOfRow(M, i + 1)];
    let size = 0;
    for (let k = from; k < to; k++) {
      const entry = Math.abs(data[k]) * start[columnIndex ? columnIndex[k] : k - from];
      if (entry > size) size = entry;
    }
    const scale = unitScale(size || Math.abs(lcp.q.data[i]));
    for (let k = from; k < to; k++) {
      const j = columnIndex ? columnIndex[k] : k - from;
      if (Math.abs(data[k]) * scale > columnSizes[j]) columnSizes[j] = Math.abs(data[k]) * scale;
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
  const M = givenForm(lcp.M);
  const n = M.rows;
  const exponents = new Float64Array(n);
  for (let round = 0; round < BALANCING_ROUNDS; round++) {
    const [sums, counts] = [new Float64Array(n), new Float64Array(n)];
    yield* forEachRow(M, LOGARITHM_COST, (i) => {
      const [columns, logs]: number[][] = [[], []];
      forEachInRow(M, i, (j, entry) => {
        columns.push(j);
        logs.push(Math.log2(Math.abs(entry)) - exponents[j]);
      });
      const mean = logs.reduce((total, log) => total + log, 0) / logs.length;
      columns.forEach((j, k) => {
        sums[j] += logs[k] - mean;
        counts[j]++;
      });
    });
    const changes = sums.map((sum, j) => sum / (counts[j] || 1));
    for (let j = 0; j < n; j++) exponents[j] += changes[j];
    if (changes.every((change) => Math.abs(change) < 1)) break;
  }
  return exponents.map((exponent) => unitScale(2 ** exponent));
}
