// Payoffs as the sequence form holds them: about one leaf's, and scaled by a power of two.
import { sampleBy } from "../../storage.ts";
import { type Differences, differencesAbout, leafFrom, medianLeaf } from "./payoffs.ts";
import { type FlatTree, NONE } from "./types.ts";

/** Payoffs that are opposed to within this share of their size are taken for constant-sum. */
const OPPOSED = 1e-13;

/** A player's payoffs, and the factor that brings their usual size near 1. */
export interface Scaled extends Differences {
  readonly scale: number;
}

export function scaled(tree: FlatTree, differences: Differences): Scaled {
  const { halves, offset, gap } = differences;
  const sizes = sampleBy(halves.length, (node) => Math.abs(halves[leafFrom(tree, node)] - offset));
  const sample = sizes.filter((size) => size > 0).sort();
  const size = Math.max(sample[sample.length >> 1] ?? (gap || 1), 2 ** -1000);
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

/** Constant-sum payoffs are written as exact opposites, so that M is skew-symmetric. */
export function payoffsOf(
  tree: FlatTree,
  [one, other]: readonly number[],
): { payoffs: Scaled[]; isConstantSum: boolean } {
  const centre = medianLeaf(tree, one);
  const first = scaled(tree, differencesAbout(tree, one, centre));
  if (other === undefined || areOpposed(tree, first, differencesAbout(tree, other, centre)))
    return { payoffs: [first, { ...first, scale: -first.scale }], isConstantSum: true };
  return {
    payoffs: [first, scaled(tree, differencesAbout(tree, other, medianLeaf(tree, other)))],
    isConstantSum: false,
  };
}
