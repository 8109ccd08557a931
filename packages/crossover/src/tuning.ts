// The settings of the path. Payoffs are scaled to order 1, and values are at most about 1.

/** A rate this small is taken for a zero with rounding on it. */
export const ZERO_RATE = 1e-11;
/** How far below zero a step may take a variable, so that there is a choice of pivots. */
export const FEASIBILITY_TOLERANCE = 1e-14;
/** A weight or a penalty this small is a zero with rounding on it. */
export const ZERO_VALUE = 1e-13;
/** In the first basis, a smaller pivot comes from a strategy that the others all but span. */
export const SMALLEST_PIVOT = 1e-7;
/** The least error that a hint is taken to have, so that its random penalties stand clear of rounding. */
export const LEAST_ERROR = 1e-7;
/** Each weight of a hint is moved by up to this share of itself, which breaks the ties of a degenerate game. */
export const JITTER = 0.3;

/** Pivots allowed from a hint, at least and for each strategy in use. A path from nothing takes about as many. */
export const HINT_PIVOTS = { least: 300, perStrategy: 3 };
/** The pivots, and those of them that did not lower t, which a path that is on course may have taken. */
export const COURSE_PIVOTS = { perStrategy: 1.5, perUsed: 10 };
export const SETBACKS = { least: 12, perStrategy: 0.0625, perPivot: 0.1 };

/** Updates wait until there are this many, or one for every few stored columns. */
export const DELAY = { least: 4, most: 40, slotsPerUpdate: 6 };
/** Columns updated by one call of the kernel, so that they stay in cache. */
export const PANEL = 16;
/** A weight's idle column is kept for this many pivots for each basic weight. By then its updates have cost as much as working it out again. */
export const IDLE_PIVOTS = 2;
/** Counted work: an entry in a loop, read out of order, or in a kernel; and the fixed part of a pivot. */
export const COST = { loop: 1.5, read: 6, stream: 0.25, pivot: 1500 };
