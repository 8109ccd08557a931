import { densityOf, entryAt, givenForm, type Lcp, type Matrix, type Plan, sampleBy } from "@equipath/model";

/** With more zeros on the diagonal than this, most principal blocks are singular, and pivoting on them is slow. */
const MOST_ZERO_SHARE = 0.05;
/** The leading method has this many factorizations to itself, which is more than it mostly needs. */
const LEAD = 20;
/** Compiling the follower costs about this much. */
const LEAST_LEAD = 5e7;
const FOLLOWER_SHARE = 1 / 2;

export function suitsActiveSet(lcp: Lcp): boolean {
  const M = givenForm(lcp.M);
  const diagonal = sampleBy(M.rows, (i) => entryAt(M, i, i));
  return diagonal.filter((entry) => entry <= 0).length <= MOST_ZERO_SHARE * diagonal.length;
}

/** Before any analysis: that of a dense matrix, or of a plane mesh if that is less. */
function factorWork(M: Matrix): number {
  const dense = 0.01 * M.rows ** 3 + M.rows ** 2;
  const entries = M.rows + densityOf(M) * M.rows ** 2;
  return Math.min(dense, entries * (20 + 0.1 * Math.sqrt(entries)));
}

/** The follower waits, since it needs as much memory again. */
export function planNewton(lcp: Lcp, leads: boolean): Plan {
  if (leads) return { delay: 0, share: 1 };
  return { delay: Math.max(LEAD * factorWork(givenForm(lcp.M)), LEAST_LEAD), share: FOLLOWER_SHARE };
}
