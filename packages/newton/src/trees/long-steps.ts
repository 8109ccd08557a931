// Mehrotra's predictor–corrector, with Gondzio's correctors. One player's weights and the other's slacks meet
// in no equation but the products, as in a linear program, so each side takes a step of its own length.
import type { Work } from "@equipath/linalg";
import { type Direction, newDirection, type TreeIterate } from "./iterate.ts";

/** The share of the way to the boundary that a step goes. A short one stays further off, to leave the next room. */
const STEP_SHARE = { short: 0.9, full: 0.995 };
/** A corrector aims at a step this much longer, and is kept if it gains a tenth of that. */
const ASPIRATION = 0.3;
/** Products within this factor of their target need no correction. */
const CENTRAL = 10;

export class LongSteps {
  /** The shorter of the last step's two lengths. */
  length = 0;
  private readonly iterate: TreeIterate;
  private direction: Direction;
  private trial: Direction;
  private readonly side: Int8Array;
  /** The step's length for each side, at the index side + 1. */
  private readonly lengths = new Float64Array(3);
  private readonly firstGap: number;
  private readonly correctors: number;

  constructor(iterate: TreeIterate) {
    const { size, unknowns, solver } = iterate.system;
    this.iterate = iterate;
    this.direction = newDirection(size);
    this.trial = newDirection(size);
    this.side = unknowns.side;
    this.firstGap = iterate.gap();
    this.correctors = Math.min(4, Math.floor(Math.log2(1 + solver.factorWork / solver.solveWork / 2)));
  }

  *step(gap: number): Work {
    const { iterate } = this;
    yield* iterate.factor();
    this.aimAtZero();
    yield* iterate.solve(this.direction, 1);
    this.reach(this.direction, 1);
    const mu = (gap / this.firstGap) * Math.min(1, this.gapAfter() / gap) ** 3;
    this.aimAt(mu);
    yield* iterate.solve(this.direction, 1);
    let reach = this.reach(this.direction, 1);
    for (let k = 0; k < this.correctors && reach < 0.9; k++) {
      this.recentre(mu);
      yield* iterate.solve(this.trial, 1);
      const longer = this.reach(this.trial, 1);
      if (!(longer > reach + ASPIRATION / 10)) break;
      [this.direction, this.trial, reach] = [this.trial, this.direction, longer];
    }
    this.reach(this.direction, 2);
    this.move();
  }

  /** Sets each side's length to where a weight or a slack reaches zero, or to `most`. Returns their mean. */
  private reach({ z: dz, w: dw }: Direction, most: number): number {
    const { side, lengths } = this;
    const { z, w, weights } = this.iterate;
    lengths.fill(most);
    for (let k = 0; k < weights.length; k++) {
      const i = weights[k];
      if (z[i] + lengths[1 + side[i]] * dz[i] < 0) lengths[1 + side[i]] = -z[i] / dz[i];
      if (w[i] + lengths[1 - side[i]] * dw[i] < 0) lengths[1 - side[i]] = -w[i] / dw[i];
    }
    return (lengths[0] + lengths[2]) / 2;
  }

  private gapAfter(): number {
    const { side, lengths } = this;
    const { z, w } = this.iterate;
    const { z: dz, w: dw } = this.direction;
    let gap = 0;
    for (let i = 0; i < z.length; i++)
      gap += (z[i] + lengths[1 + side[i]] * dz[i]) * (w[i] + lengths[1 - side[i]] * dw[i]);
    return Math.max(gap, 0);
  }

  private aimAtZero(): void {
    const { z, w, change } = this.iterate;
    for (let i = 0; i < z.length; i++) change[i] = -z[i] * w[i];
  }

  /** Aims at the path's point at μ, less the second-order term of the predicted step. */
  private aimAt(mu: number): void {
    const { centre, change } = this.iterate;
    const { z: dz, w: dw } = this.direction;
    for (let i = 0; i < dz.length; i++) change[i] += mu * centre[i] - dz[i] * dw[i];
  }

  /** Pulls in the products that a longer step would leave far from their targets. */
  private recentre(mu: number): void {
    const { side } = this;
    const { z, w, centre, change } = this.iterate;
    const { z: dz, w: dw } = this.direction;
    const lengths = this.lengths.map((length) => Math.min(1, length + ASPIRATION));
    for (let i = 0; i < z.length; i++) {
      const target = mu * centre[i];
      const product = (z[i] + lengths[1 + side[i]] * dz[i]) * (w[i] + lengths[1 - side[i]] * dw[i]);
      if (product < target / CENTRAL) change[i] += target / CENTRAL - product;
      else if (product > target * CENTRAL)
        change[i] += Math.max(target * CENTRAL - product, -target * CENTRAL);
    }
  }

  private move(): void {
    const { side } = this;
    const { z, w } = this.iterate;
    const { z: dz, w: dw } = this.direction;
    const { short, full } = STEP_SHARE;
    const lengths = this.lengths.map((reach) =>
      Math.min(1, reach * (short + (full - short) * Math.min(1, reach))),
    );
    for (let i = 0; i < z.length; i++) {
      z[i] += lengths[1 + side[i]] * dz[i];
      w[i] += lengths[1 - side[i]] * dw[i];
    }
    this.length = Math.min(lengths[0], lengths[2]);
  }
}
