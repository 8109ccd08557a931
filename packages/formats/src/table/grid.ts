import type { Message } from "../advice.ts";
import { type Cell, CellError } from "../errors.ts";
import type { Delimiter } from "../options.ts";

/** Trimmed text, empty for an empty cell; or a number that a workbook stored as one. */
export type Content = string | number;

export interface Row {
  /** Counted from 1 in the file. */
  readonly number: number;
  readonly cells: readonly Content[];
  /** Whether an empty row stands just above. */
  readonly afterGap: boolean;
  /** The numbers of the empty rows just above that still have cells, as `,,` has. */
  readonly hollowAbove: readonly number[];
}

/** The rows of a text table or a sheet that are not empty, before anything is known of their meaning. */
export interface Grid {
  readonly source: string;
  readonly rows: readonly Row[];
  /** A sheet has none. */
  readonly delimiter?: Delimiter;
  /** The columns of the file that were cut off on the left. */
  readonly left?: number;
  readonly merges?: readonly Range[];
}

/** A block of a file's cells, counted from 1, with both ends included. */
export interface Range {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

/** Stands in a grid for a formula that has no value. */
export const UNCALCULATED = "#UNCALCULATED!";

export const isFilled = (cell: Content | undefined): cell is Content => cell !== undefined && cell !== "";

export const filledCells = (row: Row): Content[] => row.cells.filter(isFilled);

export function toRows(records: readonly (readonly Content[])[]): Row[] {
  const rows: Row[] = [];
  let hollowAbove: number[] = [];
  records.forEach((cells, k) => {
    if (cells.some(isFilled)) {
      const afterGap = rows.length > 0 && rows[rows.length - 1].number < k;
      rows.push({ number: k + 1, cells, afterGap, hollowAbove });
      hollowAbove = [];
    } else if (cells.length > 1) hollowAbove.push(k + 1);
  });
  return rows;
}

export const columnOf = (rows: readonly Row[], j: number): Content[] => rows.map((row) => row.cells[j] ?? "");

export const shifted = (row: Row): Row => ({ ...row, cells: ["", ...row.cells] });

/** R, and any table between spaces, leave out the corner above the row names. */
export function lacksCorner(row: Row, next: Row | undefined, grid: Grid): boolean {
  return (
    grid.delimiter !== undefined && row.cells.length + 1 === next?.cells.length && isFilled(row.cells[0])
  );
}

/** `column` counts from 0, as an index into the row's cells. */
export function cellAt(grid: Grid, row: Row, column: number): Cell {
  return { source: grid.source, row: row.number, column: (grid.left ?? 0) + column + 1 };
}

export function cellError(grid: Grid, row: Row, column: number, reason: Message): CellError {
  return new CellError(cellAt(grid, row, column), reason);
}
