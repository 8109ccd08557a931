import type { Work, Workspace } from "@equipath/linalg";
import type { Demand } from "./demand.ts";
import type { LinearSolver } from "./linear.ts";
import type { Iterate, ScaledMarket } from "./market.ts";

/** The share of the way to the nearest bound that a step may go. */
const TO_BOUNDARY = 0.95;
/** Each step aims at this share of μ: the least after a whole step, and the most after a short one. */
const LEAST_CENTERING = 0.05;
const MOST_CENTERING = 0.8;
const SOLVE_TOLERANCE = 1e-3;

/** Positive unknowns, with their changes in a step. */
class Unknowns {
  readonly values: Float64Array;
  readonly changes: Float64Array;

  constructor(values: Float64Array, changes: Float64Array = new Float64Array(values.length)) {
    this.values = values;
    this.changes = changes;
  }

  /** The largest share of its value that any would lose. */
  steepestFall(): number {
    const { values, changes } = this;
    let fall = 0;
    for (let k = 0; k < values.length; k++)
      if (-changes[k] > fall * values[k]) fall = -changes[k] / values[k];
    return fall;
  }

  move(step: number): void {
    const { values, changes } = this;
    for (let k = 0; k < values.length; k++) values[k] += step * changes[k];
  }
}

/**
 * The central path of a Fisher market, by a primal–dual method. A cap c is a private good, with a price λ and
 * a slack v:
 *
 *     u ∘ (Ap + λ) = b + μ/m        Aᵀu + y = e        u + v = c        p ∘ y = μ·w        λ ∘ v = μ·ω
 *
 * The weights w and ω are the products at the start. Each of the m buyers is lent μ/m, or a budget far below
 * μ would bend the path sharply. The problem is convex, so there are no folds, and μ falls from 1 at every step.
 */
export class FisherPath implements Iterate {
  mu = 1;
  /** The share of Newton's step that was last taken. */
  stepSize = 1;
  private readonly market: ScaledMarket;
  private readonly linear: LinearSolver;
  private readonly p: Unknowns;
  private readonly y: Unknowns;
  private readonly u: Unknowns;
  /** 0 for a buyer with no cap, as is ω. */
  private readonly lambda: Unknowns;
  private readonly v: Unknowns;
  private readonly w: Float64Array;
  private readonly omega: Float64Array;
  /** For products with A. */
  private readonly byBuyer: Float64Array;
  private readonly byGood: Float64Array;

  static bytes(buyers: number, goods: number): number {
    return 8 * (buyers + 3 * goods);
  }

  /** Starts from the prices of `start`, with the low ones raised to the mean. */
  constructor(space: Workspace, start: Demand, linear: LinearSolver) {
    const { market } = start;
    const { buyers, goods, caps } = market;
    const capped = caps ? buyers : 0;
    this.market = market;
    this.linear = linear;
    this.p = new Unknowns(space.float64(goods), space.float64(goods));
    this.p.values.set(start.prices.map((price) => Math.max(price, 1 / goods)));
    this.y = new Unknowns(new Float64Array(goods).fill(1));
    this.w = this.p.values.slice();
    this.u = new Unknowns(new Float64Array(buyers));
    this.lambda = new Unknowns(new Float64Array(capped));
    this.v = new Unknowns(new Float64Array(capped));
    this.omega = new Float64Array(capped);
    this.byBuyer = space.float64(buyers);
    this.byGood = space.float64(goods);
  }

  /** Puts the buyers on the path. */
  begin(): Work {
    const { needs, budgets, caps, buyers } = this.market;
    const { byBuyer: costs, omega } = this;
    const [u, lambda, v] = [this.u.values, this.lambda.values, this.v.values];
    return needs.slices(3, (from, to) => {
      needs.kernels.multiply(needs.matrix, from, to, this.prices, costs);
      for (let i = from; i < to; i++) {
        if (budgets[i] === 0) continue;
        const money = budgets[i] + 1 / buyers;
        u[i] = money / costs[i];
        if (!caps || !Number.isFinite(caps[i])) continue;
        lambda[i] = (2 * money) / caps[i];
        u[i] = money / (costs[i] + lambda[i]);
        v[i] = caps[i] - u[i];
        omega[i] = lambda[i] * v[i];
      }
    });
  }

