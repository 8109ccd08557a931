import { InputError } from "@equipath/model";
import type { CellError } from "../errors.ts";
import type { ReadOptions } from "../options.ts";
import { holdsValues, isWord, type ValueTest } from "./cells.ts";
import { cellError, filledCells, type Grid, isFilled, type Row } from "./grid.ts";
import { whyNoNumber } from "./lookalikes.ts";
import { isWordFor } from "./names.ts";

/** A grid's rows, parted from the text above and below the values. */
export interface Parts {
  /** Titles, and the header if it is text. */
  readonly above: readonly Row[];
  /** Never empty. Its first row may yet be a header of numbers. */
  readonly body: readonly Row[];
  readonly below: readonly Row[];
  /** The column of remarks, from 0, that was cut off the rows, and those rows as they were. */
  readonly remarks?: { readonly column: number; readonly rows: readonly Row[] };
}

/** One way to read a table's margins. */
export interface Layout {
  /** With its cells above the columns that they name. */
  readonly header?: Row;
  readonly nameColumn?: number;
  /** Preferred if the problem's shape allows another layout too. */
  readonly likely?: boolean;
  /** What to say if nothing decides between this layout and another. */
  readonly doubt?: CellError;
}

/** What the choice of a layout rests on. */
export interface Evidence {
  readonly grid: Grid;
  /** The rows of text above the body. */
  readonly above: readonly Row[];
  readonly body: readonly Row[];
  readonly isValue: ValueTest;
  readonly options: ReadOptions;
}

/** Where the values start. A title may hold a number, as in `Table 1` or `Year,2024`. */
function findStart(grid: Grid, last: Row, isValue: ValueTest): number {
  const { rows } = grid;
  const width = filledCells(last).length;
  const isHeader = (row: Row): boolean => !holdsValues(row, isValue) && filledCells(row).length > 1;
  const mayBeTitle = (row: Row): boolean => {
    const cells = filledCells(row);
    const isProse = grid.delimiter === "space" && cells.length > width && !isValue(cells[1]);
    return row !== last && !isValue(cells[0]) && (cells.length < width || isProse);
  };
  const first = rows.findIndex((row) => holdsValues(row, isValue));
  const solid = rows.findIndex((row) => holdsValues(row, isValue) && !mayBeTitle(row));
  if (solid <= first || (first > 0 && isHeader(rows[first - 1]) && !isHeader(rows[solid - 1]))) return first;
  // Under row names, a short row is more likely one that lacks a value.
  const hasRowNames = !isValue(filledCells(last)[0]);
  const setApart = rows[solid].afterGap && rows[solid - 1].cells.length !== last.cells.length;
  return !hasRowNames || setApart || isHeader(rows[solid - 1]) ? solid : first;
}

/** Names the first cell that was perhaps meant as a value. */
export function noNumbersError(grid: Grid, otherwise: string): InputError {
  const rows = grid.rows.filter(({ cells }) => cells.length > 1);
  for (const row of rows.length > 1 ? rows.slice(1) : []) {
    const j = row.cells.findIndex((cell, k) => k > 0 && /\d/.test(`${cell}`));
    if (j < 0) continue;
    const reason = `${whyNoNumber(`${row.cells[j]}`)}, and the table has no cell that is: put one number in each`;
    return cellError(grid, row, j, reason);
  }
  return new InputError(grid.source, grid.rows.length > 0 ? otherwise : "is empty");
}

export function partRows(grid: Grid, isValue: ValueTest): Parts {
  const { rows } = grid;
  const last = rows.findLastIndex((row) => holdsValues(row, isValue));
  if (last < 0) throw noNumbersError(grid, "holds no table of numbers");
  const start = findStart(grid, rows[last], isValue);
  // A row of text right under the values is one of them gone wrong, unless it reads as a remark.
  const isRemark = (row: Row): boolean =>
    filledCells(row).length === 1 && /:|\s.*\s/.test(`${filledCells(row)[0]}`);
  const end = rows.findIndex((row, k) => k > last && (row.afterGap || isRemark(row)));
  return {
    above: rows.slice(0, start),
    body: rows.slice(start, end < 0 ? undefined : end),
    below: end < 0 ? [] : rows.slice(end),
  };
}

/** The columns, from 0, in which some row has a cell that is not empty. */
export function usedColumns(rows: readonly Row[]): number[] {
  const used = new Uint8Array(rows.reduce((width, row) => Math.max(width, row.cells.length), 0));
  for (const { cells } of rows)
    for (let j = 0; j < cells.length; j++) if (!used[j] && isFilled(cells[j])) used[j] = 1;
  return [...used.keys()].filter((j) => used[j]);
}

/** Cuts off a last column that has a heading and words in two rows or more, and nothing like a value. */
export function withoutRemarks(parts: Parts): Parts {
  const { above, body } = parts;
  const remarks = above.at(-1)?.cells.findLastIndex(isFilled) ?? 0;
  const cells = body.map((row) => row.cells[remarks]).filter(isFilled);
  const heading = above.at(-1)?.cells[remarks];
  if (isWordFor("lower", heading) || isWordFor("upper", heading)) return parts;
  if (cells.length < 2 || !cells.every(isWord) || usedColumns(body).at(-1) !== remarks) return parts;
  const cut = (row: Row): Row => ({ ...row, cells: row.cells.slice(0, remarks) });
  if (!body.map(cut).every((row) => row.cells.some(isFilled))) return parts;
  return {
    ...parts,
    above: [...above.slice(0, -1), ...above.slice(-1).map(cut)].filter((row) => row.cells.some(isFilled)),
    body: body.map(cut),
    remarks: { column: remarks, rows: body },
  };
}
