import { InputError, quote } from "../../errors.ts";
import { LIMITS } from "../../limits.ts";
import { checkFinite, isList } from "../../parse/arrays.ts";
import { EntryWriter } from "../../parse/entry.ts";
import { parseNames } from "../../parse/names.ts";
import { cellCount, indicesOf, isTensor, type Tensor } from "../../tensor.ts";
import type { StrategicGame } from "./types.ts";

function checkPlayers(place: string, players: number): void {
  if (players === 0) throw new InputError(place, "has no players");
  if (players > LIMITS.players)
    throw new InputError(place, `${players} players is past the limit of ${LIMITS.players}`);
}

/** Refuses numbers of strategies that make no game, or one past the limits, before anything is allocated. */
export function checkGameSize(place: string, shape: readonly number[]): void {
  checkPlayers(place, shape.length);
  const player = shape.findIndex((size) => !Number.isInteger(size) || size < 1);
  if (player >= 0) throw new InputError(place, `player ${player + 1} has ${quote(shape[player])} strategies`);
  if (shape.length * cellCount(shape) <= LIMITS.entries) return;
  const sizes = shape.length > 30 ? `${shape.slice(0, 30).join(" × ")} × …` : shape.join(" × ");
  throw new InputError(
    place,
    `${shape.length} players with ${sizes} strategies is past the limit of ${LIMITS.entries} payoffs in all`,
  );
}

/** A cell, or the list that the first few strategies lead to. Places count from 1. */
function placeOf(player: number, strategies: readonly number[]): string {
  const within = strategies.length > 0 ? `, strategies (${strategies.map((a) => a + 1).join(", ")})` : "";
  return `payoffs, player ${player + 1}${within}`;
}

function notAList(place: string, axis: number, players: number, found: unknown): InputError {
  const wanted = `a list with an item for each strategy of player ${axis + 1} of ${players}`;
  return new InputError(place, `must be ${wanted}, not ${quote(found)}`);
}

/** The shape that the first entries claim. */
function shapeOf(first: unknown, players: number): number[] {
  if (isTensor(first)) {
    if (first.shape.length === players) return [...first.shape];
    throw new InputError(
      placeOf(0, []),
      `needs an axis for each of ${players} players, not ${first.shape.length}`,
    );
  }
  const shape: number[] = [];
  for (let list = first; shape.length < players; list = (list as ArrayLike<unknown>)[0]) {
    const place = placeOf(
      0,
      shape.map(() => 0),
    );
    if (!isList(list)) throw notAList(place, shape.length, players, list);
    if (list.length === 0)
      throw new InputError(place, `is empty, but player ${shape.length + 1} needs a strategy`);
    shape.push(list.length);
  }
  return shape;
}

function fromLists(player: number, lists: unknown, shape: readonly number[]): Tensor {
  const writer = new EntryWriter(cellCount(shape), (cell) => placeOf(player, indicesOf(shape, cell)));
  function read(list: unknown, axis: number, index: number): void {
    const size = shape[axis];
    if (!isList(list) || list.length !== size) {
      const place = placeOf(player, indicesOf(shape.slice(0, axis), index));
      if (!isList(list)) throw notAList(place, axis, shape.length, list);
      throw new InputError(place, `has length ${list.length}, but player ${axis + 1} has ${size} strategies`);
    }
    if (axis === shape.length - 1) for (let a = 0; a < size; a++) writer.set(index * size + a, list[a]);
    else for (let a = 0; a < size; a++) read(list[a], axis + 1, index * size + a);
  }
  read(lists, 0, 0);
  return { shape, ...writer.finish() };
}

function checkFlat(player: number, tensor: Tensor, shape: readonly number[]): Tensor {
  const [place, sizes] = [placeOf(player, []), shape.join(" × ")];
  if (tensor.shape.join(" × ") !== sizes)
    throw new InputError(place, `is ${tensor.shape.join(" × ")}, but player 1's are ${sizes}`);
  if (tensor.data.length !== cellCount(shape))
    throw new InputError(place, `${sizes} needs ${cellCount(shape)} entries, not ${tensor.data.length}`);
  checkFinite(tensor.data, (cell) => placeOf(player, indicesOf(shape, cell)));
  return tensor;
}

function parseStrategies(lists: unknown, shape: readonly number[]): string[][] {
  if (!Array.isArray(lists) || lists.length !== shape.length)
    throw new InputError("strategies", `must hold a list of names for each of the ${shape.length} players`);
  return shape.map((size, player) => {
    const place = `strategies, player ${player + 1}`;
    return parseNames({ [place]: lists[player] ?? null }, { [place]: size })[place] as string[];
  });
}

export function parseStrategic(input: Record<string, unknown>): StrategicGame {
  const { payoffs: given, strategies } = input;
  if (given === undefined) throw new InputError("payoffs", "is missing");
  if (!Array.isArray(given))
    throw new InputError("payoffs", `must be a list with one array for each player, not ${quote(given)}`);
  checkPlayers("payoffs", given.length);
  const shape = shapeOf(given[0], given.length);
  checkGameSize("payoffs", shape);
  return {
    kind: "strategic",
    ...parseNames(input, { players: shape.length }),
    ...(strategies !== undefined && { strategies: parseStrategies(strategies, shape) }),
    payoffs: Array.from(given, (own, player) =>
      isTensor(own) ? checkFlat(player, own, shape) : fromLists(player, own, shape),
    ),
  };
}
