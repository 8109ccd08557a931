// Chance's probabilities as a program has rounded them, such as six times 0.16666667.
import { type Entry, formatRational, gcd, type Rational, rational, toRational } from "@equipath/model";

/** A sum this close to 1 is a double's own rounding, which a tree may have. */
const DOUBLE_ROUNDING = 1e-14;
const SINGLE_ROUNDING = 2 ** -23;
/** With fewer digits a slip of the pen is as likely. Scaling has no simple fractions to bear it out, so it needs more. */
const [DIGITS_FOR_FRACTIONS, DIGITS_FOR_SCALING] = [3, 6];

/** The fraction with the least denominator strictly between two positive numbers, by its continued fraction. */
function simplestBetween(low: number, high: number): [number, number] {
  const whole = Math.floor(low);
  if (whole + 1 < high) return [whole + 1, 1];
  const [top, bottom] = simplestBetween(1 / (high - whole), 1 / (low - whole));
  return [whole * top + bottom, top];
}

/** The fractions' numerators over one denominator, and that denominator. */
function overCommon(fractions: readonly Rational[]): [bigint[], bigint] {
  const common = fractions.reduce((all, { denominator }) => (all / gcd(all, denominator)) * denominator, 1n);
  return [fractions.map(({ numerator, denominator }) => (numerator * common) / denominator), common];
}

const sumOf = (terms: readonly bigint[]): bigint => terms.reduce((sum, term) => sum + term, 0n);

/**
 * Fractions that sum to 1, for decimals that miss it by no more than their last digits: the simplest ones that
 * round to them, or else the decimals scaled. Undefined if the decimals need no mending, or are past it.
 */
export function unrounded(probabilities: readonly Entry[]): string[] | undefined {
  const values = probabilities.map(Number);
  const miss = Math.abs(values.reduce((sum, value) => sum + value, 0) - 1);
  if (
    !(miss > DOUBLE_ROUNDING + values.length * Number.EPSILON) ||
    !values.every((value) => value === 0 || (value > 1e-100 && value <= 1))
  )
    return undefined;
  const forms = values.map((value) => value.toExponential().replace(".", "").split("e"));
  const digits = forms.reduce((most, [mantissa]) => Math.max(most, mantissa.length), 0);
  // Programs keep a number of digits, or of decimal places, and may drop trailing zeros.
  const units = forms.map(([mantissa, exponent], k) =>
    Math.max(10 ** Math.min(-digits, Number(exponent) + 1 - mantissa.length), values[k] * SINGLE_ROUNDING),
  );
  if (digits < DIGITS_FOR_FRACTIONS || miss >= units.reduce((sum, unit) => sum + unit, 0)) return undefined;
  // A little short of a whole unit, which a cut-off digit may cost: 0.499 is not 1/2.
  const simplest = values.map((value, k) => {
    const [top, bottom] =
      value > 0 ? simplestBetween(value - 0.99 * units[k], value + 0.99 * units[k]) : [0, 1];
    return rational(BigInt(top), BigInt(bottom));
  });
  const [numerators, common] = overCommon(simplest);
  if (sumOf(numerators) === common) return simplest.map(formatRational);
  if (digits < DIGITS_FOR_SCALING) return undefined;
  const [weights] = overCommon(values.map((value) => toRational(value)));
  const total = sumOf(weights);
  return weights.map((weight) => formatRational(rational(weight, total)));
}
