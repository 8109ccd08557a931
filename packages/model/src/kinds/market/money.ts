import { sum } from "../../matrix.ts";
import { isList } from "../../parse/arrays.ts";
import { RESIDUAL_TOLERANCE } from "../../verify/report.ts";
import type { FisherMarket } from "./types.ts";

interface Purchases {
  /** They sum to 1, or are all 0. */
  readonly prices: Float64Array;
  readonly utilities: Float64Array;
  /** Of one unit of each buyer's utility. */
  readonly costs: Float64Array;
}

/**
 * The factor that turns prices into the budgets' money. Without caps, all the money buys all the goods. With
 * them, it is the level at which the buyers below their caps spend their budgets. If there are none, any
 * level that the others can afford is right, so the one in the `claimed` money prices stands.
 */
export function priceLevel(
  market: FisherMarket,
  { prices, utilities, costs }: Purchases,
  claimed: unknown,
): number {
  const [budgets, supply, caps] = [market.budgets.data, market.supply.data, market.caps?.data];
  let [money, spent, affordable] = [0, 0, Number.POSITIVE_INFINITY];
  if (!caps) {
    for (let j = 0; j < prices.length; j++) spent += prices[j] * supply[j];
    return sum(budgets) / spent;
  }
  for (let i = 0; i < costs.length; i++) {
    const outlay = costs[i] * utilities[i];
    if (outlay === 0 || budgets[i] === 0) continue;
    affordable = Math.min(affordable, budgets[i] / outlay);
    if (utilities[i] >= (1 - RESIDUAL_TOLERANCE) * caps[i]) continue;
    money += budgets[i];
    spent += outlay;
  }
  if (spent > 0) return money / spent;
  const level = isList(claimed) ? sum(claimed as ArrayLike<number>) : 0;
  if (level > 0 && level < affordable) return level;
  return Number.isFinite(affordable) ? affordable : 1;
}
