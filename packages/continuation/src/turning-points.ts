import type { CurvePoint } from "./curve.ts";
import { GUARDS } from "./tuning.ts";

/**
 * How often the parameter reverses between two points `length` apart. With slopes of one sign at both
 * ends it may still reverse twice, which shows in the cubic through them.
 */
export function turningPointsBetween(from: CurvePoint, to: CurvePoint, length: number): number {
  const last = from.point.length - 1;
  const [start, end] = [from.tangent[last], to.tangent[last]];
  if (start < 0 !== end < 0) return 1;
  const mean = (to.point[last] - from.point[last]) / length;
  // The cubic's slope is start + b·s + a·s², for s from 0 to 1.
  const a = 3 * (start + end - 2 * mean);
  const b = end - start - a;
  const s = -b / (2 * a);
  const extreme = start + (b * s) / 2;
  return s > 0 && s < 1 && extreme * Math.sign(start) < -GUARDS.smallestSlope ? 2 : 0;
}
