// A point inside the sequence form: every action has a weight x > 0 and a slack w > 0. The central path is
//
//     M·z + q = w,      x · w = μ · c
//
// for μ from 1 down to 0, where z holds the weights and the sets' values, and c is x · w at the start.
import type { Work } from "@equipath/linalg";
import type { TreeSystem } from "./system.ts";

/**
 * A slack counts as at least this share of its row's terms. One pivot leaves errors of ε over this share in
 * the next, so it must stay above √ε.
 */
const REGULARIZATION = 3e-8;

/** A change of z and w. Slacks, and their changes, are 0 at the sets' values. */
export interface Direction {
  readonly z: Float64Array;
  readonly w: Float64Array;
}

export function newDirection(size: number): Direction {
  return { z: new Float64Array(size), w: new Float64Array(size) };
}

export class TreeIterate implements Direction {
  readonly system: TreeSystem;
  /** The places of the weights in z. */
  readonly weights: Int32Array;
  readonly z: Float64Array;
  readonly w: Float64Array;
  readonly centre: Float64Array;
  /** The change of each x · w that the next `solve` aims at. */
  readonly change: Float64Array;
  /** M·z + q, at the last `factor`. */
  private readonly image: Float64Array;

  constructor(system: TreeSystem) {
    const { size } = system;
    this.system = system;
    this.weights = system.unknowns.weights;
    this.z = new Float64Array(size);
    this.w = new Float64Array(size);
    this.centre = new Float64Array(size);
    this.change = new Float64Array(size);
    this.image = new Float64Array(size);
  }

  /** Starts at a point that meets the equations, with slacks of `margin` times the payoffs at stake or more. */
  *start(margin: number, spread: () => number): Work {
    this.spreadWeights(spread);
    yield* this.system.evaluate(this.z, this.image);
    this.raiseValues(margin, spread);
    yield 50 * this.z.length;
  }

  /** Σ x · w, which bounds what both players together gain by best replies. */
  gap(): number {
    const { z, w } = this;
    let gap = 0;
    for (let i = 0; i < z.length; i++) gap += z[i] * w[i];
    return gap;
  }

  /** Factors the Jacobian here, and returns its determinant's sign. */
  *factor(): Work<number> {
    yield* this.system.evaluate(this.z, this.image);
    this.setDiagonal();
    return yield* this.system.factor();
  }

  /** Newton's direction for `change`. It also removes this share of what the point misses the equations by. */
  *solve(direction: Direction, correction: number): Work {
    this.setRightSide(direction.z, correction);
    yield* this.system.solve(direction.z);
    this.setSlacks(direction);
    yield 20 * direction.z.length;
  }

  /** Each action weighs as much as there are actions after it, so that no weight is tiny in a deep tree. */
  private spreadWeights(spread: () => number): void {
    const { z } = this;
    const { first, value, before } = this.system.unknowns;
    z.fill(0);
    for (let set = first.length - 1; set >= 0; set--) {
      for (let i = first[set]; i < value[set]; i++) {
        z[i] += spread();
        z[value[set]] += z[i];
      }
      if (before[set] >= 0) z[before[set]] = Math.max(z[before[set]], z[value[set]]);
    }
    for (let set = 0; set < first.length; set++) {
      const share = (before[set] >= 0 ? z[before[set]] : 1) / z[value[set]];
      for (let i = first[set]; i < value[set]; i++) z[i] *= share;
      z[value[set]] = 0;
    }
  }

  /** From the last sets to the first, puts each value above what its best action earns. */
  private raiseValues(margin: number, spread: () => number): void {
    const { z, w, centre, image } = this;
    const { terms, unknowns } = this.system;
    const { first, value, before } = unknowns;
    const least = Number.EPSILON / z.length;
    for (let set = first.length - 1; set >= 0; set--) {
      let best = Number.NEGATIVE_INFINITY;
      let stake = least;
      for (let i = first[set]; i < value[set]; i++) {
        best = Math.max(best, -image[i]);
        stake = Math.max(stake, terms[i]);
      }
      const raised = best + margin * stake * spread();
      z[value[set]] = raised;
      for (let i = first[set]; i < value[set]; i++) {
        w[i] = Math.max(image[i] + raised, margin * stake * Number.EPSILON);
        centre[i] = z[i] * w[i];
      }
      if (before[set] < 0) continue;
      image[before[set]] -= raised;
      terms[before[set]] += stake;
    }
  }

  private setDiagonal(): void {
    const { z, w, weights } = this;
    const { diagonal, terms } = this.system;
    diagonal.fill(0);
    for (let k = 0; k < weights.length; k++) {
      const i = weights[k];
      diagonal[i] = (w[i] + REGULARIZATION * terms[i]) / z[i];
    }
  }

  private setRightSide(b: Float64Array, correction: number): void {
    const { z, w, image, change } = this;
    for (let i = 0; i < b.length; i++)
      b[i] = correction * (w[i] - image[i]) + (w[i] > 0 ? change[i] / z[i] : 0);
  }

  private setSlacks({ z: dz, w: dw }: Direction): void {
    const { z, w, weights, change } = this;
    for (let k = 0; k < weights.length; k++) {
      const i = weights[k];
      dw[i] = (change[i] - w[i] * dz[i]) / z[i];
    }
  }
}
