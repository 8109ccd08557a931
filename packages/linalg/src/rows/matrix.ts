import type { Workspace } from "../backend.ts";
import type { Work } from "../work.ts";
import { PLAIN_ROW_KERNELS, type RowKernels, type Rows, rowOffset, type SparseRows } from "./kernels.ts";
import { gatherDense, KeptEntries } from "./select.ts";

/** A slice of this many entries stays in cache from one kernel to the next. */
const SLICE_ENTRIES = 32_768;
/** The work of using an entry once. */
const SPARSE_ENTRY = 0.6;
const DENSE_ENTRY = 0.2;
const ROW_WORK = 1;

type Visit = (from: number, to: number) => void;

/** The rows from `from` that hold about `entries` entries end here. Dense kernels take rows in fours. */
function endOfSlice({ rows, columns, rowStart }: Rows, from: number, entries: number): number {
  if (!rowStart) return Math.min(rows, from + 4 * Math.ceil(entries / columns / 4));
  let [low, high] = [from + 1, Math.min(rows, from + Math.ceil(entries))];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (rowStart[middle] - rowStart[from] < entries) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A dense or sparse matrix in a workspace, which is gone through in slices of rows. */
export class RowMatrix {
  readonly kernels: RowKernels;
  /** Its arrays may be longer than it needs. */
  readonly matrix: { -readonly [Field in keyof Rows]: Rows[Field] };

  static bytes({ rows, data, rowStart }: Rows): number {
    return 8 * (data.length + 1) + (rowStart ? 4 * (data.length + rows + 1) : 0);
  }

  /** Takes room for a matrix as large as `shape`. */
  constructor(space: Workspace, { rows, columns, data, rowStart }: Rows) {
    this.kernels = space.rowKernels ?? PLAIN_ROW_KERNELS;
    this.matrix = {
      rows,
      columns,
      // A vector load may reach one entry past the last.
      data: space.float64(data.length + 1),
      rowStart: rowStart && space.int32(rows + 1),
      columnIndex: rowStart && space.int32(data.length),
    };
  }

  get entries(): number {
    return rowOffset(this.matrix, this.matrix.rows);
  }

  /** Of one product. */
  get work(): number {
    return this.workOf(0, this.matrix.rows);
  }

  /** Covers the rows with calls of `visit`, which cost as much as this many products in all. */
  *slices(products: number, visit: Visit): Work {
    const entries = SLICE_ENTRIES / Math.max(1, products / 64);
    for (let from = 0, to = 0; from < this.matrix.rows; from = to) {
      to = endOfSlice(this.matrix, from, entries);
      visit(from, to);
      yield products * this.workOf(from, to);
    }
  }

  /** Copies in the matrix that gave the shape, and visits each slice once it is there. */
  load(source: Rows, visit?: Visit): Work {
    const { data, rowStart, columnIndex } = this.matrix;
    if (source.rowStart) rowStart?.set(source.rowStart.subarray(0, source.rows + 1));
    return this.slices(12, (from, to) => {
      const [start, end] = [rowOffset(source, from), rowOffset(source, to)];
      data.set(source.data.subarray(start, end), start);
      if (source.columnIndex) columnIndex?.set(source.columnIndex.subarray(start, end), start);
      visit?.(from, to);
    });
  }

  /**
   * Becomes the given rising `columns` of a matrix, and writes where each row came from to `origins`. Sparse
   * rows that are left empty are dropped. The others are sorted by length within each slice, which lets the
   * processor predict the loops over them.
   */
  *select(source: RowMatrix, columns: Int32Array, origins: Int32Array): Work {
    const A = source.matrix;
    const B = this.matrix;
    B.rows = 0;
    B.columns = columns.length;
    if (!A.rowStart) {
      B.rows = A.rows;
      yield* source.slices(4, (from, to) => gatherDense(A, from, to, columns, B, origins));
      return;
    }
    const slots = new Int32Array(A.columns).fill(-1);
    for (let k = 0; k < columns.length; k++) slots[columns[k]] = k;
    const kept = new KeptEntries();
    yield* source.slices(7, (from, to) => {
      kept.read(A as SparseRows, from, to, slots);
      B.rows = kept.appendTo(B as SparseRows, from, to, origins);
    });
  }

  private workOf(from: number, to: number): number {
    const { matrix } = this;
    const entries = rowOffset(matrix, to) - rowOffset(matrix, from);
    return entries * (matrix.rowStart ? SPARSE_ENTRY : DENSE_ENTRY) + ROW_WORK * (to - from);
  }
}
