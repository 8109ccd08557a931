import {
  denseOperator,
  type Floats,
  type Operator,
  type SparseRows,
  sparseOperator,
  type Workspace,
} from "@equipath/linalg";
import { type DenseMatrix, forEachInRow, isSparse, type Matrix } from "@equipath/model";

/** A rescaled matrix, read from the problem on demand so that no copy is held in double precision. */
interface DenseTable {
  readonly rows: number;
  readonly columns: number;
  readRow(row: number, out: Floats): void;
}

export type Table = DenseTable | SparseRows;

export type Precision = "float32" | "float64";

/** A matrix with at most this share of non-zeros is held sparse, however it came. */
const SPARSE_DENSITY = 0.1;

export function storedEntries(table: Table): number {
  return "readRow" in table ? table.rows * table.columns : table.data.length;
}

function countNonZeros({ data }: Matrix, enough: number): number {
  let count = 0;
  for (let k = 0; k < data.length && count <= enough; k++) if (data[k] !== 0) count++;
  return count;
}

function denseTable(
  { rows, columns, data }: DenseMatrix,
  rowUnits: Float64Array,
  columnUnits: Float64Array,
): DenseTable {
  const columnScales = columnUnits.map((unit) => 1 / unit);
  return {
    rows,
    columns,
    readRow(i, out) {
      const rowScale = 1 / rowUnits[i];
      for (let j = 0, k = i * columns; j < columns; j++, k++) out[j] = data[k] * columnScales[j] * rowScale;
    },
  };
}

/** The matrix with each entry divided by its row's unit and its column's. */
export function scaledTable(matrix: Matrix, rowUnits: Float64Array, columnUnits: Float64Array): Table {
  const { rows, columns } = matrix;
  const most = SPARSE_DENSITY * rows * columns;
  const count = countNonZeros(matrix, isSparse(matrix) ? Number.POSITIVE_INFINITY : most);
  if (!isSparse(matrix) && count > most) return denseTable(matrix, rowUnits, columnUnits);
  const table = {
    rows,
    columns,
    rowStart: new Int32Array(rows + 1),
    columnIndex: new Int32Array(count),
    data: new Float64Array(count),
  };
  for (let i = 0, k = 0; i < rows; i++) {
    forEachInRow(matrix, i, (j, value) => {
      table.columnIndex[k] = j;
      table.data[k++] = value / columnUnits[j] / rowUnits[i];
    });
    table.rowStart[i + 1] = k;
  }
  return table;
}

/** Rows start on cache lines, an odd number apart so that they do not compete for the same cache sets. */
export function strideFor(columns: number): number {
  return columns < 64 ? columns : (Math.ceil(columns / 16) | 1) * 16;
}

export function loadOperator(space: Workspace, table: Table, precision: Precision): Operator {
  if (!("readRow" in table)) return sparseOperator(table);
  const { rows, columns } = table;
  const stride = strideFor(columns);
  const data = space[precision](rows * stride);
  for (let i = 0; i < rows; i++) table.readRow(i, data.subarray(i * stride));
  return denseOperator(space, { rows, columns, stride, data });
}

/** One row of either layout, written out in full. */
export function readRow(table: Table, row: number, out: Float64Array): void {
  if ("readRow" in table) {
    table.readRow(row, out);
    return;
  }
  out.fill(0);
  for (let k = table.rowStart[row]; k < table.rowStart[row + 1]; k++)
    out[table.columnIndex[k]] = table.data[k];
}
