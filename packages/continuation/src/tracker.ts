import { angleBetween, dot, largestMagnitude, normalize, type Work } from "@equipath/linalg";
import { correct } from "./corrector.ts";
import { type Curve, type CurvePoint, inOneSlice, type SlicedCurve } from "./curve.ts";
import { History } from "./history.ts";
import { PREDICTORS, type Predictor, type PredictorName, tangentPredictor } from "./predictor.ts";
import { CORRECTOR, GUARDS, STEP } from "./tuning.ts";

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

/** The predictor–corrector step and the guards that keep it on its branch. */
class Stepper {
  readonly history: History;
  private readonly curve: SlicedCurve;
  private readonly stride: number;
  private readonly border: Float64Array;
  private readonly scratch: Float64Array;

  constructor(curve: SlicedCurve, size: number, stride: number) {
    this.curve = curve;
    this.stride = stride;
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

  /** Takes the step if it passes every guard, and returns by what factor it fell short of the targets. */
  *step(predictor: Predictor, stepSize: number): Work<number | undefined> {
    const { previous, current, next } = this.history;
    predictor.predict(previous ?? current, current, stepSize, next);
    const error = yield* this.correctNext(Math.max(Math.min(stepSize, 1), CORRECTOR.finest));
    const angle = angleBetween(current.tangent, next.tangent);
    if (error === undefined) return undefined;
    if (!(angle <= this.stride * STEP.largestAngle)) return undefined;
    if (next.orientation !== current.orientation && stepSize > STEP.branchPoint) return undefined;
    this.history.advance();
    const { stride } = this;
    const { target } = STEP;
    return Math.min(
      (stride * target.angle) / angle,
      ((stride ** 2 * target.error) / error) ** (1 / predictor.order),
    );
  }

  /**
   * Where two branches nearly touch, Newton's steps can be short at a point that lies on neither. This
   * corrects the last point closely, and goes back to earlier points until one converges.
   */
  *recorrectOrBacktrack(): Work<boolean> {
    do {
      const { current, next } = this.history;
      next.point.set(current.point);
      next.tangent.set(current.tangent);
      if (
        (yield* this.correctNext(CORRECTOR.finest)) !== undefined &&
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

  /** To this share of the usual tolerance. */
  private *correctNext(share: number): Work<number | undefined> {
    const { next } = this.history;
    this.border.set(next.tangent);
    const [radius, tolerance] = [
      this.stride ** 2 * CORRECTOR.radius,
      this.stride ** 2 * CORRECTOR.tolerance * share,
    ];
    const error = yield* correct(this.curve, next, this.border, { radius, tolerance }, this.scratch);
    if (error !== undefined) next.orientation = this.curve.orientation();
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
  const stepper = new Stepper(curve, start.length, stride);
  const { history } = stepper;
  if (!(yield* stepper.begin(start))) return "singular-start";

  for (let stepSize = stride * STEP.first, failures = 0; stepSize >= STEP.smallest; ) {
    // A secant or a cubic through far points stays wrong however short the step, while the tangent does not.
    const predictors =
      history.previous && failures < GUARDS.rejections ? PREDICTORS[name] : [tangentPredictor];
    let factor: number | undefined;
    for (const predictor of predictors) factor ??= yield* stepper.step(predictor, stepSize);
    const { point, tangent, arcLength, turningPoints } = history.current;
    yield { point, tangent, arcLength, turningPoints, stepSize, accepted: factor !== undefined };

    // A step that has just been shortened does not grow back at once.
    stepSize *= Math.max(1 / STEP.factor, Math.min(factor ?? 0, failures > 0 ? 1 : STEP.factor));
    stepSize = Math.min(stepSize, (stride * STEP.longestMove) / largestMagnitude(tangent));
    failures = factor === undefined ? failures + 1 : 0;
    curve.adapt?.(stepSize, failures);
    if (failures === 0 && history.hasLooped()) return "closed-loop";
    if (failures === GUARDS.rejections && !(yield* stepper.recorrectOrBacktrack())) return "corrector-failed";
  }
  return "step-too-small";
}
