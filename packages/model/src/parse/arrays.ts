import { InputError, quote } from "../errors.ts";
import { LIMITS } from "../limits.ts";
import {
  type DenseMatrix,
  exactEntry,
  isSparse,
  type Matrix,
  type SparseMatrix,
  sparseBehind,
  type Vector,
} from "../matrix.ts";
import { EntryWriter } from "./entry.ts";
import type { MatrixLike } from "./input.ts";

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

/** Places count from 1, as a person reads a table. */
export function cellPlace(field: string, row: number, column: number): string {
  return `${field}, row ${row + 1}, column ${column + 1}`;
}

function checkDimension(field: string, what: string, count: unknown): number {
  if (count === 0) throw new InputError(field, `has no ${what}`);
  if (typeof count !== "number" || !Number.isInteger(count) || count < 0) {
    throw new InputError(field, `the number of ${what} must be a positive integer, not ${quote(count)}`);
  }
  if (count > LIMITS.dimension) {
    throw new InputError(field, `${count} ${what} is past the limit of ${LIMITS.dimension}`);
  }
  return count;
}

/** Refuses a dense shape past the limits, before anything is allocated for it. */
export function checkDenseShape(place: string, rows: number, columns: number): void {
  if (checkDimension(place, "rows", rows) * checkDimension(place, "columns", columns) > LIMITS.entries) {
    throw new InputError(place, `${rows} × ${columns} is past the limit of ${LIMITS.entries} entries`);
  }
}

function checkNonZeros(field: string, count: number): void {
  if (count > LIMITS.entries)
    throw new InputError(field, `${count} non-zeros is past the limit of ${LIMITS.entries} entries`);
}

/** The engine compiles a small function that it has called a few times sooner than one long loop. */
const CHECKED_AT_ONCE = 1024;

/** x · 0 is 0 unless x is infinite or NaN. */
function areFinite(data: Float64Array, start: number, end: number): boolean {
  let total = 0;
  let k = start;
  for (; k + 4 < end; k += 4) total += data[k] * 0 + data[k + 1] * 0 + (data[k + 2] * 0 + data[k + 3] * 0);
  for (; k < end; k++) total += data[k] * 0;
  return total === 0;
}

export function checkFinite(data: Float64Array, placeOf: (index: number) => string): void {
  for (let start = 0; start < data.length; start += CHECKED_AT_ONCE) {
    if (areFinite(data, start, Math.min(start + CHECKED_AT_ONCE, data.length))) continue;
    const k = data.findIndex((value) => !Number.isFinite(value));
    throw new InputError(placeOf(k), `${data[k]} is not a finite number`);
  }
}

function densePlaces(field: string, columns: number): (index: number) => string {
  return (index) => cellPlace(field, Math.floor(index / columns), index % columns);
}

function fromRows(field: string, list: readonly unknown[]): DenseMatrix {
  const rows = checkDimension(field, "rows", list.length);
  const columns = isList(list[0]) ? list[0].length : 0;
  for (let i = 0; i < rows; i++) {
    const row = list[i];
    if (isList(row) && row.length === columns) continue;
    throw new InputError(
      `${field}, row ${i + 1}`,
      isList(row)
        ? `has length ${row.length}, but row 1 has length ${columns}`
        : `must be a list of numbers, not ${quote(row)}`,
    );
  }
  checkDenseShape(field, rows, columns);
  const writer = new EntryWriter(rows * columns, densePlaces(field, columns));
  for (let i = 0; i < rows; i++) writer.setAll(i * columns, list[i] as ArrayLike<unknown>);
  const { data, literals } = writer.finish();
  return literals ? { rows, columns, data, literals } : { rows, columns, data };
}

function fromMatrixLike(field: string, source: MatrixLike): DenseMatrix {
  const { rows, columns } = source;
  checkDenseShape(field, rows, columns);
  const writer = new EntryWriter(rows * columns, densePlaces(field, columns));
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) writer.set(i * columns + j, source.get(i, j));
  }
  return { rows, columns, ...writer.finish() };
}

type Triple = [row: number, column: number, value: unknown];

/** The entries' numbers, by row and then by column. Within a row they mostly come in order already. */
function sortEntries(entries: readonly Triple[], rowStart: Int32Array): Int32Array {
  const order = new Int32Array(entries.length);
  const next = rowStart.slice();
  const unsorted = new Set<number>();
  for (let k = 0; k < entries.length; k++) {
    const row = entries[k][0];
    const slot = next[row]++;
    order[slot] = k;
    if (slot > rowStart[row] && entries[order[slot - 1]][1] > entries[k][1]) unsorted.add(row);
  }
  for (const row of unsorted)
    order.subarray(rowStart[row], rowStart[row + 1]).sort((a, b) => entries[a][1] - entries[b][1] || a - b);
  return order;
}

