// The settings of the paths of a game of any number of players.

export const INTERIOR = {
  /** Paths followed before giving up. */
  attempts: 8,
  /** No guess is made before τ = `first`, nor within `between` of one that failed. From `end` on, all are tried. */
  guesses: { first: 2, between: 0.3, end: 14 },
  /** From then on, an equilibrium further off than this is not the path's end, and counts only if the path is lost. */
  radius: 0.1,
  /** Beside a penalty of −1e100, the other payoffs only begin to count at τ = 230. */
  lastTau: 300,
  /** The weight of a strategy that the caller's start does not use. */
  unusedWeight: 1e-3,
} as const;

export const LOGIT = {
  /** The interior path may end at any equilibrium, but this one must keep to its branch, so its steps are shorter. */
  strides: [0.5, 0.2, 0.05],
  /** The branch has arrived when no probability would move further than this, at its present rate. */
  arrived: 1e-6,
  /** How far off its limit may then lie, since a degenerate game's branch slows down gradually. */
  radius: 1e-5,
  /** In a game with ties, doubles may run out before that. The limit may then lie this far off. */
  lostRadius: 2e-2,
  lastTau: 80,
  /** z follows log x down to about minus this, and from there on only the logarithm of that. */
  knee: 3,
  /** Smaller probabilities change no payoff, and their products would be subnormal, which is slow. */
  smallest: { probability: 1e-30, slope: 1e-100 },
  /** Rounding in a payoff, as a share of its regret. λ magnifies it, so no point in doubles has a smaller residual. */
  payoffRounding: 1e-14,
} as const;

/** Newton's method, on a guessed support and between two steps of a path. */
export const NEWTON = {
  /** After a step this short, the next would be below rounding. */
  converged: 1e-8,
  /** At a singular solution it only halves the error. */
  steps: { regular: 10, singular: 40 },
  /** Against a penalty, a probability this small can matter. It gets this many more steps for digits of its own. */
  tiny: { probability: 1e-6, steps: 2 },
  /** A step that moves a probability further than this has left the neighbourhood of the guess. */
  longestStep: 0.5,
  /** What rounding may leave of a probability of 0, or of a gain beside the regret that it is part of. */
  rounding: 1e-13,
} as const;

export const CROSSINGS = {
  iterations: 60,
  /** τ is flat at a fold, so a slope this small gives it to all its digits. */
  flatSlope: 1e-8,
  tauTolerance: 1e-14,
  /** A step in which τ turned twice is cut into this many, to part the two turns. */
  parts: 8,
} as const;
