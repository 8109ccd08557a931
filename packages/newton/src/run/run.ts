// Turns a method on the scaled problem into a solver's run on the problem as given.
import type { Work } from "@equipath/linalg";
import {
  boundsOf,
  certificateNear,
  createRandom,
  kindOf,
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
import { System } from "../system/system.ts";
import { leastViolation } from "./feasibility.ts";
import { FAILURES, type Method, type Progress, type Search } from "./method.ts";
import { maxBytesOf, type NewtonSettings } from "./options.ts";
import { stepsOf } from "./steps.ts";

const UNPROVED = stalled("no-progress", "the problem appears to be infeasible, but no exact proof was found");

function* workOf<Result>(steps: Generator<Step, Result, void>): Work<Result> {
  for (;;) {
    const next = steps.next();
    if (next.done) return next.value;
    yield next.value.work;
  }
}

class LcpSearch implements Search {
  private readonly method: Method;
  private readonly lcp: Lcp;
  private readonly context: RunContext<NewtonSettings>;
  private readonly maxBytes: number | undefined;
  private readonly random: () => number;
  private system!: System;
  /** Set by the check that ends the method. */
  private outcome: Outcome = UNPROVED;
  private isFeasibilityChecked = false;

  constructor(method: Method, lcp: Lcp, context: RunContext<NewtonSettings>) {
    this.method = method;
    this.lcp = lcp;
    this.context = context;
    this.maxBytes = maxBytesOf(context.options);
    this.random = createRandom(context.seed);
  }

  pointAt(z: Float64Array): LcpPoint {
    return { z: this.system.toPoint(z) };
  }

  *run(): Progress<Outcome> {
    const { lcp } = this;
    const start = this.context.start as LcpPoint | undefined;
    this.system = yield* System.of({ M: storedForm(lcp.M), q: lcp.q.data, ...boundsOf(lcp) }, this.maxBytes);
    try {
      const ending = yield* this.method({
        system: this.system,
        random: this.random,
        start: start && this.system.fromPoint(start.z),
        verify: (z) => this.verify(z),
        isInfeasible: () => this.isInfeasible(),
      });
      return ending === "solved" || ending === "infeasible" ? this.outcome : FAILURES[ending];
    } finally {
      this.system.close();
    }
  }

  private *verify(z: Float64Array): Work<boolean> {
    yield 2 * this.system.structure.M.data.length + 50 * z.length;
    const candidate = { z: this.system.toPoint(z) };
    this.outcome = { status: "candidate", candidate };
    return verifyOnce(this.lcp, candidate).valid;
  }

  private *isInfeasible(): Progress<boolean> {
    if (this.isFeasibilityChecked) return false;
    this.isFeasibilityChecked = true;
    const { lcp } = this;
    const violation = yield* leastViolation(this.system, this.random, this.maxBytes);
    if (!violation) return false;
    const certificate = yield* workOf(certificateNear(lcp, violation.multipliers));
    // A problem that is infeasible by a hair may still have a point that verifies.
    if (
      certificate &&
      (this.context.exact || kindOf(lcp).checkCertificate?.(lcp, certificate) === "beyond-tolerance")
    ) {
      const message =
        "no z within the bounds gives w = Mz + q the signs that it needs, as the certificate proves";
      this.outcome = { status: "infeasible", message, certificate };
      return true;
    }
    this.outcome = certificate
      ? { status: "infeasible", message: "there is no solution as written", certificate }
      : UNPROVED;
    return violation.isPlain;
  }
}

export function runMethod(method: Method, lcp: Lcp, context: RunContext<NewtonSettings>): Run {
  return stepsOf(new LcpSearch(method, lcp, context), context.options);
}
