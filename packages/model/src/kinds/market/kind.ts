import { InputError, quote } from "../../errors.ts";
import type { ProblemKind } from "../../kind.ts";
import { evenWeights } from "../../matrix.ts";
import { allocationOf, isPairingEconomy } from "./amounts.ts";
import { describeMarket } from "./tables.ts";
import type { Allocation, Market, MarketSolution } from "./types.ts";
import { falseMarketClaim, verifyMarket } from "./verify.ts";

/** Traders named in a message; the result lists them all. */
const MENTIONED_TRADERS = 3;

function unboundedDemand({ traders }: Market, { unboundedTraders }: MarketSolution): string | undefined {
  if (unboundedTraders.length === 0) return undefined;
  const listed = unboundedTraders
    .slice(0, MENTIONED_TRADERS)
    .map((i) => (traders ? quote(traders[i]) : i + 1));
  const others = unboundedTraders.length - listed.length;
  const who = `${listed.length > 1 ? "traders" : "trader"} ${listed.join(", ")}${others > 0 ? ` and ${others} more` : ""}`;
  return `the demand of ${who} is unbounded`;
}

/** Past this many needs, listing the allocation can take more time and memory than finding it. */
const LISTED_AT_ONCE = 100_000;

/** A large market's allocation is listed when it is first read. */
function withAllocation(market: Market, solution: MarketSolution): MarketSolution {
  if (market.coefficients.data.length <= LISTED_AT_ONCE)
    return { ...solution, allocation: allocationOf(market, solution.utilities) };
  const utilities = solution.utilities.slice();
  let listed: Allocation | undefined;
  return {
    ...solution,
    get allocation() {
      listed ??= allocationOf(market, utilities);
      return listed;
    },
    set allocation(value) {
      listed = value;
    },
  };
}

/** What economies and Fisher markets have in common. */
export const MARKET: Omit<
  ProblemKind<Market, MarketSolution>,
  "name" | "fields" | "parse" | "samples" | "noun"
> = {
  nameFields: ["traders", "goods"],
  features: () => [],
  size: ({ coefficients: { rows, columns, data } }) => ({
    entries: data.length,
    order: Math.sqrt(rows * columns),
  }),

  layout: ({ coefficients: { rows, columns }, traders, goods }) => [
    { field: "prices", length: columns, names: goods, noun: "good", anyScale: true },
    { field: "utilities", length: rows, names: traders, noun: "trader" },
    { field: "excessSupply", length: columns, names: goods, derived: true },
  ],
  neutralPoint: ({ coefficients: { rows, columns } }) => ({
    prices: evenWeights(columns),
    utilities: new Float64Array(rows),
  }),
  verify: verifyMarket,
  falseClaim: falseMarketClaim,
  examineExactly() {
    throw new InputError("exact", "is only for games, pairing economies and LCPs");
  },

  classify: ({ classification }) => ({
    noun: classification === "equilibrium" ? "an equilibrium" : "a quasi-equilibrium",
    labels: { classification },
  }),
  describe: describeMarket,

  exact: {
    whyNot: (market) =>
      isPairingEconomy(market)
        ? undefined
        : "its prices may be irrational. Exact answers are for games, pairing economies and LCPs",
  },
  market: {
    allocation: ({ coefficients, traders, goods }, { utilities }) => ({
      amounts: coefficients,
      scales: utilities,
      rows: { noun: "trader", names: traders },
      columns: { noun: "good", names: goods },
    }),
    complete: (market, solution) => (isPairingEconomy(market) ? solution : withAllocation(market, solution)),
    shortfall: unboundedDemand,
  },
};
