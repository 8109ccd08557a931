import { InputError } from "@equipath/model";
import { type Remedy, set } from "../advice.ts";
import { FILE_LIMITS } from "../limits.ts";
import type { ReadOptions } from "../options.ts";
import { areDistinct, countsFrom, isNumberLike, isWord } from "./cells.ts";
import { type Content, columnOf, type Grid, isFilled, type Row } from "./grid.ts";
import { distinctNames, joinLevels } from "./labels.ts";
import { type Layout, type Parts, usedColumns } from "./margins.ts";
import { isWordFor } from "./names.ts";

/**
 * The role of every cell of a grid. Each row that is not empty is in one of four lists, and across the
 * header and `rows`, so is each column:
 *
 *     titles
 *     header      corner       columns' names   heading
 *     rows        rows' names  values           remarks
 *     footnotes
 *                 nameColumns  columns          remarks.column
 *
 * `audit` then asks of each cell whether it can have its role, and finds the totals among the values.
 */
export interface Roles {
  readonly grid: Grid;
  readonly titles: readonly Row[];
  /** The rows just above the header that are its outer levels, if its own names repeat. */
  readonly outerHeader?: readonly Row[];
  readonly header?: Row;
  readonly rows: readonly Row[];
  readonly footnotes: readonly Row[];
  /** The outermost level first. */
  readonly nameColumns: readonly number[];
  readonly columns: readonly number[];
  readonly remarks?: Parts["remarks"];
  /** Whether each value is two payoffs. */
  readonly pairs: boolean;
}

/** With `--empty`, an empty row inside a table without row names is one of its rows. */
function withHollowRows(rows: readonly Row[], header: Row | undefined, width: number): Row[] {
  const cells: Content[] = new Array(width).fill("");
  const hollow = (number: number): Row => ({ number, cells, afterGap: false, hollowAbove: [] });
  return rows.flatMap((row, i) =>
    i > 0 || header
      ? [...row.hollowAbove.filter((number) => number > (header?.number ?? 0)).map(hollow), row]
      : [row],
  );
}

const cellsOver = (columns: readonly number[], { cells }: Row): Content[] =>
  columns.map((j) => cells[j] ?? "");

function findOuterHeader(above: readonly Row[], header: Row, columns: readonly number[]): Row[] | undefined {
  if (above.length === 0 || areDistinct(cellsOver(columns, header).filter(isFilled))) return undefined;
  const isLevel = (row: Row): boolean =>
    isFilled(row.cells[columns[0]]) && cellsOver(columns, row).filter(isFilled).length > 1;
  const outer = above.slice(above.findLastIndex((row) => !isLevel(row)) + 1);
  return distinctNames([...outer, header].map((row) => cellsOver(columns, row))) && outer;
}

export function assignRoles(
  grid: Grid,
  parts: Parts,
  { header, nameColumn = -1 }: Layout,
  pairs: boolean,
  options: ReadOptions,
): Roles {
  let rows = header
    ? [...parts.above, ...parts.body].filter((row) => row.number > header.number)
    : parts.body;
  const used = usedColumns(header ? [header, ...rows] : rows);
  let columns = used.filter((j) => j > nameColumn);
  if (rows.length === 0 || columns.length === 0)
    throw new InputError(grid.source, "holds names but no values");
  if (options.empty !== "refuse") {
    const [first, last] = [columns[0], columns[columns.length - 1]];
    if (!header) columns = Array.from({ length: last - first + 1 }, (_, j) => first + j);
    if (nameColumn < 0) rows = withHollowRows(rows, header, last + 1);
    if (rows.length * columns.length > FILE_LIMITS.tableCells) {
      const reason = `is past the limit of ${FILE_LIMITS.tableCells} cells, counting empty ones`;
      throw new InputError(grid.source, reason);
    }
  }
  const above = parts.above.filter((row) => row.number < (header ?? rows[0]).number);
  const outerHeader = header && findOuterHeader(above, header, columns);
  const titles = above.slice(0, above.length - (outerHeader?.length ?? 0));
  const nameColumns = nameColumn < 0 ? [] : [...used.filter((j) => j < nameColumn), nameColumn];
  const { below: footnotes, remarks } = parts;
  const roles = { grid, titles, outerHeader, header, rows, footnotes, nameColumns, columns, remarks, pairs };
  // A last column of words that names a market's supply holds the rows' names.
  if (nameColumn >= 0 || !remarks?.rows.some(({ cells }) => isWordFor("supply", cells[remarks.column])))
    return roles;
  return { ...roles, rows: remarks.rows, nameColumns: [remarks.column], remarks: undefined };
}

