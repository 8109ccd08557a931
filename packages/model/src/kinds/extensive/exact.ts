import { InputError } from "../../errors.ts";
import { exactEntry } from "../../matrix.ts";
import { mention } from "../../parse/names.ts";
import { addRationals, multiplyRationals, type Rational, rational, toRational } from "../../rational.ts";
import {
  addMultiple,
  divideAll,
  exceeds,
  type Findings,
  type Fractions,
  overCommonDenominator,
  readFraction,
  ZERO,
} from "../../verify/fractions.ts";
import type { Claims } from "../../verify/report.ts";
import { exactTotals } from "./payoffs.ts";
import { byAction, bySet, flatten, mentionAction, mentionSet } from "./play.ts";
import { CHANCE, type FlatTree, NONE, type Tree } from "./types.ts";

const ONE = rational(1n);

/** The probability of each of chance's actions, and 1 for the others. Rounded ones are scaled to sum to 1. */
export function exactChance({ chance, owner, firstAction }: FlatTree): Rational[] {
  const probabilities = new Array<Rational>(chance.data.length).fill(ONE);
  owner.forEach((player, set) => {
    if (player !== CHANCE) return;
    const first = firstAction[set];
    const written = Array.from({ length: firstAction[set + 1] - first }, (_, k) =>
      toRational(exactEntry(chance, first + k)),
    );
    const { numerator, denominator } = written.reduce(addRationals);
    written.forEach((probability, k) => {
      probabilities[first + k] = multiplyRationals(probability, rational(denominator, numerator));
    });
  });
  return probabilities;
}

/** Visits each node with chance's probability of it, and each player's last action before it. */
export function walkExactly(
  tree: FlatTree,
  visit: (node: number, chance: Rational, lasts: readonly number[]) => void,
): void {
  const probabilities = exactChance(tree);
  const [chances, histories] = [[ONE], [new Array<number>(tree.playerCount).fill(0)]];
  tree.depth.forEach((level, node) => {
    const action = tree.actionInto[node];
    const player = tree.actor[action];
    chances[level + 1] =
      player === CHANCE ? multiplyRationals(chances[level], probabilities[action]) : chances[level];
    histories[level + 1] = player === CHANCE ? histories[level] : histories[level].with(player, action);
    visit(node, chances[level + 1], histories[level + 1]);
  });
}

function readBehavior(tree: Tree, behavior: unknown): Rational[] {
  const { actor, setsOf, firstAction } = tree.nodes;
  const given = new Array<unknown>(actor.length).fill("1");
  const fault = flatten(tree.nodes, behavior, given);
  if (fault) throw new InputError("exact", fault);
  const probabilities = given.map((text) => {
    const { numerator, denominator } = readFraction(text, "exact.behavior");
    return divideAll([rational(numerator)], denominator)[0];
  });
  const negative = probabilities.findIndex(({ numerator }) => numerator < 0n);
  if (negative >= 0)
    throw new InputError("exact.behavior", `the probability of ${mentionAction(tree, negative)} is negative`);
  for (const set of setsOf.flatMap((sets) => [...sets])) {
    const total = probabilities
      .slice(firstAction[set], firstAction[set + 1])
      .reduce((sum, probability) => addMultiple(sum, probability, 1n), ZERO);
    if (total.numerator !== total.denominator)
      throw new InputError("exact.behavior", `the probabilities at ${mentionSet(tree, set)} must sum to 1`);
  }
  return probabilities;
}

/** A player's realization plan, which is 0 at the others' actions. */
function planOf(
  { owner, firstAction, actionBefore }: FlatTree,
  player: number,
  probabilities: Rational[],
): Fractions {
  const plan = probabilities.map((_, action) => (action === 0 ? ONE : ZERO));
  owner.forEach((mover, set) => {
    const before = plan[actionBefore[set]];
    if (mover !== player || before === ZERO) return;
    for (let action = firstAction[set]; action < firstAction[set + 1]; action++) {
      const { numerator, denominator } = probabilities[action];
      const product = { numerator: before.numerator * numerator, denominator: before.denominator };
      [plan[action]] = divideAll([product], denominator);
    }
  });
  return overCommonDenominator(plan);
}

/** The player's payoff, and an action that they should play in place of one that they do. */
function bestReplyOf(
  tree: FlatTree,
  player: number,
  plans: readonly Fractions[],
): [Rational, number | undefined] {
  const { setAt, owner, firstAction, actionBefore } = tree;
  const totals = exactTotals(tree, player);
  const values = new Array<Rational>(tree.actor.length).fill(ZERO);
  walkExactly(tree, (node, chance, lasts) => {
    if (setAt[node] !== NONE) return;
    const weight = plans.reduce((all, plan, p) => (p === player ? all : all * plan.numerators[lasts[p]]), 1n);
    if (weight)
      values[lasts[player]] = addMultiple(
        values[lasts[player]],
        multiplyRationals(chance, totals[node]),
        weight,
      );
  });
  let better: number | undefined;
  for (let set = owner.length - 1; set >= 0; set--) {
    if (owner[set] !== player) continue;
    let best = firstAction[set];
    for (let action = best; action < firstAction[set + 1]; action++)
      if (exceeds(values[action], values[best])) best = action;
    for (let action = firstAction[set]; action < firstAction[set + 1]; action++)
      if (plans[player].numerators[action] > 0n && exceeds(values[best], values[action])) better = best;
    values[actionBefore[set]] = addMultiple(values[actionBefore[set]], values[best], 1n);
  }
  const scale = plans.reduce((all, plan, p) => (p === player ? all : all * plan.denominator), 1n);
  return [divideAll([values[0]], scale)[0], better];
}

function reachOf(tree: FlatTree, plans: readonly Fractions[]): Rational[] {
  const reach = new Array<Rational>(tree.owner.length).fill(ZERO);
  walkExactly(tree, (node, chance, lasts) => {
    const set = tree.setAt[node];
    if (set === NONE) return;
    const weight = plans.reduce((all, plan, p) => all * plan.numerators[lasts[p]], 1n);
    if (weight) reach[set] = addMultiple(reach[set], chance, weight);
  });
  return divideAll(
    reach,
    plans.reduce((all, plan) => all * plan.denominator, 1n),
  );
}

export function examineTree(tree: Tree, { behavior }: Claims): Findings {
  const { nodes } = tree;
  const probabilities = readBehavior(tree, behavior);
  const plans = nodes.setsOf.map((_, player) => planOf(nodes, player, probabilities));
  let fault: string | undefined;
  const payoffs = plans.map((_, player) => {
    const [payoff, better] = bestReplyOf(nodes, player, plans);
    if (better)
      fault ??= `${mention("player", player, tree.players)} gains by ${mentionAction(tree, better)}`;
    return payoff;
  });
  const reach = fault ? [] : reachOf(nodes, plans);
  return {
    fields: { behavior: byAction(nodes, probabilities), payoffs, reach: bySet(nodes, (set) => reach[set]) },
    fault,
  };
}
