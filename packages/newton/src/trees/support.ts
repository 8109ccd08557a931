// The path's ending: guess which actions are played, put the others at exactly zero, and solve for the rest.
import { addScaled, type Work } from "@equipath/linalg";
import type { TreeIterate } from "./iterate.ts";

/** Equations on a support are mostly singular. This share of each row's terms keeps the solution near the path. */
const PROXIMAL = 1e-7;
const MOST_REFINEMENTS = 8;
/** Residuals, in payoffs of about 1: one that needs no refinement, and one that may still verify. */
const RESIDUAL = { rounding: 1e-15, tolerable: 1e-9 };

export class Support {
  /** The last solution on a support. */
  readonly z: Float64Array;
  /** The actions that the last guess changed. */
  changes = 0;
  private readonly iterate: TreeIterate;
  private readonly keep: Uint8Array;
  /** Each x / w at the last guess. */
  private readonly ratios: Float64Array;
  private readonly residual: Float64Array;

  constructor(iterate: TreeIterate) {
    const { length } = iterate.z;
    this.iterate = iterate;
    this.z = new Float64Array(length);
    this.keep = new Uint8Array(length);
    this.ratios = new Float64Array(length);
    this.residual = new Float64Array(length);
  }

  /** An action is played if its weight has fallen by less than its slack since the last guess (Tapia). */
  guess(): void {
    const { keep, ratios } = this;
    const { z, w, system } = this.iterate;
    const { first, value, before } = system.unknowns;
    let changes = 0;
    for (let set = 0; set < first.length; set++) {
      const isReached = before[set] < 0 || keep[before[set]] === 1;
      let likeliest = first[set];
      for (let i = likeliest + 1; i < value[set]; i++) if (z[i] > z[likeliest]) likeliest = i;
      for (let i = first[set]; i < value[set]; i++) {
        const ratio = z[i] / w[i];
        const isPlayed = isReached && (i === likeliest || ratio > ratios[i]) ? 1 : 0;
        changes += isPlayed ^ keep[i];
        keep[i] = isPlayed;
        ratios[i] = ratio;
      }
      keep[value[set]] = isReached ? 1 : 0;
    }
    this.changes = changes;
  }

  /** Solves on the guess, and says whether the result is worth verifying. */
  *solve(): Work<boolean> {
    const { z, residual, keep } = this;
    const { system } = this.iterate;
    yield* system.evaluate(this.iterate.z, residual);
    this.project();
    yield* system.factor(keep);
    let miss = Number.POSITIVE_INFINITY;
    for (let round = 0; ; round++) {
      yield* system.evaluate(z, residual);
      const earlier = miss;
      miss = this.measure();
      if (miss <= RESIDUAL.rounding || !(2 * miss < earlier) || round === MOST_REFINEMENTS) break;
      yield* system.solve(residual);
      addScaled(z, -1, residual);
    }
    return miss + this.negativeWeight() <= RESIDUAL.tolerable;
  }

  private project(): void {
    const { z, keep } = this;
    const { z: inside, w, system } = this.iterate;
    const { diagonal, terms } = system;
    for (let i = 0; i < z.length; i++) {
      z[i] = keep[i] * inside[i];
      diagonal[i] = w[i] > 0 ? (PROXIMAL * terms[i]) / inside[i] : 0;
    }
  }

  /** What the kept equations are missed by, each weighed as it would count in a player's regret. */
  private measure(): number {
    const { z, keep, residual } = this;
    let miss = 0;
    for (let i = 0; i < z.length; i++) miss += keep[i] * Math.abs(z[i] * residual[i]);
    return miss;
  }

  private negativeWeight(): number {
    const { z } = this;
    const { weights, system } = this.iterate;
    let total = 0;
    for (let k = 0; k < weights.length; k++) total -= Math.min(z[weights[k]], 0) * system.terms[weights[k]];
    return total;
  }
}
