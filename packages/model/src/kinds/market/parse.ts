import { InputError } from "../../errors.ts";
import { isSparse, type Matrix } from "../../matrix.ts";
import { cellPlace, parseMatrix } from "../../parse/arrays.ts";
import { mention, parseNames } from "../../parse/names.ts";
import type { MarketNames } from "./types.ts";

/** Refuses a negative entry, and returns the first row that is all zero, or -1. */
export function checkNonNegative(field: string, matrix: Matrix, names: MarketNames): number {
  const { rows, columns, data } = matrix;
  const sparse = isSparse(matrix) ? matrix : undefined;
  let emptyRow = -1;
  for (let i = 0; i < rows; i++) {
    const start = sparse ? sparse.rowStart[i] : i * columns;
    const end = sparse ? sparse.rowStart[i + 1] : start + columns;
    let total = 0;
    for (let k = start; k < end; k++) {
      total += data[k];
      if (data[k] >= 0) continue;
      const j = sparse ? sparse.columnIndex[k] : k - start;
      const amount = `${mention("trader", i, names.traders)}'s amount of ${mention("good", j, names.goods)}`;
      throw new InputError(cellPlace(field, i, j), `${amount} is negative (${data[k]})`);
    }
    if (total === 0 && emptyRow < 0) emptyRow = i;
  }
  return emptyRow;
}

export function parseNeeds(input: Record<string, unknown>): MarketNames & { coefficients: Matrix } {
  const coefficients = parseMatrix("coefficients", input.coefficients);
  const names = parseNames(input, { traders: coefficients.rows, goods: coefficients.columns });
  const idle = checkNonNegative("coefficients", coefficients, names);
  if (idle >= 0) {
    const trader = mention("trader", idle, names.traders);
    throw new InputError(`coefficients, row ${idle + 1}`, `is all zero: ${trader} wants nothing`);
  }
  return { ...names, coefficients };
}

export function checkOwned(field: string, supply: Float64Array, goods?: readonly string[]): void {
  const j = supply.findIndex((amount) => amount === 0 || amount === Number.POSITIVE_INFINITY);
  if (j < 0) return;
  const good = mention("good", j, goods);
  throw new InputError(
    field,
    supply[j] === 0 ? `nobody owns any of ${good}` : `the total of ${good} is out of range`,
  );
}
