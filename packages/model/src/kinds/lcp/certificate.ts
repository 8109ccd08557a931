import type { Proof } from "../../kind.ts";
import { type Entry, exactEntry, forEachInRow, givenForm } from "../../matrix.ts";
import { type Rational, rationalToNumber, toRational } from "../../rational.ts";
import { multiplyExactly, toIntegers, weightedSum } from "../../verify/fractions.ts";
import { RESIDUAL_TOLERANCE } from "../../verify/report.ts";
import { boundsOf } from "./bounds.ts";
import { exactBounds } from "./exact.ts";
import type { Lcp } from "./types.ts";
import { largestMisses } from "./verify.ts";

/** Covers the rounding of sums that are compared with the tolerance in doubles. */
const SAFETY = 1.01;

/** Exact multipliers y, the slopes Mᵀy, and the largest y·w that any z within the bounds gives. */
interface Farkas {
  readonly y: readonly bigint[];
  readonly slopes: readonly Rational[];
  readonly largest: Rational;
}

function readFarkas(lcp: Lcp, certificate: ArrayLike<Entry>): Farkas | undefined {
  if (certificate?.length !== lcp.M.rows) return undefined;
  let y: bigint[];
  try {
    y = toIntegers(Array.from(certificate, (entry) => toRational(entry)));
  } catch {
    return undefined;
  }
  const slopes = multiplyExactly(givenForm(lcp.M), y, true);
  const [terms, weights]: [Rational[], bigint[]] = [[], []];
  for (const [i, { numerator: slope, denominator }] of slopes.entries()) {
    const [lower, upper] = exactBounds(lcp, i);
    const corner = slope > 0n ? upper : lower;
    if ((y[i] > 0n && upper) || (y[i] < 0n && lower) || (slope !== 0n && !corner)) return undefined;
    if (y[i] !== 0n) {
      terms.push(toRational(exactEntry(lcp.q, i)));
      weights.push(y[i]);
    }
    if (slope !== 0n && corner?.numerator) {
      terms.push({ numerator: corner.numerator, denominator: corner.denominator * denominator });
      weights.push(slope);
    }
  }
  const largest = weightedSum(terms, weights);
  return largest.numerator < 0n ? { y, slopes, largest } : undefined;
}

/**
 * Farkas's lemma, with no tolerance. A solution has y·w ≥ 0 if y is positive only where z has no upper
 * bound, and negative only where it has no lower one. So there is none if y·w < 0 for every z within the
 * bounds. With no bounds given, that is y ≥ 0, Mᵀy ≤ 0 and q·y < 0.
 */
export function provesInfeasible(lcp: Lcp, certificate: ArrayLike<Entry>): boolean {
  return readFarkas(lcp, certificate) !== undefined;
}

/** Whether y·w stays negative even if every row misses by as much as verification allows. */
function survivesTolerance(lcp: Lcp, farkas: Farkas): boolean {
  const unit = farkas.y.reduce((most, y) => (y * y > most * most ? y : most), 1n);
  const scaled = ({ numerator, denominator }: Rational): number =>
    rationalToNumber({ numerator, denominator: denominator * (unit < 0n ? -unit : unit) });
  const weights = farkas.y.map((numerator) => Math.abs(scaled({ numerator, denominator: 1n })));
  const weigh = (values: Float64Array): number =>
    weights.reduce((total, weight, i) => total + (weight && weight * Math.abs(values[i])), 0);
  const margin = -scaled(farkas.largest) / SAFETY;
  if (weigh(largestMisses(lcp)) < margin) return true;

  // A row also misses by at most the tolerance times its terms, and a strict slope outgrows those.
  const [M, { lower, upper }] = [givenForm(lcp.M), boundsOf(lcp)];
  const growth = new Float64Array(M.rows);
  weights.forEach((weight, i) => {
    if (weight > 0)
      forEachInRow(M, i, (j, entry) => (growth[j] += RESIDUAL_TOLERANCE * weight * Math.abs(entry)));
  });
  let miss = RESIDUAL_TOLERANCE * weigh(lcp.q.data);
  growth.forEach((rate, j) => {
    const slope = scaled(farkas.slopes[j]);
    const corner = Math.abs(slope > 0 ? upper[j] : lower[j]);
    const reach = Math.abs(slope) >= SAFETY * rate ? corner : Math.max(-lower[j], upper[j]);
    if (rate > 0) miss += rate * reach;
  });
  return miss < margin;
}

export function checkCertificate(lcp: Lcp, certificate: ArrayLike<Entry>): Proof {
  const farkas = readFarkas(lcp, certificate);
  if (!farkas) return "invalid";
  return survivesTolerance(lcp, farkas) ? "beyond-tolerance" : "as-written";
}
