// Cells that are pasted into the table. What cannot be read goes in as it is, to be marked and mended there.

import Papa from "papaparse";
import {
  type Cells,
  type Draft,
  entryOf,
  LARGEST_GRID,
  negated,
  resized,
  withBlock,
  withForm,
} from "./draft.ts";
import { FORMS, isGame, type TableForm } from "./forms.ts";
import { isEntry } from "./marks.ts";

/** Where row −1 and column −1 are the names. */
export type Place = readonly [row: number, column: number];

export interface Pasting {
  readonly draft: Draft;
  /** The same cells with decimal commas, if they ended a zero-sum game as pairs and can be read either way. */
  readonly asDecimals?: Draft;
}

/** No table that fits is longer, so more is not even split. */
const LONGEST_TEXT = 50_000;

/** `1,000` is left as it is, since its comma may group thousands. */
function withPoint(text: string): string {
  const entry = entryOf(text);
  return /^[-+]?(?![1-9]\d{0,2},\d{3}$)\d+,\d+$/.test(entry) ? entry.replace(",", ".") : text.trim();
}

/** The two payoffs in `3,1`, `(3, 1)` or `0,5; 1`. */
export function pairIn(text: string): string[] | undefined {
  const inner = text.trim().replace(/^[([](.*)[)\]]$/, "$1");
  return [";", "|", ", ", ","]
    .map((separator) => inner.split(separator).map(withPoint))
    .find((parts) => parts.length === 2 && parts.every(isEntry));
}

function isValue(text: string): boolean {
  return isEntry(withPoint(text)) || pairIn(text) !== undefined;
}

function split(text: string, delimiter: string): string[][] {
  return Papa.parse<string[]>(text, { delimiter, skipEmptyLines: delimiter !== "\t" }).data.map((row) =>
    row.map((cell) => cell.trim()),
  );
}

/** Split at tabs, as a spreadsheet writes them, or else in the first way that leaves only values and names. */
function blockIn(text: string, holdsPairs: boolean): string[][] {
  if (text.includes("\t")) return split(text, "\t");
  const tight = text
    .replace(/[([]([^()[\]\n]*[,;][^()[\]\n]*)[)\]]/g, '"$1"')
    .replace(/^ +| +$/gm, "")
    .replace(/ *([,;|]) */g, "$1")
    .replace(/ +/g, " ");
  const fits = (cell: string, i: number, j: number): boolean =>
    isValue(cell) || (i * j === 0 && /^(\p{L}[^,;|]*)?$/u.test(cell));
  const ways = (holdsPairs ? [";", " ", "|", ","] : [";", ",", " ", "|"]).map((mark) => split(tight, mark));
  const found = ways.find(
    (rows) => rows.flat().some(isValue) && rows.every((row, i) => row.every((cell, j) => fits(cell, i, j))),
  );
  return found ?? split(text, text.includes(",") ? "," : "\t");
}

/** The block and its true corner. Names come along only when it is pasted at the table's start. */
function placed(block: Cells, [row, column]: Place): { block: Cells; corner: Place } {
  const [head, ...rest] = block;
  if (row > 0 || column > 0 || !block.flat().some(isValue)) return { block, corner: [row, column] };
  const areNames = (cells: readonly string[]): boolean => cells.every((cell) => cell && !isValue(cell));
  const hasCorner = head[0] === "" && head.length > 1 && rest.length > 0;
  const hasHeader = hasCorner || (rest.length > 0 && areNames(head));
  const hasRowNames = hasCorner || areNames((hasHeader ? rest : block).map(([name]) => name));
  const lacksCorner = hasHeader && hasRowNames && head.length === rest[0].length - 1;
  return {
    block: lacksCorner ? [["", ...head], ...rest] : block,
    corner: [hasHeader ? -1 : 0, hasRowNames ? -1 : 0],
  };
}

/** The table with this text pasted into it. Undefined if it cannot hold so many cells. */
export function withPasted(before: Draft, table: TableForm, place: Place, text: string): Pasting | undefined {
  if (text.length > LONGEST_TEXT) return undefined;
  const cells = blockIn(text, before.form === "game");
  if (cells.length === 0) return { draft: before };
  const { block, corner } = placed(cells, place);
  const [row, column] = corner;
  const body = block.slice(Math.max(0, -row)).map((line) => line.slice(Math.max(0, -column)));
  if (body.length > LARGEST_GRID) return undefined;
  // With both its lists of names it is a whole table, and no part of the old one stays.
  const isWhole = row < 0 && column < 0 && !table.vector && body.length > 0;
  const draft = isWhole ? resized(before, 1, 1) : before;
  const write = (
    into: Draft | undefined,
    target: TableForm,
    read: (cell: string) => string,
  ): Draft | undefined => {
    const texts = block.map((line, i) =>
      line.map((cell, j) => (row + i < 0 || column + j < 0 ? cell : read(cell))),
    );
    return into && withBlock(into, target, row, column, texts);
  };

  const values = body.flat();
  const pairs = values.map(pairIn).filter((pair) => pair !== undefined);
  const plain = write(draft, table, withPoint);
  const isZeroSum = draft.form === "zero-sum";
  const mayBeDecimals = values.every((cell) => isEntry(withPoint(cell)));
  const areDecimals = isZeroSum && mayBeDecimals && pairs.length < values.length;
  if (!isGame(draft.form) || pairs.length === 0 || areDecimals) return plain && { draft: plain };

  const [first, second] = FORMS.game.tables;
  const half = write(withForm(draft, "game"), first, (cell) => pairIn(cell)?.[0] ?? cell);
  const game = write(half, second, (cell) => pairIn(cell)?.[1] ?? "");
  if (!game || !isZeroSum) return game && { draft: game };
  if (pairs.every(([a, b]) => negated(a) === entryOf(b))) return { draft: withForm(game, "zero-sum") };
  return { draft: game, asDecimals: mayBeDecimals ? plain : undefined };
}
