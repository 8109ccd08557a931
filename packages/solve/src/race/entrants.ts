import type { Solver } from "@equipath/model";
import { STRATEGIES } from "../strategies.ts";
import { withOutliersClamped } from "./outliers.ts";
import { POLICY, type Rule } from "./policy.ts";
import { SHORTCUTS } from "./shortcuts.ts";

function entrant(solver: Solver, { except = [] }: Rule): Solver {
  const kinds = solver.takes?.kinds.filter((kind) => !except.includes(kind)) ?? [];
  return {
    ...(solver.name === "homotopy" ? withOutliersClamped(solver) : solver),
    takes: { ...solver.takes, kinds },
  };
}

/** What `auto` runs unless it is told otherwise, in the policy's order. */
export const DEFAULT_ENTRANTS: readonly Solver[] = [
  ...SHORTCUTS,
  ...Object.entries(POLICY).flatMap(([name, rule]) =>
    STRATEGIES.filter((solver) => solver.name === name).map((solver) => entrant(solver, rule)),
  ),
];
