import type { Backend, Workspace } from "@equipath/linalg";
import { createRandom, type Meter } from "@equipath/model";
import { Basis } from "../pivoting/basis.ts";
import type { Columns, Shape } from "../pivoting/columns.ts";
import { RatioTest } from "../pivoting/ratio-test.ts";
import { COST } from "../pivoting/tuning.ts";
import { FAVOURED_FLOOR } from "./tuning.ts";

/** What polytopes are built with. */
export interface PolytopeSettings {
  readonly backend: Backend;
  readonly meter: Meter;
  readonly seed: number;
  /** The most weights that a basis may hold. It sets the memory reserved. */
  readonly largest: number;
  /** Slower, but proof against entries of very different sizes. */
  readonly careful: boolean;
}

export function shapeOf(height: number, count: number, largest: number): Shape {
  return { height, count, largest: Math.min(height, count, largest) };
}

/** {z ≥ 0 : Σ zⱼaⱼ ≤ 1}, and a vertex of it. The largest entry of each aⱼ is of order 1. */
export class Polytope {
  readonly basis: Basis;
  private readonly ratioTest: RatioTest;
  /** What each loaded column was divided by. */
  readonly divisors: Float64Array;
  /** The rows that should tend to become tight first in a tie. */
  isFavoured?: (row: number) => boolean;
  private readonly seed: number;
  private drawn?: { order: number; values: Float64Array };
  private tieOrder = 0;

  /** The room it needs, apart from its columns. */
  static bytes({ height, largest }: Shape): number {
    return Basis.bytes(height, largest) + RatioTest.bytes(height, largest);
  }

  constructor(workspace: Workspace, columns: Columns, divisors: Float64Array, setting: PolytopeSettings) {
    const { meter, seed } = setting;
    const { height, largest } = shapeOf(columns.height, columns.count, setting.largest);
    this.basis = new Basis(workspace, meter, columns, new Float64Array(height).fill(1), largest);
    this.ratioTest = new RatioTest(workspace, this.basis, setting.careful);
    this.ratioTest.perturbation = () => this.perturbation();
    this.divisors = divisors;
    this.seed = seed;
  }

  /** The place of the variable that leaves, once the rates are known. Each `tieOrder` breaks ties its own way. */
  leavingPlace(tieOrder: number): number {
    this.tieOrder = tieOrder;
    return this.ratioTest.choose();
  }

  /** The indices of the weights above `threshold`. */
  support(threshold: number): number[] {
    const { size, height, members, values } = this.basis;
    const support: number[] = [];
    for (let s = 0; s < size; s++) if (values[height + s] > threshold) support.push(members[s]);
    return support;
  }

  /** The vertex in the problem's own units, times `unit`, with zero for the weights up to `threshold`. */
  weights(threshold: number, unit = 1): Float64Array {
    const { size, height, members, values, columns } = this.basis;
    const weights = new Float64Array(columns.count);
    for (let s = 0; s < size; s++) {
      if (values[height + s] > threshold)
        weights[members[s]] = values[height + s] * (unit / this.divisors[members[s]]);
    }
    return weights;
  }

  private perturbation(): Float64Array {
    const { height, meter } = this.basis;
    if (this.drawn?.order !== this.tieOrder) {
      const random = createRandom(this.seed, this.tieOrder);
      const values = new Float64Array(height);
      for (let i = 0; i < height; i++) values[i] = random() + (this.isFavoured?.(i) ? FAVOURED_FLOOR : 1);
      this.drawn = { order: this.tieOrder, values };
      meter.add(COST.branch * height);
    }
    return this.drawn.values;
  }
}
