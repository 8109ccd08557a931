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
import { complete, mapInSlices, product, visitInSlices, type Work, workOn } from "./long-fractions.ts";
import { exactTotals } from "./payoffs.ts";
import { byAction, bySet, flatten, mentionAction, mentionSet } from "./play.ts";
import { CHANCE, type FlatTree, NONE, type Tree, type TreePoint } from "./types.ts";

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

type Visit = (node: number, chance: Rational, lasts: readonly number[]) => void;

/**
 * Visits each node with chance's probability of it, and each player's last action before it. The visits work with
 * numbers as long as that probability times `scale`.
 */
export function walkInSlices(tree: FlatTree, scale: bigint, visit: Visit): Work {
  const probabilities = exactChance(tree);
  const [chances, histories] = [[ONE], [new Array<number>(tree.playerCount).fill(0)]];
  const scaleWork = workOn(scale) / 10;
  return visitInSlices(tree.depth.length, (node) => {
    const [level, action] = [tree.depth[node], tree.actionInto[node]];
    const player = tree.actor[action];
    chances[level + 1] = player === CHANCE ? product(chances[level], probabilities[action]) : chances[level];
    histories[level + 1] = player === CHANCE ? histories[level] : histories[level].with(player, action);
    visit(node, chances[level + 1], histories[level + 1]);
    return workOn(chances[level + 1].denominator) + scaleWork;
  });
}

export function walkExactly(tree: FlatTree, visit: Visit): void {
  complete(walkInSlices(tree, 1n, visit));
}

function* readBehavior(tree: Tree, behavior: unknown): Work<Rational[]> {
  const { actor, setsOf, firstAction } = tree.nodes;
  const given = new Array<unknown>(actor.length).fill("1");
  const fault = flatten(tree.nodes, behavior, given);
  if (fault) throw new InputError("exact", fault);
  const probabilities: Rational[] = [];
  yield* visitInSlices(given.length, (action) => {
    const { numerator, denominator } = readFraction(given[action], "exact.behavior");
    probabilities.push(divideAll([rational(numerator)], denominator)[0]);
    return workOn(denominator);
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
function* planOf(
  { owner, firstAction, actionBefore }: FlatTree,
  player: number,
  probabilities: Rational[],
): Work<Fractions> {
  const plan = probabilities.map((_, action) => (action === 0 ? ONE : ZERO));
  yield* visitInSlices(owner.length, (set) => {
    const before = plan[actionBefore[set]];
    if (owner[set] !== player || before === ZERO) return 1;
    for (let action = firstAction[set]; action < firstAction[set + 1]; action++) {
      const { numerator, denominator } = probabilities[action];
      const weight = { numerator: before.numerator * numerator, denominator: before.denominator };
      [plan[action]] = divideAll([weight], denominator);
    }
    return (firstAction[set + 1] - firstAction[set]) * workOn(before.denominator);
  });
  return overCommonDenominator(plan);
}

/** The player's payoff, and an action that they should play in place of one that they do. */
function* bestReplyOf(
  tree: FlatTree,
  player: number,
  plans: readonly Fractions[],
): Work<[Rational, number | undefined]> {
  const { setAt, owner, firstAction, actionBefore } = tree;
  const totals = exactTotals(tree, player);
  const values = new Array<Rational>(tree.actor.length).fill(ZERO);
  const scale = plans.reduce((all, plan, p) => (p === player ? all : all * plan.denominator), 1n);
  yield* walkInSlices(tree, scale, (node, chance, lasts) => {
    if (setAt[node] !== NONE) return;
    const weight = plans.reduce((all, plan, p) => (p === player ? all : all * plan.numerators[lasts[p]]), 1n);
    if (weight)
      values[lasts[player]] = addMultiple(values[lasts[player]], product(chance, totals[node]), weight);
  });
  let better: number | undefined;
  yield* visitInSlices(owner.length, (fromLast) => {
    const set = owner.length - 1 - fromLast;
    if (owner[set] !== player) return 1;
    let best = firstAction[set];
    for (let action = best; action < firstAction[set + 1]; action++)
      if (exceeds(values[action], values[best])) best = action;
    for (let action = firstAction[set]; action < firstAction[set + 1]; action++)
      if (plans[player].numerators[action] > 0n && exceeds(values[best], values[action])) better = best;
    values[actionBefore[set]] = addMultiple(values[actionBefore[set]], values[best], 1n);
    return (firstAction[set + 1] - firstAction[set]) * workOn(values[best].numerator);
  });
  return [divideAll([values[0]], scale)[0], better];
}

function* reachOf(tree: FlatTree, plans: readonly Fractions[]): Work<Rational[]> {
  const reach = new Array<Rational>(tree.owner.length).fill(ZERO);
  const scale = plans.reduce((all, plan) => all * plan.denominator, 1n);
  yield* walkInSlices(tree, scale, (node, chance, lasts) => {
    const set = tree.setAt[node];
    if (set === NONE) return;
    const weight = plans.reduce((all, plan, p) => all * plan.numerators[lasts[p]], 1n);
    if (weight) reach[set] = addMultiple(reach[set], chance, weight);
  });
  return yield* mapInSlices(reach, (part) => divideAll(part, scale));
}

function* examine(tree: Tree, behavior: unknown): Work<Findings> {
  const { nodes } = tree;
  const probabilities = yield* readBehavior(tree, behavior);
  const plans: Fractions[] = [];
  for (const player of nodes.setsOf.keys()) plans.push(yield* planOf(nodes, player, probabilities));
  let fault: string | undefined;
  const payoffs: Rational[] = [];
  for (const player of plans.keys()) {
    const [payoff, better] = yield* bestReplyOf(nodes, player, plans);
    if (better)
      fault ??= `${mention("player", player, tree.players)} gains by ${mentionAction(tree, better)}`;
    payoffs.push(payoff);
  }
  const reach = fault ? [] : yield* reachOf(nodes, plans);
  return {
    fields: { behavior: byAction(nodes, probabilities), payoffs, reach: bySet(nodes, (set) => reach[set]) },
    fault,
  };
}

/** By the behavior's list, with its text, since the list's owner may change it. */
const examined = new WeakMap<object, { tree: Tree; text: string; findings: Findings }>();

/** Whether the behavior is an equilibrium. `verify`, which cannot pause, then has the findings ready. */
export function* examineTreeInSlices(tree: Tree, { behavior }: TreePoint<string>): Work<boolean> {
  const text = JSON.stringify(behavior);
  const findings = yield* examine(tree, behavior);
  examined.set(behavior, { tree, text, findings });
  return !findings.fault;
}

export function examineTree(tree: Tree, { behavior }: Claims): Findings {
  const known = examined.get(behavior as object);
  const isKnown = known?.tree === tree && known.text === JSON.stringify(behavior);
  return isKnown ? known.findings : complete(examine(tree, behavior));
}
