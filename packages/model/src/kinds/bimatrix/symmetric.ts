// A symmetric equilibrium of (A, Aᵀ) is a solution of LCP (4) for the economy whose coefficients are Aᵀ.
import { InputError } from "../../errors.ts";
import type { SymmetricForm } from "../../kind.ts";
import { type DenseMatrix, exactEntry, sum, zeroMatrix } from "../../matrix.ts";
import { formatRational, rational, rationalToNumber, toRational } from "../../rational.ts";
import { overCommonDenominator } from "../../verify/fractions.ts";
import type { MarketPoint } from "../market/types.ts";
import { positivePayoffMap } from "./scaling.ts";
import type { Game, GamePoint } from "./types.ts";

/** Rounding in two payoffs and their difference, as a share of their sizes. */
const ROUNDING = 4 * Number.EPSILON;

/** The players' payoffs may differ by a constant, as where win rates were read as a zero-sum game. */
function checkSymmetric({ rowPayoffs: A, columnPayoffs: B }: Game): void {
  const n = A.rows;
  if (n !== A.columns)
    throw new InputError("symmetric", `needs a symmetric game, but this one is ${n} × ${A.columns}`);
  const offset = A.data[0] / 2 - B.data[0] / 2;
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++) {
      const [own, mirrored] = [A.data[i * n + j], B.data[j * n + i]];
      const sizes =
        offset === 0
          ? 0
          : Math.max(Math.abs(own), Math.abs(mirrored), Math.abs(A.data[0]), Math.abs(B.data[0]));
      if (Math.abs(own / 2 - mirrored / 2 - offset) <= ROUNDING * sizes) continue;
      throw new InputError(
        "symmetric",
        `needs a symmetric game, but the row player gets ${own} in row ${i + 1}, column ${j + 1}, and the column player ${mirrored} in row ${j + 1}, column ${i + 1}` +
          (offset === 0 ? "" : `, while in the first cell they get ${A.data[0]} and ${B.data[0]}`),
      );
    }
  }
}

/** Row j holds what each strategy earns against strategy j, made positive. */
function roundedNeeds(A: DenseMatrix): DenseMatrix {
  const n = A.rows;
  const [needs, map] = [zeroMatrix(n, n), positivePayoffMap(A)];
  for (let i = 0; i < n; i++) for (let j = 0; j < n; j++) needs.data[j * n + i] = map(A.data[i * n + j]);
  return needs;
}

/** The same with no rounding. Adding a constant to the payoffs against one strategy changes no best reply. */
function exactNeeds(A: DenseMatrix): DenseMatrix {
  const n = A.rows;
  const needs = Array.from({ length: n }, (_, j) => {
    const { numerators, denominator } = overCommonDenominator(
      Array.from({ length: n }, (_, i) => toRational(exactEntry(A, i * n + j))),
    );
    const least = numerators.reduce((a, b) => (b - a < 0n ? b : a));
    return numerators.map((value) => rational(value - least + denominator, denominator));
  }).flat();
  return {
    rows: n,
    columns: n,
    data: Float64Array.from(needs, rationalToNumber),
    literals: needs.map(formatRational),
  };
}

function roundedMix({ utilities }: MarketPoint): GamePoint | undefined {
  const total = sum(utilities);
  const mix = Float64Array.from(utilities, (utility) => utility / total);
  return total > 0 ? { row: mix, column: mix } : undefined;
}

function exactMix({ utilities }: MarketPoint<string>): GamePoint & { exact: GamePoint<string> } {
  const { numerators } = overCommonDenominator(Array.from(utilities, (utility) => toRational(utility)));
  const total = numerators.reduce((a, b) => a + b);
  const mix = numerators.map((weight) => rational(weight, total));
  const [doubles, fractions] = [mix.map(rationalToNumber), mix.map(formatRational)];
  return { row: doubles, column: doubles, exact: { row: fractions, column: fractions } };
}

/** @throws InputError if the game is not symmetric */
export function symmetricGame(game: Game): SymmetricForm {
  checkSymmetric(game);
  return {
    reduce: (asWritten) => ({
      problem: { kind: "leontief", coefficients: (asWritten ? exactNeeds : roundedNeeds)(game.rowPayoffs) },
      lift: (point: MarketPoint & { exact?: MarketPoint<string> }) =>
        asWritten && point.exact ? exactMix(point.exact) : roundedMix(point),
    }),
    holds(candidate) {
      const { row, column } = (candidate.exact ?? candidate) as GamePoint<number | string>;
      return Array.from(row).every((weight, i) => weight === column[i]);
    },
  };
}
