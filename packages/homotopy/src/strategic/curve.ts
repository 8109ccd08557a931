import type { SlicedCurve } from "@equipath/continuation";
import type { Work } from "@equipath/linalg";
import type { GameSystem } from "./system.ts";

/** x, h and their derivatives in z, for each strategy. */
export interface Terms {
  readonly x: Float64Array;
  readonly xSlope: Float64Array;
  readonly h: Float64Array;
  readonly hSlope: Float64Array;
}

/** What keeps a player off the boundary, and the coordinates z in which its path is smooth. */
export interface Penalty {
  /** z at τ = 0, followed by that 0. */
  readonly start: Float64Array;
  evaluate(z: Float64Array, out: Terms): void;
}

/** Counted work of the tracker and of the loops here, for each strategy. */
const STRATEGY_WORK = 100;

/**
 * The path on which every strategy a of player i has
 *
 *     t·vₐ(x) + (1 − t)·hₐ = πᵢ,   Σ xₐ = 1,   t = 1 − exp(−τ)
 *
 * where h is the penalty's gradient. The equations are linear in π, so a point of the curve is only (z, τ).
 */
export class GameCurve implements SlicedCurve {
  /** At the point last linearised. */
  readonly terms: Terms;
  private readonly system: GameSystem;
  private readonly penalty: Penalty;
  private readonly residual: Float64Array;
  private sign = 0;

  constructor(system: GameSystem, penalty: Penalty) {
    const blank = (): Float64Array => new Float64Array(system.strategies);
    this.system = system;
    this.penalty = penalty;
    this.terms = { x: system.x, xSlope: blank(), h: blank(), hSlope: blank() };
    this.residual = new Float64Array(system.vector.length);
  }

  *linearize(point: Float64Array, border: Float64Array): Work<boolean> {
    const { system } = this;
    const tau = point[system.strategies];
    this.penalty.evaluate(point, this.terms);
    yield* system.evaluate(-Math.expm1(-tau));
    this.assemble(tau, border);
    system.meter.add(STRATEGY_WORK * system.strategies);
    this.sign = yield* system.factor();
    return this.sign !== 0;
  }

  correction(out: Float64Array): Work<boolean> {
    this.system.vector.set(this.residual);
    return this.solveInto(out);
  }

  tangent(out: Float64Array): Work<boolean> {
    const { vector } = this.system;
    vector.fill(0)[vector.length - 1] = 1;
    return this.solveInto(out);
  }

  orientation(): number {
    return this.sign;
  }

  /** The unknowns are δx and not δz, so that V needs no scaling. Pivoting by rows does not notice. */
  private assemble(tau: number, border: Float64Array): void {
    const { players, strategies, values, matrix } = this.system;
    const { x, xSlope, h, hSlope } = this.terms;
    const { data, stride } = matrix;
    const { residual } = this;
    const t = -Math.expm1(-tau);
    const rest = Math.exp(-tau);
    const last = stride - 1;
    for (let k = 0; k < players.length; k++) {
      const { first, end } = players[k];
      let total = 0;
      for (let a = first; a < end; a++) {
        data[a * stride + a] = (rest * hSlope[a]) / xSlope[a];
        data[a * stride + last] = rest * (values[a] - h[a]);
        data[last * stride + a] = border[a] / xSlope[a];
        residual[a] = -t * values[a] - rest * h[a];
        total += x[a];
      }
      residual[strategies + k] = 1 - total;
    }
    data[last * stride + last] = border[strategies];
  }

  private *solveInto(out: Float64Array): Work<boolean> {
    const { strategies, vector, meter } = this.system;
    const { xSlope } = this.terms;
    this.system.solve();
    let total = vector[vector.length - 1];
    out[strategies] = total;
    for (let a = 0; a < strategies; a++) {
      out[a] = vector[a] / xSlope[a];
      total += out[a];
    }
    if (meter.add(0)) yield meter.take();
    return Number.isFinite(total);
  }
}
