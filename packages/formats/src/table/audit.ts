// Whether each cell can have the role that it was given. What cannot is refused, and what was a choice is noted.

import { quote } from "@equipath/model";
import { type Message, say, set } from "../advice.ts";
import type { ReadOptions } from "../options.ts";
import { counted } from "../text.ts";
import { areDistinct, countsFrom, isNumberLike, isPlaceholder } from "./cells.ts";
import { type Content, cellAt, cellError, columnOf, filledCells, isFilled, type Row } from "./grid.ts";
import { hasUnit, isSpoiltNumber, startsAsNumber, whyNoNumber } from "./lookalikes.ts";
import { WORDS } from "./names.ts";
import { rangeOf } from "./range.ts";
import { columnNamesOf, namesFlag, type Roles, rowNamesOf, type Side, sidesOf } from "./roles.ts";
import { auditTotals } from "./totals.ts";

/** A corner that says that the names beside it are names, whatever they look like. */
const AXIS_WORD =
  /^(?:dates?|days?|weeks?|months?|years?|quarters?|periods?|time(?:stamp)?|datum|fecha|data|дата|日付|日期)$|\/| vs\.? /i;

const failsAsNumber = (cell: Content): boolean => isSpoiltNumber(cell) || isPlaceholder(cell);

/** Whether the cells are all meant as numbers, and some of them cannot be read. */
function areSpoilt(cells: readonly Content[]): boolean {
  return cells.every((cell) => !isFilled(cell) || failsAsNumber(cell)) && cells.some(isSpoiltNumber);
}

/** Typed fractions become dates of one year, and 1/1 is not typed. Other runs of full dates are labels. */
function isTimeline(names: readonly Content[]): boolean {
  const years = new Set(names.map((name) => /\b(?:19|20)\d\d\b/.exec(`${name}`)?.[0]));
  if (years.has(undefined) || !areDistinct(names)) return false;
  return years.size > 1 || names.some((name) => /^\d{4}-01-01/.test(`${name}`));
}

/** Whether the corner shows that there are names on both sides. */
function hasMarkedCorner({ header, nameColumns }: Roles): boolean {
  if (!header || nameColumns.length === 0) return false;
  const corner = `${header.cells[nameColumns[nameColumns.length - 1]] ?? ""}`;
  return corner === "" || WORDS.index.test(corner) || AXIS_WORD.test(corner);
}

/** Titles, footnotes and remarks are dropped, so none may be a line of values gone wrong. */
function auditDropped({ grid, titles, header, rows, footnotes, remarks, nameColumns, columns }: Roles): void {
  const refuse = (row: Row, j: number): never => {
    throw cellError(
      grid,
      row,
      j,
      say`${whyNoNumber(`${row.cells[j]}`)}: mend it, or leave it out with ${set("range")}`,
    );
  };
  for (const row of columns.length > 1 ? [...titles.slice(-1), ...footnotes.slice(0, 1)] : []) {
    if (columns.every((j) => isSpoiltNumber(row.cells[j]))) refuse(row, columns[0]);
  }
  // A named row between a header and the values is one of theirs.
  const [above, last] = titles.slice(-2);
  if (
    !header &&
    last &&
    !last.afterGap &&
    !rows[0].afterGap &&
    nameColumns.some((j) => isFilled(last.cells[j]))
  ) {
    const j = columns.find((column) => isFilled(last.cells[column]));
    if (j !== undefined && columns.every((column) => isFilled(above.cells[column]))) refuse(last, j);
  }
  if (remarks && areSpoilt(columnOf(remarks.rows, remarks.column))) {
    const spoilt = remarks.rows.find((row) => isSpoiltNumber(row.cells[remarks.column]));
    refuse(spoilt ?? remarks.rows[0], remarks.column);
  }
}

