import { checkDenseShape, type DenseMatrix, type Entry, quote } from "@equipath/model";
import { type Message, say, set } from "../advice.ts";
import { Entries } from "../entries.ts";
import type { ReadOptions } from "../options.ts";
import { counted } from "../text.ts";
import { adviceOnBlanks, evenValue, fillOf } from "./blanks.ts";
import {
  isBlank,
  isCode,
  isInBrackets,
  isNoLimit,
  isNumberLike,
  isPair,
  isPlaceholder,
  splitPair,
} from "./cells.ts";
import {
  adviceOnNames,
  adviceOnStray,
  checkCorner,
  checkWidths,
  faultOfCode,
  hasOpenDiagonal,
} from "./faults.ts";
import { type Content, cellError, isFilled, type Row, UNCALCULATED } from "./grid.ts";
import { whyNoNumber } from "./lookalikes.ts";
import { type DecimalMark, markShownBy, toPlainNumber } from "./numbers.ts";
import { formatRange } from "./range.ts";
import type { Openings, Roles } from "./roles.ts";

const INFINITY = /^[-+−]?(?:inf(?:inity)?|∞)$/i;

/** One mark holds for a whole table, so the first number that shows it settles `1,234` everywhere. */
function findMark({ grid, rows, columns, pairs }: Roles, notes: Message[]): DecimalMark {
  let unsure: { row: Row; column: number; text: string } | undefined;
  let isAccounts = false;
  for (const row of rows) {
    for (const column of columns) {
      const cell = row.cells[column];
      if (typeof cell !== "string" || (!pairs && !cell.includes(".") && !cell.includes(","))) continue;
      for (const text of pairs ? (splitPair(cell) ?? []) : [cell]) {
        const mark = markShownBy(text);
        if (mark === "point" || mark === "comma") return mark;
        isAccounts ||= text.includes(",") && isInBrackets(text);
        if (mark && (!unsure || (text.includes(",") && !unsure.text.includes(","))))
          unsure = { row, column, text };
      }
    }
  }
  // Brackets for a minus sign come from the locales where a comma groups thousands, and semicolons do not.
  if (!unsure || (isAccounts && grid.delimiter !== "semicolon")) return "point";
  const { row, column, text } = unsure;
  if (text.includes(",") || grid.delimiter === "semicolon") {
    const [point, comma] = [toPlainNumber(text, "point"), toPlainNumber(text, "comma")];
    const reason = say`${quote(text)} is ${point ?? ""} with ${set("decimal", "point")}, and ${comma ?? ""} with ${set("decimal", "comma")}: say which`;
    throw cellError(grid, row, column, reason);
  }
  if (grid.delimiter === "tab")
    notes.push(
      say`took the point in ${quote(text)} for a decimal point; ${set("decimal", "comma")} makes it group thousands`,
    );
  return "point";
}

function store(entries: Entries, index: number, cell: Content, mark: DecimalMark): Message | undefined {
  if (typeof cell === "number") {
    entries.setNumber(index, cell);
    return undefined;
  }
  if (mark === "point" && entries.setDecimal(index, cell)) return undefined;
  const plain = toPlainNumber(cell, mark);
  if (plain) return entries.setText(index, plain);
  if (cell === UNCALCULATED)
    return `the formula was never calculated (${cell}): recalculate the workbook in a spreadsheet, and save it`;
  const other = mark === "point" ? "comma" : "point";
  if (!toPlainNumber(cell, other)) return whyNoNumber(cell);
  return say`${quote(cell)} is not a number in a table with a decimal ${mark}: use one mark throughout, or ${set("decimal", other)}`;
}

function storePair(players: Entries[], index: number, cell: Content, mark: DecimalMark): Message | undefined {
  const pair = splitPair(cell);
  if (!pair) return `${quote(cell)} is not two payoffs, such as "3, 1"`;
  if (isCode(pair[1]) && isNumberLike(cell)) {
    return say`${quote(cell)} is one number, not two payoffs: use ${set("as", "zero-sum")} if the table holds the row player's payoffs`;
  }
  return store(players[0], index, pair[0], mark) ?? store(players[1], index, pair[1], mark);
}

/** A merged cell shows its value across all the cells that it covers, so each holds it. */
function withMerges(roles: Roles, notes: Message[]): Roles {
  const { grid, rows, columns } = roles;
  if (!grid.merges?.length) return roles;
  const copies = new Map(rows.map((row) => [row.number, { ...row, cells: [...row.cells] }]));
  const [isValue, offset] = [new Set(columns), (grid.left ?? 0) + 1];
  const spread = grid.merges.filter(({ top, left, bottom, right }) => {
    const value = isValue.has(left - offset) ? copies.get(top)?.cells[left - offset] : undefined;
    let covered = 0;
    for (let number = top; isFilled(value) && number <= bottom; number++) {
      const cells = copies.get(number)?.cells;
      for (let j = left - offset; cells && j <= right - offset; j++) {
        if (!isValue.has(j)) continue;
        cells[j] = value;
        covered++;
      }
    }
    return covered > 1;
  });
  if (spread.length > 0)
    notes.push(
      `read a merged value in each of its cells (${spread.slice(0, 3).map(formatRange).join(", ")})`,
    );
  return { ...roles, rows: [...copies.values()] };
}

function isOpen(cell: Content, absent: number): boolean {
  if (isBlank(cell) || isNoLimit(cell)) return true;
  if (absent === 0) return isPlaceholder(cell);
  return INFINITY.test(`${cell}`) && /^[-−]/.test(`${cell}`) === absent < 0;
}

