import {
  defineSolver,
  InputError,
  type Problem,
  type Run,
  type RunContext,
  type Solver,
  withDefaults,
} from "@equipath/model";
import { solveFisher } from "@equipath/newton";
import { type HomotopyOptions, OPTIONS } from "./options.ts";
import { followPaths } from "./search.ts";
import { followInteriorPaths } from "./strategic/interior.ts";

function start(problem: Problem, context: RunContext): Run {
  if (problem.kind === "strategic") return followInteriorPaths(problem, context);
  if (problem.kind === "bimatrix" || problem.kind === "leontief") return followPaths(problem, context);
  if (problem.kind !== "fisher")
    throw new InputError("solver", "homotopy takes only tables of payoffs and markets");
  // A Fisher market is convex, so its path is the interior-point method's.
  const { maxSteps, linearSolver, earlyTermination, backend } = context.options as HomotopyOptions;
  return solveFisher(problem, {
    ...context,
    options: { maxIterations: maxSteps, linearSolver, earlyTermination, backend },
  });
}

/** The interior-point homotopy of Dang, Ye and Zhu, for markets of every kind and for games. */
export function homotopy(settings: HomotopyOptions = {}): Solver {
  return defineSolver({
    name: "homotopy",
    description: "Follows the interior-point path of Dang, Ye and Zhu. Takes games and every kind of market.",
    takes: { kinds: ["bimatrix", "leontief", "fisher", "strategic"], caps: true },
    options: withDefaults("homotopy", OPTIONS, settings),
    start,
  });
}
