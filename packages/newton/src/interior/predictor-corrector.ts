// Mehrotra's predictor–corrector (1992), with Gondzio's centrality correctors (1996).
import { largestMagnitude, type Work } from "@equipath/linalg";
import type { Direction, Iterate } from "./iterate.ts";
import type { Steps } from "./path.ts";
import { INTERIOR } from "./tuning.ts";

/** A step's length on each of a system's sides. A multiplier is on the side opposite to its variable. */
type Lengths = readonly number[];

function shareOf([first, second]: Lengths): number {
  return (Math.min(1, first) + Math.min(1, second)) / 2;
}

export class PredictorCorrector implements Steps {
  readonly iterate: Iterate;
  length = 0;
  infeasibility = 1;
  private direction: Direction;
  private trial: Direction;
  /** Each bound's place in `Lengths`. */
  private readonly sideOf: Uint8Array;
  private readonly firstGap: number;
  private readonly firstSize: number;
  private lowestGap = Number.POSITIVE_INFINITY;

  constructor(iterate: Iterate) {
    const { index, system, residual, y } = iterate;
    this.iterate = iterate;
    this.direction = iterate.newDirection();
    this.trial = iterate.newDirection();
    this.sideOf = new Uint8Array(index.length);
    for (let k = 0; system.sides && k < index.length; k++)
      this.sideOf[k] = Number(system.sides[index[k]] > 0);
    this.firstGap = iterate.gap() || 1;
    this.firstSize = Math.max(largestMagnitude(residual), largestMagnitude(y)) || 1;
  }

  *step(gap: number): Work<boolean> {
    const { iterate } = this;
    const { correctors, aspiration } = INTERIOR;
    yield* iterate.factor();

    // The predictor aims straight at the solution, and how far it gets says how far μ can fall.
    iterate.aimAt(0);
    yield* iterate.solve(this.direction, 1, (miss) => this.isHarmless(miss, gap));
    iterate.guessHeld(this.direction);
    const predicted = this.reach(this.direction).map((length) => Math.min(1, length));
    const mu = gap && this.nextGap(gap, Math.min(1, this.gapAfter(predicted) / gap) ** 3);

    // The corrector aims at the path there, and makes up for the predictor's second-order term.
    iterate.aimAt(mu);
    this.subtractCurvature(iterate.system.sides ? 1 : shareOf(predicted));
    yield* iterate.solve(this.direction, 1);
    let reach = this.reach(this.direction);

    // Further correctors lengthen the step, while they cost less than another factorization would.
    const affordable = Math.min(
      correctors.most,
      Math.floor(Math.log2(1 + iterate.system.solvesPerFactor / 2)),
    );
    for (let k = 0; k < affordable && shareOf(reach) < correctors.below; k++) {
      this.recentre(
        mu,
        reach.map((length) => Math.min(1, length + aspiration)),
      );
      yield* iterate.solve(this.trial, 1);
      const longer = this.reach(this.trial);
      if (!(shareOf(longer) > shareOf(reach) + aspiration / 10)) break;
      [this.direction, this.trial, reach] = [this.trial, this.direction, longer];
    }
    return yield* this.move(reach, gap);
  }

  private nextGap(gap: number, share: number): number {
    // At a sharp bend a few products may leap. Raising all the others to them would lose the path.
    if (this.infeasibility < INTERIOR.feasible) this.lowestGap = Math.min(this.lowestGap, gap);
    const mu = share * Math.min(gap, this.lowestGap);
    if (this.iterate.system.isAffine) return mu;
    return Math.max(mu, Math.min(gap, INTERIOR.pace.gap * this.infeasibility * this.firstGap));
  }

