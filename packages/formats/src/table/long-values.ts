// A table from the lines of the long layout.

import { type DenseMatrix, type Entry, exactEntry, InputError, quote } from "@equipath/model";
import { joined, type Message, say, set } from "../advice.ts";
import { Entries } from "../entries.ts";
import { FILE_LIMITS } from "../limits.ts";
import type { ReadOptions } from "../options.ts";
import { describeRoles } from "./audit.ts";
import { adviceOnBlanks, evenValue, fillOf } from "./blanks.ts";
import { isNumberLike } from "./cells.ts";
import { cellAt, cellError, type Row } from "./grid.ts";
import { findRepeat, type Listing, lacksDiagonal, nameOfColumn, reversesOf, sharesNames } from "./listing.ts";
import { isSpoiltNumber } from "./lookalikes.ts";
import { adviceOnPairs, isRecord } from "./matchup-columns.ts";
import { asMatchups, type Matchups, toMatchups } from "./matchups.ts";
import { WORDS } from "./names.ts";
import { roughValue } from "./numbers.ts";
import { rangeOf } from "./range.ts";
import { toNames } from "./roles.ts";
import type { Table } from "./table.ts";
import { describeFill, readCells } from "./values.ts";

/** What heads a second column of values that is no player's payoffs. */
const COUNT_HEADING = /games|matches|count|samples|played|total|loss|std|error|^(?:n|sd|se|ci)$/i;

/** The first line whose pair of different names lacks its other order, where the two sides share names. */
function findOneSided(listing: Listing): number {
  return sharesNames(listing) ? reversesOf(listing).indexOf(-1) : -1;
}

/** Whether the same names meet each other, but each pair in one order only. */
function isOneWay(listing: Listing): boolean {
  const [row, column] = listing.keys;
  const meetings = reversesOf(listing).filter((reverse, k) => reverse !== k);
  const everyone = new Set([...row.names, ...column.names]).size;
  const areShared = 2 * everyone < 3 * Math.min(row.names.length, column.names.length) + 2;
  return meetings.length > 2 && areShared && meetings.every((reverse) => reverse < 0);
}

/** The ways to read a list as match-ups, where the problem may be a zero-sum game. */
function waysAsMatchups(listing: Listing, { as = "zero-sum", pairs }: ReadOptions): Message[] {
  return (as === "zero-sum" || as === "symmetric") && !pairs && !listing.roles.pairs
    ? adviceOnPairs(listing)
    : [];
}

function checkLines(listing: Listing, options: ReadOptions): void {
  const {
    roles: { grid, rows },
    keys: [row, column],
  } = listing;
  const pairOf = (k: number): string[] => [row, column].map(({ names, indices }) => quote(names[indices[k]]));
  for (const key of [row, column]) {
    const odd = key.names.findIndex(
      (name) => name === "" || WORDS.total.test(name) || (!options.layout && isSpoiltNumber(name)),
    );
    if (odd < 0) continue;
    const reason = key.names[odd]
      ? say`${quote(key.names[odd])} is no name of a row or a column: mend the line, or leave it out with ${set("range")}`
      : "is empty, but each line needs two names";
    throw cellError(grid, rows[key.indices.indexOf(odd)], key.column, reason);
  }
  const [later, earlier] = findRepeat(listing) ?? [];
  if (later !== undefined && earlier !== undefined) {
    const reason = `the pair ${pairOf(later).join(", ")} is also in row ${rows[earlier].number}: keep one line for each pair`;
    throw cellError(grid, rows[later], row.column, reason);
  }
  const [m, n] = [row.names.length, column.names.length];
  const size = m * n;
  // One name too many, on one line, where the lines would otherwise be complete.
  for (const key of m === n || options.empty !== "refuse" ? [] : [row, column]) {
    const counts = new Int32Array(key.names.length);
    for (const index of key.indices) counts[index]++;
    const rare = counts.indexOf(1);
    if (rare < 0 || rows.length !== size - size / key.names.length) continue;
    if ((key === row ? column : row).names.includes(key.names[rare])) continue;
    const reason = `${quote(key.names[rare])} is on one line only, so pairs are missing: check its spelling`;
    throw cellError(grid, rows[key.indices.indexOf(rare)], key.column, reason);
  }
  if (size > FILE_LIMITS.tableCells)
    throw new InputError(
      grid.source,
      `is past the limit of ${FILE_LIMITS.tableCells} cells, counting empty ones`,
    );
  if (
    rows.length < size &&
    options.as !== "economy" &&
    options.as !== "lcp" &&
    !options.pairs &&
    isOneWay(listing)
  ) {
    const k = findOneSided(listing);
    const [a, b] = pairOf(k);
    const advice = joined([...waysAsMatchups(listing, options), "give both orders of each pair"], ", or ");
    throw cellError(
      grid,
      rows[k],
      row.column,
      say`there is a line for ${a} against ${b}, but none for ${b} against ${a}: ${advice}`,
    );
  }
}

