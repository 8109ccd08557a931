// Each finite bound k, on variable i = index[k], has a slack s and a multiplier y, both kept positive. The
// central path is
//
//     s = side · (z[i] − bound),      F(z) + μ · pull · z = Σ side · y,      s · y = weight + μ · centre,      μ → 0
//
// where side is 1 for a lower bound and −1 for an upper one. Where the solutions are unbounded, the products alone
// would push z ever further along them, and Tikhonov's `pull` holds it back. Newton's direction for a change of
// each s · y solves
//
//     (F′ + μ · pull + Σ y/s) · dz = −residual − μ · pull · z + Σ side · change / s
import type { Work } from "@equipath/linalg";
import type { ComplementaritySystem } from "./system.ts";
import { INTERIOR } from "./tuning.ts";

export interface Direction {
  readonly z: Float64Array;
  readonly s: Float64Array;
  readonly y: Float64Array;
}

export class Iterate<System extends ComplementaritySystem = ComplementaritySystem> implements Direction {
  readonly system: System;
  readonly index: Int32Array;
  readonly side: Int8Array;
  readonly z: Float64Array;
  readonly s: Float64Array;
  readonly y: Float64Array;
  readonly weight: Float64Array;
  readonly centre: Float64Array;
  /** F(z) − Σ side · y */
  readonly residual: Float64Array;
  /** The change of each s · y that the next `solve` aims at. */
  readonly change: Float64Array;
  /** For each bound, whether the solution seems to lie on it, and how many of these the last guess changed. */
  readonly held: Uint8Array;
  changedGuesses = 0;
  /** The bounds with no weight, whose products measure μ. */
  readonly pairs: number;
  private readonly diagonal: Float64Array;
  private pull = 0;
  /** The μ of the last `aimAt`. */
  private mu = 0;

  constructor(system: System) {
    const { lower, upper, weights } = system;
    const size = lower.length;
    const [index, side] = [new Int32Array(2 * size), new Int8Array(2 * size)];
    let count = 0;
    const add = (i: number, sign: number): void => {
      index[count] = i;
      side[count++] = sign;
    };
    for (let i = 0; i < size; i++) {
      if (lower[i] < upper[i] && Number.isFinite(lower[i])) add(i, 1);
      if (lower[i] < upper[i] && Number.isFinite(upper[i])) add(i, -1);
    }
    this.system = system;
    this.index = index.subarray(0, count);
    this.side = side.subarray(0, count);
    ({ z: this.z, s: this.s, y: this.y } = this.newDirection());
    this.weight = new Float64Array(count);
    for (let k = 0; weights && k < count; k++) if (side[k] > 0) this.weight[k] = weights[index[k]];
    this.pairs = weights ? this.weight.filter((weight) => weight === 0).length : count;
    this.centre = new Float64Array(count).fill(1);
    this.change = new Float64Array(count);
    this.held = new Uint8Array(count);
    this.residual = new Float64Array(size);
    this.diagonal = new Float64Array(size);
  }

  newDirection(): Direction {
    const [size, bounds] = [this.system.lower.length, this.index.length];
    return { z: new Float64Array(size), s: new Float64Array(bounds), y: new Float64Array(bounds) };
  }

  boundOf(k: number): number {
    return (this.side[k] > 0 ? this.system.lower : this.system.upper)[this.index[k]];
  }

  /**
   * Starts inside the box, near 0, with slacks and multipliers of about this size, each times a `spread()`.
   * False if that is outside F's domain.
   */
  startInBox(size: number, spread: () => number = () => 1): Work<boolean> {
    const { z, s, y, index, side } = this;
    const { lower, upper } = this.system;
    // It balances the push where the path would have outgrown its start.
    this.pull = 1 / (INTERIOR.outgrown.size * size) ** 2;
    for (let i = 0; i < z.length; i++) {
      const margin = Math.min(size * spread(), (upper[i] - lower[i]) / 2);
      z[i] = Math.min(Math.max(0, lower[i] + margin), upper[i] - margin);
    }
    for (let k = 0; k < s.length; k++) {
      const i = index[k];
      // Beside a huge bound, the margin is lost to rounding.
      s[k] = side[k] * (z[i] - this.boundOf(k)) || Math.min(size, upper[i] - lower[i]);
      y[k] = size * spread() * Math.min(1, size / s[k]);
    }
    return this.evaluate();
  }

