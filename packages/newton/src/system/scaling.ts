import { inSlices, type Work } from "@equipath/linalg";
import { isSparse, type Matrix } from "@equipath/model";

/** The scaled matrix is diag(rows) · M · diag(columns). They are powers of two, so no digit is lost. */
export interface Scales {
  readonly rows: Float64Array;
  readonly columns: Float64Array;
}

/** Each round takes the square root of the imbalance, so these level any that doubles can resolve. */
const MOST_ROUNDS = 8;

/** The power of two nearest to 1/√size, or 1 for a size of 0. */
function inverseRoot(size: number): number {
  return size > 0 ? 2 ** -Math.round(Math.log2(size) / 2) : 1;
}

/** Brings a positive diagonal near 1, which levels a semidefinite matrix. */
export function diagonalScales(diagonal: Float64Array): Scales {
  const rows = new Float64Array(diagonal.length);
  for (let i = 0, scale = 1; i < rows.length; i++) {
    const scaled = diagonal[i] * scale * scale;
    if (!(scaled >= 0.5 && scaled <= 2)) scale = inverseRoot(diagonal[i]);
    rows[i] = scale;
  }
  return { rows, columns: rows.slice() };
}

/** Returns the row's largest scaled entry, and raises each column's. */
function measureRow(M: Matrix, i: number, { rows, columns }: Scales, columnSizes: Float64Array): number {
  const { data } = M;
  const columnIndex = isSparse(M) ? M.columnIndex : undefined;
  const start = isSparse(M) ? M.rowStart[i] : i * M.columns;
  const end = isSparse(M) ? M.rowStart[i + 1] : start + M.columns;
  let most = 0;
  for (let k = start; k < end; k++) {
    if (data[k] === 0) continue;
    const j = columnIndex ? columnIndex[k] : k - start;
    const size = Math.abs(data[k]) * rows[i] * columns[j];
    if (size > most) most = size;
    if (size > columnSizes[j]) columnSizes[j] = size;
  }
  return most;
}

function rescale(scales: Float64Array, sizes: Float64Array): number {
  let change = 1;
  for (let i = 0; i < scales.length; i++) {
    if (sizes[i] >= 0.5 && sizes[i] <= 2) continue;
    const factor = inverseRoot(sizes[i]);
    scales[i] *= factor;
    change = Math.max(change, factor, 1 / factor);
  }
  return change;
}

/** Ruiz's equilibration: brings the largest entry of every row and column near 1. */
export function* equilibrate(M: Matrix, scales: Scales, symmetric: boolean): Work {
  const [rowSizes, columnSizes] = [new Float64Array(M.rows), new Float64Array(M.rows)];
  for (let round = 0, change = Number.POSITIVE_INFINITY; round < MOST_ROUNDS && change > 2; round++) {
    columnSizes.fill(0);
    yield* inSlices(M.rows, 1.5 * M.data.length, (from, to) => {
      for (let i = from; i < to; i++) rowSizes[i] = measureRow(M, i, scales, columnSizes);
    });
    change = Math.max(
      rescale(scales.rows, rowSizes),
      rescale(scales.columns, symmetric ? rowSizes : columnSizes),
    );
  }
}
