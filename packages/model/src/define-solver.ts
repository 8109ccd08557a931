import { kindOf } from "./kinds/list.ts";
import type { OptionSpecs, OptionsOf } from "./options.ts";
import type { OfKind, Problem } from "./problem.ts";
import type { Plan, PlanContext, Run, RunContext, Solver, Takes } from "./solver.ts";

/** A solver that declares nothing was written for these, and may mistake anything else for one of them. */
const UNDECLARED: Takes = { kinds: ["leontief", "fisher", "bimatrix", "lcp"] };

/** Whether a solver that declares `takes` may be shown this problem. */
export function isOffered(problem: Problem, takes: Takes = UNDECLARED): boolean {
  return (
    takes.kinds.includes(problem.kind) &&
    kindOf(problem)
      .features(problem)
      .every((feature) => takes[feature])
  );
}

/** A `Solver` whose functions are typed by the kinds and the options that it declares. */
export interface SolverDefinition<Kind extends Problem["kind"], Specs extends OptionSpecs> {
  readonly name: string;
  readonly description?: string;
  readonly takes: Takes<Kind>;
  readonly options?: Specs;
  /** Left out, it accepts all that it takes. */
  accepts?(problem: OfKind<Kind>): boolean;
  plan?(problem: OfKind<Kind>, context: PlanContext<OptionsOf<Specs>>): Plan;
  start(problem: OfKind<Kind>, context: RunContext<OptionsOf<Specs>>): Run;
}

/** A solver whose problem and options are typed from what it declares. */
export function defineSolver<
  Kind extends Problem["kind"],
  const Specs extends OptionSpecs = Record<never, never>,
>(definition: SolverDefinition<Kind, Specs>): Solver {
  return {
    ...(definition as unknown as Solver),
    accepts: (problem) =>
      isOffered(problem, definition.takes) && (definition.accepts?.(problem as OfKind<Kind>) ?? true),
  };
}
