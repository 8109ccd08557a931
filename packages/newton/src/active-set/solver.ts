import { defineSolver, type Lcp, type Run, type RunContext, type Solver } from "@equipath/model";
import { solveLcp } from "../lcp/search.ts";
import { type NewtonSettings, optionsWith } from "../run/options.ts";
import { planNewton, suitsActiveSet } from "../run/plan.ts";
import { solveByActiveSet } from "./active-set.ts";

function start(lcp: Lcp, context: RunContext<NewtonSettings>): Run {
  return solveLcp(solveByActiveSet, lcp, context);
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
    options: optionsWith("active-set", settings),
    plan: (lcp, { failures }) => planNewton(lcp, failures > 0 || suitsActiveSet(lcp)),
    start,
  });
}
