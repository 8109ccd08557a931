import type { Work, Workspace } from "@equipath/linalg";
import type { ScaledMarket, Trade } from "./market.ts";
import { FISHER } from "./tuning.ts";

/**
 * What the buyers choose at prices p: each pays s = Ap for a unit of utility, and takes u = min(b/s, c).
 * Equilibrium prices minimise a convex function over p ≥ 0, whose gradient is e − Aᵀu.
 */
export class Demand implements Trade {
  /** p */
  readonly prices: Float64Array;
  /** u */
  readonly utilities: Float64Array;
  /** Aᵀu */
  readonly amounts: Float64Array;
  /** The largest excess demand, or excess supply of a good with a price. */
  error: number = Number.POSITIVE_INFINITY;
  /** The root mean square of the same. */
  meanError: number = Number.POSITIVE_INFINITY;
  /** Buyers who have gained more than `largestGain` since the demand that `evaluate` was given. */
  outliers = 0;
  readonly market: ScaledMarket;

  static bytes(buyers: number, goods: number): number {
    return 8 * (buyers + 2 * goods);
  }

  constructor(space: Workspace, market: ScaledMarket) {
    this.market = market;
    this.prices = space.float64(market.goods);
    this.utilities = space.float64(market.buyers);
    this.amounts = space.float64(market.goods);
  }

  *evaluate(before: Demand = this): Work {
    const { needs } = this.market;
    const { kernels, matrix } = needs;
    this.amounts.fill(0);
    this.outliers = 0;
    yield* needs.slices(3, (from, to) => {
      kernels.multiply(matrix, from, to, this.prices, this.utilities);
      this.choose(from, to, before.utilities);
      kernels.addRows(matrix, from, to, this.utilities, this.amounts);
    });
    this.measure();
    yield 3 * this.prices.length;
  }

  /**
   * Raises the prices of the outliers' goods, to where what they spent on each at `before` would buy what was
   * left of it. It needs a new `evaluate`.
   */
  *restrain(before: Demand): Work {
    const { needs } = this.market;
    const { prices, utilities: weights, amounts: bought } = this;
    bought.fill(0);
    yield* needs.slices(2, (from, to) => {
      for (let i = from; i < to; i++)
        weights[i] = weights[i] > FISHER.largestGain * before.utilities[i] ? before.utilities[i] : 0;
      needs.kernels.addRows(needs.matrix, from, to, weights, bought);
    });
    for (let j = 0; j < prices.length; j++) {
      if (bought[j] === 0) continue;
      const share = bought[j] / (bought[j] + Math.abs(1 - before.amounts[j]));
      prices[j] = Math.max(prices[j], Math.min(share, 2 / FISHER.largestGain) * before.prices[j]);
    }
  }

  /** out = u/s, by which a utility falls with its cost. At a cap that is 0, for which `atCap` times u²/b stands in. */
  sensitivities(from: number, to: number, atCap: number, out: Float64Array): void {
    const { utilities } = this;
    const { budgets, caps } = this.market;
    for (let i = from; i < to; i++)
      out[i] = utilities[i] > 0 ? utilities[i] * (utilities[i] / budgets[i]) : 0;
    if (caps) for (let i = from; i < to; i++) if (utilities[i] === caps[i]) out[i] *= atCap;
  }

  /** Turns the costs that `utilities` holds into utilities. */
  private choose(from: number, to: number, before: Float64Array): void {
    const { utilities } = this;
    const { budgets, caps } = this.market;
    let outliers = 0;
    for (let i = from; i < to; i++) {
      let utility = budgets[i] > 0 ? budgets[i] / utilities[i] : 0;
      if (caps !== undefined && utility > caps[i]) utility = caps[i];
      utilities[i] = utility;
      if (utility > FISHER.largestGain * before[i]) outliers++;
    }
    this.outliers += outliers;
  }

  private measure(): void {
    const { prices, amounts } = this;
    let largest = 0;
    let squares = 0;
    for (let j = 0; j < prices.length; j++) {
      const excess = amounts[j] - 1;
      const error = prices[j] > 0 ? Math.abs(excess) : Math.max(excess, 0);
      if (error > largest) largest = error;
      squares += error * error;
    }
    this.error = Number.isNaN(squares) ? Number.POSITIVE_INFINITY : largest;
    this.meanError = Math.sqrt(squares / prices.length);
  }
}
