// A game from a table with a line for each profile.

import { cellCount, exactEntry, indicesOf, type Problem, parseProblem, quote } from "@equipath/model";
import { leaveOut, type Message, refusal, say, set } from "../advice.ts";
import { blankPayoffs, checkShape, firstGap, firstRepeat, toGame } from "../games.ts";
import type { ReadOptions } from "../options.ts";
import { counted } from "../text.ts";
import { describeRoles } from "./audit.ts";
import { fillOf } from "./blanks.ts";
import { countsFrom, isNumberLike, isWord } from "./cells.ts";
import { cellAt, cellError, type Grid } from "./grid.ts";
import { isSpoiltNumber } from "./lookalikes.ts";
import { unmarkName, WORDS } from "./names.ts";
import { cellsOf, findProfiles, type Profiles } from "./profile-roles.ts";
import { readCells } from "./values.ts";

const FILL_ADVICE = say`use ${set("empty")} if each player then gets that`;

function checkNames({ roles: { grid, rows }, keys }: Profiles, { layout }: ReadOptions): void {
  for (const { names, indices, column } of keys) {
    const odd = names.findIndex(
      (name) => !name || (!layout && (WORDS.total.test(name) || isSpoiltNumber(name))),
    );
    if (odd < 0) continue;
    const reason = names[odd]
      ? say`${quote(names[odd])} is no name of a strategy: mend the line, leave it out with ${set("range")}, or vouch for it with ${set("layout", "long")}`
      : "is empty, but each line needs every player's strategy";
    throw cellError(grid, rows[indices.indexOf(odd)], column, reason);
  }
}

/** A name on one line, where each of its player's other names is on several, is a slip of the pen. */
function checkSpelling({ roles: { grid, rows }, keys }: Profiles): void {
  for (const { names, indices, column } of keys) {
    const counts = new Int32Array(names.length);
    for (const index of indices) counts[index]++;
    const rare = counts.indexOf(1);
    if (rare < 0 || rare !== counts.lastIndexOf(1) || rows.length <= 2 * names.length) continue;
    const reason = `${quote(names[rare])} is on one line only, so profiles are missing: check its spelling`;
    throw cellError(grid, rows[indices.indexOf(rare)], column, reason);
  }
}

/** The cell that each line gives. Unless `--empty` fills the rest, they are all of the game's. */
function checkedCells(profiles: Profiles, shape: readonly number[], options: ReadOptions): Float64Array {
  const { roles, keys } = profiles;
  const { grid, rows } = roles;
  const isShort = rows.length < cellCount(shape) && fillOf(options) === undefined;
  if (isShort) checkSpelling(profiles);
  checkShape(grid.source, shape);
  const cells = cellsOf(keys);
  const profileAt = (cell: number): string =>
    indicesOf(shape, cell)
      .map((a, i) => quote(unmarkName(keys[i].names[a])))
      .join(", ");
  const [later, earlier] = firstRepeat(cells) ?? [];
  if (later !== undefined && earlier !== undefined) {
    const reason = `the profile ${profileAt(cells[later])} is also in row ${rows[earlier].number}: keep one line for each`;
    throw cellError(grid, rows[later], keys[0].column, reason);
  }
  if (!isShort) return cells;
  const missing = `${cellCount(shape) - rows.length} of ${cellCount(shape)} missing`;
  throw refusal(
    grid.source,
    say`has no line for the profile ${profileAt(firstGap(cells))} (${missing}): add it, or ${FILL_ADVICE}`,
  );
}

/** Names that only count are no names. */
function labelsOf({ roles: { header }, keys }: Profiles): { players: string[]; strategies: string[][] } {
  const players = keys.map(({ column }) => unmarkName(`${header?.cells[column] ?? ""}`));
  return {
    players: players.map((name, i) => (name === `player ${i + 1}` ? "" : name)),
    strategies: keys.map(({ names }) => (countsFrom(1, names) ? [] : names.map(unmarkName))),
  };
}

/** A line for each profile of named strategies is no matrix of one player's payoffs. */
export function checkNoProfiles(grid: Grid, { as, layout, names, pairs }: ReadOptions): void {
  if ((as !== "zero-sum" && as !== "symmetric") || layout || names || pairs) return;
  const last = grid.rows.findLast(({ cells }) => cells.some(isNumberLike));
  const profiles = last && last.cells.filter(isWord).length > 2 ? findProfiles(grid, {}) : undefined;
  if (!profiles?.isCertain) return;
  const ways = say`${leaveOut("as", as)}, or use ${set("layout", "matrix")} if each line is a row of a matrix`;
  throw refusal(grid.source, say`has a line for each profile of ${profiles.keys.length} players: ${ways}`);
}

export function readProfiles(profiles: Profiles, options: ReadOptions, notes: Message[]): Problem {
  const { roles, keys } = profiles;
  const { grid, rows, columns } = roles;
  if (options.transpose)
    throw refusal(grid.source, say`has a line for each profile: ${leaveOut("transpose", true)}`);
  checkNames(profiles, options);
  const shape = keys.map(({ names }) => names.length);
  const [cells, fill] = [checkedCells(profiles, shape, options), fillOf(options)];
  const own = describeRoles({ ...roles, header: undefined, nameColumns: [], columns: columns.slice(0, 1) });
  const { matrices, blanks } = readCells(roles, { ...options, names: "both" }, own, fill);
  const blank = blanks?.indexOf(1) ?? -1;
  if (blank >= 0 && fill === undefined) {
    const [row, column] = [rows[Math.floor(blank / shape.length)], columns[blank % shape.length]];
    throw cellError(
      grid,
      row,
      column,
      say`holds no payoff: fill it in, or give its value with ${set("empty")}`,
    );
  }

  const payoffs = blankPayoffs(shape);
  const isGiven = new Uint8Array(cellCount(shape));
  for (const cell of cells) isGiven[cell] = 1;
  for (const [i, entries] of payoffs.entries()) {
    for (let line = 0; line < cells.length; line++)
      entries.set(cells[line], exactEntry(matrices[0], line * shape.length + i));
    for (let cell = 0; fill && cell < isGiven.length; cell++) if (!isGiven[cell]) entries.set(cell, fill);
  }
  const filled = (isGiven.length - cells.length) * shape.length + (blanks?.filter(Boolean).length ?? 0);
  if (filled > 0) own.push(`read ${counted(filled, "missing payoff")} as ${fill}`);
  const numbers = (list: readonly number[]): string =>
    list.map((j) => cellAt(grid, rows[0], j).column).join(", ");
  if (!profiles.isOurs)
    own.push(
      `read one line for each profile, with the strategies in columns ${numbers(roles.nameColumns)} and their players' payoffs in ${numbers(columns)}`,
    );
  notes.push(...own.map((note) => say`${grid.source}: ${note}`));
  return parseProblem(toGame(shape, payoffs, labelsOf(profiles)));
}
