import { type Fractions, overCommonDenominator, type Rational, toRational } from "@equipath/model";
import { dot, range, scatter } from "../lists.ts";
import { bitLength, type PivotMeter, productWork, type Steps } from "../meter.ts";
import { READING_WORK } from "../pivoting/system.ts";
import { LIFTING, RATIONALIZING } from "../tuning.ts";
import { lift } from "./lifting.ts";
import { type Block, factor, MOST_UNKNOWNS, primes } from "./modular.ts";

/** Constraint i is `row(i)`·x ≤ or = its last entry, in the unknowns that are expected to be positive. */
export interface Constraints {
  readonly count: number;
  row(i: number): Rational[];
  /** The constraints that must hold with equality. */
  readonly equal: readonly number[];
  /** Those that the floats leave with no room. They decide only what `equal` leaves open. */
  readonly close: readonly number[];
  /** The unknowns as floats, largest first, after the `signed` ones, which may be negative. */
  readonly guess: readonly number[];
  readonly signed: number;
  /** No unknown is to be dropped for the sake of a simpler answer. */
  readonly keepSupport?: boolean;
}

function* largestBlock(matrix: readonly bigint[][], meter: PivotMeter): Steps<Block> {
  const blocks: Block[] = [];
  for (const prime of primes()) {
    const block = yield* factor(matrix, prime, meter);
    blocks.push(block);
    if (block.rows.length === Math.min(matrix.length, matrix[0].length) || blocks.length === LIFTING.primes)
      break;
  }
  return blocks.reduce((best, block) => (block.rows.length > best.rows.length ? block : best));
}

/** A point near the guess that meets all the constraints exactly, if their equations give one. */
export function* satisfy(constraints: Constraints, meter: PivotMeter): Steps<Fractions | undefined> {
  const { count, equal, close, guess, signed } = constraints;
  const size = guess.length;
  if (size > MOST_UNKNOWNS) return undefined;
  const rows: bigint[][] = [];
  const rhs: bigint[] = [];
  for (let i = 0; i < count; i++) {
    const { numerators } = overCommonDenominator(constraints.row(i));
    rows.push(numerators.slice(0, size));
    rhs.push(numerators[size]);
    if (meter.add((size + 1) * READING_WORK)) yield meter.step();
  }
  const mustBeEqual = new Set(equal);
  function* holds({ numerators, denominator }: Fractions): Steps<boolean> {
    if (numerators.some((value, k) => k >= signed && value < 0n)) return false;
    const work = size * productWork(bitLength(denominator), 64);
    for (let i = 0; i < count; i++) {
      const room = rhs[i] * denominator - dot(rows[i], numerators);
      if (room < 0n || (room > 0n && mustBeEqual.has(i))) return false;
      if (meter.add(work)) yield meter.step();
    }
    return true;
  }
  if (size === 0) {
    const origin = { numerators: [], denominator: 1n };
    return (yield* holds(origin)) ? origin : undefined;
  }

  const order = equal.concat(close);
  const matrix = order.map((i) => rows[i]);
  const block = yield* largestBlock(matrix, meter);
  const free = range(size).filter((k) => !block.columns.includes(k));
  for (const digits of free.length > 0
    ? RATIONALIZING.freeDigits.slice(constraints.keepSupport ? 1 : 0)
    : [0]) {
    const chosen = overCommonDenominator(free.map((k) => toRational(digits && guess[k].toPrecision(digits))));
    const given = scatter(size, free, chosen.numerators);
    const left = block.rows.map((k) => rhs[order[k]] * chosen.denominator - dot(matrix[k], given));
    const solved = yield* lift(matrix, block, left, meter);
    const numerators = scatter(size, block.columns, solved.numerators);
    for (const k of free) numerators[k] = given[k] * solved.denominator;
    const x = { numerators, denominator: solved.denominator * chosen.denominator };
    if (yield* holds(x)) return x;
  }
  return undefined;
}
