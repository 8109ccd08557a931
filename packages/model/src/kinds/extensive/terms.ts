import type { SparseMatrix } from "../../matrix.ts";

/** Terms in any order, which add up where they share a cell. */
export class Terms {
  readonly q: Float64Array;
  private readonly rows: Int32Array;
  private readonly columns: Int32Array;
  private readonly values: Float64Array;
  private count = 0;

  constructor(size: number, room: number) {
    this.q = new Float64Array(size);
    this.rows = new Int32Array(room);
    this.columns = new Int32Array(room);
    this.values = new Float64Array(room);
  }

  add(row: number, column: number, value: number): void {
    if (row < 0 || value === 0) return;
    if (column < 0) this.q[row] += value;
    else {
      this.rows[this.count] = row;
      this.columns[this.count] = column;
      this.values[this.count++] = value;
    }
  }

  toMatrix(): SparseMatrix {
    const size = this.q.length;
    const order = this.sortedBy(this.rows, this.sortedBy(this.columns));
    const rowStart = new Int32Array(size + 1);
    const [columnIndex, data] = [new Int32Array(this.count), new Float64Array(this.count)];
    const stored = this.merge(order, rowStart, columnIndex, data);
    return {
      rows: size,
      columns: size,
      rowStart,
      columnIndex: columnIndex.subarray(0, stored),
      data: data.subarray(0, stored),
    };
  }

  private merge(
    order: Int32Array,
    rowStart: Int32Array,
    columnIndex: Int32Array,
    data: Float64Array,
  ): number {
    const { rows, columns, values } = this;
    let stored = 0;
    for (let k = 0; k < order.length; k++) {
      const term = order[k];
      // No row is empty, since every unknown is in a constraint.
      if (rowStart[rows[term] + 1] === 0 || columnIndex[stored - 1] !== columns[term]) stored++;
      rowStart[rows[term] + 1] = stored;
      columnIndex[stored - 1] = columns[term];
      data[stored - 1] += values[term];
    }
    return stored;
  }

  /** A stable counting sort of the terms, from the order `earlier`. */
  private sortedBy(keys: Int32Array, earlier?: Int32Array): Int32Array {
    const { count } = this;
    const next = new Int32Array(this.q.length + 1);
    for (let k = 0; k < count; k++) next[keys[k] + 1]++;
    for (let key = 1; key < next.length; key++) next[key] += next[key - 1];
    const order = new Int32Array(count);
    for (let k = 0; k < count; k++) {
      const term = earlier ? earlier[k] : k;
      order[next[keys[term]]++] = term;
    }
    return order;
  }
}
