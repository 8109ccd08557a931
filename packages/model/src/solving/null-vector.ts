import { rationalToNumber } from "../rational.ts";
import type { Step } from "../solver.ts";
import { Meter } from "./meter.ts";

/** One multiplication of big integers: the call, and each pair of their 64-bit words. */
const PRODUCT_COST = { fixed: 80, wordPair: 1.5 };
/** A few seconds, which is enough for about 150 dense equations. */
const MOST_WORK = 4e9;

/** An equation's non-zero coefficients, by unknown. */
export type Equation = Map<number, bigint>;

interface PivotRow {
  readonly equation: Equation;
  readonly unknown: number;
  readonly pivot: bigint;
  /** Of one product with a number as long as the pivot. */
  readonly cost: number;
}

/** Bareiss's step. `divisor` is the pivot of the last step that touched the equation. */
function eliminate(equation: Equation, row: PivotRow, divisor: bigint): void {
  const factor = equation.get(row.unknown) as bigint;
  for (const j of row.equation.keys()) if (!equation.has(j)) equation.set(j, 0n);
  for (const [j, entry] of equation) {
    const value = (entry * row.pivot - factor * (row.equation.get(j) ?? 0n)) / divisor;
    if (value === 0n) equation.delete(j);
    else equation.set(j, value);
  }
}

/** The unknown with the largest term, which has to move least. */
function chooseUnknown(equation: Equation, guess: readonly bigint[]): number {
  let [best, most] = [-1, -1];
  let unit: bigint | undefined;
  for (const [j, entry] of equation) {
    const term = entry * guess[j];
    unit ??= term < 0n ? -term : term;
    const size = Math.abs(rationalToNumber({ numerator: term, denominator: unit }));
    if (size > most) [best, most] = [j, size];
  }
  return best;
}

/**
 * An integer solution of homogeneous equations, by sparse fraction-free elimination. Unknowns that they leave
 * free keep the proportions of `guess`, which is not zero on any that they hold. Undefined if that takes too
 * long. It overwrites the equations.
 */
export function* nullVector(
  equations: Equation[],
  guess: readonly bigint[],
): Generator<Step, bigint[] | undefined, void> {
  const meter = new Meter();
  const rows: PivotRow[] = [];
  const stepOf = new Map<number, number>();
  let determinant = 1n;
  for (const equation of equations.sort((a, b) => a.size - b.size)) {
    let divisor = 1n;
    for (;;) {
      let step = rows.length;
      for (const j of equation.keys()) step = Math.min(step, stepOf.get(j) ?? step);
      if (step === rows.length) break;
      eliminate(equation, rows[step], divisor);
      divisor = rows[step].pivot;
      if (meter.add(3 * (1 + equation.size) * rows[step].cost)) yield { work: meter.take() };
      if (meter.total > MOST_WORK) return undefined;
    }
    if (equation.size === 0) continue;
    for (const [j, entry] of equation) equation.set(j, (entry * determinant) / divisor);
    const unknown = chooseUnknown(equation, guess);
    determinant = equation.get(unknown) as bigint;
    const cost = PRODUCT_COST.fixed + PRODUCT_COST.wordPair * (determinant.toString(16).length / 16) ** 2;
    stepOf.set(unknown, rows.length);
    rows.push({ equation, unknown, pivot: determinant, cost });
    if (meter.add(5 * equation.size * cost)) yield { work: meter.take() };
  }
  const solution = guess.map((value, j) =>
    stepOf.has(j) ? 0n : value * (determinant < 0n ? -determinant : determinant),
  );
  for (const { equation, unknown, pivot, cost } of rows.reverse()) {
    let sum = 0n;
    for (const [j, entry] of equation) sum += entry * solution[j];
    solution[unknown] = -sum / pivot;
    if (meter.add(2 * equation.size * cost)) yield { work: meter.take() };
  }
  return solution;
}