/** Names that look like numbers. */
function auditLookalikes(roles: Roles, side: Side, notes: Message[]): void {
  const { grid, header, nameColumns } = roles;
  const { names } = side;
  if (!names || hasMarkedCorner(roles) || names.every(isNumberLike)) return;
  const flag = namesFlag(header !== undefined, nameColumns.length > 0);
  const refuse = (k: number, reason: Message): never => {
    throw cellError(grid, ...side.place(k), reason);
  };
  const spoilt = areSpoilt(names) && !isTimeline(names) ? names.findIndex(isSpoiltNumber) : -1;
  if (spoilt >= 0)
    refuse(
      spoilt,
      say`${whyNoNumber(`${names[spoilt]}`)}: write the number, or vouch for such names with ${set("names")}`,
    );
  if (names.every(hasUnit) && !(header && nameColumns.length > 0))
    refuse(0, say`${quote(names[0])} is not a number: remove the units, or use ${flag} if these are names`);
  if (names.every(startsAsNumber))
    notes.push(`took ${quote(names[0])} and its like for the ${side.line}s' names, not for numbers`);
}

/** Whether each name is two, as `ant vs bee` is, and both halves come again. */
function arePairsOfNames(names: readonly Content[]): boolean {
  const halves = names.map((name) =>
    `${name}`.replace(/^[([]|[)\]]$/g, "").split(/ (?:vs?\.?|x|against|versus|-) |[,/|_-] ?/i),
  );
  if (!halves.every((parts) => parts.length === 2)) return false;
  const sizes = [0, 1].map((k) => new Set(halves.map((parts) => parts[k])).size);
  return sizes.every((size) => size > 1 && size < names.length);
}

/** Names that fail to tell the lines apart. */
function auditRepeats(roles: Roles, side: Side, options: ReadOptions, notes: Message[]): void {
  const { grid, nameColumns, pairs } = roles;
  const names =
    side.line === "row" ? rowNamesOf(roles) : roles.outerHeader ? columnNamesOf(roles) : side.names;
  if (!names?.some(isFilled)) return;
  const unnamed = names.findIndex((name) => !isFilled(name));
  if (unnamed >= 0) {
    const cell = cellAt(grid, ...side.place(unnamed));
    notes.push(
      say`${side.line} ${cell[side.line]} has no name, and was read as values; ${set("range")} can leave it out`,
    );
  }
  const isGame = options.as === "zero-sum" || options.as === "game";
  const isList = side.line === "row" && side.length === 1;
  const refuse = (k: number, fault: string): never => {
    const reason = say`${quote(names[k])} ${fault}: give each line a row's name, a column's name and a value, or vouch for such names with ${set("names")}`;
    throw cellError(grid, ...side.place(k), reason);
  };
  const areMatches = side.line === "row" && options.as !== "economy" && side.length !== side.count;
  if (areMatches && !isList && / (?:vs?\.?|against|versus) /i.test(`${names[0]}`) && arePairsOfNames(names))
    refuse(0, "is two names");
  if (isList && (isGame || pairs) && arePairsOfNames(names)) {
    // `T-B` may be one strategy of two moves.
    if (/[ ,]/.test(`${names[0]}`)) refuse(0, "is two names, in a table with one column");
    notes.push(`read ${quote(names[0])} as one name; if it is a row's and a column's, put them in two cells`);
  }
  if (areDistinct(names.filter(isFilled))) return;
  const seen = new Set<Content>();
  const k = names.findIndex((name) => isFilled(name) && seen.size === seen.add(name).size);
  if (side.line === "row" && grid.delimiter === "space" && names.every((name) => name === names[0])) {
    const reason = say`every row is named ${quote(names[0])}: quote names with a space in them, or use ${set("names")}`;
    throw cellError(grid, ...side.place(0), reason);
  }
  if (isList && (nameColumns.length > 1 || (isGame && !pairs)))
    refuse(k, "names two rows of a table with one column");
  notes.push(`more than one ${side.line} is named ${quote(names[k])}`);
}

