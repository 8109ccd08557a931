import {
  defineSolver,
  type Economy,
  type Game,
  InputError,
  isSparseEconomy,
  Meter,
  type Plan,
  type PlanContext,
  type Problem,
  planUnit,
  type Run,
  type RunContext,
  type Solver,
  settleForFallback,
  withDefaults,
} from "@equipath/model";
import { solveFisher } from "@equipath/newton";
import { standardForm } from "./market/form.ts";
import { asSteps, metered } from "./metering.ts";
import { type HomotopyOptions, OPTIONS } from "./options.ts";
import { Search } from "./search.ts";
import { followInteriorPaths } from "./strategic/interior.ts";

/** Pivoting goes first, since it is quicker where it works at all. */
function plan(problem: Problem, { failures }: PlanContext): Plan {
  return { delay: planUnit(problem), share: failures === 0 && isSparseEconomy(problem) ? 1 / 8 : 1 };
}

function* followPaths(problem: Game | Economy, context: RunContext): Run {
  const meter = new Meter();
  const form = yield* asSteps(metered(meter, standardForm(problem)), (work) => ({ work, iterations: 0 }));
  const search = new Search(form, context);
  return yield* settleForFallback(search.run(), problem, context, () => ({ stats: search.stats() }));
}

function start(problem: Problem, context: RunContext): Run {
  if (problem.kind === "strategic") return followInteriorPaths(problem, context);
  if (problem.kind === "lcp" || problem.kind === "extensive")
    throw new InputError("solver", "homotopy takes tables of payoffs and markets, not an LCP or a tree");
  if (problem.kind !== "fisher") return followPaths(problem, context);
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
    plan,
    start,
  });
}
