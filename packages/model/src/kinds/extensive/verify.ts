// Each player's best reply is found in the tree itself, so no solver's reduction is taken on trust.
import { toList } from "../../matrix.ts";
import { isList } from "../../parse/arrays.ts";
import { mention } from "../../parse/names.ts";
import { differingList } from "../../verify/claims.ts";
import {
  type Claims,
  malformed,
  RESIDUAL_TOLERANCE,
  share,
  type Verification,
  WorstViolation,
} from "../../verify/report.ts";
import { bestReply, type Earnings, earningsOf } from "./best-reply.ts";
import { differencesAbout } from "./payoffs.ts";
import {
  byAction,
  bySet,
  flatten,
  mentionAction,
  mentionSet,
  realizationOf,
  toProbabilities,
} from "./play.ts";
import { CHANCE, type FlatTree, NONE, type Tree, type TreeSolution } from "./types.ts";

/** Adds each set's probability to `reach`, and returns the likeliest leaf. */
function followPlay(tree: FlatTree, probabilities: Float64Array, reach: Float64Array): number {
  const { depth, actionInto, setAt } = tree;
  const above = new Float64Array(tree.height + 1).fill(1);
  let likeliest = 0;
  let most = -1;
  for (let node = 0; node < depth.length; node++) {
    const probability = above[depth[node]] * probabilities[actionInto[node]];
    if (setAt[node] !== NONE) {
      reach[setAt[node]] += probability;
      above[depth[node] + 1] = probability;
    } else if (probability > most) {
      most = probability;
      likeliest = node;
    }
  }
  return likeliest;
}

/** The value and the spread of a plan. Earnings are zero at the others' actions. */
function expectations({ values, spreads }: Earnings, plan: Float64Array): [number, number] {
  let value = 0;
  let spread = 0;
  for (let action = 0; action < plan.length; action++) {
    value += plan[action] * values[action];
    spread += plan[action] * spreads[action];
  }
  return [value, spread];
}

/** The plan of the reply that earns most, less `caution` times its spread. */
function replyPlan(
  tree: FlatTree,
  player: number,
  { values, spreads }: Earnings,
  caution: number,
): Float64Array {
  const net = values.slice();
  for (let action = 0; action < net.length; action++) net[action] -= caution * spreads[action];
  const choices = bestReply(tree, player, net);
  const plan = new Float64Array(net.length);
  plan[0] = 1;
  for (let set = 0; set < choices.length; set++)
    if (choices[set] > 0) plan[choices[set]] = plan[tree.actionBefore[set]];
  return plan;
}

/** The action of a reply that the present play does worst to pass over. */
function keyAction(tree: FlatTree, player: number, earnings: Earnings, probabilities: Float64Array): number {
  const values = earnings.values.slice();
  const choices = bestReply(tree, player, values);
  const plan = realizationOf(tree, probabilities);
  let [key, most] = [0, -1];
  for (const set of tree.setsOf[player]) {
    for (let action = tree.firstAction[set]; action < tree.firstAction[set + 1]; action++) {
      const loss = plan[action] * (values[choices[set]] - values[action]);
      if (!(loss <= most)) [key, most] = [choices[set], loss];
    }
  }
  return key;
}

/**
 * Notes the player's gain by deviating, and returns their payoff. As in a table, a gain is measured against
 * the spread of the payoffs in play. The cautious reply finds a plain gain that a wide gamble would hide.
 */
function judge(
  tree: Tree,
  player: number,
  probabilities: Float64Array,
  centre: number,
  worst: WorstViolation,
): number {
  const { nodes } = tree;
  const differences = differencesAbout(nodes, player, centre);
  const earnings = earningsOf(nodes, player, probabilities, differences);
  const [value, spread] = expectations(earnings, realizationOf(nodes, probabilities));
  for (const caution of [0, RESIDUAL_TOLERANCE]) {
    const [best, ownSpread] = expectations(earnings, replyPlan(nodes, player, earnings, caution));
    const gain = best - value;
    if (gain <= 0) break;
    worst.note(share(gain, Math.max(spread, ownSpread, differences.gap)), () => {
      const action = mentionAction(tree, keyAction(nodes, player, earnings, probabilities));
      return `${mention("player", player, tree.players)} gains ${2 * gain} by a best reply, with ${action}`;
    });
  }
  return 2 * (differences.centre + value);
}

/** Notes how far each set is from a distribution, or returns why one cannot be made into any. */
function checkSets(tree: Tree, given: readonly unknown[], worst: WorstViolation): string | undefined {
  const { owner, firstAction } = tree.nodes;
  let [miss, missed, least, negative] = [0, 0, 0, 0];
  for (let set = 0; set < owner.length; set++) {
    if (owner[set] === CHANCE) continue;
    let total = 0;
    for (let action = firstAction[set]; action < firstAction[set + 1]; action++) {
      const probability = given[action] as number;
      if (!Number.isFinite(probability))
        return `the probability of ${mentionAction(tree, action)} is not a finite number`;
      if (probability < least) [least, negative] = [probability, action];
      total += Math.max(probability, 0);
    }
    if (!(total > 0 && Number.isFinite(total)))
      return `the probabilities at ${mentionSet(tree, set)} must sum to 1`;
    if (Math.abs(total - 1) > Math.abs(miss)) [miss, missed] = [total - 1, set];
  }
  worst.note(-least, () => `the probability of ${mentionAction(tree, negative)} is negative (${least})`);
  worst.note(Math.abs(miss), () => `the probabilities at ${mentionSet(tree, missed)} sum to ${1 + miss}`);
  return undefined;
}

export function verifyTree(tree: Tree, { behavior }: Claims): Verification<TreeSolution> {
  const { nodes } = tree;
  const worst = new WorstViolation();
  const given = toList(nodes.chance.data);
  const fault = flatten(nodes, behavior, given) ?? checkSets(tree, given, worst);
  if (fault) return malformed(fault);
  const probabilities = toProbabilities(nodes, new Float64Array(given));
  const reach = new Float64Array(nodes.owner.length);
  const centre = followPlay(nodes, probabilities, reach);
  const payoffs = nodes.setsOf.map((_, player) => judge(tree, player, probabilities, centre, worst));
  if (!payoffs.every(Number.isFinite)) return malformed("a payoff is too large for a double");
  return worst.conclude({
    behavior: byAction(nodes, probabilities),
    payoffs,
    reach: bySet(nodes, (set) => Math.min(reach[set], 1)),
  });
}

export function falseTreeClaim(
  { nodes }: Tree,
  truth: TreeSolution,
  { payoffs, reach }: Claims,
): string | undefined {
  const scale = (player: number): number => {
    const probabilities = nodes.chance.data.slice();
    flatten(nodes, truth.behavior, probabilities);
    const differences = differencesAbout(
      nodes,
      player,
      followPlay(nodes, probabilities, new Float64Array(nodes.owner.length)),
    );
    const [, spread] = expectations(
      earningsOf(nodes, player, probabilities, differences),
      realizationOf(nodes, probabilities),
    );
    return 2 * (Math.abs(differences.centre) + spread);
  };
  const falsePayoff = differingList("payoffs", payoffs, truth.payoffs, (player) =>
    (payoffs as unknown[])[player] === truth.payoffs[player] ? 0 : scale(player),
  );
  if (falsePayoff || reach === undefined) return falsePayoff;
  if (!isList(reach) || reach.length !== truth.reach.length)
    return `reach must hold a list for each of the ${truth.reach.length} players`;
  return truth.reach
    .map((list, player) => differingList(`reach ${player + 1}`, reach[player] ?? null, list, () => 1))
    .find(Boolean);
}
