import type { Workspace } from "@equipath/linalg";
import type { Basis } from "./basis.ts";
import { errorBoundOf } from "./error-bound.ts";
import { lexicographicLeast } from "./lexicographic.ts";
import { COST, NEAR_TIE, TIE } from "./tuning.ts";

/** No variable blocks the entering one. */
export const RAY = -1;

/**
 * The lexicographic minimum-ratio test. It acts as if b were b + ε·r + ε²·e₁ + ε³·e₂ + …, which has no ties,
 * so that a path never meets a basis twice. The perturbation r is optional.
 */
export class RatioTest {
  /** Judge close calls by each entry's own error bound, at some cost, and not by one for the whole vector. */
  private readonly careful: boolean;
  /** Gives r, which must be positive. It is asked for only when there is a tie. */
  perturbation?: () => Float64Array;
  private readonly basis: Basis;
  private readonly scratch: Float64Array;
  /** The places still in the running, and the error in the rate of each. */
  private readonly places: Int32Array;
  private readonly rateError: Float64Array;
  private readonly margins: Float64Array;
  private count = 0;

  static bytes(height: number, largest: number): number {
    return 28 * (height + largest);
  }

  constructor(workspace: Workspace, basis: Basis, careful: boolean) {
    this.basis = basis;
    this.careful = careful;
    const { length } = basis.values;
    this.scratch = workspace.float64(length);
    this.places = workspace.int32(length);
    this.rateError = workspace.float64(length);
    this.margins = workspace.float64(length);
  }

  /** The place of the variable that leaves, or `RAY`. The place `preferred` wins any tie that it is in. */
  choose(preferred = -1): number {
    const { basis, places } = this;
    if (this.careful) {
      this.screen(NEAR_TIE, 0);
      if (this.count === 1 && basis.rates[places[0]] > NEAR_TIE * basis.rateScale) return places[0];
      this.resolveNearTies();
    } else {
      this.screen(TIE, TIE * basis.rateScale);
      if (this.count > 1) this.rateError.fill(TIE * basis.rateScale, 0, this.count);
    }
    if (this.count > 1) {
      if (this.indexOf(preferred) >= 0) return preferred;
      if (this.perturbation) this.compareOn(this.perturbation());
    }
    if (this.count > 1) return lexicographicLeast(basis, places.subarray(0, this.count));
    return this.count > 0 ? places[0] : RAY;
  }

  /** Lists the places that may be the first to reach zero, if all is known to within `tolerance`. */
  private screen(tolerance: number, leastRate: number): void {
    const { values, rates, height, size, columns, meter } = this.basis;
    const { reached, reachedCount } = columns;
    const { places } = this;
    const valueError = tolerance * this.basis.valueScale;
    const rateError = tolerance * this.basis.rateScale;
    let bound = Number.MAX_VALUE;
    let count = 0;
    // The weights go first: they are few, and one of them is often near the minimum.
    for (let r = -size; r < reachedCount; r++) {
      const place = r < 0 ? height + size + r : reached ? reached[r] : r;
      const rate = rates[place];
      const value = values[place];
      if (value - valueError > bound * (rate + rateError) || !(rate > leastRate)) continue;
      places[count++] = place;
      const most = Math.abs(value) + valueError;
      if (most < bound * (rate - rateError)) bound = most / (rate - rateError);
    }
    let kept = 0;
    for (let c = 0; c < count; c++) {
      const place = places[c];
      if (values[place] - valueError <= bound * (rates[place] + rateError)) places[kept++] = place;
    }
    this.count = kept;
    meter.add((reached ? 1.5 : 1) * COST.loop * (reachedCount + size) + COST.branch * count);
  }

  private resolveNearTies(): void {
    const { basis, places } = this;
    basis.computeRates(basis.entering, true);
    basis.refreshValues();
    this.screen(NEAR_TIE, 0);
    const errorAt = errorBoundOf(basis, basis.rates, (row) => basis.enteringEntry(row));
    const listed = this.count;
    this.count = 0;
    for (let c = 0; c < listed; c++) {
      const error = errorAt(places[c]);
      if (basis.rates[places[c]] <= error) continue;
      this.rateError[this.count] = error;
      places[this.count++] = places[c];
    }
    if (this.count < 2) return;
    this.keepLeast(
      basis.values,
      errorBoundOf(basis, basis.values, (row) => basis.b[row]),
    );
  }

  /** Compares on B⁻¹·rhs. */
  private compareOn(rhs: Float64Array): void {
    const { basis, scratch } = this;
    const error = TIE * basis.solve(rhs, scratch, this.careful);
    this.keepLeast(scratch, this.careful ? errorBoundOf(basis, scratch, (row) => rhs[row]) : () => error);
  }

  /** Keeps the places whose ratio of `vector` to the rate may be the least. */
  private keepLeast(vector: Float64Array, errorAt: (place: number) => number): void {
    const { places, rateError, margins, count } = this;
    const { rates, meter } = this.basis;
    let bound = Number.POSITIVE_INFINITY;
    for (let c = 0; c < count; c++) {
      const rate = rates[places[c]];
      const ratio = vector[places[c]] / rate;
      margins[c] = (errorAt(places[c]) + Math.abs(ratio) * rateError[c]) / rate;
      if (ratio + margins[c] < bound) bound = ratio + margins[c];
    }
    this.count = 0;
    for (let c = 0; c < count; c++) {
      if (vector[places[c]] / rates[places[c]] - margins[c] > bound) continue;
      rateError[this.count] = rateError[c];
      places[this.count++] = places[c];
    }
    meter.add(6 * COST.loop * count);
  }

  private indexOf(place: number): number {
    for (let c = 0; c < this.count; c++) if (this.places[c] === place) return c;
    return -1;
  }
}
