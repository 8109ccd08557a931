import type { Fractions } from "@equipath/model";
import { dot, range } from "../lists.ts";
import { bitLength, type PivotMeter, productWork, type Steps } from "../meter.ts";
import { LIFTING } from "../tuning.ts";
import { type Block, dotDoubles, RESIDUE_BITS } from "./modular.ts";
import { reconstruct } from "./reconstruct.ts";

const LIMB_BITS = BigInt(RESIDUE_BITS);
const LONG_ENTRY = 1n << (LIMB_BITS * BigInt(LIFTING.limbs));

interface Multiplier {
  readonly work: number;
  times(digits: Float64Array): bigint;
}

/** A row's product with a vector of residues, done in doubles on the limbs of the row over `common`. */
function multiplier(row: readonly bigint[], common: bigint): Multiplier {
  let rest = row.map((entry) => (entry % common === 0n ? entry / common : 0n));
  rest = rest.map((entry) => (entry >= LONG_ENTRY || entry <= -LONG_ENTRY ? 0n : entry));
  const long = range(row.length).filter((j) => rest[j] === 0n && row[j] !== 0n);
  const limbs: Float64Array[] = [];
  const base = 1n << LIMB_BITS;
  while (rest.some((entry) => entry !== 0n)) {
    limbs.unshift(Float64Array.from(rest, (entry) => Number(entry % base)));
    rest = rest.map((entry) => entry / base);
  }
  const longWork = long.reduce((work, j) => work + 6 * productWork(bitLength(row[j]), 0), 0);
  return {
    work: (row.length + 100) * (limbs.length + 2) + longWork,
    times(digits) {
      let sum = 0n;
      for (const limb of limbs) sum = (sum << LIMB_BITS) + BigInt(dotDoubles(limb, digits, 0, row.length));
      sum *= common;
      for (const j of long) sum += row[j] * BigInt(digits[j]);
      return sum;
    },
  };
}

/** The number with these digits, lowest first. `powers[k]` is the base to the power 2ᵏ. */
function assemble(digits: bigint[], powers: readonly bigint[]): bigint {
  let parts = digits;
  for (let level = 0; parts.length > 1; level++) {
    const pairs: bigint[] = [];
    for (let k = 0; k < parts.length; k += 2) pairs.push(parts[k] + (parts[k + 1] ?? 0n) * powers[level]);
    parts = pairs;
  }
  return parts[0];
}

function* satisfies(
  matrix: readonly (readonly bigint[])[],
  rhs: readonly bigint[],
  { numerators, denominator }: Fractions,
  meter: PivotMeter,
): Steps<boolean> {
  const bits = bitLength(denominator);
  for (let i = 0; i < rhs.length; i++) {
    const work = rhs.length * productWork(bits, bitLength(matrix[i][i]));
    if (dot(matrix[i], numerators) !== rhs[i] * denominator) return false;
    if (meter.add(work)) yield meter.step();
  }
  return true;
}

/**
 * Dixon's p-adic lifting: the block's unknowns from the block's equations, where `rhs` has an entry for each
 * of those. Every digit of the expansion costs one solve modulo the prime, and it stops as soon as the
 * fractions show, so short answers are cheap. A long factor that most of a row shares is best named.
 */
export function* lift(
  whole: readonly (readonly bigint[])[],
  block: Block,
  rhs: readonly bigint[],
  meter: PivotMeter,
  commonFactors: readonly bigint[] = [],
): Steps<Fractions> {
  const size = rhs.length;
  const prime = BigInt(block.prime);
  const matrix = block.rows.map((i) => block.columns.map((j) => whole[i][j]));
  const multipliers: Multiplier[] = [];
  for (let k = 0; k < size; k++) {
    multipliers.push(multiplier(matrix[k], commonFactors[block.rows[k]] ?? 1n));
    if (meter.add(size * 1000)) yield meter.step();
  }
  const digitWork = multipliers.reduce((sum, { work }) => sum + work, 0);
  const residual = rhs.slice();
  const expansion: Float64Array[] = [];
  const powers = [prime];
  for (let length: number = LIFTING.tries.first; ; length = Math.ceil(length * LIFTING.tries.growth)) {
    while (expansion.length < length) {
      const digits = new Float64Array(size);
      for (let i = 0; i < size; i++) digits[i] = Number(residual[i] % prime);
      block.solve(digits);
      for (let i = 0; i < size; i++) residual[i] = (residual[i] - multipliers[i].times(digits)) / prime;
      expansion.push(digits);
      if (meter.add(digitWork)) yield meter.step();
    }
    while (2 ** powers.length < length) powers.push(powers[powers.length - 1] ** 2n);
    const residueAt = (k: number): bigint => {
      meter.add(150 * length + 2 * productWork(length * RESIDUE_BITS));
      return assemble(
        expansion.map((digits) => BigInt(digits[k])),
        powers,
      );
    };
    const x = yield* reconstruct(size, residueAt, prime ** BigInt(length), meter);
    if (x && (yield* satisfies(matrix, rhs, x, meter))) return x;
  }
}
