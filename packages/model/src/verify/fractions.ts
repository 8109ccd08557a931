import { InputError, quote } from "../errors.ts";
import type { Nested } from "../layout.ts";
import { exactEntry, forEachInRow, type Matrix } from "../matrix.ts";
import { isList } from "../parse/arrays.ts";
import { gcd, type Rational, toRational } from "../rational.ts";
import type { Claims } from "./report.ts";

// Fractions here are not kept in lowest terms: one gcd of long numbers costs more than a whole check.

/** Fractions over one positive denominator. */
export interface Fractions {
  readonly numerators: readonly bigint[];
  readonly denominator: bigint;
}

/** What a point amounts to: its numeric fields, the fields that are not numbers, and its first fault. */
export interface Findings {
  readonly fields: Record<string, Nested<Rational>>;
  readonly labels?: object;
  readonly fault: string | undefined;
}

const PLAIN_FRACTION = /^(-?\d+)(?:\/([1-9]\d*))?$/;
export const ZERO: Rational = { numerator: 0n, denominator: 1n };
/** Lehmer's method reads this many leading bits, and can trust their quotients to near half way. */
const LEADING_BITS = 768;
const TRUSTED = 1n << BigInt(LEADING_BITS / 2 + 8);
const LONG = 1n << BigInt(2 * LEADING_BITS);

const magnitude = (value: bigint): bigint => (value < 0n ? -value : value);

/** Lehmer's gcd, which applies hundreds of Euclid's quotients to the long numbers at once. */
function longGcd(first: bigint, second: bigint): bigint {
  let [a, b] = [magnitude(first), magnitude(second)];
  while (b >= LONG) {
    [a, b] = [b, a % b];
    const cut = BigInt(4 * a.toString(16).length - LEADING_BITS);
    let [x, y, p, q, r, s] = [a >> cut, b >> cut, 1n, 0n, 0n, 1n];
    while (y >= TRUSTED) {
      const k = x / y;
      [x, y, p, q, r, s] = [y, x - k * y, r, s, p - k * r, q - k * s];
    }
    [a, b] = [magnitude(p * a + q * b), magnitude(r * a + s * b)];
  }
  return gcd(a, b);
}

export function overCommonDenominator(values: readonly Rational[]): Fractions {
  let common = 1n;
  for (const { denominator } of values) {
    if (denominator !== 1n && common % denominator !== 0n)
      common *= denominator / longGcd(common, denominator);
  }
  const numerators = values.map(({ numerator, denominator }) =>
    denominator === common ? numerator : numerator && numerator * (common / denominator),
  );
  return { numerators, denominator: common };
}

/** The values times their common denominator. */
export function toIntegers(values: readonly Rational[]): bigint[] {
  return overCommonDenominator(values).numerators as bigint[];
}

/**
 * Each value divided by `denominator`, in lowest terms if the value is. Whatever a numerator shares with the
 * denominator, their product shares too, so the whole list needs only one long gcd.
 */
export function divideAll(values: readonly Rational[], denominator: bigint): Rational[] {
  const product = values.reduce(
    (all, { numerator }) => (numerator ? (all * numerator) % denominator : all),
    1n,
  );
  const shared = longGcd(product, denominator);
  return values.map((value) => {
    if (value.numerator === 0n) return ZERO;
    const own = longGcd(value.numerator, value.denominator);
    const divisor = longGcd(value.numerator / own, shared);
    return {
      numerator: value.numerator / own / divisor,
      denominator: (value.denominator / own) * (denominator / divisor),
    };
  });
}

export function lowestTerms({ numerators, denominator }: Fractions): Rational[] {
  return divideAll(
    numerators.map((numerator) => (numerator ? { numerator, denominator: 1n } : ZERO)),
    denominator,
  );
}

export function readFraction(value: unknown, place: string): Rational {
  if (typeof value !== "string" && typeof value !== "number") {
    throw new InputError(place, `${quote(value)} is not a fraction`);
  }
  const match = PLAIN_FRACTION.exec(String(value));
  return match
    ? { numerator: BigInt(match[1]), denominator: BigInt(match[2] ?? 1) }
    : toRational(value, place);
}

export function readList(exact: Claims, field: string, length: number): Rational[] {
  const list = exact[field];
  if (!isList(list) || list.length !== length) {
    throw new InputError(`exact.${field}`, `must list ${length} fractions`);
  }
  const fractions = new Array<Rational>(length).fill(ZERO);
  for (let k = 0; k < length; k++) {
    if (list[k] !== "0") fractions[k] = readFraction(list[k], `exact.${field}, entry ${k + 1}`);
  }
  return fractions;
}

export function readPoint(exact: Claims, field: string, length: number): Fractions {
  const point = overCommonDenominator(readList(exact, field, length));
  const k = point.numerators.findIndex((numerator) => numerator < 0n);
  if (k >= 0) throw new InputError(`exact.${field}, entry ${k + 1}`, "is negative");
  return point;
}

export const total = (values: readonly bigint[]): bigint => values.reduce((sum, value) => sum + value, 0n);
export const exceeds = (a: Rational, b: Rational): boolean =>
  a.denominator === b.denominator
    ? a.numerator > b.numerator
    : a.numerator * b.denominator > b.numerator * a.denominator;

export function weightedSum(values: readonly Rational[], weights: readonly bigint[]): Rational {
  const { numerators, denominator } = overCommonDenominator(values);
  return { numerator: total(numerators.map((numerator, k) => numerator * weights[k])), denominator };
}

/** sum + weight · term, over the least common denominator. */
export function addMultiple(sum: Rational, term: Rational, weight: bigint): Rational {
  const numerator = term.numerator * weight;
  const { denominator } = term;
  if (sum === ZERO) return { numerator, denominator };
  if (sum.denominator === denominator) return { numerator: sum.numerator + numerator, denominator };
  const shared = longGcd(sum.denominator, denominator);
  return {
    numerator: sum.numerator * (denominator / shared) + numerator * (sum.denominator / shared),
    denominator: sum.denominator * (denominator / shared),
  };
}

/** M·x, or Mᵀ·x. Only the entries that meet a non-zero of x are read exactly. */
export function multiplyExactly(matrix: Matrix, x: readonly bigint[], transposed = false): Rational[] {
  const length = transposed ? matrix.columns : matrix.rows;
  const sums = new Array<Rational>(length).fill(ZERO);
  for (let i = 0; i < matrix.rows; i++) {
    if (transposed && x[i] === 0n) continue;
    forEachInRow(matrix, i, (j, _, index) => {
      const weight = x[transposed ? i : j];
      if (weight === 0n) return;
      const k = transposed ? j : i;
      sums[k] = addMultiple(sums[k], toRational(exactEntry(matrix, index)), weight);
    });
  }
  return sums;
}
