// What kind of problem the tables hold, and the ways to read each of its matrices.

import { InputError, quote } from "@equipath/model";
import { advises, joined, leaveOut, type Message, refusal, say, set } from "../advice.ts";
import { CellError } from "../errors.ts";
import type { Kind, ReadOptions } from "../options.ts";
import { holdsValues, isInBrackets, isNumberLike, isNumberOrPair, isPair, isPlainPair } from "./cells.ts";
import { fits } from "./choose.ts";
import { draftsOf, longDraft } from "./drafts.ts";
import { cellError, filledCells, type Grid, isFilled, type Row } from "./grid.ts";
import { noNumbersError } from "./margins.ts";
import { WORDS } from "./names.ts";
import { type Draft, type Sheet, withNote } from "./table.ts";

export interface Plan {
  readonly kind: Kind;
  /** The ways to read each of the problem's one or two tables. */
  readonly drafts: Draft[][];
}

/** Whether the cells hold two payoffs each, judged on the last row of values, which is never a header. */
function holdsPairs(grid: Grid, options: ReadOptions): boolean {
  const row = grid.rows.findLast(({ cells }) => cells.some(isNumberOrPair));
  if (!row) return false;
  const filled = filledCells(row);
  const values = (filled.length > 1 ? filled.slice(1) : filled).filter(isNumberOrPair);
  if (values.some(isPlainPair)) return true;
  if (values.length === 0 || !values.every(isPair) || (options.as && options.as !== "game")) return false;
  if (values.some(isInBrackets)) return true;
  if (options.decimal) return options.decimal === "point" && options.as === "game";
  // A workbook would have stored a decimal as a number, so there `3,1` in text is a pair.
  if (options.as || !grid.delimiter || grid.rows.some(({ cells }) => cells.some(isPlainPair))) return true;
  const reason = say`${quote(values[0])} may be two payoffs or one number: use ${set("as", "game")} for payoffs, or else ${set("as", "economy")}, ${set("as", "zero-sum")} or ${set("as", "lcp")}`;
  throw cellError(grid, row, row.cells.indexOf(values[0]), reason);
}

const isCaption = (row: Row, word: RegExp): boolean =>
  word.test(`${row.cells.find(Boolean)}`) && filledCells(row).length === 1;

/** An economy's two tables, the second under the caption `endowments`. */
function splitAtCaption(grid: Grid): Grid[] | undefined {
  const at = grid.rows.findIndex((row) => isCaption(row, WORDS.endowments));
  if (at < 1) return undefined;
  const first = grid.rows.slice(0, at).filter((row) => !isCaption(row, WORDS.coefficients));
  return [first, grid.rows.slice(at + 1)].map((rows) => ({ ...grid, rows }));
}

/** Two tables, one above the other, if empty rows part the values in exactly two. */
function splitAtGap(grid: Grid): Grid[] | undefined {
  const cuts: number[] = [];
  let [seenValues, gap] = [false, -1];
  grid.rows.forEach((row, k) => {
    if (seenValues && row.afterGap && gap < 0) gap = k;
    if (!holdsValues(row, isNumberLike)) return;
    if (gap >= 0) cuts.push(gap);
    [seenValues, gap] = [true, -1];
  });
  if (cuts.length !== 1) return undefined;
  return [grid.rows.slice(0, cuts[0]), grid.rows.slice(cuts[0])].map((rows) => ({ ...grid, rows }));
}

/** An LCP under a line with its size n: n rows of M, each with its q or else with q below them. */
function splitAtSize(grid: Grid): Grid[] | undefined {
  const start = grid.rows.findIndex((row) => holdsValues(row, isNumberLike));
  const end = grid.rows.findLastIndex((row) => holdsValues(row, isNumberLike)) + 1;
  const [size, ...others] = start < 0 ? [] : filledCells(grid.rows[start]);
  const n = /^[1-9]\d*$/.test(`${size}`) && others.length === 0 ? Number(size) : end;
  const [M, q] = [grid.rows.slice(start + 1, start + 1 + n), grid.rows.slice(start + 1 + n, end)];
  const hasWidth = (rows: Row[], width: number): boolean =>
    rows.every((row) => filledCells(row).length === width);
  if (start < 0 || start + n >= end || !hasWidth(M, q.length > 0 ? n : n + 1)) return undefined;
  if (q.length > 0 && !(q.length === 1 ? hasWidth(q, n) : q.length === n && hasWidth(q, 1))) return undefined;
  return [M, q].filter(({ length }) => length > 0).map((rows) => ({ ...grid, rows }));
}

