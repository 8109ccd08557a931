// A method that scales a player's payoffs as a whole sees nothing beside a penalty of −1e12, or beside a large
// constant for each play of the others. Regrets have no such constants, and the largest can be cut.
import { type Game, type StrategicGame, sampleBy, stridesOf, type Vector } from "@equipath/model";
import type { DriverRun } from "../run/steps.ts";
import type { Attempts } from "./attempts.ts";

/** Numbers this many times the ordinary regrets leave those too few digits. */
const OUTLYING = 1e4;
/** Regrets are cut at this many times the ordinary ones. */
const CUT = 30;
/** Which regrets are the ordinary ones is a guess: those below the lowest wide gap, and then below the next. */
const GUESSES = 2;

/** Each payoff less the best against the same play, cut. The player's strategies lie `stride` apart. */
function cutRegrets<Payoffs extends Vector>(
  payoffs: Payoffs,
  count: number,
  stride: number,
  guess: number,
): Payoffs {
  const { data } = payoffs;
  const regrets = new Float64Array(data.length);
  for (let block = 0; block < data.length; block += count * stride) {
    for (let first = block; first < block + stride; first++) {
      let best = data[first];
      for (let a = 1; a < count; a++) best = Math.max(best, data[first + a * stride]);
      for (let a = 0; a < count; a++) regrets[first + a * stride] = best / 2 - data[first + a * stride] / 2;
    }
  }
  const sample = sampleBy(data.length, (k) => regrets[k]).sort();
  const ordinary = sample.filter((regret, k) => regret > 0 && !(sample[k + 1] < OUTLYING * regret))[guess];
  if (!data.some((payoff) => Math.abs(payoff) > OUTLYING * ordinary)) return payoffs;
  return {
    ...payoffs,
    literals: undefined,
    data: regrets.map((regret) => -Math.min(regret, CUT * ordinary)),
  };
}

function* retryWith(
  attempts: Attempts,
  easier: (guess: number) => Game | StrategicGame | undefined,
): DriverRun {
  const outcome = yield* attempts.asGiven();
  if (outcome.status !== "stalled" || outcome.reason === "out-of-memory") return outcome;
  for (let guess = 0; guess < GUESSES; guess++) {
    const game = easier(guess);
    const retried = game && (yield* attempts.asIf(game));
    if (retried?.status === "candidate") return retried;
  }
  return { ...outcome, stats: { ...outcome.stats, iterations: attempts.iterations } };
}

export function conditionGame(game: Game, attempts: Attempts): DriverRun {
  return retryWith(attempts, (guess) => {
    const { rows, columns } = game.rowPayoffs;
    const rowPayoffs = cutRegrets(game.rowPayoffs, rows, columns, guess);
    const columnPayoffs = cutRegrets(game.columnPayoffs, columns, 1, guess);
    const isSame = rowPayoffs === game.rowPayoffs && columnPayoffs === game.columnPayoffs;
    return isSame ? undefined : { kind: game.kind, rowPayoffs, columnPayoffs };
  });
}

export function conditionStrategic(game: StrategicGame, attempts: Attempts): DriverRun {
  return retryWith(attempts, (guess) => {
    const { shape } = game.payoffs[0];
    const payoffs = game.payoffs.map((own, i) => cutRegrets(own, shape[i], stridesOf(shape)[i], guess));
    return payoffs.every((own, i) => own === game.payoffs[i]) ? undefined : { kind: game.kind, payoffs };
  });
}
