// The chance of a node has digits in proportion to its depth, so exact work on a tree must be able to pause.
import { gcd, type Rational } from "../../rational.ts";

/** A computation that yields the work it has done, in the units of `Step.work`. */
export type Work<Result = void> = Generator<number, Result, void>;

/** The work between two yields, and that of arithmetic on short fractions. */
const SLICE = 2e6;
const SHORT_WORK = 1000;

export function complete<Result>(work: Work<Result>): Result {
  for (;;) {
    const next = work.next();
    if (next.done) return next.value;
  }
}

/** About what it costs to put a number of this length in lowest terms, which is the dearest thing done to it. */
export function workOn(value: bigint): number {
  const bits = Number.isFinite(Number(value))
    ? Math.log2(Math.abs(Number(value)) + 1)
    : 4 * value.toString(16).length;
  return SHORT_WORK + bits * (20 + bits / 100);
}

/** Visits the indices below `count`. Each visit returns its work. */
export function* visitInSlices(count: number, visit: (index: number) => number): Work {
  let work = 0;
  for (let index = 0; index < count; index++) {
    work += visit(index);
    if (work < SLICE && index < count - 1) continue;
    yield work;
    work = 0;
  }
}

/** Maps a list of fractions, some milliseconds' worth in each call of `convert`. */
export function* mapInSlices<Value>(
  values: readonly Rational[],
  convert: (part: Rational[]) => Value[],
): Work<Value[]> {
  const results: Value[] = [];
  for (let end = 0; end < values.length; ) {
    let work = 0;
    while (work < SLICE && end < values.length) work += workOn(values[end++].denominator);
    for (const result of convert(values.slice(results.length, end))) results.push(result);
    yield work;
  }
  return results;
}

/** The product of two fractions in lowest terms. Cancelling crosswise is quick where one of them is short. */
export function product(a: Rational, b: Rational): Rational {
  const [first, second] = [gcd(a.numerator, b.denominator), gcd(b.numerator, a.denominator)];
  return {
    numerator: (a.numerator / first) * (b.numerator / second),
    denominator: (a.denominator / second) * (b.denominator / first),
  };
}
