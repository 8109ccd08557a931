import type { Work } from "@equipath/linalg";

/**
 * A curve G(z) = 0, where G has one equation fewer than z has entries. The last entry of z is the
 * parameter, whose reversals are the turning points. All solves are with the bordered Jacobian
 *
 *     ⎡ G′(z) ⎤
 *     ⎣  bᵀ   ⎦
 *
 * which stays regular at a turning point, where G′ without its last column does not.
 */
export interface Curve {
  /**
   * Evaluates G at `point`, and readies solves there with `border` as b. `nearby` says that the last call
   * had the same border and a point close to this one. Returns false where G or the solves break down.
   */
  linearize(point: Float64Array, border: Float64Array, nearby: boolean): boolean;
  /** Newton's step δ, with G′δ = −G and b·δ = 0. Returns false if the solve fails. */
  correction(out: Float64Array): boolean;
  /** The tangent v, with G′v = 0 and b·v = 1. Returns false if the solve fails. */
  tangent(out: Float64Array): boolean;
  /** The sign of the bordered determinant, asked for after `tangent`. It is constant along a branch. */
  orientation(): number;
  /** Called between steps, so that inexact solves can take more care on short steps and after failures. */
  adapt?(stepSize: number, failuresInARow: number): void;
}

/** A `Curve` whose long methods yield their work on the way. */
export interface SlicedCurve extends Pick<Curve, "orientation" | "adapt"> {
  linearize(point: Float64Array, border: Float64Array, nearby: boolean): Work<boolean>;
  correction(out: Float64Array): Work<boolean>;
  tangent(out: Float64Array): Work<boolean>;
}

function* finished(result: boolean): Work<boolean> {
  yield* [];
  return result;
}

/** A curve that does each thing at once, as one that could yield. */
export function inOneSlice(curve: Curve): SlicedCurve {
  return {
    linearize: (point, border, nearby) => finished(curve.linearize(point, border, nearby)),
    correction: (out) => finished(curve.correction(out)),
    tangent: (out) => finished(curve.tangent(out)),
    orientation: () => curve.orientation(),
    adapt: (stepSize, failures) => curve.adapt?.(stepSize, failures),
  };
}

/** A point on the curve, with its unit tangent. */
export interface CurvePoint {
  readonly point: Float64Array;
  readonly tangent: Float64Array;
}
