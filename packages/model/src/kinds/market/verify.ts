import { quote } from "../../errors.ts";
import { multiply, multiplyTransposed, sum, toList } from "../../matrix.ts";
import { isRecord } from "../../parse/arrays.ts";
import { mention } from "../../parse/names.ts";
import { differingList } from "../../verify/claims.ts";
import {
  type Claims,
  clampNegatives,
  malformed,
  RESIDUAL_TOLERANCE,
  readField,
  type Verification,
  WorstViolation,
  ZERO_TOLERANCE,
} from "../../verify/report.ts";
import { allocationOf, capsOf, incomesAt, supplyOf } from "./amounts.ts";
import { priceLevel } from "./money.ts";
import type { Market, MarketSolution } from "./types.ts";

/** No good is oversold, and however small a price is, its good must sell out. */
function checkGoods(market: Market, prices: Float64Array, demand: Float64Array, worst: WorstViolation): void {
  const supply = supplyOf(market);
  let most = 0;
  let at = 0;
  for (let j = 0; j < supply.length; j++) {
    const excess = demand[j] - supply[j];
    const gap = (prices[j] > 0 ? Math.abs(excess) : excess) / supply[j];
    if (gap <= most) continue;
    most = gap;
    at = j;
  }
  const fault = demand[at] > supply[at] ? "is oversold:" : "has a price, but";
  worst.note(
    most,
    () => `${mention("good", at, market.goods)} ${fault} demand is ${demand[at]} and supply is ${supply[at]}`,
  );
}

function excessSupplyOf(market: Market, demand: Float64Array): number[] {
  const supply = supplyOf(market);
  const excess = toList(supply);
  for (let j = 0; j < supply.length; j++)
    excess[j] = supply[j] - demand[j] > RESIDUAL_TOLERANCE * supply[j] ? supply[j] - demand[j] : 0;
  return excess;
}

/** Each trader spends `unit` times their entry of `incomes`, or stops short of that at their cap. */
function checkTraders(
  market: Market,
  costs: Float64Array,
  utilities: Float64Array,
  [incomes, unit]: [Float64Array, number],
  worst: WorstViolation,
): void {
  const caps = capsOf(market);
  let most = 0;
  let at = 0;
  for (let i = 0; i < costs.length; i++) {
    let gap = relativeExcess(costs[i] * utilities[i], unit * incomes[i]);
    if (caps) gap = Math.max(gap, relativeExcess(utilities[i], caps[i]));
    if (Math.abs(gap) <= most) continue;
    most = Number.isNaN(gap) ? Number.POSITIVE_INFINITY : Math.abs(gap);
    at = i;
  }
  worst.note(most, () => {
    const trader = mention("trader", at, market.traders);
    return caps && relativeExcess(utilities[at], caps[at]) === most
      ? `${trader} has a utility of ${utilities[at]}, past their cap of ${caps[at]}`
      : `${trader} spends ${costs[at] * utilities[at]} of an income of ${unit * incomes[at]}`;
  });
}

/** From −1, if the amount is nothing beside the limit, to 1. */
function relativeExcess(amount: number, limit: number): number {
  if (amount === limit) return 0;
  return amount < limit ? amount / limit - 1 : 1 - limit / amount;
}

function indicesOfZeros(values: Float64Array): number[] {
  const indices: number[] = [];
  for (let k = values.indexOf(0); k >= 0; k = values.indexOf(0, k + 1)) indices.push(k);
  return indices;
}

/** A point with its negative entries noted and zeroed. */
interface Trade {
  readonly prices: Float64Array;
  readonly utilities: Float64Array;
  /** Aᵀu */
  readonly demand: Float64Array;
  readonly worst: WorstViolation;
}

/** It takes over its arrays. */
function tradeAt(market: Market, prices: Float64Array, utilities: Float64Array): Trade {
  const worst = new WorstViolation();
  clampNegatives(prices, worst, (j) => `the price of ${mention("good", j, market.goods)}`);
  clampNegatives(utilities, worst, (i) => `the utility of ${mention("trader", i, market.traders)}`);
  return { prices, utilities, demand: multiplyTransposed(market.coefficients, utilities), worst };
}

/**
 * System (3), with each good measured against its own supply and each trader against their own income:
 * otherwise a price of 1e-20 would pass a quasi-equilibrium off as an equilibrium.
 */
function measure(
  market: Market,
  { prices, utilities, demand, worst }: Trade,
  claims: Claims,
): Verification<MarketSolution> {
  const caps = capsOf(market);
  const total = sum(prices);
  if (!((total > 0 || caps) && Number.isFinite(total)))
    return malformed("the prices must have a positive sum");
  if (total > 0) for (let j = 0; j < prices.length; j++) prices[j] /= total;

  checkGoods(market, prices, demand, worst);
  const costs = multiply(market.coefficients, prices);
  const isFisher = market.kind === "fisher";
  const level = isFisher ? priceLevel(market, { prices, utilities, costs }, claims.moneyPrices) : 1;
  checkTraders(
    market,
    costs,
    utilities,
    [isFisher ? market.budgets.data : incomesAt(market, prices), 1 / level],
    worst,
  );
  const point = { prices: toList(prices), utilities: toList(utilities) };
  if (worst.size > RESIDUAL_TOLERANCE) return worst.conclude(point as MarketSolution);
  const unboundedTraders = indicesOfZeros(costs).filter((i) => !Number.isFinite(caps?.[i]));
  return worst.conclude({
    ...point,
    classification: unboundedTraders.length > 0 ? "quasi-equilibrium" : "equilibrium",
    unboundedTraders,
    excessSupply: excessSupplyOf(market, demand),
    freeGoods: indicesOfZeros(prices),
    ...(isFisher && { moneyPrices: point.prices.map((price) => price * level) }),
  });
}

