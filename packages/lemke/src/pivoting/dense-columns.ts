import type { Block, Workspace } from "@equipath/linalg";
import type { Meter } from "@equipath/model";
import type { Columns, Shape } from "./columns.ts";
import { COST, kernelCost } from "./tuning.ts";

/** Writes column j into `out`. */
export type ColumnReader = (j: number, out: Float64Array) => void;

/** Room for a full basis and the entering column, and as many again to spare. */
function slotLimit({ count, largest }: Shape): number {
  return Math.min(count, 2 * largest + 1);
}

/** A cache of columns where the kernels can reach them. */
export class DenseColumns implements Columns {
  readonly height: number;
  readonly count: number;
  readonly reachedCount: number;
  private readonly workspace: Workspace;
  private readonly meter: Meter;
  private readonly read: ColumnReader;
  /** One row a slot. A column's handle is its slot. */
  private readonly store: Block;
  private readonly slots: { column: number; readonly data: Float64Array; heldIn: number }[] = [];
  /** Each column's slot plus one, or 0. */
  private readonly slotOf: Int32Array;
  private readonly factor: Float64Array;
  /** A slot is in use if its `heldIn` is this, so `forget` frees them all at once. */
  private generation = 1;
  private lastReused = 0;

  static bytes(shape: Shape): number {
    return 8 * shape.height * slotLimit(shape) + 4 * shape.count;
  }

  constructor(workspace: Workspace, meter: Meter, shape: Shape, read: ColumnReader) {
    const { height, count } = shape;
    const rows = slotLimit(shape);
    this.height = height;
    this.count = count;
    this.reachedCount = height;
    this.workspace = workspace;
    this.meter = meter;
    this.read = read;
    this.slotOf = workspace.int32(count);
    this.factor = workspace.float64(1);
    this.store = { rows, columns: height, stride: height, data: workspace.float64(height * rows) };
  }

  forget(): void {
    this.generation++;
  }

  load(j: number): number {
    if (this.slotOf[j] === 0) {
      const handle = this.vacantSlot();
      this.slots[handle].column = j;
      this.slotOf[j] = handle + 1;
      this.read(j, this.slots[handle].data);
      this.meter.add(COST.read * this.height);
    }
    this.slots[this.slotOf[j] - 1].heldIn = this.generation;
    return this.slotOf[j] - 1;
  }

  release(handle: number): void {
    this.slots[handle].heldIn = 0;
  }

  entry(handle: number, row: number): number {
    return this.store.data[handle * this.height + row];
  }

  copy(handle: number, out: Float64Array): void {
    out.set(this.slots[handle].data);
  }

  combine(handles: Int32Array, weights: Float64Array, out: Float64Array): void {
    this.workspace.addRows(this.store, weights, out, handles);
    this.meter.add(kernelCost(handles.length * this.height));
  }

  addScaled(factor: number, vector: Float64Array, out: Float64Array): void {
    const { height } = this;
    this.factor[0] = factor;
    this.workspace.addRows({ rows: 1, columns: height, stride: height, data: vector }, this.factor, out);
    this.meter.add(3 * kernelCost(height));
  }

  private vacantSlot(): number {
    const { slots, height, store } = this;
    if (slots.length < store.rows) {
      const data = store.data.subarray(slots.length * height, (slots.length + 1) * height);
      return slots.push({ column: 0, data, heldIn: 0 }) - 1;
    }
    do this.lastReused = (this.lastReused + 1) % slots.length;
    while (slots[this.lastReused].heldIn === this.generation);
    this.slotOf[slots[this.lastReused].column] = 0;
    return this.lastReused;
  }
}
