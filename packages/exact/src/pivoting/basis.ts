import type { Fractions } from "@equipath/model";
import { dot, range, scatter, zeros } from "../lists.ts";
import { bitLength, type PivotMeter, productWork, type Steps } from "../meter.ts";
import { inOwnUnits, type System, type Vertex } from "./system.ts";

interface State extends Vertex {
  /** The basic x's. */
  readonly used: readonly number[];
  /** The rows whose slack is not basic: as many as `used`. */
  readonly tight: readonly number[];
  /** T's entries for the used x's and the tight rows' slacks. */
  readonly inverse: readonly (readonly bigint[])[];
  /** Ties are broken as if these variables had been raised by ε, ε², and so on. */
  readonly perturbed: readonly number[];
}

/**
 * A basis in integer pivoting, which never changes: a pivot gives a new one. For each basic variable a,
 *
 *     determinant · a + Σ T[a][e] · e = values[a],   over the non-basic e.
 *
 * Only the inverse of the k × k active block is kept, so a pivot costs O(nk) and not O(n²).
 */
export class Basis {
  readonly system: System;
  readonly meter: PivotMeter;
  readonly state: State;
  private readonly bits: number;
  /** The perturbed variables' columns, as far as ties have called for them. */
  private readonly tieBreakers: bigint[][] = [];

  private constructor(system: System, meter: PivotMeter, state: State) {
    this.system = system;
    this.meter = meter;
    this.state = state;
    this.bits = bitLength(state.determinant);
  }

  /** The basis of all the slacks, where x = 0. */
  static origin(system: System, meter: PivotMeter): Basis {
    const { columns, rhs } = system;
    const values = zeros(columns).concat(rhs.numerators);
    const perturbed = range(rhs.numerators.length, columns);
    return new Basis(system, meter, { used: [], tight: [], inverse: [], determinant: 1n, values, perturbed });
  }

  isBasic(variable: number): boolean {
    const row = variable - this.system.columns;
    return row < 0 ? this.state.used.includes(variable) : !this.state.tight.includes(row);
  }

  basicVariables(): number[] {
    return range(this.state.values.length).filter((variable) => this.isBasic(variable));
  }

  /** The same feasible basis, with a perturbation under which it is not degenerate. */
  reperturbed(): Basis {
    return new Basis(this.system, this.meter, { ...this.state, perturbed: this.basicVariables() });
  }

  point(length?: number): Fractions {
    return inOwnUnits(this.system, this.state, length);
  }

  /** T[·][entering], by variable: how fast each basic variable falls as this one rises. */
  *column(entering: number): Steps<bigint[]> {
    const { system, meter } = this;
    const { used, tight, inverse, determinant, values } = this.state;
    const rows = values.length - system.columns;
    const rates = zeros(values.length);
    const own = entering < system.columns ? system.column(entering).numerators : undefined;
    const onTight = own ? tight.map((i) => own[i]) : [];
    const place = tight.indexOf(entering - system.columns);
    if (own) for (let i = 0; i < rows; i++) rates[system.columns + i] = own[i] * determinant;
    const work = (rows + used.length) * productWork(this.bits, this.bits / (used.length + 1));
    for (let a = 0; a < used.length; a++) {
      const rate = own ? dot(inverse[a], onTight) : inverse[a][place];
      if (rate === 0n) continue;
      rates[used[a]] = rate;
      const entries = system.column(used[a]).numerators;
      for (let i = 0; i < rows; i++) if (entries[i] !== 0n) rates[system.columns + i] -= entries[i] * rate;
      if (meter.add(work)) yield meter.step();
    }
    for (const i of tight) rates[system.columns + i] = 0n;
    return rates;
  }

  /** T[basic][·] on the tight rows' slacks. */
  private *inverseRow(basic: number): Steps<readonly bigint[]> {
    const { system, meter } = this;
    const { used, inverse } = this.state;
    if (basic < system.columns) return inverse[used.indexOf(basic)];
    const row = zeros(used.length);
    const work = used.length * productWork(this.bits, this.bits / (used.length + 1));
    for (let a = 0; a < used.length; a++) {
      const entry = system.column(used[a]).numerators[basic - system.columns];
      if (entry === 0n) continue;
      for (let b = 0; b < used.length; b++) row[b] -= entry * inverse[a][b];
      if (meter.add(work)) yield meter.step();
    }
    return row;
  }

