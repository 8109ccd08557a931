// What a player gets at each leaf: the sum of the payoffs on the way, less what they get at another leaf.
import { exactEntry } from "../../matrix.ts";
import {
  addRationals,
  type Rational,
  rationalToNumber,
  subtractRationals,
  toRational,
} from "../../rational.ts";
import { sampleBy } from "../../storage.ts";
import { ZERO } from "../../verify/fractions.ts";
import { type FlatTree, NONE } from "./types.ts";

/** Where payoffs are this many times their usual gap, doubles keep only eleven digits of a difference. */
const CANCELLATION = 1e5;

/** The payoff at node k, less that at the centre, is twice `halves[k] - offset`. Halving keeps it finite. */
export interface Differences {
  readonly halves: Float64Array;
  readonly offset: number;
  /** Half of the centre's own payoff. */
  readonly centre: number;
  /** The usual gap between two halves, which outliers do not move. It is 0 only if all are equal. */
  readonly gap: number;
}

interface Totals {
  readonly halves: Float64Array;
  /** The largest half at a node that is no leaf. */
  readonly inner: number;
  readonly gap: number;
  /** The latest differences that were worked out in fractions, with their centre. */
  exact?: [number, Differences];
}

const known = new WeakMap<FlatTree, Totals[]>();

/** The first leaf from this node on. */
export function leafFrom({ setAt }: FlatTree, node: number): number {
  return setAt.indexOf(NONE, node);
}

/** The median gap between neighbouring distinct payoffs, which outliers do not move. */
function usualGap(count: number, difference: (k: number) => number): number {
  const sample = sampleBy(count, difference).sort();
  let gaps = 0;
  for (let k = 1; k < sample.length; k++) {
    const gap = sample[k] - sample[k - 1];
    if (gap > 0) sample[gaps++] = gap;
  }
  return gaps > 0 ? sample.subarray(0, gaps).sort()[(gaps - 1) >> 1] : 0;
}

function gapAmong(tree: FlatTree, halves: Float64Array): number {
  const sampled = usualGap(halves.length, (node) => halves[leafFrom(tree, node)]);
  if (sampled > 0) return sampled;
  const usual = halves[leafFrom(tree, 0)];
  let least = 0;
  for (let node = 0; node < halves.length; node++) {
    const gap = tree.setAt[node] === NONE ? Math.abs(halves[node] - usual) : 0;
    if (gap > 0 && !(least > 0 && least < gap)) least = gap;
  }
  return least;
}

/** Fills in half of each node's total, and returns the largest at a node that is no leaf. */
function addUp(tree: FlatTree, player: number, halves: Float64Array): number {
  const { depth, setAt, outcomeAt, playerCount } = tree;
  const { data } = tree.payoffs;
  const above = new Float64Array(tree.height + 1);
  let inner = 0;
  for (let node = 0; node < halves.length; node++) {
    const outcome = outcomeAt[node];
    const total = above[depth[node]] + (outcome === NONE ? 0 : data[outcome * playerCount + player] / 2);
    halves[node] = above[depth[node] + 1] = total;
    if (setAt[node] !== NONE) inner = Math.max(inner, Math.abs(total));
  }
  return inner;
}

function totalsOf(tree: FlatTree, player: number): Totals {
  const all = known.get(tree) ?? [];
  known.set(tree, all);
  if (!all[player]) {
    const halves = new Float64Array(tree.depth.length);
    all[player] = { halves, inner: addUp(tree, player, halves), gap: gapAmong(tree, halves) };
  }
  return all[player];
}

/** A leaf whose payoff to the player is about the median. */
export function medianLeaf(tree: FlatTree, player: number): number {
  const { halves } = totalsOf(tree, player);
  const leaves = sampleBy(halves.length, (node) => leafFrom(tree, node));
  const median = leaves.map((leaf) => halves[leaf]).sort()[leaves.length >> 1];
  return leaves.find((leaf) => halves[leaf] === median) as number;
}

/** Each node's total, as the user wrote it. */
export function exactTotals(tree: FlatTree, player: number): Rational[] {
  const { depth, outcomeAt, playerCount, payoffs } = tree;
  const read = new Map<unknown, Rational>();
  const above = [ZERO];
  return Array.from(outcomeAt, (outcome, node) => {
    let total = above[depth[node]];
    if (outcome !== NONE) {
      const entry = exactEntry(payoffs, outcome * playerCount + player);
      const own = read.get(entry) ?? toRational(entry);
      read.set(entry, own);
      total = total === ZERO ? own : addRationals(total, own);
    }
    above[depth[node] + 1] = total;
    return total;
  });
}

function exactDifferences(tree: FlatTree, player: number, centre: number): Differences {
  const totals = exactTotals(tree, player);
  const half = ({ numerator, denominator }: Rational): number =>
    rationalToNumber({ numerator, denominator: 2n * denominator });
  const halves = Float64Array.from(totals, (total) => half(subtractRationals(total, totals[centre])));
  return { halves, offset: 0, centre: half(totals[centre]), gap: gapAmong(tree, halves) };
}

/** A player's payoffs about those at the leaf `centre`, with the digits that the doubles would cancel. */
export function differencesAbout(tree: FlatTree, player: number, centre: number): Differences {
  const totals = totalsOf(tree, player);
  const { halves, inner, gap } = totals;
  if (Math.max(Math.abs(halves[centre]), inner) <= CANCELLATION * gap)
    return { halves, offset: halves[centre], centre: halves[centre], gap };
  if (totals.exact?.[0] !== centre) totals.exact = [centre, exactDifferences(tree, player, centre)];
  return totals.exact[1];
}
