import { checkDenseShape, type DenseMatrix, type Entry, quote } from "@equipath/model";
import { Entries } from "../entries.ts";
import type { ReadOptions } from "../options.ts";
import { counted } from "../text.ts";
import { adviceOnBlanks, evenValue, fillOf } from "./blanks.ts";
import { isBlank, isCode, isInBrackets, isNoLimit, isNumberLike, isPlaceholder, splitPair } from "./cells.ts";
import { type Content, cellError, columnOf, filledCells, isFilled, type Row, UNCALCULATED } from "./grid.ts";
import { riseAsLabels } from "./labels.ts";
import { isSpoiltNumber, whyNoNumber } from "./lookalikes.ts";
import { type DecimalMark, markShownBy, toPlainNumber } from "./numbers.ts";
import { formatRange, rangeFlag } from "./range.ts";
import { namesFlag, type Roles } from "./roles.ts";

/** What a cell holds if it is one that may be left open, as a bound may. Rows and columns count from 0. */
export type Openings = (row: number, column: number) => number | undefined;

const INFINITY = /^[-+−]?(?:inf(?:inity)?|∞)$/i;

/** One mark holds for a whole table, so the first number that shows it settles `1,234` everywhere. */
function findMark({ grid, rows, columns, pairs }: Roles, notes: string[]): DecimalMark {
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
    const reason = `${quote(text)} is ${point} with --decimal point, and ${comma} with --decimal comma: say which`;
    throw cellError(grid, row, column, reason);
  }
  if (grid.delimiter === "tab")
    notes.push(
      `took the point in ${quote(text)} for a decimal point; --decimal comma makes it group thousands`,
    );
  return "point";
}

function store(entries: Entries, index: number, cell: Content, mark: DecimalMark): string | undefined {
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
  return `${quote(cell)} is not a number in a table with a decimal ${mark}: use one mark throughout, or --decimal ${other}`;
}

function storePair(players: Entries[], index: number, cell: Content, mark: DecimalMark): string | undefined {
  const pair = splitPair(cell);
  if (!pair) return `${quote(cell)} is not two payoffs, such as "3, 1"`;
  if (isCode(pair[1]) && isNumberLike(cell)) {
    return `${quote(cell)} is one number, not two payoffs: use --as zero-sum if the table holds the row player's payoffs`;
  }
  return store(players[0], index, pair[0], mark) ?? store(players[1], index, pair[1], mark);
}

/** A first or last row with one or two cells may be a title or a footnote that holds a number. */
function adviceOnStray({ grid, header, rows, nameColumns, columns }: Roles, row: Row): string {
  const rest = rows.filter((other) => other !== row);
  const isEnd = row === rows.at(-1) || (row === rows[0] && !header);
  const isShort = filledCells(row).length <= Math.min(2, columns.length - 1);
  if (!isEnd || !isShort || rest.length < 2) return "";
  const range = rangeFlag(
    grid,
    header ?? rest[0],
    nameColumns[0] ?? columns[0],
    rest[rest.length - 1],
    columns[columns.length - 1],
  );
  return `; if the row is no part of the table, use ${range}`;
}

