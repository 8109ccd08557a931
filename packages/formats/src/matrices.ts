// Rearranging matrices, with no digit lost and nothing sparse made dense.
import { isSparse, type Matrix, type SparseMatrix, type Vector } from "@equipath/model";

/** The entries at these places. */
function gather({ data, literals }: Vector, places: Int32Array): Vector {
  const values = new Float64Array(places.length);
  for (let k = 0; k < places.length; k++) values[k] = data[places[k]];
  const texts = literals && Array.from(places, (place) => literals[place]);
  return texts?.some(Boolean) ? { data: values, literals: texts } : { data: values };
}

/** Where each key's run starts once the keys are sorted, and where the last ends. */
function startsOf(keys: Int32Array, count: number): Int32Array {
  const starts = new Int32Array(count + 1);
  for (let k = 0; k < keys.length; k++) starts[keys[k] + 1]++;
  for (let key = 0; key < count; key++) starts[key + 1] += starts[key];
  return starts;
}

/** A counting sort of the places in `order`, or of all places, which keeps ties in their order. */
function sortBy(keys: Int32Array, count: number, order?: Int32Array): Int32Array {
  const next = startsOf(keys, count);
  const sorted = new Int32Array(keys.length);
  for (let k = 0; k < keys.length; k++) {
    const place = order ? order[k] : k;
    sorted[next[keys[place]]++] = place;
  }
  return sorted;
}

/** Entries in any order. Rows and columns count from 0, and are within the shape. */
export interface Coordinates {
  readonly rows: number;
  readonly columns: number;
  readonly rowIndex: Int32Array;
  readonly columnIndex: Int32Array;
  readonly values: Vector;
}

function isRowByRow({ rowIndex, columnIndex }: Coordinates): boolean {
  for (let k = 1; k < rowIndex.length; k++) {
    if ((rowIndex[k] - rowIndex[k - 1] || columnIndex[k] - columnIndex[k - 1]) <= 0) return false;
  }
  return true;
}

/**
 * Compressed rows, in linear time. `onRepeat` gets the places of two entries for one cell, which are summed
 * unless it throws.
 */
export function compress(
  given: Coordinates,
  onRepeat?: (earlier: number, later: number) => void,
): SparseMatrix {
  const { rows, columns, rowIndex, columnIndex } = given;
  if (isRowByRow(given))
    return { rows, columns, rowStart: startsOf(rowIndex, rows), columnIndex, ...given.values };
  const order = sortBy(rowIndex, rows, sortBy(columnIndex, columns));
  const rowStart = new Int32Array(rows + 1);
  const sortedColumns = new Int32Array(order.length);
  const repeats: number[] = [];
  let count = 0;
  for (let k = 0; k < order.length; k++) {
    const place = order[k];
    if (
      count > 0 &&
      sortedColumns[count - 1] === columnIndex[place] &&
      rowIndex[order[count - 1]] === rowIndex[place]
    ) {
      onRepeat?.(order[count - 1], place);
      repeats.push(count - 1, place);
      continue;
    }
    rowStart[rowIndex[place] + 1]++;
    sortedColumns[count] = columnIndex[place];
    order[count++] = place;
  }
  for (let i = 0; i < rows; i++) rowStart[i + 1] += rowStart[i];
  const { data, literals } = gather(given.values, order.subarray(0, count));
  const texts = literals && [...literals];
  for (let k = 0; k < repeats.length; k += 2) {
    data[repeats[k]] += given.values.data[repeats[k + 1]];
    if (texts) texts[repeats[k]] = undefined;
  }
  return {
    rows,
    columns,
    rowStart,
    columnIndex: sortedColumns.subarray(0, count),
    data,
    ...(texts && { literals: texts }),
  };
}

/** For each entry of compressed rows, its row. */
export function expandStarts(starts: Int32Array): Int32Array {
  const indices = new Int32Array(starts[starts.length - 1]);
  for (let i = 0; i + 1 < starts.length; i++) indices.fill(i, starts[i], starts[i + 1]);
  return indices;
}

export function transpose(matrix: Matrix): Matrix {
  const { rows, columns, data, literals } = matrix;
  if (isSparse(matrix)) {
    const values = literals ? { data, literals } : { data };
    const columnIndex = expandStarts(matrix.rowStart);
    return compress({ rows: columns, columns: rows, rowIndex: matrix.columnIndex, columnIndex, values });
  }
  const places = new Int32Array(data.length);
  for (let j = 0, k = 0; j < columns; j++) for (let i = 0; i < rows; i++) places[k++] = i * columns + j;
  return { rows: columns, columns: rows, ...gather(matrix, places) };
}

/** These rows and columns, each list rising. */
export function select(matrix: Matrix, rows: readonly number[], columns: readonly number[]): Matrix {
  const shape = { rows: rows.length, columns: columns.length };
  let count = 0;
  if (!isSparse(matrix)) {
    const places = new Int32Array(rows.length * columns.length);
    for (const i of rows) for (const j of columns) places[count++] = i * matrix.columns + j;
    return { ...shape, ...gather(matrix, places) };
  }
  const renumbered = new Int32Array(matrix.columns).fill(-1);
  columns.forEach((j, k) => {
    renumbered[j] = k;
  });
  const [places, rowStart] = [new Int32Array(matrix.data.length), new Int32Array(rows.length + 1)];
  rows.forEach((i, row) => {
    for (let k = matrix.rowStart[i]; k < matrix.rowStart[i + 1]; k++)
      if (renumbered[matrix.columnIndex[k]] >= 0) places[count++] = k;
    rowStart[row + 1] = count;
  });
  const kept = places.subarray(0, count);
  const columnIndex = kept.map((k) => renumbered[matrix.columnIndex[k]]);
  return { ...shape, rowStart, columnIndex, ...gather(matrix, kept) };
}

/** `from`, `from + 1` and so on, short of `to`. */
export function span(from: number, to: number): number[] {
  return Array.from({ length: Math.max(0, to - from) }, (_, k) => from + k);
}
