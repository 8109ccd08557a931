// The settings of the exact methods. Amounts of work are those of `Step.work`.

export const RATIONALIZING = {
  /** Entries this far below the largest may be rounding. They are dropped at first, and kept if that fails. */
  zeroTolerances: [1e-11, 0],
  /** A constraint with this little room, relative to its terms, may be tight in exact arithmetic. */
  close: 1e-9,
  /** Unknowns that the equations leave free are tried at zero, which gives a vertex, then at more digits. */
  freeDigits: [0, 1, 3, 8, 17],
  /** A support that needs more than this was not nearly right, and another floating-point answer is cheaper. */
  repair: { pivots: 30, work: 5e9 },
} as const;

export const LIFTING = {
  /** Entries longer than this many limbs are multiplied as BigInts, so that one outlier slows no others. */
  limbs: 6,
  /** Short answers are cheap if fractions are read from this many digits, and again as the expansion grows. */
  tries: { first: 6, growth: 1.25 },
  /** A prime can hide some of a matrix's rank by chance. Two in a row almost never do. */
  primes: 2,
  /** Euclid's algorithm recurses past `short` bits. It trusts leading parts until `guard` bits from their middle. */
  bits: { short: 256, guard: 32 },
} as const;

export const PIVOTING = {
  /** The first round of restarts gives each label this many pivots, and each later round thrice the last. */
  firstCap: 16,
  /** The work given to a search of a problem that is larger than `searchSize`. */
  shortSearch: 5e8,
} as const;

/** The guess, in floats, at a certificate that an LCP is infeasible. */
export const FARKAS = {
  /** Below these orders exact pivoting is quick, and past them setting up a dense tableau would hold up a run. */
  orders: { from: 20, to: 1500 },
  /** The simplex method nearly always ends within this many pivots for each row. */
  pivotsPerRow: 30,
  /** A margin below this may be rounding, and is left to exact arithmetic. */
  leastMargin: 1e-10,
} as const;

export const ENUMERATION = {
  /** A polytope of so few dimensions has at most twice as many vertices as facets, so it is simply walked. */
  fewStrategies: 3,
  /** The tree works in slices. In its head start it finishes most games that people enumerate. */
  tree: { slice: 5e5, headStart: 2e8 },
  /** After that, what the plain walk gets for each unit of the tree's work. The Lemke–Howson paths get a unit. */
  walkShare: 0.0625,
  /** The open nodes may hold this many doubles. Below that depth, the search is left to exact arithmetic. */
  mostCells: 3e7,
  /** The tableau's unit over a typical payoff. It gave the smallest trees on random games. */
  unit: 2,
  /** Elimination cannot pause, so it takes only systems that it finishes within this much work. */
  eliminationWork: 5e6,
  /** Once told to stop, it still spends up to this much work on grouping what it has. */
  groupingGrace: 3e8,
} as const;
