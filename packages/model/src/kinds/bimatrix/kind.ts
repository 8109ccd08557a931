import type { ProblemKind } from "../../kind.ts";
import { evenWeights } from "../../matrix.ts";
import { describeMixes, rowsFromText } from "../text.ts";
import { examineGame } from "./exact.ts";
import { parseGame } from "./parse.ts";
import { symmetricGame } from "./symmetric.ts";
import type { Game, GameInput, GameSolution } from "./types.ts";
import { falseGameClaim, verifyGame } from "./verify.ts";

const SIDES = ["row", "column"] as const;

function game(row: string, column: string): GameInput {
  return { kind: "bimatrix", rowPayoffs: rowsFromText(row), columnPayoffs: rowsFromText(column) };
}

export const BIMATRIX: ProblemKind<Game, GameSolution> = {
  name: "bimatrix",
  fields: ["rowPayoffs", "columnPayoffs", "zeroSum"],
  nameFields: ["players", "rowStrategies", "columnStrategies"],
  parse: parseGame,
  samples: () => ({
    "a game of one cell": game("0", "0"),
    "a game with a pure equilibrium": game("-1 -3; 0 -2", "-1 0; -3 -2"),
    "matching pennies": game("1 -1; -1 1", "-1 1; 1 -1"),
    "rock, paper, scissors": game("0 -1 1; 1 0 -1; -1 1 0", "0 1 -1; -1 0 1; 1 -1 0"),
    "a tall game with fractions": game("3 0; 0 2; 1/3 1/2", "0 1; 2 0; 1/4 1/5"),
    "a game with a repeated row": game("2 0 1; 0 2 1; 2 0 1", "0 2 1; 2 0 1; 0 2 1"),
    "a game with payoffs of unlike scales": game("3e15 0; 0 1e15", "0 2e-15; 1e-15 0"),
  }),
  noun: () => ["game", "games"],
  features: () => [],
  size: ({ rowPayoffs: { rows, columns } }) => ({
    entries: 2 * rows * columns,
    order: Math.sqrt(rows * columns),
  }),

  layout: ({ rowPayoffs, rowStrategies, columnStrategies, players }) => [
    ...SIDES.map((side, k) => ({
      field: side,
      length: k ? rowPayoffs.columns : rowPayoffs.rows,
      names: k ? columnStrategies : rowStrategies,
      label: `${side} player`,
      player: players?.[k],
      mayGrow: true,
    })),
    { field: "rowPayoff", names: players?.slice(0, 1), derived: true },
    { field: "columnPayoff", names: players?.slice(1), derived: true },
  ],
  neutralPoint: ({ rowPayoffs: { rows, columns } }) => ({
    row: evenWeights(rows),
    column: evenWeights(columns),
  }),
  verify: verifyGame,
  falseClaim: falseGameClaim,
  examineExactly: examineGame,

  classify: () => ({ noun: "a Nash equilibrium" }),
  describe: (game, ...answer) => describeMixes(BIMATRIX.layout(game), ...answer),

  exact: { whyNot: () => undefined },
  game: {
    profile: (solution) => SIDES.flatMap((side) => (solution as GameSolution)[side]),
    symmetricForm: symmetricGame,
  },
};