  /** Starts at the z that has been written, with these multipliers, and lays the path through that point. */
  startHere(multiplier: (i: number, side: number) => number): Work<boolean> {
    const { z, s, y, index, side, centre, weight } = this;
    for (let k = 0; k < s.length; k++) {
      s[k] = side[k] * (z[index[k]] - this.boundOf(k));
      y[k] = multiplier(index[k], side[k]);
    }
    const gap = this.gap();
    for (let k = 0; k < s.length; k++) centre[k] = (s[k] * y[k] - weight[k]) / gap;
    return this.evaluate();
  }

  /** Brings `residual` up to date. False outside F's domain. */
  *evaluate(): Work<boolean> {
    const isInside = yield* this.system.evaluate(this.z, this.residual);
    this.subtractMultipliers();
    return isInside;
  }

  /** μ: the mean of the products s · y that should vanish. */
  gap(): number {
    const { s, y, weight } = this;
    let sum = 0;
    for (let k = 0; k < s.length; k++) if (weight[k] === 0) sum += s[k] * y[k];
    return sum / (this.pairs || 1);
  }

  factor(): Work {
    const { s, y, index, diagonal } = this;
    diagonal.fill(this.pull && this.pull * this.gap());
    for (let k = 0; k < s.length; k++) diagonal[index[k]] += y[k] / s[k];
    return this.system.factor(this.z, diagonal);
  }

  /** Sets `change` to aim at the path's point at this μ. */
  aimAt(mu: number): void {
    const { s, y, weight, centre, change } = this;
    this.mu = mu;
    for (let k = 0; k < s.length; k++) change[k] = weight[k] + mu * centre[k] - s[k] * y[k];
  }

  /** Newton's direction for `change`, which also removes this share of the residual. */
  *solve(direction: Direction, share: number, isAccurate?: (miss: Float64Array) => boolean): Work {
    this.writeRightSide(direction.z, share);
    yield* this.system.solve(direction.z, isAccurate);
    this.substitute(direction);
    yield 20 * direction.z.length;
  }

  /** Tapia's indicator: a direction that aims at μ = 0 keeps the multiplier of a slack that vanishes. */
  guessHeld({ y: dy }: Direction): void {
    const { held, y } = this;
    this.changedGuesses = 0;
    for (let k = 0; k < y.length; k++) {
      const isHeld = dy[k] > (INTERIOR.heldShare - 1) * y[k] ? 1 : 0;
      this.changedGuesses += isHeld ^ held[k];
      held[k] = isHeld;
    }
  }

  private subtractMultipliers(): void {
    const { residual, index, side, y } = this;
    const { lower, upper } = this.system;
    for (let i = 0; i < residual.length; i++) if (lower[i] === upper[i]) residual[i] = 0;
    for (let k = 0; k < y.length; k++) residual[index[k]] -= side[k] * y[k];
  }

  private writeRightSide(b: Float64Array, share: number): void {
    const { z, s, index, side, residual, change } = this;
    const pull = this.mu * this.pull;
    for (let i = 0; i < b.length; i++) b[i] = -share * residual[i] - pull * z[i];
    for (let k = 0; k < s.length; k++) b[index[k]] += (side[k] * change[k]) / s[k];
  }

  private substitute({ z: dz, s: ds, y: dy }: Direction): void {
    const { s, y, index, side, change } = this;
    for (let k = 0; k < s.length; k++) {
      ds[k] = side[k] * dz[index[k]];
      dy[k] = (change[k] - y[k] * ds[k]) / s[k];
    }
  }
}
