import {
  defineSolver,
  type FisherMarket,
  hasSequenceForm,
  type Lcp,
  type Plan,
  type PlanContext,
  type Run,
  type RunContext,
  type Solver,
  type Tree,
} from "@equipath/model";
import { solveFisher } from "./fisher/search.ts";
import { solveByInteriorPoint } from "./lcp/paths.ts";
import { solveLcp } from "./lcp/search.ts";
import { type NewtonSettings, optionsWith } from "./run/options.ts";
import { planNewton, suitsActiveSet } from "./run/plan.ts";
import { solveTree } from "./trees/search.ts";

function start(problem: Lcp | Tree | FisherMarket, context: RunContext<NewtonSettings>): Run {
  if (problem.kind === "lcp") return solveLcp(solveByInteriorPoint, problem, context);
  return problem.kind === "fisher" ? solveFisher(problem, context) : solveTree(problem, context);
}

function plan(problem: Lcp | Tree | FisherMarket, { failures }: PlanContext): Plan {
  if (problem.kind === "lcp") return planNewton(problem, failures > 0 || !suitsActiveSet(problem));
  // On a Fisher market `homotopy` makes the same run, so this waits for as long as any other strategy is at work.
  return { delay: problem.kind === "fisher" ? Number.MAX_SAFE_INTEGER : 0, share: 1 };
}

/**
 * An interior-point path that ends on a guessed support. It suits monotone problems, however singular.
 * @throws InputError for a setting out of range.
 */
export function interiorPoint(settings: NewtonSettings = {}): Solver {
  return defineSolver({
    name: "interior-point",
    description:
      "A predictor–corrector path for LCPs, game trees and Fisher markets, which ends on an exact support",
    takes: { kinds: ["lcp", "extensive", "fisher"], sparse: true, bounds: true, caps: true },
    options: optionsWith("interior-point", settings),
    accepts: (problem) => problem.kind !== "extensive" || hasSequenceForm(problem),
    plan,
    start,
  });
}
