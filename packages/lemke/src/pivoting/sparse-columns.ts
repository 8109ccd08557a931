import type { Meter } from "@equipath/model";
import type { Columns } from "./columns.ts";
import { COST } from "./tuning.ts";

/** A column's non-zeros, by rising row. */
export interface SparseColumn {
  readonly rows: ArrayLike<number>;
  readonly values: ArrayLike<number>;
}

/** Every operation costs in proportion to the non-zeros of the columns that the path has used. */
export class SparseColumns implements Columns {
  readonly height: number;
  readonly count: number;
  readonly reached: Int32Array;
  reachedCount = 0;
  private readonly meter: Meter;
  private readonly read: (j: number) => SparseColumn;
  private readonly isReached: Uint8Array;
  private readonly handles = new Map<number, number>();
  private readonly store: SparseColumn[] = [];

  constructor(meter: Meter, height: number, count: number, read: (j: number) => SparseColumn) {
    this.height = height;
    this.count = count;
    this.meter = meter;
    this.read = read;
    this.reached = new Int32Array(height);
    this.isReached = new Uint8Array(height);
  }

  forget(): void {
    while (this.reachedCount > 0) this.isReached[this.reached[--this.reachedCount]] = 0;
  }

  load(j: number): number {
    let handle = this.handles.get(j);
    if (handle === undefined) {
      handle = this.store.push(this.read(j)) - 1;
      this.handles.set(j, handle);
    }
    const { rows } = this.store[handle];
    for (let k = 0; k < rows.length; k++) {
      if (this.isReached[rows[k]]) continue;
      this.isReached[rows[k]] = 1;
      this.reached[this.reachedCount++] = rows[k];
    }
    return handle;
  }

  release(): void {}

  entry(handle: number, row: number): number {
    const { rows, values } = this.store[handle];
    this.meter.add(COST.branch);
    let low = 0;
    for (let high = rows.length - 1; low < high; ) {
      const middle = (low + high) >> 1;
      if (rows[middle] < row) low = middle + 1;
      else high = middle;
    }
    return rows[low] === row ? values[low] : 0;
  }

  copy(handle: number, out: Float64Array): void {
    const { rows, values } = this.store[handle];
    for (let r = 0; r < this.reachedCount; r++) out[this.reached[r]] = 0;
    for (let k = 0; k < rows.length; k++) out[rows[k]] = values[k];
  }

  combine(handles: Int32Array, weights: Float64Array, out: Float64Array): void {
    let entries = 0;
    for (let s = 0; s < handles.length; s++) {
      const weight = weights[s];
      if (weight === 0) continue;
      const { rows, values } = this.store[handles[s]];
      for (let k = 0; k < rows.length; k++) out[rows[k]] += weight * values[k];
      entries += rows.length;
    }
    this.meter.add(1.5 * COST.loop * entries);
  }

  addScaled(factor: number, vector: Float64Array, out: Float64Array): void {
    const { reached, reachedCount } = this;
    for (let r = 0; r < reachedCount; r++) out[reached[r]] += factor * vector[reached[r]];
    this.meter.add(2.5 * COST.loop * reachedCount);
  }
}
