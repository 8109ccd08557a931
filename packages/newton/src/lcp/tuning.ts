/** How an LCP is stored, factored and tested for feasibility. Once it is scaled, M and q are at most about 1. */
export const LCP = {
  /** Up to this order a dense factorization costs less than an analysis, and it can exchange rows. */
  smallOrder: 200,
  /** With a larger share of non-zeros the factors are all but full. */
  denseShare: 0.15,
  /** Entries this near, relative to their size or their diagonals', differ by rounding, which refinement removes. */
  asymmetry: 1e-13,
  /** Rows of a dense matrix that are compared with their columns. If the others differ, refinement fails, and LU takes over. */
  symmetrySample: 48,
  /** Single precision needs more refinement, so it pays only if a factorization costs this many solves. */
  singlePays: 12,
  /** A solve that misses by this many times what the shift explains has been spoilt by small pivots. */
  unstable: 10,
  /** A path that has outgrown its start is followed by one that starts this far beyond it. */
  growth: 10,
  /** A violation of w's signs this small may be rounding, and one as large as `plain` is not. */
  negligible: 1e-10,
  plain: 1e-5,
  /** A slope of the violation this small, beside the violation, is rounding. */
  flatSlope: 1e-13,
  /** The least violation has the square of M's condition number, and may be far harder to find than a solution. */
  feasibilitySteps: 80,
} as const;

/** Ways to factor, from the quickest to the most accurate. The shift outweighs rounding in a singular block. */
export const FACTORIZATIONS = [
  { name: "single", precision: "float32", shift: 1e-6, smallestPivot: 1e-6 },
  { name: "double", precision: "float64", shift: 1e-13, smallestPivot: 1e-9 },
  { name: "pivoted", exchangeRows: true, shift: 1e-13, smallestPivot: 1e-14 },
] as const;
