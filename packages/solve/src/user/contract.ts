// How a solver can break the contract of `Solver`. The sandbox ends such a run; conformance reports it.
import {
  type FailureStatus,
  type Outcome,
  type Plan,
  quote,
  type StallReason,
  type Step,
} from "@equipath/model";

const FAILURES: Record<FailureStatus, true> = {
  "secondary-ray": true,
  "trivial-solution": true,
  infeasible: true,
  "iteration-limit": true,
  "time-limit": true,
  cancelled: true,
  stalled: true,
};

/** From the least serious to the most. */
export const STALL_REASONS: readonly StallReason[] = [
  "no-progress",
  "numerical-failure",
  "out-of-memory",
  "solver-fault",
];

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function isCount(value: unknown): value is number {
  return typeof value === "number" && value >= 0 && value <= Number.MAX_SAFE_INTEGER;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : quote(error);
}

export function faultOfRun(run: unknown): string | undefined {
  const isGenerator = isObject(run) && typeof run.next === "function" && !(Symbol.asyncIterator in run);
  return isGenerator ? undefined : "start must return a synchronous generator";
}

export function faultOfPlan(plan: Plan): string | undefined {
  const isValid =
    isObject(plan) &&
    isCount(plan.delay) &&
    typeof plan.share === "number" &&
    plan.share > 0 &&
    isCount(plan.headStart ?? 0);
  return isValid ? undefined : "a plan must have a delay of at least 0 and a share above 0";
}

export function faultOfStep(step: Step): string | undefined {
  if (!isObject(step)) return `a step must be an object, not ${quote(step)}`;
  return isCount(step.work)
    ? undefined
    : `a step's work must be a number, at least 0, not ${quote(step.work)}`;
}

export function faultOfOutcome(outcome: Outcome): string | undefined {
  if (!isObject(outcome)) return `a run must return an outcome, not ${quote(outcome)}`;
  if (outcome.status === "candidate") {
    return isObject(outcome.candidate) ? undefined : "a proposal must hold its candidate";
  }
  if (!Object.hasOwn(FAILURES, outcome.status)) {
    return `${quote(outcome.status)} is not a status that a solver can return: an answer is a "candidate"`;
  }
  return typeof outcome.message === "string" ? undefined : "a failure must have a message";
}