/** Whether one word, or nothing, stands all along the diagonal, as where no strategy plays itself. */
function hasOpenDiagonal({ rows, columns }: Roles): boolean {
  const mark = rows[0].cells[columns[0]] ?? "";
  if (rows.length < 2 || rows.length !== columns.length || /[\d#]/.test(`${mark}`)) return false;
  return !isNumberLike(mark) && rows.every((row, i) => (row.cells[columns[i]] ?? "") === mark);
}

/** Comes before anything is allocated: one long row over many short ones would claim their product. */
function checkWidths(roles: Roles, openings?: Openings): void {
  const { grid, rows, columns } = roles;
  const width = columns[columns.length - 1] + 1;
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
  throw cellError(grid, odd, Math.min(odd.cells.length, usual.cells.length), reason + advice);
}

function adviceOnNames({ header, nameColumns, pairs }: Roles, cell: Content, i: number, j: number): string {
  if ((isNumberLike(cell) && !(pairs && !splitPair(cell))) || isPlaceholder(cell) || isSpoiltNumber(cell))
    return "";
  const lines = [i === 0 && !header && "row", j === 0 && nameColumns.length === 0 && "column"].filter(
    Boolean,
  );
  return lines.length > 0 ? `; if its ${lines.join(" or ")} holds names, say so with --names` : "";
}

/** Whether the first cell, which is no number, is the corner above numbers that label the rows or columns. */
function isCorner({ header, rows, nameColumns, columns }: Roles): boolean {
  const lines = [columns.map((j) => rows[0].cells[j] ?? ""), columnOf(rows, columns[0])];
  const labels = lines.map((cells) => cells.slice(1).filter(isFilled));
  return (
    !header && nameColumns.length === 0 && labels.every((cells) => cells.length > 1 && riseAsLabels(cells))
  );
}

/** A merged cell shows its value across all the cells that it covers, so each holds it. */
function withMerges(roles: Roles, notes: string[]): Roles {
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

/** Why a code among the values cannot be one of them. Where all are padded to one width, it can. */
function faultOfCode(
  roles: Roles,
  cell: string,
  i: number,
  j: number,
  options: ReadOptions,
): string | undefined {
  const { grid, header, rows, nameColumns, columns } = roles;
  const mayBeSplit = (grid.delimiter === "comma" || grid.delimiter === "space") && !options.delimiter;
  if (mayBeSplit && j > 0 && cell.length === 3) {
    return `${quote(cell)} may be the end of a number with a ${grid.delimiter} in it: quote that number, or use --delimiter ${grid.delimiter}`;
  }
  const [inTop, inLeft] = [i === 0 && !header, j === 0 && nameColumns.length === 0];
  if (options.names || cell.length < 4 || !(inTop || inLeft) || !isCode(cell)) return undefined;
  if (`${rows[rows.length - 1].cells[columns[columns.length - 1]]}`.length === cell.length) return undefined;
  const named = namesFlag(inTop || header !== undefined, (inLeft && !inTop) || nameColumns.length > 0);
  return `${quote(cell)} is a code, not a number: use ${named} if it is a name, or drop its leading zeros`;
}

function isOpen(cell: Content, absent: number): boolean {
  if (isBlank(cell) || isNoLimit(cell)) return true;
  if (absent === 0) return isPlaceholder(cell);
  return INFINITY.test(`${cell}`) && /^[-−]/.test(`${cell}`) === absent < 0;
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
  notes: string[],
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
  let [code, bracketed] = ["", ""];
  rows.forEach((row, i) => {
    for (let j = 0, index = i * columns.length; j < columns.length; j++, index++) {
      const cell = row.cells[columns[j]] ?? "";
      let fault: string | undefined;
      if (typeof cell === "string" && cell[0] === "0" && /^0\d/.test(cell)) {
        code ||= isCode(cell) ? cell : "";
        fault = faultOfCode(roles, cell, i, j, options);
      } else if (typeof cell === "string" && !bracketed && cell.includes("(") && isInBrackets(cell))
        bracketed = cell;
      fault ??= pairs ? storePair(players, index, cell, mark) : store(players[0], index, cell, mark);
      if (!fault) continue;
      if (index === 0 && !options.names && fill === undefined && isCorner(roles))
        throw cellError(
          grid,
          row,
          columns[0],
          "is no number: use --names both if the first row and column are names",
        );
      const absent = openings?.(i, j);
      if (absent !== undefined && isOpen(cell, absent)) players[0].setNumber(index, absent);
      else if (isBlank(cell) || (i === j && isDiagonalOpen)) {
        blanks ??= new Uint8Array(count);
        blanks[index] = 1;
        for (const entries of players) entries.set(index, fill ?? 0);
      } else
        throw cellError(
          grid,
          row,
          columns[j],
          fault + (options.names ? "" : adviceOnNames(roles, cell, i, j)),
        );
    }
  });
  if (mark === "comma") notes.push("read commas as decimal marks");
  if (code)
    notes.push(`read ${quote(code)} and its like as numbers; if they are codes, use --names or --range`);
  if (bracketed && !pairs)
    notes.push(`read brackets as a minus sign: ${quote(bracketed)} is ${toPlainNumber(bracketed, mark)}`);
  if (
    bracketed &&
    pairs &&
    !options.as &&
    rows.every((row) => columns.every((j) => isInBrackets(row.cells[j])))
  )
    notes.push(`read ${quote(bracketed)} as two payoffs; with --as zero-sum it is one negative number`);
  return { matrices: players.map((entries) => entries.toMatrix(rows.length, columns.length)), blanks };
}

/** The note on blanks that `--empty` has filled. */
export function describeFill(
  matrix: DenseMatrix,
  blanks: Uint8Array,
  fill: Entry,
  { as }: ReadOptions,
): string {
  const count = blanks.reduce((sum, blank) => sum + blank, 0);
  const even =
    as === "zero-sum" || as === "symmetric" ? evenValue(matrix, (k) => blanks[k] === 1) : undefined;
  const differs = even !== undefined && even !== matrix.data[blanks.indexOf(1)];
  return `read ${counted(count, "empty cell")} as ${fill}${differs ? `, though an even match in this table is --empty ${even}` : ""}`;
}

/** The numbers of a table: one matrix, or two for pairs. */
export function readValues(
  roles: Roles,
  options: ReadOptions,
  notes: string[],
  openings?: Openings,
): DenseMatrix[] {
  const { grid, rows, columns } = roles;
  const fill = fillOf(options);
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
  const advice =
    adviceOnBlanks(matrices[0], (k) => blanks[k] === 1, options) +
    (isOneRow ? adviceOnStray(roles, row) : "");
  throw cellError(grid, row, column, `${found}: ${advice}`);
}
