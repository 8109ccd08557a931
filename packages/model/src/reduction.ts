import type { Entry } from "./matrix.ts";
import type { Point } from "./problem.ts";

/** A problem restated as another, with the way back for its solutions. */
export interface Reduction<Target, From, To> {
  readonly problem: Target;
  /** Undefined if the point stands for no solution of the original, as u = 0 does in LCP (4). */
  lift(point: From): To | undefined;
  /** A point of the original as one of this problem, to start from. Left out, a start is dropped. */
  lower?(point: Point): Point;
  /** Left out, a certificate is dropped. */
  liftCertificate?(certificate: ArrayLike<Entry>): Entry[];
}
