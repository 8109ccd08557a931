/** Compressed rows: row i holds entries `rowStart[i]` up to `rowStart[i + 1]`. */
export interface SparseRows {
  readonly rows: number;
  readonly columns: number;
  readonly rowStart: Int32Array;
  readonly columnIndex: Int32Array;
  readonly data: Float64Array;
}

/** Compressed by rising column, or without `rowStart` and `columnIndex`, dense with no gap between its rows. */
export type Rows = Omit<SparseRows, "rowStart" | "columnIndex"> & Partial<SparseRows>;

/** Each works on the rows `from` to `to` of A. W is the diagonal matrix of `weights`, which has one a row. */
export interface RowKernels {
  /** out = A·x */
  multiply(A: Rows, from: number, to: number, x: Float64Array, out: Float64Array): void;
  /** out += Aᵀ·weights */
  addRows(A: Rows, from: number, to: number, weights: Float64Array, out: Float64Array): void;
  /** out += the diagonal of AᵀWA */
  addSquares(A: Rows, from: number, to: number, weights: Float64Array, out: Float64Array): void;
  /** out += AᵀWA·x */
  addNormal(
    A: Rows,
    from: number,
    to: number,
    weights: Float64Array,
    x: Float64Array,
    out: Float64Array,
  ): void;
  /** C += AᵀWA, on and below the diagonal. It may spoil the entries above, so C's stride must be even. */
  addGram(
    A: Rows,
    from: number,
    to: number,
    weights: Float64Array,
    C: { readonly stride: number; readonly data: Float64Array },
  ): void;
  /** Multiplies the columns by `scales`, then divides each row by its largest magnitude, which goes to `units`. */
  equilibrate(A: Rows, from: number, to: number, scales: Float64Array, units: Float64Array): void;
}

/** Where a row starts in `data`. Row `rows` gives the end of the last. */
export function rowOffset({ rowStart, columns }: Rows, row: number): number {
  return rowStart ? rowStart[row] : row * columns;
}

export function forEachEntry(
  A: Rows,
  row: number,
  visit: (column: number, value: number, index: number) => void,
): void {
  for (let start = rowOffset(A, row), k = start, end = rowOffset(A, row + 1); k < end; k++)
    visit(A.columnIndex ? A.columnIndex[k] : k - start, A.data[k], k);
}

function dotRow(A: Rows, row: number, x: Float64Array): number {
  let sum = 0;
  forEachEntry(A, row, (j, value) => {
    sum += value * x[j];
  });
  return sum;
}

function addRow(A: Rows, row: number, weight: number, out: Float64Array, offset = 0): void {
  forEachEntry(A, row, (j, value) => {
    out[offset + j] += weight * value;
  });
}

/** For a workspace that has none of its own. */
export const PLAIN_ROW_KERNELS: RowKernels = {
  multiply(A, from, to, x, out) {
    for (let i = from; i < to; i++) out[i] = dotRow(A, i, x);
  },
  addRows(A, from, to, weights, out) {
    for (let i = from; i < to; i++) addRow(A, i, weights[i], out);
  },
  addSquares(A, from, to, weights, out) {
    for (let i = from; i < to; i++) {
      forEachEntry(A, i, (j, value) => {
        out[j] += weights[i] * value * value;
      });
    }
  },
  addNormal(A, from, to, weights, x, out) {
    for (let i = from; i < to; i++) addRow(A, i, weights[i] * dotRow(A, i, x), out);
  },
  addGram(A, from, to, weights, C) {
    for (let i = from; i < to; i++)
      forEachEntry(A, i, (j, value) => addRow(A, i, weights[i] * value, C.data, j * C.stride));
  },
  equilibrate(A, from, to, scales, units) {
    for (let i = from; i < to; i++) {
      units[i] = 0;
      forEachEntry(A, i, (j, value) => {
        units[i] = Math.max(units[i], Math.abs(value * scales[j]));
      });
      forEachEntry(A, i, (j, value, k) => {
        A.data[k] = value && (value * scales[j]) / units[i];
      });
    }
  },
};
