import { quote } from "@equipath/model";
import { say, set } from "../advice.ts";
import type { CellError } from "../errors.ts";
import { countsFrom, holdsValues, isPlaceholder, type ValueTest } from "./cells.ts";
import { cellError, columnOf, filledCells, type Grid, isFilled, type Row } from "./grid.ts";

/** A lone name under the header: pandas' name for the row axis, or else a row whose values are missing. */
export interface AxisLine {
  readonly row: Row;
  /** Whether the row above can only be a header. */
  readonly underHeader: boolean;
  readonly doubt: CellError;
}

/** A header has no more levels and titles than this. */
const MOST_ROWS_ABOVE = 16;

/** A line under the header that names two levels of the rows' names or more, and has nothing over the values. */
export function findLevelsLine({ rows }: Grid, isValue: ValueTest): Row | undefined {
  return rows.slice(0, MOST_ROWS_ABOVE).find((row, k) => {
    const [header, next] = [rows[k - 1], rows[k + 1]];
    if (!header || !next || holdsValues(row, isValue)) return false;
    const last = next.cells.findLastIndex(isValue);
    const names = row.cells.slice(0, last + 1);
    const end = names.findLastIndex(isFilled);
    const isUnderHeader =
      isFilled(header.cells[last]) && (!isValue(header.cells[last]) || !isFilled(header.cells[end]));
    const isOverNames = !isValue(next.cells[0]) && isFilled(next.cells[end]) && end < last - 1;
    if (
      names.filter(isFilled).length < 2 ||
      row.cells.length !== next.cells.length ||
      !isUnderHeader ||
      !isOverNames
    )
      return false;
    // The name of a level is none of its labels, as that of a row without values would be.
    const below = rows.slice(k + 1);
    return names.every((name, j) => !isFilled(name) || !columnOf(below, j).includes(name));
  });
}

export function findAxisLine(grid: Grid, isValue: ValueTest): AxisLine | undefined {
  const first = grid.rows.findIndex((row) => holdsValues(row, isValue));
  // A header of numbers is itself the first row with values.
  for (const at of [first - 1, first + 1]) {
    const [header, row, next] = [grid.rows[at - 1], grid.rows[at], grid.rows[at + 1]];
    if (!header || !next || row.afterGap || next.afterGap || !holdsValues(next, isValue)) continue;
    const [name] = row.cells;
    if (!isFilled(name) || isValue(name) || isPlaceholder(name) || filledCells(row).length > 1) continue;
    const width = next.cells.length;
    const labels = header.cells.slice(1 - width);
    if (width < 2 || header.cells.length > width || labels.length < width - 1 || !labels.every(isFilled))
      continue;
    if (grid.delimiter === "space") {
      // Two lines of a title look the same above a table without row names.
      if (isValue(next.cells[0]) && `${next.cells[0]}` !== "0") continue;
    } else if (row.cells.length !== width || !isFilled(header.cells[0])) continue;
    const underHeader = at < first || (labels.length > 1 && countsFrom(0, labels));
    if (!underHeader && isValue(header.cells[0])) continue;
    const reason = say`${quote(name)} has no values: use ${set("names", "both")} if it only heads the rows' names, as in pandas, or ${set("empty", "zero")} if it is a row of zeros`;
    return { row, underHeader, doubt: cellError(grid, row, 0, reason) };
  }
  return undefined;
}
