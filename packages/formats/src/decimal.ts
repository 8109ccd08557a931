import { resized } from "./resized.ts";

const PLUS = 43;
const COMMA = 44;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;
const NINE = 57;
const LOWER_E = 101;
/** This many digits fit a 32-bit integer. */
const HEAD_DIGITS = 9;
/** The powers of ten that a double holds exactly. */
const POWERS = Float64Array.from({ length: 23 }, (_, k) => Number(`1e${k}`));
/** Every decimal of this many digits survives the trip through a double. */
const SAFE_DIGITS = 15;
/** No double needs more digits than this. */
export const DOUBLE_DIGITS = 17;
/** In units of the last digit: far above the rounding of `longDecimal`, and rarely met by chance. */
const TIE_MARGIN = 1e-6;

/** a·b − fl(a·b), exactly, by Dekker's splitting. */
function productError(a: number, b: number): number {
  const aScaled = a * (2 ** 27 + 1);
  const bScaled = b * (2 ** 27 + 1);
  const aHigh = aScaled - (aScaled - a);
  const bHigh = bScaled - (bScaled - b);
  return aHigh * bHigh - a * b + aHigh * (b - bHigh) + (a - aHigh) * bHigh + (a - aHigh) * (b - bHigh);
}

/** The double that prints as (head·shift + tail) / scale, a decimal of 16 or 17 digits; NaN if in doubt. */
function longDecimal(head: number, shift: number, tail: number, scale: number): number {
  // Exact: the head has at most 30 bits, and the odd part of the shift 19.
  const high = head * shift;
  const guess = (high + tail) / scale;
  const remainder = high - guess * scale - productError(guess, scale) + tail;
  const value = guess + remainder / scale;
  const spacing = value + value * (2 ** -53 + 2 ** -80) - value;
  // Below a power of two the doubles lie closer together.
  if (value === spacing * 2 ** 52) return Number.NaN;
  // In units of the last digit: how far the decimal is from the double, and how far the double reaches.
  const miss = remainder - (value - guess) * scale;
  const reach = (spacing * scale) / 2;
  const lastDigit = ((tail | 0) % 10) - miss;
  const nearest = Math.abs(miss) < 0.5 - TIE_MARGIN && Math.abs(miss) < reach - TIE_MARGIN;
  const shortest = lastDigit > reach + TIE_MARGIN && 10 - lastDigit > reach + TIE_MARGIN;
  return nearest && shortest ? value : Number.NaN;
}

/** The number that the four bytes at `at` spell, or -1. */
function fourDigits(bytes: Uint8Array, at: number): number {
  const word =
    (bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24)) ^ 0x30303030;
  // Adding 6 carries out of the low half of any byte above 9.
  if ((word | (word + 0x06060606)) & 0xf0f0f0f0) return -1;
  const pairs = (Math.imul(word, 10) + (word >> 8)) & 0x00ff00ff;
  return (pairs & 0xff) * 100 + (pairs >> 16);
}

function toDouble(head: number, tail: number, digits: number, exponent: number): number {
  if (digits === 0) return 0;
  if (digits > DOUBLE_DIGITS || Math.abs(exponent) >= POWERS.length) return Number.NaN;
  const shift = POWERS[Math.max(0, digits - HEAD_DIGITS)];
  const scale = POWERS[Math.abs(exponent)];
  if (digits > SAFE_DIGITS) return exponent <= 0 ? longDecimal(head, shift, tail, scale) : Number.NaN;
  return exponent < 0 ? (head * shift + tail) / scale : (head * shift + tail) * scale;
}

/**
 * Reads decimals that lose no digit as doubles, without printing each one back to compare: that
 * comparison would be most of the cost of reading a large file.
 */
export class DecimalScanner {
  /** Where the last decimal ended; its start if there was none. */
  end = 0;
  /** Its significant digits. */
  digits = 0;
  /** Where its decimal point stood, or -1. */
  point = -1;

  private codes = new Uint8Array(64);

  /** As `scan`, for a text. */
  scanText(text: string, start: number): number {
    let length = 0;
    for (; start + length < text.length; length++) {
      const code = text.charCodeAt(start + length);
      if ((code < PLUS || code > NINE || code === COMMA) && (code | 32) !== LOWER_E) break;
      if (length === this.codes.length) this.codes = resized(this.codes, 2 * length);
      this.codes[length] = code;
    }
    const value = this.scan(this.codes, 0, length);
    this.end += start;
    if (this.point >= 0) this.point += start;
    return value;
  }

  /** The double whose shortest form is the decimal at `start`. NaN leaves the decision to a slower test. */
  scan(bytes: Uint8Array, start: number, limit: number): number {
    const negative = start < limit && bytes[start] === MINUS;
    const first = negative ? start + 1 : start;
    let at = first;
    let point = -1;
    for (; at < limit; at++) {
      if (bytes[at] === POINT && point < 0) point = at;
      else if (bytes[at] !== ZERO) break;
    }
    // The digits from the first that is not 0, in two integers, with no branch on any digit's value.
    let count = 0;
    let head = 0;
    let tail = 0;
    let digits = 0;
    for (; at < limit; at++) {
      // Four at a time, where that fills the head or the tail evenly.
      while ((count & 3) === 1 && count < DOUBLE_DIGITS && at + 4 < limit) {
        const four = fourDigits(bytes, at);
        if (four < 0) break;
        if (count < HEAD_DIGITS) head = (head * 10_000 + four) | 0;
        else tail = (tail * 10_000 + four) | 0;
        count += 4;
        at += 4;
      }
      const digit = bytes[at] - ZERO;
      if (digit >>> 0 <= 9) {
        if (++count <= HEAD_DIGITS) head = (head * 10 + digit) | 0;
        else if (count <= DOUBLE_DIGITS) tail = (tail * 10 + digit) | 0;
        else if (digit > 0) digits = count;
      } else if (digit === POINT - ZERO && point < 0) point = at;
      else break;
    }
    if (digits === 0) {
      digits = Math.min(count, DOUBLE_DIGITS);
      for (; digits > HEAD_DIGITS && tail % 10 === 0; digits--) tail = (tail / 10) | 0;
      for (; digits > 0 && digits <= HEAD_DIGITS && head % 10 === 0; digits--) head = (head / 10) | 0;
    }
    this.digits = digits;
    this.point = point;
    if (at - first === (point < 0 ? 0 : 1)) {
      this.end = start;
      return Number.NaN;
    }
    const exponent = this.scanExponent(bytes, at, limit) + count - digits - (point < 0 ? 0 : at - point - 1);
    const size = toDouble(head, tail, digits, exponent);
    return negative ? -size : size;
  }

  private scanExponent(bytes: Uint8Array, start: number, limit: number): number {
    this.end = start;
    if (start + 1 >= limit || (bytes[start] | 32) !== LOWER_E) return 0;
    const sign = bytes[start + 1];
    let exponent = 0;
    for (let at = sign === PLUS || sign === MINUS ? start + 2 : start + 1; at < limit; at++) {
      const digit = bytes[at] - ZERO;
      if (digit < 0 || digit > 9) break;
      exponent = exponent * 10 + digit;
      this.end = at + 1;
    }
    return sign === MINUS ? 0 - exponent : exponent;
  }
}
