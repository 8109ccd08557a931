// Games of three players or more, from NumPy's arrays.

import { cellCount, InputError } from "@equipath/model";
import type { Message } from "../advice.ts";
import { Entries } from "../entries.ts";
import { type AnyGameInput, checkShape, forEachCellByColumns, toGame } from "../games.ts";
import { type NpyArray, numbersOf, storeNumber } from "./npy.ts";

/** With fewer axes, an array is one table or two. */
export const holdsManyPlayers = ({ shape }: NpyArray): boolean => shape.length > 3;

/** One player's payoffs, which stand in the file at `start`, `start + step` and so on. */
function readPayoffs(array: NpyArray, shape: readonly number[], start: number, step: number): Entries {
  const [numberAt, payoffs] = [numbersOf(array), new Entries(cellCount(shape))];
  let next = 0;
  const store = (cell: number): void => storeNumber(payoffs, cell, numberAt(start + step * next++));
  if (array.fortranOrder) forEachCellByColumns(shape, store);
  else for (let cell = 0; cell < payoffs.length; cell++) store(cell);
  return payoffs;
}

/** The payoffs in an array of the shape (players, s₁, …, sₙ), or else (s₁, …, sₙ, players). */
export function readNpyGame(array: NpyArray, notes: Message[]): AnyGameInput {
  const { name, fortranOrder } = array;
  const players = array.shape.length - 1;
  const [isFirst, isLast] = [array.shape[0] === players, array.shape[players] === players];
  const found = `has the shape (${array.shape.join(", ")})`;
  if (!isFirst && !isLast) {
    const wanted = `a game of ${players} players is (${players}, s1, …, s${players}), with the players' payoffs along the first axis`;
    throw new InputError(name, `${found}, but a table is (m, n), and ${wanted}`);
  }
  if (isLast)
    notes.push(`${name}: ${found}, and its ${isFirst ? "first" : "last"} axis was taken for the players`);
  const shape = isFirst ? array.shape.slice(1) : array.shape.slice(0, -1);
  checkShape(name, shape);
  const [playerStep, cellStep] = isFirst === fortranOrder ? [1, players] : [cellCount(shape), 1];
  return toGame(
    shape,
    shape.map((_, player) => readPayoffs(array, shape, player * playerStep, cellStep)),
  );
}

/** Whether each array is one player's payoffs, with an axis for each player. */
export function arePlayers(arrays: readonly NpyArray[]): boolean {
  return arrays.length > 2 && arrays.every(({ shape }) => shape.length === arrays.length);
}

export function readNpyPlayers(arrays: readonly NpyArray[]): AnyGameInput {
  const [{ name, shape }] = arrays;
  const odd = arrays.find((array) => `${array.shape}` !== `${shape}`);
  if (odd)
    throw new InputError(
      odd.name,
      `has the shape (${odd.shape.join(", ")}), but the first player's payoffs have (${shape.join(", ")})`,
    );
  checkShape(name, shape);
  return toGame(
    shape,
    arrays.map((array) => readPayoffs(array, shape, 0, 1)),
  );
}
