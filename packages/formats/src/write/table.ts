// Problems as the rows of one table, in the layouts that `readProblem` reads.
import {
  type Economy,
  type Entry,
  exactEntry,
  type FisherMarket,
  type Game,
  indicesOf,
  type Lcp,
  type Matrix,
  type StrategicGame,
  storedForm,
  type Vector,
} from "@equipath/model";
import { areDistinct } from "../table/cells.ts";
import { markName } from "../table/names.ts";
import { rowsOf } from "./numbers.ts";

type Names = readonly string[] | undefined;

function withNames(rows: Entry[][], rowNames: Names, columnNames: Names): Entry[][] {
  const body = rowNames ? rows.map((row, i) => [rowNames[i], ...row]) : rows;
  return columnNames ? [[...(rowNames ? [""] : []), ...columnNames], ...body] : body;
}

/** The brackets keep a spreadsheet from taking `-3, 1` for a formula, or `3,1` for a decimal. */
export function gameRows({ rowPayoffs, columnPayoffs, rowStrategies, columnStrategies }: Game): Entry[][] {
  const second = rowsOf(columnPayoffs);
  const pairs = rowsOf(rowPayoffs).map((row, i) => row.map((payoff, j) => `(${payoff}, ${second[i][j]})`));
  // Beside pairs a whole number can only be a name, and Gambit's strategies are mostly named so.
  const mark = (name: string): string =>
    rowStrategies && columnStrategies && /^[1-9]\d*$/.test(name) ? name : markName(name);
  return withNames(pairs, rowStrategies?.map(mark), columnStrategies?.map(mark));
}

/** An absent limit is written as NumPy reads it. */
function limitAt(limits: Vector, index: number): Entry {
  const limit = limits.data[index];
  return Number.isFinite(limit) ? exactEntry(limits, index) : limit < 0 ? "-inf" : "inf";
}

export function fisherRows({ coefficients, budgets, supply, caps, traders, goods }: FisherMarket): Entry[][] {
  const marked = (names: Names, count: number): string[] => names?.map(markName) ?? new Array(count).fill("");
  return withNames(
    [
      ...rowsOf(coefficients).map((row, i) => [
        ...row,
        ...(caps ? [limitAt(caps, i)] : []),
        exactEntry(budgets, i),
      ]),
      [...Array.from(supply.data, (_, j) => exactEntry(supply, j)), ...(caps ? [""] : []), ""],
    ],
    [...marked(traders, coefficients.rows), "supply"],
    [...marked(goods, coefficients.columns), ...(caps ? ["cap"] : []), "budget"],
  );
}

/** Bounds need a header, to tell their columns from M's. */
export function lcpRows(lcp: Lcp): Entry[][] {
  const bounds = (["lower", "upper"] as const).flatMap((side) =>
    lcp[side] ? [[side, lcp[side]] as const] : [],
  );
  const rows = rowsOf(storedForm(lcp.M)).map((row, i) => [
    ...row,
    exactEntry(lcp.q, i),
    ...bounds.map(([, limits]) => limitAt(limits, i)),
  ]);
  if (bounds.length === 0) return rows;
  return [[...rows.map((_, j) => `z${j + 1}`), "q", ...bounds.map(([side]) => side)], ...rows];
}

/** A line for each profile: every player's strategy, and then every player's payoff. */
export function profileRows({ payoffs, players, strategies }: StrategicGame): Entry[][] {
  const { shape, data } = payoffs[0];
  const names = shape.map((_, i) => players?.[i].trim() || `player ${i + 1}`);
  // The names are all that tells a player's strategies apart, so blank or repeated ones give way to numbers.
  const labels = strategies?.map((own) => {
    const marked = own.map((name) => markName(name).normalize());
    return own.every((name) => name.trim()) && areDistinct(marked) ? marked : undefined;
  });
  const lines = Array.from(data, (_, cell) => [
    ...indicesOf(shape, cell).map((a, i) => labels?.[i]?.[a] ?? a + 1),
    ...payoffs.map((own) => exactEntry(own, cell)),
  ]);
  return [[...names.map(markName), ...names.map((name) => `payoff ${name}`)], ...lines];
}

export function economyRows({ coefficients, endowments, traders, goods }: Economy): Entry[][] {
  const named = (matrix: Matrix): Entry[][] =>
    withNames(rowsOf(matrix), traders?.map(markName), goods?.map(markName));
  if (!endowments) return named(coefficients);
  return [["coefficients"], ...named(coefficients), [], ["endowments"], ...named(endowments)];
}