/** The columns of values that the problem takes. A zero-sum game may come with both players'. */
function checkColumns(listing: Listing, options: ReadOptions): void {
  const [{ roles, keys }, { as, layout }] = [listing, options];
  const { grid, header, rows, columns } = roles;
  if (columns.length === 1 || (columns.length === 2 && as === "game")) return;
  const headings = columns.map((j) => `${header?.cells[j]}`);
  const mayBeGame =
    columns.length === 2 && !headings.some((heading) => COUNT_HEADING.test(heading)) && !isRecord(listing);
  const cancel = ({ cells }: Row): boolean =>
    (roughValue(cells[columns[0]]) || 0) === -(roughValue(cells[columns[1]]) || 0);
  if ((mayBeGame && !as) || (columns.length === 2 && as === "zero-sum" && rows.every(cancel))) return;
  const range = rangeOf(
    grid,
    header ?? rows[0],
    Math.min(keys[0].column, keys[1].column),
    rows[rows.length - 1],
    columns[0],
  );
  const matchups = waysAsMatchups(listing, options);
  // A game's own list has a line for a strategy against itself.
  const isPlain = matchups.length > 0 && lacksDiagonal(listing);
  const ways = [
    ...matchups,
    mayBeGame && !isPlain && say`use ${set("as", "game")} if they are both players' payoffs`,
    mayBeGame && !isPlain && columns[0] > keys[1].column
      ? say`use ${set("range", range)} if the first is the one to read`
      : "keep only the column of payoffs",
    matchups.length === 0 && lacksDiagonal(listing) && 'head the counts of games "won" and "lost"',
    !layout &&
      !isPlain &&
      !isRecord(listing) &&
      say`use ${set("layout", "matrix")} if each line is a row of a matrix`,
  ].filter((way) => way !== false);
  throw cellError(
    grid,
    header ?? rows[0],
    columns[1],
    say`each line has a pair of names and ${columns.length} values: ${joined(ways, ", or ")}`,
  );
}

/** Each cell's payoff from its own line, or else from the line for the other order. */
function matchupAt(
  { keys: [row, column] }: Listing,
  matchups: Matchups,
  lineOf: Int32Array,
): (cell: number) => Entry | undefined {
  const n = column.names.length;
  const own = (cell: number): Entry | undefined =>
    lineOf[cell] < 0 ? undefined : matchups.payoff(lineOf[cell]);
  if (row.names !== column.names) return own;
  return (cell) => {
    const [payoff, mirror] = [own(cell), (cell % n) * n + Math.floor(cell / n)];
    if (payoff !== undefined || mirror === cell) return payoff ?? matchups.even;
    const other = own(mirror);
    return other === undefined ? undefined : matchups.opposite(other);
  };
}

