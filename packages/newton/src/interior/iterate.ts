// Each finite bound k, on variable i = index[k], has a slack s and a multiplier y, both kept positive:
//
//     s = side · (z[i] − bound),      M·z + q = Σ side · y,      s · y = μ → 0
//
// where side is 1 for a lower bound and −1 for an upper one.
import { addScaled, dot, largestMagnitude, type Work } from "@equipath/linalg";
import type { System } from "../system/system.ts";

/** A residual this small, where q is about 1, leaves no room for a proof of infeasibility. */
const FEASIBLE = 1e-10;

export interface Direction {
  readonly z: Float64Array;
  readonly y: Float64Array;
}

export class Iterate {
  readonly system: System;
  readonly index: Int32Array;
  readonly side: Int8Array;
  readonly z: Float64Array;
  readonly s: Float64Array;
  readonly y: Float64Array;
  /** M·z + q − Σ side · y */
  readonly residual: Float64Array;
  /** 0 for a variable whose bounds coincide. */
  readonly movable: Uint8Array;

  constructor(system: System) {
    const { size, lower, upper } = system;
    const [index, side] = [new Int32Array(2 * size), new Int8Array(2 * size)];
    this.movable = new Uint8Array(size);
    let count = 0;
    for (let i = 0; i < size; i++) {
      if (lower[i] === upper[i]) continue;
      this.movable[i] = 1;
      if (Number.isFinite(lower[i])) {
        index[count] = i;
        side[count++] = 1;
      }
      if (Number.isFinite(upper[i])) {
        index[count] = i;
        side[count++] = -1;
      }
    }
    this.system = system;
    this.index = index.subarray(0, count);
    this.side = side.subarray(0, count);
    this.z = new Float64Array(size);
    this.residual = new Float64Array(size);
    this.s = new Float64Array(count);
    this.y = new Float64Array(count);
  }

  boundOf(k: number): number {
    return (this.side[k] > 0 ? this.system.lower : this.system.upper)[this.index[k]];
  }

  /** The size of w at the point of the box nearest to 0: a first guess at the size of the solution. */
  *naturalSize(): Work<number> {
    const { z } = this;
    const { lower, upper } = this.system;
    for (let i = 0; i < z.length; i++) z[i] = Math.min(Math.max(0, lower[i]), upper[i]);
    this.y.fill(0);
    yield* this.updateResidual();
    return largestMagnitude(this.residual) || 1;
  }

  /** Starts inside the box, with slacks and multipliers of about this size, each times a `spread()`. */
  *start(size: number, spread: () => number): Work {
    const { z, s, y, index, side } = this;
    const { lower, upper } = this.system;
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
    yield* this.updateResidual();
  }

  private *updateResidual(): Work {
    yield* this.system.multiply(this.z, this.residual);
    this.finishResidual();
  }

  private finishResidual(): void {
    const { residual, index, side, y, movable, system } = this;
    for (let i = 0; i < residual.length; i++) residual[i] = movable[i] ? residual[i] + system.q[i] : 0;
    for (let k = 0; k < y.length; k++) residual[index[k]] -= side[k] * y[k];
  }

  size(): number {
    return largestMagnitude(this.z);
  }

  isFeasible(): boolean {
    return largestMagnitude(this.residual) <= FEASIBLE;
  }

  /** The mean of s · y. */
  gap(): number {
    return dot(this.s, this.y) / (this.s.length || 1);
  }

  /** The same, after a step of this length. */
  gapAfter(direction: Direction, length: number): number {
    const { s, y, index, side } = this;
    let sum = 0;
    for (let k = 0; k < s.length; k++)
      sum += (s[k] + length * side[k] * direction.z[index[k]]) * (y[k] + length * direction.y[k]);
    return sum / (s.length || 1);
  }

  /** The step at which a slack or a multiplier reaches zero. */
  reach(direction: Direction): number {
    const { s, y, index, side } = this;
    let rate = 0;
    for (let k = 0; k < s.length; k++)
      rate = Math.max(rate, (-side[k] * direction.z[index[k]]) / s[k], -direction.y[k] / y[k]);
    return 1 / rate;
  }

  *move(direction: Direction, length: number): Work {
    addScaled(this.z, length, direction.z);
    addScaled(this.y, length, direction.y);
    this.moveSlacks(direction.z, length);
    yield* this.updateResidual();
  }

  private moveSlacks(dz: Float64Array, length: number): void {
    const { s, index, side } = this;
    for (let k = 0; k < s.length; k++) s[k] += length * side[k] * dz[index[k]];
  }
}
