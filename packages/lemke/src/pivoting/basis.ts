import { inSlices, SLICE, type Work, type Workspace } from "@equipath/linalg";
import type { Meter } from "@equipath/model";
import type { Columns } from "./columns.ts";
import { Inverse } from "./inverse.ts";
import { COST, kernelCost, REFACTOR_ABOVE, REFINE_ABOVE, REFRESH_INTERVAL } from "./tuning.ts";

/** The slack wᵢ is `i` and the weight zⱼ is `~j`, so `~` also gives a variable's complement. */
export type Variable = number;

/**
 * A basis of w + Σ zⱼaⱼ = b in revised form. With S the basic weights and T the tight rows (those whose
 * slack is not basic), only the inverse of the k × k block G is kept:
 *
 *                  z_S   other slacks
 *     rows T     [  G         0  ]
 *     the rest   [  H         I  ]
 *
 * A vector over the basic variables has wᵢ at place i, and the s-th basic weight at place `height + s`.
 */
export class Basis {
  readonly columns: Columns;
  readonly meter: Meter;
  readonly height: number;
  readonly inverse: Inverse;
  readonly b: Float64Array;
  /** The basic variables, and the rates at which they fall as the entering one rises. */
  readonly values: Float64Array;
  readonly rates: Float64Array;
  /** The size of the terms behind `values` and `rates`, given columns with entries of order 1. */
  valueScale = 1;
  rateScale = 1;
  /** k, and the lists S (as indices and as handles) and T. */
  size = 0;
  readonly members: Int32Array;
  readonly handles: Int32Array;
  readonly tight: Int32Array;
  entering: Variable = 0;
  private readonly largest: number;
  private readonly weightRates: Float64Array;
  private readonly gathered: Float64Array;
  private readonly product: Float64Array;
  private readonly handleViews: Int32Array[] = [];
  private enteringHandle = 0;
  private sinceRefresh = 0;
  /** The rest of a factorization too long for one step. */
  private factoring?: Work;
  private isFresh = false;

  static bytes(height: number, largest: number): number {
    return Inverse.bytes(largest) + 24 * height + 52 * (largest + 1);
  }

  /** Starts with every slack basic. `largest` bounds k. */
  constructor(workspace: Workspace, meter: Meter, columns: Columns, b: Float64Array, largest: number) {
    this.columns = columns;
    this.meter = meter;
    this.height = columns.height;
    this.largest = largest;
    this.b = b;
    this.inverse = new Inverse(workspace, meter, largest);
    this.values = workspace.float64(this.height + largest);
    this.rates = workspace.float64(this.height + largest);
    this.weightRates = this.rates.subarray(this.height);
    this.gathered = workspace.float64(largest);
    this.product = workspace.float64(largest);
    this.members = workspace.int32(largest);
    this.handles = workspace.int32(largest);
    this.tight = workspace.int32(largest);
    this.values.set(b);
  }

  /** Back to the basis of slacks. */
  reset(): void {
    this.size = this.sinceRefresh = 0;
    this.valueScale = 1;
    this.factoring = undefined;
    this.inverse.clear();
    this.copyReached(this.b, this.values);
    this.clearReached(this.rates);
    this.columns.forget();
  }

  /** Returns the way back to this basis, which costs one factorization. */
  save(): () => void {
    const [members, tight] = [this.members.slice(0, this.size), this.tight.slice(0, this.size)];
    return () => {
      this.reset();
      this.size = members.length;
      this.members.set(members);
      this.tight.set(tight);
      this.inverse.clear(this.size);
      this.refactor();
    };
  }

  variableAt(place: number): Variable {
    return place < this.height ? place : ~this.members[place - this.height];
  }

  /** The place of weight j in a vector, or -1 if it is not basic. */
  placeOfWeight(j: number): number {
    for (let s = 0; s < this.size; s++) if (this.members[s] === j) return this.height + s;
    return -1;
  }

