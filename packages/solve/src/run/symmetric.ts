import {
  type Candidate,
  InputError,
  liftRun,
  type Problem,
  type Reduction,
  type RunContext,
  resolveOptions,
  type Solver,
  type SymmetricForm,
} from "@equipath/model";
import { kindOf } from "@equipath/model/internal";
import { EXACT } from "../strategies.ts";
import { closeRun, type DriverRun, type DriverStep, RunSequence } from "./steps.ts";
import { verifiedRun } from "./verified-run.ts";

type Restated = Reduction<Problem, never, Candidate>;

/** `liftRun`, and the same for the points of a race. */
function* lifted(problem: Problem, reduction: Restated, run: DriverRun): DriverRun {
  const steps: DriverRun = liftRun(problem, reduction, run);
  const liftRace = ({ race }: DriverStep): DriverStep["race"] =>
    race && {
      strategies: () => race.strategies(),
      points: () => race.points().map((point) => point && reduction.lift(point as never)),
    };
  try {
    for (let next = steps.next(); ; next = steps.next()) {
      if (next.done) return next.value;
      yield { ...next.value, race: liftRace(next.value) };
    }
  } finally {
    closeRun(steps);
  }
}

function runRestated(solver: Solver, problem: Problem, reduction: Restated, context: RunContext): DriverRun {
  // Fractions are worked out for the problem as given, and not for its rounded restatement.
  const inner = { seed: context.seed, options: context.options, strict: false };
  const start = (): DriverRun => lifted(problem, reduction, solver.start(reduction.problem, inner));
  return verifiedRun({ ...solver, start }, problem, context);
}

function* search(
  solver: Solver,
  problem: Problem,
  form: SymmetricForm,
  rounded: Restated,
  context: RunContext,
): DriverRun {
  const sequence = new RunSequence();
  const outcome = yield* sequence.run(runRestated(solver, problem, rounded, context));
  const needsExact =
    outcome.status === "candidate" ? !form.holds(outcome.candidate) : outcome.reason === "numerical-failure";
  if (!needsExact) return outcome;
  const options = resolveOptions(EXACT.name, EXACT.options);
  return yield* sequence.run(
    runRestated(EXACT, problem, form.reduce(true), { ...context, options }),
    EXACT.name,
  );
}

/**
 * The whole of a solve for a symmetric equilibrium. The last resort is exact arithmetic.
 * @throws InputError if the problem is no symmetric game, or the solver cannot look for one.
 */
export function runSymmetric(solver: Solver, problem: Problem, context: RunContext): DriverRun {
  const kind = kindOf(problem);
  const form = kind.game?.symmetricForm?.(problem);
  if (!form) throw new InputError("symmetric", `is for games, and not for this ${kind.noun(problem)[0]}`);
  const rounded = form.reduce(false);
  if (!solver.accepts(rounded.problem)) {
    const [, nouns] = kindOf(rounded.problem).noun(rounded.problem);
    throw new InputError(
      "solver",
      `${solver.name} cannot find a symmetric equilibrium, since it does not take ${nouns}`,
    );
  }
  return search(solver, problem, form, rounded, context);
}
