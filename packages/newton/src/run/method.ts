import { type Failure, type Outcome, type Point, type Step, stalled } from "@equipath/model";

/** One finished step of a method. */
export interface Iteration {
  readonly log: NonNullable<Step["log"]>;
  /** Where it stands in the scaled problem. */
  readonly z?: Float64Array;
}

/** How every method here counts: it yields work, as `Work` does, each finished step, and any quasi-equilibrium. */
export type Progress<Result> = Generator<number | Iteration | Required<Pick<Step, "fallback">>, Result, void>;

/** `inaccurate`: every sign was right, but rounding kept the point from verifying. */
export type Ending = "solved" | "infeasible" | "no-progress" | "diverged" | "inaccurate";

export const FAILURES: Record<Exclude<Ending, "solved" | "infeasible">, Failure> = {
  "no-progress": stalled("no-progress", "the steps have stopped coming nearer to a solution"),
  diverged: stalled("numerical-failure", "the steps have overflowed"),
  inaccurate: stalled("numerical-failure", "rounding keeps the point that was reached from verifying"),
};

/** A method at work on one problem. */
export interface Search {
  readonly turningPoints?: number;
  run(): Progress<Outcome>;
  /** Where a step stands, in the problem's own terms. */
  pointAt(z: Float64Array): Point;
  /** For the result's statistics. */
  details?(): NonNullable<Outcome["stats"]>["details"];
}
