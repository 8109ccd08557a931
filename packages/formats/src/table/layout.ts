import { quote } from "@equipath/model";
import { say, set } from "../advice.ts";
import type { ReadOptions } from "../options.ts";
import { countsFrom, isBlank, isPlaceholder, type ValueTest } from "./cells.ts";
import {
  type Content,
  cellError,
  columnOf,
  filledCells,
  isFilled,
  lacksCorner,
  type Row,
  shifted,
} from "./grid.ts";
import { codedSides, mayBeLabels, riseAsLabels, withLevels } from "./labels.ts";
import { type Evidence, type Layout, usedColumns } from "./margins.ts";
import { isWordFor, WORDS } from "./names.ts";

/** More than any table has left of its values. The bound keeps the search linear on a ragged file. */
const MOST_TEXT_COLUMNS = 8;

const isCounting = (cells: readonly Content[]): boolean =>
  countsFrom(0, cells) || (cells.length > 1 && countsFrom(1, cells));

/** The last of the leading columns that hold text and no value. */
function findTextColumn(
  rows: readonly Row[],
  used: readonly number[],
  isValue: ValueTest,
): number | undefined {
  const isText = (j: number): boolean => {
    const cells = columnOf(rows, j).filter(isFilled);
    return !cells.some(isValue) && !cells.every(isPlaceholder);
  };
  return used[used.slice(0, MOST_TEXT_COLUMNS + 1).findIndex((j) => !isText(j)) - 1];
}

/** Whether a row of text names these columns, as a title does not. */
function namesColumns(row: Row, columns: readonly number[], { body }: Evidence): boolean {
  const named = columns.filter((j) => isFilled(row.cells[j])).length;
  const last = row.cells.findLastIndex(isFilled);
  if (last >= body[0].cells.length || row.cells.length <= columns[columns.length - 1]) return false;
  return named >= Math.min(2, columns.length) || isWordFor("budgets", row.cells[last]);
}

function findTextHeader(
  evidence: Evidence,
  columns: readonly number[],
  nameColumn?: number,
): Row | undefined {
  const { grid, above, body } = evidence;
  // Under the header there may be rows with a name and nothing else.
  const row = above.findLast(({ cells }) => cells.findLastIndex(isFilled) > (nameColumn ?? -1));
  if (!row) return undefined;
  const header = nameColumn !== undefined && lacksCorner(row, body[0], grid) ? shifted(row) : row;
  return namesColumns(header, columns, evidence) ? header : undefined;
}

function withNames(names: ReadOptions["names"], evidence: Evidence, used: readonly number[]): Layout {
  const { grid, body, isValue } = evidence;
  const hasRowNames = names === "both" || names === "rows";
  const nameColumn = hasRowNames ? (findTextColumn(body, used, isValue) ?? used[0]) : undefined;
  if (names === "rows" || names === "none") return { nameColumn };
  const columns = used.filter((j) => j > (nameColumn ?? -1));
  const first = hasRowNames && lacksCorner(body[0], body[1], grid) ? shifted(body[0]) : body[0];
  return { nameColumn, header: findTextHeader(evidence, columns, nameColumn) ?? first };
}

/** A first column of 0, 1, 2… may be pandas' index. Two such rows are too few to raise a doubt. */
function withIndex({ grid, body }: Evidence, used: readonly number[], header?: Row): Layout[] {
  const index = columnOf(body, used[0]);
  if (used.length < 2 || body.length < 2 || !mayBeLabels(index)) return [];
  const [values, names] = header ? ["columns", "both"] : ["none", "rows"];
  const reason = say`the column may number the rows or hold values: use ${set("names", names)} or ${set("names", values)}`;
  return [{ header, nameColumn: used[0], doubt: cellError(grid, body[0], used[0], reason) }];
}

function underTextHeader(evidence: Evidence, used: readonly number[], header: Row): Layout[] {
  const corner = header.cells[used[0]];
  if (used.length > 1 && (!isFilled(corner) || WORDS.index.test(`${corner}`))) {
    return [{ header, nameColumn: used[0] }];
  }
  return [{ header, likely: evidence.body.length < 3 }, ...withIndex(evidence, used, header)];
}

/** A line of words, one short of the columns: a title, or R's header above numbered rows. */
function underShortHeader({ grid, above, body }: Evidence): Layout[] | undefined {
  const row = above.at(-1);
  if (!row || row.cells.length < 2 || body[0].afterGap || !lacksCorner(row, body[0], grid)) return undefined;
  const index = columnOf(body, 0);
  const named = { header: shifted(row), nameColumn: 0 };
  if (row.cells.every((cell, j) => /^[VX]\d+$/.test(`${cell}`) && `${cell}`.endsWith(`${j + 1}`)))
    return [named];
  const rises = (cell: Content, i: number): boolean =>
    /^\d+$/.test(`${cell}`) && (i === 0 || +cell > +index[i - 1]);
  if (!index.every(rises)) return undefined;
  const reason = say`may be a title, or a header above numbered rows: use ${set("names", "none")} or ${set("names", "both")}`;
  const likely = countsFrom(0, index) || (index.length > 2 && countsFrom(1, index));
  return [{}, { ...named, likely, doubt: cellError(grid, row, 0, reason) }];
}

