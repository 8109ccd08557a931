import type { DenseMatrix, Entry, Vector } from "../../matrix.ts";
import type { Described, MatrixInput, VectorInput } from "../../parse/input.ts";

/**
 * Find z within its bounds such that w = Mz + q is at least 0 where z is at its lower bound, at most 0
 * at its upper, and 0 between. With no bounds given, that is z ≥ 0, w ≥ 0 and z·w = 0.
 */
export interface Lcp extends Described {
  readonly kind: "lcp";
  /** If it was given sparse, reading `data` builds a dense copy, which `storedForm` avoids. */
  readonly M: DenseMatrix;
  readonly q: Vector;
  /** −∞ where there is none. Left out, all are 0. */
  readonly lower?: Vector;
  /** +∞ where there is none. Left out, there are none. */
  readonly upper?: Vector;
}

/** `null` is no bound. */
export type BoundsInput = ArrayLike<Entry | null> | Vector;

export interface LcpInput extends Described {
  readonly kind: "lcp";
  readonly M: MatrixInput;
  readonly q: VectorInput;
  readonly lower?: BoundsInput;
  readonly upper?: BoundsInput;
}

export interface LcpPoint<Value = number> {
  readonly z: ArrayLike<Value>;
}

export interface LcpSolution {
  z: number[];
  w: number[];
}
