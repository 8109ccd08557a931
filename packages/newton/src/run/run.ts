// Turns a method on the scaled problem into a solver's run on the problem as given.
import { OutOfMemoryError } from "@equipath/linalg";
import {
  boundsOf,
  type Candidate,
  createRandom,
  type Failure,
  type Lcp,
  type LcpPoint,
  Meter,
  type Outcome,
  type Run,
  type RunContext,
  stalled,
  storedForm,
  verifyOnce,
} from "@equipath/model";
import { System } from "../system/system.ts";
import type { Ending, Method, Progress } from "./method.ts";
import { DEFAULT_ITERATIONS, type NewtonSettings } from "./options.ts";

const FAILURES: Record<Exclude<Ending, "solved">, Failure> = {
  "no-progress": stalled("no-progress", "the steps have stopped coming nearer to a solution"),
  diverged: stalled("numerical-failure", "the steps have overflowed"),
  inaccurate: stalled("numerical-failure", "rounding keeps the point that was reached from verifying"),
};

class NewtonRun {
  private readonly lcp: Lcp;
  private readonly context: RunContext<NewtonSettings>;
  private system: System | undefined;
  private latest: Float64Array | undefined;

  constructor(lcp: Lcp, context: RunContext<NewtonSettings>) {
    this.lcp = lcp;
    this.context = context;
  }

  *steps(method: Method): Run {
    const { maxIterations = DEFAULT_ITERATIONS } = this.context.options;
    const progress = this.search(method);
    const meter = new Meter();
    let iterations = 0;
    try {
      for (let next = progress.next(); ; next = progress.next()) {
        if (next.done) {
          yield { work: meter.take(), iterations };
          return next.value;
        }
        if (typeof next.value === "number") {
          if (meter.add(next.value))
            yield { work: meter.take(), iterations, point: this.latest && this.point };
          continue;
        }
        this.latest = next.value.z;
        if (iterations === maxIterations)
          return {
            status: "iteration-limit",
            message: `the limit of ${iterations} steps was reached`,
            best: this.point(),
          };
        yield { work: meter.take(), iterations: ++iterations, log: next.value.log, point: this.point };
      }
    } catch (error) {
      if (error instanceof OutOfMemoryError) return stalled("out-of-memory", error.message);
      throw error;
    } finally {
      this.system?.close();
    }
  }

  private readonly point = (): LcpPoint => (this.system as System).toPoint(this.latest as Float64Array);

  private *search(method: Method): Progress<Outcome> {
    const { lcp } = this;
    const { options, seed, start } = this.context;
    const M = storedForm(lcp.M);
    const maxBytes = options.maxMemory === undefined ? undefined : 1e6 * options.maxMemory;
    const system = yield* System.of({ M, q: lcp.q.data, ...boundsOf(lcp) }, maxBytes);
    this.system = system;
    let candidate: Candidate | undefined;
    const ending = yield* method({
      system,
      random: createRandom(seed),
      start: start && system.fromPoint(start as LcpPoint),
      *verify(z) {
        yield 4 * system.structure.M.data.length + 100 * M.rows;
        candidate = system.toPoint(z);
        return verifyOnce(lcp, candidate).valid;
      },
    });
    if (ending === "solved") return { status: "candidate", candidate: candidate as Candidate };
    return { ...FAILURES[ending], best: this.latest && this.point() };
  }
}

export function runMethod(method: Method, lcp: Lcp, context: RunContext<NewtonSettings>): Run {
  return new NewtonRun(lcp, context).steps(method);
}
