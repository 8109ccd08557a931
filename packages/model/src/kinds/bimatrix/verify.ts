import { quote } from "../../errors.ts";
import { sum } from "../../matrix.ts";
import { mention } from "../../parse/names.ts";
import { isClose, termSizes } from "../../verify/claims.ts";
import { judgeMixes, supportOf } from "../../verify/regret.ts";
import {
  type Claims,
  clampNegatives,
  malformed,
  readNumbers,
  type Verification,
  WorstViolation,
} from "../../verify/report.ts";
import type { Game, GameSolution } from "./types.ts";

/** A player's probabilities, with none below 0 and scaled to sum to 1, or why they cannot be. */
function toMix(
  values: number[],
  noun: string,
  names: readonly string[] | undefined,
  worst: WorstViolation,
): string | undefined {
  clampNegatives(values, worst, (k) => `the probability of ${mention(noun, k, names)}`);
  const total = sum(values);
  if (!(total > 0 && Number.isFinite(total))) return `the ${noun} probabilities must sum to 1`;
  if (total === 1) return undefined;
  worst.note(Math.abs(total - 1), () => `the ${noun} probabilities sum to ${total}`);
  for (let k = 0; k < values.length; k++) values[k] /= total;
  return undefined;
}

export function verifyGame(game: Game, point: Claims): Verification<GameSolution> {
  const { rowPayoffs, columnPayoffs, rowStrategies, columnStrategies } = game;
  const { rows, columns } = rowPayoffs;
  const row = readNumbers(point.row, "row", rows);
  if (typeof row === "string") return malformed(row);
  const column = readNumbers(point.column, "column", columns);
  if (typeof column === "string") return malformed(column);

  const worst = new WorstViolation();
  const fault = toMix(row, "row", rowStrategies, worst) ?? toMix(column, "column", columnStrategies, worst);
  if (fault) return malformed(fault);
  const { mixes, regrets } = judgeMixes([row, column], ([rowMix, columnMix], player) =>
    player === 0
      ? { payoffs: rowPayoffs, own: columns, mix: rowMix, against: supportOf(columnMix, 1) }
      : { payoffs: columnPayoffs, own: 1, mix: columnMix, against: supportOf(rowMix, columns) },
  );
  regrets.forEach(({ size, strategy, gain }, player) => {
    const [noun, names] = player === 0 ? ["row", rowStrategies] : ["column", columnStrategies];
    worst.note(size, () => `the ${noun} player gains ${gain} by playing ${mention(noun, strategy, names)}`);
  });
  const [rowPayoff, columnPayoff] = [regrets[0].payoff, regrets[1].payoff];
  return worst.conclude({ row: mixes[0], column: mixes[1], rowPayoff, columnPayoff });
}

export function falseGameClaim(game: Game, truth: GameSolution, claims: Claims): string | undefined {
  if (claims.rowPayoff === undefined && claims.columnPayoff === undefined) return undefined;
  for (const field of ["rowPayoff", "columnPayoff"] as const) {
    if (claims[field] === undefined || claims[field] === truth[field]) continue;
    const scale = sum(termSizes(game[`${field}s`], truth.column).map((size, i) => size * truth.row[i]));
    if (!isClose(claims[field], truth[field], scale))
      return `${field} is ${truth[field]}, not ${quote(claims[field])}`;
  }
  return undefined;
}
