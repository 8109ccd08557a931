import { type Block, type Floats, type Kernels, type SweepRule, weigh } from "./backend.ts";
import type { SparseRows } from "./rows/kernels.ts";

/** A matrix that is only multiplied by, whether dense or sparse. The methods are those of `Kernels`. */
export interface Operator {
  readonly matrix: Block<Floats> | SparseRows;
  multiply(x: Floats, out: Floats): void;
  sweep(x: Floats, rule: SweepRule<Floats>, products: Floats, out: Floats): void;
}

export function denseOperator(kernels: Kernels, matrix: Block<Floats>): Operator {
  return {
    matrix,
    multiply: (x, out) => kernels.multiply(matrix, x, out),
    sweep: (x, rule, products, out) => kernels.sweep(matrix, x, rule, products, out),
  };
}

/** Works on any backend's arrays: scattered entries gain nothing from SIMD. */
export function sparseOperator(matrix: SparseRows): Operator {
  const { rows, rowStart, columnIndex, data } = matrix;
  const dotRow = (i: number, x: Floats): number => {
    let sum = 0;
    for (let k = rowStart[i], end = rowStart[i + 1]; k < end; k++) sum += data[k] * x[columnIndex[k]];
    return sum;
  };
  return {
    matrix,
    multiply(x, out) {
      for (let i = 0; i < rows; i++) out[i] = dotRow(i, x);
    },
    sweep(x, rule, products, out) {
      for (let i = 0; i < rows; i++) {
        products[i] = dotRow(i, x);
        const weight = weigh(rule, i, products[i]);
        for (let k = rowStart[i], end = rowStart[i + 1]; k < end; k++)
          out[columnIndex[k]] += weight * data[k];
      }
    },
  };
}
