// A table from the lines of the long layout.

import { type DenseMatrix, exactEntry, InputError, quote } from "@equipath/model";
import { joined, say, set } from "../advice.ts";
import { Entries } from "../entries.ts";
import { FILE_LIMITS } from "../limits.ts";
import type { ReadOptions } from "../options.ts";
import { describeRoles } from "./audit.ts";
import { adviceOnBlanks, fillOf } from "./blanks.ts";
import { cellAt, cellError } from "./grid.ts";
import { findRepeat, type Listing } from "./listing.ts";
import { isSpoiltNumber } from "./lookalikes.ts";
import { WORDS } from "./names.ts";
import { rangeOf } from "./range.ts";
import { toNames } from "./roles.ts";
import type { Table } from "./table.ts";
import { describeFill, readCells } from "./values.ts";

/** What heads a second column of values that is no player's payoffs. */
const COUNT_HEADING = /games|matches|count|samples|played|total|loss|std|error|^(?:n|sd|se|ci)$/i;

/** Whether the same names meet each other, but each pair in one order only. */
function isOneWay({ keys: [row, column] }: Listing): boolean {
  const lines = Array.from(row.indices, (i, k) => [row.names[i], column.names[column.indices[k]]]);
  const meetings = lines.filter(([a, b]) => a !== b);
  const given = new Set(meetings.map((pair) => pair.join("\n")));
  const everyone = new Set([...row.names, ...column.names]).size;
  const areShared = 2 * everyone < 3 * Math.min(row.names.length, column.names.length) + 2;
  return meetings.length > 2 && areShared && meetings.every(([a, b]) => !given.has(`${b}\n${a}`));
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
    const reason = `${quote(key.names[rare])} is on one line only, so pairs are missing: check its spelling`;
    throw cellError(grid, rows[key.indices.indexOf(rare)], key.column, reason);
  }
  if (size > FILE_LIMITS.tableCells)
    throw new InputError(
      grid.source,
      `is past the limit of ${FILE_LIMITS.tableCells} cells, counting empty ones`,
    );
  if (rows.length < size && options.as !== "economy" && options.as !== "lcp" && isOneWay(listing)) {
    const k = row.indices.findIndex((i, line) => row.names[i] !== column.names[column.indices[line]]);
    const [a, b] = pairOf(k);
    const reason = `there is a line for ${a} against ${b}, but none for ${b} against ${a}: give both orders of each pair`;
    throw cellError(grid, rows[k], row.column, reason);
  }
}

/** The columns of values that the problem takes. A zero-sum game may come with both players'. */
function checkColumns({ roles, keys }: Listing, [values]: DenseMatrix[], { as }: ReadOptions): void {
  const { grid, header, rows, columns } = roles;
  const mayBeGame = columns.length === 2 && !columns.some((j) => COUNT_HEADING.test(`${header?.cells[j]}`));
  if (columns.length === 1 || (mayBeGame && !as) || (columns.length === 2 && as === "game")) return;
  const sumAt = (i: number): number => values.data[2 * i] + values.data[2 * i + 1];
  if (columns.length === 2 && as === "zero-sum" && rows.every((_, i) => sumAt(i) === 0)) return;
  const range = rangeOf(grid, header ?? rows[0], keys[0].column, rows[rows.length - 1], columns[0]);
  const ways = [
    mayBeGame && say`use ${set("as", "game")} if they are both players' payoffs`,
    mayBeGame && columns[0] > keys[1].column
      ? say`use ${set("range", range)} if the first is the one to read`
      : "keep only the column of payoffs",
  ];
  const reason = say`each line has a pair of names and ${columns.length} values: ${joined(
    ways.filter((way) => way !== false),
    ", or ",
  )}`;
  throw cellError(grid, header ?? rows[0], columns[1], reason);
}

export function readListing(listing: Listing, options: ReadOptions, isGame: boolean): Table {
  const {
    roles,
    keys: [row, column],
  } = listing;
  const { grid, header, rows, columns, pairs } = roles;
  checkLines(listing, options);
  const [m, n] = [row.names.length, column.names.length];
  const notes = describeRoles({ ...roles, header: undefined, columns: columns.slice(0, 1) });
  const fill = fillOf(options);
  const read = readCells({ ...roles, nameColumns: [row.column] }, options, notes);
  checkColumns(listing, read.matrices, options);
  const lineOf = new Int32Array(m * n).fill(-1);
  rows.forEach((_, k) => {
    const isMissing = columns.some((_, j) => read.blanks?.[k * columns.length + j]);
    if (!isMissing) lineOf[row.indices[k] * n + column.indices[k]] = k;
  });
  const [matrix, second] = (isGame ? [0, 1] : [0]).map((player) => {
    const entries = new Entries(m * n);
    const [values, j] = pairs ? [read.matrices[player], 0] : [read.matrices[0], player];
    lineOf.forEach((k, cell) => {
      entries.set(cell, k < 0 ? (fill ?? 0) : exactEntry(values, k * columns.length + j));
    });
    return entries.toMatrix(m, n);
  });
  const missing = lineOf.indexOf(-1);
  if (missing >= 0 && fill === undefined) {
    const i = Math.floor(missing / n);
    const advice = adviceOnBlanks(matrix, (cell) => lineOf[cell] < 0, options);
    const reason = say`no line has a value for ${quote(row.names[i])} and ${quote(column.names[missing % n])}: ${advice}`;
    throw cellError(grid, rows[row.indices.indexOf(i)], row.column, reason);
  }
  if (missing >= 0)
    notes.push(
      describeFill(
        matrix,
        Uint8Array.from(lineOf, (k) => (k < 0 ? 1 : 0)),
        fill ?? 0,
        options,
      ),
    );
  const nameOf = (j: number): string =>
    header?.cells[j] ? quote(header.cells[j]) : `column ${cellAt(grid, rows[0], j).column}`;
  const [rowSide, columnSide] = options.transpose ? [column, row] : [row, column];
  const payoffs = isGame && !pairs ? `, and ${nameOf(columns[0])} holds the row player's payoffs` : "";
  notes.push(
    `read one line for each pair: ${nameOf(rowSide.column)} names the rows, ${nameOf(columnSide.column)} the columns${payoffs}`,
  );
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
