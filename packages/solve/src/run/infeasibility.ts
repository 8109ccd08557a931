import {
  type Failure,
  type Outcome,
  type Problem,
  type RunContext,
  resolveOptions,
  type Solver,
  stalled,
} from "@equipath/model";
import { kindOf } from "@equipath/model/internal";
import { EXACT } from "../strategies.ts";
import { isBuiltIn } from "../user/sandbox.ts";
import { asOverhead, closeRun, type DriverRun, type Totals } from "./steps.ts";

/** A claim is proved again with this many times the work that led to it, and this much more. */
const PROOF_WORK = { factor: 2, fixed: 1e8 };

function* isProvedAgain(
  problem: Problem,
  context: RunContext,
  spent: number,
): Generator<{ work: number }, boolean, void> {
  if (!EXACT.accepts(problem)) return false;
  const searchSize = context.options.searchSize;
  const options = resolveOptions(
    EXACT.name,
    EXACT.options,
    Number.isSafeInteger(searchSize) ? { searchSize } : {},
  );
  const run = EXACT.start(problem, { ...context, options });
  try {
    for (let left = PROOF_WORK.factor * spent + PROOF_WORK.fixed; left > 0; ) {
      const next = run.next();
      if (next.done) return next.value.status === "infeasible";
      left -= next.value.work;
      yield next.value;
    }
    return false;
  } finally {
    closeRun(run);
  }
}

/** The claim that a problem has no solution, if it holds, and otherwise why it is refused. */
export function* checkInfeasible(
  solver: Solver,
  problem: Problem,
  failure: Failure,
  context: RunContext,
  totals: Totals,
): DriverRun {
  const { certificate, ...claim } = failure;
  const { infeasibility } = kindOf(problem);
  const unproved: Outcome = {
    ...claim,
    ...stalled("solver-fault", `${solver.name} called the problem infeasible, but gave no valid proof`),
  };
  if (!infeasibility) return unproved;
  if (!certificate) {
    // The exact strategy's complete search leaves no certificate. Anybody else's claim is proved again by it.
    const position = { iterations: totals.iterations };
    const holds =
      isBuiltIn(solver) || (yield* asOverhead(isProvedAgain(problem, context, totals.work), position));
    return holds ? claim : unproved;
  }
  const proof = infeasibility.checkCertificate(problem, certificate);
  if (proof === "invalid") return unproved;
  if (proof === "beyond-tolerance" || context.exact) {
    return { ...claim, certificate: Array.from(certificate, (y) => (typeof y === "number" ? y : `${y}`)) };
  }
  const message =
    "the problem has no solution as written, but may have one within the tolerance: ask for an exact answer to have the proof";
  return { ...claim, ...stalled("numerical-failure", message) };
}
