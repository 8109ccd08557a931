import type { Workspace } from "@equipath/linalg";
import { entryAt, givenForm, type Lcp, type Meter, type Ray, type Step } from "@equipath/model";
import { Basis, type Variable } from "../pivoting/basis.ts";
import type { Shape } from "../pivoting/columns.ts";
import { DenseColumns } from "../pivoting/dense-columns.ts";
import { errorBoundOf } from "../pivoting/error-bound.ts";
import { RAY, RatioTest } from "../pivoting/ratio-test.ts";
import { FreeVariables } from "./free-variables.ts";
import { LeavingRule } from "./leaving-rule.ts";
import { type Scaling, unitScale } from "./scaling.ts";
import { QUOTIENT_TIE, ZERO_RATE } from "./tuning.ts";

/** One way to set the system up and to pivot in it. */
export interface Variant {
  readonly covering: Float64Array;
  readonly scaling: Scaling;
  /** With it, Harris's ratio test. Without, the one that judges each entry by its own error bound. */
  readonly zeroRate?: number;
}

type AugmentedPoint = Ray["origin"];

function shapeOf(n: number): Shape {
  return { height: n, count: n + 1, largest: n };
}

function largestSize(values: Float64Array): number {
  return values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
}

/** Lemke's system w = Mz + d·z0 + q, scaled inside and in the user's units outside. z0 is weight n. */
export class LemkeSystem {
  readonly basis: Basis;
  readonly artificial: Variable;
  private readonly n: number;
  private readonly free: FreeVariables | undefined;
  /** The scaled covering vector. */
  private readonly d: Float64Array;
  private readonly ratioTest: RatioTest | LeavingRule;
  /** The scaled q, which Harris's test shifts in the basis. */
  private readonly b: Float64Array;
  /** What one unit of each weight is worth to the user. */
  private readonly units: Float64Array;

  static bytes(n: number): number {
    return DenseColumns.bytes(shapeOf(n)) + Basis.bytes(n, n) + RatioTest.bytes(n, n);
  }

  constructor(workspace: Workspace, meter: Meter, lcp: Lcp, { covering, scaling, zeroRate }: Variant) {
    const M = givenForm(lcp.M);
    const n = M.rows;
    const { rows } = scaling;
    const b = lcp.q.data.map((value, i) => value * rows[i]);
    const dScale = unitScale(largestSize(covering.map((value, i) => value * rows[i])));
    const d = covering.map((value, i) => value * rows[i] * dScale);
    const bScale = unitScale(largestSize(b));
    const scales = Float64Array.from([...scaling.columns, dScale]);
    const columns = new DenseColumns(workspace, meter, shapeOf(n), (j, out) => {
      for (let i = 0; i < n; i++) out[i] = -(j < n ? entryAt(M, i, j) * rows[i] * scales[j] : d[i]);
    });
    this.n = n;
    this.artificial = ~n;
    this.units = scales.map((scale) => scale / bScale);
    this.b = b.map((value) => value * bScale);
    this.basis = new Basis(workspace, meter, columns, this.b.slice(), n);
    this.d = d;
    this.free = lcp.lower && new FreeVariables(workspace, this.basis, lcp.lower.data);
    this.ratioTest =
      zeroRate === undefined
        ? new RatioTest(workspace, this.basis, true)
        : new LeavingRule(workspace, this.basis, zeroRate, this.free);
  }

  /** Pivots in the free variables, if there are any. False if no basis holds them. */
  *begin(vertex: ReadonlySet<number> | undefined, random: () => number): Generator<Step, boolean, void> {
    const isComplementary = !this.free || (yield* this.free.pivotIn(vertex, random));
    this.free?.cover(this.d);
    return isComplementary;
  }

  /** Whether rounding may have decided a pivot. */
  get isInDoubt(): boolean {
    return this.ratioTest instanceof LeavingRule && this.ratioTest.metSmallPivot;
  }

  name(variable: Variable): string {
    if (variable === this.artificial) return "z0";
    return variable < 0 ? `z${~variable + 1}` : `w${variable + 1}`;
  }

