// The interior path of a game of any number of players.
import {
  createRandom,
  type Run,
  type RunContext,
  type StrategicGame,
  type StrategicPoint,
  stalled,
} from "@equipath/model";
import { backendFor, type HomotopyOptions } from "../options.ts";
import { Endgame } from "./endgame.ts";
import { ENDINGS, type Ending, GamePath } from "./path.ts";
import { logBarrier } from "./penalties.ts";
import { type Progress, runSearch, type Search } from "./run.ts";
import type { GameSystem } from "./system.ts";

/** Paths followed before giving up. */
const MOST_PATHS = 8;
/** From this τ on, μ is so small that every guess is tried. */
const END_OF_PATH = 14;
/** Beside a penalty of −1e100, the other payoffs only begin to count at τ = 230. */
const LAST_TAU = 300;
/** Before that, a support is guessed only if every rate is this close to 0 or to −1. */
const CLEAR_RATE = 0.5;
/** The τ before which no guess is made, and the rise in τ after one that failed. */
const FIRST_GUESS = 2;
const BETWEEN_GUESSES = 0.3;
/** The weight of a strategy that the caller's start does not use. */
const UNUSED_WEIGHT = 1e-3;

function isSupportClear({ rates, isAdvancing }: GamePath): boolean {
  if (!isAdvancing) return false;
  for (let a = 0; a < rates.length; a++)
    if (!(Math.abs(Math.abs(rates[a] + 0.5) - 0.5) <= CLEAR_RATE)) return false;
  return true;
}

function* follow(
  path: GamePath,
  endgame: Endgame,
  earlyTermination: boolean,
): Search<StrategicPoint | Ending> {
  for (let nextTau = FIRST_GUESS; ; ) {
    const step = yield* path.advance();
    const isLost = typeof step === "string";
    if (!isLost) yield step;
    if (path.tau >= END_OF_PATH) {
      const point = yield* endgame.finish(path);
      if (point) return point;
    } else if (earlyTermination && path.tau > nextTau && isSupportClear(path)) {
      path.guessLimit(-0.5, endgame.guess);
      const point = yield* endgame.solve();
      if (point) return point;
      nextTau = path.tau + BETWEEN_GUESSES;
    }
    if (isLost) return step;
    if (path.tau >= LAST_TAU) return "no-support";
  }
}

/** Follows the primary path, and others if that one fails. With a `start`, the first path sets out from there. */
export function* searchInterior(
  system: GameSystem,
  progress: Progress,
  options: HomotopyOptions,
  seed: number,
  start?: Float64Array,
): Search {
  const { perturbation, predictor, earlyTermination } = options as Required<HomotopyOptions>;
  const endgame = new Endgame(system);
  if (system.strategies === 0) return system.pointOf([]);
  system.scaleEach();
  if (start) {
    endgame.guess.set(start);
    const point = yield* endgame.solve();
    if (point) return point;
  }
  const random = createRandom(seed);
  for (let attempt = 0; ; attempt++) {
    // Unequal weights part the branches that cross in a game with ties. After a failure they differ far more.
    const spread = attempt === 0 || perturbation === 0 ? perturbation : Math.max(perturbation, attempt);
    const weights = new Float64Array(system.strategies);
    for (let a = 0; a < weights.length; a++)
      weights[a] = (1 + spread * random()) * (start && attempt === 0 ? start[a] + UNUSED_WEIGHT : 1);
    const stride = 1 / (1 + attempt / 2);
    const path = progress.begin(new GamePath(system, logBarrier(system, weights), { predictor, stride }));
    const end = yield* follow(path, endgame, earlyTermination);
    if (typeof end !== "string") return end;
    if (attempt + 1 < MOST_PATHS) continue;
    const message = `No path of the ${MOST_PATHS} tried led to an equilibrium. On the last, ${ENDINGS[end]}.`;
    return stalled(end === "no-support" ? "no-progress" : "numerical-failure", message);
  }
}

export function followInteriorPaths(game: StrategicGame, context: RunContext): Run {
  const options = context.options as Required<HomotopyOptions>;
  return runSearch(game, backendFor(options), options.maxSteps, (system, progress) =>
    searchInterior(
      system,
      progress,
      options,
      context.seed,
      context.start && system.flatten(context.start as StrategicPoint),
    ),
  );
}
