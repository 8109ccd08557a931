import { type Outcome, type Problem, type RunContext, resolveOptions, type Solver } from "@equipath/model";
import { conditionedRun } from "../conditioning/list.ts";
import { EXACT } from "../strategies.ts";
import { type DriverRun, RunSequence } from "./steps.ts";
import { verifiedRun } from "./verified-run.ts";

function hasRunExact(solver: Solver, { stats }: Outcome): boolean {
  return solver.start === EXACT.start || !!stats?.strategies?.some((spent) => spent.solver === EXACT.name);
}

function* retry(solver: Solver, problem: Problem, context: RunContext): DriverRun {
  const sequence = new RunSequence();
  let outcome = yield* sequence.run(conditionedRun(solver, problem, context));
  // A new seed may lead to a true equilibrium. One that repeats the last run's work has changed nothing.
  while (context.strict && sequence.hasFallback && outcome.status === "stalled") {
    const { works } = sequence;
    if (works.at(-1) === works.at(-2)) break;
    const seed = (context.seed + works.length) % Number.MAX_SAFE_INTEGER;
    outcome = yield* sequence.run(conditionedRun(solver, problem, { ...context, seed }));
  }
  const needsExact = context.exact && outcome.status === "stalled" && !hasRunExact(solver, outcome);
  if (!needsExact || !EXACT.accepts(problem)) return outcome;
  const options = resolveOptions(EXACT.name, EXACT.options);
  return yield* sequence.run(verifiedRun(EXACT, problem, { ...context, options }), EXACT.name);
}

/** The whole of a solve: the solver's run, and what `strict` and `exact` call for if it falls short. */
export function runWithRetries(solver: Solver, problem: Problem, context: RunContext): DriverRun {
  return (context.strict || context.exact ? retry : conditionedRun)(solver, problem, context);
}
