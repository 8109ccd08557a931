// Whatever M is, the least squared violation of w's signs over the box is a convex problem. Its conditions are a
// monotone LCP that always has a solution, and y, the violation, is zero or else a certificate of infeasibility:
//
//     ┌ I    M ┐ ┌ y ┐   ┌ q ┐     y ≤ 0 if z has an upper bound, and y ≥ 0 if it has a lower one
//     └ −Mᵀ  0 ┘ └ z ┘ + └ 0 ┘     z within its bounds

import { type Box, inSlices, largestMagnitude, OutOfMemoryError, type Work } from "@equipath/linalg";
import { forEachInRow, type SparseMatrix } from "@equipath/model";
import type { Progress } from "../run/method.ts";
import type { Resources } from "../run/options.ts";
import { solveByInteriorPoint } from "./paths.ts";
import { LcpSystem } from "./system.ts";
import { LCP } from "./tuning.ts";

function* borderedMatrix({ structure: { M, scales } }: LcpSystem): Work<SparseMatrix> {
  const n = M.rows;
  const rowStart = new Int32Array(2 * n + 1);
  yield* inSlices(n, 5 * M.data.length, (from, to) => {
    for (let i = from; i < to; i++) {
      rowStart[i + 1]++;
      forEachInRow(M, i, (j) => {
        rowStart[i + 1]++;
        rowStart[n + j + 1]++;
      });
    }
  });
  for (let i = 0; i < 2 * n; i++) rowStart[i + 1] += rowStart[i];
  const [columnIndex, data] = [new Int32Array(rowStart[2 * n]), new Float64Array(rowStart[2 * n])];
  const next = rowStart.slice();
  const append = (i: number, j: number, value: number): void => {
    columnIndex[next[i]] = j;
    data[next[i]++] = value;
  };
  yield* inSlices(n, 15 * M.data.length, (from, to) => {
    for (let i = from; i < to; i++) {
      append(i, i, 1);
      forEachInRow(M, i, (j, entry) => {
        const value = scales.rows[i] * entry * scales.columns[j];
        append(i, n + j, value);
        append(n + j, i, -value);
      });
    }
  });
  return { rows: 2 * n, columns: 2 * n, rowStart, columnIndex, data };
}

function borderedBox(system: LcpSystem): Box {
  const n = system.size;
  const [q, lower, upper] = [0, 1, 2].map(() => new Float64Array(2 * n));
  q.set(system.q);
  lower.set(system.lower, n);
  upper.set(system.upper, n);
  for (let i = 0; i < n; i++) {
    if (!Number.isFinite(system.lower[i])) lower[i] = Number.NEGATIVE_INFINITY;
    if (!Number.isFinite(system.upper[i])) upper[i] = Number.POSITIVE_INFINITY;
  }
  return { q, lower, upper };
}

export interface Violation {
  /** Farkas's y, up to rounding, for the problem as given. */
  readonly multipliers: Float64Array;
  /** It is known to be the least, and is too large to be rounding. */
  readonly isPlain: boolean;
}

/** Whether Mᵀy vanishes to rounding wherever z can move. If not, a far larger z may yet remove the violation. */
function* isStationary(bordered: LcpSystem, point: Float64Array): Work<boolean> {
  const { size, lower, upper } = bordered;
  const slopes = new Float64Array(size);
  yield* bordered.multiply(point, slopes);
  const rounding = LCP.flatSlope * largestMagnitude(point.subarray(0, size / 2));
  return slopes.every(
    (slope, j) =>
      j < size / 2 ||
      Math.abs(slope) <= rounding ||
      (slope > 0 ? point[j] <= lower[j] : point[j] >= upper[j]),
  );
}

/** Returns y, and whether it is final. */
function* minimize(bordered: LcpSystem, random: () => number): Progress<[Float64Array, boolean]> {
  let [steps, isFinal] = [0, false];
  let y: Float64Array = new Float64Array(0);
  const violationAt = (point: Float64Array) => bordered.toPoint(point).subarray(0, bordered.size / 2);
  const progress = solveByInteriorPoint({
    system: bordered,
    random,
    *verify(point) {
      y = violationAt(point);
      isFinal = yield* isStationary(bordered, point);
      return true;
    },
    *isInfeasible() {
      yield 0;
      return false;
    },
  });
  for (const step of progress) {
    if (typeof step === "number" || !("log" in step)) {
      yield step;
      continue;
    }
    yield { log: { phase: "feasibility", ...step.log } };
    const isOnPath = step.z && "gap" in step.log;
    if (isOnPath) y = violationAt(step.z);
    if (++steps === LCP.feasibilitySteps || (isOnPath && largestMagnitude(y) <= LCP.negligible)) break;
  }
  return [y, isFinal];
}

/** The least violation of the signs that w needs. Undefined if there is none, or it was not found. */
export function* leastViolation(
  system: LcpSystem,
  random: () => number,
  { backend, maxBytes }: Resources,
): Progress<Violation | undefined> {
  if (system.lower.every((bound, i) => Number.isFinite(bound - system.upper[i]))) return undefined;
  let bordered: LcpSystem | undefined;
  try {
    const room = maxBytes === undefined ? undefined : maxBytes - system.solver.bytes;
    bordered = yield* LcpSystem.of(
      { M: yield* borderedMatrix(system), ...borderedBox(system) },
      { backend, maxBytes: room },
    );
    const [y, isFinal] = yield* minimize(bordered, random);
    const most = largestMagnitude(y);
    if (!(most > LCP.negligible)) return undefined;
    const noise = most * (isFinal ? LCP.negligible : LCP.plain);
    const { rows } = system.structure.scales;
    const multipliers = y.map((value, i) => (Math.abs(value) > noise ? rows[i] * value : 0));
    return { multipliers, isPlain: isFinal && most > LCP.plain };
  } catch (error) {
    // The problem itself may still be solved.
    if (error instanceof OutOfMemoryError) return undefined;
    throw error;
  } finally {
    bordered?.solver.close();
  }
}
