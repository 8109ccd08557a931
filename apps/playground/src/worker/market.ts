import {
  entryAt,
  exactEntry,
  formatRational,
  incomesAt,
  indexOfCell,
  type Market,
  type MarketSolution,
  multiplyTransposed,
  rational,
  supplyOf,
  toRational,
} from "@equipath/model";
import type { Amount, GoodShares, MarketChart } from "../pictures.ts";
import { amountOf, count, firstOf, nameOf } from "../text.ts";

const MOST_GOODS = 12;
/** As many as there are colours. */
const MOST_TRADERS = 8;
const MOST_NAMED = 6;

type Fractions = Readonly<Record<"prices" | "utilities" | "excessSupply", readonly string[]>>;

/** All the indices in order, or if they are too many, those of the largest weights. */
function leading(weights: ArrayLike<number>, most: number, kept = most): number[] {
  const all = Array.from(weights, (_, k) => k);
  return all.length <= most ? all : all.sort((a, b) => weights[b] - weights[a]).slice(0, kept);
}

function summaryOf(market: Market, prices: readonly number[]): string {
  const scarce = prices.flatMap((price, j) => (price > 0 ? [nameOf(market.goods, j, "good")] : []));
  if (prices.length > MOST_GOODS) {
    const shown = `The ${MOST_GOODS} of greatest value are shown.`;
    return `Scarce, so used up and priced: ${scarce.length} of the ${count(prices.length, "good")}. ${shown}`;
  }
  if (scarce.length === 0) return "No good is scarce, so all are free.";
  if (scarce.length === prices.length) return "Every good is scarce: it is used up, and has a price.";
  return `Scarce, so used up and priced: ${firstOf(scarce, MOST_NAMED)}. The rest is free.`;
}

export function marketChart(market: Market, solution: MarketSolution, exact?: Fractions): MarketChart {
  const { coefficients } = market;
  const { prices, moneyPrices = prices, utilities, excessSupply } = solution;
  const supply = supplyOf(market);
  const traders = leading(incomesAt(market, Float64Array.from(prices)), MOST_TRADERS, MOST_TRADERS - 1);
  const otherCount = utilities.length - traders.length;
  const others = multiplyTransposed(
    coefficients,
    utilities.map((utility, i) => (traders.includes(i) ? 0 : utility)),
  );
  const gets = (i: number, j: number): Amount => {
    const value = utilities[i] * entryAt(coefficients, i, j);
    if (!exact || value === 0) return amountOf(value);
    const [a, b] = [exact.utilities[i], exactEntry(coefficients, indexOfCell(coefficients, i, j))].map(
      (entry) => toRational(entry),
    );
    return amountOf(
      value,
      formatRational(rational(a.numerator * b.numerator, a.denominator * b.denominator)),
    );
  };
  const sharesOf = (j: number): GoodShares => ({
    name: nameOf(market.goods, j, "good"),
    supply: amountOf(supply[j]),
    price: amountOf(moneyPrices[j], exact?.prices[j]),
    isScarce: prices[j] > 0,
    amounts: [...traders.map((i) => gets(i, j)), ...(otherCount > 0 ? [amountOf(others[j])] : [])],
    left: amountOf(excessSupply[j], exact?.excessSupply[j]),
  });
  const values = prices.map((price, j) => price * supply[j]);
  return {
    traders: [
      ...traders.map((i) => nameOf(market.traders, i, "trader")),
      ...(otherCount > 0 ? [count(otherCount, "other")] : []),
    ],
    goods: leading(values, MOST_GOODS).map(sharesOf),
    summary: summaryOf(market, prices),
  };
}
