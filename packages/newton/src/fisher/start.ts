import type { Work } from "@equipath/linalg";
import type { Demand } from "./demand.ts";
import { total } from "./market.ts";
import { FISHER } from "./tuning.ts";

/** Prices that are all positive and of about the right size: from equal ones, each is multiplied by its demand. */
export function* coldStart(demand: Demand, adjustments: number): Work {
  const { prices, amounts } = demand;
  prices.fill(1 / prices.length);
  yield* demand.evaluate();
  for (let round = 0; round < adjustments; round++) {
    adjust(prices, amounts, round > 0);
    yield* demand.evaluate();
  }
}

/** With `overRelax`, by the power 1.5 of the demand, which is quicker. The value of all goods stays what is spent. */
function adjust(prices: Float64Array, amounts: Float64Array, overRelax: boolean): void {
  let spent = 0;
  let value = 0;
  for (let j = 0; j < prices.length; j++) {
    const amount = Math.max(amounts[j], overRelax ? FISHER.steepestFall : FISHER.steepestFall ** 4);
    spent += prices[j] * amount;
    prices[j] *= overRelax ? amount * Math.sqrt(Math.min(amount, 2)) : amount;
    value += prices[j];
  }
  for (let j = 0; j < prices.length; j++) prices[j] *= spent / value;
}

/** The factor on prices at which the buyers spend the value of all goods, by Newton's method from above. */
function priceLevel(costs: Float64Array, budgets: Float64Array, caps: Float64Array): number {
  let level = 1;
  for (let round = 0; round < FISHER.levelRounds; round++) {
    let [money, cappedShare] = [0, 0];
    for (let i = 0; i < costs.length; i++) {
      if (level * costs[i] * caps[i] < budgets[i]) cappedShare += costs[i] * caps[i];
      else money += budgets[i];
    }
    const next = money / (1 - cappedShare);
    if (!(next > 0 && next < level)) break;
    level = next;
  }
  return level;
}

/** Starts from a user's prices, if they can be used. A new buyer who would pay nothing puts a price on their goods. */
export function* warmStart(demand: Demand, given: ArrayLike<number>): Work<boolean> {
  const { prices, utilities: costs, market } = demand;
  const { needs, budgets, caps } = market;
  const { kernels, matrix } = needs;
  if (!market.lower(given, prices)) return false;
  if (caps) {
    yield* needs.slices(8, (from, to) => kernels.multiply(matrix, from, to, prices, costs));
    const level = priceLevel(costs, budgets, caps);
    for (let j = 0; j < prices.length; j++) prices[j] *= level;
  }
  yield* demand.evaluate();
  if (Number.isFinite(total(demand.amounts))) return true;
  const { utilities: offers } = demand;
  yield* needs.slices(2, (from, to) => {
    for (let i = from; i < to; i++) offers[i] = Number.isFinite(offers[i]) ? 0 : budgets[i];
    kernels.addRows(matrix, from, to, offers, prices);
  });
  yield* demand.evaluate();
  return true;
}
