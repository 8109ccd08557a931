import type { Problem, RunContext, Solver } from "@equipath/model";
import type { DriverRun } from "../run/steps.ts";
import { verifiedRun } from "../run/verified-run.ts";
import { EXACT } from "../strategies.ts";
import { isBuiltIn } from "../user/sandbox.ts";
import { Attempts } from "./attempts.ts";
import { conditionGame, conditionStrategic } from "./games.ts";
import { conditionLcp } from "./lcp.ts";
import { conditionTree } from "./trees.ts";

/** The kinds whose problems are worth restating, or whose answers are worth refining. Any other is solved as it is given. */
const CONDITIONING: Partial<Record<Problem["kind"], (problem: never, attempts: Attempts) => DriverRun>> = {
  lcp: conditionLcp,
  bimatrix: conditionGame,
  strategic: conditionStrategic,
  extensive: conditionTree,
};

/** `verifiedRun`, with such restatements. Fractions need none, and a user's solver gets the problem as given. */
export function conditionedRun(solver: Solver, problem: Problem, context: RunContext): DriverRun {
  const condition = isBuiltIn(solver) && solver.name !== EXACT.name && CONDITIONING[problem.kind];
  return condition
    ? condition(problem as never, new Attempts(solver, problem, context))
    : verifiedRun(solver, problem, context);
}
