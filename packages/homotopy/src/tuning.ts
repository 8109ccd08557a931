// The settings of a market's path, which a game of two players follows too. `strategic/tuning.ts` has the others.

export const PATH = {
  /** Paths followed before giving up, unless the caller insists on a true equilibrium. */
  attempts: 5,
  /** At τ = log n + this, μ is so small that the path counts as ended and every guess is tried. */
  endTau: 11,
  /** Beyond this τ, rounding swamps the slack of a good of ordinary value. */
  lastTau: 28,
  /**
   * A good shows whether it keeps a price only once μ is below its value times its slack, and where wealth is very
   * unequal both can be tiny. So a market's path goes on while nothing is in hand, until squares of prices underflow.
   */
  deepestTau: 300,
  /**
   * δ. Two groups of traders may trade so little that rounding hides it, and then only their slacks fix the ratio of
   * their prices. This much of a slack outlasts μ: far above rounding, and far below the tolerance.
   */
  lastingSlack: 1e-12,
  /** Up to this many goods, factoring the whole Jacobian is cheaper than iterating. Past the second, it does not fit. */
  dense: { cheap: 30, largest: 15_000 },
  /** A matrix with at most this share of non-zeros is held sparse, however it came. */
  sparseDensity: 0.1,
} as const;

export const PERTURBATION = {
  /** A path that failed under a small α is much the same under another, so new ones grow up to this size. */
  largest: 10,
  /** A steering α leaves some goods plentiful until the path has chosen where to end. */
  steering: 100,
  /** The logarithms of a steered path's weights are spread over this range. */
  weightSpread: 2,
} as const;

export const SINGLE_PRECISION = {
  /** Below this many goods, it saves too little to be worth a second copy of the matrix. */
  from: 150,
  /** It leaves 2e-7 in G, and so 2e-7/y in a log price. To keep that well below the step, y·step must exceed this. */
  residualAbove: 3e-5,
  /** The solves only need that error to be small beside their own result, so they stay single for longer. */
  solvesAbove: 3e-6,
  /** After this many failures in a row, rounding may be the cause. */
  failures: 3,
} as const;

export const KRYLOV = {
  iterations: 80,
  /** Relative errors that the solves may leave. They are small beside the predictor's own error. */
  accuracy: { correction: 0.12, tangent: 0.04 },
  /** An error in a correction that is well inside the corrector's tolerance, however short the correction. */
  negligibleError: 0.008,
  /** Extrapolation magnifies errors, so the solves tighten with a step below `step`, and by `factor` at each failure. */
  tightening: { step: 0.5, factor: 0.3, least: 1e-3 },
} as const;

/** A good is in the preconditioner's block if its strength is above θ times its slack. */
export const WORKING_SET = {
  /** Past this many members, the block's memory and LU cost more than any number of iterations. */
  largest: 4000,
  /** θ moves by `factor` at each step. */
  threshold: { first: 0.05, lowest: 1e-3, factor: 1.15 },
  /** The share of a step's work at which a larger block stops paying for itself. */
  factoringShare: 0.2,
  /** Early on the goods are much alike, and all would cross the threshold in one step. */
  growth: { fixed: 100, factor: 1.5 },
} as const;

export const LUMPING = {
  /** It rests on averages over many goods. */
  from: 64,
  /** It is suspended past these. Where it suits, a point takes about 4 iterations and the orientation keeps its sign. */
  most: { iterations: 18, signChanges: 3.5, failures: 8 },
  /** The weight that those running means give to the past. */
  memory: 0.9,
  /** The steps of the first suspension. Each later one is twice as long. */
  suspension: 12,
} as const;

export const ENDGAME = {
  /** Before the end of the path, guesses may take this share of all the work. */
  workShare: 0.15,
  /** Past τ = log n + this, a path in generic position has mostly ended, so a degenerate one is suspected. */
  degenerateTau: 5,
  /** A failed guess is worth another try from a point this much further on in τ. */
  retryAfter: 3,
  /** A dense solve on more goods than this would take minutes and gigabytes. */
  largestSupport: 8000,
  /** The cuts that are tried in the sorted log prices. A gap narrower than `gap` separates nothing. */
  cuts: { count: 5, gap: 1 },
  /** What rounding may leave of a zero, in a utility or in a good's excess demand. */
  rounding: 1e-11,
  /** An LU solution that is this far out, in units of supply, came from a block that is singular but for rounding. */
  singularGrowth: 1e7,
  /** Newton's method has nothing to gain below `converged`, and gives up on a round that keeps `contraction`. */
  newton: { rounds: 30, converged: 2e-15, contraction: 0.7 },
  /** A price that one of its rounds cuts to this share of itself is on its way to zero. */
  vanishing: 1e-3,
} as const;