  get prices(): Float64Array {
    return this.p.values;
  }

  get utilities(): Float64Array {
    return this.u.values;
  }

  *step(): Work {
    const { linear, p, y, u, lambda, v } = this;
    const target = this.mu * Math.min(Math.max((1 - this.stepSize) ** 2, LEAST_CENTERING), MOST_CENTERING);
    yield* linear.reconsider();
    yield* linear.hessian.select();
    yield* this.eliminate(target);
    yield* linear.update();
    yield* linear.solve(SOLVE_TOLERANCE);
    yield* this.substitute(target);
    const all = [p, y, u, lambda, v];
    this.stepSize = Math.min(1, TO_BOUNDARY / Math.max(...all.map((unknowns) => unknowns.steepestFall())));
    for (const unknowns of all) unknowns.move(this.stepSize);
    this.mu += this.stepSize * (target - this.mu);
    yield 4 * (this.market.buyers + this.market.goods);
  }

  /** Leaves H·dp = r, and in u's changes the part that does not depend on dp. */
  private *eliminate(target: number): Work {
    const { market, byBuyer, byGood, p, y, w } = this;
    const { kernels, matrix } = market.needs;
    byGood.fill(0);
    yield* market.needs.slices(5, (from, to) => {
      kernels.multiply(matrix, from, to, p.values, byBuyer);
      this.eliminateBuyers(from, to, target);
      kernels.addRows(matrix, from, to, byBuyer, byGood);
    });
    const { residual, lower } = this.linear.iteration;
    const { shift } = this.linear.hessian;
    for (let j = 0; j < market.goods; j++) {
      residual[j] = byGood[j] - 1 + (target * w[j]) / p.values[j];
      // The error of an inexact solve must not cut the step short.
      lower[j] = this.linear.factors ? Number.NEGATIVE_INFINITY : -p.values[j];
      shift[j] = y.values[j] / p.values[j];
    }
  }

  /** Turns the costs in `byBuyer` into the utilities that the step would give at the same prices. */
  private eliminateBuyers(from: number, to: number, target: number): void {
    const { byBuyer, omega } = this;
    const { budgets, caps } = this.market;
    const { weights } = this.linear.hessian;
    const [{ values: u, changes }, lambda, v] = [this.u, this.lambda.values, this.v.values];
    for (let i = from; i < to; i++) {
      if (budgets[i] === 0) {
        weights[i] = byBuyer[i] = 0;
        continue;
      }
      let stiffness = byBuyer[i] / u[i];
      let surplus = (budgets[i] + target / budgets.length) / u[i] - byBuyer[i];
      if (caps !== undefined && omega[i] > 0) {
        stiffness += lambda[i] / u[i] + lambda[i] / v[i];
        surplus -= (target * omega[i]) / v[i];
      }
      weights[i] = 1 / stiffness;
      changes[i] = surplus / stiffness;
      byBuyer[i] = u[i] + changes[i];
    }
  }

  private *substitute(target: number): Work {
    const { market, byBuyer, p, y, u, lambda, v, w, omega } = this;
    const { weights } = this.linear.hessian;
    p.changes.set(this.linear.iteration.solution);
    for (let j = 0; j < market.goods; j++)
      y.changes[j] = (target * w[j] - y.values[j] * p.changes[j]) / p.values[j] - y.values[j];
    yield* market.needs.slices(3, (from, to) => {
      market.needs.kernels.multiply(market.needs.matrix, from, to, p.changes, byBuyer);
      for (let i = from; i < to; i++) u.changes[i] -= weights[i] * byBuyer[i];
      for (let i = from; market.caps && i < to; i++) {
        if (omega[i] === 0) continue;
        v.changes[i] = -u.changes[i];
        lambda.changes[i] =
          (target * omega[i] - lambda.values[i] * v.changes[i]) / v.values[i] - lambda.values[i];
      }
    });
  }
}
