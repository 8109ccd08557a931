import {
  defineSolver,
  type Game,
  InputError,
  isSparseEconomy,
  type Market,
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
import { FisherSearch } from "./fisher/search.ts";
import { standardForm } from "./market/form.ts";
import { type HomotopyOptions, OPTIONS } from "./options.ts";
import { Search } from "./search.ts";

/** Pivoting goes first, since it is quicker where it works at all. */
function plan(problem: Game | Market, { failures }: PlanContext): Plan {
  return { delay: planUnit(problem), share: failures === 0 && isSparseEconomy(problem) ? 1 / 8 : 1 };
}

function start(problem: Problem, context: RunContext): Run {
  if (problem.kind === "lcp") throw new InputError("solver", "homotopy takes games and markets, not an LCP");
  const search =
    problem.kind === "fisher"
      ? new FisherSearch(problem, context)
      : new Search(standardForm(problem), context);
  return settleForFallback(search.run(), problem, context, () => ({ stats: search.stats() }));
}

/** The interior-point homotopy of Dang, Ye and Zhu, for markets of every kind and for games. */
export function homotopy(settings: HomotopyOptions = {}): Solver {
  return defineSolver({
    name: "homotopy",
    description: "Follows the interior-point path of Dang, Ye and Zhu. Takes games and every kind of market.",
    takes: { kinds: ["bimatrix", "leontief", "fisher"], caps: true },
    options: withDefaults("homotopy", OPTIONS, settings),
    plan,
    start,
  });
}
