/** The settings of the interior-point method. Gaps are shares of the first. */
export const INTERIOR = {
  /** The share of the way to the boundary that a step goes. A short one stays further off, to leave the next room. */
  stepShare: { short: 0.9, full: 0.995 },
  /** A fifth corrector seldom gains, and none is needed by a step this long. */
  correctors: { most: 4, below: 0.9 },
  /** A corrector aims at a step this much longer, and is kept if it gains a tenth of that. */
  aspiration: 0.3,
  /** Products within this factor of their target need no correction. */
  central: 10,
  /** What a direction misses its equations by may add this share to the gap, or be this share of the residual. */
  accuracy: { gap: 0.01, residual: 0.5 },
  /** With this share of the first residual left, the gap has no more reason to rise. */
  feasible: 1e-8,
  /**
   * A step removes less of a nonlinear residual than it aims to. The gap is kept above this share of what is left,
   * or the point would jam against its bounds, and the residual may rise to this many times the gap.
   */
  pace: { gap: 0.1, residual: 100 },
  /** Halved this often, a step that is still outside F's domain, or no better, is lost in rounding. */
  mostHalvings: 40,
  /** A bound is held if the predictor keeps this share of its multiplier. In a tie it keeps a half. */
  heldShare: 0.55,
  /** Where guesses at the solution begin, and where any is worth trying. */
  gap: { guess: 1e-4, nearEnd: 1e-10 },
  /** Before that, a guess is tried once a step changes it at no more than this share of the bounds. */
  settled: 0.002,
  /** A failed guess costs a few steps, so the gap must fall by this factor before the next. */
  gapBetweenGuesses: 30,
  /** Short steps at this many times the start's size mean that the solution, if there is one, is far larger. */
  outgrown: { size: 30, length: 0.5, infeasibility: 0.01 },
  /** Paths from new starts, before a problem is given up. */
  mostPaths: 10,
} as const;

/** When to leave a path. */
export interface PathLimits {
  readonly steps: number;
  /** It has stalled if this many steps have not halved its gap and residual: before guesses begin, and after. */
  readonly patience: { readonly early: number; readonly late: number };
  /** Where doubles end. */
  readonly leastGap: number;
  /** The size of the start, if a larger one can be tried. */
  readonly startSize?: number;
}

/** Late on, rounded data makes a singular matrix slightly indefinite, which takes many short steps to pass. */
export const PATH_LIMITS: PathLimits = { steps: 200, patience: { early: 6, late: 30 }, leastGap: 1e-30 };
