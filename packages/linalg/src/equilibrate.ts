import { type Rows, rowOffset } from "./rows/kernels.ts";
import { inSlices, type Work } from "./work.ts";

/** The scaled matrix is diag(rows) · A · diag(columns). They are powers of two, so no digit is lost. */
export interface Scales {
  readonly rows: Float64Array;
  readonly columns: Float64Array;
}

/**
 * Who makes up for an imbalance. With `rows-first` the rows do, and the columns for what is left. With `shared`
 * they do alike (Ruiz), which keeps a monotone matrix nearly so; with `symmetric` they get the same scales.
 */
export type Balance = "rows-first" | "shared" | "symmetric";

/** A shared round takes the square root of the imbalance, so these level any that doubles can resolve. */
const MOST_ROUNDS = 8;
/** Keeps a product of two scales finite. */
const LARGEST_EXPONENT = 500;

/** The power of two that brings `size` near 1, or 1 for a size of 0. */
export function unitScale(size: number): number {
  if (!(size > 0)) return 1;
  return 2 ** Math.max(-LARGEST_EXPONENT, Math.min(LARGEST_EXPONENT, -Math.round(Math.log2(size))));
}

/** Half of the way to 1, for a size that is not near it already. */
export function halfScale(size: number): number {
  return size >= 0.5 && size <= 2 ? 1 : unitScale(Math.sqrt(size));
}

/** Returns the row's largest entry under the columns' scales, and raises each column's under this row's scale. */
function measureRow(
  A: Rows,
  i: number,
  scale: number,
  columns: Float64Array,
  columnSizes: Float64Array,
): number {
  const { data, columnIndex } = A;
  let most = 0;
  for (let start = rowOffset(A, i), end = rowOffset(A, i + 1), k = start; k < end; k++) {
    if (data[k] === 0) continue;
    const j = columnIndex ? columnIndex[k] : k - start;
    const size = Math.abs(data[k]) * columns[j];
    if (size > most) most = size;
    if (size * scale > columnSizes[j]) columnSizes[j] = size * scale;
  }
  return most;
}

/** Changes the scales until the largest entry of every row and column is near 1. An empty one keeps its scale. */
export function* equilibrate(A: Rows, { rows, columns }: Scales, balance: Balance): Work {
  const isShared = balance !== "rows-first";
  const [rowSizes, columnSizes] = [new Float64Array(A.rows), new Float64Array(A.columns)];
  for (let round = 0, change = Number.POSITIVE_INFINITY; round < MOST_ROUNDS && change > 2; round++) {
    columnSizes.fill(0);
    yield* inSlices(A.rows, (isShared ? 1.5 : 2) * A.data.length, (from, to) => {
      for (let i = from; i < to; i++) {
        const size = isShared ? 0 : measureRow(A, i, 0, columns, columnSizes);
        if (size > 0) rows[i] = unitScale(size);
        rowSizes[i] = rows[i] * measureRow(A, i, rows[i], columns, columnSizes);
      }
    });
    change = 1;
    const rescale = (scales: Float64Array, sizes: Float64Array): void => {
      for (let k = 0; k < scales.length; k++) {
        const factor = isShared ? halfScale(sizes[k]) : unitScale(sizes[k]);
        scales[k] *= factor;
        change = Math.max(change, factor, 1 / factor);
      }
    };
    rescale(columns, balance === "symmetric" ? rowSizes : columnSizes);
    if (!isShared) return;
    rescale(rows, rowSizes);
  }
}
