import {
  BUDGET_OPTION,
  type Candidate,
  InputError,
  liftRun,
  type Problem,
  quote,
  type Reduction,
  type Run,
  type RunContext,
  resolveOptions,
  type Solver,
  type Takes,
  withDefaults,
} from "@equipath/model";
import { kindOf, kinds } from "@equipath/model/internal";
import { checkKeys } from "../run/settings.ts";
import { STRATEGIES } from "../strategies.ts";
import { chooseSolver } from "../user/choose.ts";
import { builtIn, sandbox } from "../user/sandbox.ts";
import { DEFAULT_ENTRANTS } from "./entrants.ts";
import { areDefaults, mergedOptions, optionsFor } from "./options.ts";
import { OPENING } from "./policy.ts";
import { type Entrant, Race } from "./race.ts";

export interface AutoSettings {
  /** Run only these, by name or as values, in place of the cheap checks and the built-in strategies. */
  readonly strategies?: readonly (string | Solver)[];
  /** Run these as well. */
  readonly add?: readonly Solver[];
  /**
   * Counted work to spend looking for a true equilibrium, once a quasi-equilibrium is in hand.
   * @default 3e6 for each trader, at most 3e9
   */
  readonly budget?: number;
}

/** It offers each problem on to the strategies that asked for it. */
const EVERYTHING: Takes = { kinds: kinds.map(({ name }) => name), sparse: true, bounds: true, caps: true };

/** A built-in solver that comes straight from its method's package has no plan yet. */
function withPlan(solver: Solver): Solver {
  const strategy = !solver.plan && STRATEGIES.find(({ start }) => start === solver.start);
  return strategy ? { ...solver, plan: strategy.plan } : solver;
}

function chooseAll(place: string, choices: unknown): Solver[] {
  if (!Array.isArray(choices))
    throw new InputError(place, `must be a list of solvers, not ${quote(choices)}`);
  return choices.map((choice, k) => withPlan(chooseSolver(`${place}, entry ${k + 1}`, choice, STRATEGIES)));
}

/**
 * The default solver. It tries the cheap answers, then interleaves the strategies that accept the problem,
 * by counted work, and proposes the first verified answer. It takes all of their options.
 * @throws InputError
 */
export function auto(settings: AutoSettings = {}): Solver {
  checkKeys("auto", settings, ["strategies", "add", "budget"]);
  const { strategies = DEFAULT_ENTRANTS, add = [], budget } = settings;
  const solvers = [...chooseAll("strategies", strategies), ...chooseAll("add", add)];
  if (solvers.length === 0) throw new InputError("strategies", "must list at least one solver");
  const options = {
    ...mergedOptions(solvers),
    ...withDefaults("auto", { budget: BUDGET_OPTION }, { budget }),
  };
  const defaults = resolveOptions("auto", options);
  // Sorting out the options costs more than a small solve, so it is done once for the defaults.
  const entrants = solvers.map((solver) => ({
    solver: sandbox(solver),
    options: optionsFor(solver, defaults),
  }));
  const isTaken = (problem: Problem): boolean => entrants.some(({ solver }) => solver.accepts(problem));
  const narrowed = (problem: Problem): Reduction<Problem, never, Candidate> | undefined => {
    const reduction = kindOf(problem).narrowing?.reduce(problem);
    return reduction && isTaken(reduction.problem) ? reduction : undefined;
  };
  const isStandard = strategies === DEFAULT_ENTRANTS && add.length === 0;
  const opening = entrants.filter(({ solver }) => OPENING.strategies.includes(solver.name));
  const run = (problem: Problem, context: RunContext): Run => {
    const accepts = ({ solver }: Entrant): boolean => solver.accepts(problem);
    const isDefault = areDefaults(context.options, defaults);
    if (isStandard && isDefault && OPENING.suits(problem, context)) {
      const others = (): Entrant[] =>
        entrants.filter((entrant) => !opening.includes(entrant)).filter(accepts);
      return new Race(opening, problem, context).open(others);
    }
    const given = ({ solver }: Entrant): Entrant => ({
      solver,
      options: optionsFor(solver, context.options),
    });
    const able = entrants.filter(accepts);
    return new Race(isDefault ? able : able.map(given), problem, context).run();
  };
  return builtIn({
    name: "auto",
    description: "Interleaves the strategies that accept the problem, and returns the first verified answer",
    takes: EVERYTHING,
    options,
    accepts: (problem) => isTaken(problem) || narrowed(problem) !== undefined,
    start(problem, context) {
      const reduction = narrowed(problem);
      if (!reduction) return run(problem, context);
      const start = context.start && reduction.lower?.(context.start);
      return liftRun(problem, reduction, run(reduction.problem, { ...context, start }));
    },
  });
}
