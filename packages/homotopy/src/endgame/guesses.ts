import type { Equations } from "../market/equations.ts";
import { ENDGAME } from "../tuning.ts";

function goodsWhere(count: number, test: (good: number) => boolean): number[] {
  const goods: number[] = [];
  for (let j = 0; j < count; j++) if (test(j)) goods.push(j);
  return goods;
}

/**
 * Tapia's indicator, which needs no scale. Near the end of the path a price either settles or falls like
 * μ, so its slope against τ is 0 or −1.
 */
export function settlingGoods(tangent: Float64Array): number[] {
  const n = tangent.length - 1;
  return goodsWhere(n, (j) => tangent[j] > -0.5 * tangent[n]);
}

/** For degenerate and sparse markets, where prices fall at many rates and no one rule finds the support. */
export function* otherGuesses({ form, prices, slacks, utilities }: Equations): Generator<number[]> {
  const n = prices.length;
  if (!form.owned) yield goodsWhere(n, (j) => utilities[j] > slacks[j]);
  yield goodsWhere(n, (j) => prices[j] > slacks[j]);
  const { count, gap } = ENDGAME.cuts;
  const sorted = prices.toSorted();
  const gapAbove = (k: number): number => Math.log(sorted[k + 1] / sorted[k]);
  const cuts = goodsWhere(n - 1, (k) => gapAbove(k) > gap).sort((a, b) => gapAbove(b) - gapAbove(a));
  // The more goods have a price, the likelier a true equilibrium.
  for (const k of cuts.slice(0, count).sort((a, b) => a - b))
    yield goodsWhere(n, (j) => prices[j] > sorted[k]);
}
