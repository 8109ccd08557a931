// What to say about cells that are not as their table needs them.

import { quote } from "@equipath/model";
import { type Message, say, set } from "../advice.ts";
import type { ReadOptions } from "../options.ts";
import { counted } from "../text.ts";
import { isCode, isNumberLike, isNumberOrPair, isPlaceholder, splitPair } from "./cells.ts";
import { type Content, cellError, columnOf, filledCells, isFilled, type Row } from "./grid.ts";
import { riseAsLabels } from "./labels.ts";
import { isSpoiltNumber } from "./lookalikes.ts";
import { rangeOf } from "./range.ts";
import { namesFlag, type Openings, type Roles } from "./roles.ts";

/** A first or last row with one or two cells may be a title or a footnote that holds a number. */
export function adviceOnStray({ grid, header, rows, nameColumns, columns }: Roles, row: Row): Message {
  const rest = rows.filter((other) => other !== row);
  const isEnd = row === rows.at(-1) || (row === rows[0] && !header);
  const isShort = filledCells(row).length <= Math.min(2, columns.length - 1);
  if (!isEnd || !isShort || rest.length < 2) return "";
  const range = rangeOf(
    grid,
    header ?? rest[0],
    nameColumns[0] ?? columns[0],
    rest[rest.length - 1],
    columns[columns.length - 1],
  );
  return say`; if the row is no part of the table, use ${set("range", range)}`;
}

/** Whether one word, or nothing, stands all along the diagonal, as where no strategy plays itself. */
export function hasOpenDiagonal({ rows, columns }: Roles): boolean {
  const mark = rows[0].cells[columns[0]] ?? "";
  if (rows.length < 2 || rows.length !== columns.length || /[\d#]/.test(`${mark}`)) return false;
  return !isNumberLike(mark) && rows.every((row, i) => (row.cells[columns[i]] ?? "") === mark);
}

/** Comes before anything is allocated: one long row over many short ones would claim their product. */
export function checkWidths(roles: Roles, openings?: Openings): void {
  const { grid, rows, columns } = roles;
  const width = columns.reduce((last, j) => Math.max(last, j)) + 1;
  const isShort = ({ cells }: Row, i: number): boolean =>
    cells.length < width &&
    columns.some((column, j) => column >= cells.length && openings?.(i, j) === undefined);
  const short = rows.filter(openings ? isShort : ({ cells }) => cells.length < width);
  if (
    short.length === 0 ||
    (short[0] === rows.at(-1) && short[0].cells.length === width - 1 && hasOpenDiagonal(roles))
  )
    return;
  const long = rows.find((row) => row.cells.length >= width) ?? rows[0];
  const [odd, usual] = 2 * short.length > rows.length ? [long, short[0]] : [short[0], long];
  const hint = grid.delimiter === "comma" ? "comma" : grid.delimiter === "space" ? "space" : undefined;
  const reason = `the row has ${counted(odd.cells.length, "cell")}, but row ${usual.number} has ${usual.cells.length}`;
  const quoting = hint ? `: a cell with a ${hint} in it needs quotes` : "";
  const advice = (odd === short[0] && adviceOnStray(roles, odd)) || quoting;
  throw cellError(grid, odd, Math.min(odd.cells.length, usual.cells.length), say`${reason}${advice}`);
}

export function adviceOnNames(
  { header, nameColumns, pairs }: Roles,
  cell: Content,
  i: number,
  j: number,
): Message {
  if ((isNumberLike(cell) && !(pairs && !splitPair(cell))) || isPlaceholder(cell) || isSpoiltNumber(cell))
    return "";
  const lines = [i === 0 && !header && "row", j === 0 && nameColumns.length === 0 && "column"].filter(
    Boolean,
  );
  return lines.length > 0 ? say`; if its ${lines.join(" or ")} holds names, say so with ${set("names")}` : "";
}

/** A first cell that is no number, with numbers that rise beside it and below, is the corner of their names. */
export function checkCorner({ grid, header, rows, nameColumns, columns }: Roles): void {
  if (header || nameColumns.length > 0 || isNumberOrPair(rows[0].cells[columns[0]])) return;
  const lines = [columns.map((j) => rows[0].cells[j] ?? ""), columnOf(rows, columns[0])];
  const labels = lines.map((cells) => cells.slice(1).filter(isFilled));
  if (!labels.every((cells) => cells.length > 1 && riseAsLabels(cells))) return;
  throw cellError(
    grid,
    rows[0],
    columns[0],
    say`is no number: use ${set("names", "both")} if the first row and column are names`,
  );
}

/** Why a code among the values cannot be one of them. Where all are padded to one width, it can. */
export function faultOfCode(
  roles: Roles,
  cell: string,
  i: number,
  j: number,
  options: ReadOptions,
): Message | undefined {
  const { grid, header, rows, nameColumns, columns } = roles;
  const mayBeSplit = (grid.delimiter === "comma" || grid.delimiter === "space") && !options.delimiter;
  if (mayBeSplit && j > 0 && cell.length === 3) {
    return say`${quote(cell)} may be the end of a number with a ${grid.delimiter} in it: quote that number, or use ${set("delimiter", grid.delimiter)}`;
  }
  const [inTop, inLeft] = [i === 0 && !header, j === 0 && nameColumns.length === 0];
  if (options.names || cell.length < 4 || !(inTop || inLeft) || !isCode(cell)) return undefined;
  if (`${rows[rows.length - 1].cells[columns[columns.length - 1]]}`.length === cell.length) return undefined;
  const named = namesFlag(inTop || header !== undefined, (inLeft && !inTop) || nameColumns.length > 0);
  return say`${quote(cell)} is a code, not a number: use ${named} if it is a name, or drop its leading zeros`;
}