/** A column that pandas or R may have added, under a name that a person could also choose. */
function auditSecondIndex({ grid, header, rows, nameColumns, columns, pairs }: Roles): void {
  if (!header || nameColumns.length === 0 || pairs) return;
  const heading = `${header.cells[columns[0]]}`;
  const counts = (j: number): boolean => [0, 1].some((start) => countsFrom(start, columnOf(rows, j)));
  // R's read.csv calls a column without a heading X.
  const isIndex =
    WORDS.index.test(heading) ||
    (heading === "X" && rows.length > 1 && counts(nameColumns[nameColumns.length - 1]));
  if (!isIndex || !counts(columns[0])) return;
  const rest = rangeOf(grid, header, columns[0], rows[rows.length - 1], columns[columns.length - 1]);
  const reason = say`${quote(heading)} looks like a second column of row numbers: use ${set("range", rest)}, or ${set("names", "both")} if it holds values`;
  throw cellError(grid, header, columns[0], reason);
}

/** In a square economy each trader owns the good in the same place, whatever the names say. */
function auditPairing([{ names: traders }, { names: goods }]: readonly Side[], notes: Message[]): void {
  const known = new Set(traders);
  if (!traders || traders.length !== goods?.length || !goods.every((name) => known.has(name))) return;
  const k = goods.findIndex((name, place) => name !== traders[place]);
  if (k >= 0)
    notes.push(
      `${quote(goods[k])} has another place among the columns than among the rows, and places are what count`,
    );
}

function describeSkipped(rows: readonly Row[], where: string): string[] {
  if (rows.length === 0) return [];
  const which =
    rows.length > 1 ? `rows ${rows[0].number} to ${rows.at(-1)?.number}` : `row ${rows[0].number}`;
  return [`skipped ${which} ${where} the table (${quote(filledCells(rows[0]).join(" "))})`];
}

/** Says what became of every cell that is not plainly a value or a name. */
export function describeRoles(roles: Roles): Message[] {
  const { grid, titles, header, rows, footnotes, nameColumns, columns, remarks } = roles;
  const notes = [...describeSkipped(titles, "above"), ...describeSkipped(footnotes, "below")];
  const numberOf = (j: number): number => cellAt(grid, rows[0], j).column;
  if (header && columns.every((j) => isNumberLike(header.cells[j])))
    notes.push(`took the numbers in row ${header.number} for a header`);
  const numbered = nameColumns.filter((j) => columnOf(rows, j).every(isNumberLike));
  for (const j of numbered) notes.push(`took the numbers in column ${numberOf(j)} for the rows' labels`);
  const last = nameColumns[nameColumns.length - 1];
  const isSkipped = (j: number): boolean =>
    j < last && !numbered.includes(j) && columnOf(rows, j).some(isFilled);
  const areLevels =
    last !== undefined && !areDistinct(columnOf(rows, last)) && areDistinct(rowNamesOf(roles) ?? [0, 0]);
  if (areLevels) notes.push(`joined the levels of the rows' names, as in ${quote(rowNamesOf(roles)?.[0])}`);
  else if (!numbered.includes(last) && nameColumns.some(isSkipped))
    notes.push(`skipped the text left of the names in column ${numberOf(last)}`);
  if (remarks) notes.push(`skipped column ${numberOf(remarks.column)}, which holds only text`);
  const emptyRows = rows[rows.length - 1].number - rows[0].number + 1 - rows.length;
  const emptyColumns = columns[columns.length - 1] - columns[0] + 1 - columns.length;
  if (emptyRows > 0) notes.push(`skipped ${counted(emptyRows, "empty row")} inside the table`);
  if (emptyColumns > 0) notes.push(`skipped ${counted(emptyColumns, "empty column")} inside the table`);
  return notes;
}

/**
 * The notes on a reading. `--names` vouches for the names. `reserved` are the rows and the columns, from 0,
 * that hold a vector such as the supply.
 * @throws CellError at a cell that cannot have its role
 */
export function audit(
  roles: Roles,
  options: ReadOptions,
  reserved: readonly (readonly number[])[],
): Message[] {
  const notes = describeRoles(roles);
  auditDropped(roles);
  auditTotals(roles, options, reserved, notes);
  if (options.as === "economy") auditPairing(sidesOf(roles), notes);
  if (options.names) return notes;
  for (const side of sidesOf(roles)) {
    auditLookalikes(roles, side, notes);
    auditRepeats(roles, side, options, notes);
  }
  auditSecondIndex(roles);
  return notes;
}
