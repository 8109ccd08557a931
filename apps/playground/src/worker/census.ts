import { type Enumeration, type EnumerationRun, type Equilibrium, startEnumeration } from "@equipath/exact";
import { isMarket, type Problem } from "@equipath/model";
import type { Equilibria } from "../protocol.ts";
import { count, formatFraction, nameOf, playerName } from "../text.ts";

/** As many as a page can show. */
const MOST_EQUILIBRIA = 200;

function support(values: readonly string[], names: readonly string[] | undefined, noun: string): string {
  return values
    .flatMap((value, k) => (value === "0" ? [] : `${nameOf(names, k, noun)}: ${formatFraction(value)}`))
    .join("\n");
}

function cellsOf(problem: Problem, item: Equilibrium): string[] {
  if ("row" in item) {
    const game = problem.kind === "bimatrix" ? problem : undefined;
    return [
      support(item.row, game?.rowStrategies, "row"),
      support(item.column, game?.columnStrategies, "column"),
      [item.rowPayoff, item.columnPayoff].map(formatFraction).join(", "),
    ];
  }
  if ("profile" in item) {
    const strategies = problem.kind === "strategic" ? problem.strategies : undefined;
    const mixes = item.profile.map((mix, i) => support(mix, strategies?.[i], "strategy"));
    return [...mixes, item.payoffs.map(formatFraction).join(", ")];
  }
  const market = isMarket(problem) ? problem : undefined;
  return [
    support(item.prices, market?.goods, "good"),
    support(item.utilities, market?.traders, "trader"),
    item.classification,
  ];
}

function footnoteOf({ message, convexSets }: Enumeration): string | undefined {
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
  private readonly found: Equilibrium[] = [];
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
      this.found.push(...next.value.equilibria);
      this.fraction = next.value.fraction;
    }
    return !next.done;
  }

  stop(): void {
    this.signal.aborted = true;
    while (!this.result) this.advance();
  }

  news(): Equilibria {
    const { problem, result, found } = this;
    const total = count(found.length, "extreme equilibrium", "extreme equilibria");
    const columns =
      problem.kind === "bimatrix"
        ? [playerName(problem.players, 0), playerName(problem.players, 1), "Payoffs"]
        : ["Prices", "Utilities", "Kind"];
    const rows = found.map((item, k) => ({ cells: [String(k + 1), ...cellsOf(problem, item)] }));
    const table = { columns: ["No.", ...columns], rows };
    if (!result) {
      const caption = `${total} so far, with about ${Math.round(100 * this.fraction)}% searched`;
      return { table: { ...table, caption } };
    }
    const isWhole = result.status === "solved";
    const caption = isWhole
      ? `${total} in ${count(result.components.length, "component")}`
      : `${total} so far`;
    const file = new Blob([`${JSON.stringify(result, undefined, 2)}\n`]);
    return { table: { ...table, caption, footnote: footnoteOf(result) }, file };
  }
}
