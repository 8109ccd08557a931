import { isOffered } from "../define-solver.ts";
import { kindOf } from "../kinds/list.ts";
import type { OfKind, Point, Problem } from "../problem.ts";
import type { Reduction } from "../reduction.ts";
import type { Outcome, Run, Solver, Takes } from "../solver.ts";

type AnyReduction = Reduction<Problem, never, Point>;

/** Writing one entry of the restated problem. */
const ENTRY_WORK = 10;

function liftOutcome(reduction: AnyReduction, outcome: Outcome): Outcome {
  if (outcome.status !== "candidate") {
    const { best, certificate } = outcome;
    return {
      ...outcome,
      best: best && reduction.lift(best as never),
      certificate: certificate && reduction.liftCertificate?.(certificate),
    };
  }
  const { candidate: given, ...rest } = outcome;
  const candidate = reduction.lift(given as never);
  if (candidate) return { ...rest, candidate };
  return {
    ...rest,
    status: "trivial-solution",
    message: "the run ended at the trivial solution, which stands for no equilibrium",
  };
}

/** A run on the restated problem, as a run on the original. */
export function* liftRun(original: Problem, reduction: AnyReduction, run: Run): Run {
  const kind = kindOf(original);
  try {
    yield { work: ENTRY_WORK * kindOf(reduction.problem).size(reduction.problem).entries, iterations: 0 };
    for (;;) {
      const next = run.next();
      if (next.done) return liftOutcome(reduction, next.value);
      const { point, fallback } = next.value;
      yield {
        ...next.value,
        point: point && (() => reduction.lift(point() as never) ?? kind.neutralPoint(original)),
        fallback: fallback && reduction.lift(fallback as never),
      };
    }
  } finally {
    run.return(undefined as never);
  }
}

/** A way from the problems that it takes to another kind. */
export interface Reducer<Kind extends Problem["kind"]> {
  readonly takes: Takes<Kind>;
  accepts?(problem: OfKind<Kind>): boolean;
  reduce(problem: OfKind<Kind>): AnyReduction;
}

/** A solver of one kind, offered to another. It keeps its name, its options and its plan. */
export function via<Kind extends Problem["kind"]>(reducer: Reducer<Kind>, solver: Solver): Solver {
  const restate = (problem: Problem): AnyReduction => reducer.reduce(problem as OfKind<Kind>);
  const isReducible = (problem: Problem): boolean =>
    isOffered(problem, reducer.takes) && (reducer.accepts?.(problem as OfKind<Kind>) ?? true);
  const isSolvable = (problem: Problem): boolean =>
    isOffered(problem, solver.takes) && solver.accepts(problem);
  const plan = solver.plan?.bind(solver);
  return {
    name: solver.name,
    description: solver.description,
    options: solver.options,
    takes: reducer.takes,
    accepts: (problem) => isReducible(problem) && isSolvable(restate(problem).problem),
    plan: plan && ((problem, context) => plan(restate(problem).problem, context)),
    start(problem, context) {
      const reduction = restate(problem);
      const start = context.start && reduction.lower?.(context.start);
      return liftRun(problem, reduction, solver.start(reduction.problem, { ...context, start }));
    },
  };
}
