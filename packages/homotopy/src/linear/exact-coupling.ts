import {
  type Block,
  block,
  type Floats,
  inSlices,
  type Operator,
  type Work,
  type Workspace,
} from "@equipath/linalg";
import type { Meter } from "@equipath/model";
import type { Equations, LoadedSector } from "../market/equations.ts";
import { storedEntries } from "../market/table.ts";
import { metered, meteredSlices, NEGLIGIBLE_WORK } from "../metering.ts";
import { type Coupling, windowOf } from "./coupling.ts";
import { type Group, TILE, type WorkingSet } from "./working-set.ts";

/** Traders whose rows go through one matrix product. */
const CHUNK = 96;

/** Where a row starts and ends in the matrix's data. */
function extentOf(matrix: Operator["matrix"], row: number): [number, number] {
  if ("rowStart" in matrix) return [matrix.rowStart[row], matrix.rowStart[row + 1]];
  return [row * matrix.stride, row * matrix.stride + matrix.columns];
}

/** A row of A or W on the slots. The rest's entry is the mean of its goods', weighted by price. */
class SlotRow {
  count = 0;
  readonly slots: Int32Array;
  readonly values: Float64Array;

  constructor(capacity: number) {
    this.slots = new Int32Array(capacity);
    this.values = new Float64Array(capacity);
  }

  read(
    { matrix }: Operator,
    row: number,
    set: WorkingSet,
    { firstGood, restSlot }: Group,
    prices: Float64Array,
  ): void {
    const { slots, values } = this;
    const { slotOf } = set;
    const { data } = matrix;
    const sparse = "rowStart" in matrix ? matrix : undefined;
    const [start, end] = extentOf(matrix, row);
    let [count, restCost] = [0, 0];
    for (let k = start; k < end; k++) {
      const good = firstGood + (sparse ? sparse.columnIndex[k] : k - start);
      if (slotOf[good] === restSlot) restCost += data[k] * prices[good];
      else {
        slots[count] = slotOf[good];
        values[count++] = data[k];
      }
    }
    if (restCost > 0) {
      slots[count] = restSlot;
      values[count++] = restCost / set.prices[restSlot];
    }
    this.count = count;
  }
}

/** Sums over every trader. With all goods in the working set, the block is H itself. */
export class ExactCoupling implements Coupling {
  readonly essential = 0.5;
  private readonly space: Workspace;
  private readonly equations: Equations;
  private readonly set: WorkingSet;
  private readonly meter: Meter;
  private readonly needs: SlotRow;
  private readonly owned: SlotRow;
  private readonly left: Floats;
  private readonly right: Floats;

  static bytes(slots: number): number {
    return 8 * 2 * CHUNK * slots;
  }

  constructor(space: Workspace, equations: Equations, set: WorkingSet, slots: number, meter: Meter) {
    this.space = space;
    this.equations = equations;
    this.set = set;
    this.meter = meter;
    this.needs = new SlotRow(slots);
    this.owned = new SlotRow(slots);
    const rows = Math.min(CHUNK, equations.form.traders);
    this.left = space[equations.precision](rows * slots);
    this.right = space[equations.precision](rows * slots);
  }

  /** The owner's utility, if the good has one owner, and the diagonal of the first term. */
  *strengths(out: Float64Array): Work {
    const { sectors, factors, prices, utilities, form } = this.equations;
    out.fill(0);
    for (const { operator, firstTrader, firstGood, needs } of sectors) {
      const { matrix } = operator;
      const { data } = matrix;
      const columnIndex = "rowStart" in matrix ? matrix.columnIndex : undefined;
      yield* meteredSlices(this.meter, matrix.rows, storedEntries(needs), (from, to) => {
        for (let row = from; row < to; row++) {
          const [start, end] = extentOf(matrix, row);
          const factor = factors[firstTrader + row];
          for (let k = start; k < end; k++)
            out[firstGood + (columnIndex ? columnIndex[k] : k - start)] -= factor * data[k] * data[k];
        }
      });
    }
    const isPairing = form.ownership.kind === "pairing";
    for (let j = 0; j < out.length; j++) out[j] = out[j] * prices[j] + (isPairing ? utilities[j] : 0);
  }

  *addTo(C: Block<Floats>): Work {
    const { equations, set } = this;
    for (const [index, sector] of equations.sectors.entries()) {
      if ("rowStart" in sector.operator.matrix) yield* this.addSparse(C, sector, set.groups[index]);
      else yield* this.addDense(C, sector, set.groups[index]);
    }
  }

  demandChange(v: Float64Array): Floats {
    return this.equations.demandChange(v);
  }

