// What the page shows of each kind beyond its tables. A kind that is not here gets the tables alone.
import {
  type ExactSolution,
  type Market,
  type MarketSolution,
  type Problem,
  type Solution,
  type TreeSolution,
  valueAt,
} from "@equipath/model";
import { type ByKind, pointFields } from "@equipath/model/internal";
import { needsWholePath } from "@equipath/plot";
import type { Answer, Overview } from "../protocol.ts";
import { amountOf, count } from "../text.ts";
import { analyse } from "./game.ts";
import { marketChart } from "./market.ts";
import { slicesOf } from "./slices.ts";
import { drawTree } from "./tree.ts";

/** Strategies of all players. Up to this, all equilibria are listed in a moment. */
const MOST_LISTED_UNASKED = 24;
/** More than any table, list or diagram on the page has. */
export const MOST_UNKNOWNS = 400;

const listingOf = (shape: readonly number[]): Overview["listing"] =>
  shape.reduce((a, b) => a + b) <= MOST_LISTED_UNASKED ? "unasked" : "on-request";

const sizeOf = ({ coefficients: { rows, columns } }: Market): string =>
  `${count(rows, "trader")} and ${count(columns, "good")}`;

export const OVERVIEWS: ByKind<Partial<Overview>> = {
  lcp: ({ M }) => ({ summary: `An LCP of size ${M.rows}` }),
  fisher: (market) => ({ summary: `A Fisher market of ${sizeOf(market)}` }),
  leontief: (economy) => ({
    summary: `An economy of ${sizeOf(economy)}`,
    listing: economy.endowments ? undefined : "on-request",
  }),
  bimatrix: (game) => ({
    summary: `A game of ${game.rowPayoffs.rows} × ${game.rowPayoffs.columns} strategies`,
    listing: listingOf([game.rowPayoffs.rows, game.rowPayoffs.columns]),
    game: needsWholePath(game) ? analyse(game) : undefined,
  }),
  strategic: (game) => ({
    summary: `A game of ${game.payoffs[0].shape.join(" × ")} strategies`,
    listing: listingOf(game.payoffs[0].shape),
    slices: slicesOf(game),
  }),
  extensive: (tree) => ({
    summary: `A game tree of ${count(tree.nodes.playerCount, "player")} and ${count(tree.nodes.depth.length, "node")}`,
    tree: drawTree(tree),
  }),
};

function chartOf(market: Market, solution: Solution, exact?: ExactSolution): Partial<Answer> {
  const fractions = exact && "prices" in exact ? exact : undefined;
  return { market: marketChart(market, solution as MarketSolution, fractions) };
}

function profileOf(game: Problem, solution: Solution, exact?: ExactSolution): Partial<Answer> {
  const mixes = pointFields(game);
  if (mixes.reduce((sum, { length = 0 }) => sum + length, 0) > MOST_UNKNOWNS) return {};
  const profile = mixes.map((mix) => {
    const fractions = valueAt(exact, mix) as string[] | undefined;
    return (valueAt(solution, mix) as number[]).map((value, k) => amountOf(value, fractions?.[k]));
  });
  return { profile };
}

export const PICTURES: ByKind<Partial<Answer>, [Solution, ExactSolution?]> = {
  leontief: chartOf,
  fisher: chartOf,
  bimatrix: profileOf,
  strategic: profileOf,
  extensive: (tree, solution, exact) => ({
    tree: drawTree(tree, solution as TreeSolution, exact as TreeSolution<string> | undefined),
  }),
};
