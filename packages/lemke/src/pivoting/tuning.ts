// The tolerances and costs of the revised form, which Lemke and Lemke–Howson share.

/** A residual this small, beside the terms behind it, is as good as a fresh factorization leaves. */
export const REFINE_ABOVE = 1e-13;
/** Past this the inverse has drifted too far for one refinement to make up. */
export const REFACTOR_ABOVE = 1e-9;
/** Values are updated pivot by pivot, and worked out afresh this often so that errors cannot pile up. */
export const REFRESH_INTERVAL = 64;
/** Most paths keep a small block, which stays in cache only if its rows lie close together. */
export const FIRST_CAPACITY = 24;
/** Beside the size of the terms, a difference this small is a tie and a rate this small is zero. */
export const TIE = 1e-11;
/** A careful ratio test looks closer at whatever this wider margin cannot tell apart. */
export const NEAR_TIE = 1e-8;
/** Rounding in the data and in a sum, as a share of the terms summed: some thirty ulps. */
export const ROUNDING: number = 2 ** -47;
/** An error bound uses the computed inverse where it should use the true one, so it takes this margin. */
export const SAFETY = 4;

/**
 * Counted work: an entry in a loop, an entry read from the problem, a step that the processor cannot predict
 * (a search, a listed candidate or a basic weight's bookkeeping), and the fixed part of a pivot or a path.
 */
export const COST = { loop: 1.5, read: 6, branch: 22, call: 450 };

/** One pass of a SIMD kernel over a block, which is slower once the block leaves the nearer caches. */
export function kernelCost(entries: number): number {
  return entries * (entries > 65_536 ? 0.33 : 0.25);
}

/** Verifying a point with this many unknowns, which reads this many entries. */
export function verifyCost(unknowns: number, entries: number): number {
  return 10_000 + 200 * unknowns + COST.read * entries;
}