/** Zeroes the prices of goods whose value is negligible, and returns the largest such value. */
function clearRounding(market: Market, prices: Float64Array): number {
  const supply = supplyOf(market);
  let most = 0;
  for (let j = 0; j < prices.length; j++) most = Math.max(most, Math.abs(prices[j]) * supply[j]);
  for (let j = 0; j < prices.length; j++)
    if (Math.abs(prices[j]) * supply[j] <= ZERO_TOLERANCE * most) prices[j] = 0;
  return ZERO_TOLERANCE * most;
}

/**
 * The point without negligible values of goods, and without what traders with no income then buy. Undefined
 * if the `demand` of the point as given shows that this cannot help.
 */
function withoutRounding(market: Market, point: Claims, demand: Float64Array): Trade | undefined {
  const prices = new Float64Array(point.prices as ArrayLike<number>);
  const threshold = clearRounding(market, prices);
  if (market.kind === "fisher" && !market.budgets.data.includes(0)) {
    const worst = new WorstViolation();
    checkGoods(market, prices, demand, worst);
    if (worst.size > RESIDUAL_TOLERANCE) return undefined;
  }
  const incomes = incomesAt(market, prices);
  const costs = multiply(market.coefficients, prices);
  const utilities = new Float64Array(point.utilities as ArrayLike<number>).map((u, i) =>
    incomes[i] === 0 && Math.abs(u) * costs[i] <= threshold && costs[i] > 0 ? 0 : u,
  );
  return tradeAt(market, prices, utilities);
}

/** A price that is part of what somebody pays is no rounding, however poor that trader is. */
function mattersToABuyer(market: Market, { prices, utilities }: Trade, cleaned: readonly number[]): boolean {
  const costs = multiply(market.coefficients, prices);
  const dropped = prices.map((price, j) => (cleaned[j] === 0 ? price : 0));
  return multiply(market.coefficients, dropped).some(
    (cost, i) => utilities[i] * cost > RESIDUAL_TOLERANCE * utilities[i] * costs[i],
  );
}

/** Such a list is only read, which saves a copy for each of millions of traders. */
function needsNoChange(values: unknown, length: number): values is Float64Array {
  if (!(values instanceof Float64Array) || values.length !== length) return false;
  let k = 0;
  // The reciprocal is positive for +0 and for finite positive numbers alone.
  while (k < length && 1 / values[k] > 0) k++;
  return k === length;
}

export function verifyMarket(market: Market, point: Claims): Verification<MarketSolution> {
  const prices = readField(point, "prices", market.coefficients.columns);
  if (typeof prices === "string") return malformed(prices);
  const { rows } = market.coefficients;
  const utilities = needsNoChange(point.utilities, rows)
    ? point.utilities
    : readField(point, "utilities", rows);
  if (typeof utilities === "string") return malformed(utilities);
  const trade = tradeAt(market, prices, utilities);
  const asGiven = measure(market, trade, point);
  if (asGiven.valid) return asGiven;
  const clean = withoutRounding(market, point, trade.demand);
  const cleaned = clean && measure(market, clean, point);
  return cleaned?.valid && !mattersToABuyer(market, trade, cleaned.solution.prices) ? cleaned : asGiven;
}

function flatten(allocation: unknown): unknown[] {
  const lists = isRecord(allocation) ? allocation.entries : allocation;
  return Array.isArray(lists) ? lists.flat() : [];
}

export function falseMarketClaim(market: Market, truth: MarketSolution, claims: Claims): string | undefined {
  if (claims.classification !== undefined && claims.classification !== truth.classification) {
    if (truth.classification === "equilibrium")
      return `it is an equilibrium, not ${quote(claims.classification)}`;
    const trader = mention("trader", truth.unboundedTraders[0], market.traders);
    return `it is only a quasi-equilibrium: ${trader} wants only free goods, so their demand is unbounded`;
  }
  const supply = supplyOf(market);
  const { moneyPrices } = truth;
  const amounts =
    claims.allocation === undefined ? [] : (flatten(allocationOf(market, truth.utilities)) as number[]);
  return (
    differingList("unboundedTraders", claims.unboundedTraders, truth.unboundedTraders, () => 0) ??
    differingList("freeGoods", claims.freeGoods, truth.freeGoods, () => 0) ??
    differingList("excessSupply", claims.excessSupply, truth.excessSupply, (j) => supply[j]) ??
    (moneyPrices && differingList("moneyPrices", claims.moneyPrices, moneyPrices, (j) => moneyPrices[j])) ??
    differingList("allocation", flatten(claims.allocation), amounts, (k) => amounts[k])
  );
}
