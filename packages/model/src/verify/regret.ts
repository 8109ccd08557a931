// How much a player of a game gains by deviating.
import { exactEntry, type Vector } from "../matrix.ts";
import { rationalToNumber, subtractRationals, toRational } from "../rational.ts";
import { sampleBy } from "../storage.ts";
import { RESIDUAL_TOLERANCE } from "./report.ts";

/** Two payoffs closer than this, relatively, may differ only in digits that a double has dropped. */
const CANCELLATION = 1e-4;
/** A gain is a difference of two payoffs, each rounded by half of ε. This leaves as much again to spare. */
const ROUNDING_GAIN = 2 * Number.EPSILON;

/** A relative gain this small is rounding on any scale, so it is not worth sorting the payoffs for a fairer one. */
const NEGLIGIBLE_GAIN = 1e-13;

interface Regret {
  readonly payoff: number;
  /** The deviation that gains most for its scale: `size` is relative, and `gain` is in payoffs. */
  readonly strategy: number;
  readonly size: number;
  readonly gain: number;
}

/** The pure profiles that the other players use: each one's offset among the payoffs, and its probability. */
export interface Opposition {
  readonly offsets: ArrayLike<number>;
  readonly weights: ArrayLike<number>;
}

/** One player's side of a game: the payoff of own strategy i against profile k is at `i * own + offsets[k]`. */
export interface Side {
  readonly payoffs: Vector;
  readonly own: number;
  readonly mix: ArrayLike<number>;
  readonly against: Opposition;
}

/**
 * Half of payoff k less payoff `centre`. Halving keeps the difference of two huge payoffs finite. A payoff
 * with no literal is its double, or with `asDecimals` the shortest decimal that rounds to it.
 */
function halfDifferences(payoffs: Vector, centre: number, asDecimals: boolean): (k: number) => number {
  const { data, literals } = payoffs;
  const half = data[centre] / 2;
  if (!literals && !asDecimals) return (k) => data[k] / 2 - half;
  const exactCentre = toRational(exactEntry(payoffs, centre));
  return (k) => {
    const difference = data[k] / 2 - half;
    const needsDigits = asDecimals || (literals?.[k] ?? literals?.[centre]);
    if (Math.abs(difference) >= CANCELLATION * Math.abs(half) || !needsDigits) return difference;
    return rationalToNumber(subtractRationals(toRational(exactEntry(payoffs, k)), exactCentre)) / 2;
  };
}

/** The median gap between neighbouring distinct payoffs, which outliers do not move. */
export function usualGap(count: number, difference: (k: number) => number): number {
  const sample = sampleBy(count, difference).sort();
  let gaps = 0;
  for (let k = 1; k < sample.length; k++) {
    const gap = sample[k] - sample[k - 1];
    if (gap > 0) sample[gaps++] = gap;
  }
  return gaps > 0 ? sample.subarray(0, gaps).sort()[(gaps - 1) >> 1] : 0;
}

function mostPlayed(weights: ArrayLike<number>): number {
  let most = 0;
  for (let k = 1; k < weights.length; k++) if (weights[k] > weights[most]) most = k;
  return most;
}

/** Each strategy's mean of half the differences from one payoff, and the mean of their sizes. */
interface Means {
  readonly values: number[];
  readonly spreads: number[];
}

/** One strategy's means, where every payoff is its double. Most of the time of a verification goes here. */
function weighDoubles(
  data: Float64Array,
  start: number,
  half: number,
  against: Opposition,
  i: number,
  means: Means,
): void {
  const { offsets, weights } = against;
  let value = 0;
  let spread = 0;
  for (let k = 0; k < weights.length; k++) {
    const term = weights[k] * (data[start + offsets[k]] / 2 - half);
    value += term;
    spread += Math.abs(term);
  }
  means.values[i] = value;
  means.spreads[i] = spread;
}

