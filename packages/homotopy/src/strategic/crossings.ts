// Exact points between two steps of a path: where τ turns back, and where it takes a given value.
import type { CurvePoint } from "@equipath/continuation";
import { addScaled, distance, largestMagnitude, normalize, type Work } from "@equipath/linalg";
import type { GameCurve } from "./curve.ts";
import { CROSSINGS, NEWTON } from "./tuning.ts";

export const tauOf = ({ point }: CurvePoint): number => point[point.length - 1];
const slopeOf = ({ tangent }: CurvePoint): number => tangent[tangent.length - 1];

/** A copy of a point near the curve, corrected as far as rounding allows. At a branch point it stays as it is. */
export function* refine(curve: GameCurve, near: CurvePoint): Work<CurvePoint> {
  const [point, tangent, step] = [near.point.slice(), near.tangent.slice(), near.point.slice()];
  for (let round = 0, last = 1; round < NEWTON.steps.regular && last > NEWTON.converged; round++) {
    if (!(yield* curve.linearize(point, near.tangent)) || !(yield* curve.correction(step))) break;
    const size = largestMagnitude(step);
    if (size > last) break;
    addScaled(point, 1, step);
    if (yield* curve.tangent(step)) tangent.set(step);
    last = size;
  }
  normalize(tangent);
  return { point, tangent };
}

/** The point of the curve at this share of the way, predicted by the cubic through both ends. */
function between(curve: GameCurve, from: CurvePoint, to: CurvePoint, share: number): Work<CurvePoint> {
  const [rest, chord] = [1 - share, distance(from.point, to.point)];
  const point = from.point.map(
    (z, k) =>
      z +
      share *
        (share * (3 - 2 * share) * (to.point[k] - z) +
          chord * rest * (rest * from.tangent[k] - share * to.tangent[k])),
  );
  const tangent = from.tangent.map((slope, k) => rest * slope + share * to.tangent[k]);
  return refine(curve, { point, tangent });
}

/** Where `f` changes sign between two points, by regula falsi with the Illinois rule. */
function* findZero(
  curve: GameCurve,
  from: CurvePoint,
  to: CurvePoint,
  f: (at: CurvePoint) => number,
  tolerance: number,
): Work<CurvePoint> {
  const ends = [from, to];
  const values = ends.map(f);
  let found = Math.abs(values[0]) < Math.abs(values[1]) ? from : to;
  for (let round = 0, last = -1; round < CROSSINGS.iterations && Math.abs(f(found)) > tolerance; round++) {
    found = yield* between(curve, ends[0], ends[1], values[0] / (values[0] - values[1]));
    const side = f(found) < 0 === values[0] < 0 ? 0 : 1;
    if (side === last) values[1 - side] /= 2;
    [ends[side], values[side], last] = [found, f(found), side];
  }
  return found;
}

/** The points after `from` that cut a step into pieces on which τ is monotone. The last is `to`. */
export function* monotonePieces(
  curve: GameCurve,
  from: CurvePoint,
  to: CurvePoint,
  turns: number,
): Work<CurvePoint[]> {
  const pieces: CurvePoint[] = [];
  const parts = turns > 1 ? CROSSINGS.parts : 1;
  for (let part = 1, start = from; part <= parts; part++) {
    const end = part < parts ? yield* between(curve, from, to, part / parts) : to;
    if (slopeOf(start) < 0 !== slopeOf(end) < 0)
      pieces.push(yield* findZero(curve, start, end, slopeOf, CROSSINGS.flatSlope));
    pieces.push(end);
    start = end;
  }
  return pieces;
}

/** The point of a monotone piece with this τ. */
export function crossing(curve: GameCurve, from: CurvePoint, to: CurvePoint, tau: number): Work<CurvePoint> {
  return findZero(curve, from, to, (at) => tauOf(at) - tau, CROSSINGS.tauTolerance * Math.max(tau, 1));
}
