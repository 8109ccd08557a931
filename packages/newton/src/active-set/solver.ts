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
import { solveByActiveSet } from "./active-set.ts";

function start(lcp: Lcp, context: RunContext<NewtonSettings>): Run {
  return runMethod(solveByActiveSet, lcp, context);
}

/**
 * Block principal pivoting, with proximal steps where that would cycle. It suits definite LCPs and warm starts.
 * @throws InputError for a setting out of range.
 */
export function activeSet(settings: NewtonSettings = {}): Solver {
  return defineSolver({
    name: "active-set",
    description: "Block pivoting for LCPs, dense or sparse; the quickest from a warm start",
    takes: { kinds: ["lcp"], sparse: true, bounds: true },
    options: withDefaults("active-set", OPTIONS, settings),
    plan: (lcp, { failures }) => planNewton(lcp, failures > 0 || suitsActiveSet(lcp)),
    start,
  });
}