  /** Reads a trader's needs and endowment. In a pairing economy, it also adds the trader's income term. */
  private readTrader(C: Block<Floats>, sector: LoadedSector, group: Group, row: number): void {
    const { equations, set, needs } = this;
    needs.read(sector.operator, row, set, group, equations.prices);
    if (equations.endowments) this.owned.read(equations.endowments, row, set, group, equations.prices);
    if (equations.form.ownership.kind !== "pairing") return;
    const trader = sector.firstTrader + row;
    const column = set.slotOf[trader];
    const utility = equations.rates[trader] * equations.prices[trader];
    for (let k = 0; k < needs.count; k++)
      C.data[needs.slots[k] * C.stride + column] -= utility * needs.values[k];
  }

  private *addSparse(C: Block<Floats>, sector: LoadedSector, group: Group): Work {
    for (let row = 0; row < sector.needs.rows; ) {
      row = this.addSparseRows(C, sector, group, row);
      if (this.meter.add(0)) yield this.meter.take();
    }
  }

  /** Adds the traders from `first` on, until a step is due. Returns the next. */
  private addSparseRows(C: Block<Floats>, sector: LoadedSector, group: Group, first: number): number {
    const { equations, needs, owned } = this;
    const readWork = 20 + (2 * storedEntries(sector.needs)) / sector.needs.rows;
    let row = first;
    for (let isDue = false; !isDue && row < sector.needs.rows; row++) {
      this.readTrader(C, sector, group, row);
      this.subtractOuter(C, needs, equations.factors[sector.firstTrader + row]);
      this.subtractOuter(C, owned, equations.rates[sector.firstTrader + row]);
      isDue = this.meter.add(readWork + 2 * needs.count * (needs.count + owned.count));
    }
    return row;
  }

  /** C −= factor · needs · (other ∘ prices)ᵀ */
  private subtractOuter({ data, stride }: Block<Floats>, other: SlotRow, factor: number): void {
    const { slots, values, count } = this.needs;
    for (let b = 0; b < other.count; b++) {
      const column = other.slots[b];
      const value = factor * other.values[b] * this.set.prices[column];
      for (let a = 0; a < count; a++) data[slots[a] * stride + column] -= values[a] * value;
    }
  }

  private *addDense(C: Block<Floats>, sector: LoadedSector, group: Group): Work {
    const { left, right, meter } = this;
    const { rows, columns } = sector.needs;
    const width = group.endSlot - group.firstSlot;
    const window = windowOf(C, group.firstSlot, group.endSlot);
    const rate = this.equations.precision === "float32" ? 0.05 : 0.1;
    for (let first = 0; first < rows; first += CHUNK) {
      const count = Math.min(CHUNK, rows - first);
      this.readChunk(C, sector, group, first, count);
      meter.add(count * (2 * columns + 3 * width));
      const work = rate * count * width ** 2;
      if (work > NEGLIGIBLE_WORK) {
        yield* metered(meter, this.subtractGramInSlices(window, count, work), true);
        continue;
      }
      this.space.subtractGram(window, block(left, count, width), block(right, count, width));
      if (meter.blocked(count * width ** 2, this.equations.precision)) yield meter.take();
    }
  }

  private subtractGramInSlices(C: Block<Floats>, count: number, work: number): Work {
    return inSlices(C.rows / TILE, work, (from, to) =>
      this.space.subtractGram(
        { ...C, rows: TILE * (to - from), data: C.data.subarray(TILE * from * C.stride) },
        { rows: count, columns: TILE * (to - from), stride: C.rows, data: this.left.subarray(TILE * from) },
        block(this.right, count, C.rows),
      ),
    );
  }

  /** Writes the two factors of the Gram product for `count` traders. */
  private readChunk(
    C: Block<Floats>,
    sector: LoadedSector,
    group: Group,
    first: number,
    count: number,
  ): void {
    const { equations, needs, owned, left, right } = this;
    const { prices } = this.set;
    const width = group.endSlot - group.firstSlot;
    left.fill(0, 0, count * width);
    right.fill(0, 0, count * width);
    for (let r = 0; r < count; r++) {
      this.readTrader(C, sector, group, first + r);
      const trader = sector.firstTrader + first + r;
      const [factor, rate] = [equations.factors[trader], equations.rates[trader]];
      const offset = r * width - group.firstSlot;
      for (let k = 0; k < needs.count; k++) {
        const slot = needs.slots[k];
        left[offset + slot] = needs.values[k];
        right[offset + slot] = factor * needs.values[k] * prices[slot];
      }
      for (let k = 0; k < owned.count; k++)
        right[offset + owned.slots[k]] += rate * owned.values[k] * prices[owned.slots[k]];
    }
  }
}
