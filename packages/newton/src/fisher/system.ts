// A Fisher market is a weighted linear complementarity problem (Potra, 2012) in z = (p, u):
//
//     goods    F = e − Aᵀu      p ≥ 0          p ∘ F = 0
//     buyers   F = Ap           0 ≤ u ≤ c      u ∘ F = b below the cap
//
// Its matrix is skew, so the path has no folds. Eliminating the buyers leaves H = AᵀΘA + D on the goods.
import type { Work, Workspace } from "@equipath/linalg";
import { Iterate } from "../interior/iterate.ts";
import type { ComplementaritySystem } from "../interior/system.ts";
import type { LinearSolver } from "./linear.ts";
import type { ScaledMarket } from "./market.ts";
import { FISHER } from "./tuning.ts";

export class FisherSystem implements ComplementaritySystem {
  readonly isAffine = true;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly weights: Float64Array;
  private readonly market: ScaledMarket;
  private readonly linear: LinearSolver;
  /** For products with A. */
  private readonly byBuyer: Float64Array;
  private readonly byGood: Float64Array;
  /** One over what is left of each good: the unit in which its equation must be solved. */
  private readonly perLeft: Float64Array;

  static bytes(buyers: number, goods: number): number {
    return 8 * (buyers + goods);
  }

  constructor(space: Workspace, market: ScaledMarket, linear: LinearSolver) {
    const { buyers, goods, budgets, caps } = market;
    this.market = market;
    this.linear = linear;
    this.lower = new Float64Array(goods + buyers);
    this.upper = new Float64Array(goods + buyers).fill(Number.POSITIVE_INFINITY);
    for (let i = 0; i < buyers; i++) this.upper[goods + i] = budgets[i] > 0 ? (caps?.[i] ?? Infinity) : 0;
    this.weights = new Float64Array(goods + buyers);
    this.weights.set(budgets, goods);
    this.byBuyer = space.float64(buyers);
    this.byGood = space.float64(goods);
    this.perLeft = new Float64Array(goods);
  }

  get solvesPerFactor(): number {
    return this.linear.solvesPerFactor;
  }

  /**
   * A first point at these prices, with the low ones raised to the mean. Each of the m buyers is lent 1/m, or
   * a budget far below μ would bend the path sharply.
   */
  *startAt(prices: Float64Array, spread: () => number): Work<Iterate> {
    const { buyers, goods, budgets } = this.market;
    const iterate = new Iterate(this);
    const [F, money] = [new Float64Array(goods + buyers), budgets.map((budget) => budget + 1 / buyers)];
    const { z } = iterate;
    const priceOfCap = (k: number): number => (2 * money[k - goods]) / this.upper[k];
    z.set(prices.map((price) => spread() * Math.max(price, 1 / goods)));
    yield* this.evaluate(z, F);
    for (let k = goods; k < z.length; k++)
      if (this.upper[k] > 0) z[k] = money[k - goods] / (F[k] + priceOfCap(k));
    yield* iterate.startHere((k, side) => (k < goods ? 1 : priceOfCap(k) + (side > 0 ? F[k] : 0)));
    return iterate;
  }

  *evaluate(z: Float64Array, into: Float64Array): Work<boolean> {
    const { goods } = this.market;
    into.set(yield* this.costsAt(z.subarray(0, goods)), goods);
    this.byBuyer.set(z.subarray(goods));
    const amounts = yield* this.amountsBought();
    for (let j = 0; j < goods; j++) into[j] = 1 - amounts[j];
    return true;
  }

  *factor(z: Float64Array, diagonal: Float64Array): Work {
    const { linear, perLeft, upper } = this;
    const { goods, buyers } = this.market;
    const { weights, shift } = linear.hessian;
    yield* linear.reconsider();
    yield* linear.hessian.select();
    for (let i = 0; i < buyers; i++) weights[i] = upper[goods + i] > 0 ? 1 / diagonal[goods + i] : 0;
    for (let j = 0; j < goods; j++) {
      shift[j] = diagonal[j] + FISHER.leastLeft / z[j];
      perLeft[j] = 1 / (shift[j] * z[j]);
    }
    yield* linear.update();
  }

  *solve(b: Float64Array): Work {
    const { linear, byBuyer } = this;
    const { goods, buyers } = this.market;
    const { weights } = linear.hessian;
    const { residual, lower, solution } = linear.iteration;
    for (let i = 0; i < buyers; i++) byBuyer[i] = weights[i] * b[goods + i];
    const amounts = yield* this.amountsBought();
    for (let j = 0; j < goods; j++) residual[j] = b[j] + amounts[j];
    lower.fill(Number.NEGATIVE_INFINITY);
    yield* linear.solve(FISHER.solveTolerance.path, this.perLeft);
    b.set(solution);
    const costs = yield* this.costsAt(solution);
    for (let i = 0; i < buyers; i++) b[goods + i] = weights[i] * (b[goods + i] - costs[i]);
  }

  /** Ap */
  private *costsAt(prices: Float64Array): Work<Float64Array> {
    const { needs } = this.market;
    this.byGood.set(prices);
    yield* needs.slices(2, (from, to) =>
      needs.kernels.multiply(needs.matrix, from, to, this.byGood, this.byBuyer),
    );
    return this.byBuyer;
  }

  /** Aᵀ · `byBuyer` */
  private *amountsBought(): Work<Float64Array> {
    const { needs } = this.market;
    this.byGood.fill(0);
    yield* needs.slices(2, (from, to) =>
      needs.kernels.addRows(needs.matrix, from, to, this.byBuyer, this.byGood),
    );
    return this.byGood;
  }
}
