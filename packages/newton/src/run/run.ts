// Turns a method on the scaled problem into a solver's run on the problem as given.
import { OutOfMemoryError, type Work } from "@equipath/linalg";
import {
  boundsOf,
  certificateNear,
  createRandom,
  type Failure,
  kindOf,
  type Lcp,
  type LcpPoint,
  Meter,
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
import type { Ending, Method, Progress } from "./method.ts";
import { DEFAULT_ITERATIONS, type NewtonSettings } from "./options.ts";

/** What a step costs beside its arithmetic, which is all that it costs on a small problem. */
const STEP_OVERHEAD = 1e4;

const FAILURES: Partial<Record<Ending, Failure>> = {
  "no-progress": stalled("no-progress", "the steps have stopped coming nearer to a solution"),
  diverged: stalled("numerical-failure", "the steps have overflowed"),
  inaccurate: stalled("numerical-failure", "rounding keeps the point that was reached from verifying"),
};
const UNPROVED = stalled("no-progress", "the problem appears to be infeasible, but no exact proof was found");

function* workOf<Result>(steps: Generator<Step, Result, void>): Work<Result> {
  for (;;) {
    const next = steps.next();
    if (next.done) return next.value;
    yield next.value.work;
  }
}

class NewtonRun {
  private readonly lcp: Lcp;
  private readonly context: RunContext<NewtonSettings>;
  private readonly maxBytes: number | undefined;
  private readonly random: () => number;
  private system!: System;
  private latest: Float64Array | undefined;
  /** Set by the check that ends the method. */
  private outcome: Outcome = UNPROVED;
  private isFeasibilityChecked = false;

  constructor(lcp: Lcp, context: RunContext<NewtonSettings>) {
    const { maxMemory } = context.options;
    this.lcp = lcp;
    this.context = context;
    this.maxBytes = maxMemory === undefined ? undefined : 1e6 * maxMemory;
    this.random = createRandom(context.seed);
  }

  *steps(method: Method): Run {
    const { maxIterations = DEFAULT_ITERATIONS } = this.context.options;
    const progress = this.search(method);
    const meter = new Meter();
    let iterations = 0;
    const point = (): LcpPoint => this.point() as LcpPoint;
    const step = (log?: Step["log"]): Step => ({
      work: meter.take(),
      iterations,
      log,
      point: this.latest && point,
    });
    try {
      for (;;) {
        const { done, value } = progress.next();
        if (done) {
          yield step();
          return value;
        }
        if (typeof value === "number") {
          if (meter.add(value)) yield step();
          continue;
        }
        this.latest = value.z ?? this.latest;
        if (iterations === maxIterations) {
          const message = `the limit of ${iterations} steps was reached`;
          return { status: "iteration-limit", message, best: this.point() };
        }
        iterations++;
        meter.add(STEP_OVERHEAD);
        yield step(value.log);
      }
    } catch (error) {
      if (error instanceof OutOfMemoryError) return stalled("out-of-memory", error.message);
      throw error;
    } finally {
      progress.return(this.outcome);
    }
  }

  private point(): LcpPoint | undefined {
    return this.latest && { z: this.system.toPoint(this.latest) };
  }

  private *search(method: Method): Progress<Outcome> {
    const { lcp } = this;
    const start = this.context.start as LcpPoint | undefined;
    this.system = yield* System.of({ M: storedForm(lcp.M), q: lcp.q.data, ...boundsOf(lcp) }, this.maxBytes);
    try {
      const ending = yield* method({
        system: this.system,
        random: this.random,
        start: start && this.system.fromPoint(start.z),
        verify: (z) => this.verify(z),
        isInfeasible: () => this.isInfeasible(),
      });
      const failure = FAILURES[ending];
      return failure ? { ...failure, best: this.point() } : this.outcome;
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
  return new NewtonRun(lcp, context).steps(method);
}
