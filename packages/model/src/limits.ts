/** The largest inputs accepted. Readers check a claimed size against them before they allocate. */
export const LIMITS = {
  /** Rows, or columns, of any matrix. */
  dimension: 10_000_000,
  /** Stored entries of one matrix: every cell if dense, the non-zeros if sparse. Also all payoffs of a strategic game. */
  entries: 100_000_000,
  /** Unknowns of an LCP. */
  unknowns: 1_000_000,
  /** Players of a game. Each costs a pass over its payoffs. */
  players: 1000,
  /** Characters in one number. */
  numberLength: 4096,
} as const;
