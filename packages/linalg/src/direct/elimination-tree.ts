import { type Graph, identityOrder, passWork, placesIn } from "../ordering/graph.ts";
import { inSlices, type Work } from "../work.ts";

export const NO_PARENT = -1;

/** The shape of a Cholesky factor. Columns are numbered in a postorder of the tree. */
export interface EliminationTree {
  /** The node of the graph that each column eliminates. */
  readonly order: Int32Array;
  readonly parent: Int32Array;
  /** The entries of each column, with the diagonal. */
  readonly counts: Int32Array;
}

/** Liu's algorithm, with path compression. */
function* parentsOf(graph: Graph, order: Int32Array): Work<Int32Array> {
  const { size, start, neighbours } = graph;
  const place = placesIn(order);
  const parent = new Int32Array(size).fill(NO_PARENT);
  const ancestor = parent.slice();
  yield* inSlices(size, 3 * passWork(graph), (from, to) => {
    for (let column = from; column < to; column++) {
      for (let k = start[order[column]], end = start[order[column] + 1]; k < end; k++) {
        for (let j = place[neighbours[k]]; j !== NO_PARENT && j < column; ) {
          const above = ancestor[j];
          ancestor[j] = column;
          if (above === NO_PARENT) parent[j] = column;
          j = above;
        }
      }
    }
  });
  return parent;
}

function subtreeSizes(parent: Int32Array): Int32Array {
  const sizes = new Int32Array(parent.length);
  for (let j = 0; j < parent.length; j++) {
    sizes[j]++;
    if (parent[j] !== NO_PARENT) sizes[parent[j]] += sizes[j];
  }
  return sizes;
}

/** Renumbers the columns so that each subtree is a stretch that ends at its root, and gives each stretch's start. */
function postorder(order: Int32Array, parent: Int32Array): Record<"order" | "parent" | "first", Int32Array> {
  const size = order.length;
  const sizes = subtreeSizes(parent);
  const renumbered = {
    order: new Int32Array(size),
    parent: new Int32Array(size),
    first: new Int32Array(size),
  };
  const label = new Int32Array(size);
  const nextLabel = new Int32Array(size + 1);
  nextLabel[size] = size - 1;
  for (let j = size - 1; j >= 0; j--) {
    const above = parent[j] === NO_PARENT ? size : parent[j];
    const own = nextLabel[above];
    nextLabel[above] -= sizes[j];
    nextLabel[j] = own - 1;
    label[j] = own;
    renumbered.order[own] = order[j];
    renumbered.parent[own] = above === size ? NO_PARENT : label[above];
    renumbered.first[own] = own + 1 - sizes[j];
  }
  return renumbered;
}

function findRoot(link: Int32Array, node: number): number {
  let j = node;
  for (; link[j] !== j; j = link[j]) link[j] = link[link[j]];
  return j;
}

/**
 * The tree, with column counts by the method of Gilbert, Ng and Peyton (1994). A row of the factor is a
 * subtree. Marking its leaves +1, and −1 where they join and above its root, makes each count a subtree's sum.
 */
export function* eliminationTree(graph: Graph, anyOrder: Int32Array): Work<EliminationTree> {
  const { size, start, neighbours } = graph;
  const { order, parent, first } = postorder(anyOrder, yield* parentsOf(graph, anyOrder));
  yield 20 * size;
  const place = placesIn(order);
  const counts = new Int32Array(size);
  const link = identityOrder(size);
  const lastLeaf = new Int32Array(size).fill(-1);
  yield* inSlices(size, 3 * passWork(graph), (from, to) => {
    for (let j = from; j < to; j++) {
      if (first[j] === j) counts[j]++;
      for (let k = start[order[j]], end = start[order[j] + 1]; k < end; k++) {
        const row = place[neighbours[k]];
        if (row <= j || lastLeaf[row] >= first[j]) continue;
        counts[j]++;
        if (lastLeaf[row] >= 0) counts[findRoot(link, lastLeaf[row])]--;
        lastLeaf[row] = j;
      }
      if (parent[j] === NO_PARENT) continue;
      link[j] = parent[j];
      counts[parent[j]] += counts[j] - 1;
    }
  });
  return { order, parent, counts };
}
