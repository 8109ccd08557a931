import { type Enumeration, type EnumerationRun, type Equilibrium, startEnumeration } from "@equipath/exact";
import {
  type Point,
  type Problem,
  rationalToNumber,
  type SolutionField,
  valueAt,
  verify,
} from "@equipath/model";
import { derivedIn, headingOf, kindOf, pointFields } from "@equipath/model/internal";
import type { Equilibria, ListedEquilibrium } from "../protocol.ts";
import { count, formatNumber, nameOf } from "../text.ts";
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

function supportOf(item: Equilibrium, place: SolutionField): Support {
  return (valueAt(item, place) as string[]).flatMap((value, k) =>
    value === "0" ? [] : { name: nameOf(place.names, k, place.noun ?? place.field), fraction: brief(value) },
  );
}

/** A market's kind of equilibrium, or what each player earns. */
function outcomeOf(problem: Problem, item: Equilibrium): string[] {
  if ("classification" in item) return [item.classification];
  return derivedIn<string>(item, kindOf(problem).layout(problem)).map(brief);
}

function columnsOf(problem: Problem): string[] {
  const lists = pointFields(problem).map((place) => place.player || headingOf(place));
  return [...lists, kindOf(problem).game ? "Payoffs" : "Kind"];
}

function listed(problem: Problem, item: Equilibrium): ListedEquilibrium {
  const places = pointFields(problem);
  const exact = Object.fromEntries(places.map(({ field }) => [field, Reflect.get(item, field)]));
  const check = verify(problem, { exact: exact as object as Point<string> });
  if (!check.valid) throw new Error(`a listed equilibrium failed verification: ${check.reason}`);
  const [inDecimals, inFractions] = [false, true].map((shows) => answerOf(problem, check, shows));
  const supports = places.map((place) => supportOf(item, place));
  return { supports, outcome: outcomeOf(problem, item), inDecimals, inFractions };
}

/** A game's mixed equilibria are listed only if it has two players. */
export function listsOnlyPure(problem: Problem): boolean {
  return kindOf(problem).game !== undefined && pointFields(problem).length !== 2;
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
