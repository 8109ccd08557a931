// Sparse LU with threshold pivoting, a row at a time. It is for matrices on which
// diagonal pivots fail. The fill depends on the values, so the factors grow as they are found.
import { type Pattern, rowGraphOf } from "../ordering/graph.ts";
import { inSlices, SLICE, type Work } from "../work.ts";
import { analyze } from "./analysis.ts";
import { GrowingRows } from "./growing-rows.ts";
import { MinHeap } from "./heap.ts";
import type { FactorOptions, Pivots } from "./solver.ts";

/** Of the entries within this share of a row's largest, the one in the shortest column is the pivot. */
const THRESHOLD = 0.1;
const NOT_YET = -1;

export class ExchangingLu {
  private readonly pattern: Pattern;
  private readonly values: Float64Array;
  /** Step k has two rows: L's, indexed by step, then U's, indexed by column and divided by the pivot. */
  private readonly factors: GrowingRows;
  private readonly rowAt: Int32Array;
  private readonly columnAt: Int32Array;
  private readonly pivots: Float64Array;
  private readonly stepOf: Int32Array;
  private readonly columnLengths: Int32Array;
  /** The row being eliminated: its values, the earlier steps that it needs, and its other columns. */
  private readonly row: Float64Array;
  private readonly pending: MinHeap;
  private readonly open: Int32Array;
  private openCount = 0;
  private readonly seenAt: Int32Array;
  private order: Int32Array | undefined;
  private current = 0;
  private steps = 0;
  private work = 0;

  /** `reserve` is told the bytes that are about to be held, and may throw. */
  constructor(pattern: Pattern, values: Float64Array, reserve: (bytes: number) => void) {
    const { rows: size, rowStart, columnIndex } = pattern;
    const integers = () => new Int32Array(size);
    this.pattern = pattern;
    this.values = values;
    this.factors = new GrowingRows(2 * size, (bytes) => reserve(bytes + 56 * size));
    this.rowAt = integers();
    this.columnAt = integers();
    this.stepOf = integers();
    this.open = integers();
    this.seenAt = integers();
    this.columnLengths = integers();
    this.pivots = new Float64Array(size);
    this.row = new Float64Array(size);
    this.pending = new MinHeap(size);
    for (let k = 0; k < rowStart[size]; k++) this.columnLengths[columnIndex[k]]++;
  }

  *factor({ keep, diagonal, smallestPivot = 0 }: FactorOptions): Work<Pivots> {
    const { factors, stepOf } = this;
    // Whichever pivots are chosen, the fill lies within that of A·Aᵀ.
    this.order ??= (yield* analyze(yield* rowGraphOf(this.pattern, diagonal))).order;
    factors.clear();
    this.pending.size = 0;
    stepOf.fill(NOT_YET);
    this.seenAt.fill(NOT_YET);
    this.steps = 0;
    let [negative, replaced] = [0, 0];
    for (const i of this.order) {
      if (keep && !keep[i]) continue;
      this.load(i, keep, diagonal ? diagonal[i] : 0);
      do {
        this.eliminate();
        if (this.work >= SLICE) yield this.takeWork();
      } while (this.pending.size > 0);
      const column = this.choosePivot();
      const pivot = this.openCount > 0 ? this.row[column] : 0;
      if (pivot < -smallestPivot) negative++;
      if (Math.abs(pivot) > smallestPivot) this.finishStep(i, column);
      else {
        // The row depends on earlier ones. A pivot would take a column that a later row may need.
        factors.dropRow();
        replaced++;
      }
    }
    yield this.takeWork();
    return { negative, replaced };
  }

  *solve(b: Float64Array): Work {
    const { factors, steps, rowAt, columnAt, pivots, row: y } = this;
    const work = factors.length + 5 * steps;
    yield* inSlices(steps, work, (from, to) => {
      for (let k = from; k < to; k++) y[k] = (b[rowAt[k]] - factors.dot(2 * k, y)) / pivots[k];
    });
    b.fill(0);
    yield* inSlices(steps, work, (from, to) => {
      for (let k = steps - 1 - from; k >= steps - to; k--) b[columnAt[k]] = y[k] - factors.dot(2 * k + 1, b);
    });
  }

  private takeWork(): number {
    const { work } = this;
    this.work = 0;
    return work;
  }

  private include(column: number): void {
    this.seenAt[column] = this.current;
    this.row[column] = 0;
    if (this.stepOf[column] === NOT_YET) this.open[this.openCount++] = column;
    else this.pending.push(this.stepOf[column]);
  }

  private load(i: number, keep: Uint8Array | undefined, added: number): void {
    const { rowStart, columnIndex } = this.pattern;
    this.current = i;
    this.openCount = 0;
    if (added !== 0) this.include(i);
    this.row[i] = added;
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
      const j = columnIndex[k];
      if (keep && !keep[j]) continue;
      if (j !== i || added === 0) this.include(j);
      this.row[j] += this.values[k];
    }
    this.work += 50 + 5 * (rowStart[i + 1] - rowStart[i]);
  }

  /** Takes earlier rows of U out of the row, in the order of their steps, until a slice is spent. */
  private eliminate(): void {
    const { factors, pending, row, seenAt, current } = this;
    while (pending.size > 0 && this.work < SLICE) {
      const step = pending.pop();
      const multiplier = row[this.columnAt[step]];
      this.work += 40;
      if (multiplier === 0) continue;
      factors.push(step, multiplier);
      const { start, index, data } = factors;
      const end = start[2 * step + 2];
      for (let k = start[2 * step + 1]; k < end; k++) {
        const j = index[k];
        if (seenAt[j] !== current) this.include(j);
        row[j] -= multiplier * data[k];
      }
      this.work += 1.5 * (end - start[2 * step + 1]);
    }
  }

  private choosePivot(): number {
    const { row, open, openCount, columnLengths } = this;
    let best = open[0];
    for (let k = 1; k < openCount; k++) if (Math.abs(row[open[k]]) > Math.abs(row[best])) best = open[k];
    const least = THRESHOLD * Math.abs(row[best]);
    for (let k = 0; k < openCount; k++) {
      const j = open[k];
      if (Math.abs(row[j]) >= least && columnLengths[j] < columnLengths[best]) best = j;
    }
    return best;
  }

  private finishStep(i: number, column: number): void {
    const { factors, row, open, steps } = this;
    this.pivots[steps] = row[column];
    factors.endRow();
    for (let k = 0; k < this.openCount; k++) {
      const j = open[k];
      if (j !== column && row[j] !== 0) factors.push(j, row[j] / row[column]);
    }
    factors.endRow();
    this.work += 10 * this.openCount;
    this.rowAt[steps] = i;
    this.columnAt[steps] = column;
    this.stepOf[column] = this.steps++;
  }
}
