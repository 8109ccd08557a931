import type { Workspace } from "@equipath/linalg";
import type { Meter } from "@equipath/model";
import { COST, DELAY, IDLE_PIVOTS, PANEL } from "./tuning.ts";

/** Writes the column aⱼ into `out`. */
export type ColumnReader = (j: number, out: Float64Array) => void;

// The loops of a pivot stand alone, since the engine compiles whatever holds a hot loop, with all that it calls.

/** out[k · outStride] = factor · data[k · stride], from the given starts. */
function copyScaled(
  out: Float64Array,
  outStart: number,
  outStride: number,
  data: Float64Array,
  start: number,
  stride: number,
  factor: number,
  count: number,
): void {
  for (let k = 0; k < count; k++) out[outStart + k * outStride] = factor * data[start + k * stride];
}

function clear(out: Float64Array, start: number, stride: number, count: number): void {
  for (let k = 0; k < count; k++) out[start + k * stride] = 0;
}

function slotLimit(height: number, count: number): number {
  return Math.min(count, (1 + IDLE_PIVOTS) * height + DELAY.most) + 1;
}

/**
 * A dictionary of w + Σ zⱼaⱼ − t·d = e. The slack wᵢ is variable i, the weight zⱼ is `height + j`, and t is
 * the last. A basic variable has a place in `values`, and a non-basic one may have a slot for its column.
 *
 * A weight's column is worked out from the slacks' when it is first needed. Pivots are not applied one by
 * one: column c is `store[c] − Σ pivotRows[q][c] · pivotColumns[q]`, and that sum is taken off every column
 * at once by a product of matrices, which is several times faster than as many rank-one updates.
 */
export class Tableau {
  readonly height: number;
  readonly count: number;
  /** The variable t. */
  readonly parameter: number;
  readonly values: Float64Array;
  /** The column last asked for: how fast each basic variable falls as that one rises. */
  readonly rates: Float64Array;
  /** Room for a vector in the rows' own order, which `transform` reads. */
  readonly original: Float64Array;
  readonly variableAt: Int32Array;
  /** −1 for a variable that is not basic. */
  readonly placeOf: Int32Array;
  private readonly slotOf: Int32Array;
  private readonly variableIn: Int32Array;
  private readonly usedAt: Int32Array;
  private readonly space: Workspace;
  private readonly meter: Meter;
  private readonly read: ColumnReader;
  private readonly capacity: number;
  private readonly store: Float64Array;
  private readonly pivotColumns: Float64Array;
  private readonly pivotRows: Float64Array;
  private readonly bySlot: Float64Array;
  private readonly weights: Float64Array;
  private readonly slackSlots: Int32Array;
  private slots = 0;
  private pending = 0;
  private pivots = 0;
  /** How many slacks are not basic. */
  tight = 0;
  /** While set, no column is dropped, and so each keeps its slot. */
  keepsColumns = false;

  static bytes(height: number, count: number): number {
    const capacity = slotLimit(height, count);
    return 8 * (capacity * height + DELAY.most * (height + capacity + 1) + 3 * height + 3 * capacity);
  }

  constructor(space: Workspace, meter: Meter, height: number, count: number, read: ColumnReader) {
    const capacity = slotLimit(height, count);
    this.height = height;
    this.count = count;
    this.parameter = height + count;
    this.space = space;
    this.meter = meter;
    this.read = read;
    this.capacity = capacity;
    this.values = space.float64(height);
    this.rates = space.float64(height);
    this.original = space.float64(height);
    this.bySlot = space.float64(capacity);
    this.weights = space.float64(capacity + DELAY.most);
    this.slackSlots = space.int32(capacity);
    this.pivotColumns = space.float64(DELAY.most * height);
    this.pivotRows = space.float64(DELAY.most * capacity);
    this.store = space.float64(capacity * height);
    this.variableAt = new Int32Array(height);
    this.placeOf = new Int32Array(height + count + 1);
    this.slotOf = new Int32Array(height + count + 1);
    this.variableIn = new Int32Array(capacity);
    this.usedAt = new Int32Array(capacity);
  }

  /** How many weights may be loaded at once. */
  get room(): number {
    return this.capacity - 1;
  }

  /** Makes every slack basic. */
  reset(): void {
    this.slots = this.pending = this.tight = 0;
    this.keepsColumns = true;
    this.placeOf.fill(-1);
    this.slotOf.fill(-1);
    for (let i = 0; i < this.height; i++) this.variableAt[i] = this.placeOf[i] = i;
    this.meter.add(COST.pivot + this.height + this.count);
  }

  /** Gives a variable a slot, whose column in the rows' own order is `original`. */
  add(variable: number): void {
    const { height, capacity, pivotRows } = this;
    if (this.slots === capacity) this.flush(0);
    const slot = this.slots;
    this.transform(this.store.subarray(slot * height, (slot + 1) * height));
    clear(pivotRows, slot, capacity, this.pending);
    this.slots++;
    this.assign(slot, variable);
  }

  /** The slot of a non-basic variable. */
  load(variable: number): number {
    if (this.slotOf[variable] < 0) {
      this.read(variable - this.height, this.original);
      this.meter.add(COST.read * this.height);
      this.add(variable);
    }
    return this.slotOf[variable];
  }

  /** Works out `rates` for a non-basic variable. */
  computeRates(variable: number): void {
    const { height, capacity, weights, pivotRows } = this;
    const slot = this.load(variable);
    this.rates.set(this.store.subarray(slot * height, (slot + 1) * height));
    copyScaled(weights, 0, 1, pivotRows, slot, capacity, -1, this.pending);
    this.addRows(this.pivotColumns, this.pending, height, height, this.rates);
  }

