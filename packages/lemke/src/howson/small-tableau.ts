import type { DenseMatrix } from "@equipath/model";
import { TIE } from "../pivoting/tuning.ts";
import { SMALL_GAME } from "./tuning.ts";

/**
 * One player's best-reply polytope, as a dense tableau. Row i says
 *
 *     determinant · basic[i] + Σ T[i, c] · nonbasic[c] = T[i, width]
 *
 * Pivots are fraction-free, so on small whole payoffs nothing is rounded until the final division. A variable
 * is known by its label: a weight by its own strategy's, and a slack by that of the opponent's strategy.
 */
export class SmallTableau {
  /** One row for each of the opponent's strategies, and one column for each of the player's. */
  private height = 0;
  private width = 0;
  private firstWeight = 0;
  private firstSlack = 0;
  private determinant = 1;
  private readonly entries = new Float64Array(SMALL_GAME.strategies * (SMALL_GAME.strategies + 1));
  private readonly basic = new Int32Array(SMALL_GAME.strategies);
  /** A label's column, or the complement of its row. */
  private readonly place = new Int32Array(2 * SMALL_GAME.strategies);

  /** Goes to the origin. `payoffs` are the opponent's, and are mapped onto positive numbers up to 2. */
  reset({ rows, columns, data }: DenseMatrix, isRowPlayer: boolean): void {
    const { entries, basic, place } = this;
    const width = isRowPlayer ? rows : columns;
    const height = isRowPlayer ? columns : rows;
    const own = isRowPlayer ? columns : 1;
    const other = isRowPlayer ? 1 : columns;
    this.width = width;
    this.height = height;
    this.firstWeight = isRowPlayer ? 0 : rows;
    this.firstSlack = isRowPlayer ? rows : 0;
    this.determinant = 1;
    let low = data[0];
    let high = low;
    for (let k = 1; k < data.length; k++) {
      if (data[k] < low) low = data[k];
      if (data[k] > high) high = data[k];
    }
    const range = high - low;
    const scale = powerOfTwoToFit(range);
    for (let i = 0, k = 0; i < height; i++) {
      for (let c = 0; c < width; c++) entries[k++] = (data[c * own + i * other] - low + range) * scale;
      entries[k++] = 1;
      basic[i] = this.firstSlack + i;
      place[this.firstSlack + i] = ~i;
    }
    for (let c = 0; c < width; c++) place[this.firstWeight + c] = c;
  }

  /** Brings a label's variable into the basis, and returns the label that leaves, or −1 if rounding has left a ray. */
  pivot(label: number): number {
    const { entries, basic, place, height, width, determinant } = this;
    const column = place[label];
    const row = this.leavingRow(column);
    if (row < 0) return -1;
    const pivotRow = row * (width + 1);
    const pivot = entries[pivotRow + column];
    for (let i = 0, start = 0; i < height; i++, start += width + 1) {
      if (i === row) continue;
      const factor = entries[start + column];
      for (let c = 0; c <= width; c++)
        entries[start + c] = (entries[start + c] * pivot - factor * entries[pivotRow + c]) / determinant;
      entries[start + column] = -factor;
    }
    entries[pivotRow + column] = determinant;
    this.determinant = pivot;
    const leaving = basic[row];
    basic[row] = label;
    place[label] = ~row;
    place[leaving] = column;
    return leaving;
  }

  /** The mixed strategy at this vertex. */
  mix(): number[] {
    const { entries, place, width, firstWeight } = this;
    const mix = new Array<number>(width);
    let total = 0;
    for (let c = 0; c < width; c++) {
      const row = ~place[firstWeight + c];
      const weight = row < 0 ? 0 : entries[row * (width + 1) + width];
      mix[c] = weight > TIE * this.determinant ? weight : 0;
      total += mix[c];
    }
    for (let c = 0; c < width; c++) mix[c] /= total;
    return mix;
  }

  /** The minimum-ratio test. Ties are broken lexicographically, so that no degenerate game makes a path cycle. */
  private leavingRow(column: number): number {
    const { entries, height, width } = this;
    const zero = TIE * this.determinant;
    let best = -1;
    for (let i = 0; i < height; i++) {
      const rate = entries[i * (width + 1) + column];
      if (!(rate > zero)) continue;
      if (best >= 0) {
        const bestRate = entries[best * (width + 1) + column];
        const tie = zero * (rate + bestRate);
        let lead = entries[best * (width + 1) + width] * rate - entries[i * (width + 1) + width] * bestRate;
        for (let k = 0; k < height && Math.abs(lead) <= tie; k++)
          lead = this.slackEntry(best, k) * rate - this.slackEntry(i, k) * bestRate;
        if (lead <= 0) continue;
      }
      best = i;
    }
    return best;
  }

  /** An entry of the basis's inverse, times the determinant. */
  private slackEntry(row: number, slack: number): number {
    const place = this.place[this.firstSlack + slack];
    if (place >= 0) return this.entries[row * (this.width + 1) + place];
    return ~place === row ? this.determinant : 0;
  }
}

/** The factor that brings `range` between a half and 1, without rounding anything. */
function powerOfTwoToFit(range: number): number {
  let factor = 1;
  while (range * factor > 1) factor /= 2;
  while (range * factor <= 0.5) factor *= 2;
  return factor;
}
