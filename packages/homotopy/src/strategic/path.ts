import {
  type CurvePoint,
  type TrackerOptions,
  type TrackerStep,
  trackInSlices,
} from "@equipath/continuation";
import type { Work } from "@equipath/linalg";
import { TRACKER_ENDINGS } from "../track.ts";
import { GameCurve, type Penalty } from "./curve.ts";
import type { GameSystem } from "./system.ts";

export const ENDINGS: Readonly<
  Record<keyof typeof TRACKER_ENDINGS | "returned-to-start" | "no-support" | "inexact", string>
> = {
  ...TRACKER_ENDINGS,
  "returned-to-start": "the path came back to its start",
  "no-support": "no guessed support verified at its end",
  inexact: "a point of it could not be found to the tolerance",
};

export type Ending = keyof typeof ENDINGS;

/** One path of a game, a step at a time. */
export class GamePath {
  readonly curve: GameCurve;
  /** The probabilities at the last accepted point. */
  readonly x: Float64Array;
  /** d log x / dτ there. Near the end it is 0 on the support, and at most −1 off it. */
  readonly rates: Float64Array;
  tau = 0;
  /** τ is rising. */
  isAdvancing = true;
  rejected = 0;
  private readonly penalty: Penalty;
  private readonly tracker: ReturnType<typeof trackInSlices>;

  constructor(system: GameSystem, penalty: Penalty, options: TrackerOptions) {
    this.penalty = penalty;
    this.curve = new GameCurve(system, penalty);
    this.tracker = trackInSlices(this.curve, penalty.start, options);
    this.x = new Float64Array(system.strategies);
    this.rates = new Float64Array(system.strategies);
    penalty.evaluate(penalty.start, this.curve.terms);
    this.x.set(this.curve.terms.x);
  }

  /** The start, with a direction in which τ rises. */
  origin(): CurvePoint {
    const { start } = this.penalty;
    return { point: start, tangent: start.map((_, k) => (k === this.x.length ? 1 : 0)) };
  }

  /** Goes on to the next accepted point. */
  *advance(): Work<TrackerStep | Ending> {
    for (;;) {
      const { done, value: step } = this.tracker.next();
      if (done) return step;
      if (typeof step === "number") yield step;
      else if (step.accepted) return this.record(step);
      else this.rejected++;
    }
  }

  /** The limit of x if its rates were those of the end, and if every strategy that falls faster than `rate` left. */
  guessLimit(rate: number, out: Float64Array): void {
    const { x, rates } = this;
    for (let a = 0; a < x.length; a++) out[a] = rates[a] > rate ? x[a] * (1 + Math.min(rates[a], 1)) : 0;
  }

  private record(step: TrackerStep): TrackerStep | Ending {
    const { x, rates, curve } = this;
    const { point, tangent } = step;
    const slope = tangent[x.length];
    if (point[x.length] < 0) return "returned-to-start";
    this.tau = point[x.length];
    this.isAdvancing = slope > 0;
    this.penalty.evaluate(point, curve.terms);
    x.set(curve.terms.x);
    const { xSlope } = curve.terms;
    for (let a = 0; a < x.length; a++)
      rates[a] = x[a] > 0 ? (xSlope[a] * tangent[a]) / (x[a] * slope) : -Infinity;
    return step;
  }
}
