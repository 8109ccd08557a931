import {
  defineSolver,
  type Lcp,
  type Run,
  type RunContext,
  type Solver,
  withDefaults,
} from "@equipath/model";
import { type NewtonSettings, OPTIONS } from "../run/options.ts";
import { planNewton, suitsActiveSet } from "../run/plan.ts";
import { runMethod } from "../run/run.ts";
import { solveByInteriorPoint } from "./interior-point.ts";

function start(lcp: Lcp, context: RunContext<NewtonSettings>): Run {
  return runMethod(solveByInteriorPoint, lcp, context);
}

/**
 * An interior-point path that ends on a guessed support. It suits monotone LCPs, however singular.
 * @throws InputError for a setting out of range.
 */
export function interiorPoint(settings: NewtonSettings = {}): Solver {
  return defineSolver({
    name: "interior-point",
    description: "A predictor–corrector path for LCPs, dense or sparse, which ends on an exact support",
    takes: { kinds: ["lcp"], sparse: true, bounds: true },
    options: withDefaults("interior-point", OPTIONS, settings),
    plan: (lcp, { failures }) => planNewton(lcp, failures > 0 || !suitsActiveSet(lcp)),
    start,
  });
}
