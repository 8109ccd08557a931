import { quote } from "../../errors.ts";
import { multiply, multiplyTransposed, sum } from "../../matrix.ts";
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
  share,
  type Verification,
  WorstViolation,
  ZERO_TOLERANCE,
} from "../../verify/report.ts";
import { allocationOf, incomesAt, supplyOf } from "./amounts.ts";
import type { Market, MarketSolution } from "./types.ts";

/**
 * System (3), with each good measured against its own supply and each trader against their own income.
 * However small a price is, its good must sell out: otherwise a price of 1e-20 would pass a
 * quasi-equilibrium off as an equilibrium.
 */
function measure(
  market: Market,
  givenPrices: Float64Array,
  givenUtilities: Float64Array,
): Verification<MarketSolution> {
  const trader = (i: number): string => mention("trader", i, market.traders);
  const good = (j: number): string => mention("good", j, market.goods);
  const worst = new WorstViolation();
  const [prices, utilities] = [givenPrices.slice(), givenUtilities.slice()];
  clampNegatives(prices, worst, (j) => `the price of ${good(j)}`);
  clampNegatives(utilities, worst, (i) => `the utility of ${trader(i)}`);
  const total = sum(prices);
  if (!(total > 0 && Number.isFinite(total))) return malformed("the prices must have a positive sum");
  for (let j = 0; j < prices.length; j++) prices[j] /= total;

  const supply = supplyOf(market);
  const demand = multiplyTransposed(market.coefficients, utilities);
  const excess = supply.map((amount, j) => amount - demand[j]);
  const freeGoods: number[] = [];
  excess.forEach((left, j) => {
    const amounts = (): string => `demand is ${demand[j]} and supply is ${supply[j]}`;
    if (!(left >= 0)) worst.note(-left / supply[j], () => `${good(j)} is oversold: ${amounts()}`);
    else if (prices[j] > 0) worst.note(left / supply[j], () => `${good(j)} has a price, but ${amounts()}`);
    if (prices[j] === 0) freeGoods.push(j);
  });

  const incomes = incomesAt(market, prices);
  const unboundedTraders: number[] = [];
  multiply(market.coefficients, prices).forEach((cost, i) => {
    const [spent, income] = [cost * utilities[i], incomes[i]];
    const gap = share(Math.abs(spent - income), Math.max(spent, income));
    worst.note(gap, () => `${trader(i)} spends ${spent} of an income of ${income}`);
    if (cost === 0) unboundedTraders.push(i);
  });

  return worst.conclude({
    prices: Array.from(prices),
    utilities: Array.from(utilities),
    classification: unboundedTraders.length > 0 ? "quasi-equilibrium" : "equilibrium",
    unboundedTraders,
    excessSupply: Array.from(excess, (left, j) => (left > RESIDUAL_TOLERANCE * supply[j] ? left : 0)),
    freeGoods,
  });
}

/** The point without negligible values of goods, and without what traders with no income then buy. */
function withoutRounding(
  market: Market,
  prices: Float64Array,
  utilities: Float64Array,
): [Float64Array, Float64Array] {
  const supply = supplyOf(market);
  const threshold = ZERO_TOLERANCE * largest(prices.map((price, j) => price * supply[j]));
  const cleanPrices = prices.map((price, j) => (Math.abs(price) * supply[j] <= threshold ? 0 : price));
  const incomes = incomesAt(market, cleanPrices);
  const costs = multiply(market.coefficients, cleanPrices);
  return [
    cleanPrices,
    utilities.map((u, i) =>
      incomes[i] === 0 && Math.abs(u) * costs[i] <= threshold && costs[i] > 0 ? 0 : u,
    ),
  ];
}

export function verifyMarket(market: Market, point: object): Verification<MarketSolution> {
  const prices = readField(point, "prices", market.coefficients.columns);
  if (typeof prices === "string") return malformed(prices);
  const utilities = readField(point, "utilities", market.coefficients.rows);
  if (typeof utilities === "string") return malformed(utilities);
  const asGiven = measure(market, prices, utilities);
  if (asGiven.valid) return asGiven;
  const cleaned = measure(market, ...withoutRounding(market, prices, utilities));
  if (cleaned.valid) return cleaned;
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
  const amounts =
    claims.allocation === undefined ? [] : (flatten(allocationOf(market, truth.utilities)) as number[]);
  return (
    differingList("unboundedTraders", claims.unboundedTraders, truth.unboundedTraders, () => 0) ??
    differingList("freeGoods", claims.freeGoods, truth.freeGoods, () => 0) ??
    differingList("excessSupply", claims.excessSupply, truth.excessSupply, (j) => supply[j]) ??
    differingList("allocation", flatten(claims.allocation), amounts, (k) => amounts[k])
  );
}
