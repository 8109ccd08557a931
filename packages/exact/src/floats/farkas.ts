import type { Lcp } from "@equipath/model";
import { range } from "../lists.ts";
import type { PivotMeter, Steps } from "../meter.ts";
import { Relaxation } from "./relaxation.ts";

/** The simplex method nearly always ends within this many pivots for each row. */
const PIVOTS_PER_ROW = 30;
/** A margin below this may be rounding, and is left to exact arithmetic. */
const LEAST_MARGIN = 1e-10;

/**
 * A guess at a Farkas certificate, in short integers, for the caller to check. It finds the y ≥ 0 that puts
 * Mᵀy and q·y farthest below zero, and rounds it as coarsely as that margin allows.
 */
export function* guessCertificate({ M, q }: Lcp, meter: PivotMeter): Steps<bigint[] | undefined> {
  const n = M.rows;
  const columns = range(n + 1)
    .map((j) => (j < n ? q.data.map((_, i) => M.data[i * n + j]) : q.data))
    // A column with no positive entry holds for every y, but may leave no margin.
    .filter((column, j) => j === n || column.some((entry) => entry > 0))
    .map((column) => {
      const size = column.reduce((most, entry) => Math.max(most, Math.abs(entry)), Number.MIN_VALUE);
      return column.map((entry) => entry / size);
    });
  // The last reply always earns −1, so its slack is 1 less the margin.
  const replies = columns.length + 1;
  const data = new Float64Array(n * replies).fill(-1);
  for (let j = 0; j < columns.length; j++) for (let i = 0; i < n; i++) data[i * replies + j] = columns[j][i];
  const simplex = new Relaxation({ strategies: n, replies, data, whole: false, unit: 1 });
  const slack = n + replies - 1;
  for (let pivots = 0; pivots < PIVOTS_PER_ROW * n && simplex.lower(slack); pivots++) {
    if (meter.add(2 * n * replies)) yield meter.step();
  }
  const margin = 1 - simplex.value(slack);
  if (!(margin > LEAST_MARGIN)) return undefined;
  const scale = 10 ** Math.ceil(Math.log10(n / margin));
  return range(n).map((i) =>
    BigInt(Math.round(scale * (simplex.value(i) > 0 ? Math.min(simplex.value(i), 1) : 0))),
  );
}