function planSized(grid: Grid, options: ReadOptions): Plan | undefined {
  const parts = (options.as ?? "lcp") === "lcp" && !options.names ? splitAtSize(grid) : undefined;
  if (!parts || (!options.as && parts[0].rows.length < 2)) return undefined;
  if (!options.as)
    throw refusal(
      grid.source,
      say`has a size, and then a matrix and a vector of that size: use ${set("as", "lcp")} if they are M, row by row, and q`,
    );
  const note = "took the first number for the size, and read M row by row";
  const [M, ...q] = parts.map((part) =>
    draftsOf(part, { ...options, names: "none" }, { partial: parts.length > 1 }),
  );
  return { kind: "lcp", drafts: [M.map((draft) => withNote(draft, note)), ...q] };
}

/** The readings of a table that holds one matrix of several. */
export function partDrafts(sheet: Sheet, options: ReadOptions): Draft[] {
  const long =
    "rows" in sheet &&
    longDraft(sheet, { ...options, as: options.as === "game" ? "zero-sum" : (options.as ?? "zero-sum") });
  return long ? [long] : draftsOf(sheet, options, { partial: true });
}

/** Two tables in one grid, under captions or above one another. */
function planStacked(grid: Grid, options: ReadOptions): Plan | undefined {
  const { as } = options;
  if (!as || as === "economy") {
    // Captions are a person's or our own, so a row of 0, 1, … under one is not pandas' header.
    const drafts = splitAtCaption(grid)?.map((part) =>
      draftsOf(part, { ...options, layout: "matrix" }, { partial: true }).slice(0, 1),
    );
    return drafts && { kind: "economy", drafts };
  }
  const drafts =
    as === "game" || as === "lcp" ? splitAtGap(grid)?.map((half) => partDrafts(half, options)) : undefined;
  if (!drafts) return undefined;
  const fit = drafts[0].some((first) => drafts[1].some((second) => fits(as, [first, second])));
  return fit || as === "game" ? { kind: as, drafts } : undefined;
}

/** A game whose header names every second column, with each two payoffs moved into one cell. */
function joinPayoffs(grid: Grid): Grid | undefined {
  const start = grid.rows.findIndex((row) => holdsValues(row, isNumberLike));
  if (start < 1) return undefined;
  const [names, { cells }] = [grid.rows[start - 1].cells, grid.rows[start]];
  const [first, end] = [cells.findIndex(isNumberLike), cells.findLastIndex(isFilled) + 1];
  const isFirstOfTwo = (j: number): boolean => j >= first && j < end && (j - first) % 2 === 0;
  if (first < 1 || end - first < 4 || (end - first) % 2 !== 0) return undefined;
  if (!cells.every((_, j) => j < first || isFilled(names[j]) === isFirstOfTwo(j))) return undefined;
  const join = (row: Row): Row => ({
    ...row,
    cells: row.cells.map((cell, j) =>
      isFirstOfTwo(j) ? `(${cell}; ${row.cells[j + 1] ?? ""})` : isFirstOfTwo(j - 1) ? "" : cell,
    ),
  });
  return { ...grid, rows: grid.rows.map((row) => (holdsValues(row, isNumberLike) ? join(row) : row)) };
}

function gridDrafts(grid: Grid, options: ReadOptions): Draft[] {
  if (!grid.rows.some(({ cells }) => cells.some(isNumberOrPair)) && !options.as)
    throw noNumbersError(grid, "holds no table of numbers, and is in no other format that can be read");
  const paired = (options.as ?? "game") === "game" && !options.names && joinPayoffs(grid);
  if (paired) {
    const note = "read the two columns under each name as the row player's payoffs and the column player's";
    return draftsOf(paired, options, { pairs: true }).map((draft) => withNote(draft, note));
  }
  const long = longDraft(grid, options);
  return long ? [long] : draftsOf(grid, options, { pairs: holdsPairs(grid, options) });
}

