// The long layout: one line for each pair of a row and a column, with their names and then the values.
import { type DenseMatrix, exactEntry, InputError, quote } from "@equipath/model";
import { Entries } from "../entries.ts";
import { FILE_LIMITS } from "../limits.ts";
import type { ReadOptions } from "../options.ts";
import { describeRoles } from "./audit.ts";
import { adviceOnBlanks, fillOf } from "./blanks.ts";
import {
  countsFrom,
  isBlank,
  isNumberLike,
  isNumberOrPair,
  isPair,
  isPlaceholder,
  isPlainPair,
} from "./cells.ts";
import {
  type Content,
  cellAt,
  cellError,
  columnOf,
  filledCells,
  type Grid,
  isFilled,
  type Row,
} from "./grid.ts";
import { isSpoiltNumber } from "./lookalikes.ts";
import { partRows, usedColumns } from "./margins.ts";
import { WORDS } from "./names.ts";
import { roughValue } from "./numbers.ts";
import { rangeFlag } from "./range.ts";
import { type Roles, toNames } from "./roles.ts";
import type { Alternative, Draft, Table } from "./table.ts";
import { describeFill, readCells } from "./values.ts";

/** A table with more columns is not looked at. */
const MOST_COLUMNS = 12;
/** Fewer lines that start with every pair of numbers are as likely a small matrix. */
const LEAST_NUMBERED_LINES = 6;
const KEY_HEADING =
  /^(?:[ij]|[psa][12]|from|to|source|target|home|away|trader|buyer|good)$|(?:^|[ _.])(?:row|col(?:umn)?|player|opponent|opp|strategy|action|deck|agent|var)(?:$|[ _.\d])/i;
const VALUE_HEADING = /payoff|utility|score|win|rate|value|reward|games|amount|^(?:[uv][12]?|val)$/i;

/** What heads a second column of values that is no player's payoffs. */
const COUNT_HEADING = /games|matches|count|samples|played|total|loss|std|error|^(?:n|sd|se|ci)$/i;

/** One side's distinct names, and the number of each line's. */
interface Key {
  readonly column: number;
  readonly names: readonly string[];
  readonly indices: Int32Array;
}

interface Listing {
  /** Its `columns` are the values. */
  readonly roles: Roles;
  readonly keys: readonly [Key, Key];
}

