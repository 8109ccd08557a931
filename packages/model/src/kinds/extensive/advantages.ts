// A player's payoffs as what each move adds. Fix one reference action at every information set, and value each
// node as if those were played from there on. A move's advantage is the value after it less the value before.
// Chance's moves add nothing on average, so they are left out, and with them every prize that chance pays
// whatever is done. Under any profile, the payoff is the root's value and the advantages of the moves made.
import { exactEntry } from "../../matrix.ts";
import {
  addRationals,
  multiplyRationals,
  type Rational,
  rationalToNumber,
  subtractRationals,
  toRational,
} from "../../rational.ts";
import { ZERO } from "../../verify/fractions.ts";
import { exactChance } from "./exact.ts";
import { CHANCE, type FlatTree, NONE } from "./types.ts";
import type { SharedMove } from "./unseen.ts";

/** All are halved, which keeps a difference finite. */
export interface Advantages {
  readonly root: number;
  /** Of the move into each node. One that is lost in its own error is 0. */
  readonly halves: Float64Array;
  /** How far each may be from the advantage in the numbers as written. */
  readonly errors: Float64Array;
}

/** Each action's weight in the value before it: chance's probabilities, and 1 at each set's highest score. */
export function referenceOf({ owner, firstAction, chance }: FlatTree, scores: Float64Array): Float64Array {
  const weights = chance.data.slice();
  for (let set = 0; set < owner.length; set++) {
    if (owner[set] === CHANCE) continue;
    let best = firstAction[set];
    for (let action = best; action < firstAction[set + 1]; action++) {
      weights[action] = 0;
      if (scores[action] > scores[best]) best = action;
    }
    weights[best] = 1;
  }
  return weights;
}

/** Fills in what follows each node under the reference, without the node's own payoff, and its rounding. */
function valueNodes(tree: FlatTree, player: number, reference: Float64Array, { halves, errors }: Advantages) {
  const { depth, actionInto, setAt, outcomeAt, actor, playerCount } = tree;
  const { data, literals } = tree.payoffs;
  const [sums, sumErrors] = [new Float64Array(tree.height + 1), new Float64Array(tree.height + 1)];
  for (let node = depth.length - 1; node >= 0; node--) {
    const level = depth[node];
    let value = 0;
    let error = 0;
    if (setAt[node] !== NONE) {
      value = halves[node] = sums[level + 1];
      error = errors[node] = sumErrors[level + 1];
      sums[level + 1] = sumErrors[level + 1] = 0;
    }
    const weight = reference[actionInto[node]];
    if (weight === 0) continue;
    if (outcomeAt[node] !== NONE) {
      const k = outcomeAt[node] * playerCount + player;
      error += roundingOf(data[k] / 2, value, literals?.[k]);
      value += data[k] / 2;
    }
    if (actor[actionInto[node]] === CHANCE) error += 2 * Number.EPSILON * Math.abs(value);
    sums[level] += weight * value;
    sumErrors[level] += weight * error;
  }
  return sums[0];
}

/** Of adding a payoff to a value. Alone it has none, so that two equal payoffs tie for certain. */
function roundingOf(payoff: number, value: number, literal: string | undefined): number {
  return literal || (payoff && value) ? Number.EPSILON * (Math.abs(payoff) + Math.abs(value)) : 0;
}

/** Each of the `shared` moves keeps its advantage in its base branch, and in the others only what it adds to that. */
export function advantagesOf(
  tree: FlatTree,
  player: number,
  reference: Float64Array,
  shared: readonly SharedMove[],
): Advantages {
  const { depth, actionInto, outcomeAt, actor, playerCount } = tree;
  const { data, literals } = tree.payoffs;
  const [halves, errors] = [new Float64Array(depth.length), new Float64Array(depth.length)];
  const root = valueNodes(tree, player, reference, { root: 0, halves, errors });
  const [before, beforeErrors] = [new Float64Array(tree.height + 1), new Float64Array(tree.height + 1)];
  for (let node = 0; node < depth.length; node++) {
    const level = depth[node];
    let value = halves[node];
    let error = errors[node];
    before[level + 1] = value;
    beforeErrors[level + 1] = error;
    halves[node] = errors[node] = 0;
    if (reference[actionInto[node]] > 0 || actor[actionInto[node]] === CHANCE) continue;
    if (outcomeAt[node] !== NONE) {
      const k = outcomeAt[node] * playerCount + player;
      error += roundingOf(data[k] / 2, value, literals?.[k]);
      value += data[k] / 2;
    }
    const advantage = value - before[level];
    error += beforeErrors[level];
    if (advantage !== 0) error += (Number.EPSILON / 2) * (Math.abs(value) + Math.abs(before[level]));
    if (!(Math.abs(advantage) <= error)) halves[node] = advantage;
    errors[node] = 2 * error;
  }
  for (const { base, others } of shared) {
    for (const node of others) {
      errors[node] += errors[base];
      halves[node] =
        Math.abs(halves[node] - halves[base]) <= errors[node] / 2 ? 0 : halves[node] - halves[base];
    }
  }
  return { root, halves, errors };
}

/** The same, worked out in fractions and rounded once. */
export function exactAdvantagesOf(
  tree: FlatTree,
  player: number,
  reference: Float64Array,
  shared: readonly SharedMove[],
): Advantages {
  const { depth, actionInto, setAt, outcomeAt, actor, playerCount, payoffs } = tree;
  const chances = exactChance(tree);
  const half = ({ numerator, denominator }: Rational): number =>
    rationalToNumber({ numerator, denominator: 2n * denominator });
  const plus = (a: Rational, b: Rational): Rational => (a === ZERO ? b : addRationals(a, b));
  const advantages = new Array<Rational>(depth.length).fill(ZERO);
  const sums = new Array<Rational>(tree.height + 1).fill(ZERO);
  /** At each depth, the moves whose parent is still to come, with the values after them. */
  const moves = Array.from(sums, (): [number, Rational][] => []);
  for (let node = depth.length - 1; node >= 0; node--) {
    const [level, action] = [depth[node], actionInto[node]];
    let value = ZERO;
    if (setAt[node] !== NONE) {
      [value, sums[level + 1]] = [sums[level + 1], ZERO];
      for (const [child, after] of moves[level + 1].splice(0))
        advantages[child] = subtractRationals(after, value);
    }
    if (outcomeAt[node] !== NONE)
      value = plus(value, toRational(exactEntry(payoffs, outcomeAt[node] * playerCount + player)));
    if (actor[action] === CHANCE) sums[level] = plus(sums[level], multiplyRationals(chances[action], value));
    else if (reference[action] > 0) sums[level] = value;
    else moves[level].push([node, value]);
  }
  for (const { base, others } of shared)
    for (const node of others) advantages[node] = subtractRationals(advantages[node], advantages[base]);
  return {
    root: half(sums[0]),
    halves: Float64Array.from(advantages, half),
    errors: new Float64Array(depth.length),
  };
}
