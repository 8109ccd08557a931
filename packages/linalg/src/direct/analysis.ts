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

function* frontsBy(ordering: typeof minimumDegree, graph: Graph): Work<Fronts> {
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
  return yield* amalgamate(yield* eliminationTree(graph, order));
}

/** Chooses an order of elimination, and groups it into fronts. */
export function* analyze(graph: Graph): Work<Fronts> {
  if (yield* hasTightEnvelope(graph))
    return yield* amalgamate(yield* eliminationTree(graph, identityOrder(graph.size)));
  const dissected = yield* frontsBy(nestedDissection, graph);
  // No ordering is much better on a plane mesh, and there the work grows as n^1.5.
  if (dissected.work < PLANE_MESH_WORK * graph.size ** 1.5 + CHEAP_PASSES * passWork(graph)) return dissected;
  const byDegree = yield* frontsBy(minimumDegree, graph);
  return dissected.work < byDegree.work ? dissected : byDegree;
}
