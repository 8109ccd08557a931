// Each player's best reply is found in the tree itself, so no solver's reduction is taken on trust.
import { toList } from "../../matrix.ts";
import { isList } from "../../parse/arrays.ts";
import { mention } from "../../parse/names.ts";
import { differingList } from "../../verify/claims.ts";
import { dropNoise, passes, wasOnlyNoise } from "../../verify/noise.ts";
import { type Claims, malformed, type Verification, WorstViolation } from "../../verify/report.ts";
import { byAction, bySet, flatten, mentionAction, mentionSet, toProbabilities } from "./play.ts";
import { regretsIn, type TreeRegret } from "./regret.ts";
import { CHANCE, type FlatTree, NONE, type Tree, type TreeSolution } from "./types.ts";

/** The probability that play gets to each set. */
function reachOf(tree: FlatTree, probabilities: Float64Array): Float64Array {
  const { depth, actionInto, setAt } = tree;
  const above = new Float64Array(tree.height + 1).fill(1);
  const reach = new Float64Array(tree.owner.length);
  for (let node = 0; node < depth.length; node++) {
    if (setAt[node] === NONE) continue;
    const probability = above[depth[node]] * probabilities[actionInto[node]];
    reach[setAt[node]] += probability;
    above[depth[node] + 1] = probability;
  }
  return reach;
}

/** Each player's regret, with the profile that it is of: the one given, or that one without noise. */
function judge(tree: FlatTree, given: Float64Array): [Float64Array, TreeRegret[]] {
  const regrets = regretsIn(tree, given);
  if (passes(regrets)) return [given, regrets];
  const { owner, firstAction } = tree;
  const probabilities = given.slice();
  let dropped = 0;
  for (let set = 0; set < owner.length; set++) {
    if (owner[set] !== CHANCE)
      dropped = Math.max(dropped, dropNoise(probabilities, firstAction[set], firstAction[set + 1]));
  }
  const cleaned = dropped > 0 ? regretsIn(tree, probabilities) : regrets;
  return wasOnlyNoise(dropped, regrets, cleaned) ? [probabilities, cleaned] : [given, regrets];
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
  const [probabilities, regrets] = judge(nodes, toProbabilities(nodes, new Float64Array(given)));
  regrets.forEach(({ size, most, action }, player) => {
    const who = mention("player", player, tree.players);
    worst.note(
      size,
      () =>
        `${who} gains ${Number(most.toPrecision(12))} by a best reply, with ${mentionAction(tree, action)}`,
    );
  });
  const payoffs = regrets.map(({ payoff }) => payoff);
  const reach = reachOf(nodes, probabilities);
  if (!payoffs.every(Number.isFinite)) return malformed("a payoff is too large for a double");
  return worst.conclude({
    behavior: byAction(nodes, probabilities),
    payoffs,
    reach: bySet(nodes, (set) => Math.min(reach[set], 1)),
  });
}

/** The mean size of what a play pays the player. */
function meanSize(tree: FlatTree, player: number, probabilities: Float64Array): number {
  const { depth, actionInto, outcomeAt, payoffs, playerCount } = tree;
  const above = new Float64Array(tree.height + 1).fill(1);
  return outcomeAt.reduce((total, outcome, node) => {
    const probability = above[depth[node]] * probabilities[actionInto[node]];
    above[depth[node] + 1] = probability;
    return outcome === NONE
      ? total
      : total + probability * Math.abs(payoffs.data[outcome * playerCount + player]);
  }, 0);
}

export function falseTreeClaim(
  { nodes }: Tree,
  truth: TreeSolution,
  { payoffs, reach }: Claims,
): string | undefined {
  const scale = (player: number): number => {
    const probabilities = nodes.chance.data.slice();
    flatten(nodes, truth.behavior, probabilities);
    return meanSize(nodes, player, probabilities);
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
