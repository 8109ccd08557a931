// The settings of Lemke–Howson.

/** Weights are of order 1, and one below this is taken for a degenerate zero with rounding on it. */
export const ZERO_TOLERANCE = 1e-12;
/** After this many failed paths, the fast arithmetic is given up. */
export const MAX_FAILED_PATHS = 8;
/** The active block is dense. At this size it takes 75 MB, and a path that needs more is given up. */
export const LARGEST_BLOCK = 3072;
/** Below this share of non-zeros, scalar loops over them beat the SIMD kernels over whole rows. */
export const SPARSE_BELOW = 0.08;
/** A row's perturbation is drawn from [1, 2), or from this much and up to 1 more if it is favoured. */
export const FAVOURED_FLOOR = 0.25;
/** Orders of ties draw on the seed's streams from 0 up. */
export const STREAM = { walk: -1, penalties: -2 };

/**
 * Full tableaux serve up to this many `strategies` each, and for this much `work`. Past the cap on a path's
 * pivots, another label's path is mostly shorter than the rest of this one. They are never refactored, so an
 * end with a larger `residual` is left to the revised form.
 */
export const SMALL_GAME = { strategies: 32, work: 4e6, cap: 16, capPerCell: 0.25, residual: 1e-12 };
/** First the labels that nearly come back at once, then those a little further off. */
export const PROMISING = [
  { bestReplyRank: 0.02, cap: 32 },
  { bestReplyRank: 0.08, cap: 48 },
] as const;
/** Ranking stops at this many better replies, so that a poor label costs only a few probes. */
export const ENOUGH_ABOVE = 4;
/** The cap on restarts grows fast, so that the rounds before the last cost a third of it. */
export const RESTART_CAP = { first: 16, growth: 4 };
/** With no more labels than this, every path is short, and the path under penalties adds nothing. */
export const FEW_LABELS = 48;

/** How the sources of paths divide the work. The path under penalties gets its share of their sum, once off course. */
export const SHARES = { capped: 1, uncapped: 4, randomWalk: 30, penalties: 0.25 };
/** A change of source costs a factorization, so a turn lasts this much work, or this share of all so far. */
export const TURN = { least: 200_000, share: 0.125 };
/** Work between two steps: a quarter of the shortest head start in `auto`. */
export const STEP_WORK = 500_000;

export const WALK = {
  /** Neighbouring end points are mostly a few dozen pivots apart. */
  cap: 500,
  /** It takes n² paths in a small economy, and this many for each trader in a large one. */
  pathsPerTrader: 200,
  /** How often it drops the label of an unserved trader. Always doing so goes round in circles. */
  unservedShare: 0.7,
  /** A move that keeps less of the support than this is taken back. */
  keptSupport: 0.8,
  /** Paths before it starts again from the origin: while a trader or two trade alone, and in any case. */
  restartAfter: { tiny: 50, other: 2000 },
};
