// Whether a table has a line for each profile of a game: every player's strategy, and every player's payoff.
import { cellCount } from "@equipath/model";
import { firstRepeat } from "../games.ts";
import type { ReadOptions } from "../options.ts";
import { countsFrom, isNumberLike, isPlainPair, isWord } from "./cells.ts";
import { type Content, columnOf, filledCells, type Grid, isFilled, lacksCorner, shifted } from "./grid.ts";
import { type Key, toKey } from "./listing.ts";
import { type Parts, partRows, usedColumns, withoutRemarks } from "./margins.ts";
import { isWordFor, unmarkName } from "./names.ts";
import type { Roles } from "./roles.ts";

const PAYOFF_HEADING = /payoff|pay-off|utility|reward|profit|^(?:[uvπ]|pi)[ _.]?(?:\d+|[a-z])$/i;
/** Fewer lines of numbers with no header are as likely a small matrix. */
const LEAST_NUMBERED_LINES = 7;

export interface Profiles {
  /** Its `columns` are the payoffs, in the players' order. */
  readonly roles: Roles;
  /** Each player's strategies. */
  readonly keys: readonly Key[];
  /** If not, the table is read so only when it can be read in no other way. */
  readonly isCertain: boolean;
  /** It has the header that we write, which leaves nothing to assume. */
  readonly isOurs: boolean;
}

/** The payoffs in a cell such as `(3, 1, 2)`, if there are three or more. */
function splitTuple(cell: Content | undefined): string[] | undefined {
  if (typeof cell !== "string" || isNumberLike(cell.replaceAll(", ", ";"))) return undefined;
  const inner = cell.replace(/^[([]\s*|\s*[)\]]$/g, "");
  const parts = inner.split([";", ", ", ","].find((mark) => inner.includes(mark)) ?? /\s+/);
  const payoffs = parts.map((part) => part.trim());
  return payoffs.length > 2 && payoffs.every(isNumberLike) ? payoffs : undefined;
}

/** With a last column of tuples spread over a column for each player. */
function withoutTuples(grid: Grid): Grid {
  const last = grid.rows.findLast((row) => filledCells(row).length > 1)?.cells ?? [];
  const column = last.findLastIndex(isFilled);
  const players = splitTuple(last[column])?.length;
  if (!players || column < players) return grid;
  const spread = (cells: readonly Content[]): readonly Content[] =>
    cells.slice(0, column).concat(splitTuple(cells[column]) ?? cells.slice(column));
  return { ...grid, rows: grid.rows.map((row) => ({ ...row, cells: spread(row.cells) })) };
}

/** The columns of payoffs in the players' order, which their headings give if each names one player. */
export function inPlayersOrder(
  headings: readonly Content[],
  players: readonly number[],
  payoffs: number[],
): number[] {
  const wordsOf = (j: number): string =>
    ` ${unmarkName(`${headings[j] ?? ""}`)
      .toLowerCase()
      .match(/\p{L}+|\d+/gu)
      ?.join(" ")} `;
  const numberOf = (j: number): string | undefined => /\d+/.exec(wordsOf(j))?.[0];
  const matches = [
    (player: number, j: number): boolean => wordsOf(j).includes(wordsOf(player)),
    (player: number, j: number): boolean => numberOf(j) === numberOf(player),
  ];
  for (const isOwn of matches) {
    const own = players.map((player) => payoffs.filter((j) => isOwn(player, j)));
    if (own.every(({ length }) => length === 1) && new Set(own.flat()).size === own.length) return own.flat();
  }
  return payoffs;
}

/** The cell of the game's tensors that each line gives. */
export function cellsOf(keys: readonly Key[]): Float64Array {
  return Float64Array.from(keys[0].indices, (_, line) =>
    keys.reduce((cell, { names, indices }) => cell * names.length + indices[line], 0),
  );
}

/** Whether the lines run through every profile, or so nearly that a fault is best worded for profiles. */
function judge({ header, rows }: Roles, keys: readonly Key[]): "complete" | "nearly" | undefined {
  if (keys.filter(({ names }) => names.length > 1).length < 2) return undefined;
  const named = keys.filter(({ names }) => !names.some(isNumberLike) && names.some(isWord));
  if (!header && named.length === 0 && rows.length < LEAST_NUMBERED_LINES) return undefined;
  const profiles = cellCount(keys.map(({ names }) => names.length));
  if (rows.length === profiles && !firstRepeat(cellsOf(keys))) return "complete";
  const isNear = 2 * rows.length > profiles && rows.length <= profiles + 2;
  return isNear || named.length === keys.length ? "nearly" : undefined;
}

/** Two players' lines are left to the long layout, which tells them from a matrix by more signs. */
export function findProfiles(given: Grid, { as = "game", layout, names }: ReadOptions): Profiles | undefined {
  if (as !== "game" || layout === "matrix" || (names && !layout)) return undefined;
  const grid = withoutTuples(given);
  const last = grid.rows.findLast(({ cells }) => cells.some(isNumberLike));
  if (!last || last.cells.some(isPlainPair)) return undefined;
  // A last column of words is a remark, or else a player's strategies after the payoffs.
  const parts = partRows(grid, isNumberLike);
  const [plain, isSpread, isLong] = [withoutRemarks(parts), grid !== given, layout === "long"];
  const found = profilesIn(grid, plain, isSpread, isLong);
  return found?.isCertain || plain === parts ? found : (profilesIn(grid, parts, isSpread, isLong) ?? found);
}

function profilesIn(grid: Grid, parts: Parts, isSpread: boolean, isLong: boolean): Profiles | undefined {
  const { above, body: rows, below, remarks } = parts;
  const top = above.slice(-1).find((row) => filledCells(row).length > 1);
  const all = usedColumns(rows);
  const isIndexed = all.length % 2 === 1 && [0, 1].some((start) => countsFrom(start, columnOf(rows, all[0])));
  const header = top && isIndexed && !isSpread && lacksCorner(top, rows[0], grid) ? shifted(top) : top;
  const used = all.slice(isIndexed ? 1 : 0);
  const [count, headings] = [used.length / 2, header?.cells ?? []];
  if (!Number.isInteger(count) || count === 2) return undefined;

  const ownHeadings = used.slice(0, count).map((j) => `payoff ${unmarkName(`${headings[j]}`)}`);
  const isOurs = used.slice(count).every((j, k) => headings[j] === ownHeadings[k]);
  if (count === 1 && !isOurs) return undefined;
  const headed = used.filter((j) => PAYOFF_HEADING.test(`${headings[j] ?? ""}`));
  const payoffs = headed.length === count && !isOurs ? headed : used.slice(count);
  const players = used.filter((j) => !payoffs.includes(j));
  const roles: Roles = {
    grid,
    titles: above.filter((row) => row !== top),
    header,
    rows,
    footnotes: below,
    nameColumns: players,
    columns: isOurs ? payoffs : inPlayersOrder(headings, players, payoffs),
    remarks,
    pairs: false,
  };
  const keys = players.map((j) => toKey(rows, j));
  const verdict = judge(roles, keys);
  const mayBeMarket = headings.some((cell) => isWordFor("budgets", cell));
  const isCertain = isLong || isOurs || (verdict === "complete" && !mayBeMarket);
  return isCertain || verdict || headed.length === count ? { roles, keys, isCertain, isOurs } : undefined;
}
