import { kindOf } from "../kinds/list.ts";
import type { Problem } from "../problem.ts";
import type { Candidate, Outcome, RunContext, Step } from "../solver.ts";

const BUDGET_PER_TRADER = 3e6;
const LARGEST_BUDGET = 3e9;

/** The option that `settleForFallback` reads. */
export const BUDGET_OPTION: { readonly type: "number"; readonly min: number; readonly description: string } =
  {
    type: "number",
    min: 0,
    description:
      "Work to spend looking for a true equilibrium once a quasi-equilibrium is in hand; if left out, 3e6 a trader up to 3e9",
  };

/** The work that is worth spending on a true equilibrium once a quasi-equilibrium is in hand. */
export function defaultBudget(problem: Problem): number {
  return Math.min(Math.round(BUDGET_PER_TRADER * kindOf(problem).size(problem).order), LARGEST_BUDGET);
}

/**
 * Makes a search that reports a quasi-equilibrium and looks on fit for a caller who is not strict: its first
 * fallback is proposed once the budget is spent, or if the search fails. `conclude` gives what a search that
 * is cut short would have added to its outcome.
 */
export function* settleForFallback<S extends Step>(
  search: Generator<S, Outcome, void>,
  problem: Problem,
  { strict, options }: RunContext<{ readonly budget?: unknown }>,
  conclude: () => Pick<Outcome, "stats" | "winner"> = () => ({}),
): Generator<S, Outcome, void> {
  if (strict) return yield* search;
  let candidate: Candidate | undefined;
  let left = Number.POSITIVE_INFINITY;
  try {
    while (left > 0) {
      const next = search.next();
      if (next.done && (next.value.status === "candidate" || !candidate)) return next.value;
      if (next.done)
        return {
          status: "candidate",
          candidate: candidate as Candidate,
          stats: next.value.stats,
          ...conclude(),
        };
      left -= next.value.work;
      if (next.value.fallback && !candidate) {
        candidate = next.value.fallback;
        left = (options.budget as number | undefined) ?? defaultBudget(problem);
      }
      yield next.value;
    }
    return { status: "candidate", candidate: candidate as Candidate, ...conclude() };
  } finally {
    search.return(undefined as never);
  }
}
