import { quote } from "../../errors.ts";
import { sum } from "../../matrix.ts";
import { mention } from "../../parse/names.ts";
import { isClose, termSizes } from "../../verify/claims.ts";
import { oppositionOf, regretOf, type Side } from "../../verify/regret.ts";
import {
  type Claims,
  clampNegatives,
  malformed,
  readField,
  type Verification,
  WorstViolation,
} from "../../verify/report.ts";
import type { Game, GameSolution } from "./types.ts";

export function verifyGame(game: Game, point: object): Verification<GameSolution> {
  const { rows, columns } = game.rowPayoffs;
  const row = readField(point, "row", rows);
  if (typeof row === "string") return malformed(row);
  const column = readField(point, "column", columns);
  if (typeof column === "string") return malformed(column);

  const worst = new WorstViolation();
  const players = [
    { noun: "row", names: game.rowStrategies, mix: row },
    { noun: "column", names: game.columnStrategies, mix: column },
  ];
  for (const { noun, names, mix } of players) {
    clampNegatives(mix, worst, (k) => `the probability of ${mention(noun, k, names)}`);
    const total = sum(mix);
    if (!(total > 0 && Number.isFinite(total))) return malformed(`the ${noun} probabilities must sum to 1`);
    worst.note(Math.abs(total - 1), () => `the ${noun} probabilities sum to ${total}`);
    for (let k = 0; k < mix.length; k++) mix[k] /= total;
  }
  const sides: Side[] = [
    { payoffs: game.rowPayoffs, own: columns, mix: row, against: oppositionOf([column], [1]) },
    { payoffs: game.columnPayoffs, own: 1, mix: column, against: oppositionOf([row], [columns]) },
  ];
  const [rowPayoff, columnPayoff] = players.map(({ noun, names }, player) => {
    const { payoff, size, strategy, gain } = regretOf(sides[player]);
    worst.note(size, () => `the ${noun} player gains ${gain} by playing ${mention(noun, strategy, names)}`);
    return payoff;
  });
  return worst.conclude({ row: Array.from(row), column: Array.from(column), rowPayoff, columnPayoff });
}

export function falseGameClaim(game: Game, truth: GameSolution, claims: Claims): string | undefined {
  for (const field of ["rowPayoff", "columnPayoff"] as const) {
    if (claims[field] === undefined || claims[field] === truth[field]) continue;
    const scale = sum(termSizes(game[`${field}s`], truth.column).map((size, i) => size * truth.row[i]));
    if (!isClose(claims[field], truth[field], scale))
      return `${field} is ${truth[field]}, not ${quote(claims[field])}`;
  }
  return undefined;
}
