import { rationalize } from "@equipath/exact";
import {
  type Candidate,
  type Failure,
  InputError,
  type Problem,
  type Proposal,
  type RunContext,
  type Solver,
  stalled,
} from "@equipath/model";
import { messageOf } from "../user/contract.ts";
import { checkInfeasible } from "./infeasibility.ts";
import { asOverhead, closeRun, type DriverRun, type DriverStep, Totals } from "./steps.ts";
import { shortfallOf, verifyOnce } from "./verification.ts";

/** What a step is charged at the least, so that a solver which reports no work cannot starve the others. */
const LEAST_WORK = 1000;
/** How engines and our own workspaces word a failed allocation. */
const OUT_OF_MEMORY =
  /memory|allocat|invalid (typed )?array (buffer )?length|too (big|large)|size exceeded|used up/i;

function failureFrom(solver: Solver, error: unknown): Failure {
  const message = messageOf(error);
  const isMemory = error instanceof RangeError && OUT_OF_MEMORY.test(message) && !/call stack/i.test(message);
  return stalled(isMemory ? "out-of-memory" : "solver-fault", `${solver.name} failed: ${message}`);
}

/** The candidate in the form that the caller asked for, or why it is refused. */
function* confirm(
  solver: Solver,
  problem: Problem,
  candidate: Candidate,
  context: RunContext,
  totals: Totals,
): Generator<DriverStep, Proposal | Failure, void> {
  const verification = verifyOnce(problem, candidate);
  if (!verification.valid) {
    const reason = verification.point ? "numerical-failure" : "solver-fault";
    return stalled(reason, `the answer of ${solver.name} failed verification: ${verification.reason}`);
  }
  if (!context.exact || verification.exact) return { status: "candidate", candidate };
  const position = { iterations: totals.iterations, point: () => candidate };
  const inFractions = yield* asOverhead(rationalize(problem, candidate), position);
  if (inFractions && verifyOnce(problem, inFractions).valid)
    return { status: "candidate", candidate: inFractions };
  return stalled(
    "numerical-failure",
    `the answer of ${solver.name} has a support that fails in exact arithmetic`,
  );
}

function* checkProposal(
  solver: Solver,
  problem: Problem,
  proposal: Proposal,
  context: RunContext,
  totals: Totals,
): DriverRun {
  const { candidate, stats, pivots, winner } = proposal;
  const answer = yield* confirm(solver, problem, candidate, context, totals);
  if (answer.status !== "candidate") return { ...answer, stats, pivots, winner, best: candidate };
  if (!(context.strict && shortfallOf(problem, answer.candidate)))
    return { status: "candidate", candidate: answer.candidate, stats, pivots, winner };
  yield { work: 0, iterations: totals.iterations, fallback: answer.candidate };
  return { ...stalled("no-progress", `${solver.name} ended at a quasi-equilibrium`), stats, pivots, winner };
}

/**
 * One run of a solver, with all that it claims checked. What comes out can be relied on: a candidate is
 * verified (and exact, or a true equilibrium, if the context asks), a step's fallback is a verified
 * quasi-equilibrium, and `infeasible` is proved. A solver that throws has stalled, unless it refuses an
 * option and `mayRefuseOptions`.
 */
export function* verifiedRun(
  solver: Solver,
  problem: Problem,
  context: RunContext,
  mayRefuseOptions = true,
): DriverRun {
  const totals = new Totals();
  let run: DriverRun | undefined;
  let hasFallback = false;
  try {
    run = solver.start(problem, context);
    let next = run.next();
    for (; !next.done; next = run.next()) {
      // A step that names its strategy has been charged already.
      const isCharged = next.value.work >= LEAST_WORK || next.value.solver !== undefined;
      const step = isCharged ? next.value : { ...next.value, work: LEAST_WORK };
      totals.add(step);
      yield step.fallback ? { ...step, fallback: undefined } : step;
      // One fallback is enough, and checking more would be work that nobody counts.
      if (!step.fallback || hasFallback) continue;
      const answer = yield* confirm(solver, problem, step.fallback, context, totals);
      if (answer.status !== "candidate") continue;
      if (!shortfallOf(problem, answer.candidate)) return answer;
      hasFallback = true;
      yield { work: 0, iterations: totals.iterations, solver: step.solver, fallback: answer.candidate };
    }
    const outcome = next.value;
    if (outcome.status === "candidate")
      return yield* checkProposal(solver, problem, outcome, context, totals);
    if (outcome.status === "infeasible")
      return yield* checkInfeasible(solver, problem, outcome, context, totals);
    return {
      ...outcome,
      reason: outcome.status === "stalled" ? (outcome.reason ?? "no-progress") : undefined,
    };
  } catch (error) {
    if (mayRefuseOptions && error instanceof InputError && error.place.startsWith("option ")) throw error;
    return failureFrom(solver, error);
  } finally {
    closeRun(run);
  }
}
