import { forEachInRow, multiplyTransposed, sum } from "../../matrix.ts";
import { RESIDUAL_TOLERANCE } from "../../verify/report.ts";
import type { MarketPoint, PairingEconomy } from "../market/types.ts";
import { closedClasses } from "./classes.ts";

/** Passes on what flowed through the state `last`, and returns how many states it flowed to. */
function redirect(flow: Float64Array, size: number, last: number, inflow: Float64Array): number {
  let count = 0;
  for (let i = 0; i < last; i++) {
    const rate = flow[i * size + last];
    if (rate === 0) continue;
    for (let j = 0, k = i * size; j < last; j++, k++) flow[k] += rate * inflow[j];
    count++;
  }
  return count;
}

/**
 * The stationary vector of an irreducible chain, where `flow[i * size + j]` is the rate from j to i, by the
 * elimination of Grassmann, Taksar and Heyman. It never subtracts, so tiny prices keep all their digits,
 * and a periodic chain (every game is one) is no trouble.
 */
function* stationaryVector(flow: Float64Array, size: number): Generator<number, Float64Array, void> {
  for (let last = size - 1; last > 0; last--) {
    const inflow = flow.subarray(last * size, last * size + last);
    let outflow = 0;
    for (let i = 0; i < last; i++) outflow += flow[i * size + last];
    for (let j = 0; j < last; j++) inflow[j] /= outflow;
    yield last * (4 + redirect(flow, size, last, inflow));
  }
  const weights = new Float64Array(size);
  weights[0] = 1;
  for (let i = 1; i < size; i++) {
    for (let j = 0; j < i; j++) weights[i] += flow[i * size + j] * weights[j];
  }
  const total = sum(weights);
  return weights.map((weight) => weight / total);
}

/**
 * Theorem 1: the prices that go with a solution u of LCP (4), or undefined if there are none.
 *
 * They solve p = UAp, so they are stationary for the chain in which a good's value passes to those who buy
 * it. Every closed class of sold-out goods gets a positive price. No other choice prices more goods, so
 * if any prices make u a true equilibrium, these do.
 */
export function pricesFromUtilities(
  economy: PairingEconomy,
  utilities: ArrayLike<number>,
): MarketPoint | undefined {
  const pricing = pricesInSlices(economy, utilities);
  for (;;) {
    const next = pricing.next();
    if (next.done) return next.value;
  }
}

/** `pricesFromUtilities`, yielding its work on the way, which is cubic in the number of priced goods. */
export function* pricesInSlices(
  economy: PairingEconomy,
  utilities: ArrayLike<number>,
): Generator<number, MarketPoint | undefined, void> {
  const A = economy.coefficients;
  const rowWork = (5 * A.data.length) / A.rows;
  const u = Float64Array.from(utilities);
  const buyers: number[][] = Array.from(u, () => []);
  for (let i = 0; i < u.length; i++) {
    if (!(u[i] > 0)) continue;
    forEachInRow(A, i, (j) => u[j] > 0 && buyers[j].push(i));
    yield rowWork;
  }
  const demand = multiplyTransposed(A, u);
  const classes = closedClasses(buyers).filter((goods) =>
    goods.every((j) => u[j] > 0 && demand[j] >= 1 - RESIDUAL_TOLERANCE),
  );
  if (classes.length === 0) return undefined;

  const prices = new Float64Array(u.length);
  const position = new Int32Array(u.length).fill(-1);
  for (const goods of classes) {
    const size = goods.length;
    const flow = new Float64Array(size * size);
    for (let k = 0; k < size; k++) position[goods[k]] = k;
    for (const [row, i] of goods.entries()) {
      forEachInRow(A, i, (j, need) => {
        if (position[j] >= 0) flow[row * size + position[j]] = u[i] * need;
      });
      yield rowWork;
    }
    (yield* stationaryVector(flow, size)).forEach((weight, k) => {
      prices[goods[k]] = weight / classes.length;
      position[goods[k]] = -1;
    });
  }
  return { prices, utilities: u };
}
