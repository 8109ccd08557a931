import type { ProblemKind } from "../../kind.ts";
import { MARKET } from "../market/kind.ts";
import type { FisherMarket, MarketSolution } from "../market/types.ts";
import { rowsFromText } from "../text.ts";
import { parseFisherMarket } from "./parse.ts";

export const FISHER: ProblemKind<FisherMarket, MarketSolution> = {
  ...MARKET,
  name: "fisher",
  fields: ["coefficients", "budgets", "supply"],
  parse: parseFisherMarket,
  samples: () => ({
    "a Fisher market": {
      kind: "fisher",
      coefficients: rowsFromText("1 4; 3 1"),
      budgets: [1, 1],
      supply: [9, 18],
    },
  }),
  noun: () => ["Fisher market", "Fisher markets"],
};