  /** T[basic][·], by variable. The x's in `ignored` are left at zero. */
  *row(basic: number, ignored: ReadonlySet<number>): Steps<bigint[]> {
    const { system, meter } = this;
    const { used, tight, determinant, values } = this.state;
    const onTight = yield* this.inverseRow(basic);
    const row = zeros(system.columns).concat(scatter(values.length - system.columns, tight, onTight));
    const work = (used.length + 1) * productWork(this.bits, this.bits / (used.length + 1));
    for (let j = 0; j < system.columns; j++) {
      if (ignored.has(j) || used.includes(j)) continue;
      const entries = system.column(j).numerators;
      let sum = basic < system.columns ? 0n : determinant * entries[basic - system.columns];
      for (let b = 0; b < tight.length; b++) sum += onTight[b] * entries[tight[b]];
      row[j] = sum;
      if (meter.add(work)) yield meter.step();
    }
    return row;
  }

  /**
   * The lexicographic ratio test: the variable with a positive rate that reaches zero first, or undefined on
   * a ray. `preferred` wins any tie that it is part of.
   */
  *blocking(rates: readonly bigint[], preferred = -1): Steps<number | undefined> {
    const { values, perturbed } = this.state;
    const falling: number[] = [];
    for (let variable = 0; variable < rates.length; variable++)
      if (rates[variable] > 0n) falling.push(variable);
    if (this.meter.add(2 * falling.length * productWork(this.bits))) yield this.meter.step();
    let tied = leastRatios(falling, values, rates);
    if (tied.includes(preferred)) return preferred;
    for (let k = 0; tied.length > 1; k++) {
      const variable = perturbed[k];
      if (this.isBasic(variable)) {
        const place = tied.indexOf(variable);
        if (place >= 0) tied.splice(place, 1);
      } else {
        this.tieBreakers[k] ??= yield* this.column(variable);
        tied = leastRatios(tied, this.tieBreakers[k], rates);
      }
    }
    return tied[0];
  }

  /** `rates` is the entering variable's column, and must not be zero at the leaving one. */
  *pivot(entering: number, leaving: number, rates: readonly bigint[]): Steps<Basis> {
    const { system, meter, state } = this;
    // Dividing by a negated determinant keeps the next one positive.
    const sign = rates[leaving] < 0n ? -1n : 1n;
    const [pivot, divisor] = [rates[leaving], sign * state.determinant];
    const pivotRow = yield* this.inverseRow(leaving);
    const kept = range(state.tight.length).filter((b) => state.tight[b] !== entering - system.columns);
    const tight = kept.map((b) => state.tight[b]);
    const slackLeaves = leaving >= system.columns;
    if (slackLeaves) tight.push(leaving - system.columns);

    const used: number[] = [];
    const inverse: bigint[][] = [];
    const entryWork = 4 * productWork(this.bits);
    for (let a = 0; a < state.used.length; a++) {
      if (state.used[a] === leaving) continue;
      const [old, rate] = [state.inverse[a], rates[state.used[a]]];
      const row = kept.map((b) => (old[b] * pivot - rate * pivotRow[b]) / divisor);
      if (slackLeaves) row.push(-sign * rate);
      used.push(state.used[a]);
      inverse.push(row);
      if (meter.add(row.length * entryWork)) yield meter.step();
    }
    if (entering < system.columns) {
      used.push(entering);
      inverse.push(kept.map((b) => sign * pivotRow[b]).concat(slackLeaves ? [divisor] : []));
    }
    const rise = state.values[leaving];
    const values = state.values.map((value, variable) =>
      value === 0n && rates[variable] === 0n ? 0n : (value * pivot - rates[variable] * rise) / divisor,
    );
    values[entering] = sign * rise;
    meter.pivots++;
    if (meter.add(values.length * entryWork)) yield meter.step();
    const { perturbed } = state;
    return new Basis(system, meter, { used, tight, inverse, determinant: sign * pivot, values, perturbed });
  }
}

/** The variables at which tops / rates is least. */
function leastRatios(variables: number[], tops: readonly bigint[], rates: readonly bigint[]): number[] {
  let least = variables.slice(0, 1);
  for (let k = 1; k < variables.length; k++) {
    const [a, b] = [variables[k], least[0]];
    const difference = tops[a] * rates[b] - tops[b] * rates[a];
    if (difference < 0n) least = [a];
    else if (difference === 0n) least.push(a);
  }
  return least;
}