/** The values of `--as`, with what each makes of a table of this shape. */
function listKinds({ rows, columns }: Draft): Message {
  const isSquare = rows === columns;
  const lcp =
    columns === rows + 1
      ? "M, with q as a last column"
      : isSquare
        ? "M, with q as a second file"
        : "only if it is n × (n + 1)";
  const ways = [
    say`${set("as", "economy")} (a row for each trader, a column for each good${isSquare ? "" : ", with the endowments as a second file"})`,
    say`${set("as", "zero-sum")} (the row player's payoffs)`,
    ...(isSquare ? [say`${set("as", "symmetric")} (each player's own payoffs)`] : []),
    say`${set("as", "lcp")} (${lcp})`,
    say`or ${set("as", "game")} with the column player's payoffs as a second file`,
  ];
  return joined(ways, ", ");
}

/** Asks what a table holds. A fault in its cells comes first, since no answer would get past it. */
function askKind(sheet: Sheet, drafts: readonly Draft[], options: ReadOptions): InputError {
  const [draft] = drafts;
  const hints: Message[] = draft.alternatives?.map(({ hint }) => hint.wording) ?? [];
  try {
    if (drafts.length === 1) hints.push(...draft.read().notes);
  } catch (error) {
    if (!(error instanceof CellError) || advises(error.wording, "as", "pairs") || options.as) throw error;
    return new CellError(error.cell, say`${error.wording}; then say what the table holds with ${set("as")}`);
  }
  const reason = options.as
    ? say`has one payoff in each cell: give the column player's table as a second file, write cells as "3, 1", or use ${set("as", "zero-sum")}`
    : say`is a table of plain numbers, so say what it holds: ${listKinds(draft)}`;
  return refusal(
    sheet.source,
    joined([reason, ...hints.filter((hint) => advises(hint, "layout", "as"))], "; "),
  );
}

function planOne(sheet: Sheet, options: ReadOptions): Plan {
  const { as } = options;
  const isWhole = (grid: Grid): boolean =>
    holdsPairs(grid, options) || (as === "game" && !!longDraft(grid, options)?.isGame);
  const stacked =
    "rows" in sheet && !isWhole(sheet) && (planSized(sheet, options) ?? planStacked(sheet, options));
  if (stacked) return stacked;
  const drafts = "rows" in sheet ? gridDrafts(sheet, options) : draftsOf(sheet, options);
  if (drafts[0].isGame) {
    if (!as || as === "game") return { kind: "game", drafts: [drafts] };
    // If some cell is no pair, then that is the fault.
    drafts[0].read();
    throw refusal(sheet.source, say`has two payoffs in each cell, so it is a game: ${leaveOut("as", as)}`);
  }
  const market = drafts.find(({ isMarket }) => isMarket);
  if (market && as !== "fisher") return { kind: "fisher", drafts: [[market]] };
  if (!as || as === "game") throw askKind(sheet, drafts, options);
  return { kind: as, drafts: [drafts] };
}

function planTwo(sheets: readonly Sheet[], options: ReadOptions): Plan {
  const [first, second] = sheets;
  const paired = sheets.find((sheet) => "rows" in sheet && holdsPairs(sheet, { as: "economy" }));
  if (paired) {
    throw refusal(
      paired.source,
      say`is a whole game, with two payoffs in each cell: give it alone, or pick it with ${set("sheet")}`,
    );
  }
  if (options.as === "zero-sum" || options.as === "symmetric") {
    throw refusal(
      second.source,
      say`is one table too many for a ${options.as} game: leave it out, or use ${set("as", "game")}`,
    );
  }
  const owns = (sheet: Sheet): boolean => /endowment[^/\\]*$/i.test(sheet.source);
  if (owns(first) && !owns(second) && options.as !== "game") {
    throw new InputError(
      first.source,
      "is named as endowments, which come after the coefficients: swap the two",
    );
  }
  if (!options.as && owns(second) && !owns(first)) {
    throw refusal(
      second.source,
      say`is named as endowments: use ${set("as", "economy")}, or ${set("as", "game")} if it holds payoffs`,
    );
  }
  return { kind: options.as ?? "game", drafts: sheets.map((sheet) => partDrafts(sheet, options)) };
}

export function planMatrices(sheets: readonly Sheet[], options: ReadOptions): Plan {
  return sheets.length === 1 ? planOne(sheets[0], options) : planTwo(sheets, options);
}
