// Whether a table is in the long layout.

import { InputError } from "@equipath/model";
import { type Message, say, set } from "../advice.ts";
import type { ReadOptions } from "../options.ts";
import { countsFrom, isNumberOrPair, isPair, isPlainPair } from "./cells.ts";
import { cellError, type Grid, isFilled } from "./grid.ts";
import { findRepeat, type Listing, lacksDiagonal, reversesOf, sharesNames, toListing } from "./listing.ts";
import { readListing } from "./long-values.ts";
import { areAllKnown, isRecord } from "./matchup-columns.ts";
import { withCommonNames } from "./matchups.ts";
import type { Alternative, Draft } from "./table.ts";

/** Fewer lines that start with every pair of numbers are as likely a small matrix. */
const LEAST_NUMBERED_LINES = 6;
const KEY_HEADING =
  /^(?:[ij]|[psa][12]|from|to|source|target|home|away|trader|buyer|good)$|(?:^|[ _.])(?:row|col(?:umn)?|player|opponent|opp|strategy|action|deck|agent|var|team|against|versus|vs|rival)(?:$|[ _.\d])/i;
const VALUE_HEADING = /payoff|utility|score|win|rate|value|reward|games|amount|^(?:[uv][12]?|val)$/i;

/** Whether the lines run in order through all pairs of different names, each in one order or each in both. */
function isRoundRobin(listing: Listing): boolean {
  const [row, column] = listing.keys;
  const [lines, everyone] = [row.indices.length, new Set([...row.names, ...column.names]).size];
  const meetings = everyone * (everyone - 1);
  if (lines < LEAST_NUMBERED_LINES || (lines !== meetings && 2 * lines !== meetings)) return false;
  if (row.indices.some((i, k) => i < row.indices[k - 1]) || findRepeat(listing)) return false;
  return reversesOf(listing).every((reverse, k) =>
    lines === meetings ? reverse >= 0 && reverse !== k : reverse < 0,
  );
}

/** Whether the names or the headings show a list of who met whom. Numbers for names need both. */
function areMatchups(listing: Listing, [isRowNamed, isColumnNamed]: boolean[], { as }: ReadOptions): boolean {
  if (as === "economy" || isRowNamed !== isColumnNamed) return false;
  if (isRowNamed) return lacksDiagonal(listing) || isRecord(listing);
  return isRecord(listing) && areAllKnown(listing) && sharesNames(listing) && !findRepeat(listing);
}

/** Whether lines with several values are as likely the rows of a matrix, under two levels of names. */
function mayBeMatrix(listing: Listing, { as }: ReadOptions): boolean {
  const { header, rows, columns } = listing.roles;
  const isCorner = header !== undefined && !listing.keys.some(({ column }) => isFilled(header.cells[column]));
  if (isCorner || rows.length === columns.length) return true;
  return !sharesNames(listing) && (as === "economy" || columns.length > 2);
}

/** How strongly a table speaks for the long layout: to be read so, to be asked about, or to be noted. */
function judge(listing: Listing, options: ReadOptions): "long" | "ask" | "note" | undefined {
  const {
    roles: { header, rows, columns },
    keys,
  } = listing;
  const [m, n] = keys.map(({ names }) => names.length);
  if (rows.length < 2) return undefined;
  const heads = (word: RegExp, j: number): boolean => word.test(`${header?.cells[j] ?? ""}`);
  const holdsPayoffs = columns.some((j) => heads(VALUE_HEADING, j));
  // `s1,s2,s3` names three columns alike.
  const isHeaded =
    keys.every(({ column }) => heads(KEY_HEADING, column)) &&
    (holdsPayoffs || !heads(KEY_HEADING, columns[0]));
  const isGame = (options.as ?? "game") === "game";
  const isNamed = keys.map(({ names }) => !names.some(isNumberOrPair));
  const isComplete = rows.length === m * n && !findRepeat(listing);
  if (areMatchups(listing, isNamed, options)) return "long";
  if (isNamed[0] && isNamed[1]) {
    const areShared = sharesNames(listing);
    if (columns.length > 1 && (m < 2 || n < 2 || rows.length < 3)) return undefined;
    // Distinct names may have a group's name before them.
    if (n === rows.length && !areShared && !isHeaded) return m === 1 ? "note" : undefined;

    if (columns.length === 1 || isHeaded || (areShared && holdsPayoffs)) return "long";
    return (columns.length === 2 && isGame) || !mayBeMatrix(listing, options) ? "long" : "note";
  }
  if (isRoundRobin(listing)) return header ? "long" : "ask";
  if (m < 2 || n < 2 || columns.length > 2 || n === rows.length || m === rows.length) return undefined;
  if (keys.some(({ names }) => names.some(isPlainPair) && names.every(isPair))) return undefined;
  if (isHeaded && (isComplete || (holdsPayoffs && !findRepeat(listing)))) return "long";
  if (!isComplete) {
    const areIndices = keys.every(
      ({ names }, k) => isNamed[k] || [0, 1].some((start) => countsFrom(start, names)),
    );
    if (findRepeat(listing)) return undefined;
    return isHeaded ? "ask" : areIndices && rows.length > 4 ? "note" : undefined;
  }
  if (listing.roles.pairs) return "long";
  if (isNamed[0] || isNamed[1])
    return columns.length === 1 || isGame || !mayBeMatrix(listing, options) ? "long" : "note";
  if (rows.length < LEAST_NUMBERED_LINES) return "note";
  return header ? "long" : "ask";
}

/** The table in the long layout, or the hint that it might be in it, or neither. */
export function findLong(grid: Grid, options: ReadOptions): { draft?: Draft; alternative?: Alternative } {
  const { names, as, pairs } = options;
  const layout = pairs ? "long" : options.layout;
  if (layout === "matrix" || (!layout && (as === "lcp" || as === "fisher"))) return {};
  const listing = toListing(grid, options);
  if (!listing && layout)
    throw new InputError(
      grid.source,
      "is not in the long layout: each line needs two names, and then its values",
    );
  const verdict = layout ?? (listing && judge(listing, options));
  if (!listing || !verdict) return {};
  const { roles, keys } = pairs ? withCommonNames(listing) : listing;
  const [rows, columns] = keys.map((key) => key.names.length);
  const at = (reason: Message): Alternative["hint"] => cellError(grid, roles.rows[0], keys[0].column, reason);
  if (verdict === "note" || (names && !layout && !lacksDiagonal(listing))) {
    const hint = at(
      say`if each line is a row's name, a column's name and their values, use ${set("layout", "long")}`,
    );
    return roles.columns.length > 2 && (names || as === "economy")
      ? {}
      : { alternative: { rows, columns, hint } };
  }
  if (verdict === "ask") {
    throw at(
      say`the first two columns look like a list of pairs: use ${set("layout", "long")} if they name a row and a column, or ${set("layout", "matrix")} if they are values`,
    );
  }
  const isGame = roles.pairs || (roles.columns.length > 1 && (as ?? "game") === "game");
  return { draft: { rows, columns, isGame, read: () => readListing(listing, options, isGame) } };
}
