import type { Work } from "@equipath/linalg";

/**
 * What the interior-point method needs of a problem: find z within its bounds, with F(z) ≥ 0 where z is at its
 * lower bound, ≤ 0 at its upper, and 0 between. Each call yields counted work.
 */
export interface ComplementaritySystem {
  /** Infinite for no bound. Where the two coincide, `solve` must give 0. */
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** If F is not, a step is shortened until it has brought the equations nearer. */
  readonly isAffine: boolean;
  /** What a factorization costs, counted in solves. The dearer it is, the more correctors each one gets. */
  readonly solvesPerFactor: number;
  /** A weighted problem asks (z − lower) · F(z) to equal these, where a plain one asks for 0. */
  readonly weights?: Float64Array;
  /**
   * 1 or −1 for each variable, if F on one side depends only on the variables of the other, as in a linear
   * program. Each side then takes a step of its own length.
   */
  readonly sides?: Int8Array;
  /** Writes F(z), or returns false outside F's domain. */
  evaluate(z: Float64Array, into: Float64Array): Work<boolean>;
  /** Prepares F′(z) + diag(diagonal), at the z that was last evaluated. It may overwrite `diagonal`. */
  factor(z: Float64Array, diagonal: Float64Array): Work;
  /**
   * Overwrites b with the solution. A system that can choose its accuracy may ask `isAccurate` whether what
   * the solution misses each equation by will do.
   */
  solve(b: Float64Array, isAccurate?: (miss: Float64Array) => boolean): Work;
}
