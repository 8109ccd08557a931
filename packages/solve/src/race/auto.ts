import {
  BUDGET_OPTION,
  type Candidate,
  InputError,
  kindOf,
  kinds,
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
import { checkKeys, DEFAULT_SEED } from "../run/settings.ts";
import { solveSmallGame } from "../small/game.ts";
import { STRATEGIES } from "../strategies.ts";
import { chooseSolver } from "../user/choose.ts";
import { builtIn, sandbox } from "../user/sandbox.ts";
import { DEFAULT_ENTRANTS } from "./entrants.ts";
import { areDefaults, mergedOptions } from "./options.ts";
import { race } from "./race.ts";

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

function chooseAll(place: string, choices: unknown): Solver[] {
  if (!Array.isArray(choices))
    throw new InputError(place, `must be a list of solvers, not ${quote(choices)}`);
  return choices.map((choice, k) => chooseSolver(`${place}, entry ${k + 1}`, choice, STRATEGIES));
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
  const entrants = solvers.map(sandbox);
  const entrantsFor = (problem: Problem): Solver[] => entrants.filter((solver) => solver.accepts(problem));
  const narrowed = (problem: Problem): Reduction<Problem, never, Candidate> | undefined => {
    const reduction = kindOf(problem).narrow?.(problem);
    return reduction && entrantsFor(reduction.problem).length > 0 ? reduction : undefined;
  };
  const options = {
    ...mergedOptions(solvers),
    ...withDefaults("auto", { budget: BUDGET_OPTION }, { budget }),
  };
  const defaults = resolveOptions("auto", options);
  const isStandard = strategies === DEFAULT_ENTRANTS && add.length === 0;
  const run = (problem: Problem, context: RunContext): Run => {
    // The short way knows of no start, seed or option, so a caller who gives one gets the race.
    const isPlain =
      isStandard && !context.start && context.seed === DEFAULT_SEED && areDefaults(context.options, defaults);
    return (isPlain && solveSmallGame(problem)) || race(entrantsFor(problem), problem, context);
  };
  return builtIn({
    name: "auto",
    description: "Interleaves the strategies that accept the problem, and returns the first verified answer",
    takes: EVERYTHING,
    options,
    accepts: (problem) =>
      entrants.some((solver) => solver.accepts(problem)) || narrowed(problem) !== undefined,
    start(problem, context) {
      const reduction = narrowed(problem);
      if (!reduction) return run(problem, context);
      const start = context.start && reduction.lower?.(context.start);
      return liftRun(problem, reduction, run(reduction.problem, { ...context, start }));
    },
  });
}
