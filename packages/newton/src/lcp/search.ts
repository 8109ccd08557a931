import type { Work } from "@equipath/linalg";
import {
  boundsOf,
  certificateNear,
  createRandom,
  type Lcp,
  type LcpPoint,
  type Outcome,
  type Run,
  type RunContext,
  type Step,
  stalled,
  storedForm,
  verifyOnce,
} from "@equipath/model";
import { kindOf } from "@equipath/model/internal";
import { type Ending, FAILURES, type Progress } from "../run/method.ts";
import { type NewtonSettings, resourcesOf } from "../run/options.ts";
import { stepsOf } from "../run/steps.ts";
import { leastViolation } from "./feasibility.ts";
import { LcpSystem } from "./system.ts";
import type { Task } from "./task.ts";

const UNPROVED = stalled("no-progress", "the problem appears to be infeasible, but no exact proof was found");

function* workOf<Result>(steps: Generator<Step, Result, void>): Work<Result> {
  for (;;) {
    const next = steps.next();
    if (next.done) return next.value;
    yield next.value.work;
  }
}

/** Turns a method on the scaled problem into a solver's run on the problem as given. */
export function solveLcp(
  method: (task: Task) => Progress<Ending>,
  lcp: Lcp,
  context: RunContext<NewtonSettings>,
): Run {
  const resources = resourcesOf(context.options);
  const random = createRandom(context.seed);
  const pointAt = (z: Float64Array): LcpPoint => ({ z: system.toPoint(z) });
  let system: LcpSystem;
  /** Set by the check that ends the method. */
  let outcome: Outcome = UNPROVED;
  let isFeasibilityChecked = false;

  function* verify(z: Float64Array): Work<boolean> {
    yield 2 * system.structure.M.data.length + 50 * z.length;
    const candidate = pointAt(z);
    outcome = { status: "candidate", candidate };
    return verifyOnce(lcp, candidate).valid;
  }

  function* isInfeasible(): Progress<boolean> {
    if (isFeasibilityChecked) return false;
    isFeasibilityChecked = true;
    const violation = yield* leastViolation(system, random, resources);
    if (!violation) return false;
    const certificate = yield* workOf(certificateNear(lcp, violation.multipliers));
    // A problem that is infeasible by a hair may still have a point that verifies.
    if (
      certificate &&
      (context.exact || kindOf(lcp).infeasibility?.checkCertificate(lcp, certificate) === "beyond-tolerance")
    ) {
      const message =
        "no z within the bounds gives w = Mz + q the signs that it needs, as the certificate proves";
      outcome = { status: "infeasible", message, certificate };
      return true;
    }
    outcome = certificate
      ? { status: "infeasible", message: "there is no solution as written", certificate }
      : UNPROVED;
    return violation.isPlain;
  }

  function* run(): Progress<Outcome> {
    system = yield* LcpSystem.of({ M: storedForm(lcp.M), q: lcp.q.data, ...boundsOf(lcp) }, resources);
    try {
      const start = context.start && system.fromPoint((context.start as LcpPoint).z);
      const ending = yield* method({ system, random, start, verify, isInfeasible });
      return ending === "solved" || ending === "infeasible" ? outcome : FAILURES[ending];
    } finally {
      system.solver.close();
    }
  }

  return stepsOf({ run, pointAt }, context.options.maxIterations);
}
