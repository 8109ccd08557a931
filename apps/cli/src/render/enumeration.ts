import type { Enumeration, Equilibrium } from "@equipath/exact";
import { gambitLine } from "@equipath/formats";
import type { Game, PairingEconomy, Problem, StrategicGame } from "@equipath/model";
import type { FormatFlags } from "../flags.ts";
import { count, nameOf, safeJson } from "./text.ts";

type Enumerable = Game | PairingEconomy | StrategicGame;

/** A format in three parts, so that each equilibrium can be printed as soon as it is found. */
export interface Listing {
  readonly head: string;
  item(equilibrium: Equilibrium, index: number): string;
  tail(enumeration: Enumeration): string;
}

function playerName({ players }: Game, player: number): string {
  return players?.[player] ? nameOf(players, player) : ["Row player", "Column player"][player];
}

function tableItem(problem: Enumerable, equilibrium: Equilibrium, index: number): string {
  const nonZeros = (values: string[], names: readonly string[] | undefined, noun: string): string =>
    values.flatMap((value, k) => (value === "0" ? [] : [`${nameOf(names, k, noun)}: ${value}`])).join(", ");
  if ("row" in equilibrium) {
    const game = problem as Game;
    const lines = (["row", "column"] as const).map((side, k) => {
      const mix = nonZeros(equilibrium[side], game[`${side}Strategies`], side);
      return `  ${playerName(game, k)} (payoff ${equilibrium[`${side}Payoff`]})  ${mix}\n`;
    });
    return `\nEquilibrium ${index + 1}\n${lines.join("")}`;
  }
  if ("profile" in equilibrium) {
    const { players, strategies } = problem as StrategicGame;
    const lines = equilibrium.profile.map((mix, i) => {
      const played = nonZeros(mix, strategies?.[i], "strategy");
      return `  ${nameOf(players, i, "Player")} (payoff ${equilibrium.payoffs[i]})  ${played}\n`;
    });
    return `\nEquilibrium ${index + 1}\n${lines.join("")}`;
  }
  const { goods, traders } = problem as PairingEconomy;
  const unbounded = equilibrium.unboundedTraders.map((i) => nameOf(traders, i, "trader")).join(", ");
  return [
    `\n${unbounded ? "Quasi-equilibrium" : "Equilibrium"} ${index + 1}\n`,
    `  Prices     ${nonZeros(equilibrium.prices, goods, "good")}\n`,
    `  Utilities  ${nonZeros(equilibrium.utilities, traders, "trader")}\n`,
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

function csvHeader(problem: Enumerable): string[] {
  const columns = (field: string, length: number, names?: readonly string[]): string[] =>
    Array.from({ length }, (_, k) => `${field} ${names?.[k] || k + 1}`);
  if (problem.kind === "leontief") {
    const n = problem.coefficients.rows;
    return [
      ...columns("price", n, problem.goods),
      ...columns("utility", n, problem.traders),
      "classification",
    ];
  }
  if (problem.kind === "strategic") {
    const { payoffs, players, strategies } = problem;
    const names = payoffs.map((_, i) => players?.[i] || `player ${i + 1}`);
    return [
      ...names.flatMap((name, i) => columns(`${name}:`, payoffs[0].shape[i], strategies?.[i])),
      ...columns("payoff", names.length, names),
    ];
  }
  return [
    ...columns("row", problem.rowPayoffs.rows, problem.rowStrategies),
    ...columns("column", problem.rowPayoffs.columns, problem.columnStrategies),
    "rowPayoff",
    "columnPayoff",
  ];
}

function csvCells(item: Equilibrium): string[] {
  if ("profile" in item) return [...item.profile.flat(), ...item.payoffs];
  return "row" in item
    ? [...item.row, ...item.column, item.rowPayoff, item.columnPayoff]
    : [...item.prices, ...item.utilities, item.classification];
}

export async function listingFor(
  format: FormatFlags["format"],
  enumerated: Problem,
  heading: string,
): Promise<Listing> {
  const problem = enumerated as Enumerable;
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
        item: (item, index) => writeCsv([[index + 1, ...csvCells(item)]]),
        tail: () => "",
      };
    }
    case "gambit":
      return { head: "", item: (item) => ("prices" in item ? "" : `${gambitLine(item)}\n`), tail: () => "" };
  }
}
