import { quote } from "@equipath/model";
import { firstRepeat } from "../games.ts";
import type { ReadOptions } from "../options.ts";
import { isBlank, isNumberLike, isNumberOrPair, isPair, isPlaceholder, isPlainPair } from "./cells.ts";
import { type Content, cellAt, columnOf, filledCells, type Grid, isFilled, type Row } from "./grid.ts";
import { partRows, usedColumns } from "./margins.ts";
import { roughValue } from "./numbers.ts";
import type { Roles } from "./roles.ts";

/** A table with more columns is not looked at. One of bare numbers is less likely a list. */
const [MOST_COLUMNS, MOST_NUMBERED_COLUMNS] = [32, 12];

/** One side's distinct names, and the number of each line's. */
export interface Key {
  readonly column: number;
  readonly names: readonly string[];
  readonly indices: Int32Array;
}

export interface Listing {
  /** Its `columns` are the values. */
  readonly roles: Roles;
  readonly keys: readonly [Key, Key];
}

/** Names keep the order in which they come, or `order` if that has the same ones. Numbers rise. */
export function toKey(rows: readonly Row[], column: number, order?: readonly string[]): Key {
  let last = "";
  // An outer name may be written only where it changes.
  const cells = columnOf(rows, column).map((cell) => {
    if (isFilled(cell) || order) last = `${cell}`.normalize();
    return last;
  });
  const distinct = new Set(cells);
  const isShared = order?.length === distinct.size && order.every((name) => distinct.has(name));
  const names = isShared ? [...order] : [...distinct];
  if (names.every(isNumberLike)) names.sort((a, b) => roughValue(a) - roughValue(b));
  const places = new Map(names.map((name, k) => [name, k]));
  return { column, names, indices: Int32Array.from(cells, (cell) => places.get(cell) ?? 0) };
}

/** Among columns of text, the only two that share names, or else the only two that vary. */
function findSides(rows: readonly Row[], text: readonly number[]): number[] | undefined {
  const names = text.map((j) => new Set(columnOf(rows, j).filter(isFilled)));
  const isShared = (k: number): boolean =>
    names.some((others, l) => l !== k && [...names[k]].some((name) => others.has(name)));
  return [text.filter((_, k) => isShared(k)), text.filter((_, k) => names[k].size > 1)].find(
    ({ length }) => length === 2,
  );
}

export function toListing(grid: Grid, options: ReadOptions): Listing | undefined {
  const last = grid.rows.findLast(({ cells }) => cells.some(isNumberOrPair));
  if (!last || filledCells(last).length > MOST_COLUMNS) return undefined;
  const names = filledCells(last).filter((cell) => !isNumberOrPair(cell));
  if (names.length < 2 && filledCells(last).length > MOST_NUMBERED_COLUMNS) return undefined;
  const parts = partRows(grid, isNumberOrPair);
  let used = usedColumns(parts.body);
  if (used.length < 3 || used.length > MOST_COLUMNS) return undefined;
  // First lines with no number look like a header, but their names come again, on either side.
  const worded = used.filter((j) => !isNumberOrPair(parts.body[0].cells[j]));
  const known = new Set(parts.above.length > 0 ? worded.flatMap((j) => columnOf(parts.body, j)) : []);
  const comesAgain = ({ cells }: Row): boolean =>
    worded.filter((j) => !isBlank(cells[j]) && known.has(cells[j])).length > 1;
  const early = parts.above.slice(parts.above.findLastIndex((row) => !comesAgain(row)) + 1);
  const [above, body] = [parts.above.slice(0, parts.above.length - early.length), [...early, ...parts.body]];
  // pandas heads a stacked table's values with 0.
  const isHeaded = body.length > 1 && !used.slice(0, 2).some((j) => isFilled(body[0].cells[j]));
  const rows = isHeaded ? body.slice(1) : body;
  const top = above.at(-1);
  const header = isHeaded ? body[0] : top && filledCells(top).length > 1 ? top : undefined;
  const counts = [0, 1].some((start) => rows.every((row, i) => `${row.cells[used[0]]}` === `${start + i}`));
  const index = counts && used.length > 3 ? used.slice(0, 1) : [];
  used = used.slice(index.length);
  const isName = (cell: Content): boolean => isFilled(cell) && !isNumberOrPair(cell) && !isPlaceholder(cell);
  const text = used.filter(
    (j) => rows.every(({ cells }) => !isNumberOrPair(cells[j])) && rows.some(({ cells }) => isName(cells[j])),
  );
  const leads = used.slice(0, 2).every((j) => rows.some(({ cells }) => isName(cells[j])));
  const sides = text.length > 2 ? findSides(rows, text) : undefined;
  const found = sides ?? (text.length > 1 && !leads ? text : used).slice(0, 2);
  const isTurned = /^col/i.test(`${header?.cells[found[0]]}`) && /^row/i.test(`${header?.cells[found[1]]}`);
  const [first, second] = isTurned ? found.toReversed() : found;
  const extra = text.filter((j) => j !== first && j !== second);
  const numeric = used.filter((j) => j !== first && j !== second && !extra.includes(j));
  // Numbers before the names label the line, unless there are none after.
  const columns = numeric.some((j) => j > first) ? numeric.filter((j) => j > first) : numeric;
  // A further column of text before the values may be a third player's.
  if (columns.length === 0 || (!sides && extra.some((j) => j < columns[0]))) return undefined;
  const rowKey = toKey(rows, first);
  const pairs =
    columns.length === 1 &&
    rows.some(({ cells }) => (options.as === "game" ? isPair : isPlainPair)(cells[columns[0]] ?? ""));
  const roles: Roles = {
    grid,
    titles: above.filter((row) => row !== header),
    header,
    rows,
    footnotes: parts.below,
    nameColumns: [...index, ...numeric.filter((j) => j < columns[0])],
    columns,
    remarks: extra.length > 0 ? { column: extra[0], rows } : undefined,
    pairs,
  };
  return { roles, keys: [rowKey, toKey(rows, second, rowKey.names)] };
}

/** The first line whose pair an earlier line has, and that earlier line. */
export function findRepeat({ keys: [row, column] }: Listing): [number, number] | undefined {
  return firstRepeat(Float64Array.from(row.indices, (i, k) => i * column.names.length + column.indices[k]));
}

export function sharesNames({ keys: [row, column] }: Listing): boolean {
  const names = new Set(row.names);
  return column.names.some((name) => names.has(name));
}

/** For each line, the line that has its two names in the other order, or -1. */
export function reversesOf({ keys: [row, column] }: Listing): Int32Array {
  const [asRow, asColumn] = [
    [column, row],
    [row, column],
  ].map(([from, to]) => {
    const places = new Map(to.names.map((name, k) => [name, k]));
    return from.names.map((name) => places.get(name) ?? Number.NaN);
  });
  const width = column.names.length;
  const lines = new Map(Array.from(row.indices, (i, k) => [i * width + column.indices[k], k]));
  return row.indices.map((i, k) => lines.get(asRow[column.indices[k]] * width + asColumn[i]) ?? -1);
}

/** A column's heading, or else its number. */
export function nameOfColumn({ roles: { grid, header, rows } }: Listing, j: number): string {
  return header?.cells[j] ? quote(header.cells[j]) : `column ${cellAt(grid, rows[0], j).column}`;
}

/** Whether one set of names meets itself, and none meets its own. */
export function lacksDiagonal(listing: Listing): boolean {
  const [row, column] = listing.keys;
  return (
    sharesNames(listing) && !row.indices.some((i, k) => row.names[i] === column.names[column.indices[k]])
  );
}
