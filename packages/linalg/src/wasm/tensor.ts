import type { TensorKernels } from "../tensor.ts";
import type { Exports } from "./memory.ts";

export function tensorKernels(kernels: Exports): TensorKernels {
  return {
    contract({ data, cells, axes }, from, to, x, factor, { first, values, out, stride, scratch }) {
      kernels.contractTensors(
        data.byteOffset + 8 * from * cells,
        to - from,
        cells,
        axes.byteOffset,
        axes.length / 2,
        x.byteOffset,
        values.byteOffset + 8 * (first + from),
        factor,
        out.byteOffset + 8 * (first + from) * stride,
        8 * stride,
        scratch.byteOffset,
      );
    },
    subtractMaxima: (T, size, step, from, to, out) =>
      kernels.subtractMaxima(T.byteOffset, size, step, out.length / size, from, to, out.byteOffset),
  };
}
