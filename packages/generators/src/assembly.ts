import {
  checkDenseShape,
  type DenseMatrix,
  forEachInRow,
  InputError,
  LIMITS,
  type SparseMatrix,
  zeroMatrix,
} from "@equipath/model";

export type AddEntry = (column: number, value: number) => void;

export function denseOf(
  rows: number,
  columns: number,
  entry: (row: number, column: number) => number,
): DenseMatrix {
  checkDenseShape("size", rows, columns);
  const matrix = zeroMatrix(rows, columns);
  for (let i = 0; i < rows; i++) {
    // Adding 0 turns −0, which JSON cannot hold, into 0.
    for (let j = 0; j < columns; j++) matrix.data[i * columns + j] = entry(i, j) + 0;
  }
  return matrix;
}

/**
 * A sparse matrix, built row by row in its final arrays. Values added to one cell are summed, and zeros are
 * left out. `capacity` bounds the number of cells that are given a value.
 */
export function sparseOf(
  rows: number,
  columns: number,
  capacity: number,
  fillRow: (row: number, add: AddEntry) => void,
): SparseMatrix {
  if (capacity > LIMITS.entries) {
    throw new InputError("size", `${capacity} non-zeros is past the limit of ${LIMITS.entries} entries`);
  }
  const [rowStart, columnIndex, data] = [
    new Int32Array(rows + 1),
    new Int32Array(capacity),
    new Float64Array(capacity),
  ];
  const [sums, lastRow] = [new Float64Array(columns), new Int32Array(columns).fill(-1)];
  let [row, end] = [0, 0];
  const add: AddEntry = (column, value) => {
    if (lastRow[column] === row) {
      sums[column] += value;
      return;
    }
    lastRow[column] = row;
    sums[column] = value;
    // Rows are short or come in order, so insertion is the quickest sort.
    let k = end++;
    for (; k > rowStart[row] && columnIndex[k - 1] > column; k--) columnIndex[k] = columnIndex[k - 1];
    columnIndex[k] = column;
  };
  for (; row < rows; row++) {
    fillRow(row, add);
    let kept = rowStart[row];
    for (let k = kept; k < end; k++) {
      if (sums[columnIndex[k]] === 0) continue;
      data[kept] = sums[columnIndex[k]];
      columnIndex[kept++] = columnIndex[k];
    }
    rowStart[row + 1] = end = kept;
  }
  return { rows, columns, rowStart, columnIndex: columnIndex.subarray(0, end), data: data.subarray(0, end) };
}

function transposed(matrix: SparseMatrix): SparseMatrix {
  const rowStart = new Int32Array(matrix.columns + 1);
  for (const column of matrix.columnIndex) rowStart[column + 1]++;
  for (let j = 0; j < matrix.columns; j++) rowStart[j + 1] += rowStart[j];
  const next = rowStart.slice();
  const [columnIndex, data] = [new Int32Array(matrix.data.length), new Float64Array(matrix.data.length)];
  for (let i = 0; i < matrix.rows; i++) {
    forEachInRow(matrix, i, (j, value) => {
      data[next[j]] = value;
      columnIndex[next[j]++] = i;
    });
  }
  return { rows: matrix.columns, columns: matrix.rows, rowStart, columnIndex, data };
}

/** J·diag(weights)·Jᵀ, symmetric to the last bit. */
export function sparseGram(J: SparseMatrix, weights: ArrayLike<number>): SparseMatrix {
  const { rowStart, columnIndex, data } = transposed(J);
  const fillRow = (i: number, add: AddEntry): void =>
    forEachInRow(J, i, (j, value) => {
      for (let k = rowStart[j]; k < rowStart[j + 1]; k++) add(columnIndex[k], value * data[k] * weights[j]);
    });
  const lastRow = new Int32Array(J.rows).fill(-1);
  let [row, capacity] = [0, 0];
  const count: AddEntry = (column) => {
    if (lastRow[column] !== row) capacity++;
    lastRow[column] = row;
  };
  for (; row < J.rows; row++) fillRow(row, count);
  return sparseOf(J.rows, J.rows, capacity, fillRow);
}

/** A·Bᵀ where that is symmetric: the lower triangle is computed, and mirrored. */
export function denseGram(A: DenseMatrix, B: DenseMatrix = A): DenseMatrix {
  const { rows: n, columns: length, data: a } = A;
  checkDenseShape("size", n, n);
  const [gram, b] = [zeroMatrix(n, n), B.data];
  const store = (i: number, j: number, sum: number): void => {
    if (i < n && j <= i) gram.data[i * n + j] = gram.data[j * n + i] = sum;
  };
  const start = (row: number): number => Math.min(row, n - 1) * length;
  // Four rows against two: eight independent sums from six loads.
  for (let i = 0; i < n; i += 4) {
    const [a0, a1, a2, a3] = [start(i), start(i + 1), start(i + 2), start(i + 3)];
    for (let j = 0; j < i + 4; j += 2) {
      const [b0, b1] = [start(j), start(j + 1)];
      let s0 = 0,
        s1 = 0,
        s2 = 0,
        s3 = 0,
        t0 = 0,
        t1 = 0,
        t2 = 0,
        t3 = 0;
      for (let k = 0; k < length; k++) {
        const x = b[b0 + k];
        const y = b[b1 + k];
        s0 += a[a0 + k] * x;
        t0 += a[a0 + k] * y;
        s1 += a[a1 + k] * x;
        t1 += a[a1 + k] * y;
        s2 += a[a2 + k] * x;
        t2 += a[a2 + k] * y;
        s3 += a[a3 + k] * x;
        t3 += a[a3 + k] * y;
      }
      for (const [k, sum] of [s0, t0, s1, t1, s2, t2, s3, t3].entries())
        store(i + (k >> 1), j + (k & 1), sum);
    }
  }
  return gram;
}
