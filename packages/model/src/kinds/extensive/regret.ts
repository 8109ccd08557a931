// How much a player of a tree gains by deviating: over the whole tree, and at each information set. A gain is
// measured against the advantages of the moves that it turns on, so stakes elsewhere hide nothing.
import type { Regret } from "../../verify/noise.ts";
import { RESIDUAL_TOLERANCE, share } from "../../verify/report.ts";
import { type Advantages, advantagesOf, exactAdvantagesOf, referenceOf } from "./advantages.ts";
import { realizationOf } from "./play.ts";
import { type FlatTree, NONE } from "./types.ts";
import { type SharedMove, sharedMoves } from "./unseen.ts";

/** Doubles decide a choice only if their error is this far below its stake. */
const RELIABLE = RESIDUAL_TOLERANCE / 10;

export interface TreeRegret extends Regret {
  readonly payoff: number;
  /** The action that the player does worst to pass over. */
  readonly action: number;
  readonly isReliable: boolean;
}

/** Sums over the moves made with each action as the player's last, weighted by chance's and the others' play. */
interface Earnings {
  readonly values: Float64Array;
  /** Of the sizes of the advantages. */
  readonly spreads: Float64Array;
  readonly errors: Float64Array;
  /** By set: the probability of getting there, if the player heads for it. */
  readonly masses: Float64Array;
}

function earningsOf(
  tree: FlatTree,
  player: number,
  probabilities: Float64Array,
  moves: Advantages,
  shared: readonly SharedMove[],
): Earnings {
  const { depth, actionInto, setAt, actor } = tree;
  const [values, spreads, errors] = [0, 1, 2].map(() => new Float64Array(actor.length));
  const masses = new Float64Array(tree.owner.length);
  const weights = new Float64Array(tree.height + 1).fill(1);
  const lasts = new Int32Array(tree.height + 1);
  const bases = new Map(shared.map(({ base, top }) => [base, depth[top]]));
  for (let node = 0; node < depth.length; node++) {
    const level = depth[node];
    const action = actionInto[node];
    const isOwn = actor[action] === player;
    const weight = isOwn ? weights[level] : weights[level] * probabilities[action];
    const last = isOwn ? action : lasts[level];
    weights[level + 1] = weight;
    lasts[level + 1] = last;
    if (weight === 0) continue;
    // What a move adds in every branch belongs to the action before them all.
    const earner = bases.size > 0 && bases.has(node) ? lasts[bases.get(node) as number] : last;
    values[earner] += weight * moves.halves[node];
    spreads[earner] += weight * Math.abs(moves.halves[node]);
    errors[earner] += weight * moves.errors[node];
    if (setAt[node] !== NONE) masses[setAt[node]] += weight;
  }
  return { values, spreads, errors, masses };
}

function dot(first: Float64Array, second: Float64Array, from: number, to: number): number {
  let total = 0;
  for (let k = from; k < to; k++) total += first[k] * second[k];
  return total;
}

/** Goes up the player's sets, so that each action is valued with the best play after it. */
function regretOf(
  tree: FlatTree,
  player: number,
  [probabilities, plan]: readonly Float64Array[],
  moves: Advantages,
  shared: readonly SharedMove[],
): TreeRegret {
  const { owner, firstAction, actionBefore } = tree;
  const { values, spreads, errors, masses } = earningsOf(tree, player, probabilities, moves, shared);
  const payoff = 2 * (moves.root + dot(plan, values, 0, plan.length));
  // What the others do before the player's first move, at action 0, has no bearing on any choice.
  const inPlay = dot(plan, spreads, 1, plan.length);
  let [size, action, most, least, tieError, isReliable] = [0, 0, 0, Number.POSITIVE_INFINITY, 0, true];
  let [atStake, doubts] = [0, 0];
  for (let set = owner.length - 1; set >= 0; set--) {
    if (owner[set] !== player) continue;
    const first = firstAction[set];
    const end = firstAction[set + 1];
    const before = actionBefore[set];
    const value = dot(probabilities, values, first, end);
    const spread = dot(probabilities, spreads, first, end);
    const error = dot(probabilities, errors, first, end);
    const reach = masses[set] > 0 ? plan[before] : 0;
    let best = first;
    let worst = first;
    let loss = 0;
    for (let a = first; a < end; a++) {
      // A wide gamble must beat a plain gain by more than its own tolerance, or it would hide that gain.
      if (values[a] - values[best] > RESIDUAL_TOLERANCE * (spreads[a] - spreads[best])) best = a;
      if (reach === 0 || probabilities[a] === 1) continue;
      const stake = Math.max(spreads[a], spread) / masses[set];
      const gain = reach * (values[a] - value);
      const doubt = reach * (errors[a] + error);
      if (stake > 0) least = Math.min(least, stake);
      if (gain + doubt <= 0) continue;
      if (stake === 0) tieError = Math.max(tieError, doubt);
      else isReliable &&= doubt <= RELIABLE * stake;
      if (gain <= doubt) continue;
      if (gain - doubt > loss) worst = a;
      loss = Math.max(loss, gain - doubt);
      if ((gain - doubt) / stake < size) continue;
      size = (gain - doubt) / stake;
      action = a;
    }
    most += loss;
    if (loss > 0) {
      atStake += reach * spreads[worst];
      doubts += reach * (errors[worst] + error);
    }
    values[before] += values[best];
    spreads[before] += spreads[best];
    errors[before] += errors[best];
  }
  size = Math.max(size, share(most, Math.max(inPlay, atStake, most)));
  isReliable &&= tieError === 0 || (Number.isFinite(least) && tieError <= RELIABLE * least);
  return { payoff, size, action, most: 2 * (most + doubts), least: 2 * least, isReliable };
}

/** Each player's regret. Where doubles find no fault but could have missed one, fractions decide. */
export function regretsIn(tree: FlatTree, probabilities: Float64Array): TreeRegret[] {
  const reference = referenceOf(tree, probabilities);
  const play = [probabilities, realizationOf(tree, probabilities)];
  return tree.setsOf.map((_, player) => {
    const shared = sharedMoves(tree, player, reference);
    const regret = regretOf(tree, player, play, advantagesOf(tree, player, reference, shared), shared);
    if (regret.isReliable || !(regret.size <= RESIDUAL_TOLERANCE)) return regret;
    return regretOf(tree, player, play, exactAdvantagesOf(tree, player, reference, shared), shared);
  });
}
