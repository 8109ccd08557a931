// The changes of scale that methods make to payoffs. All but `clampOutliers` keep every best reply.
import type { DenseMatrix } from "../../matrix.ts";
import { sampleOf } from "../../storage.ts";

/** Theorem 2 needs positive payoffs, and a larger offset would push the whole path towards t = 1. */
const PAYOFF_OFFSET = 0.01;

/** The map of one player's payoffs onto [0.01, 1.01], which changes no equilibrium. */
export function positivePayoffMap({ data }: DenseMatrix): (payoff: number) => number {
  let low = data[0];
  let high = low;
  for (let k = 1; k < data.length; k++) {
    if (data[k] < low) low = data[k];
    if (data[k] > high) high = data[k];
  }
  // Halved, since the range of two finite doubles may not be finite.
  const halfRange = high / 2 - low / 2 || 1;
  return (payoff) => (payoff / 2 - low / 2) / halfRange + PAYOFF_OFFSET;
}

/**
 * What the opponent earns against one strategy, as a column of a polytope. Each strategy has its own map: its
 * shift changes no best reply, and its scale only that strategy's unit. So no pass over the whole matrix is
 * needed. This fills `out` from `data[start]` on, `stride` apart, maps it onto [1, 2] and returns the divisor.
 */
export function scaleStrategy(data: Float64Array, start: number, stride: number, out: Float64Array): number {
  let low = Number.POSITIVE_INFINITY;
  let high = Number.NEGATIVE_INFINITY;
  for (let i = 0, k = start; i < out.length; i++, k += stride) {
    // Halved, since the range of two finite doubles may not be finite.
    const half = data[k] / 2;
    out[i] = half;
    if (half < low) low = half;
    if (half > high) high = half;
  }
  const range = high - low || Math.abs(high) || 1;
  for (let i = 0; i < out.length; i++) out[i] = 1 + (out[i] - low) / range;
  return range;
}

/** The shift may be this many times the gaps between ordinary payoffs, which costs them as many digits. */
const LARGEST_SHIFT = 1e3;

/**
 * The same, but keeping the digits of ordinary payoffs beside one such as −1e15, which [1, 2] would round
 * away. The price is that a penalty stays negative, so a path may leave on a ray.
 */
export function scaleStrategyBesideOutliers(
  data: Float64Array,
  start: number,
  stride: number,
  out: Float64Array,
): number {
  const halves = out.map((_, i) => data[start + i * stride] / 2);
  const centre = halves.reduce((least, half) => (Math.abs(half) < Math.abs(least) ? half : least));
  const gaps = halves
    .map((half) => Math.abs(half - centre))
    .filter((gap) => gap > 0)
    .sort();
  const range = gaps.at(-1) ?? (Math.abs(centre) || 1);
  const shift = Math.min(2, (LARGEST_SHIFT * (gaps[gaps.length >> 2] ?? range)) / range);
  for (let i = 0; i < out.length; i++) out[i] = (halves[i] - centre) / range + shift;
  return range;
}

/** This many spreads from the usual payoffs, one payoff leaves the others too few digits for a path. */
const OUTLIER_SPREADS = 1e5;

/** The range of most payoffs: the middle half of the distinct ones in a sample. */
function usualRange({ data }: DenseMatrix): [low: number, high: number] {
  const sample = sampleOf(data).sort();
  const distinct = sample.filter((payoff, k) => payoff !== sample[k - 1]);
  const quarter = distinct.length >> 2;
  return [distinct[quarter], distinct[distinct.length - 1 - quarter]];
}

/** The payoffs with their outliers moved in to `spreads` from the rest, or the same payoffs if there are none. */
export function clampOutliers(payoffs: DenseMatrix, spreads: number): DenseMatrix {
  const { rows, columns, data } = payoffs;
  const [low, high] = usualRange(payoffs);
  const [far, near] = [OUTLIER_SPREADS * (high - low), spreads * (high - low)];
  let k = far > 0 ? 0 : data.length;
  while (k < data.length && data[k] >= low - far && data[k] <= high + far) k++;
  if (k === data.length) return payoffs;
  return { rows, columns, data: data.map((payoff) => Math.min(Math.max(payoff, low - near), high + near)) };
}
