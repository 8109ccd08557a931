import { sum } from "../../matrix.ts";
import { isList } from "../../parse/arrays.ts";
import { mention } from "../../parse/names.ts";
import { stridesOf } from "../../tensor.ts";
import { differingList } from "../../verify/claims.ts";
import { judgeMixes, oppositionOf } from "../../verify/regret.ts";
import {
  type Claims,
  clampNegatives,
  malformed,
  readNumbers,
  type Verification,
  WorstViolation,
} from "../../verify/report.ts";
import type { StrategicGame, StrategicSolution } from "./types.ts";

export function verifyStrategic(game: StrategicGame, { profile }: Claims): Verification<StrategicSolution> {
  const { shape } = game.payoffs[0];
  if (!isList(profile) || profile.length !== shape.length)
    return malformed(`profile must hold a list of probabilities for each of the ${shape.length} players`);
  const who = (i: number): string => mention("player", i, game.players);
  const what = (i: number, a: number): string => mention("strategy", a, game.strategies?.[i]);

  const worst = new WorstViolation();
  const mixes: number[][] = [];
  for (let i = 0; i < shape.length; i++) {
    const mix = readNumbers(profile[i], `profile ${i + 1}`, shape[i]);
    if (typeof mix === "string") return malformed(mix);
    clampNegatives(mix, worst, (a) => `the probability of ${what(i, a)} of ${who(i)}`);
    const total = sum(mix);
    if (!(total > 0 && Number.isFinite(total)))
      return malformed(`the probabilities of ${who(i)} must sum to 1`);
    worst.note(Math.abs(total - 1), () => `the probabilities of ${who(i)} sum to ${total}`);
    for (let a = 0; a < mix.length; a++) mix[a] /= total;
    mixes.push(mix);
  }
  const strides = stridesOf(shape);
  const { mixes: judged, regrets } = judgeMixes(mixes, (all, i) => ({
    payoffs: game.payoffs[i],
    own: strides[i],
    mix: all[i],
    against: oppositionOf(all.toSpliced(i, 1), strides.toSpliced(i, 1)),
  }));
  regrets.forEach(({ size, strategy, gain }, i) => {
    worst.note(size, () => `${who(i)} gains ${gain} by playing ${what(i, strategy)}`);
  });
  return worst.conclude({ profile: judged, payoffs: regrets.map(({ payoff }) => payoff) });
}

/** The size of the terms that make up a player's payoff. */
function termSize(game: StrategicGame, profile: readonly number[][], player: number): number {
  const { shape, data } = game.payoffs[player];
  const { offsets, weights } = oppositionOf(profile, stridesOf(shape));
  let size = 0;
  for (let k = 0; k < offsets.length; k++) size += weights[k] * Math.abs(data[offsets[k]]);
  return size;
}

export function falseStrategicClaim(
  game: StrategicGame,
  truth: StrategicSolution,
  claims: Claims,
): string | undefined {
  return differingList("payoffs", claims.payoffs, truth.payoffs, (i) => termSize(game, truth.profile, i));
}