  /** The row of a place, by slot. The array is reused. */
  row(place: number): Float64Array {
    const { height, slots, store, bySlot, weights, pivotColumns } = this;
    copyScaled(bySlot, 0, 1, store, place, height, 1, slots);
    copyScaled(weights, 0, 1, pivotColumns, place, height, -1, this.pending);
    this.addRows(this.pivotRows, this.pending, slots, this.capacity, bySlot);
    this.meter.add(COST.read * slots);
    return bySlot;
  }

  /** Raises the variable whose `rates` are known by `step`. */
  move(step: number): void {
    this.weights[0] = -step;
    this.addRows(this.rates, 1, this.height, this.height, this.values);
  }

  /** Exchanges the variable whose `rates` are known with the one at `place`, and gives it this value. */
  pivot(entering: number, place: number, value: number): void {
    const { height, capacity, slots, store, rates, pivotRows, pivotColumns, pending } = this;
    const slot = this.slotOf[entering];
    const leaving = this.variableAt[place];
    const inverse = 1 / rates[place];
    const row = this.row(place);
    // The pivot's own row and column are written at once: as differences they would lose digits.
    copyScaled(store, place, height, row, 0, 1, inverse, slots);
    copyScaled(pivotRows, pending * capacity, 1, row, 0, 1, inverse, slots);
    pivotColumns.set(rates, pending * height);
    clear(pivotColumns, place, height, pending + 1);
    clear(pivotRows, slot, capacity, pending + 1);
    store.fill(0, slot * height, (slot + 1) * height);
    store[slot * height + place] = pivotRows[pending * capacity + slot] = inverse;

    this.values[place] = value;
    this.variableAt[place] = entering;
    this.placeOf[entering] = place;
    this.placeOf[leaving] = this.slotOf[entering] = -1;
    this.tight += Number(leaving < height) - Number(entering < height);
    this.pivots++;
    this.assign(slot, leaving);
    this.meter.add(COST.pivot + height);
    if (++this.pending >= Math.min(DELAY.least + slots / DELAY.slotsPerUpdate, DELAY.most))
      this.flush(IDLE_PIVOTS * this.tight);
  }

  /** out = B⁻¹·original. The columns of B⁻¹ are those of the slacks. */
  transform(out: Float64Array): void {
    const { height, slots, bySlot, weights, slackSlots, pending } = this;
    this.takeBasicSlacks(out);
    const count = this.weighTightSlacks();
    const stored = { rows: slots, columns: height, stride: height, data: this.store };
    if (count > 0) this.space.addRows(stored, weights, out, slackSlots.subarray(0, count));
    if (pending > 0)
      this.space.multiply(
        { rows: pending, columns: slots, stride: this.capacity, data: this.pivotRows },
        bySlot,
        weights,
      );
    this.addRows(this.pivotColumns, pending, height, height, out);
    this.meter.add(2 * (height + slots) + COST.stream * (count * height + pending * slots));
  }

  private takeBasicSlacks(out: Float64Array): void {
    const { height, original, variableAt } = this;
    for (let place = 0; place < height; place++)
      out[place] = variableAt[place] < height ? original[variableAt[place]] : 0;
  }

  /** Lists the slots of the slacks that are not basic, with their entries of `original`. Returns how many. */
  private weighTightSlacks(): number {
    const { height, slots, original, variableIn, bySlot, weights, slackSlots } = this;
    let count = 0;
    for (let slot = 0; slot < slots; slot++) {
      const variable = variableIn[slot];
      bySlot[slot] = variable < height ? -original[variable] : 0;
      if (variable >= height) continue;
      weights[count] = original[variable];
      slackSlots[count++] = slot;
    }
    return count;
  }

  private assign(slot: number, variable: number): void {
    this.variableIn[slot] = variable;
    this.slotOf[variable] = slot;
    this.usedAt[slot] = this.pivots;
  }

  private addRows(
    data: Float64Array,
    rows: number,
    columns: number,
    stride: number,
    out: Float64Array,
  ): void {
    if (rows > 0) this.space.addRows({ rows, columns, stride, data }, this.weights, out);
    this.meter.add(COST.stream * rows * columns);
  }

  /** Applies the waiting updates, and drops the columns of weights that have been idle for `idle` pivots. */
  private flush(idle: number): void {
    const { height, capacity, pending, store, variableIn } = this;
    const columns = { rows: pending, columns: height, stride: height, data: this.pivotColumns };
    for (let first = 0; first < this.slots && pending > 0; first += PANEL) {
      const rows = Math.min(PANEL, this.slots - first);
      this.space.subtractGram(
        { rows, columns: height, stride: height, data: store.subarray(first * height) },
        { rows: pending, columns: rows, stride: capacity, data: this.pivotRows.subarray(first) },
        columns,
      );
    }
    this.meter.blocked(this.slots * height * (pending + 4), "float64");
    this.pending = 0;
    for (let slot = this.slots - 1; slot >= 0 && !this.keepsColumns; slot--) {
      const variable = variableIn[slot];
      if (variable < height || variable === this.parameter || this.pivots - this.usedAt[slot] < idle)
        continue;
      const last = --this.slots;
      store.copyWithin(slot * height, last * height, (last + 1) * height);
      variableIn[slot] = variableIn[last];
      this.usedAt[slot] = this.usedAt[last];
      this.slotOf[variableIn[slot]] = slot;
      this.slotOf[variable] = -1;
    }
  }
}
