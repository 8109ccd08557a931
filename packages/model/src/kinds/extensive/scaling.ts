// Payoffs as the sequence form holds them: about one leaf's, and scaled by a power of two.
import { sampleBy } from "../../storage.ts";
import { advantagesOf, exactAdvantagesOf, referenceOf } from "./advantages.ts";
import { type Differences, differencesAbout, leafFrom, medianLeaf } from "./payoffs.ts";
import { type FlatTree, NONE } from "./types.ts";
import { sharedMoves } from "./unseen.ts";

/** Payoffs that are opposed to within this share of their size are taken for constant-sum. */
const OPPOSED = 1e-13;

/** Where neighbouring leaves differ by less than this share of their payoffs, the rest is taken for prizes. */
const PRIZES = 1e-4;
/** Advantages in doubles serve if their errors are below this share of those differences. */
const ACCURATE = 1e-13;

/** A player's payoffs, and the factor that brings their usual size near 1. */
export interface Scaled extends Differences {
  readonly scale: number;
}

/** A quantile of the sizes that are not zero, over a sample of the leaves. */
function sizeAmongLeaves(
  tree: FlatTree,
  quantile: number,
  valueAt: (leaf: number) => number,
): number | undefined {
  const sizes = sampleBy(tree.depth.length, (node) => Math.abs(valueAt(leafFrom(tree, node))));
  const sample = sizes.filter((size) => size > 0).sort();
  return sample[Math.floor(quantile * sample.length)];
}

export function scaled(tree: FlatTree, differences: Differences): Scaled {
  const { halves, offset, gap } = differences;
  const usual = sizeAmongLeaves(tree, 1 / 2, (leaf) => halves[leaf] - offset);
  const size = Math.max(usual ?? (gap || 1), 2 ** -1000);
  return { ...differences, scale: 2 ** -Math.round(Math.log2(size)) };
}

/** Whether one player's payoffs fall in proportion as the other's rise. Both are about the same leaf. */
function areOpposed({ setAt }: FlatTree, first: Differences, second: Differences): boolean {
  let ratio = 0;
  for (let node = 0; node < setAt.length; node++) {
    if (setAt[node] !== NONE) continue;
    const gain = first.halves[node] - first.offset;
    const loss = second.offset - second.halves[node];
    if (ratio === 0 && gain !== 0) ratio = loss / gain;
    const rounding = OPPOSED * (Math.abs(loss) + Math.abs(second.offset) + ratio * Math.abs(first.offset));
    if (!(Math.abs(loss - ratio * gain) <= rounding) || (gain !== 0 && !(ratio > 0))) return false;
  }
  return true;
}

/** Prefers at each set the action whose first leaf pays its owner most, which keeps clear of penalties. */
function plainReference(tree: FlatTree, movers: readonly number[], payoffs: Differences[]): Float64Array {
  const scores = new Float64Array(tree.actor.length);
  for (let node = tree.depth.length - 1, leaf = node; node > 0; node--) {
    if (tree.setAt[node] === NONE) leaf = node;
    const action = tree.actionInto[node];
    scores[action] = payoffs[movers.indexOf(tree.actor[action])]?.halves[leaf] ?? 0;
  }
  return referenceOf(tree, scores);
}

function isFirstMove({ actionBefore, setAt }: FlatTree, node: number): boolean {
  return actionBefore[setAt[node]] === 0;
}

/**
 * Payoffs with the same best replies, less the prizes that dwarf what the player decides: those of chance, and
 * unless the sum must stay constant, those that the other settles before the player moves, or unseen at the same time.
 */
function withoutPrizes(
  tree: FlatTree,
  player: number,
  given: Differences,
  reference: () => Float64Array,
  keepsSum: boolean,
): Differences {
  const next = (leaf: number): number => Math.max(leafFrom(tree, leaf + 1), leaf);
  const gapTo = (leaf: number, other: number): number => given.halves[other] - given.halves[leaf];
  const shared = keepsSum
    ? []
    : sharedMoves(tree, player, reference()).filter(({ top }) => isFirstMove(tree, top));
  const acrossBranches = shared.map(({ base, others }) =>
    gapTo(leafFrom(tree, base), leafFrom(tree, others[0])),
  );
  const gap = Math.min(
    sizeAmongLeaves(tree, 1 / 4, (leaf) => gapTo(leaf, next(leaf))) ?? 0,
    acrossBranches.reduce((most, difference) => Math.max(most, Math.abs(difference)), 0) ||
      Number.POSITIVE_INFINITY,
  );
  const size = sizeAmongLeaves(tree, 0.99, (leaf) => given.halves[leaf] - given.offset) ?? 0;
  if (!(gap < PRIZES * size)) return given;
  let moves = advantagesOf(tree, player, reference(), shared);
  if (moves.errors.some((error, node) => error > ACCURATE * Math.max(gap, Math.abs(moves.halves[node]))))
    moves = exactAdvantagesOf(tree, player, reference(), shared);
  for (const { base } of shared) moves.halves[base] = 0;
  const { halves } = moves;
  const above = new Float64Array(tree.height + 1);
  const counts = new Uint8Array(tree.height + 1).fill(Number(keepsSum));
  tree.depth.forEach((level, node) => {
    counts[level + 1] = counts[level] || Number(tree.actor[tree.actionInto[node]] === player);
    halves[node] = above[level + 1] = above[level] + counts[level + 1] * halves[node];
  });
  return { halves, offset: 0, centre: moves.root, gap };
}

/** Constant-sum payoffs are written as exact opposites, so that M is skew-symmetric. */
export function payoffsOf(
  tree: FlatTree,
  movers: readonly number[],
): { payoffs: Scaled[]; isConstantSum: boolean } {
  const [one, other] = movers;
  const centre = medianLeaf(tree, one);
  const given = movers.map((player) => differencesAbout(tree, player, medianLeaf(tree, player)));
  const isConstantSum =
    other === undefined || areOpposed(tree, given[0], differencesAbout(tree, other, centre));
  let weights: Float64Array | undefined;
  const reference = (): Float64Array => (weights ??= plainReference(tree, movers, given));
  const payoffs = (k: number): Scaled =>
    scaled(tree, withoutPrizes(tree, movers[k], given[k], reference, isConstantSum));
  const first = payoffs(0);
  return { payoffs: [first, isConstantSum ? { ...first, scale: -first.scale } : payoffs(1)], isConstantSum };
}