/** Names keep the order in which they come, or `order` if that has the same ones. Numbers rise. */
function toKey(rows: readonly Row[], column: number, order?: readonly string[]): Key {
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

function toListing(grid: Grid, options: ReadOptions): Listing | undefined {
  const last = grid.rows.findLast(({ cells }) => cells.some(isNumberOrPair));
  if (!last || filledCells(last).length > MOST_COLUMNS) return undefined;
  const parts = partRows(grid, isNumberOrPair);
  let used = usedColumns(parts.body);
  if (used.length < 3 || used.length > MOST_COLUMNS) return undefined;
  // A first line with no number looks like a header, but its names come again.
  const comesAgain = ({ cells }: Row): boolean =>
    used.filter((j) => !isBlank(cells[j]) && columnOf(parts.body, j).includes(cells[j])).length > 1;
  const early = parts.above.slice(-1).filter(comesAgain);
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
  const found = (text.length > 1 && !leads ? text : used).slice(0, 2);
  const isTurned = /^col/i.test(`${header?.cells[found[0]]}`) && /^row/i.test(`${header?.cells[found[1]]}`);
  const [first, second] = isTurned ? found.toReversed() : found;
  const extra = text.filter((j) => j !== first && j !== second);
  const numeric = used.filter((j) => j !== first && j !== second && !extra.includes(j));
  // Numbers before the names label the line, unless there are none after.
  const columns = numeric.some((j) => j > first) ? numeric.filter((j) => j > first) : numeric;
  // A further column of text before the values may be a third player's.
  if (columns.length === 0 || extra.some((j) => j < columns[0])) return undefined;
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
function findRepeat({ keys: [row, column] }: Listing): [number, number] | undefined {
  const seen = new Map<number, number>();
  for (let k = 0; k < row.indices.length; k++) {
    const cell = row.indices[k] * column.names.length + column.indices[k];
    const earlier = seen.get(cell);
    if (earlier !== undefined) return [k, earlier];
    seen.set(cell, k);
  }
  return undefined;
}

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
      ? `${quote(key.names[odd])} is no name of a row or a column: mend the line, or leave it out with --range`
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
  const range = rangeFlag(grid, header ?? rows[0], keys[0].column, rows[rows.length - 1], columns[0]);
  const ways = [
    mayBeGame && "use --as game if they are both players' payoffs",
    mayBeGame && columns[0] > keys[1].column
      ? `use ${range} if the first is the one to read`
      : "keep only the column of payoffs",
  ];
  const reason = `each line has a pair of names and ${columns.length} values: ${ways.filter(Boolean).join(", or ")}`;
  throw cellError(grid, header ?? rows[0], columns[1], reason);
}

function readListing(listing: Listing, options: ReadOptions, isGame: boolean): Table {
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
    const reason = `no line has a value for ${quote(row.names[i])} and ${quote(column.names[missing % n])}: ${advice}`;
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

/** How strongly a table speaks for the long layout: to be read so, to be asked about, or to be noted. */
function judge(listing: Listing, { as }: ReadOptions): "long" | "ask" | "note" | undefined {
  const {
    roles: { header, rows, columns },
    keys,
  } = listing;
  const [m, n] = keys.map(({ names }) => names.length);
  if (m < 2 || n < 2 || rows.length < 3) return undefined;
  const heads = (word: RegExp, j: number): boolean => word.test(`${header?.cells[j] ?? ""}`);
  const holdsPayoffs = columns.some((j) => heads(VALUE_HEADING, j));
  // `s1,s2,s3` names three columns alike.
  const isHeaded =
    keys.every(({ column }) => heads(KEY_HEADING, column)) &&
    (holdsPayoffs || !heads(KEY_HEADING, columns[0]));
  const isNamed = keys.map(({ names }) => !names.some(isNumberOrPair));
  const isComplete = rows.length === m * n && !findRepeat(listing);
  if (isNamed[0] && isNamed[1]) {
    const areShared = keys[0].names.some((name) => keys[1].names.includes(name));
    if (n === rows.length && !areShared) return undefined;

    if (columns.length === 1 || isHeaded || (areShared && holdsPayoffs)) return "long";
    return columns.length === 2 && (as ?? "game") === "game" ? "long" : "note";
  }
  if (columns.length > 2 || n === rows.length || m === rows.length) return undefined;
  if (keys.some(({ names }) => names.some(isPlainPair) && names.every(isPair))) return undefined;
  if (isHeaded && (isComplete || (holdsPayoffs && !findRepeat(listing)))) return "long";
  if (!isComplete) {
    const areIndices = keys.every(
      ({ names }, k) => isNamed[k] || [0, 1].some((start) => countsFrom(start, names)),
    );
    return (isHeaded || (areIndices && rows.length > 4)) && !findRepeat(listing) ? "note" : undefined;
  }
  if (listing.roles.pairs) return "long";
  if (isNamed[0] || isNamed[1]) return columns.length === 1 || (as ?? "game") === "game" ? "long" : "note";
  if (rows.length < LEAST_NUMBERED_LINES) return "note";
  return header ? "long" : "ask";
}

/** The table in the long layout, or the hint that it might be in it, or neither. */
export function findLong(grid: Grid, options: ReadOptions): { draft?: Draft; alternative?: Alternative } {
  const { layout, names, as } = options;
  if (layout === "matrix" || (!layout && (as === "lcp" || as === "fisher"))) return {};
  const listing = toListing(grid, options);
  if (!listing && layout)
    throw new InputError(
      grid.source,
      "is not in the long layout: each line needs two names, and then its values",
    );
  const verdict = layout ?? (listing && judge(listing, options));
  if (!listing || !verdict) return {};
  const { roles, keys } = listing;
  const [rows, columns] = keys.map((key) => key.names.length);
  const at = (reason: string): Alternative["hint"] => cellError(grid, roles.rows[0], keys[0].column, reason);
  if (verdict === "note" || (names && !layout)) {
    const hint = at("if each line is a row's name, a column's name and their values, use --layout long");
    return roles.columns.length > 2 ? {} : { alternative: { rows, columns, hint } };
  }
  if (verdict === "ask") {
    throw at(
      "the first two columns run through every pair: use --layout long if they name a row and a column, or --layout matrix if they are values",
    );
  }
  const isGame = roles.pairs || (roles.columns.length > 1 && (as ?? "game") === "game");
  return { draft: { rows, columns, isGame, read: () => readListing(listing, options, isGame) } };
}
