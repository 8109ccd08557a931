import type { Enumeration, Equilibrium } from "@equipath/exact";
import { gambitLine } from "@equipath/formats";
import { type Problem, type SolutionField, valueAt } from "@equipath/model";
import { type ByKind, derivedIn, headingOf, kindOf, pointFields } from "@equipath/model/internal";
import type { FormatFlags } from "../flags.ts";
import { count, nameOf, safeJson } from "./text.ts";

/** A format in three parts, so that each equilibrium can be printed as soon as it is found. */
export interface Listing {
  readonly head: string;
  item(equilibrium: Equilibrium, index: number): string;
  tail(enumeration: Enumeration): string;
}

function tableItem(problem: Problem, equilibrium: Equilibrium, index: number): string {
  const places = pointFields(problem);
  const title = (place: SolutionField): string =>
    place.player ? nameOf([place.player], 0) : headingOf(place);
  const nonZeros = (place: SolutionField): string =>
    (valueAt(equilibrium, place) as string[])
      .flatMap((value, k) =>
        value === "0" ? [] : `${nameOf(place.names, k, place.noun ?? place.field)}: ${value}`,
      )
      .join(", ");
  if (!("classification" in equilibrium)) {
    const payoffs = derivedIn<string>(equilibrium, kindOf(problem).layout(problem));
    const lines = places.map((place, i) => `  ${title(place)} (payoff ${payoffs[i]})  ${nonZeros(place)}\n`);
    return `\nEquilibrium ${index + 1}\n${lines.join("")}`;
  }
  const [, traders] = places;
  const unbounded = equilibrium.unboundedTraders
    .map((i) => nameOf(traders.names, i, traders.noun))
    .join(", ");
  return [
    `\n${unbounded ? "Quasi-equilibrium" : "Equilibrium"} ${index + 1}\n`,
    ...places.map((place) => `  ${title(place).padEnd(9)}  ${nonZeros(place)}\n`),
    unbounded && `  Unbounded demand: ${unbounded}\n`,
  ].join("");
}

function tableTail({
  status,
  message,
  equilibria,
  components,
  convexSets,
  best,
  pureOnly,
}: Enumeration): string {
  const sort = pureOnly ? "pure" : "extreme";
  const found = count(equilibria.length, `${sort} equilibrium`, `${sort} equilibria`);
  const whole = pureOnly
    ? `${found}; ${message}`
    : `${found} in ${count(components.length, "connected component")}, and the list is complete`;
  const sets = (lists: number[][]): string =>
    lists.map((list) => `{${list.map((k) => k + 1).join(", ")}}`).join(" ");
  const continua = convexSets.filter((set) => set.length > 1);
  const lines = [
    status === "solved" ? `Status: solved: ${whole}` : `Status: ${status}: ${found} so far; ${message}`,
    pureOnly && equilibria.length === 0 && "`equipath solve` finds a mixed equilibrium",
    best && `The best of them is number ${best.index + 1}, shown above`,
    !best && continua.length > 0 && `Components: ${sets(components)}`,
    !best &&
      continua.length > 0 &&
      `Maximal convex sets, whose every mixture is an equilibrium too: ${sets(continua)}`,
  ];
  return `\n${lines.filter(Boolean).join("\n")}\n`;
}

function columns(field: string, length: number, names?: readonly string[]): string[] {
  return Array.from({ length }, (_, k) => `${field} ${names?.[k] || k + 1}`);
}

const CSV_HEADERS: ByKind<string[]> = {
  leontief: ({ coefficients: { rows }, goods, traders }) => [
    ...columns("price", rows, goods),
    ...columns("utility", rows, traders),
    "classification",
  ],
  strategic({ payoffs, players, strategies }) {
    const names = payoffs.map((_, i) => players?.[i] || `player ${i + 1}`);
    return [
      ...names.flatMap((name, i) => columns(`${name}:`, payoffs[0].shape[i], strategies?.[i])),
      ...columns("payoff", names.length, names),
    ];
  },
};

function csvHeader(problem: Problem): string[] {
  const byField = ({ field, length, names }: SolutionField): string[] =>
    length ? columns(field, length, names) : [field];
  return CSV_HEADERS[problem.kind]?.(problem as never) ?? kindOf(problem).layout(problem).flatMap(byField);
}

function csvCells(problem: Problem, item: Equilibrium): string[] {
  const point = pointFields(problem).flatMap((place) => valueAt(item, place) as string[]);
  return point.concat(
    "classification" in item ? item.classification : derivedIn<string>(item, kindOf(problem).layout(problem)),
  );
}

export async function listingFor(
  format: FormatFlags["format"],
  problem: Problem,
  heading: string,
): Promise<Listing> {
  switch (format) {
    case "table":
      return {
        head: `${heading}\n`,
        item: (item, index) => tableItem(problem, item, index),
        tail: tableTail,
      };
    case "json":
      return {
        head: '{"equilibria":[',
        item: (item, index) => `${index > 0 ? "," : ""}\n${JSON.stringify(item)}`,
        tail: ({ equilibria: _, ...rest }) => `\n],\n${safeJson(rest).slice(1)}\n`,
      };
    case "csv": {
      const { writeCsv } = await import("./writers.ts");
      return {
        head: writeCsv([["equilibrium", ...csvHeader(problem)]]),
        item: (item, index) => writeCsv([[index + 1, ...csvCells(problem, item)]]),
        tail: () => "",
      };
    }
    case "gambit":
      return {
        head: "",
        item: (item) => ("classification" in item ? "" : `${gambitLine(item)}\n`),
        tail: () => "",
      };
  }
}
