import type { SparseRows } from "../rows/kernels.ts";
import { inSlices, type Work } from "../work.ts";

/** Where a square matrix has entries. Each row lists its columns in rising order. */
export type Pattern = Pick<SparseRows, "rows" | "rowStart" | "columnIndex">;

/** Node i has the neighbours from `start[i]` up to `start[i + 1]`, and may be one of them. */
export interface Graph {
  readonly size: number;
  readonly start: Int32Array;
  readonly neighbours: Int32Array;
}

/** The cost of visiting each node and each edge once. */
export function passWork({ size, start }: Graph): number {
  return 4 * size + 2 * start[size];
}

/** Turns counts, each held one place late, into the starts of lists. */
export function accumulate(start: Int32Array): void {
  for (let k = 1; k < start.length; k++) start[k] += start[k - 1];
}

function* isUndirected(graph: Graph): Work<boolean> {
  const { size, start, neighbours } = graph;
  const next = start.slice(0, size);
  let mirrored = true;
  yield* inSlices(size, passWork(graph), (from, to) => {
    for (let i = from; i < to && mirrored; i++) {
      for (let k = start[i]; k < start[i + 1]; k++) {
        const j = neighbours[k];
        if (next[j] === start[j + 1] || neighbours[next[j]++] !== i) mirrored = false;
      }
    }
  });
  return mirrored;
}

function* reversed(graph: Graph): Work<Graph> {
  const { size, start, neighbours } = graph;
  const reverse = { size, start: new Int32Array(size + 1), neighbours: new Int32Array(start[size]) };
  yield* inSlices(start[size], passWork(graph), (from, to) => {
    for (let k = from; k < to; k++) reverse.start[neighbours[k] + 1]++;
  });
  accumulate(reverse.start);
  const next = reverse.start.slice();
  yield* inSlices(size, passWork(graph), (from, to) => {
    for (let i = from; i < to; i++) {
      for (let k = start[i]; k < start[i + 1]; k++) reverse.neighbours[next[neighbours[k]]++] = i;
    }
  });
  return reverse;
}

/** The graph of A + Aᵀ. Where the pattern is symmetric, its arrays are the pattern's own. */
export function* graphOf({ rows: size, rowStart, columnIndex }: Pattern): Work<Graph> {
  const directed = { size, start: rowStart, neighbours: columnIndex };
  if (yield* isUndirected(directed)) return directed;
  const halves = [directed, yield* reversed(directed)];
  const start = new Int32Array(size + 1);
  const neighbours = new Int32Array(2 * rowStart[size]);
  const listedBy = new Int32Array(size).fill(-1);
  yield* inSlices(size, 2 * passWork(directed), (from, to) => {
    for (let i = from; i < to; i++) {
      let end = start[i];
      for (const half of halves) {
        for (let k = half.start[i]; k < half.start[i + 1]; k++) {
          const j = half.neighbours[k];
          if (listedBy[j] !== i) neighbours[end++] = j;
          listedBy[j] = i;
        }
      }
      start[i + 1] = end;
    }
  });
  return { size, start, neighbours };
}

/** A column with this many times the mean number of entries is left out: it would link all its rows. */
const LONG_COLUMN = 8;

/** The graph in which rows of A plus a diagonal are neighbours if they share a column. */
export function* rowGraphOf(
  { rows: size, rowStart, columnIndex }: Pattern,
  diagonal?: Float64Array,
): Work<Graph> {
  const rows = { size, start: rowStart, neighbours: columnIndex };
  const columns = yield* reversed(rows);
  const longest = LONG_COLUMN * (1 + rowStart[size] / size);
  const start = new Int32Array(size + 1);
  const listedBy = new Int32Array(size);
  let neighbours = new Int32Array(0);
  let end = 0;
  const link = (i: number, other: number): void => {
    if (listedBy[other] === i) return;
    listedBy[other] = i;
    if (end < neighbours.length) neighbours[end] = other;
    end++;
  };
  const linkColumn = (i: number, j: number): void => {
    if (columns.start[j + 1] - columns.start[j] > longest) return;
    if (diagonal?.[j]) link(i, j);
    for (let k = columns.start[j]; k < columns.start[j + 1]; k++) link(i, columns.neighbours[k]);
  };
  // The first pass only counts.
  for (let pass = 0; pass < 2; pass++) {
    [neighbours, end] = [new Int32Array(end), 0];
    listedBy.fill(-1);
    yield* inSlices(size, (passWork(rows) * longest) / 4, (from, to) => {
      for (let i = from; i < to; i++) {
        if (diagonal?.[i]) linkColumn(i, i);
        for (let k = rowStart[i]; k < rowStart[i + 1]; k++) linkColumn(i, columnIndex[k]);
        start[i + 1] = end;
      }
    });
  }
  return { size, start, neighbours };
}

export function identityOrder(size: number): Int32Array {
  const order = new Int32Array(size);
  for (let k = 0; k < size; k++) order[k] = k;
  return order;
}

/** Each node's place in an order. */
export function placesIn(order: Int32Array): Int32Array {
  const place = new Int32Array(order.length);
  for (let k = 0; k < order.length; k++) place[order[k]] = k;
  return place;
}
