import { quote } from "../../errors.ts";
import { sum } from "../../matrix.ts";
import { mention } from "../../parse/names.ts";
import { isClose, termSizes } from "../../verify/claims.ts";
import { regretOf, type Side, supportOf } from "../../verify/regret.ts";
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

/** Notes what the player gains by deviating, and returns their payoff. */
function judge(
  side: Side,
  noun: string,
  names: readonly string[] | undefined,
  worst: WorstViolation,
): number {
  const { payoff, size, strategy, gain } = regretOf(side);
  worst.note(size, () => `the ${noun} player gains ${gain} by playing ${mention(noun, strategy, names)}`);
  return payoff;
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
  const rowSide = { payoffs: rowPayoffs, own: columns, mix: row, against: supportOf(column, 1) };
  const columnSide = { payoffs: columnPayoffs, own: 1, mix: column, against: supportOf(row, columns) };
  const rowPayoff = judge(rowSide, "row", rowStrategies, worst);
  const columnPayoff = judge(columnSide, "column", columnStrategies, worst);
  return worst.conclude({ row, column, rowPayoff, columnPayoff });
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
