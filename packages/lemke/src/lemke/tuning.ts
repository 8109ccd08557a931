// The settings of Lemke's algorithm. The system is scaled, so that its columns and b are of order 1.

/** How far below zero a variable may go and count as feasible. Verification allows 1e-9. */
export const FEASIBILITY_TOLERANCE = 1e-12;
/** A rate below this share of the largest on offer is passed over as a pivot. */
export const PIVOT_THRESHOLD = 1e-3;
/** A pivot this small, beside the terms behind it, may be an artefact of rounding in the data. */
export const SMALL_PIVOT = 1e-6;
/** The rates that count as zero: on the first path, and on each retry from a random covering vector. */
export const ZERO_RATE = { first: 1e-12, retries: [1e-12, 1e-10, 1e-11] as const };
/** Two quotients this close differ only by rounding: of the user's numbers, and after free variables are pivoted in. */
export const QUOTIENT_TIE = { given: (4 * Number.EPSILON) as number, solved: 1e-12 };
/** Numbers whose sizes differ by this factor leave the smaller ones half of their digits in a sum. */
export const BADLY_SCALED = 1e8;
/** Once z0 has fallen to this share of its first value, the point may verify though z0 is still basic. */
export const NEGLIGIBLE_Z0 = 1e-6;
/** Pivots past such a point in which to reach the path's own end, which is more accurate. */
export const FURTHER_PIVOTS = 32;
/** A path that has taken a tiny pivot is given up at this length. Such paths mostly end within ten pivots a row. */
export const PIVOTS_IN_DOUBT = { fixed: 200, row: 50 };
/** A path may be exponentially long, so a result lists only its beginning. */
export const LISTED_PIVOTS = 1000;
