import { nestedDissection } from "../ordering/dissection.ts";
import { type Graph, identityOrder, passWork } from "../ordering/graph.ts";
import { minimumDegree } from "../ordering/minimum-degree.ts";
import { inSlices, type Work } from "../work.ts";
import { eliminationTree } from "./elimination-tree.ts";
import { amalgamate, type Fronts } from "./fronts.ts";

/** The given order is kept if its envelope is at most this many times the entries below the diagonal. */
const TIGHT_ENVELOPE = 2;
/** A row with more than this many times √n entries is ordered last, since it would slow any ordering down. */
const DENSE_ROW = 10;
/** Minimum degree is not tried if dissection comes within these: twice a square grid's work, and its own cost. */
const PLANE_MESH_WORK = 0.8;
const CHEAP_PASSES = 20;
/** An order that comes with groups is kept if a factorization costs less than this many passes. */
const GIVEN_PASSES = 50;

function* hasTightEnvelope(graph: Graph): Work<boolean> {
  const { size, start, neighbours } = graph;
  let envelope = 0;
  yield* inSlices(size, passWork(graph), (from, to) => {
    for (let i = from; i < to; i++) {
      let first = i;
      for (let k = start[i]; k < start[i + 1]; k++) first = Math.min(first, neighbours[k]);
      envelope += i - first;
    }
  });
  return envelope <= (TIGHT_ENVELOPE * start[size]) / 2;
}

/** Each run of rows waits for the last of them. */
function keepTogether(order: Int32Array, groups: Int32Array): void {
  const [groupOf, waiting] = [new Int32Array(order.length), new Int32Array(groups.length)];
  const end = (group: number): number => groups[group + 1] ?? order.length;
  groups.forEach((first, group) => {
    groupOf.fill(group, first, end(group));
    waiting[group] = end(group) - first;
  });
  let placed = 0;
  for (const group of order.map((row) => groupOf[row])) {
    if (--waiting[group] === 0) for (let row = groups[group]; row < end(group); row++) order[placed++] = row;
  }
}

function* givenFronts(graph: Graph): Work<Fronts> {
  return yield* amalgamate(yield* eliminationTree(graph, identityOrder(graph.size)));
}

function* frontsBy(ordering: typeof minimumDegree, graph: Graph, groups?: Int32Array): Work<Fronts> {
  const { size, start } = graph;
  const order = new Int32Array(size);
  const isDense = new Uint8Array(size);
  let sparse = size;
  for (let i = size - 1, most = DENSE_ROW * Math.sqrt(size); i >= 0; i--) {
    if (start[i + 1] - start[i] <= most) continue;
    isDense[i] = 1;
    order[--sparse] = i;
  }
  yield* ordering(graph, isDense, order.subarray(0, sparse));
  if (groups) keepTogether(order, groups);
  return yield* amalgamate(yield* eliminationTree(graph, order));
}

/** Chooses an order of elimination, and groups it into fronts. */
export function* analyze(graph: Graph, groups?: Int32Array): Work<Fronts> {
  if (groups) {
    const given = yield* givenFronts(graph);
    if (given.work < GIVEN_PASSES * passWork(graph)) return given;
    const byDegree = yield* frontsBy(minimumDegree, graph, groups);
    return given.work < byDegree.work ? given : byDegree;
  }
  if (yield* hasTightEnvelope(graph)) return yield* givenFronts(graph);
  const dissected = yield* frontsBy(nestedDissection, graph);
  // No ordering is much better on a plane mesh, and there the work grows as n^1.5.
  if (dissected.work < PLANE_MESH_WORK * graph.size ** 1.5 + CHEAP_PASSES * passWork(graph)) return dissected;
  const byDegree = yield* frontsBy(minimumDegree, graph);
  return dissected.work < byDegree.work ? dissected : byDegree;
}
