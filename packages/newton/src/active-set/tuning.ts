/** The settings of the active-set method. */
export const ACTIVE_SET = {
  /** Relative to its terms, a row this small is as near to zero as a long sum gets. */
  rowRounding: 1e-14,
  /** A wrong sign this small, relative to the largest z or the row's terms, may be rounding at a degenerate point. */
  signRounding: 1e-12,
  /** While signs are wrong, the equations need only be solved this much better than the worst of those. */
  rough: 1e-3,
  /** Refinement goes on while it gains this factor a round. */
  leastGain: 0.3,
  /** What a correction leaves of an entry is taken for noise, if it is below this share. */
  cancelled: 1e-4,
  /** A hint whose residual is this many times that of no hint is ignored. */
  worstHint: 1e3,
  /** A point that grows by this factor has run along the null space of a singular block. */
  runaway: 1e6,
  /** Fewer sweeps move nothing that the factorization would not, and more cost too much on a large mesh. */
  sweeps: { fewest: 8, most: 200 },
  /** Over-relaxation leaves ripples, and ω is as large as lets the sweeps damp them by e to this power. */
  damping: 4,
  /** Sweeps whose moves grow by this factor are diverging, as on an indefinite or very unsymmetric matrix. */
  divergence: 4,
  /** The proximal weight falls by one factor after a round that is solved, and rises by the other if not. */
  weightChange: { fall: 5, rise: 4 },
  /** Below the first weight a round's partition is tried on the problem itself, and the second is rounding. */
  weight: { small: 1e-3, least: 1e-16 },
  /** The residual, weight · |z − centre|, should halve in this many rounds. If not, the LCP may be infeasible. */
  slowRounds: 6,
} as const;

/** The safeguard of Júdice and Pires (1994): the count of wrong signs can reach a new low only finitely often. */
export interface PivotingLimits {
  /** Block exchanges allowed since the last new low. */
  readonly patience: number;
  /** Single exchanges allowed after those, if no more signs than this are wrong. */
  readonly singleExchanges: number;
  /** Whether steps that only free variables are unlimited. They cannot close a cycle, but may be many. */
  readonly mayCreep: boolean;
}

/** The cheaper it is to get a better guess, the sooner pivoting gives one up. */
export const PIVOTING: Record<"alone" | "round" | "afterRound" | "fromHint" | "crossover", PivotingLimits> = {
  alone: { patience: 4, singleExchanges: 10, mayCreep: true },
  round: { patience: 3, singleExchanges: 0, mayCreep: true },
  afterRound: { patience: 0, singleExchanges: 0, mayCreep: true },
  fromHint: { patience: 1, singleExchanges: 0, mayCreep: false },
  crossover: { patience: 0, singleExchanges: 0, mayCreep: false },
};

/** From anywhere the weight starts at the size of M's entries, and at the end of a path far below it. */
export const PROXIMAL = {
  alone: { firstWeight: 1, rounds: 200 },
  afterPath: { firstWeight: 1e-4, rounds: 30 },
} as const;
