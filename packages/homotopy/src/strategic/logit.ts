import { wasmBackend } from "@equipath/linalg";
import {
  defineSolver,
  gameToStrategic,
  liftRun,
  type OptionSpecs,
  type Problem,
  planUnit,
  type Run,
  type RunContext,
  resolveOptions,
  type Solver,
  type StrategicGame,
  type StrategicPoint,
  stalled,
  withDefaults,
} from "@equipath/model";
import { OPTIONS } from "../options.ts";
import { Endgame } from "./endgame.ts";
import { searchInterior } from "./interior.ts";
import { ENDINGS, type Ending, GamePath } from "./path.ts";
import { entropy } from "./penalties.ts";
import { type Progress, runSearch, type Search } from "./run.ts";
import type { GameSystem } from "./system.ts";

export interface LogitOptions {
  /** Steps allowed. @default 100000 */
  readonly maxSteps?: number;
}

/** The interior path may end at any equilibrium, but this one must keep to its branch, so its steps are shorter. */
const STRIDES = [0.5, 0.2, 0.05];
/** The branch has arrived when no probability would move further than this, at its present rate. */
const ARRIVED = 1e-6;
/** The limit may lie this many times as far off, since a degenerate game's branch slows down gradually. */
const SLOWING = 10;
export const LAST_TAU: number = 80;
/** In a game with ties, doubles may run out before that. The branch must then have come this close. */
const NEARLY_ARRIVED = 2e-3;

function remainingMove({ x, rates }: GamePath): number {
  let most = 0;
  for (let a = 0; a < x.length; a++)
    if (x[a] > 0) most = Math.max(most, x[a] * Math.min(Math.abs(rates[a]), 1));
  return most;
}

/** The equilibrium that the branch has arrived at, if it has. One merely nearby may belong to another branch. */
export function* limitOf(path: GamePath, endgame: Endgame): Search<StrategicPoint | undefined> {
  if (!path.isAdvancing || !(remainingMove(path) <= ARRIVED)) return undefined;
  return yield* endgame.finish(path, SLOWING * ARRIVED);
}

/** What is left to try on a branch that can be followed no further. */
export function* lastResort(path: GamePath, endgame: Endgame): Search<StrategicPoint | undefined> {
  return yield* endgame.finish(path, SLOWING * NEARLY_ARRIVED);
}

function* findLimit(path: GamePath, endgame: Endgame): Search<StrategicPoint | Ending> {
  for (;;) {
    const step = path.tau < LAST_TAU ? yield* path.advance() : "no-support";
    if (typeof step === "string") return (yield* lastResort(path, endgame)) ?? step;
    yield step;
    const limit = yield* limitOf(path, endgame);
    if (limit) return limit;
  }
}

/** Hands the branch to `follow`, and again with shorter steps if it is lost. */
export function* followBranch(
  system: GameSystem,
  progress: Progress,
  follow: (path: GamePath) => Search<StrategicPoint | Ending>,
): Search {
  if (system.strategies === 0) return system.pointOf([]);
  system.shareScale();
  let end: StrategicPoint | Ending = "no-support";
  for (const stride of STRIDES) {
    end = yield* follow(progress.begin(new GamePath(system, entropy(system), { stride })));
    if (typeof end !== "string") return end;
  }
  return stalled("numerical-failure", `the logit branch was lost (${ENDINGS[end]})`);
}

/**
 * Doubles cannot hold a branch on which ties meet payoffs of very different sizes. The interior path then
 * goes on from where it was lost, and is named as the winner, since its end need not be the branch's limit.
 */
function* search(system: GameSystem, progress: Progress, seed: number): Search {
  const limit = yield* followBranch(system, progress, (path) => findLimit(path, new Endgame(system)));
  if (!("status" in limit)) return limit;
  progress.winner = "homotopy";
  return yield* searchInterior(system, progress, resolveOptions("homotopy", OPTIONS), seed, progress.path?.x);
}

function start(problem: Problem, context: RunContext): Run {
  const follow = (game: StrategicGame): Run =>
    runSearch(game, wasmBackend, context.options.maxSteps as number, (system, progress) =>
      search(system, progress, context.seed),
    );
  if (problem.kind !== "bimatrix") return follow(problem as StrategicGame);
  const reduction = gameToStrategic(problem);
  return liftRun(problem, reduction, follow(reduction.problem));
}

/** The limit of the principal branch of logit quantal response equilibria (McKelvey and Palfrey, 1995). */
export function logit(settings: LogitOptions = {}): Solver {
  const options: OptionSpecs = { maxSteps: OPTIONS.maxSteps };
  return defineSolver({
    name: "logit",
    description:
      "Follows the principal branch of quantal response equilibria to its limit. Takes games of any number of players.",
    takes: { kinds: ["bimatrix", "strategic"] },
    options: withDefaults("logit", options, settings),
    // Under `auto` it is the reserve, since its steps are shorter than the homotopy's.
    plan: (problem, { failures }) => ({ delay: failures > 0 ? 0 : 1000 * planUnit(problem), share: 1 / 4 }),
    start,
  });
}
