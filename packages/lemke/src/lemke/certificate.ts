import {
  type Entry,
  exactEntry,
  forEachInRow,
  gcd,
  givenForm,
  type Lcp,
  provesInfeasible,
  type Step,
  toIntegers,
  toRational,
} from "@equipath/model";
import { nullVector } from "./null-vector.ts";

/** A ray that misses Farkas's inequalities by more than this share of their terms is no proof in disguise. */
const NEAR_PROOF = 1e-7;
/** How closely a fraction must match a component. It recovers denominators up to about 300,000. */
const MATCH = 1e-11;
/** Big-integer products allowed for working the ray out exactly: enough for a support of about 100. */
const LARGEST_EXACT_SOLVE = 1e6;

type Certifying = Generator<Step, Entry[] | undefined, void>;

/** The first convergent of the continued fraction that matches `value`, which is in [0, 1]. */
function nearbyFraction(value: number): Entry {
  let [numerator, denominator, lastNumerator, lastDenominator] = [1, 0, 0, 1];
  for (let rest = value; ; rest = 1 / (rest % 1)) {
    const whole = Math.floor(rest);
    [numerator, lastNumerator] = [whole * numerator + lastNumerator, numerator];
    [denominator, lastDenominator] = [whole * denominator + lastDenominator, denominator];
    if (!Number.isSafeInteger(denominator)) return value;
    if (Math.abs(numerator / denominator - value) <= MATCH * value) {
      return denominator === 1 ? numerator : `${numerator}/${denominator}`;
    }
  }
}

/**
 * Farkas's test in floating point, which spares most rays the exact one. Undefined if y fails it, and
 * otherwise the columns j in which (Mᵀy)ⱼ is about zero.
 */
function columnsAtZero({ M, q }: Lcp, y: readonly number[]): number[] | undefined {
  const n = M.rows;
  const [sums, terms] = [new Float64Array(n), new Float64Array(n)];
  let slope = 0;
  y.forEach((weight, i) => {
    slope += weight * q.data[i];
    if (weight === 0) return;
    forEachInRow(givenForm(M), i, (j, entry) => {
      sums[j] += weight * entry;
      terms[j] += weight * Math.abs(entry);
    });
  });
  if (!(slope < 0 && sums.every((sum, j) => sum <= NEAR_PROOF * terms[j]))) return undefined;
  return Array.from(sums.keys()).filter((j) => sums[j] > -NEAR_PROOF * terms[j]);
}

/** The vector near y that makes (Mᵀy)ⱼ exactly zero in the given columns. */
function* exactRay({ M }: Lcp, y: readonly number[], columns: readonly number[]): Certifying {
  const support = Array.from(y.keys()).filter((i) => y[i] > 0);
  if (support.length ** 2 * columns.length > LARGEST_EXACT_SOLVE) return undefined;
  const integers = (entry: (i: number) => Entry): bigint[] =>
    toIntegers(support.map((i) => toRational(entry(i))));
  const given = givenForm(M);
  const rows = new Map(support.map((i) => [i, new Map<number, Entry>()]));
  for (const [i, row] of rows) forEachInRow(given, i, (j, _, index) => row.set(j, exactEntry(given, index)));
  const equations = columns.map((j) => integers((i) => rows.get(i)?.get(j) ?? 0));
  const weights = yield* nullVector(
    equations,
    integers((i) => y[i]),
  );
  const divisor = weights.reduce(gcd, 0n) || 1n;
  const certificate: Entry[] = y.map(() => 0);
  support.forEach((i, k) => {
    certificate[i] = String(weights[k] / divisor);
  });
  return certificate;
}

/** A proof that the LCP is infeasible, if the ray's direction is one. For a copositive-plus M it always is. */
export function* certificateFromRay(lcp: Lcp, direction: readonly number[]): Certifying {
  const columns = columnsAtZero(lcp, direction);
  if (!columns) return undefined;
  const largest = direction.reduce((most, value) => Math.max(most, value));
  const y = direction.map((value) => value / largest);
  const rounded = y.map(nearbyFraction);
  if (provesInfeasible(lcp, rounded)) return rounded;
  const exact = yield* exactRay(lcp, y, columns);
  return exact && provesInfeasible(lcp, exact) ? exact : undefined;
}
