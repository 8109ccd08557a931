import { type Block, block, type Floats, inSlices, type Operator, type Work } from "@equipath/linalg";
import type { LoadedSector } from "../market/equations.ts";
import { storedEntries } from "../market/table.ts";
import { metered } from "../metering.ts";
import { type Coupling, windowOf } from "./coupling.ts";
import { CHUNK, type Group, TILE, type WorkingSet } from "./working-set.ts";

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

  read({ matrix }: Operator, row: number, set: WorkingSet, { firstGood, restSlot }: Group): void {
    const { slots, values } = this;
    const { slotOf } = set;
    const { prices } = set.equations;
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
  private readonly set: WorkingSet;
  private readonly needs: SlotRow;
  private readonly owned: SlotRow;
  private readonly left: Floats;
  private readonly right: Floats;

  constructor(set: WorkingSet) {
    const { space, equations, capacity: slots } = set;
    this.set = set;
    this.needs = new SlotRow(slots);
    this.owned = new SlotRow(slots);
    const rows = Math.min(CHUNK, equations.form.traders);
    this.left = space[equations.precision](rows * slots);
    this.right = space[equations.precision](rows * slots);
  }

  /** The owner's utility, if the good has one owner, and the diagonal of the first term. */
  *strengths(out: Float64Array): Work {
    const { sectors, factors, prices, utilities, form, meter } = this.set.equations;
    out.fill(0);
    for (const { operator, firstTrader, firstGood, needs } of sectors) {
      const { matrix } = operator;
      const { data } = matrix;
      const columnIndex = "rowStart" in matrix ? matrix.columnIndex : undefined;
      const summing = inSlices(matrix.rows, storedEntries(needs), (from, to) => {
        for (let row = from; row < to; row++) {
          const [start, end] = extentOf(matrix, row);
          const factor = factors[firstTrader + row];
          for (let k = start; k < end; k++)
            out[firstGood + (columnIndex ? columnIndex[k] : k - start)] -= factor * data[k] * data[k];
        }
      });
      yield* metered(meter, summing);
    }
    for (let j = 0; j < out.length; j++) out[j] = out[j] * prices[j] + (form.owned ? 0 : utilities[j]);
  }

  *addTo(C: Block<Floats>): Work {
    const { set } = this;
    for (const [index, sector] of set.equations.sectors.entries()) {
      if ("rowStart" in sector.operator.matrix) yield* this.addSparse(C, sector, set.groups[index]);
      else yield* this.addDense(C, sector, set.groups[index]);
    }
  }

  demandChange(v: Float64Array): Floats {
    return this.set.equations.demandChange(v);
  }

  /** Reads a trader's needs and endowment. In a pairing economy, it also adds the trader's income term. */
  private readTrader(C: Block<Floats>, sector: LoadedSector, group: Group, row: number): void {
    const { set, needs } = this;
    const { equations } = set;
    needs.read(sector.operator, row, set, group);
    if (equations.endowments) return void this.owned.read(equations.endowments, row, set, group);
    const trader = sector.firstTrader + row;
    const column = set.slotOf[trader];
    const utility = equations.rates[trader] * equations.prices[trader];
    for (let k = 0; k < needs.count; k++)
      C.data[needs.slots[k] * C.stride + column] -= utility * needs.values[k];
  }

  private *addSparse(C: Block<Floats>, sector: LoadedSector, group: Group): Work {
    const { needs, owned } = this;
    const { factors, rates, meter } = this.set.equations;
    const readWork = 20 + (2 * storedEntries(sector.needs)) / sector.needs.rows;
    for (let row = 0; row < sector.needs.rows; row++) {
      this.readTrader(C, sector, group, row);
      this.subtractOuter(C, needs, factors[sector.firstTrader + row]);
      this.subtractOuter(C, owned, rates[sector.firstTrader + row]);
      if (meter.add(readWork + 2 * needs.count * (needs.count + owned.count))) yield meter.take();
    }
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
    const { left, right } = this;
    const { space, equations } = this.set;
    const { rows, columns } = sector.needs;
    const width = group.endSlot - group.firstSlot;
    const { data, stride } = windowOf(C, group.firstSlot, group.endSlot);
    const rate = equations.precision === "float32" ? 0.05 : 0.1;
    for (let first = 0; first < rows; first += CHUNK) {
      const count = Math.min(CHUNK, rows - first);
      this.readChunk(C, sector, group, first, count);
      equations.meter.add(count * (2 * columns + 3 * width));
      const multiplying = inSlices(width / TILE, rate * count * width ** 2, (from, to) =>
        space.subtractGram(
          { rows: TILE * (to - from), columns: width, stride, data: data.subarray(TILE * from * stride) },
          { rows: count, columns: TILE * (to - from), stride: width, data: left.subarray(TILE * from) },
          block(right, count, width),
        ),
      );
      yield* metered(equations.meter, multiplying, true);
    }
  }

  /** Writes the two factors of the Gram product for `count` traders. */
  private readChunk(
    C: Block<Floats>,
    sector: LoadedSector,
    group: Group,
    first: number,
    count: number,
  ): void {
    const { needs, owned, left, right } = this;
    const { equations, prices } = this.set;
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