  /** Entry i of the entering variable's column. */
  enteringEntry(i: number): number {
    return this.entering < 0 ? this.columns.entry(this.enteringHandle, i) : Number(i === this.entering);
  }

  /** Works out `rates` for a variable about to enter. False if a factorization is under way: ask again. */
  computeRates(entering: Variable, refine = false): boolean {
    if (!this.advanceFactoring()) return false;
    this.entering = entering;
    if (entering < 0) {
      this.enteringHandle = this.columns.load(~entering);
      this.columns.copy(this.enteringHandle, this.rates);
    } else this.writeUnit(entering, this.rates);
    this.rateScale = this.eliminate(this.rates, true);
    const drift = this.residual(this.rates) / this.rateScale;
    if (!(drift <= REFACTOR_ABOVE || this.isFresh || refine)) {
      this.refactor();
      return !this.factoring && this.computeRates(entering);
    }
    if (refine || drift > REFINE_ABOVE) this.eliminate(this.rates, false);
    this.clearTight(this.rates);
    return true;
  }

  /** out = a place's row of B⁻¹, over `divisor`. Returns the size of its largest entry. */
  inverseRow(place: number, divisor: number, out: Float64Array): number {
    const { height, size, tight, product } = this;
    this.tightPartOfRow(place, divisor);
    out.fill(0);
    let largest = 0;
    if (place < height) largest = out[place] = 1 / divisor;
    for (let t = 0; t < size; t++) {
      out[tight[t]] = product[t];
      largest = Math.max(largest, Math.abs(product[t]));
    }
    this.meter.add(kernelCost(height) + COST.branch * size);
    return largest;
  }

  /** Changes b by just enough to make the variable at `place` zero. */
  shiftToZero(place: number): void {
    const { height, b, values } = this;
    if (place < height) b[place] -= values[place];
    else
      for (let i = 0; i < height; i++)
        b[i] -= values[place] * this.columns.entry(this.handles[place - height], i);
    values[place] = 0;
  }

  /** out = B⁻¹·rhs. Returns the size of its terms. */
  solve(rhs: Float64Array, out: Float64Array, refine: boolean): number {
    this.copyReached(rhs, out);
    const scale = this.eliminate(out, true);
    if (refine || this.residual(out) > REFINE_ABOVE * scale) this.eliminate(out, false);
    this.clearTight(out);
    return scale;
  }

  refreshValues(): void {
    this.valueScale = this.solve(this.b, this.values, true);
    this.sinceRefresh = 0;
  }

  /** Starts to factor the block afresh. A small one is done at once. */
  refactor(): void {
    this.factoring = this.size > 0 ? this.factor() : undefined;
    this.isFresh = this.size === 0;
    this.advanceFactoring();
  }

  /** Does a step's worth of the factorization under way, if any. True if none is left. */
  advanceFactoring(): boolean {
    const end = this.meter.total + SLICE;
    while (this.factoring && this.meter.total < end) {
      const next = this.factoring.next();
      if (next.done) this.factoring = undefined;
      else this.meter.add(next.value);
    }
    return !this.factoring;
  }

  /** Whether the block has room for the pivot on `place`. */
  hasRoom(place: number): boolean {
    return this.size < this.largest || this.entering >= 0 || place >= this.height;
  }

