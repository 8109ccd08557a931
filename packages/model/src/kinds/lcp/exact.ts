import { InputError } from "../../errors.ts";
import { exactEntry, givenForm, type Vector } from "../../matrix.ts";
import { type Rational, toRational } from "../../rational.ts";
import {
  divideAll,
  exceeds,
  type Findings,
  lowestTerms,
  multiplyExactly,
  overCommonDenominator,
  readList,
  weightedSum,
  ZERO,
} from "../../verify/fractions.ts";
import type { Claims } from "../../verify/report.ts";
import type { Lcp } from "./types.ts";

function boundAt(bounds: Vector, i: number): Rational | undefined {
  return Number.isFinite(bounds.data[i]) ? toRational(exactEntry(bounds, i)) : undefined;
}

/** The bounds of variable i as they were written. One that is absent is undefined. */
export function exactBounds({ lower, upper }: Lcp, i: number): [Rational | undefined, Rational | undefined] {
  return [lower ? boundAt(lower, i) : ZERO, upper && boundAt(upper, i)];
}

function faultOfRow(lcp: Lcp, i: number, z: Rational, w: bigint): string | undefined {
  const [lower, upper] = exactBounds(lcp, i);
  const place = `exact.z, entry ${i + 1}`;
  if (lower && exceeds(lower, z))
    throw new InputError(place, lcp.lower ? "is below its lower bound" : "is negative");
  if (upper && exceeds(z, upper)) throw new InputError(place, "is above its upper bound");
  if (w < 0n && (!upper || exceeds(upper, z))) return `w${i + 1} is negative`;
  if (w <= 0n || (lower && !exceeds(z, lower))) return undefined;
  return lcp.lower
    ? `w${i + 1} is positive, but z${i + 1} is not at a lower bound`
    : `z${i + 1} and w${i + 1} are both positive`;
}

export function examineLcp(lcp: Lcp, exact: Claims): Findings {
  const given = readList(exact, "z", lcp.M.rows);
  const z = overCommonDenominator(given);
  const w = multiplyExactly(givenForm(lcp.M), z.numerators).map((value, i) =>
    weightedSum([value, toRational(exactEntry(lcp.q, i))], [1n, z.denominator]),
  );
  const fault = w.map(({ numerator }, i) => faultOfRow(lcp, i, given[i], numerator)).find(Boolean);
  return { fields: { z: lowestTerms(z), w: divideAll(w, z.denominator) }, fault };
}
