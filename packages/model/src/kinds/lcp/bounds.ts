import type { Lcp } from "./types.ts";

/** Every variable's bounds, with an infinity where it has none. */
export interface Bounds {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

export function hasBounds({ lower, upper }: Lcp): boolean {
  return lower !== undefined || upper !== undefined;
}

/** The bounds of z: 0 and infinity where the problem gives none. */
export function boundsOf({ M, lower, upper }: Lcp): Bounds {
  return {
    lower: lower?.data ?? new Float64Array(M.rows),
    upper: upper?.data ?? new Float64Array(M.rows).fill(Number.POSITIVE_INFINITY),
  };
}
