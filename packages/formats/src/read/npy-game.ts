// Games of three players or more, from NumPy's arrays.

import { cellCount, InputError } from "@equipath/model";
import type { Message } from "../advice.ts";
import { type AnyGameInput, blankPayoffs, checkShape, forEachCellByColumns, toGame } from "../games.ts";
import { type NpyArray, numbersOf, storeNumber } from "./npy.ts";

/** With fewer axes, an array is one table or two. */
export const holdsManyPlayers = ({ shape }: NpyArray): boolean => shape.length > 3;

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
  const [numberAt, cells, payoffs] = [numbersOf(array), cellCount(shape), blankPayoffs(shape)];
  const [playerStep, cellStep] = isFirst === fortranOrder ? [1, players] : [cells, 1];
  for (const [player, own] of payoffs.entries()) {
    let next = 0;
    const store = (cell: number): void =>
      storeNumber(own, cell, numberAt(player * playerStep + cellStep * next++));
    if (fortranOrder) forEachCellByColumns(shape, store);
    else for (let cell = 0; cell < cells; cell++) store(cell);
  }
  return toGame(shape, payoffs);
}
