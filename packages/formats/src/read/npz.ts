import { InputError, type Matrix, quote } from "@equipath/model";
import { type Message, refusal, say, set } from "../advice.ts";
import type { AnyGameInput } from "../games.ts";
import { FILE_LIMITS } from "../limits.ts";
import type { ReadOptions } from "../options.ts";
import { FIELDS, isWordFor } from "../table/names.ts";
import type { Sheet } from "../table/table.ts";
import { type NpyArray, openNpy, tablesOf } from "./npy.ts";
import { arePlayers, holdsManyPlayers, readNpyGame, readNpyPlayers } from "./npy-game.ts";
import { readScipy, SCIPY_ARRAYS } from "./scipy.ts";
import { unzip } from "./zip.ts";

/** The usual names of a first matrix and of a second, which outrank the order in which they were saved. */
const FIRST = /^(?:a|m|r|row.*|coefficients?|.*[^\d]1)$/i;
const SECOND = /^(?:b|c|col.*|endowments?|.*[^\d]2)$/i;

function inOrder(keys: readonly string[]): string[] {
  return keys.length === 2 && SECOND.test(keys[0]) && FIRST.test(keys[1]) ? keys.toReversed() : [...keys];
}

/** The order saved, unless the names count the players, as `A, B, C` and `u1, u2, u3` do. */
function inPlayersOrder(keys: readonly string[]): string[] {
  const rankOf = (key: string): number =>
    /(?:^|_)[a-z]$/i.test(key) && !/\d/.test(key)
      ? key.toLowerCase().charCodeAt(key.length - 1)
      : Number(/\d+/.exec(key)?.[0]);
  const sorted = keys.toSorted((a, b) => rankOf(a) - rankOf(b));
  return sorted.every((key, k) => rankOf(key) === rankOf(sorted[0]) + k) ? sorted : [...keys];
}

function pick(name: string, arrays: ReadonlyMap<string, NpyArray>, { sheet, as }: ReadOptions): string[] {
  const keys = [...arrays.keys()];
  const list = keys.map((key, k) => `${k + 1} is ${quote(key)}`).join(", ");
  if (sheet !== undefined) {
    const picked = [sheet].flat().map((number) => keys[number - 1]);
    if (!picked.includes(undefined as never)) return picked;
    throw refusal(name, say`${set("sheet")} takes its arrays' numbers: ${list}`);
  }
  if (arePlayers([...arrays.values()])) return inPlayersOrder(keys);
  const matrices = keys.filter((key) => !FIELDS.some((field) => isWordFor(field, key)));
  const most = as === "fisher" || as === "lcp" ? 4 : as === "zero-sum" || as === "symmetric" ? 1 : 2;
  if (matrices.length <= most) return inOrder(keys);
  throw refusal(
    name,
    say`has ${keys.length} arrays (${list}): choose, as in ${set("sheet", most > 1 ? "1,2" : 1)}`,
  );
}

/** The arrays of `np.savez`, or the one matrix of `scipy.sparse.save_npz`. An array may be named as a field. */
export function readNpz(
  name: string,
  bytes: Uint8Array,
  options: ReadOptions,
  notes: Message[],
): { sheets: Sheet[] } | { input: AnyGameInput } {
  const arrays = new Map<string, NpyArray>();
  for (const [path, content] of unzip(name, bytes, /\.npy$/, FILE_LIMITS.arraysBytes)) {
    const key = path.slice(0, -".npy".length);
    arrays.set(key, openNpy(`${name}, array ${quote(key)}`, content));
  }
  const sheets: Sheet[] = [];
  const add = (source: string, matrix: Matrix, field?: Sheet["field"]): number =>
    sheets.push({ source, read: () => matrix, field });
  if (["format", "shape", "data"].every((key) => arrays.has(key))) {
    add(name, readScipy(name, arrays));
    for (const key of SCIPY_ARRAYS) arrays.delete(key);
  }
  for (const [key, array] of arrays) {
    if (array.shape.length > 0 && !/^[SU]/.test(array.type ?? "")) continue;
    if (array.type === "O" && (FIRST.test(key) || SECOND.test(key) || key === "arr_0"))
      throw new InputError(
        array.name,
        "is a Python pickle, which is not read: save a sparse matrix with scipy.sparse.save_npz",
      );
    notes.push(`${array.name}: skipped, as it is no table of numbers`);
    arrays.delete(key);
  }
  const keys = pick(name, arrays, options);
  const picked = sheets.length > 0 ? [] : keys.map((key) => arrays.get(key) as NpyArray);
  if (picked.length === 1 && holdsManyPlayers(picked[0])) return { input: readNpyGame(picked[0], notes) };
  if (arePlayers(picked)) {
    notes.push(`${name}: the players' payoffs are the arrays ${keys.map(quote).join(", ")}, in that order`);
    return { input: readNpyPlayers(picked) };
  }
  for (const key of keys) {
    const array = arrays.get(key) as NpyArray;
    const isVector = array.shape.filter((size) => size > 1).length < 2 && keys.length + sheets.length > 1;
    const field = isVector ? FIELDS.find((known) => isWordFor(known, key)) : undefined;
    for (const matrix of tablesOf(array, options.as === "game")) add(array.name, matrix, field);
  }
  if (sheets.length === 0) throw new InputError(name, "has no array of numbers");
  return { sheets };
}
