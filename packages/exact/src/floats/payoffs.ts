import { overCommonDenominator, rationalToNumber } from "@equipath/model";
import { ascending, range } from "../lists.ts";
import type { PivotMeter, Steps } from "../meter.ts";
import type { System } from "../pivoting/system.ts";
import { ENUMERATION } from "../tuning.ts";

/** Added to each size in the error bound, to cover underflow. */
const TINY = 1e-100;
/** Payoffs that are integers up to this size, in some unit, are kept as those integers. */
const SMALL_INTEGER = 1024n;

/** B, correctly rounded: `data[i * replies + j]` is what reply j earns against strategy i. */
export interface Payoffs {
  readonly strategies: number;
  readonly replies: number;
  readonly data: Float64Array;
  /** The entries are integers, and none was rounded. */
  readonly whole: boolean;
  /** The change in a payoff that counts as much as a change of 1 in a probability, when pivots are chosen. */
  readonly unit: number;
}

/**
 * Weights λ on the first `count` of `replies`, at least 0 except on replies that a face requires to be best,
 * of which `best` is one. With gᵢ = Σⱼ λⱼ (Bᵢⱼ − Bᵢ,best), every point of the face has
 *
 *     Σᵢ gᵢ xᵢ + Σⱼ λⱼ sⱼ = 0.
 *
 * The checks below rest on that alone: where λ came from does not matter.
 */
export interface Proof {
  best: number;
  count: number;
  readonly replies: Int32Array;
  readonly weights: Float64Array;
}

/** Each strategy's payoffs less their median, in a typical unit. No face changes, and outliers drown nothing. */
export function* toPayoffs(system: System, meter: PivotMeter): Steps<Payoffs> {
  const [strategies, replies] = [system.columns, system.rhs.numerators.length];
  const centred: bigint[][] = [];
  for (let i = 0; i < strategies; i++) {
    const { numerators } = system.column(i);
    const median = numerators.toSorted(ascending)[replies >> 1];
    centred.push(numerators.map((entry) => entry - median));
    if (meter.add(500 * replies)) yield meter.step();
  }
  // Halved, since the difference of two finite doubles may not be finite.
  const units = range(strategies).map((i) => ({
    numerator: 1n,
    denominator: 2n * system.column(i).denominator,
  }));
  const factors = overCommonDenominator(units).numerators;
  const isSmall = (entry: bigint): boolean => entry <= SMALL_INTEGER && entry >= -SMALL_INTEGER;
  const whole = centred.every((entries, i) => entries.every((entry) => isSmall(entry * factors[i])));
  const data = new Float64Array(strategies * replies);
  for (let i = 0; i < strategies; i++) {
    centred[i].forEach((numerator, j) => {
      data[i * replies + j] = whole
        ? Number(numerator * factors[i])
        : rationalToNumber({ ...units[i], numerator });
    });
    if (meter.add(1000 * replies)) yield meter.step();
  }
  const sizes = data.map(Math.abs).filter((size) => size > 0);
  const typical = sizes.sort()[sizes.length >> 1] ?? 1;
  // A power of two scales without rounding. Its cap keeps what underflow has lost below TINY.
  const scale = whole ? 1 : 2 ** -Math.min(Math.max(Math.round(Math.log2(typical)), -600), 1000);
  const unit = ENUMERATION.unit * (typical * scale);
  return { strategies, replies, data: data.map((entry) => entry * scale), whole, unit };
}

/**
 * A lower bound on gᵢ, which is NaN or −∞ after an overflow. With `integers`, the payoffs and the weights are
 * whole, so the bound is gᵢ itself while the sums stay below 2⁵³.
 */
export function leastGain({ replies, data }: Payoffs, proof: Proof, i: number, integers: boolean): number {
  const { weights, count } = proof;
  const reference = data[i * replies + proof.best];
  const floor = Math.abs(reference) + TINY;
  let sum = 0;
  let size = TINY;
  for (let k = 0; k < count; k++) {
    const payoff = data[i * replies + proof.replies[k]];
    sum += weights[k] * (payoff - reference);
    size += Math.abs(weights[k]) * (Math.abs(payoff) + floor);
  }
  if (integers && size < Number.MAX_SAFE_INTEGER) return sum;
  // Each term is rounded in its two payoffs, their difference, the product, and up to `count` sums.
  return sum - (count + 4) * Number.EPSILON * size;
}
