import {
  type Candidate,
  type ExactSolution,
  type Fractions,
  formatRational,
  type MarketSolution,
  type Outcome,
  type Point,
  pricesFromUtilities,
  rationalToNumber,
  type Solution,
  stalled,
  verify,
} from "@equipath/model";
import { kindOf } from "@equipath/model/internal";
import { total } from "./lists.ts";
import { type PivotMeter, productWork, type Steps } from "./meter.ts";
import { type ExactProblem, READING_WORK } from "./pivoting/system.ts";
import { exactPrices } from "./support/prices.ts";

/** What the model's verifier made of a point in fractions. */
export interface Answer {
  readonly solution: Solution;
  readonly exact: ExactSolution;
}

function written({ numerators, denominator }: Fractions): string[] {
  return numerators.map((numerator) => (numerator === 0n ? "0" : `${numerator}/${denominator}`));
}

function normalized(weights: readonly bigint[]): Fractions {
  return { numerators: weights, denominator: total(weights) };
}

/** The point for which x stands: z, the utilities, or both players' weights end to end. */
function* pointOf(problem: ExactProblem, x: Fractions, meter: PivotMeter): Steps<Point<string> | undefined> {
  if (problem.kind === "lcp") return { z: written(x) };
  if (total(x.numerators) === 0n) return undefined;
  if (problem.kind === "leontief") {
    return { prices: (yield* exactPrices(problem, x, meter)).map(formatRational), utilities: written(x) };
  }
  const { rows } = problem.rowPayoffs;
  return {
    row: written(normalized(x.numerators.slice(0, rows))),
    column: written(normalized(x.numerators.slice(rows))),
  };
}

/** The answer for which x stands, if the model's verifier accepts it. */
export function* answerAt(problem: ExactProblem, x: Fractions, meter: PivotMeter): Steps<Answer | undefined> {
  const exact = yield* pointOf(problem, x, meter);
  if (!exact) return undefined;
  const verification = verify(problem, { exact });
  const support = x.numerators.filter((numerator) => numerator !== 0n).length;
  const { entries } = kindOf(problem).size(problem);
  meter.add((Math.min(support * x.numerators.length, entries) * READING_WORK) / 2);
  for (const texts of Object.values(exact) as string[][]) {
    for (const text of texts) meter.add(10 * productWork(2 * text.length));
  }
  return verification.valid && verification.exact
    ? { solution: verification.solution, exact: verification.exact }
    : undefined;
}

/** A point in doubles for any x, solution or not. Weights that are all zero stand for an even mix. */
export function roughPoint(problem: ExactProblem, { numerators, denominator }: Fractions): Point {
  const doubles = (values: readonly bigint[], whole: bigint): number[] =>
    values.map((numerator) =>
      whole > 0n ? rationalToNumber({ numerator, denominator: whole }) : 1 / values.length,
    );
  const mix = (weights: readonly bigint[]): number[] => doubles(weights, total(weights));
  if (problem.kind === "bimatrix") {
    const { rows } = problem.rowPayoffs;
    return { row: mix(numerators.slice(0, rows)), column: mix(numerators.slice(rows)) };
  }
  const x = doubles(numerators, denominator);
  if (problem.kind === "lcp") return { z: x };
  return pricesFromUtilities(problem, x) ?? { prices: mix(numerators), utilities: x };
}

export function isQuasiEquilibrium({ solution }: Answer): boolean {
  return "classification" in solution && solution.classification === "quasi-equilibrium";
}

export function toCandidate({ solution, exact }: Answer): Candidate {
  if ("z" in solution) return { z: solution.z, exact };
  if ("row" in solution) return { row: solution.row, column: solution.column, exact };
  const { prices, utilities } = solution as MarketSolution;
  return { prices, utilities, exact };
}

export function propose(answer: Answer | undefined): Outcome {
  if (answer) return { status: "candidate", candidate: toCandidate(answer) };
  return stalled(
    "numerical-failure",
    "the solution holds a number too large for a double: rescale the problem",
  );
}
