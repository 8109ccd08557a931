import { InputError } from "@equipath/model";
import { holdsValues, isNumberOrPair } from "./cells.ts";
import { cellAt, type Grid, isFilled, lacksCorner, type Range, type Row, shifted } from "./grid.ts";

/** The row and column of an address such as `B7`, from 1. Undefined if it is none. */
export function parseAddress(address: string): [number, number] | undefined {
  const [, letters, digits] = /^\$?([A-Z]{1,5})\$?([1-9]\d*)$/.exec(address) ?? [];
  if (!letters) return undefined;
  let column = 0;
  for (let at = 0; at < letters.length; at++) column = column * 26 + letters.charCodeAt(at) - 64;
  return [Number(digits), column];
}

export function parseRange(text: string): Range | undefined {
  const [from, to] = text.toUpperCase().split(":").map(parseAddress);
  if (!from || !to) return undefined;
  const [top, bottom] = [Math.min(from[0], to[0]), Math.max(from[0], to[0])];
  return { top, bottom, left: Math.min(from[1], to[1]), right: Math.max(from[1], to[1]) };
}

function lettersOf(column: number): string {
  const rest = Math.floor((column - 1) / 26);
  return (rest > 0 ? lettersOf(rest) : "") + String.fromCharCode(65 + ((column - 1) % 26));
}

export function formatRange({ top, left, bottom, right }: Range): string {
  return `${lettersOf(left)}${top}:${lettersOf(right)}${bottom}`;
}

/** The address of these rows and columns of a grid. */
export function rangeOf(grid: Grid, first: Row, left: number, last: Row, right: number): string {
  const [from, to] = [cellAt(grid, first, left), cellAt(grid, last, right)];
  return formatRange({ top: from.row, left: from.column, bottom: to.row, right: to.column });
}

/** Only the cells in the range. They keep their places in the file. */
export function crop(grid: Grid, range: Range): Grid {
  const { top, left, bottom, right } = range;
  const rows = grid.rows
    .map((row, k) =>
      lacksCorner(row, grid.rows[k + 1], grid) && !holdsValues(row, isNumberOrPair) ? shifted(row) : row,
    )
    .filter(({ number }) => number >= top && number <= bottom)
    .map((row) => ({ ...row, cells: row.cells.slice(left - 1, right) }));
  const kept: Row[] = [];
  let hollow: number[] = [];
  for (const row of rows) {
    hollow = hollow.concat(row.hollowAbove.filter((number) => number >= top));
    if (row.cells.some(isFilled)) {
      const afterGap = (kept.at(-1)?.number ?? row.number) < row.number - 1;
      kept.push({ ...row, afterGap, hollowAbove: hollow });
      hollow = [];
    } else hollow.push(row.number);
  }
  if (kept.length === 0) throw new InputError(grid.source, `has nothing in the cells ${formatRange(range)}`);
  return { ...grid, rows: kept, left: left - 1 };
}