function meansOf({ payoffs, own, mix, against }: Side, centre: number, asDecimals: boolean): Means {
  const { data, literals } = payoffs;
  const means = { values: new Array<number>(mix.length), spreads: new Array<number>(mix.length) };
  if (!literals && !asDecimals) {
    for (let i = 0; i < mix.length; i++) weighDoubles(data, i * own, data[centre] / 2, against, i, means);
    return means;
  }
  const { offsets, weights } = against;
  const difference = halfDifferences(payoffs, centre, asDecimals);
  for (let i = 0; i < mix.length; i++) {
    means.values[i] = means.spreads[i] = 0;
    for (let k = 0; k < weights.length; k++) {
      const term = weights[k] * difference(i * own + offsets[k]);
      means.values[i] += term;
      means.spreads[i] += Math.abs(term);
    }
  }
  return means;
}

/**
 * The player's payoff, and their best deviation. A gain is measured against the spread of the payoffs
 * actually in play, which is at most their range. Against the range itself, one payoff of −1e15 would make
 * every point look like an equilibrium.
 */
function measureRegret(side: Side, asDecimals: boolean): Regret {
  const { payoffs, own, mix, against } = side;
  const centre = mostPlayed(mix) * own + against.offsets[mostPlayed(against.weights)];
  const { values, spreads } = meansOf(side, centre, asDecimals);
  let value = 0;
  let spread = 0;
  for (let i = 0; i < mix.length; i++) {
    value += mix[i] * values[i];
    spread += mix[i] * spreads[i];
  }
  let floor: number | undefined;
  let size = 0;
  let strategy = 0;
  for (let i = 0; i < mix.length; i++) {
    const gain = values[i] - value;
    if (gain <= 0) continue;
    let ratio = gain / Math.max(spreads[i], spread);
    if (!(ratio <= NEGLIGIBLE_GAIN)) {
      floor ??= usualGap(payoffs.data.length, halfDifferences(payoffs, centre, asDecimals));
      ratio = gain / Math.max(spreads[i], spread, floor);
    }
    if (Number.isNaN(ratio)) ratio = Number.POSITIVE_INFINITY;
    if (ratio <= size) continue;
    size = ratio;
    strategy = i;
  }
  const gain = size > 0 ? 2 * (values[strategy] - value) : 0;
  return { payoff: payoffs.data[centre] + value + value, size, strategy, gain };
}

/**
 * The double nearest to 1000000007.3 is off by 5e-8, which matters among payoffs that differ by 1. So where
 * that rounding may be all of the gain, the player is judged on the decimals as well.
 */
export function regretOf(side: Side): Regret {
  const regret = measureRegret(side, false);
  const mayBeRounding = regret.gain <= ROUNDING_GAIN * Math.abs(regret.payoff);
  if (regret.size <= RESIDUAL_TOLERANCE || !mayBeRounding) return regret;
  const written = measureRegret(side, true);
  return written.size < regret.size ? written : regret;
}

/** What one mix plays. Its strategies lie `stride` apart among the payoffs. */
export function supportOf(mix: ArrayLike<number>, stride: number): Opposition {
  let count = 0;
  for (let a = 0; a < mix.length; a++) if (mix[a] > 0) count++;
  const offsets = new Array<number>(count);
  const weights = new Array<number>(count);
  for (let a = 0, k = 0; k < count; a++) {
    if (!(mix[a] > 0)) continue;
    offsets[k] = a * stride;
    weights[k++] = mix[a];
  }
  return { offsets, weights };
}

/** What independent mixes play. A mix's strategies lie its stride apart among the payoffs. */
export function oppositionOf(mixes: readonly ArrayLike<number>[], strides: readonly number[]): Opposition {
  let offsets = [0];
  let weights = [1];
  mixes.forEach((mix, player) => {
    const played: number[] = [];
    for (let a = 0; a < mix.length; a++) if (mix[a] > 0) played.push(a);
    const earlier = { offsets, weights };
    offsets = [];
    weights = [];
    for (let k = 0; k < earlier.offsets.length; k++) {
      for (let j = 0; j < played.length; j++) {
        offsets.push(earlier.offsets[k] + played[j] * strides[player]);
        weights.push(earlier.weights[k] * mix[played[j]]);
      }
    }
  });
  return { offsets, weights };
}
