import type { Rows, SparseRows } from "./kernels.ts";

/** Rows longer than this are not told apart when they are sorted. */
const LONG_ROW = 64;

export function gatherDense(
  A: Rows,
  from: number,
  to: number,
  columns: Int32Array,
  B: Rows,
  origins: Int32Array,
): void {
  const [source, target] = [A.data, B.data];
  for (let i = from, next = from * columns.length; i < to; i++) {
    origins[i] = i;
    for (let k = 0, start = i * A.columns; k < columns.length; k++)
      target[next++] = source[start + columns[k]];
  }
}

/** The entries of a slice of sparse rows that lie in chosen columns. */
export class KeptEntries {
  /** Their places in the matrix, and their new columns. Each row's begin at its entry of `starts`. */
  private places = new Int32Array(0);
  private columns = new Int32Array(0);
  private starts = new Int32Array(0);
  private data: Float64Array = new Float64Array(0);
  /** Counts of rows by length, and then the next place for a row of each length. */
  private readonly byLength = new Int32Array(LONG_ROW + 1);

  /** `slots` holds each column's new number, or −1. */
  read({ rowStart, columnIndex, data }: SparseRows, from: number, to: number, slots: Int32Array): void {
    const room = rowStart[to] - rowStart[from] + to - from + 1;
    if (this.places.length < room)
      [this.places, this.columns, this.starts] = [0, 1, 2].map(() => new Int32Array(2 * room));
    const { places, columns, starts, byLength } = this;
    this.data = data;
    byLength.fill(0);
    for (let i = from, count = 0; i < to; i++) {
      // Written whether or not it is kept, since a branch here could not be predicted.
      for (let k = rowStart[i], end = rowStart[i + 1]; k < end; k++) {
        const slot = slots[columnIndex[k]];
        places[count] = k;
        columns[count] = slot;
        count += ~slot >>> 31;
      }
      starts[i - from + 1] = count;
      byLength[Math.min(count - starts[i - from], LONG_ROW)]++;
    }
  }

  /** Adds the rows that are not empty to B, shortest first, and returns how many it then has. */
  appendTo(B: SparseRows, from: number, to: number, origins: Int32Array): number {
    const { starts, byLength } = this;
    let rows = B.rows;
    for (let length = 1; length <= LONG_ROW; length++) {
      rows += byLength[length];
      byLength[length] = rows - byLength[length];
    }
    for (let r = 0; r < to - from; r++) {
      const length = Math.min(starts[r + 1] - starts[r], LONG_ROW);
      if (length > 0) origins[byLength[length]++] = from + r;
    }
    this.copyRows(B, rows, from, origins);
    return rows;
  }

  private copyRows(B: SparseRows, end: number, from: number, origins: Int32Array): void {
    const { places, columns, starts, data } = this;
    const { rowStart, columnIndex, data: target } = B;
    for (let row = B.rows, next = rowStart[row]; row < end; row++) {
      for (let r = origins[row] - from, k = starts[r]; k < starts[r + 1]; k++, next++) {
        columnIndex[next] = columns[k];
        target[next] = data[places[k]];
      }
      rowStart[row + 1] = next;
    }
  }
}
