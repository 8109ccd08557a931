// The interior path of a game of any number of players.
import { backendNamed } from "@equipath/linalg";
import {
  createRandom,
  type Run,
  type RunContext,
  type StrategicGame,
  type StrategicPoint,
} from "@equipath/model";
import type { HomotopyOptions } from "../options.ts";
import { type Ending, Progress, type Search } from "../progress.ts";
import { Endgame } from "./endgame.ts";
import { GamePath } from "./path.ts";
import { logBarrier } from "./penalties.ts";
import { type GameSystem, searchGame } from "./system.ts";
import { INTERIOR } from "./tuning.ts";

/** Whether each probability either settles or falls like μ, so that its rate is near 0 or −1. */
function isSupportClear({ rates, isAdvancing }: GamePath): boolean {
  return isAdvancing && rates.every((rate) => Math.abs(rate + 0.5) <= 1);
}

function* follow(
  path: GamePath,
  endgame: Endgame,
  earlyTermination: boolean,
): Search<StrategicPoint | Ending> {
  const { first, between, end } = INTERIOR.guesses;
  for (let nextTau: number = first; ; ) {
    const step = yield* path.advance();
    const isLost = typeof step === "string";
    if (!isLost) yield step;
    if (path.tau >= end) {
      const point = yield* endgame.finish(path, isLost ? 1 : INTERIOR.radius);
      if (point) return point;
    } else if (earlyTermination && path.tau > nextTau && isSupportClear(path)) {
      path.guessLimit(-0.5, endgame.guess);
      const point = yield* endgame.solve();
      if (point) return point;
      nextTau = path.tau + between;
    }
    if (isLost) return step;
    if (path.tau >= INTERIOR.lastTau) return "no-support";
  }
}

/** Follows the primary path, and others if that one fails. With a `start`, the first path sets out from there. */
export function* searchInterior(
  system: GameSystem,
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
      weights[a] = (1 + spread * random()) * (start && attempt === 0 ? start[a] + INTERIOR.unusedWeight : 1);
    const stride = 1 / (1 + attempt / 2);
    const path = new GamePath(system, logBarrier(system, weights), { predictor, stride });
    const end = yield* follow(path, endgame, earlyTermination);
    if (typeof end !== "string") return end;
    if (attempt + 1 === INTERIOR.attempts) return system.progress.giveUp(end, end === "no-support");
  }
}

export function followInteriorPaths(game: StrategicGame, { seed, start, options }: RunContext): Run {
  const progress = new Progress();
  const search = searchGame(game, backendNamed(options.backend as string), progress, (system) =>
    searchInterior(system, options, seed, start && system.flatten(start as StrategicPoint)),
  );
  return progress.run(search, options.maxSteps as number);
}
