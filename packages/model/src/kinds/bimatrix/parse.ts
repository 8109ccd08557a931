import { InputError, quote } from "../../errors.ts";
import { type DenseMatrix, exactEntry, type Matrix, toDense } from "../../matrix.ts";
import { cellPlace, checkDenseShape, parseMatrix } from "../../parse/arrays.ts";
import { parseNames } from "../../parse/names.ts";
import { subtractRationals, toRational } from "../../rational.ts";
import type { Game } from "./types.ts";

/** Only the non-zeros of a sparse table are written, and memory that is never written costs nothing. */
function densePayoffs(field: string, payoffs: Matrix): DenseMatrix {
  const { rows, columns } = payoffs;
  checkDenseShape(field, rows, columns);
  try {
    return toDense(payoffs);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const megabytes = Math.ceil((8 * rows * columns) / 1e6);
    throw new InputError(field, `${rows} × ${columns} needs ${megabytes} MB of memory, which cannot be had`);
  }
}

function negate(matrix: Matrix): Matrix {
  const negated = { ...matrix, data: matrix.data.map((value) => 0 - value) };
  const literals = matrix.literals?.map((text) => text && (text[0] === "-" ? text.slice(1) : `-${text}`));
  return literals ? { ...negated, literals } : negated;
}

function checkOpposite(expected: DenseMatrix, given: DenseMatrix): void {
  for (let k = 0; k < given.data.length; k++) {
    const [a, b] = [exactEntry(expected, k), exactEntry(given, k)];
    if (a === b || subtractRationals(toRational(a), toRational(b)).numerator === 0n) continue;
    const place = cellPlace("columnPayoffs", Math.floor(k / given.columns), k % given.columns);
    throw new InputError(place, `is ${b}, but "zeroSum" needs ${a}`);
  }
}

export function parseGame(input: Record<string, unknown>): Game {
  const given = parseMatrix("rowPayoffs", input.rowPayoffs);
  const rowPayoffs = densePayoffs("rowPayoffs", given);
  const opposite = (): DenseMatrix => densePayoffs("columnPayoffs", negate(given));
  const { rows, columns } = rowPayoffs;
  const names = parseNames(input, { players: 2, rowStrategies: rows, columnStrategies: columns });
  if (input.zeroSum !== undefined && typeof input.zeroSum !== "boolean") {
    throw new InputError("zeroSum", `must be true or false, not ${quote(input.zeroSum)}`);
  }
  if (input.columnPayoffs === undefined) {
    if (input.zeroSum) return { kind: "bimatrix", ...names, rowPayoffs, columnPayoffs: opposite() };
    throw new InputError("columnPayoffs", 'is missing: give it, or set "zeroSum": true');
  }
  const columnPayoffs = densePayoffs("columnPayoffs", parseMatrix("columnPayoffs", input.columnPayoffs));
  if (columnPayoffs.rows !== rows || columnPayoffs.columns !== columns) {
    const shape = `${columnPayoffs.rows} × ${columnPayoffs.columns}`;
    throw new InputError("columnPayoffs", `is ${shape}, but rowPayoffs is ${rows} × ${columns}`);
  }
  if (input.zeroSum) checkOpposite(opposite(), columnPayoffs);
  return { kind: "bimatrix", ...names, rowPayoffs, columnPayoffs };
}
