// A profile as one probability for each action of the tree, and where it leads.
import { isList } from "../../parse/arrays.ts";
import { mention } from "../../parse/names.ts";
import { CHANCE, type FlatTree, type Tree } from "./types.ts";

/** The players who have a move. */
export function moversOf({ setsOf }: FlatTree): number[] {
  return [...setsOf.keys()].filter((player) => setsOf[player].length > 0);
}

/** A value for each player and information set. */
export function bySet<Value>({ setsOf }: FlatTree, valueAt: (set: number) => Value): Value[][] {
  return setsOf.map((sets) => {
    const values: Value[] = [];
    for (let k = 0; k < sets.length; k++) values.push(valueAt(sets[k]));
    return values;
  });
}

/** A value for each player, information set and action. */
export function byAction<Value>(tree: FlatTree, values: ArrayLike<Value>): Value[][][] {
  const { firstAction } = tree;
  return bySet(tree, (set) => {
    const list: Value[] = [];
    for (let action = firstAction[set]; action < firstAction[set + 1]; action++) list.push(values[action]);
    return list;
  });
}

/** The inverse of `byAction`, which leaves chance's entries as they are. Returns what is wrong with the shape. */
export function flatten(
  tree: FlatTree,
  behavior: unknown,
  into: { [action: number]: unknown },
): string | undefined {
  const { setsOf, firstAction } = tree;
  if (!isList(behavior) || behavior.length !== setsOf.length)
    return `behavior must hold a list for each of the ${setsOf.length} players`;
  for (let player = 0; player < setsOf.length; player++) {
    const [sets, lists] = [setsOf[player], behavior[player]];
    if (!isList(lists) || lists.length !== sets.length)
      return `behavior ${player + 1} must hold a list for each of ${sets.length} information sets`;
    for (let k = 0; k < sets.length; k++) {
      const first = firstAction[sets[k]];
      const list = lists[k];
      const count = firstAction[sets[k] + 1] - first;
      if (!isList(list) || list.length !== count)
        return `behavior ${player + 1} ${k + 1} must list ${count} probabilities`;
      for (let a = 0; a < count; a++) into[first + a] = list[a];
    }
  }
  return undefined;
}

/** Weights for the players' actions, as probabilities at each set. A set with no weight gets an even mix. */
export function toProbabilities(
  { owner, firstAction, chance }: FlatTree,
  weights: Float64Array,
): Float64Array {
  const probabilities = chance.data.slice();
  for (let set = 0; set < owner.length; set++) {
    if (owner[set] === CHANCE) continue;
    const first = firstAction[set];
    const end = firstAction[set + 1];
    let total = 0;
    for (let action = first; action < end; action++) total += Math.max(weights[action], 0);
    for (let action = first; action < end; action++)
      probabilities[action] = total > 0 ? Math.max(weights[action], 0) / total : 1 / (end - first);
  }
  return probabilities;
}

/** For each of a player's actions, the product of their own probabilities on the way to it and of its own. */
export function realizationOf(
  { owner, firstAction, actionBefore }: FlatTree,
  probabilities: Float64Array,
): Float64Array {
  const weights = probabilities.slice();
  for (let set = 0; set < owner.length; set++) {
    for (let action = firstAction[set]; action < firstAction[set + 1]; action++)
      weights[action] *= weights[actionBefore[set]];
  }
  return weights;
}

/** `set 2 ("King") of player 1`, with the set's number in a solution. */
export function mentionSet({ nodes, players }: Tree, set: number): string {
  const player = nodes.owner[set];
  const sets = nodes.setsOf[player];
  const names = Array.from(sets, (other) => nodes.setNames[other]);
  return `${mention("set", sets.indexOf(set), names)} of ${mention("player", player, players)}`;
}

export function mentionAction(tree: Tree, action: number): string {
  const { firstAction, actionNames } = tree.nodes;
  const set = firstAction.findLastIndex((first) => first <= action);
  const names = actionNames.slice(firstAction[set], firstAction[set + 1]);
  return `${mention("action", action - firstAction[set], names)} at ${mentionSet(tree, set)}`;
}
