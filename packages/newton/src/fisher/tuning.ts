import { PATH_LIMITS, type PathLimits } from "../interior/tuning.ts";

/** The settings of the method for Fisher markets. An error is an excess demand, as a share of the supply. */
export const FISHER = {
  /** Adjustments of a cold start. They are worth more where a round of Newton's method needs many products. */
  adjustments: { factored: 1, iterated: 5 },
  /** No price falls further in one adjustment, so that all stay positive. */
  steepestFall: 1e-3,
  /** Among this many goods, a round finds the free ones for the cost of a guess. */
  fewGoods: 16,
  /** A start whose mean error is larger than this is no better than a cold one. */
  usefulStart: 0.2,
  /** Passes over the buyers that find the level of a start's prices. Each frees more of them from their caps. */
  levelRounds: 20,

  /** An error that is well inside what verification allows, and one that is rounding. */
  error: { converged: 1e-10, rounding: 2e-15 },
  /** A market this small is taken on to rounding, since that costs next to nothing. */
  smallEntries: 20_000,
  /** Rounds that may go without progress. Near the end of the path they work at once or not at all. */
  patience: { warm: 4, cold: 8, onPath: 1 },
  /** A round makes progress if it brings the mean error to this share of the best so far. */
  progress: 0.7,
  /** The share of the diagonal that is added to it: this times the error, but enough that rounding moves no price. */
  damping: { perError: 1e-4, least: 1e-12 },
  /** Times the error, this is how much a buyer at their cap is taken to answer to prices. */
  atCap: 0.1,
  /** One round may raise a buyer's utility this many times. Past that, its model of their demand is worthless. */
  largestGain: 5,
  /** A round that has overshot after this many halvings has no good direction. */
  mostHalvings: 8,
  /** A free good that is this close to selling out joins the working set, since it may soon have a price. */
  nearlySold: 0.95,
  /** The working set is made again if it could shrink to this share of itself. */
  worthShrinking: 0.7,

  /** The share of the residual that a solve may leave: at the most, with factors, and on the path. */
  solveTolerance: { loosest: 0.1, factored: 1e-4, path: 1e-3 },
  /** A projected step is taken whole if the model's minimum along it lies at least this far on. */
  nearlyWhole: 0.55,
  /** H is written out for this many goods at most, unless `linearSolver=dense` insists, and never for more than fit. */
  denseGoods: { chosen: 3000, most: 15_000 },
  /** H is factored from the start if that costs at most this many products with A, and this much work. */
  cheapFactors: { products: 40, work: 1e5 },
  /** Iterations with the diagonal, after which factors are looked into. The limit then doubles. */
  firstLimit: 250,
  /** With factors, only a change in the free goods needs another iteration. More are allowed if they are cheap. */
  factoredIterations: { fewest: 3, most: 30, work: 3e6 },
  /** The share of the diagonal that factors add, since H may be singular. Sparse ones may divide by it. */
  shift: { dense: 1e-13, sparse: 1e-9 },
  /** Past this, sparse factors would take more memory than the market. */
  mostSparseBytes: 1e9,

  /** On the path, what is left of a good counts as at least this share of it, which rounding cannot swamp. */
  leastLeft: 1e-12,
  /** Rounding seldom stops a path, and hardly ever stops a second from other prices. */
  mostPaths: 3,
} as const;

/** Prices may span many orders of magnitude, and the smallest shows only when μ is below it. */
export const FISHER_LIMITS: PathLimits = {
  steps: 600,
  patience: { early: PATH_LIMITS.patience.late, late: PATH_LIMITS.patience.late },
  leastGap: 1e-250,
};
