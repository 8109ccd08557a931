import { InputError, quote } from "../errors.ts";
import { LIMITS } from "../limits.ts";
import type { Vector } from "../matrix.ts";
import { formatRational, rationalToNumber, splitDecimal, toRational } from "../rational.ts";
import { allocateEntries } from "./pool.ts";

/** Every decimal of up to 15 digits survives the trip through a double that is not subnormal. */
const SAFE_DIGITS = 15;
const SMALLEST_NORMAL = 2 ** -1022;

/** Copies from entry `from` up to the first that is no finite number, and returns its index. Kept small, to compile quickly. */
function copyNumbers(list: ArrayLike<unknown>, from: number, data: Float64Array, start: number): number {
  let k = from;
  for (; k < list.length; k++) {
    const entry = list[k];
    if (typeof entry !== "number" || entry - entry !== 0) break;
    data[start + k] = entry;
  }
  return k;
}

/** Collects entries as doubles, and keeps the text of those that a double would round. */
export class EntryWriter {
  private readonly data: Float64Array;
  private literals: (string | undefined)[] | undefined;
  private readonly placeOf: (index: number) => string;

  /** `placeOf` names an entry; it is called only to word an error. */
  constructor(length: number, placeOf: (index: number) => string) {
    this.data = allocateEntries(length);
    this.placeOf = placeOf;
  }

  set(index: number, entry: unknown): void {
    if (typeof entry === "number" && Number.isFinite(entry)) this.data[index] = entry;
    else if (typeof entry === "string" || typeof entry === "bigint")
      this.setText(index, String(entry).trim());
    else this.fail(index, `${quote(entry)} is not a ${typeof entry === "number" ? "finite " : ""}number`);
  }

  /** `set` for each entry of a list, from index `start` on. */
  setAll(start: number, list: ArrayLike<unknown>): void {
    for (let k = copyNumbers(list, 0, this.data, start); k < list.length; ) {
      this.set(start + k, list[k]);
      k = copyNumbers(list, k + 1, this.data, start);
    }
  }

  finish(): Vector {
    return this.literals ? { data: this.data, literals: this.literals } : { data: this.data };
  }

  private setText(index: number, text: string): void {
    if (text.length > LIMITS.numberLength) {
      this.fail(index, `a number may have at most ${LIMITS.numberLength} characters, not ${text.length}`);
    }
    const decimal = splitDecimal(text);
    if (!decimal) {
      this.setFraction(index, text);
      return;
    }
    const value = Number(text);
    this.store(index, text, value, decimal.digits === "");
    if (decimal.digits.length <= SAFE_DIGITS && Math.abs(value) >= SMALLEST_NORMAL) return;
    if (value === 0) return;
    const shortest = splitDecimal(String(value));
    if (shortest?.digits !== decimal.digits || shortest.exponent !== decimal.exponent) {
      this.keep(index, text.replace(/^\+/, ""));
    }
  }

  private setFraction(index: number, text: string): void {
    try {
      const exact = toRational(text);
      const value = rationalToNumber(exact);
      this.store(index, text, value, exact.numerator === 0n);
      if (exact.denominator !== 1n || !Number.isSafeInteger(value)) this.keep(index, formatRational(exact));
    } catch (error) {
      if (error instanceof InputError) this.fail(index, error.reason);
      throw error;
    }
  }

  private store(index: number, text: string, value: number, isZero: boolean): void {
    if (!Number.isFinite(value) || (!isZero && value === 0)) {
      this.fail(index, `${quote(text)} is out of range: sizes run from about 5e-324 to 1.7e308`);
    }
    this.data[index] = value;
  }

  private keep(index: number, literal: string): void {
    this.literals ??= new Array(this.data.length);
    this.literals[index] = literal;
  }

  private fail(index: number, reason: string): never {
    throw new InputError(this.placeOf(index), reason);
  }
}
