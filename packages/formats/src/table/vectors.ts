// The rows and columns of a table that hold a vector beside its matrix: budgets, supply, caps and bounds.

import { quote } from "@equipath/model";
import { type Message, say, set } from "../advice.ts";
import type { ReadOptions } from "../options.ts";
import { isBlank } from "./cells.ts";
import { cellError } from "./grid.ts";
import { type Field, isWordFor } from "./names.ts";
import { type Openings, type Roles, type Side, sidesOf } from "./roles.ts";
import type { Lines } from "./table.ts";

/** What stands for no limit. */
export const ABSENT: Partial<Record<Field, number>> = {
  caps: Number.POSITIVE_INFINITY,
  lower: Number.NEGATIVE_INFINITY,
  upper: Number.POSITIVE_INFINITY,
};

export interface Vectors {
  /** The supply's row and the others' columns, once the table is transposed if it has to be. */
  readonly lines: Lines;
  readonly transposed: boolean;
}

function named({ names = [] }: Side, field: Field): number[] {
  return [...names.keys()].filter((k) => isWordFor(field, names[k]));
}

/** A market's lines by their names, if `traders` are the rows. The supply has no budget, which settles a doubt. */
function findMarket(roles: Roles, traders: Side, goods: Side, { as }: ReadOptions): Lines | undefined {
  const [lastRow, lastColumn] = [traders.count - 1, goods.count - 1];
  const isOpen = (i: number, j: number): boolean => isBlank(traders.value(i, j));
  let [supplies, budgets] = [named(traders, "supply"), named(goods, "budgets")];
  if (as === "fisher") {
    if (supplies.length === 0) supplies = [lastRow];
    if (budgets.length === 0) budgets = [lastColumn];
  }
  if (supplies.length === 0 || budgets.length === 0) return undefined;
  const isStandard =
    /^suppl(?:y|ies)$/i.test(`${traders.names?.[lastRow]}`) &&
    /^budgets?$/i.test(`${goods.names?.[lastColumn]}`);
  if (isStandard) [supplies, budgets] = [[lastRow], [lastColumn]];
  const open = budgets.filter((j) => isOpen(supplies[0], j));
  if (open.length > 0) budgets = open;
  else if (as === "fisher" && isOpen(lastRow, lastColumn)) [supplies, budgets] = [[lastRow], [lastColumn]];
  else if (as === "economy" && !isStandard && traders.count === goods.count) return undefined;
  for (const [side, found, what] of [
    [traders, supplies, "supply"],
    [goods, budgets, "budgets"],
  ] as const) {
    if (found.length === 1) continue;
    if (as === "fisher" && found.includes(side.count - 1)) found.splice(0, found.length - 1);
    else {
      const [one, other] = found.map((k) => quote(side.names?.[k]));
      throw cellError(
        roles.grid,
        ...side.place(found[1]),
        `${one} and ${other} could each be the ${what}: rename one`,
      );
    }
  }
  const caps = named(goods, "caps").find((j) => j !== budgets[0] && isOpen(supplies[0], j));
  return { supply: supplies[0], budgets: budgets[0], caps };
}

export function findVectors(roles: Roles, options: ReadOptions): Vectors | undefined {
  const { as, transpose = false } = options;
  if (roles.pairs) return undefined;
  const sides = sidesOf(roles);
  const [rows, columns] = transpose ? sides.toReversed() : sides;
  if (as === "lcp") {
    const [[lower], [upper], [q]] = (["lower", "upper", "q"] as const).map((field) => named(columns, field));
    const bounds = [lower, upper].filter((j) => j !== undefined).length;
    const fits = columns.count - bounds === rows.count + 1;
    return fits || (bounds > 0 && q !== undefined)
      ? { lines: { lower, upper, q }, transposed: transpose }
      : undefined;
  }
  if (as && as !== "economy" && as !== "fisher") return undefined;
  const isTurned =
    named(columns, "supply").length > 0 &&
    named(rows, "budgets").length > 0 &&
    named(rows, "supply").length === 0;
  const lines = isTurned
    ? findMarket(roles, columns, rows, options)
    : findMarket(roles, rows, columns, options);
  return lines && { lines, transposed: transpose !== isTurned };
}

/** The cells that the vectors leave open: where two of them cross, and where there is no limit. */
export function openingsOf({ lines, transposed }: Vectors): Openings {
  return (row, column) => {
    const [i, j] = transposed ? [column, row] : [row, column];
    if (i === lines.supply) return j === lines.budgets || j === lines.caps ? 0 : undefined;
    if (j === lines.lower) return ABSENT.lower;
    return j === lines.upper || j === lines.caps ? ABSENT.upper : undefined;
  };
}

/** The rows and the columns of the file that the vectors take. */
export function reservedBy({ lines: { supply, ...others }, transposed }: Vectors): number[][] {
  const taken = [[supply], Object.values(others)].map((list) => list.filter((k) => k !== undefined));
  return transposed ? taken.toReversed() : taken;
}

function mention(side: Side, k: number): string {
  return side.names?.[k] ? `the ${side.line} ${quote(side.names[k])}` : `the last ${side.line}`;
}

/** What was taken for the budgets and the supply, unless their names say just that. */
export function describeMarket(
  roles: Roles,
  { lines: { supply, budgets, caps }, transposed }: Vectors,
): string[] {
  if (supply === undefined || budgets === undefined) return [];
  const [traders, goods] = transposed ? sidesOf(roles).toReversed() : sidesOf(roles);
  const isPlain =
    /^suppl/i.test(`${traders.names?.[supply]}`) && /^budget/i.test(`${goods.names?.[budgets]}`);
  const limits = caps === undefined ? "" : `, ${mention(goods, caps)} for the caps`;
  const corner = traders.value(supply, budgets);
  return [
    ...(isPlain && !transposed
      ? []
      : [
          `took ${mention(goods, budgets)} for the budgets${limits} and ${mention(traders, supply)} for the supply`,
        ]),
    ...(isBlank(corner) ? [] : [`skipped ${quote(corner)}, where the budgets meet the supply`]),
  ];
}

/** A table that was not read as a Fisher market, and has the marks of one, is refused or noted. */
export function auditMarket(roles: Roles, { as, empty }: ReadOptions, notes: Message[]): void {
  const [rows, columns] = sidesOf(roles);
  if (roles.pairs || as === "lcp" || rows.count < 2 || columns.count < 2) return;
  const [i, j] = [named(rows, "supply").at(-1), named(columns, "budgets").at(-1)];
  const [supply, budgets] = [i ?? rows.count - 1, j ?? columns.count - 1];
  const isOnlyBlank = (): boolean =>
    roles.rows.every((_, k) =>
      roles.columns.every((_, l) => isBlank(rows.value(k, l)) === (k === supply && l === budgets)),
    );
  const words = [i, j].filter((k) => k !== undefined).length;
  const isOpen = isBlank(rows.value(supply, budgets));
  // Where the last row and column have one name, the corner is on an economy's diagonal.
  const areNamedApart = !!rows.names && !!columns.names && rows.names[supply] !== columns.names[budgets];
  const hasMarks = words > 0 || (isOpen && areNamedApart && isOnlyBlank());
  if (words < 2 && !(hasMarks && (as ?? "economy") === "economy")) return;
  const advice = say`use ${set("as", "fisher")} if ${mention(columns, budgets)} holds the budgets and ${mention(rows, supply)} the supply`;
  if (isOpen && empty === "refuse")
    throw cellError(
      roles.grid,
      roles.rows[supply],
      roles.columns[budgets],
      say`is empty, as in a Fisher market: ${advice}`,
    );
  notes.push(advice);
}
