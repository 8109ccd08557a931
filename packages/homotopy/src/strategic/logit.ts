import { backendNamed } from "@equipath/linalg";
import {
  defineSolver,
  gameToStrategic,
  liftRun,
  type Problem,
  type Run,
  type RunContext,
  resolveOptions,
  type Solver,
  type StrategicGame,
  type StrategicPoint,
  withDefaults,
} from "@equipath/model";
import { OPTIONS } from "../options.ts";
import { Progress, type Search } from "../progress.ts";
import { followBranch } from "./branch.ts";
import { searchInterior } from "./interior.ts";
import { type GameSystem, searchGame } from "./system.ts";

export interface LogitOptions {
  /** Steps allowed. @default 100000 */
  readonly maxSteps?: number;
  /** @default "wasm" */
  readonly backend?: string;
}

/**
 * Doubles cannot hold a branch on which ties meet payoffs of very different sizes. The interior path then
 * goes on from where it was lost, and is named as the winner, since its end need not be the branch's limit.
 */
function* search(system: GameSystem, seed: number): Search {
  const { progress } = system;
  const limit = yield* followBranch(system);
  if (!("status" in limit)) return limit;
  progress.winner = "homotopy";
  const lost = system.flatten(progress.point?.() as StrategicPoint);
  return yield* searchInterior(system, resolveOptions("homotopy", OPTIONS), seed, lost);
}

function start(problem: Problem, { seed, options }: RunContext): Run {
  const progress = new Progress();
  const follow = (game: StrategicGame): Run =>
    progress.run(
      searchGame(game, backendNamed(options.backend as string), progress, (system) => search(system, seed)),
      options.maxSteps as number,
    );
  if (problem.kind !== "bimatrix") return follow(problem as StrategicGame);
  const reduction = gameToStrategic(problem);
  return liftRun(problem, reduction, follow(reduction.problem));
}

/** The limit of the principal branch of logit quantal response equilibria (McKelvey and Palfrey, 1995). */
export function logit(settings: LogitOptions = {}): Solver {
  const { maxSteps, backend } = withDefaults(
    "logit",
    { maxSteps: OPTIONS.maxSteps, backend: OPTIONS.backend },
    settings,
  );
  // `auto` lists its strategies' options, and that list is released. So `backend` is taken, but listed only if set.
  const options = Object.defineProperty({ maxSteps }, "backend", {
    value: backend,
    enumerable: "backend" in settings,
  });
  return defineSolver({
    name: "logit",
    description:
      "Follows the principal branch of quantal response equilibria to its limit. Takes games of any number of players.",
    takes: { kinds: ["bimatrix", "strategic"] },
    options,
    start,
  });
}
