import { isSparseEconomy, type Plan, type PlanContext, type Problem, planUnit } from "@equipath/model";

/** Pivoting that wins mostly wins early, so its share falls in a long race, unless no other method suits. */
export function planPivoting(problem: Problem, { failures }: PlanContext): Plan {
  const leads = failures > 0 || isSparseEconomy(problem);
  return leads ? { delay: 0, share: 1 } : { delay: 0, share: 1 / 8, headStart: planUnit(problem) };
}
