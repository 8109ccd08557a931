// Mehrotra's predictor–corrector (1992), with Gondzio's centrality correctors (1996). Every direction solves
//
//     (M + Σ y/s) · dz = −residual + Σ side · change / s
//
// where `change` is the wanted change of each s · y, to first order.
import { largestMagnitude, type Work } from "@equipath/linalg";
import type { Direction, Iterate } from "./iterate.ts";

/** A corrector aims at a step this much longer, and is kept if it gains a tenth of that. */
const ASPIRATION = 0.3;
/** Products within this factor of their target need no correction. */
const CENTRAL = 10;
/** What a direction misses its equations by may add this share to the gap, or be this share of the residual. */
const ACCURACY = { gap: 0.01, residual: 0.5 };
/** A bound is held if the predictor keeps this share of its multiplier. */
const HELD_SHARE = 0.55;

export class PredictorCorrector {
  direction: Direction;
  /** For each bound, whether the solution seems to lie on it, and how many of these the last step changed. */
  readonly held: Uint8Array;
  changedGuesses = 0;
  private trial: Direction;
  private readonly iterate: Iterate;
  private readonly weights: Float64Array;
  private readonly change: Float64Array;
  private readonly miss: Float64Array;
  private readonly correctors: number;

  constructor(iterate: Iterate) {
    const { z, y, system } = iterate;
    const { factorWork, solveWork } = system.solver;
    this.iterate = iterate;
    this.direction = { z: new Float64Array(z.length), y: new Float64Array(y.length) };
    this.trial = { z: new Float64Array(z.length), y: new Float64Array(y.length) };
    this.held = new Uint8Array(y.length);
    this.weights = new Float64Array(z.length);
    this.miss = new Float64Array(z.length);
    this.change = new Float64Array(y.length);
    this.correctors = Math.min(4, Math.floor(Math.log2(1 + factorWork / solveWork / 2)));
  }

  /** Finds the next `direction`, and returns how far it can go. */
  *find(gap: number): Work<number> {
    const { iterate } = this;
    this.setWeights();
    do {
      yield* iterate.system.factor(iterate.movable, this.weights);
      this.aimAtZero();
      yield* this.solve(this.direction);
    } while (yield* this.sharpenIfInaccurate(gap));
    this.guessHeld();
    const predicted = Math.min(1, iterate.reach(this.direction));
    const target = gap * Math.min(1, iterate.gapAfter(this.direction, predicted) / gap) ** 3;
    this.aimAt(target, predicted);
    yield* this.solve(this.direction);
    let reach = iterate.reach(this.direction);
    for (let k = 0; k < this.correctors && reach < 0.9; k++) {
      this.recentre(target, Math.min(1, reach + ASPIRATION));
      yield* this.solve(this.trial);
      const longer = iterate.reach(this.trial);
      if (!(longer > reach + ASPIRATION / 10)) break;
      [this.direction, this.trial, reach] = [this.trial, this.direction, longer];
    }
    return reach;
  }

  private setWeights(): void {
    const { weights } = this;
    const { s, y, index } = this.iterate;
    weights.fill(0);
    for (let k = 0; k < s.length; k++) weights[index[k]] += y[k] / s[k];
  }

  /** Tapia's indicator: the predictor keeps a multiplier whose slack vanishes, and halves both in a tie. */
  private guessHeld(): void {
    const { held } = this;
    const { y } = this.iterate;
    this.changedGuesses = 0;
    for (let k = 0; k < y.length; k++) {
      const isHeld = this.direction.y[k] > (HELD_SHARE - 1) * y[k] ? 1 : 0;
      this.changedGuesses += isHeld ^ held[k];
      held[k] = isHeld;
    }
  }

  private aimAtZero(): void {
    const { s, y } = this.iterate;
    for (let k = 0; k < s.length; k++) this.change[k] = -s[k] * y[k];
  }

  /** Aims every product at the target, less the second-order term of the predicted step. */
  private aimAt(target: number, length: number): void {
    const { index, side } = this.iterate;
    const { z: dz, y: dy } = this.direction;
    for (let k = 0; k < dy.length; k++) this.change[k] += target - length * side[k] * dz[index[k]] * dy[k];
  }

  /** Pulls in the products that a step of this length would leave far from the target. */
  private recentre(target: number, length: number): void {
    const { s, y, index, side } = this.iterate;
    const { z: dz, y: dy } = this.direction;
    for (let k = 0; k < s.length; k++) {
      const product = (s[k] + length * side[k] * dz[index[k]]) * (y[k] + length * dy[k]);
      const wanted = Math.min(Math.max(product, target / CENTRAL), target * CENTRAL);
      this.change[k] += Math.max(wanted - product, -target * CENTRAL);
    }
  }

  private *solve(direction: Direction): Work {
    this.setRightSide(direction.z);
    yield* this.iterate.system.solve(direction.z);
    this.setMultipliers(direction);
    yield 20 * direction.z.length;
  }

  private setRightSide(b: Float64Array): void {
    const { s, index, side, residual } = this.iterate;
    for (let i = 0; i < b.length; i++) b[i] = -residual[i];
    for (let k = 0; k < s.length; k++) b[index[k]] += (side[k] * this.change[k]) / s[k];
  }

  private setMultipliers({ z: dz, y: dy }: Direction): void {
    const { s, y, index, side } = this.iterate;
    for (let k = 0; k < s.length; k++) dy[k] = (this.change[k] - y[k] * side[k] * dz[index[k]]) / s[k];
  }

  /** Says whether the predictor is so inaccurate that it must be found again, by a better factorization. */
  private *sharpenIfInaccurate(gap: number): Work<boolean> {
    const { miss, direction } = this;
    const { residual, system, s } = this.iterate;
    yield* system.multiply(direction.z, miss);
    const harm = this.finishMiss();
    const worst = largestMagnitude(miss);
    const isAccurate =
      harm <= ACCURACY.gap * gap * s.length &&
      worst <= Math.max(ACCURACY.residual * largestMagnitude(residual), Math.sqrt(gap) * ACCURACY.gap);
    return !isAccurate && system.sharpen(worst, largestMagnitude(direction.z));
  }

  /** Turns M·dz into what the direction misses its equations by, and returns what that may add to Σ s · y. */
  private finishMiss(): number {
    const { miss, direction } = this;
    const { index, side, residual, movable, s } = this.iterate;
    for (let i = 0; i < miss.length; i++) miss[i] = movable[i] ? miss[i] + residual[i] : 0;
    for (let k = 0; k < s.length; k++) miss[index[k]] -= side[k] * direction.y[k];
    let harm = 0;
    for (let k = 0; k < s.length; k++) harm += Math.abs(miss[index[k]]) * s[k];
    return harm;
  }
}
