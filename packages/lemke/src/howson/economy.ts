import {
  densityOf,
  isSparse,
  type MarketPoint,
  type MarketSolution,
  type Matrix,
  type Meter,
  type PairingEconomy,
  pricesFromUtilities,
  startOfRow,
  verifyOnce,
} from "@equipath/model";
import { DenseColumns } from "../pivoting/dense-columns.ts";
import { type SparseColumn, SparseColumns } from "../pivoting/sparse-columns.ts";
import { COST, verifyCost } from "../pivoting/tuning.ts";
import { shareAbove } from "./best-reply-rank.ts";
import { Polytope, type PolytopeSettings, shapeOf } from "./polytope.ts";
import type { EndPoint, PolytopePair } from "./polytope-pair.ts";
import { SPARSE_BELOW, ZERO_TOLERANCE } from "./tuning.ts";

function largestNeed(A: Matrix, i: number): number {
  const { data } = A;
  let largest = 0;
  for (let k = startOfRow(A, i), end = startOfRow(A, i + 1); k < end; k++)
    if (data[k] > largest) largest = data[k];
  return largest;
}

/** Trader i's needs over the largest of them, which goes into `divisors`. */
function readNeeds(A: Matrix, i: number, divisors: Float64Array, out: Float64Array): void {
  const { data, columns: n } = A;
  const divisor = largestNeed(A, i);
  for (let j = 0; j < n; j++) out[j] = data[i * n + j] / divisor;
  divisors[i] = divisor;
}

/** The same, without the zeros. */
function readNonZeros(A: Matrix, i: number, divisors: Float64Array, meter: Meter): SparseColumn {
  const [rows, values]: number[][] = [[], []];
  const [start, end] = [startOfRow(A, i), startOfRow(A, i + 1)];
  const { data } = A;
  divisors[i] = largestNeed(A, i);
  for (let k = start; k < end; k++) {
    if (data[k] === 0) continue;
    rows.push(isSparse(A) ? A.columnIndex[k] : k - start);
    values.push(data[k] / divisors[i]);
  }
  meter.add(COST.call + 2 * COST.loop * (end - start));
  return { rows, values };
}

/** A trader who wants none of `goods`, or -1. At most end points one turns up within a few tries. */
function traderWithout(A: Matrix, goods: number[], first: number, meter: Meter): number {
  const { rows: n, data } = A;
  const listed = isSparse(A) ? new Set(goods) : undefined;
  const wants = (i: number): boolean => {
    if (!isSparse(A)) return goods.some((j) => data[i * n + j] > 0);
    for (let k = A.rowStart[i]; k < A.rowStart[i + 1]; k++) {
      if (data[k] > 0 && listed?.has(A.columnIndex[k])) return true;
    }
    return false;
  };
  let tried = 0;
  while (tried < n && wants((first + tried) % n)) tried++;
  meter.add(COST.branch * (tried + goods.length));
  return tried < n ? (first + tried) % n : -1;
}

/** Where trader i's need for their own good lies in `A.data`, or -1 if they have none. */
function ownNeedAt(A: Matrix, i: number): number {
  const start = startOfRow(A, i);
  const offset = isSparse(A) ? A.columnIndex.subarray(start, A.rowStart[i + 1]).indexOf(i) : i;
  return offset >= 0 && A.data[start + offset] > 0 ? start + offset : -1;
}

/** How a trader's need for their own good ranks among all their needs. */
function rankOf(A: Matrix, i: number, meter: Meter): number {
  const [start, cell] = [startOfRow(A, i), ownNeedAt(A, i)];
  const stored = startOfRow(A, i + 1) - start;
  return cell < 0 ? 1 : (shareAbove(A.data, cell, start, 1, stored, meter) * stored) / A.columns;
}

/** The one polytope {u ≥ 0 : Aᵀu ≤ e} of LCP (4). */
export function economyPolytope(economy: PairingEconomy, setting: PolytopeSettings): PolytopePair {
  const { backend, meter, largest } = setting;
  const A = economy.coefficients;
  const n = A.rows;
  const shape = shapeOf(n, n, largest);
  const isSparseMarket = isSparse(A) || densityOf(A) < SPARSE_BELOW;
  const workspace = backend.open(Polytope.bytes(shape) + (isSparseMarket ? 0 : DenseColumns.bytes(shape)));
  const divisors = new Float64Array(n);
  const traders = isSparseMarket
    ? new SparseColumns(meter, n, n, (i) => readNonZeros(A, i, divisors, meter))
    : new DenseColumns(workspace, meter, shape, (i, out) => readNeeds(A, i, divisors, out));
  const polytope = new Polytope(workspace, traders, divisors, setting);
  // Measured on binary economies, this brings a true equilibrium about a third sooner.
  polytope.isFavoured = (j) => ownNeedAt(A, j) >= 0;
  const { basis } = polytope;
  const unservedTrader = (first: number): number =>
    traderWithout(A, polytope.support(ZERO_TOLERANCE), first, meter);

  function verifyEndPoint(hasFallback: boolean): EndPoint {
    // Only goods of the support can have a price, so this is a cheap test that no true equilibrium fails.
    if (hasFallback && unservedTrader(0) >= 0) return {};
    basis.refreshValues();
    for (const threshold of [ZERO_TOLERANCE, 0]) {
      const entries = isSparse(A) ? A.data.length : n * basis.size;
      meter.add(verifyCost(n, entries) + basis.size ** 3 / 2);
      const point = pricesFromUtilities(economy, polytope.weights(threshold));
      const verification = point && verifyOnce(economy, point);
      if (!verification?.valid) continue;
      if ((verification.solution as MarketSolution).classification === "equilibrium")
        return { equilibrium: point };
      return hasFallback ? {} : { quasiEquilibrium: point };
    }
    return {};
  }

  /** Away from an end point there may be no prices that fit, and the sold-out goods then share one. */
  function point(): MarketPoint {
    const utilities = polytope.weights(0);
    const prices = new Float64Array(n).fill(basis.size === 0 ? 1 : 0);
    for (let t = 0; t < basis.size; t++) prices[basis.tight[t]] = 1;
    return pricesFromUtilities(economy, utilities) ?? { prices, utilities };
  }

  return {
    polytopes: [polytope],
    bestReplyRank: (i) => rankOf(A, i, meter),
    unservedTrader,
    point,
    verifyEndPoint,
    close: () => workspace.close(),
  };
}
