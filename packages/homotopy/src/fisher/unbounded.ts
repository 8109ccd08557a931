import { type FisherMarket, multiply, RESIDUAL_TOLERANCE } from "@equipath/model";
import type { Demand } from "./demand.ts";

/**
 * Whether a buyer with no money and no cap wants only free goods, of which one is sold out. The point is then
 * only a quasi-equilibrium, while other prices might make it a true one.
 */
export function mayPriceMoreGoods(
  { coefficients, budgets, caps }: FisherMarket,
  { prices, amounts }: Demand,
): boolean {
  if (!budgets.data.includes(0)) return false;
  const costs = multiply(coefficients, prices);
  const soldOut = multiply(
    coefficients,
    amounts.map((amount) => Number(amount >= 1 - RESIDUAL_TOLERANCE)),
  );
  return costs.some((cost, i) => cost === 0 && soldOut[i] > 0 && !Number.isFinite(caps?.data[i]));
}
