import { InputError, quote } from "./errors.ts";
import type { Entry } from "./matrix.ts";

/** A fraction in lowest terms, with a positive denominator. */
export interface Rational {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

/** Far outside the doubles' range, yet small enough that the power of ten costs nothing. */
const LARGEST_EXPONENT = 10_000;
const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?$/;

export function gcd(a: bigint, b: bigint): bigint {
  let [x, y] = [a < 0n ? -a : a, b < 0n ? -b : b];
  while (y !== 0n) [x, y] = [y, x % y];
  return x;
}

export function rational(numerator: bigint, denominator = 1n): Rational {
  if (denominator === 1n) return { numerator, denominator };
  const divisor = denominator < 0n ? -gcd(numerator, denominator) : gcd(numerator, denominator);
  return { numerator: numerator / divisor, denominator: denominator / divisor };
}

/** A decimal as ±digits × 10^exponent, with no leading or trailing zero; undefined if it is not one. */
export function splitDecimal(text: string): { sign: string; digits: string; exponent: number } | undefined {
  const match = DECIMAL.exec(text);
  if (!match) return undefined;
  const [, sign, whole, fraction = "", power = "0"] = match;
  const all = whole + fraction;
  let [start, end] = [0, all.length];
  while (start < end && all[start] === "0") start++;
  while (end > start && all[end - 1] === "0") end--;
  if (start === end) return { sign: "", digits: "", exponent: 0 };
  const exponent = Number(power) - fraction.length + all.length - end;
  return { sign: sign === "-" ? "-" : "", digits: all.slice(start, end), exponent };
}

function decimalToRational(text: string, entry: Entry, place: string): Rational {
  const parts = splitDecimal(text.trim());
  if (!parts) throw new InputError(place, `${quote(entry)} is not a number`);
  if (Math.abs(parts.exponent) > LARGEST_EXPONENT) {
    throw new InputError(place, `the exponent of ${quote(entry)} is out of range`);
  }
  const digits = BigInt(parts.sign + (parts.digits || "0"));
  const power = 10n ** BigInt(Math.abs(parts.exponent));
  return parts.exponent >= 0 ? rational(digits * power) : rational(digits, power);
}

/** The number that the user wrote: `0.1` is 1/10. `place` names it in an error. */
export function toRational(entry: Entry, place = "number"): Rational {
  if (Number.isSafeInteger(entry)) return rational(BigInt(entry));
  const text = String(entry);
  const slash = text.indexOf("/");
  if (slash < 0) return decimalToRational(text, entry, place);
  const top = decimalToRational(text.slice(0, slash), entry, place);
  const bottom = decimalToRational(text.slice(slash + 1), entry, place);
  if (bottom.numerator === 0n) throw new InputError(place, `${quote(entry)} divides by zero`);
  return rational(top.numerator * bottom.denominator, top.denominator * bottom.numerator);
}

/** `"1/3"`, or `"2"` for an integer. */
export function formatRational({ numerator, denominator }: Rational): string {
  return denominator === 1n ? `${numerator}` : `${numerator}/${denominator}`;
}

/** The nearest double, even where the numerator and the denominator are themselves beyond the doubles. */
export function rationalToNumber({ numerator, denominator }: Rational): number {
  const [top, bottom] = [Number(numerator), Number(denominator)];
  if (top === 0 || (Number.isSafeInteger(top) && Number.isSafeInteger(bottom))) return top / bottom;
  const size = numerator < 0n ? -numerator : numerator;
  const shift = 72 - 4 * (size.toString(16).length - denominator.toString(16).length);
  const [a, b] = shift >= 0 ? [size << BigInt(shift), denominator] : [size, denominator << BigInt(-shift)];
  // A set last bit records the remainder, so that the one rounding below goes the right way.
  const quotient = Number(a % b === 0n ? a / b : (a / b) | 1n);
  const half = Math.trunc(shift / 2);
  return Math.sign(top) * quotient * 2 ** -half * 2 ** (half - shift);
}

export function subtractRationals(a: Rational, b: Rational): Rational {
  return rational(a.numerator * b.denominator - b.numerator * a.denominator, a.denominator * b.denominator);
}

export function addRationals(a: Rational, b: Rational): Rational {
  return rational(a.numerator * b.denominator + b.numerator * a.denominator, a.denominator * b.denominator);
}

export function multiplyRationals(a: Rational, b: Rational): Rational {
  return rational(a.numerator * b.numerator, a.denominator * b.denominator);
}
