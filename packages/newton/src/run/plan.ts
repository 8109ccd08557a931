import { entryAt, isSparse, type Lcp, type Matrix, type Plan, storedForm } from "@equipath/model";

/** Rows whose diagonal is looked at. */
const SAMPLE = 256;
/** With more zeros on the diagonal than this, most principal blocks are singular, and pivoting on them is slow. */
const MOST_ZERO_SHARE = 0.05;
/** The leading method has this many factorizations to itself, which is more than it mostly needs. */
const LEAD = 20;
/** Compiling the follower costs about this much. */
const LEAST_LEAD = 2e7;
const FOLLOWER_SHARE = 1 / 2;

export function suitsActiveSet(lcp: Lcp): boolean {
  const M = storedForm(lcp.M);
  const count = Math.min(M.rows, SAMPLE);
  let zeros = 0;
  for (let k = 0; k < count; k++) {
    // A prime stride, so that the sample follows no pattern of the rows.
    const i = M.rows > SAMPLE ? (k * 1_000_003) % M.rows : k;
    if (!(entryAt(M, i, i) > 0)) zeros++;
  }
  return zeros <= MOST_ZERO_SHARE * count;
}

/** Before any analysis: that of a dense matrix, or of a plane mesh if that is less. */
function factorWork(M: Matrix): number {
  const dense = 0.01 * M.rows ** 3 + M.rows ** 2;
  return isSparse(M) ? Math.min(dense, M.data.length * (20 + 0.1 * Math.sqrt(M.data.length))) : dense;
}

/** The follower waits, since it needs as much memory again. */
export function planNewton(lcp: Lcp, leads: boolean): Plan {
  if (leads) return { delay: 0, share: 1 };
  return { delay: Math.max(LEAD * factorWork(storedForm(lcp.M)), LEAST_LEAD), share: FOLLOWER_SHARE };
}