  /** Exchanges the variable that `computeRates` was given with the one at `place`. */
  pivot(place: number): void {
    const { height, size, values, rates, weightRates, inverse, product, entering } = this;
    const rate = rates[place];
    const step = values[place] / rate;
    this.columns.addScaled(-step, rates, values);
    for (let s = 0; s < size; s++) values[height + s] -= step * weightRates[s];
    this.valueScale = Math.max(this.valueScale, Math.abs(step) * this.rateScale);

    this.tightPartOfRow(place, -rate);
    inverse.addOuter(weightRates, product);

    const t = entering < 0 ? size : this.tight.indexOf(entering);
    const s = place < height ? size : place - height;
    if (place < height) {
      inverse.setColumn(t, -1 / rate, weightRates);
      this.tight[t] = place;
      values[place] = 0;
    } else {
      this.columns.release(this.handles[s]);
    }
    if (entering < 0) {
      if (place < height) product[this.size++] = -1 / rate;
      inverse.setRow(s, -1, product);
      this.members[s] = ~entering;
      this.handles[s] = this.enteringHandle;
      values[height + s] = step;
    } else {
      if (place >= height) this.shrink(s, t);
      values[entering] = step;
    }
    this.isFresh = false;
    this.meter.add(COST.call + COST.branch * size);
    if (++this.sinceRefresh >= REFRESH_INTERVAL) this.refreshValues();
  }

  /** `product` becomes a place's row of B⁻¹ on the tight rows, over `divisor`. */
  private tightPartOfRow(place: number, divisor: number): void {
    const { height, size, inverse, gathered, product } = this;
    if (place < height) {
      for (let s = 0; s < size; s++) gathered[s] = -this.columns.entry(this.handles[s], place) / divisor;
      inverse.multiplyLeft(gathered, product);
    } else {
      for (let t = 0; t < size; t++) product[t] = inverse.at(place - height, t) / divisor;
    }
  }

  private *factor(): Work {
    const { size, columns, handles, members, tight } = this;
    // The columns count their own work.
    for (const _ of inSlices(size, COST.loop * size * this.height, (from, to) => {
      for (let s = from; s < to; s++) handles[s] = columns.load(members[s]);
    }))
      yield 0;
    yield* this.inverse.rebuild((t, s) => columns.entry(handles[s], tight[t]));
    this.refreshValues();
    this.isFresh = true;
  }

  private shrink(s: number, t: number): void {
    const last = --this.size;
    this.inverse.remove(s, t);
    this.members[s] = this.members[last];
    this.handles[s] = this.handles[last];
    this.values[this.height + s] = this.values[this.height + last];
    this.tight[t] = this.tight[last];
  }

  /**
   * Moves what `vector` holds on the tight rows into the weights, and leaves the residual there: so a second
   * call is a step of iterative refinement. Returns the size of the terms.
   */
  private eliminate(vector: Float64Array, isFirst: boolean): number {
    const { size, height, gathered, product, tight } = this;
    if (size === 0) return 1;
    for (let t = 0; t < size; t++) gathered[t] = -vector[tight[t]];
    this.inverse.multiply(gathered, product);
    this.handleViews[size] ??= this.handles.subarray(0, size);
    this.columns.combine(this.handleViews[size], product, vector);
    let scale = 1;
    for (let s = 0; s < size; s++) {
      vector[height + s] = (isFirst ? 0 : vector[height + s]) - product[s];
      scale += Math.abs(product[s]);
    }
    return scale;
  }

  private residual(vector: Float64Array): number {
    let largest = 0;
    for (let t = 0; t < this.size; t++) largest = Math.max(largest, Math.abs(vector[this.tight[t]]));
    return largest;
  }

  private clearTight(vector: Float64Array): void {
    for (let t = 0; t < this.size; t++) vector[this.tight[t]] = 0;
  }

  private writeUnit(row: number, out: Float64Array): void {
    this.clearReached(out);
    out[row] = 1;
  }

  private clearReached(out: Float64Array): void {
    const { reached, reachedCount } = this.columns;
    if (!reached) out.fill(0, 0, this.height);
    else for (let r = 0; r < reachedCount; r++) out[reached[r]] = 0;
  }

  private copyReached(source: Float64Array, out: Float64Array): void {
    const { reached, reachedCount } = this.columns;
    if (!reached) out.set(source);
    else for (let r = 0; r < reachedCount; r++) out[reached[r]] = source[reached[r]];
  }
}
