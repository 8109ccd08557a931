// An interior path leaves arbitrary mixes at the nodes that play never reaches. Where the mover there knows the
// node, their best action is the play that a reader expects, and mostly supports the equilibrium as well.
import {
  type FlatTree,
  NONE,
  type Tree,
  type TreePoint,
  type TreeSolution,
  verifyOnce,
} from "@equipath/model";
import type { DriverRun } from "../run/steps.ts";
import type { Attempts } from "./attempts.ts";

/** `behavior`, with the best action at each unreached set of one node. Undefined if none of those is mixed. */
function withBestActions(tree: FlatTree, { behavior, reach }: TreeSolution): TreePoint | undefined {
  const { depth, actionInto, setAt, outcomeAt, owner, firstAction, playerCount, setsOf } = tree;
  const nodeCounts = new Int32Array(owner.length);
  for (let node = 0; node < setAt.length; node++) if (setAt[node] !== NONE) nodeCounts[setAt[node]]++;
  const isOpen = (p: number, k: number): boolean => reach[p][k] === 0 && nodeCounts[setsOf[p][k]] === 1;
  if (!behavior.some((sets, p) => sets.some((mix, k) => isOpen(p, k) && !mix.includes(1)))) return undefined;

  const changed = structuredClone(behavior);
  const places = new Map(setsOf.flatMap((sets) => Array.from(sets, (set, k) => [set, k] as const)));
  /** What the players get after each action, from the node that was met last. */
  const after: number[][] = [];
  for (let node = depth.length - 1; node >= 0; node--) {
    const [set, start] = [setAt[node], outcomeAt[node] * playerCount];
    const values = setsOf.map((_, p) => (start < 0 ? 0 : tree.payoffs.data[start + p]));
    if (set !== NONE) {
      const [first, end, mover, k] = [firstAction[set], firstAction[set + 1], owner[set], places.get(set)];
      const mix = k === undefined ? tree.chance.data.subarray(first, end) : changed[mover][k];
      if (k !== undefined && isOpen(mover, k)) {
        const own = after.slice(first, end).map((payoffs) => payoffs[mover]);
        mix.fill(0)[own.indexOf(own.reduce((a, b) => Math.max(a, b)))] = 1;
      }
      for (let a = first; a < end; a++)
        for (let p = 0; p < playerCount; p++) values[p] += mix[a - first] * after[a][p];
    }
    after[actionInto[node]] = values;
  }
  return { behavior: changed };
}

export function* conditionTree(tree: Tree, attempts: Attempts): DriverRun {
  const outcome = yield* attempts.asGiven();
  if (outcome.status !== "candidate" || outcome.candidate.exact || attempts.context.start) return outcome;
  const found = verifyOnce(tree, outcome.candidate);
  const candidate =
    found.valid && attempts.mayRunAside && withBestActions(tree.nodes, found.solution as TreeSolution);
  return candidate && verifyOnce(tree, candidate).valid ? { ...outcome, candidate } : outcome;
}
