import type { Basis } from "./basis.ts";
import { LOOP_COST } from "./costs.ts";
import { lexicographicLeast } from "./lexicographic.ts";
import { RAY } from "./ratio-test.ts";

/** How far below zero a step may take a variable, where b is of order 1. Verification allows 1e-9. */
const FEASIBILITY_TOLERANCE = 1e-12;
/** Of the variables that may leave, only those whose rate is this share of the largest are pivoted on. */
const PIVOT_THRESHOLD = 1e-3;
/** A pivot this small, beside the terms behind it, may be an artefact of rounding in the data. */
const SMALL_PIVOT = 1e-6;

/** The basic variables that have no bound. */
export interface FreePlaces {
  has(place: number): boolean;
  /** In place of the lexicographic rule, which needs a start from the basis of slacks. */
  breakTie(places: Int32Array): number;
}

/**
 * Harris's two-pass ratio test, for columns and a b of order 1. Letting variables go a hair below zero
 * leaves a choice of pivots, and so a way round the tiny ones that redundant rows and rounded data give.
 */
export class HarrisRatioTest {
  /** Whether a choice so far has turned on a rate that rounding could have changed. */
  metSmallPivot = false;
  private readonly basis: Basis;
  private readonly zeroRate: number;
  private readonly free: FreePlaces | undefined;
  private readonly places: Int32Array;

  /** A rate up to `zeroRate` blocks nothing. */
  constructor(basis: Basis, zeroRate: number, free?: FreePlaces) {
    this.free = free;
    this.basis = basis;
    this.zeroRate = zeroRate;
    this.places = new Int32Array(basis.values.length);
  }

  /** The place of the variable that leaves, or `RAY`. The place `preferred` wins any tie that it is in. */
  choose(preferred: number): number {
    const { basis } = this;
    const { rates } = basis;
    const blocking = this.blockingPlaces();
    if (blocking.length === 0) return RAY;
    let [place] = blocking;
    if (blocking.includes(preferred)) place = preferred;
    else if (blocking.length > 1) {
      const largest = blocking.reduce((most, at) => Math.max(most, rates[at]), 0);
      const tied = blocking.filter((at) => rates[at] >= PIVOT_THRESHOLD * largest);
      place = this.free ? this.free.breakTie(tied) : lexicographicLeast(basis, tied);
    }
    this.metSmallPivot ||= rates[place] < SMALL_PIVOT * basis.rateScale;
    // A negative value over a small rate would be a long step backwards.
    if (basis.values[place] < 0) basis.shiftToZero(place);
    return place;
  }

  /** The places that reach zero before any other is past the tolerance. */
  private blockingPlaces(): Int32Array {
    const { values, rates, height, size, meter } = this.basis;
    const { places, zeroRate } = this;
    let bound = Number.MAX_VALUE;
    let count = 0;
    for (let place = height + size - 1; place >= 0; place--) {
      const rate = rates[place];
      if (!(rate > zeroRate) || values[place] > bound * rate || this.free?.has(place)) continue;
      places[count++] = place;
      bound = Math.min(bound, (Math.max(values[place], 0) + FEASIBILITY_TOLERANCE) / rate);
    }
    let kept = 0;
    for (let c = 0; c < count; c++) {
      if (values[places[c]] <= bound * rates[places[c]]) places[kept++] = places[c];
    }
    meter.add(LOOP_COST * (height + size + 10 * count));
    return places.subarray(0, kept);
  }
}
