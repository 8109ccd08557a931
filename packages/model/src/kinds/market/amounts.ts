import { forEachInRow, isSparse, multiply, multiplyTransposed, sum } from "../../matrix.ts";
import type { Problem } from "../../problem.ts";
import type { Allocation, Market, PairingEconomy } from "./types.ts";

/** Whether it is an exchange economy or a Fisher market. */
export function isMarket(problem: Problem): problem is Market {
  return problem.kind === "leontief" || problem.kind === "fisher";
}

/** Whether it is an economy in which trader i owns one unit of good i. */
export function isPairingEconomy(problem: Problem): problem is PairingEconomy {
  return problem.kind === "leontief" && problem.endowments === undefined;
}

/** How much there is of each good. */
export function supplyOf(market: Market): Float64Array {
  const { rows, columns } = market.coefficients;
  if (market.kind === "fisher") return market.supply.data;
  if (!market.endowments) return new Float64Array(columns).fill(1);
  return multiplyTransposed(market.endowments, new Float64Array(rows).fill(1));
}

export function capsOf(market: Market): Float64Array | undefined {
  return market.kind === "fisher" ? market.caps?.data : undefined;
}

/** What each trader can spend. A Fisher buyer has their budget's share of the value of all goods. */
export function incomesAt(market: Market, prices: Float64Array): Float64Array {
  if (market.kind === "leontief") return market.endowments ? multiply(market.endowments, prices) : prices;
  const value = sum(prices.map((price, j) => price * market.supply.data[j]));
  const money = sum(market.budgets.data);
  return market.budgets.data.map((budget) => (budget / money) * value);
}

/** Who gets what: trader i takes `utilities[i]` times their row of coefficients. */
export function allocationOf(market: Market, utilities: ArrayLike<number>): Allocation {
  const { coefficients } = market;
  const { rows, columns, data } = coefficients;
  if (!isSparse(coefficients)) {
    return Array.from({ length: rows }, (_, i) => {
      const bundle = new Array<number>(columns);
      for (let j = 0; j < columns; j++) bundle[j] = data[i * columns + j] * utilities[i];
      return bundle;
    });
  }
  const entries: [number, number, number][] = [];
  for (let i = 0; i < rows; i++) {
    if (utilities[i] > 0)
      forEachInRow(coefficients, i, (j, need) => entries.push([i, j, need * utilities[i]]));
  }
  return { rows, columns, entries };
}
