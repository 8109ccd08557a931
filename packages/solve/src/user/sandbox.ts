import {
  copyProblem,
  isOffered,
  type Outcome,
  type Plan,
  type PlanContext,
  type Point,
  type Problem,
  type Run,
  type RunContext,
  type Solver,
  type Step,
} from "@equipath/model";
import { faultOfOutcome, faultOfPlan, faultOfRun, isCount, isObject, STALL_REASONS } from "./contract.ts";

export const FULL_SHARE: Plan = { delay: 0, share: 1 };

/** A name can be borrowed, so the code that needs no sandbox is known by its identity. */
const trusted = new WeakSet<Solver["start"]>();

/** Exempts a solver from the sandbox, whose copies cost time and memory. It changes no share. */
export function builtIn(solver: Solver): Solver {
  trusted.add(solver.start);
  return solver;
}

export function isBuiltIn(solver: Solver): boolean {
  return trusted.has(solver.start);
}

function safePoint(step: Step): () => Point {
  return () => {
    try {
      return structuredClone(step.point?.()) as Point;
    } catch {
      return {} as Point;
    }
  };
}

function safeStep(step: Step): Step {
  if (!isObject(step)) return { work: 0 };
  const { work, iterations, turningPoints, log, point, fallback, onCourse } = step;
  return {
    work: isCount(work) ? work : 0,
    ...(isCount(iterations) && { iterations }),
    ...(isCount(turningPoints) && { turningPoints }),
    ...(onCourse === true && { onCourse }),
    ...(isObject(log) && { log }),
    ...(typeof point === "function" && { point: safePoint(step) }),
    ...(isObject(fallback) && { fallback: structuredClone(fallback) }),
  };
}

function asJson<Value>(value: Value): Value {
  return JSON.parse(JSON.stringify(value, (_, item) => (item instanceof Float64Array ? [...item] : item)));
}

function safeOutcome(outcome: Outcome): Outcome {
  const fault = faultOfOutcome(outcome);
  if (fault) throw new TypeError(fault);
  const { iterations, turningPoints, details } = outcome.stats ?? {};
  const extras = {
    ...(Array.isArray(outcome.pivots) && { pivots: asJson(outcome.pivots) }),
    ...(typeof outcome.winner === "string" && { winner: outcome.winner }),
    stats: {
      ...(isCount(iterations) && { iterations }),
      ...(isCount(turningPoints) && { turningPoints }),
      ...(isObject(details) && { details }),
    },
  };
  if (outcome.status === "candidate") {
    return { status: "candidate", candidate: structuredClone(outcome.candidate), ...extras };
  }
  const { status, message, best, certificate, ray } = outcome;
  const reason = STALL_REASONS.find((known) => known === outcome.reason);
  const evidence = {
    ...structuredClone({ best, certificate }),
    ray: isObject(ray) ? asJson(ray) : undefined,
  };
  return { status, reason, message, exhaustive: outcome.exhaustive === true, ...evidence, ...extras };
}

function* runOnCopy(
  solver: Solver,
  problem: Problem,
  { seed, options, strict, exact, start }: RunContext,
): Run {
  const run = solver.start(
    copyProblem(problem),
    structuredClone({ seed, options, strict, ...(exact && { exact }), ...(start && { start }) }),
  );
  const fault = faultOfRun(run);
  if (fault) throw new TypeError(fault);
  try {
    for (;;) {
      const next = run.next();
      if (next.done) return safeOutcome(next.value);
      yield safeStep(next.value);
    }
  } finally {
    run.return?.(undefined as never);
  }
}

function acceptsCopy(solver: Solver, problem: Problem): boolean {
  try {
    return solver.accepts === undefined || Boolean(solver.accepts(copyProblem(problem)));
  } catch {
    return false;
  }
}

function planOnCopy(solver: Solver, problem: Problem, context: PlanContext): Plan {
  try {
    const plan = solver.plan?.(copyProblem(problem), structuredClone(context));
    return plan && !faultOfPlan(plan)
      ? { delay: plan.delay, share: plan.share, headStart: plan.headStart }
      : FULL_SHARE;
  } catch {
    return FULL_SHARE;
  }
}

/**
 * The solver as it is run. It is shown only the problems that it asked for. A user's sees only copies, so
 * it cannot change the problem that its answer is checked against.
 */
export function sandbox(solver: Solver): Solver {
  const { name, options, takes } = solver;
  const offers = (problem: Problem): boolean => isOffered(problem, takes);
  if (isBuiltIn(solver))
    return { ...solver, accepts: (problem) => offers(problem) && (solver.accepts?.(problem) ?? true) };
  return {
    name,
    options,
    takes,
    accepts: (problem) => offers(problem) && acceptsCopy(solver, problem),
    plan: (problem, context) => planOnCopy(solver, problem, context),
    start: (problem, context) => runOnCopy(solver, problem, context),
  };
}
