import type { Description, Table, TextStyle } from "../../kind.ts";
import { exactEntry, forEachInRow } from "../../matrix.ts";
import type { ExactSolution } from "../../problem.ts";
import { formatRational, rational, toRational } from "../../rational.ts";
import { showFields } from "../text.ts";
import { capsOf } from "./amounts.ts";
import type { Market, MarketSolution } from "./types.ts";

const GOODS_IN_A_BUNDLE = 4;
const NAMES_IN_A_LINE = 8;

/** What a trader gets: their utility times their needs, in fractions if the utility has one. */
function bundleOf(
  market: Market,
  trader: number,
  style: TextStyle,
  utility: number,
  fraction?: string,
): string {
  const { coefficients, goods } = market;
  const exactAmount = (index: number, [top, bottom = "1"]: string[]): string => {
    const need = toRational(exactEntry(coefficients, index));
    return formatRational(rational(need.numerator * BigInt(top), need.denominator * BigInt(bottom)));
  };
  const amount = (index: number): string =>
    style.number(coefficients.data[index] * utility, fraction && exactAmount(index, fraction.split("/")));
  if (fraction ? fraction === "0" : utility === 0) return "nothing";
  const needs: [number, number][] = [];
  forEachInRow(coefficients, trader, (good, _, index) => needs.push([good, index]));
  return style.list(
    needs,
    GOODS_IN_A_BUNDLE,
    ([good, index]) => `${amount(index)} of ${style.name(goods, good, "good")}`,
  );
}

export function describeMarket(
  market: Market,
  solution: Partial<MarketSolution>,
  style: TextStyle,
  exact?: ExactSolution,
): Description {
  const { prices = [], utilities = [], freeGoods = [], unboundedTraders = [] } = solution;
  const show = showFields(solution, style, exact);
  const good = (j: number): string => style.rowName(market.goods, j, "good");
  const trader = (i: number): string => style.rowName(market.traders, i, "trader");
  const fractions = exact && "utilities" in exact ? exact.utilities : undefined;
  const byGood = Object.entries({
    prices: "Price",
    moneyPrices: "In money",
    excessSupply: "Excess supply",
  }).filter(([field]) => field in solution);
  const goods: Table = {
    caption: freeGoods.length === prices.length ? "Prices" : "Prices, which sum to 1",
    columns: ["Good", ...byGood.map(([, heading]) => heading)],
    values: prices,
    row: (j) => [good(j), ...byGood.map(([field]) => show(field, j))],
  };
  const caps = capsOf(market);
  const cap = (i: number): string[] =>
    caps ? [Number.isFinite(caps[i]) ? style.number(caps[i]) : "none"] : [];
  const traders: Table = {
    caption: "Utilities",
    columns: ["Trader", "Utility", ...(caps ? ["Cap"] : []), "Gets"],
    values: utilities,
    row: (i) => [
      trader(i),
      show("utilities", i),
      ...cap(i),
      bundleOf(market, i, style, utilities[i], fractions?.[i]),
    ],
  };
  const remark = (text: string, items: number[], name: (k: number) => string): string[] =>
    items.length > 0 ? [`${text}: ${style.list(items, NAMES_IN_A_LINE, name)}`] : [];
  return {
    tables: [goods, traders],
    remarks: [
      ...remark("Free goods", freeGoods, good),
      ...remark(
        "Traders who want only free goods, so that their demand is unbounded",
        unboundedTraders,
        trader,
      ),
    ],
  };
}
