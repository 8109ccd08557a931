// How much a player of a game gains by deviating.
import { exactEntry, type Vector } from "../matrix.ts";
import { rationalToNumber, subtractRationals, toRational } from "../rational.ts";
import { sampleBy } from "../storage.ts";
import { RESIDUAL_TOLERANCE, share } from "./report.ts";

/** Two payoffs closer than this, relatively, may differ only in digits that a double has dropped. */
const CANCELLATION = 1e-4;
/** A gain is a difference of two payoffs, each rounded by half of ε. This leaves as much again to spare. */
const ROUNDING_GAIN = 2 * Number.EPSILON;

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
  readonly mix: Float64Array;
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
function usualGap(count: number, difference: (k: number) => number): number {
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

/**
 * The player's payoff, and their best deviation. A gain is measured against the spread of the payoffs
 * actually in play, which is at most their range. Against the range itself, one payoff of −1e15 would make
 * every point look like an equilibrium.
 */
function measureRegret({ payoffs, own, mix, against }: Side, asDecimals: boolean): Regret {
  const { offsets, weights } = against;
  const centre = mostPlayed(mix) * own + offsets[mostPlayed(weights)];
  const difference = halfDifferences(payoffs, centre, asDecimals);
  const values = new Float64Array(mix.length);
  const spreads = new Float64Array(mix.length);
  let value = 0;
  let spread = 0;
  for (let i = 0; i < mix.length; i++) {
    for (let k = 0; k < weights.length; k++) {
      const term = weights[k] * difference(i * own + offsets[k]);
      values[i] += term;
      spreads[i] += Math.abs(term);
    }
    value += mix[i] * values[i];
    spread += mix[i] * spreads[i];
  }
  const regret = { payoff: payoffs.data[centre] + value + value, size: 0, strategy: 0, gain: 0 };
  let floor: number | undefined;
  for (let i = 0; i < mix.length; i++) {
    const gain = values[i] - value;
    if (gain <= 0) continue;
    floor ??= usualGap(payoffs.data.length, difference);
    const ratio = share(gain, Math.max(spreads[i], spread, floor));
    const size = Number.isNaN(ratio) ? Number.POSITIVE_INFINITY : ratio;
    if (size > regret.size) Object.assign(regret, { size, strategy: i, gain: 2 * gain });
  }
  return regret;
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
