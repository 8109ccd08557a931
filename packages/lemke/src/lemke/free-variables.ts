// Free variables enter the basis before the path starts, and never leave. The slacks of their rows are zero,
// so those leave for good. Where the free rows offer no pivot, as with the multipliers of constraints, a free
// variable takes the place of a bounded row's slack, and that row's weight takes the place of a free row's.
import type { Workspace } from "@equipath/linalg";
import type { Step } from "@equipath/model";
import type { Basis } from "../pivoting/basis.ts";
import { COST, TIE } from "../pivoting/tuning.ts";
import { FEASIBILITY_TOLERANCE, PIVOT_THRESHOLD } from "./tuning.ts";

const NO_ROW = -1;

type Pivoting<Result> = Generator<Step, Result, void>;

export class FreeVariables {
  private readonly basis: Basis;
  private readonly isFree: Uint8Array;
  /** The r of b + ε·r, which has no ties, and B⁻¹·r. */
  private readonly perturbation: Float64Array;
  private readonly scratch: Float64Array;

  constructor(workspace: Workspace, basis: Basis, lower: Float64Array) {
    this.basis = basis;
    this.isFree = Uint8Array.from(lower, (bound) => Number(bound < 0));
    this.perturbation = new Float64Array(lower.length);
    this.scratch = workspace.float64(basis.values.length);
  }

  has(place: number): boolean {
    const variable = this.basis.variableAt(place);
    return this.isFree[variable < 0 ? ~variable : variable] === 1;
  }

  /** In place of the lexicographic rule, which needs a start from the basis of slacks. */
  breakTie(places: number[]): number {
    const { basis, scratch } = this;
    basis.solve(this.perturbation, scratch, false);
    const ratio = (place: number): number => scratch[place] / Math.abs(basis.rates[place]);
    return places.reduce((best, place) => (ratio(place) < ratio(best) ? place : best));
  }

  /**
   * Reaches a complementary basis with the free variables in it, if one is found. One that depends on the others
   * stays at zero. Of the bounded weights, only those in `vertex` enter, if it is given.
   */
  *pivotIn(vertex: ReadonlySet<number> | undefined, random: () => number): Pivoting<boolean> {
    const { basis, isFree } = this;
    const isFreeRow = (row: number): boolean => isFree[row] === 1;
    const mayEnter = (row: number): boolean => !isFree[row] && (vertex?.has(row) ?? true);
    const partners: number[] = [];
    const waiting: number[] = [];
    for (let j = 0; j < isFree.length; j++)
      if (isFree[j] && (yield* this.enter(j, isFreeRow, PIVOT_THRESHOLD)) === NO_ROW) waiting.push(j);
    for (const j of waiting) {
      if ((yield* this.enter(j, isFreeRow)) !== NO_ROW) continue;
      const row = yield* this.enter(j, mayEnter);
      if (row !== NO_ROW) partners.push(row);
    }
    for (const j of partners) if ((yield* this.enter(j, isFreeRow)) === NO_ROW) return false;
    basis.refreshValues();
    this.combine(() => 1 + random(), this.perturbation);
    return true;
  }

  /**
   * Turns the covering vector `d` into one for the present basis. If its weights are feasible, only the slacks
   * are covered. The path then keeps to the constraints, and cannot end on a ray if they bound the weights.
   */
  cover(d: Float64Array): void {
    const { values, height, size } = this.basis;
    const isInfeasible = (value: number, s: number): boolean =>
      value < -FEASIBILITY_TOLERANCE && !this.has(height + s);
    const ofWeights = Number(values.subarray(height, height + size).some(isInfeasible));
    const ofSlacks = d.slice();
    this.combine((place) => (place < height ? ofSlacks[place] : ofWeights), d);
  }

  /** out = the sum of the bounded basic variables' columns, each times its amount. */
  private combine(amountAt: (place: number) => number, out: Float64Array): void {
    const { height, size, tight, handles, columns, meter } = this.basis;
    for (let i = 0; i < height; i++) out[i] = this.has(i) ? 0 : amountAt(i);
    for (let t = 0; t < size; t++) out[tight[t]] = 0;
    for (let s = 0; s < size; s++) {
      const amount = this.has(height + s) ? 0 : amountAt(height + s);
      for (let i = 0; amount > 0 && i < height; i++) out[i] += amount * columns.entry(handles[s], i);
    }
    meter.add(COST.loop * height * size);
  }

  /** Brings weight j in for the slack with the largest rate among some rows, and returns that row. */
  private *enter(j: number, mayLeave: (row: number) => boolean, threshold = 0): Pivoting<number> {
    const { basis } = this;
    const { rates, height, meter } = basis;
    while (!basis.computeRates(~j)) yield { work: meter.take() };
    let [row, best, largest] = [NO_ROW, TIE * basis.rateScale, 0];
    for (let i = 0; i < height; i++) {
      const rate = Math.abs(rates[i]);
      largest = Math.max(largest, rate);
      if (rate > best && mayLeave(i)) [row, best] = [i, rate];
    }
    if (best < threshold * largest) row = NO_ROW;
    if (row !== NO_ROW) basis.pivot(row);
    if (meter.add(COST.loop * height)) yield { work: meter.take() };
    return row;
  }
}