/** Names that only count from 0 are pandas' own, and no names. */
export function toNames(cells: readonly (Content | undefined)[]): string[] | undefined {
  return cells.some(isFilled) && !countsFrom(0, cells) ? cells.map((cell) => String(cell ?? "")) : undefined;
}

/** The innermost level, with the one before it where it is only numbers, and with the outer ones where it repeats. */
export function rowNamesOf({ rows, nameColumns, columns }: Roles): string[] | undefined {
  if (nameColumns.length === 0) return undefined;
  const [inner, outer] = nameColumns
    .toReversed()
    .slice(0, 2)
    .map((j) => columnOf(rows, j));
  const isOwnLevel = outer && (!areDistinct(inner) || (outer.some(isWord) && !countsFrom(0, inner)));
  const needsOuter = isOwnLevel && inner.every(isNumberLike);
  const names = needsOuter ? joinLevels(outer, inner) : inner;
  // Beside one column of values, they are more likely the keys of a list.
  if (!outer || columns.length < 2 || areDistinct(names.filter(isFilled))) return toNames(names);
  return distinctNames(nameColumns.map((j) => columnOf(rows, j))) ?? toNames(names);
}

export function columnNamesOf({ outerHeader, header, columns }: Roles): string[] | undefined {
  if (header && outerHeader)
    return distinctNames([...outerHeader, header].map((row) => cellsOver(columns, row)));
  return header && toNames(columns.map((j) => header.cells[j]));
}

/** The value of `--names` that says which sides have names. */
export function namesFlag(hasHeader: boolean, hasRowNames: boolean): Remedy {
  return set("names", hasHeader ? (hasRowNames ? "both" : "columns") : hasRowNames ? "rows" : "none");
}

/** The rows or the columns of values, so that one rule serves both. */
export interface Side {
  readonly line: "row" | "column";
  readonly count: number;
  /** The length of each line. */
  readonly length: number;
  /** Undefined if this side has none. */
  readonly names?: readonly Content[];
  value(line: number, k: number): Content | undefined;
  /** The row and the column of a line's name, or else of its first value. */
  place(line: number): [Row, number];
}

export function sidesOf({ header, rows, nameColumns, columns }: Roles): [Side, Side] {
  const nameColumn = nameColumns.at(-1);
  // A row of totals is named at the outermost level.
  const nameOf = ({ cells }: Row): Content =>
    (nameColumns.length > 1 && /^(?:All|(?:grand )?total)$/i.test(`${cells[nameColumns[0]]}`)
      ? cells[nameColumns[0]]
      : cells[nameColumn ?? 0]) ?? "";
  return [
    {
      line: "row",
      count: rows.length,
      length: columns.length,
      names: nameColumn === undefined ? undefined : rows.map(nameOf),
      value: (i, j) => rows[i].cells[columns[j]],
      place: (i) => [rows[i], nameColumn ?? columns[0]],
    },
    {
      line: "column",
      count: columns.length,
      length: rows.length,
      names: header && columns.map((j) => header.cells[j] ?? ""),
      value: (j, i) => rows[i].cells[columns[j]],
      place: (j) => [header ?? rows[0], columns[j]],
    },
  ];
}

/** What a cell holds if it is one that may be left open, as a bound may. Rows and columns count from 0. */
export type Openings = (row: number, column: number) => number | undefined;
