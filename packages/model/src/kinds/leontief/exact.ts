import { InputError } from "../../errors.ts";
import { mention } from "../../parse/names.ts";
import {
  divideAll,
  type Findings,
  lowestTerms,
  multiplyExactly,
  readPoint,
  total,
} from "../../verify/fractions.ts";
import type { Claims } from "../../verify/report.ts";
import type { PairingEconomy } from "../market/types.ts";

/** System (3). */
export function examineEconomy({ coefficients, traders, goods }: PairingEconomy, exact: Claims): Findings {
  const prices = readPoint(exact, "prices", coefficients.columns).numerators;
  const u = readPoint(exact, "utilities", coefficients.rows);
  if (total(prices) === 0n) throw new InputError("exact.prices", "must have a positive sum");
  const excess = multiplyExactly(coefficients, u.numerators, true).map(({ numerator, denominator }) => ({
    numerator: denominator * u.denominator - numerator,
    denominator,
  }));
  const costs = multiplyExactly(coefficients, prices);
  let fault: string | undefined;
  excess.forEach(({ numerator }, j) => {
    if (numerator < 0n) fault ??= `${mention("good", j, goods)} is oversold`;
    if (numerator > 0n && prices[j] > 0n)
      fault ??= `${mention("good", j, goods)} has a price, but is left over`;
  });
  costs.forEach(({ numerator, denominator }, i) => {
    if (numerator * u.numerators[i] !== prices[i] * denominator * u.denominator) {
      fault ??= `${mention("trader", i, traders)} does not spend exactly their income`;
    }
  });
  const unboundedTraders = Array.from(costs.keys()).filter((i) => costs[i].numerator === 0n);
  return {
    fields: {
      prices: lowestTerms({ numerators: prices, denominator: total(prices) }),
      utilities: lowestTerms(u),
      excessSupply: divideAll(excess, u.denominator),
    },
    labels: {
      classification: unboundedTraders.length > 0 ? "quasi-equilibrium" : "equilibrium",
      unboundedTraders,
      freeGoods: Array.from(prices.keys()).filter((j) => prices[j] === 0n),
    },
    fault,
  };
}
