// A path ends with probabilities such as 1e-17 where an equilibrium has 0. Beside a pure strategy they are all
// that is in play, so no relative measure passes them. The profile without them is judged in its place.
import { RESIDUAL_TOLERANCE } from "./report.ts";

/** A probability this small is the rounding of a sum to 1, whatever it is multiplied by. */
const ROUNDED_ZERO = 1e-15;

export interface Regret {
  /** The largest gain beside the payoffs that it turns on. */
  readonly size: number;
  /** The largest gain, in payoffs. */
  readonly most: number;
  /** The least that is at stake in any choice that is not a tie. */
  readonly least: number;
}

export function passes(regrets: readonly Regret[]): boolean {
  return regrets.every(({ size }) => size <= RESIDUAL_TOLERANCE);
}

/** Zeroes the probabilities within the tolerance of 0, and returns the largest of them. */
export function dropNoise(mix: Float64Array | number[], from = 0, to: number = mix.length): number {
  let [dropped, total] = [0, 0];
  for (let k = from; k < to; k++) {
    if (mix[k] > RESIDUAL_TOLERANCE) total += mix[k];
    else [dropped, mix[k]] = [Math.max(dropped, mix[k]), 0];
  }
  if (dropped > 0) for (let k = from; k < to; k++) mix[k] /= total;
  return dropped;
}

/** Whether the profile passes without its noise, and the noise cost nobody anything, as it would on a penalty. */
export function wasOnlyNoise(dropped: number, given: readonly Regret[], cleaned: readonly Regret[]): boolean {
  const isHarmless = ({ size, most }: Regret, player: number): boolean =>
    Math.min(size, most / cleaned[player].least) <= RESIDUAL_TOLERANCE;
  return passes(cleaned) && (dropped <= ROUNDED_ZERO || given.every(isHarmless));
}