  /** The place of the variable that leaves, or `RAY`, once the basis has the entering one's rates. */
  leavingPlace(): number {
    if (this.basis.entering === this.artificial) return this.lastToBecomeFeasible();
    return this.ratioTest.choose(this.basis.placeOfWeight(this.n));
  }

  get z0(): number {
    const place = this.basis.placeOfWeight(this.n);
    return place < 0 ? 0 : this.basis.values[place] * this.units[this.n];
  }

  /** Where the path stands. */
  point(): AugmentedPoint {
    return this.unscaled((place) => this.basis.values[place]);
  }

  /** The same to full accuracy, and with zero for what is only rounding. */
  refinedPoint(): AugmentedPoint {
    const { basis } = this;
    basis.b.set(this.b);
    basis.refreshValues();
    const errorAt = errorBoundOf(basis, basis.values, (row) => basis.b[row]);
    return this.unscaled((place) =>
      Math.abs(basis.values[place]) > errorAt(place) ? basis.values[place] : 0,
    );
  }

  /**
   * Where q spans more digits than a double has, z0 can seem to reach zero while a tiny variable is still
   * negative. This swaps the first such variable for its complement (Murty's rule). False if it cannot.
   */
  repairSigns(): boolean {
    const { basis } = this;
    const errorAt = errorBoundOf(basis, basis.values, (row) => basis.b[row]);
    const index = (place: number): number => (place < this.n ? place : ~basis.variableAt(place));
    const [place] = Array.from({ length: this.n + basis.size }, (_, at) => at)
      .filter((at) => basis.values[at] < 0 && basis.values[at] < -errorAt(at) && !this.free?.has(at))
      .sort((a, b) => index(a) - index(b));
    if (place === undefined) return false;
    basis.computeRates(~basis.variableAt(place), true);
    if (!(basis.rates[place] < 0)) return false;
    basis.pivot(place);
    return true;
  }

  /** The half-line along which nothing blocked the entering variable. Its largest component is 1. */
  ray(): Ray {
    const { basis } = this;
    const errorAt = errorBoundOf(basis, basis.rates, (row) => basis.enteringEntry(row));
    const { z, z0 } = this.unscaled((place) =>
      Math.abs(basis.rates[place]) > errorAt(place) ? -basis.rates[place] : 0,
    );
    if (basis.entering < 0) z[~basis.entering] = this.units[~basis.entering];
    const length = z.reduce((most, value) => Math.max(most, Math.abs(value)), z0) || 1;
    return {
      origin: this.refinedPoint(),
      direction: { z: z.map((value) => value / length), z0: z0 / length },
    };
  }

  private unscaled(valueAt: (place: number) => number): AugmentedPoint {
    const { size, members } = this.basis;
    const z = new Array<number>(this.n + 1).fill(0);
    for (let s = 0; s < size; s++) {
      const value = valueAt(this.n + s);
      z[members[s]] = (this.free?.has(this.n + s) ? value : Math.max(value, 0)) * this.units[members[s]];
    }
    const z0 = z.pop() as number;
    return { z, z0 };
  }

  /** The place with the least qᵢ/dᵢ, or `RAY` if none is negative. Among equals the last is the lexicographic choice. */
  private lastToBecomeFeasible(): number {
    const { values, rates, size } = this.basis;
    const { free } = this;
    const isCovered = (place: number): boolean =>
      !free || (rates[place] < -ZERO_RATE.first && !free.has(place));
    const needs = values
      .subarray(0, this.n + size)
      .map((value, place) => (value < 0 && isCovered(place) ? value / rates[place] : 0));
    const most = largestSize(needs);
    if (!free) return needs.findLastIndex((need) => need >= most * (1 - QUOTIENT_TIE.given));
    const tied = [...needs.keys()].filter((place) => needs[place] > most * (1 - QUOTIENT_TIE.solved));
    return tied.length > 0 ? free.breakTie(tied) : RAY;
  }
}
