import {
  defineSolver,
  type FisherMarket,
  hasSequenceForm,
  type Lcp,
  type Run,
  type RunContext,
  type Solver,
  type Tree,
} from "@equipath/model";
import { solveFisher } from "./fisher/search.ts";
import { solveByInteriorPoint } from "./lcp/paths.ts";
import { solveLcp } from "./lcp/search.ts";
import { type NewtonSettings, optionsWith } from "./run/options.ts";
import { solveTree } from "./trees/search.ts";

function start(problem: Lcp | Tree | FisherMarket, context: RunContext<NewtonSettings>): Run {
  if (problem.kind === "lcp") return solveLcp(solveByInteriorPoint, problem, context);
  return problem.kind === "fisher" ? solveFisher(problem, context) : solveTree(problem, context);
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
    start,
  });
}
