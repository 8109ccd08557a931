// The sequence form of Koller, Megiddo and von Stengel (1996): a tree of two players as an LCP of its own size.
// Each action a has a realization weight x ≥ 0, and each information set h a free value v:
//
//     w[a] = v[set of a] − Σ v[own sets right after a] − Σ payoff(a, b) · x[b]  ≥ 0
//     0    = x[own action before h] − Σ x[actions of h]
//
// where b is the other player's last action at a leaf, and x is 1 before a player's first move.
import type { Reduction } from "../../reduction.ts";
import { denseOnDemand } from "../../storage.ts";
import type { Lcp, LcpPoint } from "../lcp/types.ts";
import { bestReply, earningsOf } from "./best-reply.ts";
import { byAction, flatten, moversOf, realizationOf, toProbabilities } from "./play.ts";
import { payoffsOf, type Scaled } from "./scaling.ts";
import { Terms } from "./terms.ts";
import { type FlatTree, NONE, type Tree, type TreePoint } from "./types.ts";
import { Unknowns } from "./unknowns.ts";

function addPayoffs(
  tree: FlatTree,
  { ofAction, movers }: Unknowns,
  [first, second]: Scaled[],
  terms: Terms,
): void {
  const { depth, actionInto, setAt, actor } = tree;
  const [one, other = tree.playerCount] = movers;
  const chances = new Float64Array(tree.height + 1).fill(1);
  const firsts = new Int32Array(tree.height + 1).fill(-1);
  const seconds = firsts.slice();
  for (let node = 0; node < depth.length; node++) {
    const level = depth[node];
    const action = actionInto[node];
    const chance = chances[level] * tree.chance.data[action];
    const a = actor[action] === one ? ofAction[action] : firsts[level];
    const b = actor[action] === other ? ofAction[action] : seconds[level];
    if (setAt[node] === NONE) {
      terms.add(a, b, (first.offset - first.halves[node]) * first.scale * chance);
      terms.add(b, a, (second.offset - second.halves[node]) * second.scale * chance);
    } else {
      chances[level + 1] = chance;
      firsts[level + 1] = a;
      seconds[level + 1] = b;
    }
  }
}

export interface SequenceForm extends Reduction<Lcp, LcpPoint, TreePoint> {
  readonly unknowns: Unknowns;
  /** Then the LCP is monotone. */
  readonly isConstantSum: boolean;
  lift(point: LcpPoint): TreePoint;
  /** The weights of a profile, with the values of the best replies to it. */
  lower(point: TreePoint): { z: Float64Array };
}

export function behaviorAt(tree: FlatTree, { ofAction }: Unknowns, z: ArrayLike<number>): TreePoint {
  const weights = new Float64Array(ofAction.length);
  for (let action = 0; action < weights.length; action++)
    if (ofAction[action] >= 0) weights[action] = z[ofAction[action]];
  return { behavior: byAction(tree, toProbabilities(tree, weights)) };
}

export function unknownsAt(
  tree: FlatTree,
  unknowns: Unknowns,
  payoffs: Scaled[],
  { behavior }: TreePoint,
): Float64Array {
  const given = tree.chance.data.slice();
  flatten(tree, behavior, given);
  const probabilities = toProbabilities(tree, given);
  const z = new Float64Array(unknowns.count);
  realizationOf(tree, probabilities).forEach((weight, action) => {
    if (unknowns.ofAction[action] >= 0) z[unknowns.ofAction[action]] = weight;
  });
  unknowns.movers.forEach((player, k) => {
    const values = earningsOf(tree, player, probabilities, payoffs[k]);
    const earned = values.map((value) => value * payoffs[k].scale);
    const choices = bestReply(tree, player, earned);
    for (const set of tree.setsOf[player])
      z[unknowns.ofAction[tree.firstAction[set + 1] - 1] + 1] = earned[choices[set]];
  });
  return z;
}

/** Whether the tree has a sequence form: one or two of its players move. */
export function hasSequenceForm({ nodes }: Tree): boolean {
  return [1, 2].includes(moversOf(nodes).length);
}

const known = new WeakMap<FlatTree, SequenceForm>();

function build(tree: FlatTree): SequenceForm {
  const unknowns = new Unknowns(tree);
  const { payoffs, isConstantSum } = payoffsOf(tree, unknowns.movers);
  const terms = new Terms(unknowns.count, 2 * (tree.depth.length + unknowns.count));
  addPayoffs(tree, unknowns, payoffs, terms);
  unknowns.forEachConstraint((row, column, value) => terms.add(row, column, value));
  const lower = { data: unknowns.lowerBounds() };
  return {
    problem: { kind: "lcp", M: denseOnDemand("M", terms.toMatrix()), q: { data: terms.q }, lower },
    unknowns,
    isConstantSum,
    lift: ({ z }) => behaviorAt(tree, unknowns, z),
    lower: (point) => ({ z: unknownsAt(tree, unknowns, payoffs, point) }),
  };
}

/** For a tree that `hasSequenceForm`. It is built once, however many strategies ask. */
export function sequenceForm({ nodes }: Tree): SequenceForm {
  const form = known.get(nodes) ?? build(nodes);
  known.set(nodes, form);
  return form;
}
