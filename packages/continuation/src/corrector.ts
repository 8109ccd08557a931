import { addScaled, largestMagnitude, normalize, type Work } from "@equipath/linalg";
import type { CurvePoint, SlicedCurve } from "./curve.ts";
import { CORRECTOR } from "./tuning.ts";

/**
 * Newton's method on the hyperplane through `iterate.point` with the normal `border`, equation (11).
 * On convergence, the iterate holds the point and the tangent there. It returns the size of the first correction,
 * which is the predictor's error, or else undefined. `delta` is scratch.
 */
export function* correct(
  curve: SlicedCurve,
  iterate: CurvePoint,
  border: Float64Array,
  limits: { readonly radius: number; readonly tolerance: number },
  delta: Float64Array,
): Work<number | undefined> {
  const { contraction, assumedContraction } = CORRECTOR;
  let error = Number.NaN;
  for (let round = 0, last = limits.radius / contraction; ; round++) {
    if (!(yield* curve.linearize(iterate.point, border, round > 0)) || !(yield* curve.correction(delta)))
      break;
    const size = largestMagnitude(delta);
    if (round === 0) error = size;
    if (!(size <= Math.max(contraction * last, limits.tolerance))) break;
    addScaled(iterate.point, 1, delta);
    const nextSize = size * (round === 0 ? assumedContraction : Math.min(size / last, 1));
    if (nextSize <= limits.tolerance) {
      if (!(yield* curve.tangent(iterate.tangent))) break;
      normalize(iterate.tangent);
      return error;
    }
    last = size;
  }
  return undefined;
}
