import type { RowKernels, Rows } from "../rows/kernels.ts";
import type { Exports } from "./memory.ts";

export function rowKernels(kernels: Exports): RowKernels {
  const call = (
    kernel: Exports[string],
    A: Rows,
    from: number,
    to: number,
    first: number,
    second: number,
    third = 0,
  ): void => {
    kernel(
      A.data.byteOffset,
      A.rowStart?.byteOffset ?? 0,
      A.columnIndex?.byteOffset ?? 0,
      A.columns,
      from,
      to,
      first,
      second,
      third,
    );
  };
  const withTwo =
    (name: string): RowKernels["multiply"] =>
    (A, from, to, first, second) =>
      call(kernels[name], A, from, to, first.byteOffset, second.byteOffset);
  return {
    multiply: withTwo("multiplyRows"),
    addRows: withTwo("sumRows"),
    addSquares: withTwo("sumSquares"),
    equilibrate: withTwo("equilibrate"),
    addNormal: (A, from, to, weights, x, out) =>
      call(kernels.multiplyNormal, A, from, to, weights.byteOffset, x.byteOffset, out.byteOffset),
    addGram: (A, from, to, weights, C) =>
      call(kernels.sumGram, A, from, to, weights.byteOffset, C.data.byteOffset, 8 * C.stride),
  };
}