function adviceOnMissing(
  listing: Listing,
  matrix: DenseMatrix,
  blanks: Uint8Array,
  options: ReadOptions,
  even?: number,
): Message {
  if (even !== undefined)
    return say`check their spelling, add the line, or use ${set("empty", even || "zero")} to call such a match even`;
  const isOneSided = !listing.keys[0].names.some(isNumberLike) && findOneSided(listing) >= 0;
  const isBlank = (cell: number): boolean => blanks[cell] === 1;
  // No one number stands for the other orders, nor for counts of games.
  const areCounts =
    lacksDiagonal(listing) && (listing.roles.columns.length > 1 || evenValue(matrix, isBlank) === undefined);
  const ways = isOneSided || areCounts ? waysAsMatchups(listing, options) : [];
  return ways.length > 0
    ? joined([...ways, "add the missing lines"], ", or ")
    : adviceOnBlanks(matrix, isBlank, options);
}

export function readListing(given: Listing, options: ReadOptions, isGame: boolean): Table {
  if (!options.pairs) checkColumns(given, options);
  const listing = options.pairs ? asMatchups(options.pairs, given) : given;
  const {
    roles,
    keys: [row, column],
  } = listing;
  const { grid, rows, columns, pairs } = roles;
  checkLines(listing, options);
  const [m, n] = [row.names.length, column.names.length];
  const notes = describeRoles({ ...roles, header: undefined, columns: columns.slice(0, 1) });
  const fill = fillOf(options);
  const read = readCells({ ...roles, nameColumns: [row.column] }, options, notes);
  const isBlank = (k: number): boolean => columns.some((_, j) => read.blanks?.[k * columns.length + j]);
  const lineOf = new Int32Array(m * n).fill(-1);
  rows.forEach((_, k) => {
    if (!isBlank(k)) lineOf[row.indices[k] * n + column.indices[k]] = k;
  });
  const matchups = options.pairs && toMatchups(options.pairs, listing, read.matrices[0], isBlank);
  const blanks = new Uint8Array(m * n);
  const [matrix, second] = (isGame ? [0, 1] : [0]).map((player) => {
    const entries = new Entries(m * n);
    const [values, j] = pairs ? [read.matrices[player], 0] : [read.matrices[0], player];
    const entryAt = matchups
      ? matchupAt(listing, matchups, lineOf)
      : (cell: number) =>
          lineOf[cell] < 0 ? undefined : exactEntry(values, lineOf[cell] * columns.length + j);
    for (let cell = 0; cell < m * n; cell++) {
      const entry = entryAt(cell);
      if (entry === undefined) blanks[cell] = 1;
      entries.set(cell, entry ?? fill ?? 0);
    }
    return entries.toMatrix(m, n);
  });
  const missing = blanks.indexOf(1);
  if (missing >= 0 && fill === undefined) {
    const i = Math.floor(missing / n);
    const advice = adviceOnMissing(listing, matrix, blanks, options, matchups?.even);
    const reason = say`no line has a value for ${quote(row.names[i])} and ${quote(column.names[missing % n])}: ${advice}`;
    throw cellError(grid, rows[Math.max(0, row.indices.indexOf(i))], row.column, reason);
  }
  if (missing >= 0) notes.push(describeFill(matrix, blanks, fill ?? 0, options));
  const nameOf = (j: number): string => nameOfColumn(listing, j);
  const [rowSide, columnSide] = options.transpose ? [column, row] : [row, column];
  const payoffs = isGame && !pairs ? `, and ${nameOf(columns[0])} holds the row player's payoffs` : "";
  notes.push(
    `read one line for each pair: ${nameOf(rowSide.column)} names the rows, ${nameOf(columnSide.column)} the columns${payoffs}`,
  );
  const skipped = given.roles.columns.filter((j) => !columns.includes(j)).map(nameOf);
  if (matchups) notes.push(`${matchups.note}${skipped.length > 0 ? `; skipped ${skipped.join(", ")}` : ""}`);
  const cellOf: Table["cellOf"] = (i, j) => cellAt(grid, rows[Math.max(0, lineOf[i * n + j])], columns[0]);
  return {
    source: grid.source,
    matrix,
    second,
    rowNames: toNames(row.names),
    columnNames: toNames(column.names),
    cellOf,
    notes,
  };
}
