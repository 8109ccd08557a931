import { accumulate, type Graph, passWork, placesIn } from "../ordering/graph.ts";
import { inSlices, type Work } from "../work.ts";
import { type EliminationTree, NO_PARENT } from "./elimination-tree.ts";

/** Columns grouped into dense fronts, which are numbered in a postorder. */
export interface Fronts {
  readonly count: number;
  /** The nodes in the order of elimination. Front f eliminates those from `firstPivot[f]` up to the next's. */
  readonly order: Int32Array;
  readonly firstPivot: Int32Array;
  readonly parent: Int32Array;
  /** The rows of each front, with its pivots. */
  readonly sizes: Int32Array;
  /** An estimate for one symmetric factorization. */
  readonly work: number;
}

/** A solve cannot pause inside a front, so this bounds the entries that one keeps. */
const MOST_ENTRIES = 4e6;

/** The cost of a front that has `rest` rows beyond its pivots, fitted to the kernels. */
export function frontWork(pivots: number, rest: number): number {
  const size = pivots + rest;
  const arithmetic = (0.075 * (size * size * size - rest * rest * rest)) / 6;
  return 150 + 15 * size + 0.4 * rest * rest + 0.8 * pivots * (size + rest) + arithmetic;
}

/** Merges a column's front into its parent's wherever the zeros that this adds cost less than a front does. */
export function* amalgamate({ order, parent, counts }: EliminationTree): Work<Fronts> {
  const size = order.length;
  const pivots = new Int32Array(size).fill(1);
  const isMerged = new Uint8Array(size);
  const total = { count: 0, work: 0 };
  yield* inSlices(size, 20 * size, (from, to) => {
    for (let j = from; j < to; j++) {
      const above = parent[j];
      const alone = frontWork(pivots[j], counts[j] - 1);
      if (above !== NO_PARENT) {
        const joint = pivots[j] + pivots[above];
        const rest = counts[above] - 1;
        const pays = frontWork(joint, rest) <= alone + frontWork(pivots[above], rest);
        if (pays && joint * (joint + rest) <= MOST_ENTRIES) {
          isMerged[j] = 1;
          pivots[above] = joint;
          continue;
        }
      }
      total.count++;
      total.work += alone;
    }
  });

  const { count, work } = total;
  const fronts = {
    count,
    work,
    order: new Int32Array(size),
    firstPivot: new Int32Array(count + 1),
    parent: new Int32Array(count),
    sizes: new Int32Array(count),
  };
  const frontOf = new Int32Array(size);
  let [numbered, unplaced] = [count, size];
  fronts.firstPivot[count] = size;
  // From the root down. Each `firstPivot` starts at its front's end, and falls as the columns are placed.
  yield* inSlices(size, 10 * size, (from, to) => {
    for (let j = size - 1 - from; j >= size - to; j--) {
      const front = isMerged[j] ? frontOf[parent[j]] : --numbered;
      frontOf[j] = front;
      if (!isMerged[j]) {
        fronts.firstPivot[front] = unplaced;
        unplaced -= pivots[j];
        fronts.parent[front] = parent[j] === NO_PARENT ? NO_PARENT : frontOf[parent[j]];
        fronts.sizes[front] = pivots[j] + counts[j] - 1;
      }
      fronts.order[--fronts.firstPivot[front]] = order[j];
    }
  });
  return fronts;
}

/** Lists each front's rows, in rising order: a row is in every front between its entries and its own pivot. */
export function* listRows(graph: Graph, fronts: Fronts, rowStart: Int32Array, rows: Int32Array): Work {
  const { size, start, neighbours } = graph;
  const { count, order, firstPivot, parent } = fronts;
  rowStart.set(fronts.sizes, 1);
  accumulate(rowStart);
  const place = placesIn(order);
  const next = rowStart.slice();
  const frontOf = new Int32Array(size);
  const lastRow = new Int32Array(count).fill(-1);
  let own = 0;
  yield* inSlices(size, 2 * passWork(graph) + 4 * rows.length, (from, to) => {
    for (let row = from; row < to; row++) {
      if (row === firstPivot[own + 1]) own++;
      frontOf[row] = own;
      lastRow[own] = row;
      rows[next[own]++] = row;
      for (let k = start[order[row]], end = start[order[row] + 1]; k < end; k++) {
        const column = place[neighbours[k]];
        if (column >= row) continue;
        for (let front = frontOf[column]; lastRow[front] !== row; front = parent[front]) {
          lastRow[front] = row;
          rows[next[front]++] = row;
        }
      }
    }
  });
}
