import { OutOfMemoryError } from "@equipath/linalg";
import { Meter, type Outcome, type Point, type Run, type Step, stalled } from "@equipath/model";
import type { Search } from "./method.ts";

/** What a step costs beside its arithmetic, which is all that it costs on a small problem. */
const STEP_OVERHEAD = 1e4;

/** A search as a solver's run, with its work gathered into steps and its limit kept. */
export function* stepsOf(search: Search, maxIterations = 10_000): Run {
  const progress = search.run();
  const meter = new Meter();
  let iterations = 0;
  let latest: Float64Array | undefined;
  const point = (): Point => search.pointAt(latest as Float64Array);
  const step = (more?: Partial<Step>): Step => ({
    work: meter.take(),
    iterations,
    turningPoints: search.turningPoints,
    point: latest && point,
    ...more,
  });
  const end = (outcome: Outcome): Outcome => ({
    ...outcome,
    ...((outcome.status === "stalled" || outcome.status === "iteration-limit") && {
      best: latest && point(),
    }),
    stats: { iterations, details: search.details?.() },
  });
  try {
    for (;;) {
      const { done, value } = progress.next();
      if (done) {
        yield step();
        return end(value);
      }
      if (typeof value === "number") {
        if (meter.add(value)) yield step();
      } else if ("log" in value) {
        latest = value.z ?? latest;
        if (iterations === maxIterations)
          return end({ status: "iteration-limit", message: `the limit of ${iterations} steps was reached` });
        iterations++;
        meter.add(STEP_OVERHEAD);
        yield step({ log: value.log });
      } else yield step(value);
    }
  } catch (error) {
    if (error instanceof OutOfMemoryError) return end(stalled("out-of-memory", error.message));
    throw error;
  } finally {
    progress.return(undefined as never);
  }
}
