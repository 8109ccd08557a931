import type { Work } from "@equipath/linalg";
import { type Failure, type Outcome, type Point, type Step, stalled } from "@equipath/model";
import type { System } from "../system/system.ts";

/** One finished step of a method. */
interface Iteration {
  readonly log: NonNullable<Step["log"]>;
  /** Where it stands in the scaled problem. */
  readonly z?: Float64Array;
}

/** Yields counted work, as `Work` does, and each finished step. */
export type Progress<Result> = Generator<number | Iteration, Result, void>;

/** `inaccurate`: every sign was right, but rounding kept the point from verifying. */
export type Ending = "solved" | "infeasible" | "no-progress" | "diverged" | "inaccurate";

/** Whether a point of the scaled problem is a solution. The last to pass is the answer. */
export type Verify = (z: Float64Array) => Work<boolean>;

export interface Task {
  readonly system: System;
  readonly verify: Verify;
  /** Whether no z within the bounds gives w the signs that it needs. The first call costs a solve. */
  readonly isInfeasible: () => Progress<boolean>;
  readonly random: () => number;
  /** A hint, in the scaled problem's units. */
  readonly start?: Float64Array;
}

export type Method = (task: Task) => Progress<Ending>;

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
}
