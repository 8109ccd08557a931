import { type Block, factorInSlices, inSlices, type Work, type Workspace } from "@equipath/linalg";
import type { Meter } from "@equipath/model";
import { COST, FIRST_CAPACITY, kernelCost } from "./tuning.ts";

/** The inverse of a square block that gains and loses rows and columns. Its storage doubles as needed. */
export class Inverse {
  private readonly workspace: Workspace;
  private readonly meter: Meter;
  private readonly largest: number;
  private readonly block: { -readonly [Field in keyof Block]: Block[Field] };
  private spare?: { data: Float64Array; swaps: Int32Array };

  /** Every capacity on the way to `largest`, and room to factor at each. */
  static bytes(largest: number): number {
    let bytes = 0;
    for (let capacity = FIRST_CAPACITY; ; capacity *= 2) {
      bytes += 16 * (Math.min(capacity, largest) + 1) ** 2;
      if (capacity >= largest) return bytes;
    }
  }

  constructor(workspace: Workspace, meter: Meter, largest: number) {
    this.workspace = workspace;
    this.meter = meter;
    this.largest = largest;
    const stride = Math.min(FIRST_CAPACITY, largest);
    this.block = { rows: 0, columns: 0, stride, data: workspace.float64(stride * stride) };
  }

  /** Drops the contents, and makes room for `rebuild` at the given size. */
  clear(size = 0): void {
    this.block.rows = this.block.columns = 0;
    while (this.block.stride < size) this.grow();
    this.block.rows = this.block.columns = size;
  }

  at(row: number, column: number): number {
    return this.block.data[row * this.block.stride + column];
  }

  /** out = inverse · x */
  multiply(x: Float64Array, out: Float64Array): void {
    this.workspace.multiply(this.block, x, out);
    this.meter.add(kernelCost(this.block.rows ** 2));
  }

  /** out = xᵀ · inverse */
  multiplyLeft(x: Float64Array, out: Float64Array): void {
    for (let t = 0; t < this.block.columns; t++) out[t] = 0;
    if (this.block.rows > 0) this.workspace.addRows(this.block, x, out);
    this.meter.add(kernelCost(this.block.rows ** 2));
  }

  addOuter(x: Float64Array, y: Float64Array): void {
    if (this.block.rows > 0) this.workspace.addOuter(this.block, x, y);
    this.meter.add(2 * kernelCost(this.block.rows ** 2));
  }

  /** Sets a column to factor · values. One past the last is a new column. */
  setColumn(column: number, factor: number, values: Float64Array): void {
    if (column === this.block.stride) this.grow();
    const { rows, stride, data } = this.block;
    for (let s = 0; s < rows; s++) data[s * stride + column] = factor * values[s];
    if (column === this.block.columns) this.block.columns++;
  }

  /** Sets a row to factor · values. One past the last is a new row. */
  setRow(row: number, factor: number, values: Float64Array): void {
    const { columns, stride, data } = this.block;
    for (let t = 0; t < columns; t++) data[row * stride + t] = factor * values[t];
    if (row === this.block.rows) this.block.rows++;
  }

  /** Removes a row and a column; the last ones take their places. */
  remove(row: number, column: number): void {
    const { stride, data } = this.block;
    const last = --this.block.rows;
    this.block.columns--;
    for (let t = 0; t <= last; t++) data[row * stride + t] = data[last * stride + t];
    for (let s = 0; s < last; s++) data[s * stride + column] = data[s * stride + last];
  }

  /** Starts afresh from the block's own entries. If they are singular, nothing changes. */
  *rebuild(entry: (row: number, column: number) => number): Work {
    const { rows: size, stride, data } = this.block;
    this.spare ??= { data: this.workspace.float64(stride * stride), swaps: this.workspace.int32(stride) };
    // Solving with the transpose gives the inverse row by row.
    const transpose = { rows: size, columns: size, stride, data: this.spare.data };
    yield* inSlices(size, 10 * COST.loop * size ** 2, (from, to) => {
      for (let s = from; s < to; s++) {
        for (let t = 0; t < size; t++) transpose.data[s * stride + t] = entry(t, s);
      }
    });
    const factors = yield* factorInSlices(this.workspace, transpose, this.spare.swaps);
    if (factors.sign === 0) return;
    yield* inSlices(size, 1.5 * size * kernelCost(size ** 2), (from, to) => {
      for (let s = from; s < to; s++) {
        const row = data.subarray(s * stride, s * stride + size).fill(0);
        row[s] = 1;
        factors.solve(row);
      }
    });
  }

  private grow(): void {
    const { rows, columns, stride, data } = this.block;
    const wider = Math.min(2 * stride, this.largest);
    this.block.data = this.workspace.float64(wider * wider);
    this.block.stride = wider;
    this.spare = undefined;
    for (let s = 0; s < rows; s++)
      this.block.data.set(data.subarray(s * stride, s * stride + columns), s * wider);
  }
}
