// What the formats of games in strategic form share, for any number of players.
import {
  cellCount,
  checkDenseShape,
  checkGameSize,
  type GameInput,
  type StrategicInput,
  stridesOf,
} from "@equipath/model";
import { Entries } from "./entries.ts";

/** Blank names count as none. */
interface Labels {
  readonly title?: string;
  readonly comment?: string;
  readonly players?: readonly string[];
  readonly strategies?: readonly (readonly string[] | undefined)[];
}

export type AnyGameInput = GameInput | StrategicInput;

/** Refuses a game past the limits of the kind that it would be read as. */
export function checkShape(place: string, shape: readonly number[]): void {
  if (shape.length === 2) checkDenseShape(place, shape[0], shape[1]);
  else checkGameSize(place, shape);
}

export function blankPayoffs(shape: readonly number[]): Entries[] {
  return shape.map(() => new Entries(cellCount(shape)));
}

/** Visits a tensor's cells in Gambit's and Fortran's order, in which the first index changes fastest. */
export function forEachCellByColumns(shape: readonly number[], visit: (cell: number) => void): void {
  const [strides, indices] = [stridesOf(shape), shape.map(() => 0)];
  for (let cell = 0, axis = 0; axis < shape.length; ) {
    visit(cell);
    for (axis = 0; axis < shape.length; axis++) {
      cell += strides[axis];
      if (++indices[axis] < shape[axis]) break;
      cell -= shape[axis] * strides[axis];
      indices[axis] = 0;
    }
  }
}

const unlessBlank = (names?: readonly string[]): readonly string[] | undefined =>
  names?.some(Boolean) ? names : undefined;

/** Two players make a bimatrix game, and any other number a strategic one. */
export function toGame(
  shape: readonly number[],
  payoffs: readonly Entries[],
  labels: Labels = {},
): AnyGameInput {
  const names = shape.map((_, player) => unlessBlank(labels.strategies?.[player]));
  const described = {
    title: labels.title || undefined,
    comment: labels.comment || undefined,
    players: unlessBlank(labels.players),
  };
  if (shape.length === 2) {
    const [rowPayoffs, columnPayoffs] = payoffs.map((entries) => entries.toMatrix(shape[0], shape[1]));
    const [rowStrategies, columnStrategies] = names;
    return { kind: "bimatrix", ...described, rowStrategies, columnStrategies, rowPayoffs, columnPayoffs };
  }
  return {
    kind: "strategic",
    ...described,
    strategies: names.some(Boolean)
      ? names.map((own, player) => own ?? new Array(shape[player]).fill(""))
      : undefined,
    payoffs: payoffs.map((entries) => ({ shape, ...entries.toVector() })),
  };
}

/** The first cell that no line gives, among cells that are distinct. It is `cells.length` if there is no gap. */
export function firstGap(cells: ArrayLike<number>): number {
  const isGiven = new Uint8Array(cells.length + 1);
  for (let line = 0; line < cells.length; line++) if (cells[line] < cells.length) isGiven[cells[line]] = 1;
  return isGiven.indexOf(0);
}

/** The first line whose cell an earlier line has, and that earlier line. */
export function firstRepeat(cells: ArrayLike<number>): [number, number] | undefined {
  const sorted = Float64Array.from(cells).sort();
  const repeated = new Set(sorted.filter((cell, k) => cell === sorted[k + 1]));
  const seen = new Map<number, number>();
  for (let line = 0; line < cells.length && repeated.size > 0; line++) {
    const earlier = seen.get(cells[line]);
    if (earlier !== undefined) return [line, earlier];
    if (repeated.has(cells[line])) seen.set(cells[line], line);
  }
  return undefined;
}
