import type { Fractions } from "@equipath/model";
import { range, scatter, zeros } from "../lists.ts";
import type { PivotMeter, Steps } from "../meter.ts";
import { PIVOTING } from "../tuning.ts";
import { Basis } from "./basis.ts";
import { inOwnUnits, type System, withColumn } from "./system.ts";

export type PathEnd =
  | { readonly end: "solution" | "limit"; readonly basis: Basis }
  /** `direction` is how the x's move along the ray. */
  | { readonly end: "ray"; readonly basis: Basis; readonly direction: Fractions };

function partnerOf({ columns }: System, variable: number): number {
  return variable < columns ? variable + columns : variable - columns;
}

/** Complementary pivoting, until the variable `last` or its partner leaves. */
function* follow(start: Basis, first: number, last: number, cap: number): Steps<PathEnd> {
  const { system, meter } = start;
  const name = (variable: number): string => {
    if (variable === system.rhs.numerators.length && variable < system.columns) return "z0";
    return variable < system.columns ? `z${variable + 1}` : `w${variable - system.columns + 1}`;
  };
  let [basis, entering] = [start, first];
  meter.position = () => basis.point(system.rhs.numerators.length);
  for (let pivots = 0; pivots < cap; pivots++) {
    const rates = yield* basis.column(entering);
    const leaving = yield* basis.blocking(rates, last);
    if (leaving === undefined) {
      const { determinant } = basis.state;
      const values = rates.map((rate) => -rate).with(entering, determinant);
      return { end: "ray", basis, direction: inOwnUnits(system, { values, determinant }) };
    }
    basis = yield* basis.pivot(entering, leaving, rates);
    yield { ...meter.step(), log: { entering: name(entering), leaving: name(leaving) } };
    entering = partnerOf(system, leaving);
    if (leaving === last || entering === last) return { end: "solution", basis };
  }
  return { end: "limit", basis };
}

/**
 * Lemke–Howson from each label, until `accept` gives a value for the end of a path. Some labels' paths are
 * far shorter than others', so all are tried under a cap that grows.
 */
export function* lemkeHowson<Value>(
  system: System,
  meter: PivotMeter,
  firstLabel: number,
  accept: (end: Basis) => Steps<Value | undefined>,
): Steps<Value | undefined> {
  const origin = Basis.origin(system, meter);
  let labels = range(system.columns, firstLabel).map((label) => label % system.columns);
  for (let cap: number = PIVOTING.firstCap; labels.length > 0; cap *= 3) {
    const unfinished: number[] = [];
    for (const label of labels) {
      const { end, basis } = yield* follow(origin, label, label, cap);
      const value = end === "solution" ? yield* accept(basis) : undefined;
      if (value !== undefined) return value;
      if (end === "limit") unfinished.push(label);
    }
    labels = unfinished;
  }
  return undefined;
}

/**
 * Adds the artificial variable z0, as the last x, and raises it until the complementary basis of `support`
 * is feasible. `left` is the variable that gave way, if z0 was needed. Undefined if the support is singular.
 */
export function* cover(
  system: System,
  meter: PivotMeter,
  support: readonly number[] = [],
): Steps<{ basis: Basis; left?: number } | undefined> {
  const n = system.columns;
  // Minus the sum of the basis's columns, so that z0 lifts every basic variable alike.
  let covering = scatter(n, support, zeros(n).fill(1n)).map((inSupport) => inSupport - 1n);
  for (const j of support) {
    const { numerators } = system.column(j);
    covering = covering.map((sum, i) => sum - numerators[i]);
    if (meter.add(0)) yield meter.step();
  }
  let basis = Basis.origin(withColumn(system, covering), meter);
  for (const j of support) {
    const rates = yield* basis.column(j);
    const i = support.find((row) => rates[n + 1 + row] !== 0n);
    if (i === undefined) return undefined;
    basis = yield* basis.pivot(j, n + 1 + i, rates);
  }
  if (basis.state.values.every((value) => value >= 0n)) return { basis };
  const rates = yield* basis.column(n);
  const left = (yield* basis.blocking(rates.map((rate) => -rate))) as number;
  return { basis: yield* basis.pivot(n, left, rates), left };
}

/** Lemke's algorithm, from where `cover` left off. */
export function* lemke(
  start: { basis: Basis; left?: number },
  cap: number = Number.POSITIVE_INFINITY,
): Steps<PathEnd> {
  const { basis, left } = start;
  if (left === undefined) return { end: "solution", basis };
  return yield* follow(basis, partnerOf(basis.system, left), basis.system.columns - 1, cap);
}