/** The first value of each sort that might have been meant otherwise. */
interface Oddities {
  code?: string;
  bracketed?: string;
}

function describeOddities(
  { rows, columns, pairs }: Roles,
  { code, bracketed }: Oddities,
  mark: DecimalMark,
  { as }: ReadOptions,
): Message[] {
  const notes: Message[] = mark === "comma" ? ["read commas as decimal marks"] : [];
  if (code)
    notes.push(
      say`read ${quote(code)} and its like as numbers; if they are codes, use ${set("names")} or ${set("range")}`,
    );
  if (!bracketed) return notes;
  if (!pairs)
    notes.push(`read brackets as a minus sign: ${quote(bracketed)} is ${toPlainNumber(bracketed, mark)}`);
  else if (!as && rows.every((row) => columns.every((j) => isInBrackets(row.cells[j]))))
    notes.push(
      say`read ${quote(bracketed)} as two payoffs; with ${set("as", "zero-sum")} it is one negative number`,
    );
  return notes;
}

export interface Values {
  /** One matrix, or two for pairs. */
  readonly matrices: DenseMatrix[];
  /** 1 at each cell that was empty or dashed. Undefined if none was. */
  readonly blanks?: Uint8Array;
}

/** The numbers, with `fill` or else 0 in the blanks. */
export function readCells(
  roles: Roles,
  options: ReadOptions,
  notes: Message[],
  fill?: Entry,
  openings?: Openings,
): Values {
  checkWidths(roles, openings);
  const { grid, rows, columns, pairs } = withMerges(roles, notes);
  checkDenseShape(grid.source, rows.length, columns.length);
  const mark = options.decimal ?? findMark(roles, notes);
  const count = rows.length * columns.length;
  const players = pairs ? [new Entries(count), new Entries(count)] : [new Entries(count)];
  const isDiagonalOpen = hasOpenDiagonal(roles);
  let blanks: Uint8Array | undefined;
  const seen: Oddities = {};
  rows.forEach((row, i) => {
    for (let j = 0, index = i * columns.length; j < columns.length; j++, index++) {
      const cell = row.cells[columns[j]] ?? "";
      let fault: Message | undefined;
      if (typeof cell === "string" && cell[0] === "0" && /^0\d/.test(cell)) {
        if (isCode(cell)) seen.code ??= cell;
        fault = faultOfCode(roles, cell, i, j, options);
      } else if (typeof cell === "string" && !seen.bracketed && cell.includes("(") && isInBrackets(cell))
        seen.bracketed = cell;
      fault ??= pairs ? storePair(players, index, cell, mark) : store(players[0], index, cell, mark);
      if (!fault) continue;
      const absent = openings?.(i, j);
      if (absent !== undefined && isOpen(cell, absent)) players[0].setNumber(index, absent);
      else if (isBlank(cell) || (i === j && isDiagonalOpen)) {
        blanks ??= new Uint8Array(count);
        blanks[index] = 1;
        for (const entries of players) entries.set(index, fill ?? 0);
      } else {
        const isAccounts = pairs && seen.bracketed && isNumberLike(cell) && !isPair(cell);
        const names = options.names ? "" : adviceOnNames(roles, cell, i, j);
        const advice = isAccounts
          ? say`: use ${set("as", "zero-sum")} if brackets stand for a minus sign`
          : names;
        throw cellError(grid, row, columns[j], say`${fault}${advice}`);
      }
    }
  });
  notes.push(...describeOddities(roles, seen, mark, options));
  return { matrices: players.map((entries) => entries.toMatrix(rows.length, columns.length)), blanks };
}

/** The note on blanks that `--empty` has filled. */
export function describeFill(
  matrix: DenseMatrix,
  blanks: Uint8Array,
  fill: Entry,
  { as }: ReadOptions,
): Message {
  const count = blanks.reduce((sum, blank) => sum + blank, 0);
  const even =
    as === "zero-sum" || as === "symmetric" ? evenValue(matrix, (k) => blanks[k] === 1) : undefined;
  const differs = even !== undefined && even !== matrix.data[blanks.indexOf(1)];
  return say`read ${counted(count, "empty cell")} as ${fill}${differs ? say`, though an even match in this table is ${set("empty", even)}` : ""}`;
}

/** The numbers of a table: one matrix, or two for pairs. */
export function readValues(
  roles: Roles,
  options: ReadOptions,
  notes: Message[],
  openings?: Openings,
): DenseMatrix[] {
  const { grid, rows, columns } = roles;
  const fill = fillOf(options);
  if (!options.names && fill === undefined) checkCorner(roles);
  const { matrices, blanks } = readCells(roles, options, notes, fill, openings);
  if (!blanks) return matrices;
  if (fill !== undefined) {
    notes.push(describeFill(matrices[0], blanks, fill, options));
    return matrices;
  }
  const first = blanks.indexOf(1);
  const [row, column] = [rows[Math.floor(first / columns.length)], columns[first % columns.length]];
  const found = isFilled(row.cells[column]) ? `${quote(row.cells[column])} is not a number` : "is empty";
  const isOneRow = Math.floor(blanks.lastIndexOf(1) / columns.length) === Math.floor(first / columns.length);
  const advice = say`${adviceOnBlanks(matrices[0], (k) => blanks[k] === 1, options)}${isOneRow ? adviceOnStray(roles, row) : ""}`;
  throw cellError(grid, row, column, say`${found}: ${advice}`);
}