  /** Goes most of the way to the boundary, or less if F is not defined there or has strayed from its model. */
  private *move(reach: Lengths, gap: number): Work<boolean> {
    const { iterate } = this;
    const { short, full } = INTERIOR.stepShare;
    const { isAffine } = iterate.system;
    let lengths = reach.map((length) => Math.min(1, length * (short + (full - short) * Math.min(1, length))));
    this.advance(lengths);
    for (let halvings = 0; halvings < INTERIOR.mostHalvings; halvings++) {
      this.length = Math.min(...lengths);
      const isInside = yield* iterate.evaluate();
      const left = isAffine
        ? this.infeasibility * (1 - this.length)
        : largestMagnitude(iterate.residual) / this.firstSize;
      const allowed = Math.max(
        this.infeasibility * (1 - this.length / 10),
        (INTERIOR.pace.residual * gap) / this.firstGap,
      );
      if (isInside && (isAffine || left <= allowed)) {
        this.infeasibility = left;
        return true;
      }
      lengths = lengths.map((length) => length / 2);
      this.advance(lengths.map((length) => -length));
    }
    return false;
  }

  private advance(lengths: Lengths): void {
    const { sideOf } = this;
    const { z, s, y, system } = this.iterate;
    const { z: dz, s: ds, y: dy } = this.direction;
    const { sides } = system;
    for (let i = 0; i < z.length; i++) z[i] += lengths[sides && sides[i] > 0 ? 1 : 0] * dz[i];
    for (let k = 0; k < s.length; k++) {
      s[k] += lengths[sideOf[k]] * ds[k];
      y[k] += lengths[1 - sideOf[k]] * dy[k];
    }
  }

  /** Where a slack or a multiplier reaches zero. Past 2 it makes no difference. */
  private reach({ s: ds, y: dy }: Direction): Lengths {
    const { sideOf } = this;
    const { s, y, system } = this.iterate;
    const lengths = Float64Array.of(2, 2);
    for (let k = 0; k < s.length; k++) {
      const own = sideOf[k];
      if (s[k] + lengths[own] * ds[k] < 0) lengths[own] = -s[k] / ds[k];
      if (y[k] + lengths[1 - own] * dy[k] < 0) lengths[1 - own] = -y[k] / dy[k];
    }
    return [...(system.sides ? lengths : lengths.fill(Math.min(...lengths)))];
  }

  private productAfter(k: number, lengths: Lengths): number {
    const { iterate, direction } = this;
    const own = this.sideOf[k];
    return (
      (iterate.s[k] + lengths[own] * direction.s[k]) * (iterate.y[k] + lengths[1 - own] * direction.y[k])
    );
  }

  private gapAfter(lengths: Lengths): number {
    const { weight, pairs } = this.iterate;
    let sum = 0;
    for (let k = 0; k < weight.length; k++) if (weight[k] === 0) sum += this.productAfter(k, lengths);
    return Math.max(sum, 0) / pairs;
  }

  private subtractCurvature(length: number): void {
    const { change } = this.iterate;
    const { s: ds, y: dy } = this.direction;
    for (let k = 0; k < change.length; k++) change[k] -= length * ds[k] * dy[k];
  }

  /** Pulls in the products that a step of these lengths would leave far from their targets. */
  private recentre(mu: number, lengths: Lengths): void {
    const { weight, centre, change } = this.iterate;
    const { central } = INTERIOR;
    for (let k = 0; k < change.length; k++) {
      const target = weight[k] + mu * centre[k];
      const product = this.productAfter(k, lengths);
      const wanted = Math.min(Math.max(product, target / central), target * central);
      change[k] += Math.max(wanted - product, -target * central);
    }
  }

  /** Whether a direction that misses its equations by this much spoils neither the gap nor the residual. */
  private isHarmless(miss: Float64Array, gap: number): boolean {
    const { index, s, residual } = this.iterate;
    const { accuracy } = INTERIOR;
    let harm = 0;
    for (let k = 0; k < s.length; k++) harm += Math.abs(miss[index[k]]) * s[k];
    const allowed = Math.max(accuracy.residual * largestMagnitude(residual), accuracy.gap * Math.sqrt(gap));
    return harm <= accuracy.gap * gap * s.length && largestMagnitude(miss) <= allowed;
  }
}
