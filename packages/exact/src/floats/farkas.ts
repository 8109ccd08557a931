import { entryAt, givenForm, type Lcp } from "@equipath/model";
import { range } from "../lists.ts";
import type { PivotMeter, Steps } from "../meter.ts";
import { FARKAS } from "../tuning.ts";
import { Relaxation } from "./relaxation.ts";

/** Reading or writing one entry down a column. */
const STRIDED_WORK = 8;

/**
 * A guess at a Farkas certificate, in short integers, for the caller to check. It finds the y ≥ 0 that puts
 * Mᵀy and q·y farthest below zero, and rounds it as coarsely as that margin allows.
 */
export function* guessCertificate({ M, q }: Lcp, meter: PivotMeter): Steps<bigint[] | undefined> {
  const n = M.rows;
  if (n < FARKAS.orders.from || n > FARKAS.orders.to) return undefined;
  const given = givenForm(M);
  const columns: Float64Array[] = [];
  for (let j = 0; j <= n; j++) {
    const column = q.data.slice();
    let [size, most] = [Number.MIN_VALUE, 0];
    for (let i = 0; i < n; i++) {
      if (j < n) column[i] = entryAt(given, i, j);
      size = Math.max(size, Math.abs(column[i]));
      most = Math.max(most, column[i]);
    }
    for (let i = 0; i < n; i++) column[i] /= size;
    // A column with no positive entry holds for every y, but may leave no margin.
    if (j === n || most > 0) columns.push(column);
    if (meter.add(STRIDED_WORK * n)) yield meter.step();
  }
  // The last reply always earns −1, so its slack is 1 less the margin.
  const replies = columns.length + 1;
  const data = new Float64Array(n * replies).fill(-1);
  for (let j = 0; j < columns.length; j++) {
    for (let i = 0; i < n; i++) data[i * replies + j] = columns[j][i];
    if (meter.add(STRIDED_WORK * n)) yield meter.step();
  }
  const simplex = new Relaxation({ strategies: n, replies, data, whole: false, unit: 1 });
  const slack = n + replies - 1;
  for (let pivots = 0; pivots < FARKAS.pivotsPerRow * n && simplex.lower(slack); pivots++) {
    if (meter.add(2 * n * replies)) yield meter.step();
  }
  const margin = 1 - simplex.value(slack);
  if (!(margin > FARKAS.leastMargin)) return undefined;
  const scale = 10 ** Math.ceil(Math.log10(n / margin));
  return range(n).map((i) =>
    BigInt(Math.round(scale * (simplex.value(i) > 0 ? Math.min(simplex.value(i), 1) : 0))),
  );
}
