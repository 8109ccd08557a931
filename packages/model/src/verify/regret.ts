// How much a player of a game gains by deviating. Each payoff is compared with that of the player's likeliest
// strategy against the same play of the others, so constants cancel, and what nobody plays is never read.
import { exactEntry, type Vector } from "../matrix.ts";
import { rationalToNumber, subtractRationals, toRational } from "../rational.ts";
import { sampleBy } from "../storage.ts";
import { dropNoise, passes, type Regret, wasOnlyNoise } from "./noise.ts";
import { RESIDUAL_TOLERANCE } from "./report.ts";

/** Two payoffs closer than this, relatively, may differ only in digits that a double has dropped. */
const CANCELLATION = 1e-4;
/** A gain is a difference of two payoffs, each rounded by half of ε. This leaves as much again to spare. */
const ROUNDING_GAIN = 2 * Number.EPSILON;

interface Deviation extends Regret {
  readonly payoff: number;
  /** The mean size of the payoffs that the player gets. */
  readonly level: number;
  /** The deviation that gains most for its scale, and what it gains. */
  readonly strategy: number;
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
 * Half of payoff k less payoff `base`. Halving keeps the difference of two huge payoffs finite. A payoff with
 * no literal is its double, or with `asDecimals` the shortest decimal that rounds to it.
 */
function halfDifference(payoffs: Vector, k: number, base: number, asDecimals: boolean): number {
  const { data, literals } = payoffs;
  const difference = data[k] / 2 - data[base] / 2;
  const needsDigits = asDecimals || (literals?.[k] ?? literals?.[base]);
  if (!needsDigits || k === base || Math.abs(difference) >= CANCELLATION * Math.abs(data[base] / 2))
    return difference;
  const [own, other] = [exactEntry(payoffs, k), exactEntry(payoffs, base)];
  return own === other ? 0 : rationalToNumber(subtractRationals(toRational(own), toRational(other))) / 2;
}

function mostPlayed(weights: ArrayLike<number>): number {
  let most = 0;
  for (let k = 1; k < weights.length; k++) if (weights[k] > weights[most]) most = k;
  return most;
}

/** Each strategy's mean of half its differences from the strategy at `base`, and the mean of their sizes. */
function meansOf({ payoffs, own, mix, against }: Side, base: number, asDecimals: boolean): number[][] {
  const { offsets, weights } = against;
  const { data } = payoffs;
  const areDoubles = !payoffs.literals && !asDecimals;
  const [values, spreads] = [new Array<number>(mix.length), new Array<number>(mix.length)];
  for (let i = 0; i < mix.length; i++) {
    let value = 0;
    let spread = 0;
    for (let k = 0; k < weights.length; k++) {
      const cell = i * own + offsets[k];
      const difference = areDoubles
        ? data[cell] / 2 - data[base + offsets[k]] / 2
        : halfDifference(payoffs, cell, base + offsets[k], asDecimals);
      value += weights[k] * difference;
      spread += weights[k] * Math.abs(difference);
    }
    values[i] = value;
    spreads[i] = spread;
  }
  return [values, spreads];
}

function measureRegret(side: Side, asDecimals: boolean): Deviation {
  const { payoffs, own, mix, against } = side;
  const base = mostPlayed(mix) * own;
  const [values, spreads] = meansOf(side, base, asDecimals);
  let value = 0;
  let spread = 0;
  for (let i = 0; i < mix.length; i++) {
    value += mix[i] * values[i];
    spread += mix[i] * spreads[i];
  }
  let size = 0;
  let strategy = 0;
  let most = 0;
  let least = Number.POSITIVE_INFINITY;
  for (let i = 0; i < mix.length; i++) {
    if (spreads[i] > 0) least = Math.min(least, 2 * spreads[i]);
    const gain = values[i] - value;
    if (gain <= 0) continue;
    most = Math.max(most, 2 * gain);
    const ratio = gain / Math.max(spreads[i], spread);
    if (ratio <= size) continue;
    size = Number.isNaN(ratio) ? Number.POSITIVE_INFINITY : ratio;
    strategy = i;
  }
  const centre = base + against.offsets[mostPlayed(against.weights)];
  let rest = value;
  let level = 0;
  for (let k = 0; k < against.weights.length; k++) {
    const cell = base + against.offsets[k];
    rest += against.weights[k] * halfDifference(payoffs, cell, centre, asDecimals);
    level += against.weights[k] * Math.abs(payoffs.data[cell]);
  }
  const gain = size > 0 ? 2 * (values[strategy] - value) : 0;
  return { payoff: payoffs.data[centre] + rest + rest, level, size, strategy, gain, most, least };
}

/**
 * The double nearest to 1000000007.3 is off by 5e-8, which matters among payoffs that differ by 1. So where
 * that rounding may be all of the gain, the player is judged on the decimals as well.
 */
function regretOf(side: Side): Deviation {
  const regret = measureRegret(side, false);
  if (regret.size <= RESIDUAL_TOLERANCE || regret.gain > ROUNDING_GAIN * regret.level) return regret;
  const written = measureRegret(side, true);
  return written.size < regret.size ? written : regret;
}

/** The least by which a strategy differs from the likeliest, against the play of the others or in a sample. */
function leastDifference({ payoffs, own, mix, against }: Side): number {
  const base = mostPlayed(mix) * own;
  let least = Number.MAX_VALUE;
  const compare = (cell: number): number => {
    const offset = cell - (Math.floor(cell / own) % mix.length) * own;
    least = Math.min(least, 2 * Math.abs(halfDifference(payoffs, cell, base + offset, false)) || least);
    return least;
  };
  sampleBy(payoffs.data.length, compare);
  for (let i = 0; i < mix.length; i++)
    for (let k = 0; k < against.offsets.length; k++) compare(i * own + against.offsets[k]);
  return least;
}

/** Each player's payoff and best deviation, with the mixes that they are of: those given, or those without noise. */
export function judgeMixes(
  given: number[][],
  sideOf: (mixes: number[][], player: number) => Side,
): { mixes: number[][]; regrets: Deviation[] } {
  const judge = (mixes: number[][]): Deviation[] => mixes.map((_, player) => regretOf(sideOf(mixes, player)));
  const regrets = judge(given);
  if (passes(regrets)) return { mixes: given, regrets };
  const mixes = given.map((mix) => mix.slice());
  const dropped = mixes.reduce((most, mix) => Math.max(most, dropNoise(mix)), 0);
  const cleaned = dropped > 0 ? judge(mixes) : regrets;
  if (wasOnlyNoise(dropped, regrets, cleaned)) return { mixes, regrets: cleaned };
  // Against a penalty a tiny probability can belong to the equilibrium, and then makes the others' stakes tiny.
  const floored = (regret: Deviation, player: number): Deviation =>
    regret.size <= RESIDUAL_TOLERANCE || dropped === 0
      ? regret
      : { ...regret, size: Math.min(regret.size, regret.most / leastDifference(sideOf(given, player))) };
  return { mixes: given, regrets: regrets.map(floored) };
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
  const supports = mixes.map((mix, player) => supportOf(mix, strides[player]));
  const count = supports.reduce((product, own) => product * own.weights.length, 1);
  const [offsets, weights] = [new Int32Array(count), new Float64Array(count)];
  weights[0] = 1;
  let length = 1;
  for (const own of supports) {
    const size = own.weights.length;
    // From the end, so that each profile so far is read before its place is written.
    for (let k = length - 1; k >= 0; k--) {
      const offset = offsets[k];
      const weight = weights[k];
      for (let j = 0; j < size; j++) {
        offsets[k * size + j] = offset + own.offsets[j];
        weights[k * size + j] = weight * own.weights[j];
      }
    }
    length *= size;
  }
  return { offsets, weights };
}
