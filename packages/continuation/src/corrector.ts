import { addScaled, largestMagnitude, normalize, type Work } from "@equipath/linalg";
import type { CurvePoint, SlicedCurve } from "./curve.ts";

export interface CorrectorLimits {
  /** A correction longer than this may be heading for another branch. Sizes are largest entries. */
  readonly radius: number;
  /** A point is accepted when the next correction would be this short. */
  readonly tolerance: number;
}

export interface Correction {
  readonly converged: boolean;
  /** The size of the first correction, which is the predictor's error. */
  readonly error: number;
}

/** Each correction must shrink by this much, or the start lay outside Newton's basin for this branch. */
const CONTRACTION = 0.5;
/** Stands in for the contraction until there are two corrections to compare. */
const ASSUMED_CONTRACTION = 0.25;

/**
 * Newton's method on the hyperplane through `iterate.point` with the normal `border`, equation (11).
 * On convergence, the iterate holds the point and the tangent there. `delta` is scratch.
 */
export function* correct(
  curve: SlicedCurve,
  iterate: CurvePoint,
  border: Float64Array,
  limits: CorrectorLimits,
  delta: Float64Array,
): Work<Correction> {
  let error = Number.NaN;
  for (let round = 0, last = limits.radius / CONTRACTION; ; round++) {
    if (!(yield* curve.linearize(iterate.point, border, round > 0)) || !(yield* curve.correction(delta)))
      break;
    const size = largestMagnitude(delta);
    if (round === 0) error = size;
    if (!(size <= Math.max(CONTRACTION * last, limits.tolerance))) break;
    addScaled(iterate.point, 1, delta);
    const nextSize = size * (round === 0 ? ASSUMED_CONTRACTION : Math.min(size / last, 1));
    if (nextSize <= limits.tolerance) {
      if (!(yield* curve.tangent(iterate.tangent))) break;
      normalize(iterate.tangent);
      return { converged: true, error };
    }
    last = size;
  }
  return { converged: false, error };
}
