import { OutOfMemoryError } from "@equipath/linalg";
import { Meter, type Point, type Run, type Step, stalled } from "@equipath/model";
import type { Search } from "./method.ts";
import { DEFAULT_ITERATIONS, type NewtonSettings } from "./options.ts";

/** What a step costs beside its arithmetic, which is all that it costs on a small problem. */
const STEP_OVERHEAD = 1e4;

/** A search as a solver's run, with its work gathered into steps and its limit kept. */
export function* stepsOf(search: Search, { maxIterations = DEFAULT_ITERATIONS }: NewtonSettings): Run {
  const progress = search.run();
  const meter = new Meter();
  let iterations = 0;
  let latest: Float64Array | undefined;
  const point = (): Point => search.pointAt(latest as Float64Array);
  const step = (log?: Step["log"]): Step => ({
    work: meter.take(),
    iterations,
    turningPoints: search.turningPoints,
    log,
    point: latest && point,
  });
  try {
    for (;;) {
      const { done, value } = progress.next();
      if (done) {
        yield step();
        return value.status === "stalled" ? { ...value, best: latest && point() } : value;
      }
      if (typeof value === "number") {
        if (meter.add(value)) yield step();
        continue;
      }
      latest = value.z ?? latest;
      if (iterations === maxIterations) {
        const message = `the limit of ${iterations} steps was reached`;
        return { status: "iteration-limit", message, best: latest && point() };
      }
      iterations++;
      meter.add(STEP_OVERHEAD);
      yield step(value.log);
    }
  } catch (error) {
    if (error instanceof OutOfMemoryError) return stalled("out-of-memory", error.message);
    throw error;
  } finally {
    progress.return(undefined as never);
  }
}
