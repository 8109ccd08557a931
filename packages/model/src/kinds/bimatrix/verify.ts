import { quote } from "../../errors.ts";
import { type DenseMatrix, exactEntry, sum } from "../../matrix.ts";
import { mention } from "../../parse/names.ts";
import { rationalToNumber, subtractRationals, toRational } from "../../rational.ts";
import { sampleBy } from "../../storage.ts";
import { isClose, termSizes } from "../../verify/claims.ts";
import {
  type Claims,
  clampNegatives,
  malformed,
  RESIDUAL_TOLERANCE,
  readField,
  share,
  type Verification,
  WorstViolation,
} from "../../verify/report.ts";
import type { Game, GameSolution } from "./types.ts";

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

/** One player's side of a game: the payoff of own strategy i against j is at `i * own + j * other`. */
interface Side {
  readonly payoffs: DenseMatrix;
  readonly own: number;
  readonly other: number;
  readonly mix: Float64Array;
  readonly against: Float64Array;
}

/**
 * Half of payoff k less payoff `centre`. Halving keeps the difference of two huge payoffs finite. A payoff
 * with no literal is its double, or with `asDecimals` the shortest decimal that rounds to it.
 */
function halfDifferences(payoffs: DenseMatrix, centre: number, asDecimals: boolean): (k: number) => number {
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

function supportOf(mix: Float64Array): number[] {
  const support: number[] = [];
  for (let k = 0; k < mix.length; k++) if (mix[k] > 0) support.push(k);
  return support;
}

function mostPlayed(mix: Float64Array): number {
  return supportOf(mix).reduce((best, k) => (mix[k] > mix[best] ? k : best));
}

/**
 * The player's payoff, and their best deviation. A gain is measured against the spread of the payoffs
 * actually in play, which is at most their range. Against the range itself, one payoff of −1e15 would make
 * every point look like an equilibrium.
 */
function measureRegret({ payoffs, own, other, mix, against }: Side, asDecimals: boolean): Regret {
  const centre = mostPlayed(mix) * own + mostPlayed(against) * other;
  const difference = halfDifferences(payoffs, centre, asDecimals);
  const played = supportOf(against);
  const values = new Float64Array(mix.length);
  const spreads = new Float64Array(mix.length);
  let value = 0;
  let spread = 0;
  for (let i = 0; i < mix.length; i++) {
    for (let k = 0; k < played.length; k++) {
      const term = against[played[k]] * difference(i * own + played[k] * other);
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
function regretOf(side: Side): Regret {
  const regret = measureRegret(side, false);
  const mayBeRounding = regret.gain <= ROUNDING_GAIN * Math.abs(regret.payoff);
  if (regret.size <= RESIDUAL_TOLERANCE || !mayBeRounding) return regret;
  const written = measureRegret(side, true);
  return written.size < regret.size ? written : regret;
}

export function verifyGame(game: Game, point: object): Verification<GameSolution> {
  const { rows, columns } = game.rowPayoffs;
  const row = readField(point, "row", rows);
  if (typeof row === "string") return malformed(row);
  const column = readField(point, "column", columns);
  if (typeof column === "string") return malformed(column);

  const worst = new WorstViolation();
  const players = [
    { noun: "row", names: game.rowStrategies, mix: row },
    { noun: "column", names: game.columnStrategies, mix: column },
  ];
  for (const { noun, names, mix } of players) {
    clampNegatives(mix, worst, (k) => `the probability of ${mention(noun, k, names)}`);
    const total = sum(mix);
    if (!(total > 0 && Number.isFinite(total))) return malformed(`the ${noun} probabilities must sum to 1`);
    worst.note(Math.abs(total - 1), () => `the ${noun} probabilities sum to ${total}`);
    for (let k = 0; k < mix.length; k++) mix[k] /= total;
  }
  const sides: Side[] = [
    { payoffs: game.rowPayoffs, own: columns, other: 1, mix: row, against: column },
    { payoffs: game.columnPayoffs, own: 1, other: columns, mix: column, against: row },
  ];
  const [rowPayoff, columnPayoff] = players.map(({ noun, names }, player) => {
    const { payoff, size, strategy, gain } = regretOf(sides[player]);
    worst.note(size, () => `the ${noun} player gains ${gain} by playing ${mention(noun, strategy, names)}`);
    return payoff;
  });
  return worst.conclude({ row: Array.from(row), column: Array.from(column), rowPayoff, columnPayoff });
}

export function falseGameClaim(game: Game, truth: GameSolution, claims: Claims): string | undefined {
  for (const field of ["rowPayoff", "columnPayoff"] as const) {
    if (claims[field] === undefined || claims[field] === truth[field]) continue;
    const scale = sum(termSizes(game[`${field}s`], truth.column).map((size, i) => size * truth.row[i]));
    if (!isClose(claims[field], truth[field], scale))
      return `${field} is ${truth[field]}, not ${quote(claims[field])}`;
  }
  return undefined;
}
