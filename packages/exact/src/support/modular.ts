import type { PivotMeter, Steps } from "../meter.ts";

/** Residues have this many bits, so that thousands of their products add up exactly in a double. */
export const RESIDUE_BITS = 20;
/** The most unknowns for which such a sum stays below 2⁵³. */
export const MOST_UNKNOWNS = 8000;

/** The primes below 2²⁰, downwards. */
export function* primes(): Generator<number, void, void> {
  for (let candidate = 2 ** RESIDUE_BITS - 1; candidate > 2; candidate -= 2) {
    let divisor = 3;
    while (divisor * divisor <= candidate && candidate % divisor !== 0) divisor += 2;
    if (divisor * divisor > candidate) yield candidate;
  }
}

function residue(value: number, prime: number): number {
  const rest = value % prime;
  return rest < 0 ? rest + prime : rest;
}

function reciprocal(value: number, prime: number): number {
  let [a, b, x, y] = [value, prime, 1, 0];
  while (b !== 0) [a, b, x, y] = [b, a % b, y, x - Math.floor(a / b) * y];
  return residue(x, prime);
}

export function dotDoubles(a: Float64Array, b: Float64Array, start: number, end: number): number {
  let sum = 0;
  for (let k = start; k < end; k++) sum += a[k] * b[k];
  return sum;
}

/** A largest block that is invertible modulo a prime, and so in the rationals too. */
export interface Block {
  readonly prime: number;
  readonly rows: readonly number[];
  readonly columns: readonly number[];
  /** Overwrites b with the block's inverse times b, modulo the prime. */
  solve(b: Float64Array): void;
}

/** LU modulo a prime. Where the matrix is singular, earlier rows and columns are preferred to later ones. */
export function* factor(
  matrix: readonly (readonly bigint[])[],
  prime: number,
  meter: PivotMeter,
): Steps<Block> {
  const modulus = BigInt(prime);
  const width = matrix[0].length;
  const [rows, columns, scales]: number[][] = [[], [], []];
  const [lower, echelon]: Float64Array[][] = [[], []];
  for (let i = 0; i < matrix.length && rows.length < width; i++) {
    const row = Float64Array.from(matrix[i], (entry) => Number(entry % modulus));
    const multiples = new Float64Array(rows.length);
    echelon.forEach((above, k) => {
      const multiple = residue(row[columns[k]], prime);
      multiples[k] = multiple;
      if (multiple !== 0) for (let j = 0; j < width; j++) row[j] -= multiple * above[j];
    });
    if (meter.add(width * (rows.length + 150))) yield meter.step();
    const column = row.findIndex((entry) => entry % prime !== 0);
    if (column < 0) continue;
    const scale = reciprocal(residue(row[column], prime), prime);
    rows.push(i);
    columns.push(column);
    scales.push(scale);
    lower.push(multiples);
    echelon.push(row.map((entry) => (residue(entry, prime) * scale) % prime));
  }
  const upper = echelon.map((row) => Float64Array.from(columns, (j) => row[j]));
  const size = rows.length;
  const solve = (b: Float64Array): void => {
    for (let k = 0; k < size; k++) {
      b[k] = (residue(b[k] - dotDoubles(lower[k], b, 0, k), prime) * scales[k]) % prime;
    }
    for (let k = size - 1; k >= 0; k--) b[k] = residue(b[k] - dotDoubles(upper[k], b, k + 1, size), prime);
  };
  return { prime, rows, columns, solve };
}