function fromEntries(field: string, rows: number, columns: number, list: unknown[]): SparseMatrix {
  const place = (k: number): string => `${field}, entry ${k + 1}`;
  const checkIndex = (k: number, what: string, index: number, count: number): void => {
    if (Number.isInteger(index) && index >= 0 && index < count) return;
    throw new InputError(place(k), `the ${what} must be from 0 to ${count - 1}, not ${quote(index)}`);
  };
  checkNonZeros(field, list.length);
  const rowStart = new Int32Array(rows + 1);
  for (let k = 0; k < list.length; k++) {
    const entry = list[k];
    if (!Array.isArray(entry) || entry.length !== 3)
      throw new InputError(place(k), "must be [row, column, value]");
    checkIndex(k, "row", entry[0], rows);
    checkIndex(k, "column", entry[1], columns);
    rowStart[entry[0] + 1]++;
  }
  for (let i = 0; i < rows; i++) rowStart[i + 1] += rowStart[i];
  const entries = list as Triple[];
  const order = sortEntries(entries, rowStart);
  const columnIndex = new Int32Array(order.length);
  const writer = new EntryWriter(order.length, (index) => place(order[index]));
  for (let index = 0; index < order.length; index++) {
    const entry = entries[order[index]];
    if (index > rowStart[entry[0]] && columnIndex[index - 1] === entry[1])
      throw new InputError(place(order[index]), `gives the same cell as entry ${order[index - 1] + 1}`);
    columnIndex[index] = entry[1];
    writer.set(index, entry[2]);
  }
  return { rows, columns, rowStart, columnIndex, ...writer.finish() };
}

function checkFlat(field: string, matrix: Matrix): Matrix {
  const { rows, columns, data } = matrix;
  if (!isSparse(matrix)) {
    checkDenseShape(field, rows, columns);
    if (data.length !== rows * columns) {
      throw new InputError(field, `${rows} × ${columns} needs ${rows * columns} entries, not ${data.length}`);
    }
    checkFinite(data, densePlaces(field, columns));
    return matrix;
  }
  checkNonZeros(field, data.length);
  const { rowStart, columnIndex } = matrix;
  if (rowStart?.[0] !== 0 || rowStart[rows] !== data.length || columnIndex?.length !== data.length) {
    throw new InputError(field, "rowStart, columnIndex and data do not fit together");
  }
  for (let i = 0; i < rows; i++) {
    let ordered = rowStart[i] <= rowStart[i + 1];
    for (let k = rowStart[i]; ordered && k < rowStart[i + 1]; k++) {
      ordered = columnIndex[k] > (k > rowStart[i] ? columnIndex[k - 1] : -1) && columnIndex[k] < columns;
    }
    if (!ordered) throw new InputError(`${field}, row ${i + 1}`, `columns must rise, below ${columns}`);
  }
  checkFinite(data, (k) => `${field}, entry ${k + 1}`);
  return matrix;
}

export function parseMatrix(field: string, input: unknown): Matrix {
  if (input === undefined) throw new InputError(field, "is missing");
  if (Array.isArray(input)) return fromRows(field, input);
  if (isRecord(input) && "rows" in input) {
    const rows = checkDimension(field, "rows", input.rows);
    const columns = checkDimension(field, "columns", input.columns);
    const sparse = sparseBehind(input as unknown as Matrix);
    if (sparse) return checkFlat(field, sparse);
    if (typeof input.get === "function") return fromMatrixLike(field, input as unknown as MatrixLike);
    if (input.data instanceof Float64Array) return checkFlat(field, input as unknown as Matrix);
    if (Array.isArray(input.entries)) return fromEntries(field, rows, columns, input.entries);
  }
  throw new InputError(field, `must be a list of rows, or { rows, columns, entries }, not ${quote(input)}`);
}

/** Limits, of which `null` or `absent` (an infinity) stands for none. */
export function parseLimits(field: string, input: unknown, absent: number): Vector {
  const isFlat = isRecord(input) && input.data instanceof Float64Array;
  const list = isFlat ? input.data : input;
  if (!isList(list)) throw new InputError(field, `must be a list of numbers and nulls, not ${quote(input)}`);
  if (list.length > 0) checkDimension(field, "entries", list.length);
  const isAbsent = (k: number): boolean => list[k] === null || list[k] === absent;
  const writer = new EntryWriter(list.length, (k) => `${field}, entry ${k + 1}`);
  for (let k = 0; k < list.length; k++) {
    if (!isAbsent(k)) writer.set(k, isFlat ? exactEntry(input as unknown as Vector, k) : list[k]);
  }
  const limits = writer.finish();
  for (let k = 0; k < list.length; k++) if (isAbsent(k)) limits.data[k] = absent;
  return limits;
}

export function parseVector(field: string, input: unknown): Vector {
  const place = (k: number): string => `${field}, entry ${k + 1}`;
  if (input === undefined) throw new InputError(field, "is missing");
  if (isRecord(input) && input.data instanceof Float64Array) {
    checkFinite(input.data, place);
    return input as unknown as Vector;
  }
  if (!isList(input)) throw new InputError(field, `must be a list of numbers, not ${quote(input)}`);
  const writer = new EntryWriter(checkDimension(field, "entries", input.length), place);
  writer.setAll(0, input);
  return writer.finish();
}
