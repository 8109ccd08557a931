import type { Work } from "@equipath/linalg";
import type { Iterate } from "../interior/iterate.ts";
import type { Demand } from "./demand.ts";
import type { LinearSolver } from "./linear.ts";
import { FISHER } from "./tuning.ts";

/**
 * Newton's method at the end of the path, where μ = 0, with prices held to p ≥ 0. Each round minimises the
 * quadratic model within those bounds, so it corrects the guess of the free goods, which cost exactly 0.
 */
export class FisherEndgame {
  current: Demand;
  private trial: Demand;
  private readonly linear: LinearSolver;
  /** The error to aim for. */
  readonly target: number;

  constructor(current: Demand, trial: Demand, linear: LinearSolver) {
    this.current = current;
    this.trial = trial;
    this.linear = linear;
    this.target =
      current.market.needs.entries <= FISHER.smallEntries ? FISHER.error.rounding : FISHER.error.converged;
  }

  /** Moves to the path's prices, less those of the goods that it takes for free and that are left over. */
  moveTo({ z, y: left, held }: Iterate): Work {
    const { prices } = this.current;
    // In a tie the path's guess is noise, and a good that is sold out may keep its price.
    for (let j = 0; j < prices.length; j++)
      prices[j] = held[j] && left[j] > FISHER.error.converged / 10 ? 0 : z[j];
    return this.current.evaluate();
  }

  /** The first guess: a good is free if it would be left over at a price of 0, with the other prices as they are. */
  *guessFreeGoods(): Work {
    const { prices, amounts } = this.current;
    yield* this.linear.hessian.select();
    yield* this.linearize(0);
    const { diagonal } = this.linear.hessian;
    for (let j = 0; j < prices.length; j++)
      this.trial.prices[j] = amounts[j] + diagonal[j] * prices[j] < 1 ? 0 : prices[j];
    yield* this.evaluateTrial();
    this.accept();
  }

  *round(): Work {
    const { linear } = this;
    const { error } = this.current;
    yield* linear.reconsider();
    yield* linear.hessian.select(linear.factors ? undefined : this.workingSet());
    yield* this.linearize(FISHER.atCap * Math.min(error, 1));
    this.writeModel(Math.max(FISHER.damping.perError * Math.min(error, 1), FISHER.damping.least));
    const forcing = linear.factors ? FISHER.solveTolerance.factored : 0.3 * Math.sqrt(error);
    yield* linear.solve(
      Math.min(FISHER.solveTolerance.loosest, Math.max(forcing, (0.2 * this.target) / error)),
    );
    this.writeTrial();
    yield* this.evaluateTrial();
    for (let k = 0; k < FISHER.mostHalvings && this.hasOvershot(); k++) yield* this.halveStep();
    // At rounding, a round may well lose a little.
    if (error > FISHER.error.converged || this.trial.error < error) this.accept();
  }

  /** A good that just sells out when it is free is left with a price of the size of the error. This zeroes it. */
  *clearNegligiblePrices(): Work {
    const { goods, diagonal } = this.linear.hessian;
    const { prices } = this.trial;
    let count = 0;
    prices.set(this.current.prices);
    for (let k = 0; k < goods.length; k++) {
      if (prices[goods[k]] === 0 || prices[goods[k]] * diagonal[k] > FISHER.error.converged) continue;
      prices[goods[k]] = 0;
      count++;
    }
    if (count === 0) return;
    yield* this.evaluateTrial();
    if (this.trial.error <= 3 * FISHER.error.converged) this.accept();
  }

  /** The goods that may have a price after this round. Those of the last round stay if they will do. */
  private workingSet(): Int32Array {
    const { prices, amounts } = this.current;
    const { goods } = this.linear.hessian;
    let [wanted, missing] = [0, 0];
    for (let j = 0, k = 0; j < prices.length; j++) {
      if (prices[j] > 0 || amounts[j] > FISHER.nearlySold) wanted++;
      if (k < goods.length && goods[k] === j) k++;
      else if (prices[j] > 0 || amounts[j] > 1) missing++;
    }
    if (missing === 0 && wanted > FISHER.worthShrinking * goods.length) return goods;
    const chosen = new Int32Array(wanted);
    for (let j = 0, k = 0; j < prices.length; j++)
      if (prices[j] > 0 || amounts[j] > FISHER.nearlySold) chosen[k++] = j;
    return chosen;
  }

  private *linearize(atCap: number): Work {
    const { current, linear } = this;
    yield* current.market.needs.slices(0.5, (from, to) =>
      current.sensitivities(from, to, atCap, linear.hessian.weights),
    );
    yield* linear.update();
  }

  private writeModel(damping: number): void {
    const { prices, amounts } = this.current;
    const { goods, diagonal, shift } = this.linear.hessian;
    const { residual, lower } = this.linear.iteration;
    for (let k = 0; k < goods.length; k++) {
      residual[k] = amounts[goods[k]] - 1;
      lower[k] = -prices[goods[k]];
      shift[k] = damping * diagonal[k];
      // Nobody who has money wants this good.
      if (diagonal[k] === 0) residual[k] = 0;
    }
  }

  private writeTrial(): void {
    const { goods, diagonal } = this.linear.hessian;
    const { solution } = this.linear.iteration;
    const { prices } = this.trial;
    prices.set(this.current.prices);
    for (let k = 0; k < goods.length; k++)
      prices[goods[k]] = diagonal[k] > 0 ? Math.max(prices[goods[k]] + solution[k], 0) : 0;
  }

  private *evaluateTrial(): Work {
    const { trial, current } = this;
    yield* trial.evaluate(current);
    if (trial.outliers === 0) return;
    yield* trial.restrain(current);
    yield* trial.evaluate(current);
  }

  /** The error has grown, and the objective rises at the step's end faster than it fell at its start. */
  private hasOvershot(): boolean {
    const { trial, current } = this;
    if (trial.meanError < current.meanError || current.error <= FISHER.error.converged) return false;
    let slopes = 0;
    for (let j = 0; j < trial.prices.length; j++)
      slopes += (trial.prices[j] - current.prices[j]) * (2 - trial.amounts[j] - current.amounts[j]);
    return !(slopes <= 0);
  }

  private halveStep(): Work {
    const { prices } = this.trial;
    for (let j = 0; j < prices.length; j++) prices[j] = (prices[j] + this.current.prices[j]) / 2;
    return this.trial.evaluate(this.current);
  }

  private accept(): void {
    [this.current, this.trial] = [this.trial, this.current];
  }
}
