import {
  copyProblem,
  isOffered,
  type Outcome,
  type Plan,
  type Problem,
  parseProblem,
  resolveOptions,
  type Solver,
  type Step,
  verify,
} from "@equipath/model";
import { kinds } from "@equipath/model/internal";
import { closeRun } from "../run/steps.ts";
import { shortfallOf } from "../run/verification.ts";
import { verifiedRun } from "../run/verified-run.ts";
import { solvers } from "../solvers.ts";
import { chooseSolver } from "./choose.ts";
import { faultOfOutcome, faultOfPlan, faultOfRun, faultOfStep, messageOf } from "./contract.ts";

export interface ConformanceCheck {
  /** The sample problem, in words. */
  readonly problem: string;
  /** The rule of the contract. */
  readonly rule: string;
  /** How the rule was broken. Undefined if it was kept. */
  readonly fault?: string;
}

export interface ConformanceReport {
  readonly passed: boolean;
  readonly checks: ConformanceCheck[];
  readonly failures: ConformanceCheck[];
  /** Sample problems that the solver accepted, and those that it solved. Giving up honestly conforms. */
  readonly accepted: number;
  readonly solved: number;
}

/** The samples have a handful of unknowns, so a run that needs more than this does not end. */
const MOST_STEPS = 100_000;

interface Recording {
  readonly steps: Step[];
  readonly stepFault?: string;
  readonly outcome: Outcome;
}

/** Typed arrays and lists of the same numbers give the same text. */
function fingerprint(value: unknown): string {
  return JSON.stringify(value, (_, item) => (item instanceof Float64Array ? Array.from(item) : item));
}

function start(solver: Solver, problem: Problem): ReturnType<Solver["start"]> {
  const run = solver.start(problem, {
    seed: 1,
    options: resolveOptions(solver.name, solver.options),
    strict: false,
  });
  const fault = faultOfRun(run);
  if (fault) throw new TypeError(fault);
  return run;
}

function faultOfClaims(problem: Problem, step: Step): string | undefined {
  if (step.point) {
    const verification = verify(problem, step.point());
    if (!verification.valid && !verification.point)
      return `a step's point is malformed: ${verification.reason}`;
  }
  if (!step.fallback) return undefined;
  const isHonest = shortfallOf(problem, step.fallback) !== undefined;
  return isHonest ? undefined : "a step's fallback is not a quasi-equilibrium";
}

function record(solver: Solver, problem: Problem, original: Problem): Recording {
  const run = start(solver, problem);
  const steps: Step[] = [];
  let stepFault: string | undefined;
  while (steps.length < MOST_STEPS) {
    const next = run.next();
    if (next.done) {
      const fault = faultOfOutcome(next.value);
      if (fault) throw new TypeError(fault);
      return { steps, stepFault, outcome: next.value };
    }
    stepFault ??= faultOfStep(next.value) ?? faultOfClaims(original, next.value);
    steps.push(next.value);
  }
  closeRun(run);
  throw new RangeError(`it had not ended after ${MOST_STEPS} steps`);
}

function faultOfAnswer(solver: Solver, problem: Problem, { outcome }: Recording): string | undefined {
  if (outcome.status === "candidate") {
    const verification = verify(problem, outcome.candidate);
    return verification.valid ? undefined : verification.reason;
  }
  if (outcome.status !== "infeasible") return undefined;
  const run = verifiedRun(solver, problem, {
    seed: 1,
    options: resolveOptions(solver.name, solver.options),
    strict: false,
  });
  let next = run.next();
  while (!next.done) next = run.next();
  return next.value.status === "infeasible" ? undefined : "it claims infeasible without a valid certificate";
}

function faultOfStopping(solver: Solver, problem: Problem): string | undefined {
  const run = start(solver, problem);
  run.next();
  run.return(undefined as never);
  return run.next().done ? undefined : "it went on after return()";
}

function examine(
  solver: Solver,
  name: string,
  original: Problem,
): { checks: ConformanceCheck[]; solved: boolean } {
  const checks: ConformanceCheck[] = [];
  const rule = (text: string, findFault: () => string | undefined): boolean => {
    let fault: string | undefined;
    try {
      fault = findFault();
    } catch (error) {
      fault = messageOf(error);
    }
    checks.push({ problem: name, rule: text, ...(fault !== undefined && { fault }) });
    return fault === undefined;
  };
  const copy = (): Problem => parseProblem(copyProblem(original));
  const given = copy();
  const runs: Recording[] = [];
  if (!rule("a run ends with an outcome", () => void runs.push(record(solver, given, original)))) {
    return { checks, solved: false };
  }
  const [first] = runs;
  rule("each step is well formed", () => first.stepFault);
  const isRight = rule("what it claims is true", () => faultOfAnswer(solver, copy(), first));
  rule("the problem is left as it was", () =>
    fingerprint(given) === fingerprint(original) ? undefined : "the problem was changed",
  );
  const options = resolveOptions(solver.name, solver.options);
  if (solver.plan)
    rule("its plan is well formed", () =>
      faultOfPlan(solver.plan?.(copy(), { options, failures: 0 }) as Plan),
    );
  rule("a run can be stopped", () => faultOfStopping(solver, copy()));
  rule("the same seed gives the same run", () =>
    fingerprint(record(solver, copy(), original)) === fingerprint(first) ? undefined : "two runs differ",
  );
  return { checks, solved: isRight && first.outcome.status === "candidate" };
}

/**
 * Runs a solver on small problems of every kind that it accepts, with ties, signs and scales, and checks it
 * against the `Solver` contract. It needs no test framework: assert that `failures` is empty.
 * @throws InputError if `solver` is not a solver at all
 */
export function checkConformance(solver: Solver): ConformanceReport {
  chooseSolver("solver", solver, solvers);
  const checks: ConformanceCheck[] = [];
  let [accepted, solved] = [0, 0];
  for (const [name, input] of kinds.flatMap((kind) => Object.entries(kind.samples()))) {
    try {
      const problem = parseProblem(input);
      if (!isOffered(problem, solver.takes) || (solver.accepts && !solver.accepts(problem))) continue;
    } catch (error) {
      checks.push({ problem: name, rule: "accepts never throws", fault: messageOf(error) });
      continue;
    }
    const findings = examine(solver, name, parseProblem(input));
    checks.push(...findings.checks);
    accepted++;
    if (findings.solved) solved++;
  }
  if (accepted === 0)
    checks.push({ problem: "all", rule: "some sample is accepted", fault: "nothing was tested" });
  const failures = checks.filter(({ fault }) => fault !== undefined);
  return { passed: failures.length === 0, checks, failures, accepted, solved };
}
