import type { ProblemKind } from "../../kind.ts";
import { MARKET } from "../market/kind.ts";
import type { FisherMarket, MarketSolution } from "../market/types.ts";
import { rowsFromText } from "../text.ts";
import { parseFisherMarket } from "./parse.ts";

export const FISHER: ProblemKind<FisherMarket, MarketSolution> = {
  ...MARKET,
  name: "fisher",
  fields: ["coefficients", "budgets", "supply", "caps"],
  parse: parseFisherMarket,
  samples: () => ({
    "a Fisher market": {
      kind: "fisher",
      coefficients: rowsFromText("1 4; 3 1"),
      budgets: [1, 1],
      supply: [9, 18],
    },
    "a Fisher market with caps": {
      kind: "fisher",
      coefficients: rowsFromText("1 4; 3 1; 1 1"),
      budgets: [1, 1, 2],
      supply: [9, 18],
      caps: [null, 5, 1],
    },
  }),
  noun: ({ caps }) =>
    caps ? ["Fisher market with caps", "Fisher markets with caps"] : ["Fisher market", "Fisher markets"],
  features: ({ caps }) => (caps ? ["caps"] : []),
  layout: (market) => [
    ...MARKET.layout(market),
    { field: "moneyPrices", length: market.coefficients.columns, names: market.goods, derived: true },
  ],
};
