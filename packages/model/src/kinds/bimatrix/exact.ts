import { InputError } from "../../errors.ts";
import { mention } from "../../parse/names.ts";
import {
  divideAll,
  exceeds,
  type Findings,
  lowestTerms,
  multiplyExactly,
  readPoint,
  total,
} from "../../verify/fractions.ts";
import type { Claims } from "../../verify/report.ts";
import type { Game } from "./types.ts";

export function examineGame(game: Game, exact: Claims): Findings {
  const row = readPoint(exact, "row", game.rowPayoffs.rows);
  const column = readPoint(exact, "column", game.rowPayoffs.columns);
  const fields: Findings["fields"] = { row: lowestTerms(row), column: lowestTerms(column) };
  let fault: string | undefined;
  for (const [noun, mix, against] of [
    ["row", row, column],
    ["column", column, row],
  ] as const) {
    if (total(mix.numerators) !== mix.denominator) throw new InputError(`exact.${noun}`, "must sum to 1");
    const values = multiplyExactly(game[`${noun}Payoffs`], against.numerators, noun === "column");
    const best = values.reduce((most, value, k) => (exceeds(value, values[most]) ? k : most), 0);
    const worse = values.findIndex((value, k) => mix.numerators[k] > 0n && exceeds(values[best], value));
    if (worse >= 0) {
      const name = (k: number): string => mention(noun, k, game[`${noun}Strategies`]);
      fault ??= `the ${noun} player gains by playing ${name(best)} in place of ${name(worse)}`;
    }
    [fields[`${noun}Payoff`]] = divideAll([values[best]], against.denominator);
  }
  return { fields, fault };
}
