import { type Fractions, Meter, type Step } from "@equipath/model";

/** A computation that pauses every few milliseconds. */
export type Steps<Value> = Generator<Step, Value, void>;

/** Allocating a BigInt, whatever its length. */
const OPERATION_WORK = 40;
/** Past this many 64-bit words, engines multiply by Karatsuba's method or better. */
const SCHOOLBOOK_WORDS = 32;

export function bitLength(value: bigint): number {
  const size = Math.abs(Number(value));
  return size < Number.POSITIVE_INFINITY ? Math.ceil(Math.log2(size + 1)) : 4 * value.toString(16).length;
}

/** The work of one product, or one quotient, of numbers of these lengths. */
export function productWork(bits: number, otherBits: number = bits): number {
  const [short, long] = [Math.min(bits, otherBits) / 64 + 1, Math.max(bits, otherBits) / 64 + 1];
  return OPERATION_WORK + 2 * long * Math.min(short, Math.sqrt(short * SCHOOLBOOK_WORDS));
}

/** A meter that also keeps what a step of exact pivoting reports. */
export class PivotMeter extends Meter {
  pivots = 0;
  /** The share of an enumeration that is done. */
  fraction = 0;
  /** Where the latest path stands. */
  position: (() => Fractions) | undefined;

  step(): Step {
    return { work: this.take(), iterations: this.pivots };
  }

  /** Runs a computation that yields plain amounts of work. */
  *count<Value>(work: Generator<number, Value, void>): Steps<Value> {
    for (;;) {
      const next = work.next();
      if (next.done) return next.value;
      if (this.add(next.value)) yield this.step();
    }
  }

  /** What the computation found, or undefined if it needs more than `work`. */
  *within<Value>(work: number, steps: Steps<Value>): Steps<{ found: Value } | undefined> {
    const end = this.total + work;
    for (;;) {
      const next = steps.next();
      if (next.done) return { found: next.value };
      yield next.value;
      if (this.total > end) return undefined;
    }
  }
}
