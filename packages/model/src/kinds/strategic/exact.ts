// Some equilibria are rational, as the pure ones are, and those can be checked with no tolerance.
import { InputError } from "../../errors.ts";
import { exactEntry } from "../../matrix.ts";
import { isList } from "../../parse/arrays.ts";
import { mention } from "../../parse/names.ts";
import { type Rational, toRational } from "../../rational.ts";
import { stridesOf, type Tensor } from "../../tensor.ts";
import {
  divideAll,
  exceeds,
  type Findings,
  type Fractions,
  lowestTerms,
  overCommonDenominator,
  readPoint,
  total,
} from "../../verify/fractions.ts";
import type { Claims } from "../../verify/report.ts";
import type { StrategicGame } from "./types.ts";

/** What each strategy of a player earns, times the denominators of the others' mixes. */
function strategyValues(payoffs: Tensor, mixes: readonly Fractions[], player: number): Rational[] {
  const strides = stridesOf(payoffs.shape);
  let played = [{ offset: 0, weight: 1n }];
  for (const [other, { numerators }] of mixes.entries()) {
    if (other === player) continue;
    played = played.flatMap(({ offset, weight }) =>
      numerators.flatMap((share, a) =>
        share ? [{ offset: offset + a * strides[other], weight: weight * share }] : [],
      ),
    );
  }
  return mixes[player].numerators.map((_, a) => {
    const { numerators, denominator } = overCommonDenominator(
      played.map(({ offset }) => toRational(exactEntry(payoffs, offset + a * strides[player]))),
    );
    return { numerator: total(numerators.map((payoff, k) => payoff * played[k].weight)), denominator };
  });
}

export function examineStrategic(game: StrategicGame, { profile }: Claims): Findings {
  const { shape } = game.payoffs[0];
  if (!isList(profile) || profile.length !== shape.length)
    throw new InputError("exact.profile", `must hold a list for each of the ${shape.length} players`);
  const mixes = shape.map((size, i) => {
    const place = `profile ${i + 1}`;
    const mix = readPoint({ [place]: profile[i] }, place, size);
    if (total(mix.numerators) !== mix.denominator) throw new InputError(`exact.${place}`, "must sum to 1");
    return mix;
  });
  const denominator = mixes.reduce((product, mix) => product * mix.denominator, 1n);
  let fault: string | undefined;
  const payoffs = mixes.map((mix, i) => {
    const values = strategyValues(game.payoffs[i], mixes, i);
    const best = values.reduce((most, value, a) => (exceeds(value, values[most]) ? a : most), 0);
    const worse = values.findIndex((value, a) => mix.numerators[a] > 0n && exceeds(values[best], value));
    const name = (a: number): string => mention("strategy", a, game.strategies?.[i]);
    if (worse >= 0)
      fault ??= `${mention("player", i, game.players)} gains by playing ${name(best)} in place of ${name(worse)}`;
    return divideAll([values[best]], denominator / mix.denominator)[0];
  });
  return { fields: { profile: mixes.map(lowestTerms), payoffs }, fault };
}
