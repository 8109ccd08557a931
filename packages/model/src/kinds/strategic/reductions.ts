// A game of two players can be written in either kind. Both ways share the payoffs, and copy nothing.
import type { Reduction } from "../../reduction.ts";
import type { Candidate } from "../../solver.ts";
import type { Game, GamePoint } from "../bimatrix/types.ts";
import type { StrategicGame, StrategicPoint } from "./types.ts";

export function strategicToGame({
  payoffs,
}: StrategicGame): Reduction<Game, GamePoint & { exact?: GamePoint<string> }, Candidate> | undefined {
  if (payoffs.length !== 2) return undefined;
  const [rowPayoffs, columnPayoffs] = payoffs.map(({ shape: [rows, columns], ...entries }) => ({
    rows,
    columns,
    ...entries,
  }));
  return {
    problem: { kind: "bimatrix", rowPayoffs, columnPayoffs },
    lift: ({ row, column, exact }) => ({
      profile: [row, column],
      ...(exact && { exact: { profile: [exact.row, exact.column] } }),
    }),
    lower: (point) => {
      const [row, column] = (point as StrategicPoint).profile;
      return { row, column };
    },
  };
}

export function gameToStrategic(game: Game): Reduction<StrategicGame, StrategicPoint, GamePoint> {
  const { rowPayoffs, columnPayoffs, rowStrategies, columnStrategies, players, title, comment } = game;
  const payoffs = [rowPayoffs, columnPayoffs].map(({ rows, columns, ...entries }) => ({
    shape: [rows, columns],
    ...entries,
  }));
  const strategies =
    (rowStrategies || columnStrategies) &&
    [rowStrategies, columnStrategies].map(
      (names, i) => names ?? new Array<string>(payoffs[0].shape[i]).fill(""),
    );
  return {
    problem: { kind: "strategic", title, comment, players, strategies, payoffs },
    lift: ({ profile: [row, column] }) => ({ row, column }),
  };
}
