// Choosing between the dense and the sparse form of a matrix.
import { InputError } from "./errors.ts";
import { LIMITS } from "./limits.ts";
import { type DenseMatrix, givenForm, isSparse, type Matrix, type SparseMatrix, toDense } from "./matrix.ts";

export function fitsDense({ rows, columns }: Matrix): boolean {
  return rows * columns <= LIMITS.entries;
}

/**
 * A dense matrix whose `data` is built when it is first read. The caller may then write to it, so from
 * that moment it is the matrix, and `sparseBehind` gives nothing.
 */
export function denseOnDemand(place: string, sparse: SparseMatrix): DenseMatrix {
  const { rows, columns } = sparse;
  const fits = fitsDense(sparse);
  let dense: DenseMatrix | undefined;
  const build = (): DenseMatrix => {
    if (!fits)
      throw new InputError(
        place,
        `${rows} × ${columns} is past the limit of ${LIMITS.entries} dense entries`,
      );
    dense ??= toDense(sparse);
    return dense;
  };
  // A copy or a message to a worker takes the enumerable fields, which must be one whole form.
  return Object.defineProperties({ rows, columns } as DenseMatrix, {
    data: { enumerable: fits, get: () => build().data },
    ...(sparse.literals && { literals: { enumerable: fits, get: () => build().literals } }),
    sparse: { enumerable: !fits, get: () => (dense ? undefined : sparse) },
  });
}

function toSparse(matrix: DenseMatrix): SparseMatrix {
  const { rows, columns, data, literals } = matrix;
  const rowStart = new Int32Array(rows + 1);
  const cells: number[] = [];
  for (let i = 0, k = 0; i < rows; i++) {
    for (const end = k + columns; k < end; k++) if (data[k] !== 0) cells.push(k);
    rowStart[i + 1] = cells.length;
  }
  const [columnIndex, values] = [new Int32Array(cells.length), new Float64Array(cells.length)];
  for (let k = 0; k < cells.length; k++) {
    columnIndex[k] = cells[k] % columns;
    values[k] = data[cells[k]];
  }
  const sparse = { rows, columns, rowStart, columnIndex, data: values };
  return literals ? { ...sparse, literals: cells.map((k) => literals[k]) } : sparse;
}

/** Below this share of non-zeros, a matrix that was given dense is better held sparse. */
const SPARSE_DENSITY = 0.1;

/** The form to compute with: sparse if the matrix was given so or is mostly zeros, which costs a pass to find. */
export function storedForm(matrix: Matrix): Matrix {
  const given = givenForm(matrix);
  return isSparse(given) || densityOf(given) >= SPARSE_DENSITY ? given : toSparse(given);
}

const SAMPLE_SIZE = 512;
/** Its multiples spread evenly over any range, and follow no row or column. */
const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

/** The values at a few hundred indices below `count`, or at all if there are no more. */
export function sampleBy(count: number, valueAt: (index: number) => number): Float64Array {
  const sample = new Float64Array(Math.min(count, SAMPLE_SIZE));
  for (let k = 0; k < sample.length; k++)
    sample[k] = valueAt(count > SAMPLE_SIZE ? Math.floor(((k * GOLDEN_RATIO) % 1) * count) : k);
  return sample;
}

export function sampleOf(values: Float64Array): Float64Array {
  return values.length > SAMPLE_SIZE ? sampleBy(values.length, (k) => values[k]) : values.slice();
}

/** About what share of the cells are not zero, judged from a sample. */
export function densityOf(matrix: Matrix): number {
  const { rows, columns, data } = givenForm(matrix);
  const sample = data.length > SAMPLE_SIZE ? sampleOf(data) : data;
  let nonZeros = 0;
  for (let k = 0; k < sample.length; k++) if (sample[k] !== 0) nonZeros++;
  return (data.length * nonZeros) / (sample.length || 1) / (rows * columns);
}
