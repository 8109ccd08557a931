import type { Differences } from "./payoffs.ts";
import { type FlatTree, NONE } from "./types.ts";

/**
 * For each of a player's actions, and for 0: the sum over the leaves at which it is their last, of the payoff
 * times the probability that chance and the others play there.
 */
export function earningsOf(
  tree: FlatTree,
  player: number,
  probabilities: Float64Array,
  { halves, offset }: Differences,
): Float64Array {
  const { depth, actionInto, setAt, actor } = tree;
  const values = new Float64Array(actor.length);
  const weights = new Float64Array(tree.height + 1).fill(1);
  const lasts = new Int32Array(tree.height + 1);
  for (let node = 0; node < depth.length; node++) {
    const level = depth[node];
    const action = actionInto[node];
    const isOwn = actor[action] === player;
    const weight = isOwn ? weights[level] : weights[level] * probabilities[action];
    const last = isOwn ? action : lasts[level];
    if (setAt[node] === NONE) values[last] += weight * (halves[node] - offset);
    else {
      weights[level + 1] = weight;
      lasts[level + 1] = last;
    }
  }
  return values;
}

/**
 * A pure best reply, as each set's action, given what each action earns by itself. `values` becomes what it
 * earns with the best play after it.
 */
export function bestReply(tree: FlatTree, player: number, values: Float64Array): Int32Array {
  const { owner, firstAction, actionBefore } = tree;
  const choices = new Int32Array(owner.length);
  for (let set = owner.length - 1; set >= 0; set--) {
    if (owner[set] !== player) continue;
    let best = firstAction[set];
    for (let action = best + 1; action < firstAction[set + 1]; action++)
      if (values[action] > values[best]) best = action;
    choices[set] = best;
    values[actionBefore[set]] += values[best];
  }
  return choices;
}
