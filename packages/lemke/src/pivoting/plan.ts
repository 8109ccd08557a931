import {
  isSparseEconomy,
  kindOf,
  type Plan,
  type PlanContext,
  type Problem,
  planUnit,
} from "@equipath/model";

/** Past this size Newton's methods go first on an LCP. */
const SMALL_LCP = 32;
/** A few dense factorizations. Where they are cheap it is dozens, since compiling a second method costs more. */
const LCP_DELAY = { perCube: 0.15, cheapPerCube: 5, cheap: 2e7 };

function lcpDelay(n: number): number {
  return LCP_DELAY.perCube * n ** 3 + Math.min(LCP_DELAY.cheapPerCube * n ** 3, LCP_DELAY.cheap);
}

/** Pivoting that wins mostly wins early, so its share falls in a long race, unless no other method suits. */
export function planPivoting(problem: Problem, { failures, hasStart }: PlanContext): Plan {
  const n = problem.kind === "lcp" || problem.kind === "extensive" ? kindOf(problem).size(problem).order : 0;
  if (n > SMALL_LCP) return { delay: planUnit(problem) + lcpDelay(n), share: failures > 0 ? 1 : 1 / 8 };
  const leads = failures > 0 || isSparseEconomy(problem);
  // Except in a game, a path sets out from the origin, so the methods that can use a start go first.
  const delay = hasStart && failures === 0 && problem.kind !== "bimatrix" ? planUnit(problem) : 0;
  return leads ? { delay, share: 1 } : { delay, share: 1 / 8, headStart: planUnit(problem) };
}
