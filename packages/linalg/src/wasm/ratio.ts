import type { RatioKernels } from "../ratio.ts";
import type { Exports } from "./memory.ts";

export function ratioKernels(kernels: Exports): RatioKernels {
  return {
    leastRatio: (values, rates, factor, zero, slack) =>
      kernels.leastRatio(values.byteOffset, rates.byteOffset, values.length, factor, zero, slack),
    fastestWithin: (values, rates, factor, zero, step) =>
      kernels.fastestWithin(values.byteOffset, rates.byteOffset, values.length, factor, zero, step),
  };
}
