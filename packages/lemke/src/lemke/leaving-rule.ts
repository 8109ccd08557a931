import { plainRatioKernels, type RatioKernels, type Workspace } from "@equipath/linalg";
import type { Basis } from "../pivoting/basis.ts";
import { lexicographicLeast } from "../pivoting/lexicographic.ts";
import { RAY } from "../pivoting/ratio-test.ts";
import { COST } from "../pivoting/tuning.ts";
import type { FreeVariables } from "./free-variables.ts";
import { FEASIBILITY_TOLERANCE, PIVOT_THRESHOLD, SMALL_PIVOT } from "./tuning.ts";

/**
 * Chooses among the variables that Harris's ratio test lets leave. Letting them go a hair below zero leaves a
 * choice of pivots, and so a way round the tiny ones that redundant rows and rounded data give.
 */
export class LeavingRule {
  /** Whether a choice so far has turned on a rate that rounding could have changed. */
  metSmallPivot = false;
  private readonly basis: Basis;
  private readonly harris: RatioKernels;
  private readonly zeroRate: number;
  private readonly free: FreeVariables | undefined;
  /** The basis's rates, with 0 for a free variable, which blocks nothing. */
  private readonly rates: Float64Array;

  /** A rate up to `zeroRate` blocks nothing. */
  constructor(workspace: Workspace, basis: Basis, zeroRate: number, free?: FreeVariables) {
    this.basis = basis;
    this.harris = workspace.ratioKernels ?? plainRatioKernels;
    this.zeroRate = zeroRate;
    this.free = free;
    this.rates = workspace.float64(basis.rates.length);
  }

  /** The place of the variable that leaves, or `RAY`. The place `preferred` wins any tie that it is in. */
  choose(preferred: number): number {
    const { basis, harris, zeroRate, free, rates } = this;
    const values = basis.values.subarray(0, basis.height + basis.size);
    rates.set(basis.rates);
    for (let at = 0; free && at < values.length; at++) if (free.has(at)) rates[at] = 0;
    basis.meter.add(COST.loop * values.length);
    const step = harris.leastRatio(values, rates, 1, zeroRate, FEASIBILITY_TOLERANCE);
    let place = harris.fastestWithin(values, rates, 1, zeroRate, step);
    if (place < 0) return RAY;
    const blocks = (at: number): boolean => values[at] <= step * rates[at] && rates[at] > zeroRate;
    if (blocks(preferred)) place = preferred;
    else {
      const least = PIVOT_THRESHOLD * rates[place];
      const tied: number[] = [];
      for (let at = values.length - 1; at >= 0; at--) if (blocks(at) && rates[at] >= least) tied.push(at);
      if (tied.length > 1) place = free ? free.breakTie(tied) : lexicographicLeast(basis, tied);
    }
    this.metSmallPivot ||= rates[place] < SMALL_PIVOT * basis.rateScale;
    // A negative value over a small rate would be a long step backwards.
    if (values[place] < 0) basis.shiftToZero(place);
    return place;
  }
}
