import {
  denseOperator,
  type Floats,
  inSlices,
  type Operator,
  RowMatrix,
  type SparseRows,
  type Work,
  type Workspace,
} from "@equipath/linalg";
import { type DenseMatrix, forEachInRow, isSparse, type Matrix } from "@equipath/model";
import { PATH } from "../tuning.ts";

/** A rescaled matrix, read from the problem on demand so that no copy is held in double precision. */
interface DenseTable {
  readonly rows: number;
  readonly columns: number;
  readRow(row: number, out: Floats): void;
  /** The same, in these columns alone. */
  readPart(row: number, columns: readonly number[], out: Float64Array): void;
}

export type Table = DenseTable | SparseRows;

export type Precision = "float32" | "float64";

export function storedEntries(table: Table): number {
  return "readRow" in table ? table.rows * table.columns : table.data.length;
}

/** It stops once there are more than `enough`. */
function* countNonZeros({ data }: Matrix, enough: number): Work<number> {
  let count = 0;
  for (const work of inSlices(data.length, data.length, (from, to) => {
    let found = 0;
    for (let k = from; k < to; k++) if (data[k] !== 0) found++;
    count += found;
  })) {
    yield work;
    if (count > enough) break;
  }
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
    readPart(i, wanted, out) {
      const rowScale = 1 / rowUnits[i];
      for (const j of wanted) out[j] = data[i * columns + j] * columnScales[j] * rowScale;
    },
  };
}

/** The matrix with each entry divided by its row's unit and its column's. */
export function* scaledTable(matrix: Matrix, rowUnits: Float64Array, columnUnits: Float64Array): Work<Table> {
  const { rows, columns } = matrix;
  const most = PATH.sparseDensity * rows * columns;
  const count = yield* countNonZeros(matrix, isSparse(matrix) ? Number.POSITIVE_INFINITY : most);
  if (!isSparse(matrix) && count > most) return denseTable(matrix, rowUnits, columnUnits);
  const table = {
    rows,
    columns,
    rowStart: new Int32Array(rows + 1),
    columnIndex: new Int32Array(count),
    data: new Float64Array(count),
  };
  yield* inSlices(rows, matrix.data.length + 10 * count, (from, to) => {
    for (let i = from, k = table.rowStart[from]; i < to; i++) {
      forEachInRow(matrix, i, (j, value) => {
        table.columnIndex[k] = j;
        table.data[k++] = value / columnUnits[j] / rowUnits[i];
      });
      table.rowStart[i + 1] = k;
    }
  });
  return table;
}

/** Rows start on cache lines, an odd number apart so that they do not compete for the same cache sets. */
export function strideFor(columns: number): number {
  return columns < 64 ? columns : (Math.ceil(columns / 16) | 1) * 16;
}

/** An operator whose entries are there once `load` has run. */
export interface TableOperator extends Operator {
  load(): Work;
}

export function operatorBytes(table: Table, precision: Precision): number {
  if (!("readRow" in table)) return RowMatrix.bytes(table) + 8 * table.rows;
  return (precision === "float32" ? 4 : 8) * table.rows * strideFor(table.columns);
}

function sparseTableOperator(space: Workspace, table: SparseRows): TableOperator {
  const rows = new RowMatrix(space, table);
  const { kernels, matrix } = rows;
  const weights = space.float64(table.rows);
  return {
    matrix: table,
    load: () => rows.load(table),
    multiply: (x: Float64Array, out: Float64Array) => kernels.multiply(matrix, 0, table.rows, x, out),
    sweep(x: Float64Array, { terms, factors }, products: Float64Array, out: Float64Array) {
      kernels.multiply(matrix, 0, table.rows, x, products);
      for (let i = 0; i < weights.length; i++)
        weights[i] = factors ? terms[i] + factors[i] * products[i] : products[i] && terms[i] / products[i];
      kernels.addRows(matrix, 0, table.rows, weights, out);
    },
  };
}

/** A sparse one is always in double precision. */
export function tableOperator(space: Workspace, table: Table, precision: Precision): TableOperator {
  if (!("readRow" in table)) return sparseTableOperator(space, table);
  const { rows, columns } = table;
  const stride = strideFor(columns);
  const data = space[precision](rows * stride);
  const load = (): Work =>
    inSlices(rows, 2 * rows * columns, (from, to) => {
      for (let i = from; i < to; i++) table.readRow(i, data.subarray(i * stride));
    });
  return { ...denseOperator(space, { rows, columns, stride, data }), load };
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
