/** A number as a user may write it: `0.1`, `"1/3"`, or a string of more digits than a double holds. */
export type Entry = number | string;

/**
 * Numbers as doubles. The exact value of entry `k` is `literals[k]` where there is one, and otherwise the
 * shortest decimal that reads back as `data[k]`: so 0.1 means 1/10.
 */
export interface Vector {
  readonly data: Float64Array;
  readonly literals?: readonly (string | undefined)[];
}

/** Stored row by row: the entry in row i and column j is `data[i * columns + j]`. */
export interface DenseMatrix extends Vector {
  readonly rows: number;
  readonly columns: number;
}

/** Compressed rows: row i holds entries `rowStart[i]` up to `rowStart[i + 1]`, by rising column. */
export interface SparseMatrix extends Vector {
  readonly rows: number;
  readonly columns: number;
  readonly rowStart: Int32Array;
  readonly columnIndex: Int32Array;
}

export type Matrix = DenseMatrix | SparseMatrix;

/** Whether it is stored in compressed rows. */
export function isSparse(matrix: Matrix): matrix is SparseMatrix {
  return "rowStart" in matrix;
}

/** Stored entry `index`, with no digit lost. */
export function exactEntry(values: Vector, index: number): Entry {
  return values.literals?.[index] ?? values.data[index];
}

/** Where a row starts in `data`. Row `rows` gives the end of the last. */
export function startOfRow(matrix: Matrix, row: number): number {
  return isSparse(matrix) ? matrix.rowStart[row] : row * matrix.columns;
}

/** Where a cell lies in `data`, or −1 if it is not stored. */
export function indexOfCell(matrix: Matrix, row: number, column: number): number {
  if (!isSparse(matrix)) return row * matrix.columns + column;
  for (let low = matrix.rowStart[row], end = matrix.rowStart[row + 1]; low < end; ) {
    const middle = (low + end) >>> 1;
    if (matrix.columnIndex[middle] === column) return middle;
    if (matrix.columnIndex[middle] < column) low = middle + 1;
    else end = middle;
  }
  return -1;
}

export function entryAt(matrix: Matrix, row: number, column: number): number {
  const index = indexOfCell(matrix, row, column);
  return index < 0 ? 0 : matrix.data[index];
}

export function zeroMatrix(rows: number, columns: number): DenseMatrix {
  return { rows, columns, data: new Float64Array(rows * columns) };
}

/** Visits the non-zeros of one row; `index` is the entry's place in `data`. */
export function forEachInRow(
  matrix: Matrix,
  row: number,
  visit: (column: number, value: number, index: number) => void,
): void {
  const { data, columns } = matrix;
  if (isSparse(matrix)) {
    for (let k = matrix.rowStart[row]; k < matrix.rowStart[row + 1]; k++) {
      if (data[k] !== 0) visit(matrix.columnIndex[k], data[k], k);
    }
    return;
  }
  for (let j = 0, k = row * columns; j < columns; j++, k++) {
    if (data[k] !== 0) visit(j, data[k], k);
  }
}

/** The same matrix with every cell stored, row by row. */
export function toDense(matrix: Matrix): DenseMatrix {
  if (!isSparse(matrix)) return matrix;
  const dense = zeroMatrix(matrix.rows, matrix.columns);
  const literals: (string | undefined)[] | undefined = matrix.literals && [];
  for (let i = 0; i < matrix.rows; i++) {
    forEachInRow(matrix, i, (j, value, index) => {
      dense.data[i * matrix.columns + j] = value;
      if (literals && matrix.literals?.[index]) literals[i * matrix.columns + j] = matrix.literals[index];
    });
  }
  return literals ? { ...dense, literals } : dense;
}

/** The sparse matrix behind a dense one whose `data` is built on demand. */
export function sparseBehind(matrix: Matrix): SparseMatrix | undefined {
  const { sparse } = matrix as { sparse?: SparseMatrix };
  return sparse?.data instanceof Float64Array ? sparse : undefined;
}

/** The matrix in the form that it was given in. */
export function givenForm(matrix: Matrix): Matrix {
  return sparseBehind(matrix) ?? matrix;
}

function indicesOfNonZeros(vector: ArrayLike<number>): number[] {
  const indices: number[] = [];
  for (let k = 0; k < vector.length; k++) if (vector[k] !== 0) indices.push(k);
  return indices;
}

/** M·x. Equilibria have small supports, so the zeros of x are skipped. */
export function multiply(given: Matrix, x: ArrayLike<number>): Float64Array {
  const matrix = givenForm(given);
  const { rows, columns, data } = matrix;
  const product = new Float64Array(rows);
  if (isSparse(matrix)) {
    const { rowStart, columnIndex } = matrix;
    for (let i = 0; i < rows; i++) {
      let sum = 0;
      for (let k = rowStart[i], end = rowStart[i + 1]; k < end; k++) sum += data[k] * x[columnIndex[k]];
      product[i] = sum;
    }
    return product;
  }
  const used = indicesOfNonZeros(x);
  for (let i = 0; i < rows; i++) {
    let sum = 0;
    for (let k = 0; k < used.length; k++) sum += data[i * columns + used[k]] * x[used[k]];
    product[i] = sum;
  }
  return product;
}

/** Mᵀ·x. */
export function multiplyTransposed(given: Matrix, x: ArrayLike<number>): Float64Array {
  const matrix = givenForm(given);
  const { columns, data } = matrix;
  const product = new Float64Array(columns);
  const sparse = isSparse(matrix) ? matrix : undefined;
  for (let i = 0; i < x.length; i++) {
    const weight = x[i];
    if (weight === 0) continue;
    if (sparse) {
      const { rowStart, columnIndex } = sparse;
      for (let k = rowStart[i]; k < rowStart[i + 1]; k++) product[columnIndex[k]] += data[k] * weight;
    } else {
      for (let j = 0; j < columns; j++) product[j] += data[i * columns + j] * weight;
    }
  }
  return product;
}

/** `Array.from`, at a fraction of its cost on long vectors. */
export function toList(values: Float64Array): number[] {
  // It starts as a list of doubles, or the engine would allocate it twice.
  const list = [0.5];
  list.length = values.length;
  for (let k = 0; k < values.length; k++) list[k] = values[k];
  return list;
}

export function evenWeights(length: number): Float64Array {
  return new Float64Array(length).fill(1 / length);
}

export function sum(values: ArrayLike<number>): number {
  let total = 0;
  for (let k = 0; k < values.length; k++) total += values[k];
  return total;
}
