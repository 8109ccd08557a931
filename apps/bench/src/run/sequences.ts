// Problems that follow from an earlier one and its answer, as in a simulation or a running scheduler.
import type { FisherMarket, Lcp, LcpSolution, Problem, Solution } from "@equipath/model";

export interface Sequence {
  kind: Problem["kind"];
  /** Problems in all, with the first. */
  length: number;
  /** So many of them, at the start, are solved but not timed. */
  untimed: number;
  next(first: Problem, last: Solution): Problem;
}

/** One budget in this many changes. */
const BUDGET_STRIDE = 100;

/** In an implicit step for a value z above a fixed payoff, the last step's z moves to the right-hand side. */
function nextTimeStep(first: Lcp, { z }: LcpSolution): Lcp {
  return { ...first, q: { data: first.q.data.map((entry, i) => entry - z[i]) } };
}

/** The budgets that change are doubled and halved in turn. */
function withNewBudgets(first: FisherMarket): FisherMarket {
  const data = first.budgets.data.slice();
  for (let i = 0, factor = 2; i < data.length; i += BUDGET_STRIDE, factor = 1 / factor) data[i] *= factor;
  return { ...first, budgets: { data } };
}

export const SEQUENCES: Record<"time-steps" | "new-budgets", Sequence> = {
  "time-steps": { kind: "lcp", length: 100, untimed: 0, next: nextTimeStep },
  "new-budgets": { kind: "fisher", length: 2, untimed: 1, next: withNewBudgets },
};
