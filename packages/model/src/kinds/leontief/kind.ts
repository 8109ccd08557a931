import type { ProblemKind } from "../../kind.ts";
import { isPairingEconomy } from "../market/amounts.ts";
import { MARKET } from "../market/kind.ts";
import type { Economy, EconomyInput, MarketSolution } from "../market/types.ts";
import { rowsFromText } from "../text.ts";
import { examineEconomy } from "./exact.ts";
import { parseEconomy } from "./parse.ts";

function economy(needs: string): EconomyInput {
  return { kind: "leontief", coefficients: rowsFromText(needs) };
}

export const LEONTIEF: ProblemKind<Economy, MarketSolution> = {
  ...MARKET,
  name: "leontief",
  fields: ["coefficients", "endowments"],
  parse: parseEconomy,
  samples: () => ({
    "a symmetric economy": economy("2 1; 1 2"),
    "an economy where nobody wants their own good": economy("0 2 1; 1 0 3; 2 1 0"),
    "an economy with only a quasi-equilibrium": economy("1 0 0; 0 0 1; 1 0 0"),
    "a sparse economy": {
      kind: "leontief",
      coefficients: { rows: 3, columns: 3, entries: [0, 1, 2].map((i) => [i, (i + 1) % 3, i + 1] as const) },
    },
    "an economy with endowments": {
      kind: "leontief",
      coefficients: rowsFromText("1 2; 3 1; 1 1"),
      endowments: rowsFromText("1 0; 0 1; 1 1"),
    },
  }),
  noun: ({ endowments }) =>
    endowments
      ? ["economy with endowments", "economies with endowments"]
      : ["pairing economy", "pairing economies"],
  examineExactly: (problem, exact) =>
    isPairingEconomy(problem) ? examineEconomy(problem, exact) : MARKET.examineExactly(problem, exact),
};
