import {
  closedClasses,
  type Fractions,
  forEachInRow,
  overCommonDenominator,
  type PairingEconomy,
  type Rational,
  toRational,
} from "@equipath/model";
import { range, scatter, total, zeros } from "../lists.ts";
import type { PivotMeter, Steps } from "../meter.ts";
import { READING_WORK, rowOf } from "../pivoting/system.ts";
import { lift } from "./lifting.ts";
import { factor, primes } from "./modular.ts";

/** The classes of goods that get a price when these traders buy: those whose value never leaves them. */
function pricedClasses({ coefficients }: PairingEconomy, traders: readonly number[]): number[][] {
  const place = new Map(traders.map((i, k) => [i, k]));
  const buyers: number[][] = traders.map(() => []);
  traders.forEach((i, k) => {
    forEachInRow(coefficients, i, (j) => buyers[place.get(j) ?? -1]?.push(k));
  });
  return closedClasses(buyers).map((members) => members.map((k) => traders[k]));
}

/** Solves (Ap)ᵢ = pᵢ / uᵢ on one class, whose first good costs 1. Its own equation follows from the rest. */
function* classPrices(
  economy: PairingEconomy,
  u: Fractions,
  goods: readonly number[],
  meter: PivotMeter,
): Steps<readonly bigint[]> {
  const equations: bigint[][] = [zeros(goods.length).with(0, 1n)];
  for (let k = 1; k < goods.length; k++) {
    const wants = rowOf(economy.coefficients, goods[k]);
    const { numerators, denominator } = overCommonDenominator(goods.map((j) => wants[j]));
    const row = numerators.map((entry) => entry * u.numerators[goods[k]]);
    row[k] -= denominator * u.denominator;
    equations.push(row);
    if (meter.add(wants.length * READING_WORK)) yield meter.step();
  }
  for (const prime of primes()) {
    const block = yield* factor(equations, prime, meter);
    if (block.rows.length < goods.length) continue;
    const factors = goods.map((i) => u.numerators[i]);
    const { numerators } = yield* lift(equations, block, zeros(goods.length).with(0, 1n), meter, factors);
    return scatter(goods.length, block.columns, numerators);
  }
  throw new Error("the prices of a closed class are always determined");
}

/**
 * Theorem 1: the prices that go with a solution u ≠ 0 of LCP (4). Every closed class gets an equal share of
 * the value, so if any prices make u a true equilibrium, these do.
 */
export function* exactPrices(economy: PairingEconomy, u: Fractions, meter: PivotMeter): Steps<Rational[]> {
  const n = u.numerators.length;
  const traders = range(n).filter((i) => u.numerators[i] > 0n);
  const classes = pricedClasses(economy, traders);
  const prices = new Array<Rational>(n).fill(toRational(0));
  for (const goods of classes) {
    const weights = yield* classPrices(economy, u, goods, meter);
    const denominator = total(weights) * BigInt(classes.length);
    goods.forEach((j, k) => {
      prices[j] = { numerator: weights[k], denominator };
    });
  }
  return prices;
}
