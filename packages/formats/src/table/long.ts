// Whether a table is in the long layout.

import { InputError } from "@equipath/model";
import { type Message, say, set } from "../advice.ts";
import type { ReadOptions } from "../options.ts";
import { countsFrom, isNumberOrPair, isPair, isPlainPair } from "./cells.ts";
import { cellError, type Grid } from "./grid.ts";
import { findRepeat, type Listing, toListing } from "./listing.ts";
import { readListing } from "./long-values.ts";
import type { Alternative, Draft } from "./table.ts";

/** Fewer lines that start with every pair of numbers are as likely a small matrix. */
const LEAST_NUMBERED_LINES = 6;
const KEY_HEADING =
  /^(?:[ij]|[psa][12]|from|to|source|target|home|away|trader|buyer|good)$|(?:^|[ _.])(?:row|col(?:umn)?|player|opponent|opp|strategy|action|deck|agent|var)(?:$|[ _.\d])/i;
const VALUE_HEADING = /payoff|utility|score|win|rate|value|reward|games|amount|^(?:[uv][12]?|val)$/i;

/** How strongly a table speaks for the long layout: to be read so, to be asked about, or to be noted. */
function judge(listing: Listing, { as }: ReadOptions): "long" | "ask" | "note" | undefined {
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
  const isNamed = keys.map(({ names }) => !names.some(isNumberOrPair));
  const isComplete = rows.length === m * n && !findRepeat(listing);
  if (isNamed[0] && isNamed[1]) {
    const areShared = keys[0].names.some((name) => keys[1].names.includes(name));
    if (columns.length > 1 && (m < 2 || n < 2 || rows.length < 3)) return undefined;
    // Distinct names may have a group's name before them.
    if (n === rows.length && !areShared && !isHeaded) return m === 1 ? "note" : undefined;

    if (columns.length === 1 || isHeaded || (areShared && holdsPayoffs)) return "long";
    return columns.length === 2 && (as ?? "game") === "game" ? "long" : "note";
  }
  if (m < 2 || n < 2 || columns.length > 2 || n === rows.length || m === rows.length) return undefined;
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
  const at = (reason: Message): Alternative["hint"] => cellError(grid, roles.rows[0], keys[0].column, reason);
  if (verdict === "note" || (names && !layout)) {
    const hint = at(
      say`if each line is a row's name, a column's name and their values, use ${set("layout", "long")}`,
    );
    return roles.columns.length > 2 ? {} : { alternative: { rows, columns, hint } };
  }
  if (verdict === "ask") {
    throw at(
      say`the first two columns run through every pair: use ${set("layout", "long")} if they name a row and a column, or ${set("layout", "matrix")} if they are values`,
    );
  }
  const isGame = roles.pairs || (roles.columns.length > 1 && (as ?? "game") === "game");
  return { draft: { rows, columns, isGame, read: () => readListing(listing, options, isGame) } };
}
