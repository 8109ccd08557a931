import { quote } from "../../errors.ts";
import { multiply, multiplyTransposed, sum, toList } from "../../matrix.ts";
import { isRecord } from "../../parse/arrays.ts";
import { mention } from "../../parse/names.ts";
import { differingList } from "../../verify/claims.ts";
import {
  type Claims,
  clampNegatives,
  largest,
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

/** No good is oversold, and however small a price is, its good must sell out. Returns what is left of each. */
function checkGoods(
  market: Market,
  prices: Float64Array,
  utilities: Float64Array,
  worst: WorstViolation,
): number[] {
  const supply = supplyOf(market);
  const demand = multiplyTransposed(market.coefficients, utilities);
  const excess = new Float64Array(supply.length);
  let [most, at] = [0, 0];
  for (let j = 0; j < supply.length; j++) {
    const left = supply[j] - demand[j];
    const gap = (prices[j] > 0 ? Math.abs(left) : -left) / supply[j];
    if (gap > most) [most, at] = [gap, j];
    if (left > RESIDUAL_TOLERANCE * supply[j]) excess[j] = left;
  }
  const fault = demand[at] > supply[at] ? "is oversold:" : "has a price, but";
  worst.note(
    most,
    () => `${mention("good", at, market.goods)} ${fault} demand is ${demand[at]} and supply is ${supply[at]}`,
  );
  return toList(excess);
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
  let [most, at] = [0, 0];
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

/**
 * System (3), with each good measured against its own supply and each trader against their own income:
 * otherwise a price of 1e-20 would pass a quasi-equilibrium off as an equilibrium. It overwrites its arrays.
 */
function measure(
  market: Market,
  prices: Float64Array,
  utilities: Float64Array,
  claims: Claims,
): Verification<MarketSolution> {
  const worst = new WorstViolation();
  const caps = capsOf(market);
  clampNegatives(prices, worst, (j) => `the price of ${mention("good", j, market.goods)}`);
  clampNegatives(utilities, worst, (i) => `the utility of ${mention("trader", i, market.traders)}`);
  const total = sum(prices);
  if (!((total > 0 || caps) && Number.isFinite(total)))
    return malformed("the prices must have a positive sum");
  if (total > 0) for (let j = 0; j < prices.length; j++) prices[j] /= total;

  const excessSupply = checkGoods(market, prices, utilities, worst);
  const costs = multiply(market.coefficients, prices);
  let money: Pick<MarketSolution, "moneyPrices"> = {};
  if (market.kind === "fisher") {
    const level = priceLevel(market, { prices, utilities, costs }, claims.moneyPrices);
    checkTraders(market, costs, utilities, [market.budgets.data, 1 / level], worst);
    money = { moneyPrices: toList(prices).map((price) => price * level) };
  } else checkTraders(market, costs, utilities, [incomesAt(market, prices), 1], worst);
  const unboundedTraders = indicesOfZeros(costs).filter((i) => !Number.isFinite(caps?.[i]));
  return worst.conclude({
    prices: toList(prices),
    utilities: toList(utilities),
    classification: unboundedTraders.length > 0 ? "quasi-equilibrium" : "equilibrium",
    unboundedTraders,
    excessSupply,
    freeGoods: indicesOfZeros(prices),
    ...money,
  });
}

/**
 * The point without negligible values of goods, and without what traders with no income then buy. Undefined
 * if that is the same point.
 */
function withoutRounding(
  market: Market,
  prices: Float64Array,
  utilities: Float64Array,
): [Float64Array, Float64Array] | undefined {
  const supply = supplyOf(market);
  const threshold = ZERO_TOLERANCE * largest(prices.map((price, j) => price * supply[j]));
  const cleanPrices = prices.map((price, j) => (Math.abs(price) * supply[j] <= threshold ? 0 : price));
  const isSame = cleanPrices.every((price, j) => price === prices[j]);
  if (market.kind === "fisher" && !market.budgets.data.includes(0))
    return isSame ? undefined : [cleanPrices, utilities];
  const incomes = incomesAt(market, cleanPrices);
  const costs = multiply(market.coefficients, cleanPrices);
  return [
    cleanPrices,
    utilities.map((u, i) =>
      incomes[i] === 0 && Math.abs(u) * costs[i] <= threshold && costs[i] > 0 ? 0 : u,
    ),
  ];
}

function readPoint({ coefficients }: Market, point: Claims): [Float64Array, Float64Array] | string {
  const prices = readField(point, "prices", coefficients.columns);
  if (typeof prices === "string") return prices;
  const utilities = readField(point, "utilities", coefficients.rows);
  return typeof utilities === "string" ? utilities : [prices, utilities];
}

export function verifyMarket(market: Market, point: Claims): Verification<MarketSolution> {
  const given = readPoint(market, point);
  if (typeof given === "string") return malformed(given);
  const asGiven = measure(market, ...given, point);
  if (asGiven.valid) return asGiven;
  const clean = withoutRounding(market, ...(readPoint(market, point) as typeof given));
  const cleaned = clean && measure(market, ...clean, point);
  if (cleaned?.valid) return cleaned;
  const { point: _, ...refusal } = asGiven;
  return asGiven.point
    ? { ...refusal, point: { prices: asGiven.point.prices, utilities: asGiven.point.utilities } }
    : refusal;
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
