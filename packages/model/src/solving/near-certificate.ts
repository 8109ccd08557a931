// Turns multipliers that satisfy Farkas's lemma up to rounding into ones that satisfy it exactly.

import { boundsOf } from "../kinds/lcp/bounds.ts";
import { provesInfeasible } from "../kinds/lcp/certificate.ts";
import type { Lcp } from "../kinds/lcp/types.ts";
import { type Entry, exactEntry, forEachInRow, givenForm } from "../matrix.ts";
import { gcd, type Rational, toRational } from "../rational.ts";
import type { Step } from "../solver.ts";
import { toIntegers } from "../verify/fractions.ts";
import { largest } from "../verify/report.ts";
import { type Equation, nullVector } from "./null-vector.ts";

/** Multipliers that miss Farkas's inequalities by more than this share of their terms are no proof in disguise. */
const NEAR_PROOF = 1e-7;
/** How closely a fraction must match a component. The first recovers denominators up to about 300,000. */
const MATCHES = [1e-11, 1e-6];
/** Past this common denominator, the fractions are an accident, and checking them would be slow. */
const LARGEST_DENOMINATOR = 10n ** 60n;
/** The work of checking a certificate exactly, for each entry of M that it weighs. */
const CHECK_WORK = 300;

/** The first convergent of the continued fraction that matches `value`, which is in [−1, 1]. */
function nearbyFraction(value: number, match: number): Entry {
  const [size, sign] = [Math.abs(value), value < 0 ? -1 : 1];
  let [numerator, denominator, lastNumerator, lastDenominator] = [1, 0, 0, 1];
  for (let rest = size; ; rest = 1 / (rest % 1)) {
    const whole = Math.floor(rest);
    [numerator, lastNumerator] = [whole * numerator + lastNumerator, numerator];
    [denominator, lastDenominator] = [whole * denominator + lastDenominator, denominator];
    if (!Number.isSafeInteger(denominator)) return value;
    if (Math.abs(numerator / denominator - size) <= match * size)
      return denominator === 1 ? sign * numerator : `${sign * numerator}/${denominator}`;
  }
}

function haveShortDenominator(fractions: readonly Entry[]): boolean {
  let common = 1n;
  return fractions.every((fraction) => {
    const { denominator } = toRational(fraction);
    common *= denominator / gcd(common, denominator);
    return common <= LARGEST_DENOMINATOR;
  });
}

/**
 * Farkas's test in floating point, which spares most multipliers the exact one. Undefined if y fails it, and
 * otherwise the unbounded columns j in which (Mᵀy)ⱼ is about zero.
 */
function columnsAtZero(lcp: Lcp, y: Float64Array): number[] | undefined {
  const [M, { lower, upper }] = [givenForm(lcp.M), boundsOf(lcp)];
  const [slopes, terms] = [new Float64Array(M.rows), new Float64Array(M.rows)];
  let most = 0;
  y.forEach((weight, i) => {
    if (weight === 0) return;
    most += weight * lcp.q.data[i];
    forEachInRow(M, i, (j, entry) => {
      slopes[j] += weight * entry;
      terms[j] += Math.abs(weight * entry);
    });
  });
  const columns: number[] = [];
  slopes.forEach((slope, j) => {
    if (Math.abs(slope) > NEAR_PROOF * terms[j]) most += slope * (slope > 0 ? upper[j] : lower[j]);
    else if (terms[j] > 0 && !Number.isFinite(upper[j] - lower[j])) columns.push(j);
  });
  return most < 0 ? columns : undefined;
}

/** (Mᵀy)ⱼ = 0 in these columns, as equations in the non-zero entries of y. */
function* equationsOf(lcp: Lcp, y: Float64Array, columns: number[]): Generator<Step, Equation[], void> {
  const M = givenForm(lcp.M);
  const entries = new Map(columns.map((j) => [j, new Map<number, Rational>()]));
  for (let i = 0; i < y.length; i++) {
    if (y[i] === 0) continue;
    forEachInRow(M, i, (j, _, index) => entries.get(j)?.set(i, toRational(exactEntry(M, index))));
    yield { work: (CHECK_WORK * M.data.length) / M.rows };
  }
  return Array.from(entries.values(), (column) => {
    const integers = toIntegers([...column.values()]);
    return new Map(Array.from(column.keys(), (i, k) => [i, integers[k]]));
  });
}

/** A y that passes `provesInfeasible`, if there is one near these multipliers and it is quick to find. */
export function* certificateNear(
  lcp: Lcp,
  multipliers: ArrayLike<number>,
): Generator<Step, Entry[] | undefined, void> {
  const given = Float64Array.from(multipliers);
  const unit = largest(given);
  const y = given.map((value) => value / unit);
  const columns = columnsAtZero(lcp, y);
  if (!columns) return undefined;
  for (const match of MATCHES) {
    const rounded = Array.from(y, (value) => nearbyFraction(value, match));
    if (haveShortDenominator(rounded) && provesInfeasible(lcp, rounded)) return rounded;
  }
  const guess = toIntegers(Array.from(y, (value) => toRational(value)));
  const weights = yield* nullVector(yield* equationsOf(lcp, y, columns), guess);
  if (!weights) return undefined;
  const divisor = weights.reduce(gcd, 0n) || 1n;
  const certificate = weights.map((weight) => (weight === 0n ? 0 : String(weight / divisor)));
  return provesInfeasible(lcp, certificate) ? certificate : undefined;
}
