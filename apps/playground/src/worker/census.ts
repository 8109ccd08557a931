import { type Enumeration, type EnumerationRun, type Equilibrium, startEnumeration } from "@equipath/exact";
import { isMarket, type Point, type Problem, rationalToNumber, verify } from "@equipath/model";
import type { Equilibria, ListedEquilibrium } from "../protocol.ts";
import { count, formatNumber, nameOf, playerName } from "../text.ts";
import { answerOf } from "./answer.ts";

/** As many as a page can show. */
const MOST_EQUILIBRIA = 200;

/** A longer fraction says less in a list than its decimals do. */
const LONGEST_FRACTION = 15;

type Support = ListedEquilibrium["supports"][number];

function brief(fraction: string): string {
  if (fraction.length <= LONGEST_FRACTION) return fraction;
  const [numerator, denominator = 1n] = fraction.split("/").map(BigInt);
  return `≈\u00a0${formatNumber(rationalToNumber({ numerator, denominator }))}`;
}

function support(values: readonly string[], names: readonly string[] | undefined, noun: string): Support {
  return values.flatMap((value, k) =>
    value === "0" ? [] : { name: nameOf(names, k, noun), fraction: brief(value) },
  );
}

function cellsOf(problem: Problem, item: Equilibrium): Pick<ListedEquilibrium, "supports" | "outcome"> {
  if ("row" in item) {
    const game = problem.kind === "bimatrix" ? problem : undefined;
    return {
      supports: [
        support(item.row, game?.rowStrategies, "row"),
        support(item.column, game?.columnStrategies, "column"),
      ],
      outcome: [item.rowPayoff, item.columnPayoff].map(brief),
    };
  }
  if ("profile" in item) {
    const strategies = problem.kind === "strategic" ? problem.strategies : undefined;
    return {
      supports: item.profile.map((mix, player) => support(mix, strategies?.[player], "strategy")),
      outcome: item.payoffs.map(brief),
    };
  }
  const market = isMarket(problem) ? problem : undefined;
  return {
    supports: [
      support(item.prices, market?.goods, "good"),
      support(item.utilities, market?.traders, "trader"),
    ],
    outcome: [item.classification],
  };
}

function unknownsOf(item: Equilibrium): Point<string> {
  if ("row" in item) return { row: item.row, column: item.column };
  return "profile" in item ? { profile: item.profile } : { prices: item.prices, utilities: item.utilities };
}

function columnsOf(problem: Problem): string[] {
  if (problem.kind === "bimatrix")
    return [...[0, 1].map((side) => playerName(problem.players, side)), "Payoffs"];
  if (problem.kind !== "strategic") return ["Prices", "Utilities", "Kind"];
  return [...problem.payoffs.map((_, player) => nameOf(problem.players, player, "Player")), "Payoffs"];
}

function listed(problem: Problem, item: Equilibrium): ListedEquilibrium {
  const check = verify(problem, { exact: unknownsOf(item) });
  if (!check.valid) throw new Error(`a listed equilibrium failed verification: ${check.reason}`);
  const [inDecimals, inFractions] = [false, true].map((shows) => answerOf(problem, check, shows));
  return { ...cellsOf(problem, item), inDecimals, inFractions };
}

export function listsOnlyPure(problem: Problem): boolean {
  return problem.kind === "strategic" && problem.payoffs.length !== 2;
}

function footnoteOf({ status, pureOnly, message, convexSets }: Enumeration): string | undefined {
  if (pureOnly && status === "solved") return "The game may have mixed equilibria too.";
  if (message) return `This is not all: ${message}.`;
  const sets = convexSets
    .filter((set) => set.length > 1)
    .map((set) => `{${set.map((k) => k + 1).join(", ")}}`);
  return sets.length > 0
    ? `Every mixture within one of these sets is one too: ${sets.join(", ")}.`
    : undefined;
}

/** The search for all equilibria, with the same three verbs as a race. */
export class Census {
  private readonly problem: Problem;
  private readonly signal = { aborted: false };
  private readonly run: EnumerationRun;
  private readonly found: ListedEquilibrium[] = [];
  private fraction = 0;
  private result: Enumeration | undefined;

  constructor(problem: Problem) {
    this.problem = problem;
    this.run = startEnumeration(problem, { limit: MOST_EQUILIBRIA, signal: this.signal });
  }

  advance(): boolean {
    const next = this.run.next();
    if (next.done) this.result = next.value;
    else {
      this.found.push(...next.value.equilibria.map((item) => listed(this.problem, item)));
      this.fraction = next.value.fraction;
    }
    return !next.done;
  }

  stop(): void {
    this.signal.aborted = true;
    while (!this.result) this.advance();
  }

  news(): Equilibria {
    const { problem, result, found: items } = this;
    const hasContinuum = !result || result.convexSets.some((set) => set.length > 1);
    const sort = listsOnlyPure(problem) ? "pure " : hasContinuum ? "extreme " : "";
    const total = count(items.length, `${sort}equilibrium`, `${sort}equilibria`);
    const columns = columnsOf(problem);
    if (!result) {
      return {
        columns,
        items,
        caption: `${total} so far, with about ${Math.round(100 * this.fraction)}% searched`,
      };
    }
    const whole = hasContinuum ? `${total} in ${count(result.components.length, "component")}` : total;
    const caption = result.status === "solved" ? whole : `${total} so far`;
    const file = new Blob([`${JSON.stringify(result, undefined, 2)}\n`]);
    return { columns, items, caption, footnote: footnoteOf(result), file };
  }
}
