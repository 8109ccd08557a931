import type { Block, Floats, Work } from "@equipath/linalg";

/**
 * The part of H that comes from demand, on a working set:
 *
 *     −∂(Aᵀu)/∂x = Aᵀ·diag(u/s)·A·P − Aᵀ·diag(t/s)·W·P
 *                  (dearer bundles)    (higher incomes)
 */
export interface Coupling {
  /** A good whose strength is this many times its slack must be in the block, whatever that costs. */
  readonly essential: number;
  /** How strongly each good's price moves demand, to be set against its slack. */
  strengths(out: Float64Array): Work;
  /** Adds it to the block. */
  addTo(C: Block<Floats>): Work;
  /** The change in every good's demand when x moves by v, at least nearly; `inSlots` is v by slot. */
  demandChange(v: Float64Array, inSlots: Floats): Floats;
}

export function windowOf(C: Block<Floats>, first: number, end: number): Block<Floats> {
  return {
    rows: end - first,
    columns: end - first,
    stride: C.stride,
    data: C.data.subarray(first * C.stride + first),
  };
}
