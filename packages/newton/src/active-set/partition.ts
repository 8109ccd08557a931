import { largestMagnitude, type Work } from "@equipath/linalg";
import type { LcpSystem } from "../lcp/system.ts";
import { ACTIVE_SET } from "./tuning.ts";

/** How wrong a variable's sign is. */
export const WITHIN_ROUNDING = 1;
export const BEYOND_ROUNDING = 2;

/** How far a point is from solving the equations of its partition, and from having the right signs. */
interface Defects {
  /** The largest |w| of a free variable: as it is, over the largest terms of any row, and over its own. */
  readonly residual: number;
  readonly normwise: number;
  readonly rowwise: number;
  /** Free variables past a bound, and held ones that w pulls inside, by more than rounding. */
  readonly outside: number;
  readonly pulled: number;
  /** The same with no allowance for rounding. */
  readonly strictlyWrong: number;
  readonly worstSign: number;
}

/** A guess at which variables are free, with the others held exactly at a bound, and the point that goes with it. */
export class Partition {
  readonly system: LcpSystem;
  readonly free: Uint8Array;
  readonly z: Float64Array;
  readonly w: Float64Array;
  /** For each variable: how wrong its sign is, or 0. */
  readonly wrong: Uint8Array;
  /** With this, w gains weight · (z − centre): the proximal problem, whose matrix is further from singular. */
  proximal?: { readonly weight: number; readonly centre: Float64Array };
  private readonly terms: Float64Array;
  private readonly correction: Float64Array;
  private readonly saved: Float64Array;

  constructor(system: LcpSystem) {
    const { size } = system;
    this.system = system;
    this.free = new Uint8Array(size);
    this.wrong = new Uint8Array(size);
    this.z = new Float64Array(size);
    this.w = new Float64Array(size);
    this.terms = new Float64Array(size);
    this.saved = new Float64Array(size);
    this.correction = new Float64Array(size);
  }

  /** Moves z to the point of the box that is nearest to this one, or to 0. */
  *moveTo(point?: Float64Array): Work {
    const { z, system } = this;
    if (point) z.set(point);
    else z.fill(0);
    system.project(z);
    if (point || largestMagnitude(z) > 0) yield* this.evaluate();
    else this.w.set(system.q);
  }

  /** Moves z to a hint, and says whether that is fit to start from. */
  *takeHint(hint: Float64Array): Work<boolean> {
    yield* this.moveTo();
    const without = this.naturalResidual();
    yield* this.moveTo(hint);
    return this.naturalResidual() <= ACTIVE_SET.worstHint * without;
  }

  /** Holds the variables that w presses against their bound. A tie is free, so a flat stretch opens at once. */
  guess(): void {
    const { z, w, free } = this;
    const { lower, upper } = this.system;
    for (let i = 0; i < z.length; i++) {
      const isPressed = (z[i] === lower[i] && w[i] > 0) || (z[i] === upper[i] && w[i] < 0);
      free[i] = isPressed || lower[i] === upper[i] ? 0 : 1;
    }
  }

  /** Frees or holds the variables from `from` up to `to` that are at least this wrong. */
  exchange(level: number, from = 0, to: number = this.z.length): void {
    const { z, free, wrong } = this;
    const { lower, upper } = this.system;
    for (let i = from; i < to; i++) {
      if (wrong[i] < level) continue;
      if (free[i]) z[i] = z[i] < lower[i] ? lower[i] : upper[i];
      free[i] ^= 1;
    }
  }

  /** Frees the held variables whose w is exactly 0, which would otherwise be reached one neighbour a step. */
  freeTies(): void {
    const { w, free } = this;
    const { lower, upper } = this.system;
    for (let i = 0; i < w.length; i++) if (w[i] === 0 && lower[i] < upper[i]) free[i] = 1;
  }

  moveFreeTo(point: Float64Array): void {
    const { z, free } = this;
    for (let i = 0; i < z.length; i++) if (free[i]) z[i] = point[i];
  }

  /** Computes w from z. */
  *evaluate(): Work {
    const { z, w, terms, proximal } = this;
    yield* this.system.evaluate(z, w, terms);
    for (let i = 0; proximal && i < w.length; i++) {
      w[i] += proximal.weight * (z[i] - proximal.centre[i]);
      terms[i] += proximal.weight * (Math.abs(z[i]) + Math.abs(proximal.centre[i]));
    }
  }

