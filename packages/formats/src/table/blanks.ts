// Empty and dashed cells: what fills them, and what to advise if nothing was said.

import { type DenseMatrix, type Entry, InputError, quote } from "@equipath/model";
import { type Message, say, set } from "../advice.ts";
import { Entries } from "../entries.ts";
import type { ReadOptions } from "../options.ts";
import { toPlainNumber } from "./numbers.ts";

/** How far two win rates may be from summing to 1, for ties and small samples. */
const TIES = 0.2;
const ROUNDING = 1e-9;

/** The entry that `--empty` gives, or undefined if such cells are refused. */
export function fillOf({ empty = "refuse", decimal }: ReadOptions): Entry | undefined {
  if (empty === "refuse") return undefined;
  if (empty === "zero") return 0;
  const plain =
    toPlainNumber(`${empty}`, decimal ?? "point") ??
    toPlainNumber(`${empty}`, decimal === "comma" ? "point" : "comma");
  const entries = new Entries(1);
  const fault = plain === undefined ? `${quote(empty)} is not a number` : entries.setText(0, plain);
  if (fault) throw new InputError("option empty", fault);
  return entries.get(0);
}

/** What an even match is worth, if the table's mirrored cells sum to one constant, as win rates do. */
export function evenValue(
  { rows: n, columns, data }: DenseMatrix,
  isBlank: (index: number) => boolean,
): number | undefined {
  if (n !== columns) return undefined;
  let [least, most, lowest, count] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY, 0, 0];
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < i; j++) {
      const [below, above] = [i * n + j, j * n + i];
      if (isBlank(below) || isBlank(above)) continue;
      const sum = data[below] + data[above];
      [least, most, count] = [Math.min(least, sum), Math.max(most, sum), count + 1];
      lowest = Math.min(lowest, data[below], data[above]);
    }
  }
  if (count === 0) return undefined;
  const whole = [1, 100].find(
    (one) => lowest >= 0 && least >= one * (1 - TIES) && most <= one * (1 + TIES / 4),
  );
  if (whole) return whole / 2;
  const isConstant = most - least <= ROUNDING * Math.abs(most) && (count > 1 || most === 0);
  return isConstant ? Number((most / 2).toPrecision(12)) : undefined;
}

/** What to do about a table's blanks. It names a number only where the table supports it. */
export function adviceOnBlanks(
  matrix: DenseMatrix,
  isBlank: (index: number) => boolean,
  { as }: ReadOptions,
): Message {
  const { rows, columns } = matrix;
  const zero = say`fill it in, or use ${set("empty", "zero")} if such a cell means 0`;
  if (rows !== columns || as === "economy" || as === "fisher" || as === "lcp") return zero;
  let [above, below, diagonal] = [0, 0, 0];
  for (let i = 0; i < rows; i++) {
    if (isBlank(i * rows + i)) diagonal++;
    for (let j = 0; j < i; j++) {
      if (isBlank(i * rows + j) && !isBlank(j * rows + i)) below++;
      if (isBlank(j * rows + i) && !isBlank(i * rows + j)) above++;
    }
  }
  const even = evenValue(matrix, isBlank);
  const isTriangle = rows > 2 && Math.max(above, below) === (rows * (rows - 1)) / 2;
  if (isTriangle || (even !== undefined && above + below > 0))
    return "fill in both orders of each pair, since no one number stands for all that are missing";
  if (even !== undefined)
    return say`use ${set("empty", even || "zero")}, the value of an even match in this table`;
  return diagonal === rows ? say`fill it in, or give its value with ${set("empty")}` : zero;
}
