import { angleBetween, dot, largestMagnitude, normalize, type Work } from "@equipath/linalg";
import { type CorrectorLimits, correct } from "./corrector.ts";
import { type Curve, type CurvePoint, inOneSlice, type SlicedCurve } from "./curve.ts";
import { History } from "./history.ts";
import { PREDICTORS, type Predictor, type PredictorName, tangentPredictor } from "./predictor.ts";
import { afterAcceptance, afterRejection, type StepTargets } from "./step-size.ts";

export interface TrackerOptions {
  /** @default "hermite" */
  readonly predictor?: PredictorName;
  /** Scales every target and tolerance: below 1, steps are shorter and points more exact. @default 1 */
  readonly stride?: number;
}

/** One attempt at a step. Its arrays are reused, so copy what you keep. */
export interface TrackerStep extends CurvePoint {
  /** If not, the point is still the last accepted one. */
  readonly accepted: boolean;
  readonly stepSize: number;
  readonly arcLength: number;
  readonly turningPoints: number;
}

/** Why the tracker cannot go on. */
export type TrackerCode = "singular-start" | "closed-loop" | "corrector-failed" | "step-too-small";

// At stride 1. They suit coordinates in which the curve bends over a length of about 1.
const FIRST_STEP = 0.3;
const TARGETS: StepTargets = { angle: 0.7, error: 0.15 };
const LIMITS: CorrectorLimits = { radius: 0.45, tolerance: 0.005 };
const LARGEST_ANGLE = 1.05;
/** No coordinate moves further in one step, or a whole S-bend could fit between two parallel tangents. */
const LONGEST_MOVE = 2;

/** Extrapolation magnifies errors, so the tolerance follows a short step down, to this share of itself. */
const FINEST_TOLERANCE = 0.01;
/** After this many failures in a row, the fault may lie with the last point and not with the step. */
const MAX_REJECTIONS = 3;
/** A change of orientation within a step this short is a true branch point, and is passed straight through. */
const BRANCH_POINT_STEP = 1e-4;
const SMALLEST_STEP = 1e-7;

/** The predictor–corrector step and the guards that keep it on its branch. */
class Stepper {
  readonly history: History;
  private readonly curve: SlicedCurve;
  private readonly stride: number;
  private readonly limits: CorrectorLimits;
  private readonly border: Float64Array;
  private readonly scratch: Float64Array;

  constructor(curve: SlicedCurve, size: number, stride: number) {
    this.curve = curve;
    this.stride = stride;
    this.limits = { radius: stride ** 2 * LIMITS.radius, tolerance: stride ** 2 * LIMITS.tolerance };
    this.history = new History(size);
    this.border = new Float64Array(size);
    this.scratch = new Float64Array(size);
  }

  *begin(start: ArrayLike<number>): Work<boolean> {
    const { curve, border } = this;
    const { current } = this.history;
    current.point.set(start);
    border[border.length - 1] = 1;
    if (!(yield* curve.linearize(current.point, border, false)) || !(yield* curve.tangent(current.tangent)))
      return false;
    normalize(current.tangent);
    current.orientation = curve.orientation();
    return true;
  }

  /** Takes the step if it passes every guard, and returns what it measured. */
  *step(predictor: Predictor, stepSize: number): Work<StepTargets | undefined> {
    const { previous, current, next } = this.history;
    predictor.predict(previous ?? current, current, stepSize, next);
    const error = yield* this.correctNext({
      radius: this.limits.radius,
      tolerance: this.limits.tolerance * Math.max(Math.min(stepSize, 1), FINEST_TOLERANCE),
    });
    const angle = angleBetween(current.tangent, next.tangent);
    if (error === undefined) return undefined;
    if (!(angle <= this.stride * LARGEST_ANGLE)) return undefined;
    if (next.orientation !== current.orientation && stepSize > BRANCH_POINT_STEP) return undefined;
    this.history.advance();
    return { angle, error };
  }

  /**
   * Where two branches nearly touch, Newton's steps can be short at a point that lies on neither. This
   * corrects the last point closely, and goes back to earlier points until one converges.
   */
  *recorrectOrBacktrack(): Work<boolean> {
    const limits = { ...this.limits, tolerance: FINEST_TOLERANCE * this.limits.tolerance };
    do {
      const { current, next } = this.history;
      next.point.set(current.point);
      next.tangent.set(current.tangent);
      if (
        (yield* this.correctNext(limits)) !== undefined &&
        next.orientation === current.orientation &&
        dot(next.tangent, current.tangent) > 0.5
      ) {
        current.point.set(next.point);
        current.tangent.set(next.tangent);
        return true;
      }
    } while (this.history.backtrack());
    return false;
  }

  private *correctNext(limits: CorrectorLimits): Work<number | undefined> {
    const { next } = this.history;
    this.border.set(next.tangent);
    const { converged, error } = yield* correct(this.curve, next, this.border, limits, this.scratch);
    if (!converged) return undefined;
    next.orientation = this.curve.orientation();
    return error;
  }
}

/**
 * Follows a curve by arc length from `start`, setting out with the parameter rising, and yields after each
 * attempt at a step. It returns only when it cannot go on, with a code.
 */
export function track(
  curve: Curve,
  start: ArrayLike<number>,
  options: TrackerOptions = {},
): Generator<TrackerStep, TrackerCode, void> {
  // Such a curve yields no work.
  return trackInSlices(inOneSlice(curve), start, options) as Generator<TrackerStep, TrackerCode, void>;
}

/** `track`, passing on between its steps the work that the curve yields. */
export function* trackInSlices(
  curve: SlicedCurve,
  start: ArrayLike<number>,
  options: TrackerOptions = {},
): Generator<TrackerStep | number, TrackerCode, void> {
  const { predictor: name = "hermite", stride = 1 } = options;
  const targets = { angle: stride * TARGETS.angle, error: stride ** 2 * TARGETS.error };
  const stepper = new Stepper(curve, start.length, stride);
  const { history } = stepper;
  if (!(yield* stepper.begin(start))) return "singular-start";

  for (let stepSize = stride * FIRST_STEP, failures = 0; stepSize >= SMALLEST_STEP; ) {
    // A secant or a cubic through far points stays wrong however short the step, while the tangent does not.
    const predictors = history.previous && failures < MAX_REJECTIONS ? PREDICTORS[name] : [tangentPredictor];
    let nextSize: number | undefined;
    for (const predictor of predictors) {
      const measured = yield* stepper.step(predictor, stepSize);
      if (!measured) continue;
      nextSize = afterAcceptance(stepSize, measured, targets, predictor.order, failures > 0);
      break;
    }
    const { point, tangent, arcLength, turningPoints } = history.current;
    yield { point, tangent, arcLength, turningPoints, stepSize, accepted: nextSize !== undefined };

    failures = nextSize === undefined ? failures + 1 : 0;
    stepSize = Math.min(
      nextSize ?? afterRejection(stepSize),
      (stride * LONGEST_MOVE) / largestMagnitude(tangent),
    );
    curve.adapt?.(stepSize, failures);
    if (failures === 0 && history.hasLooped()) return "closed-loop";
    if (failures === MAX_REJECTIONS && !(yield* stepper.recorrectOrBacktrack())) return "corrector-failed";
  }
  return "step-too-small";
}
