import {
  type SlicedCurve,
  type TrackerOptions,
  type TrackerStep,
  trackInSlices,
} from "@equipath/continuation";
import type { Work } from "@equipath/linalg";
import {
  type Failure,
  Meter,
  type Outcome,
  type Point,
  type Run,
  type Stats,
  type Step,
} from "@equipath/model";
import { TRACKER_ENDINGS } from "./track.ts";

export type Ending =
  keyof typeof TRACKER_ENDINGS | "returned-to-start" | "no-support" | "too-long" | "inexact";

/** Why a path was left without an equilibrium. */
export const ENDINGS: Readonly<Record<Ending, string>> = {
  ...TRACKER_ENDINGS,
  "returned-to-start": "the path came back to t = 0",
  "no-support": "no guessed support verified at its end",
  "too-long": "the path grew too long",
  inexact: "a point of it could not be found to the tolerance",
};

/** A search yields its work, each step of a path once it is taken, and any quasi-equilibrium that it meets. */
export type Search<Result = Point | Failure> = Generator<
  number | TrackerStep | { fallback: Point },
  Result,
  void
>;

/** What a run has done so far, over all of its paths. The last coordinate of each is τ = −log(1 − t). */
export class Progress {
  readonly meter: Meter = new Meter();
  readonly details: NonNullable<Stats["details"]> = {};
  steps = 0;
  paths = 0;
  /** Where the run stands, once it has a path. */
  point: (() => Point) | undefined;
  fallback: Point | undefined;
  /** The strategy whose answer it is, if that is not the one asked for. */
  winner: string | undefined;
  private turningPoints = 0;
  private earlierTurns = 0;
  private rejectedSteps = 0;

  /** Begins a path, for `advance` to follow. */
  begin(curve: SlicedCurve, start: Float64Array, options: TrackerOptions): ReturnType<typeof trackInSlices> {
    this.paths++;
    this.earlierTurns = this.turningPoints;
    return trackInSlices(curve, start, options);
  }

  /** Goes on to the next accepted point. */
  *advance(tracker: ReturnType<typeof trackInSlices>): Work<TrackerStep | Ending> {
    for (;;) {
      const { done, value: step } = tracker.next();
      if (done) return step;
      if (typeof step === "number") yield step;
      else if (step.accepted) return step.point[step.point.length - 1] < 0 ? "returned-to-start" : step;
      else this.rejectedSteps++;
    }
  }

  /** The failure of a run whose last path had this ending. */
  giveUp(ending: Ending, reachedEnd: boolean): Failure {
    const message = `No path of the ${this.paths} tried led to an equilibrium. On the last, ${ENDINGS[ending]}.`;
    return { status: "stalled", reason: reachedEnd ? "no-progress" : "numerical-failure", message };
  }

  stats(): Outcome["stats"] {
    const { steps: iterations, turningPoints, details, paths, rejectedSteps } = this;
    return { iterations, turningPoints, details: { ...details, paths, rejectedSteps } };
  }

  /** The search as a solver's run, with its log, its limit and its statistics. */
  *run(search: Search, maxSteps: number): Run {
    const { meter } = this;
    try {
      let next = search.next();
      for (; !next.done; next = search.next()) {
        const { value } = next;
        if (typeof value === "number") yield this.report(value);
        else if ("fallback" in value) {
          this.fallback = value.fallback;
          yield { ...this.report(meter.take()), ...value };
        } else if (this.steps < maxSteps) yield this.report(meter.take(), this.count(value));
        else
          return this.conclude({
            status: "iteration-limit",
            message: `the limit of ${maxSteps} steps was reached`,
          });
      }
      yield this.report(meter.take());
      return this.conclude(next.value);
    } finally {
      search.return(undefined as never);
    }
  }

  private count({ point, arcLength, stepSize, turningPoints }: TrackerStep): Step["log"] {
    this.turningPoints = this.earlierTurns + turningPoints;
    const t = -Math.expm1(-point[point.length - 1]);
    return { step: ++this.steps, path: this.paths, t, arcLength, stepSize, turningPoints };
  }

  private report(work: number, log?: Step["log"]): Step {
    return { work, iterations: this.steps, turningPoints: this.turningPoints, log, point: this.point };
  }

  private conclude(answer: Point | Failure): Outcome {
    return "status" in answer
      ? { ...answer, best: this.fallback ?? this.point?.(), stats: this.stats() }
      : { status: "candidate", candidate: answer, stats: this.stats(), winner: this.winner };
  }
}