  /**
   * Moves the free variables to where their w vanishes: to rounding if no sign is then wrong. On a singular
   * block that is the nearest such point, if there is one. It needs w up to date.
   */
  *solve(): Work<Defects> {
    const { system, z, correction, saved } = this;
    saved.set(z);
    for (;;) {
      yield* system.factorKept(this.free, this.proximal && correction.fill(this.proximal.weight));
      const [defects, isAccurate] = yield* this.refine();
      if (isAccurate || !system.sharpen(defects.residual, largestMagnitude(correction))) return defects;
      z.set(saved);
      yield* this.evaluate();
    }
  }

  /** Corrects z by the last factorization while that gains, and says whether it has got far enough. */
  private *refine(): Work<[Defects, boolean]> {
    const { system, z, correction } = this;
    let [residual, rowwise] = [Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY];
    for (;;) {
      correction.set(this.w);
      yield* system.solve(correction);
      correct(z, correction);
      yield* this.evaluate();
      const defects = this.measure();
      yield 8 * z.length;
      if (!Number.isFinite(defects.residual)) return [defects, false];
      if (
        defects.rowwise <= ACTIVE_SET.rowRounding ||
        defects.residual <= ACTIVE_SET.rough * defects.worstSign
      )
        return [defects, true];
      if (
        !(
          defects.residual < ACTIVE_SET.leastGain * residual ||
          defects.rowwise < ACTIVE_SET.leastGain * rowwise
        )
      )
        return [defects, defects.normwise <= ACTIVE_SET.rowRounding];
      residual = Math.min(residual, defects.residual);
      rowwise = Math.min(rowwise, defects.rowwise);
    }
  }

  /** The sum of how far each z − w, moved into the box, lies from z. */
  private naturalResidual(): number {
    const { z, w } = this;
    const { lower, upper } = this.system;
    let sum = 0;
    for (let i = 0; i < z.length; i++)
      sum += Math.abs(Math.max(Math.min(w[i], z[i] - lower[i]), z[i] - upper[i]));
    return sum;
  }

  private measure(): Defects {
    const { z, w, free, terms, wrong } = this;
    const { q, lower, upper } = this.system;
    const largestZ = largestMagnitude(z);
    let residual = 0;
    let rowwise = 0;
    let largestTerms = Number.MIN_VALUE;
    let worstSign = 0;
    let outside = 0;
    let pulled = 0;
    let strictlyWrong = 0;
    for (let i = 0; i < z.length; i++) {
      const size = terms[i] + Math.abs(q[i]);
      let excess = 0;
      if (free[i]) {
        const miss = Math.abs(w[i]);
        if (!(miss <= residual)) residual = Math.max(miss, residual);
        if (miss > rowwise * size) rowwise = miss / size;
        if (size > largestTerms) largestTerms = size;
        excess = z[i] < lower[i] ? lower[i] - z[i] : z[i] - upper[i];
      } else if (lower[i] < upper[i]) excess = z[i] === lower[i] ? -w[i] : w[i];
      wrong[i] = 0;
      if (!(excess > 0)) continue;
      strictlyWrong++;
      wrong[i] = WITHIN_ROUNDING;
      if (excess <= ACTIVE_SET.signRounding * (free[i] ? largestZ : size)) continue;
      wrong[i] = BEYOND_ROUNDING;
      if (free[i]) outside++;
      else pulled++;
      if (excess > worstSign) worstSign = excess;
    }
    if (!Number.isFinite(residual)) rowwise = residual;
    const normwise = residual / largestTerms;
    return { residual, normwise, rowwise, outside, pulled, strictlyWrong, worstSign };
  }
}

/** Verification judges each row by its own terms, so noise in place of a zero or a tiny entry would fail it. */
function correct(z: Float64Array, correction: Float64Array): void {
  for (let i = 0; i < z.length; i++) {
    const value = z[i] - correction[i];
    z[i] = Math.abs(value) <= ACTIVE_SET.cancelled * Math.abs(z[i]) ? 0 : value;
  }
}
