/**
 * The two passes of Harris's ratio test. Each value falls at `factor` times its rate, and does not count as
 * falling if that is at most `zero`. The arrays come from the workspace that runs the kernel.
 */
export interface RatioKernels {
  /** The longest step that takes no value more than `slack` below 0, or the largest double. */
  leastRatio(values: Float64Array, rates: Float64Array, factor: number, zero: number, slack: number): number;
  /** Of the values that reach 0 within `step`, the index of the first that falls fastest; or −1. */
  fastestWithin(
    values: Float64Array,
    rates: Float64Array,
    factor: number,
    zero: number,
    step: number,
  ): number;
}

/** For a workspace that has none of its own. */
export const plainRatioKernels: RatioKernels = {
  leastRatio(values, rates, factor, zero, slack) {
    let bound = Number.MAX_VALUE;
    for (let k = 0; k < values.length; k++) {
      const rate = factor * rates[k];
      const room = values[k] > 0 ? values[k] + slack : slack;
      if (rate > zero && room < bound * rate) bound = room / rate;
    }
    return bound;
  },
  fastestWithin(values, rates, factor, zero, step) {
    let best = -1;
    let fastest = zero;
    for (let k = 0; k < values.length; k++) {
      const rate = factor * rates[k];
      if (rate > fastest && values[k] <= step * rate) {
        best = k;
        fastest = rate;
      }
    }
    return best;
  },
};
