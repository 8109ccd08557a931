// The reduced strategic form: a strategy picks an action only at the sets that its own moves leave in reach.
import { InputError } from "../../errors.ts";
import { EntryWriter } from "../../parse/entry.ts";
import { formatRational, multiplyRationals, type Rational, rational } from "../../rational.ts";
import type { Reduction } from "../../reduction.ts";
import { cellCount, stridesOf, type Tensor } from "../../tensor.ts";
import { overCommonDenominator } from "../../verify/fractions.ts";
import type { StrategicGame, StrategicPoint } from "../strategic/types.ts";
import { walkExactly } from "./exact.ts";
import { exactTotals } from "./payoffs.ts";
import { byAction, toProbabilities } from "./play.ts";
import { type FlatTree, NONE, type Tree, type TreePoint } from "./types.ts";

/** Payoffs of all players together. Each is worked out in fractions. */
const MOST_PAYOFFS = 1_000_000;
/** A strategy's name has a place for each of its player's sets, which is of no use past this many. */
const MOST_NAMED_SETS = 40;
const MOST_PLAYERS = 24;

/** For each action, the ways to play on after it. Entry 0 has the player's number of strategies. */
function continuations({ owner, firstAction, actionBefore, actor }: FlatTree, player: number): Float64Array {
  const counts = new Float64Array(actor.length).fill(1);
  for (let set = owner.length - 1; set >= 0; set--) {
    if (owner[set] === player)
      counts[actionBefore[set]] *= counts
        .subarray(firstAction[set], firstAction[set + 1])
        .reduce((a, b) => a + b);
  }
  return counts;
}

/** Why a tree's reduced strategic form is too large to write out, if it is. */
export function whyNoStrategicForm({ nodes }: Tree): string | undefined {
  if (nodes.playerCount > MOST_PLAYERS)
    return `its reduced strategic form has ${nodes.playerCount} players, past the limit of ${MOST_PLAYERS}`;
  const shape = nodes.setsOf.map((_, player) => continuations(nodes, player)[0]);
  if (shape.length * cellCount(shape) <= MOST_PAYOFFS) return undefined;
  const sizes = shape.map((size) =>
    size < 1e15 ? size : size < 1e300 ? size.toExponential(1) : "over 1e300",
  );
  return `its reduced strategic form has ${sizes.join(" × ")} strategies, past the limit of ${MOST_PAYOFFS} payoffs in all`;
}

/**
 * For each of a player's actions, and for 0, the strategies that play it. They are numbered as in a dictionary:
 * among those that play an action, the first set after it changes slowest.
 */
function strategiesPlaying(tree: FlatTree, player: number): number[][] {
  const { owner, firstAction, actionBefore } = tree;
  const counts = continuations(tree, player);
  const undecided = counts.slice();
  const playing: number[][] = [Array.from({ length: counts[0] }, (_, k) => k)];
  /** Each of those strategies' rank among the ways to play on after the action. */
  const ranks = [playing[0]];
  owner.forEach((mover, set) => {
    if (mover !== player) return;
    const before = actionBefore[set];
    const choices: [action: number, rank: number][] = [];
    for (let action = firstAction[set]; action < firstAction[set + 1]; action++) {
      [playing[action], ranks[action]] = [[], []];
      for (let rank = 0; rank < counts[action]; rank++) choices.push([action, rank]);
    }
    undecided[before] /= choices.length;
    playing[before].forEach((strategy, k) => {
      const [action, rank] = choices[Math.floor(ranks[before][k] / undecided[before]) % choices.length];
      playing[action].push(strategy);
      ranks[action].push(rank);
    });
  });
  return playing;
}

/** As in the textbooks: each set's action, or a star where the set is out of reach. */
function strategyNames(
  { setsOf, firstAction, actionNames }: FlatTree,
  player: number,
  playing: number[][],
): string[] {
  const sets = setsOf[player].length > MOST_NAMED_SETS ? [] : [...setsOf[player]];
  const choices = playing[0].map(() => sets.map(() => "*"));
  sets.forEach((set, k) => {
    for (let action = firstAction[set]; action < firstAction[set + 1]; action++) {
      for (const strategy of playing[action])
        choices[strategy][k] = actionNames[action] || String(action - firstAction[set] + 1);
    }
  });
  return choices.map((actions) => actions.join(" "));
}

function payoffTensors(tree: FlatTree, playing: number[][][], shape: number[]): Tensor[] {
  const strides = stridesOf(shape);
  const leaves: { node: number; chance: Rational; lasts: readonly number[] }[] = [];
  walkExactly(tree, (node, chance, lasts) => {
    if (tree.setAt[node] === NONE) leaves.push({ node, chance, lasts });
  });
  return shape.map((_, player) => {
    const totals = exactTotals(tree, player);
    const terms = overCommonDenominator(
      leaves.map(({ node, chance }) => multiplyRationals(chance, totals[node])),
    );
    const sums = new Array<bigint>(cellCount(shape)).fill(0n);
    function add(term: bigint, lasts: readonly number[], axis: number, cell: number): void {
      if (axis === shape.length) sums[cell] += term;
      else for (const k of playing[axis][lasts[axis]]) add(term, lasts, axis + 1, cell + k * strides[axis]);
    }
    leaves.forEach(({ lasts }, k) => {
      if (terms.numerators[k]) add(terms.numerators[k], lasts, 0, 0);
    });
    const writer = new EntryWriter(sums.length, () => "the reduced strategic form");
    sums.forEach((sum, cell) => {
      writer.set(cell, formatRational(rational(sum, terms.denominator)));
    });
    return { shape, ...writer.finish() };
  });
}

type StrategicForm = Reduction<StrategicGame, StrategicPoint, TreePoint>;

const known = new WeakMap<Tree, StrategicForm>();

function build({ nodes, title, comment, players }: Tree): StrategicForm {
  const playing = nodes.setsOf.map((_, player) => strategiesPlaying(nodes, player));
  const shape = playing.map(([all]) => all.length);
  const strategies = playing.map((own, player) => strategyNames(nodes, player, own));
  return {
    problem: {
      kind: "strategic",
      title,
      comment,
      players,
      strategies,
      payoffs: payoffTensors(nodes, playing, shape),
    },
    lift({ profile }) {
      const weights = Float64Array.from(nodes.actor, (player, action) =>
        player < 0 ? 0 : playing[player][action].reduce((weight, k) => weight + profile[player][k], 0),
      );
      return { behavior: byAction(nodes, toProbabilities(nodes, weights)) };
    },
  };
}

/** @throws InputError if it is past the limit */
export function strategicForm(tree: Tree): StrategicForm {
  const obstacle = known.has(tree) ? undefined : whyNoStrategicForm(tree);
  if (obstacle) throw new InputError("game tree", obstacle);
  const form = known.get(tree) ?? build(tree);
  known.set(tree, form);
  return form;
}