/** A first row with numbers in it, whose corner is empty, missing or text. */
function underCorner(evidence: Evidence, used: readonly number[]): Layout[] | undefined {
  const { grid, body, isValue, options } = evidence;
  const rest = body.slice(1);
  if (rest.length === 0 || used.length < 2) return undefined;
  const textColumn = findTextColumn(rest, usedColumns(rest), isValue);
  const nameColumn = textColumn ?? used[0];
  const short = lacksCorner(body[0], rest[0], grid);
  if (short && !isCounting(body[0].cells) && (textColumn === undefined || !isValue(body[0].cells[0])))
    return undefined;
  const header = short ? shifted(body[0]) : body[0];
  const corner = header.cells[nameColumn];
  const labels = used.filter((j) => j > nameColumn).map((j) => header.cells[j]);
  const index = columnOf(rest, nameColumn);
  if (isValue(corner) || isPlaceholder(corner) || !labels.every(isFilled)) return undefined;
  const named = { header, nameColumn };
  if (isFilled(corner)) {
    const areLabels =
      (isCounting(labels) && isCounting(index)) ||
      (labels.length > 1 && riseAsLabels(labels) && riseAsLabels(index));
    if (textColumn === undefined) return areLabels ? [named] : undefined;
    const titled = WORDS.index.test(`${corner}`);
    if (!titled && (labels.length < 2 || !mayBeLabels(labels))) return undefined;
    const reason = say`the row may be a header or hold values: use ${set("names", "both")} or ${set("names", "rows")}`;
    const doubt = cellError(grid, header, nameColumn, reason);
    return [
      { nameColumn, likely: !titled && body.length < 3 },
      { ...named, likely: titled, doubt },
    ];
  }
  if (!index.every(isFilled)) return undefined;
  if (textColumn !== undefined || labels.some((cell) => !isValue(cell) && !isPlaceholder(cell)))
    return [named];
  const mirrored = labels.length > 1 && new Set(labels).size === labels.length && `${labels}` === `${index}`;
  const numbered = (isCounting(labels) && isCounting(index)) || (labels.length > 2 && countsFrom(0, labels));
  const fills = options.empty !== "refuse";
  if (!fills && (numbered || mirrored)) return [named];
  if (short) return undefined;
  const hasBlankDiagonal =
    body.length === used.length &&
    !riseAsLabels(labels) &&
    body.every((row, i) => isBlank(row.cells[used[i]]));
  if ((fills || hasBlankDiagonal) && !numbered && !mirrored) return [{}];
  const reason = say`is empty: use ${set("names", "both")} if the first row and column are names, or ${set("names", "none", { empty: "zero" })}`;
  throw cellError(grid, header, nameColumn, reason);
}

/** A first row of 0, 1, 2… may be pandas' header. It is if every value below has a fractional part. */
function withoutCorner(evidence: Evidence, used: readonly number[]): Layout[] {
  const { grid, body } = evidence;
  const layouts: Layout[] = withIndex(evidence, used);
  const labels = used.map((j) => body[0].cells[j]);
  if (body.length > 1 && mayBeLabels(labels)) {
    const likely =
      used.length > 1 &&
      body.slice(1).every((row) => row.cells.every((cell) => cell === "" || /[.,]/.test(`${cell}`)));
    const reason = say`the row may be a header or hold values: use ${set("names", "columns")} or ${set("names", "none")}`;
    layouts.push({ header: body[0], likely, doubt: cellError(grid, body[0], used[0], reason) });
  }
  const tooSmall = (body.length < 3 || used.length < 2) && !layouts.some(({ likely }) => likely);
  return [{ likely: tooSmall }, ...layouts];
}

/** Single words between delimiters are a header, so a wrong count of them is a fault, not a title. */
function checkNoHeader({ grid, above, body }: Evidence, width: number): void {
  const row = above.at(-1);
  if (!row || !grid.delimiter || grid.delimiter === "space" || body[0].afterGap) return;
  const cells = filledCells(row);
  if (cells.length < 2 || cells.some((cell) => /[\s:]|^\d+$/.test(`${cell}`))) return;
  const reason = say`the header starting ${quote(cells[0])} has ${cells.length} names for ${width} columns: mend it, or skip it with ${set("names", "none")} or ${set("names", "rows")}`;
  throw cellError(grid, row, 0, reason);
}

/** The layouts that the margins allow, the plainest first. The problem's shape chooses among them. */
export function findLayouts(evidence: Evidence): Layout[] {
  return readMargins(evidence).flatMap((layout) => withLevels(layout, evidence));
}

function readMargins(evidence: Evidence): Layout[] {
  const { body, isValue, options } = evidence;
  const used = usedColumns(body);
  if (options.names) return [withNames(options.names, evidence, used)];
  const nameColumn = findTextColumn(body, used, isValue);
  const columns = used.filter((j) => j > (nameColumn ?? -1));
  const header = findTextHeader(evidence, columns, nameColumn);
  const coded = codedSides(evidence, used, header !== undefined, nameColumn !== undefined);
  if (coded) return [withNames(coded, evidence, used)];
  // A title of as many words as there are columns must not hide a header of numbers below it.
  const hasEmptyCorner =
    body[0].cells[nameColumn ?? used[0]] === "" || lacksCorner(body[0], body[1], evidence.grid);
  const numbered =
    !header || (hasEmptyCorner && isCounting(filledCells(body[0]))) ? underCorner(evidence, used) : undefined;
  if (numbered) return numbered;
  if (header)
    return nameColumn === undefined ? underTextHeader(evidence, used, header) : [{ header, nameColumn }];
  const short = nameColumn === undefined ? underShortHeader(evidence) : undefined;
  if (short) return short;
  checkNoHeader(evidence, columns.length);
  return nameColumn === undefined ? withoutCorner(evidence, used) : [{ nameColumn }];
}
