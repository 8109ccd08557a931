import { givenForm, isSparse, type Matrix, startOfRow, toList } from "../../matrix.ts";
import { differingList, termSizes } from "../../verify/claims.ts";
import {
  type Claims,
  largest,
  malformed,
  RESIDUAL_TOLERANCE,
  readField,
  share,
  type Verification,
  WorstViolation,
  ZERO_TOLERANCE,
} from "../../verify/report.ts";
import { type Bounds, boundsOf } from "./bounds.ts";
import type { Lcp, LcpSolution } from "./types.ts";

/**
 * A row is measured against the size of its own terms, but at most this many times the size that the data
 * calls for. With no cap, a point far out on a ray would pass, since its terms dwarf any violation.
 */
const LARGEST_GROWTH = 1e3;

/** For each row: w, the sum of the sizes of its terms in Mz, and its largest entry of M. */
interface Rows {
  readonly w: Float64Array;
  readonly terms: Float64Array;
  readonly sizes: Float64Array;
}

function measureRows(M: Matrix, q: Float64Array, z: Float64Array): Rows {
  const { rows: n, data } = M;
  const columnIndex = isSparse(M) ? M.columnIndex : undefined;
  const w = new Float64Array(n);
  const terms = new Float64Array(n);
  const sizes = new Float64Array(n);
  for (let i = 0; i < n; i++) {
    let value = 0;
    let total = 0;
    let most = 0;
    for (let start = startOfRow(M, i), end = startOfRow(M, i + 1), k = start; k < end; k++) {
      const term = data[k] * z[columnIndex ? columnIndex[k] : k - start];
      value += term;
      total += Math.abs(term);
      if (Math.abs(data[k]) > most) most = Math.abs(data[k]);
    }
    w[i] = value + q[i];
    terms[i] = total;
    sizes[i] = most;
  }
  return { w, terms, sizes };
}

function rootOf(parent: Int32Array, row: number): number {
  let k = row;
  for (; parent[k] !== k; k = parent[k]) parent[k] = parent[parent[k]];
  return k;
}

/**
 * Each row's block, known by one of its rows. Rows are joined by the non-zero z's that they share, and
 * `lastRow` is a row that has each of those, or −1.
 */
function blocksOf(M: Matrix, z: Float64Array): { blocks: Int32Array; lastRow: Int32Array } {
  const { rows: n, data } = M;
  const columnIndex = isSparse(M) ? M.columnIndex : undefined;
  const parent = new Int32Array(n);
  const lastRow = new Int32Array(n).fill(-1);
  let unseen = 0;
  for (let j = 0; j < n; j++) if (z[j] !== 0) unseen++;
  let blockCount = 0;
  for (let i = 0; i < n; i++) {
    parent[i] = i;
    // Once every z is in one block, a row's first is enough, which spares a dense matrix a pass.
    const isOneBlock = unseen === 0 && blockCount === 1;
    let isCounted = false;
    for (let start = startOfRow(M, i), end = startOfRow(M, i + 1), k = start, joined = -1; k < end; k++) {
      const j = columnIndex ? columnIndex[k] : k - start;
      if (z[j] === 0 || data[k] === 0) continue;
      if (!isCounted) blockCount++;
      isCounted = true;
      if (lastRow[j] < 0) unseen--;
      else if (lastRow[j] !== joined) {
        joined = lastRow[j];
        const other = rootOf(parent, joined);
        if (other !== i) blockCount--;
        parent[other] = i;
      }
      lastRow[j] = i;
      if (isOneBlock) break;
    }
  }
  // A parent is always a later row.
  for (let i = n - 1; i >= 0; i--) parent[i] = parent[parent[i]];
  return { blocks: parent, lastRow };
}

/** The size of z that q and the bounds call for in each row. A large q in one block is no excuse for a large z in another. */
function neededSizes(
  M: Matrix,
  q: Float64Array,
  { lower, upper }: Bounds,
  z: Float64Array,
  rowSizes: Float64Array,
): Float64Array {
  const n = M.rows;
  const { blocks, lastRow } = blocksOf(M, z);
  const forced = new Float64Array(n);
  const allowed = new Float64Array(n);
  for (let i = 0; i < n; i++) {
    const size = rowSizes[i] > 0 ? Math.abs(q[i]) / rowSizes[i] : 0;
    const sizes = (q[i] < 0 ? upper[i] > 0 : lower[i] < 0) ? forced : allowed;
    sizes[blocks[i]] = Math.max(sizes[blocks[i]], size);
  }
  for (let j = 0; j < n; j++) {
    // A variable that sits on a bound is as large as the data says.
    const isHeld = lastRow[j] >= 0 && (z[j] === lower[j] || z[j] === upper[j]);
    if (isHeld) forced[blocks[lastRow[j]]] = Math.max(forced[blocks[lastRow[j]]], Math.abs(z[j]));
  }
  // Where nothing forces z from 0, the size follows the largest q instead.
  const overall = largest(forced) || largest(allowed) || largest(z);
  // A block is known by its last row, so that one is overwritten last.
  for (let i = 0; i < n; i++)
    forced[i] = forced[blocks[i]] || Math.min(allowed[blocks[i]] || overall, overall);
  return forced;
}

function noteOutside(worst: WorstViolation, i: number, value: number, bound: number, scale: number): void {
  worst.note(Math.abs(value - bound) / Math.max(scale, Math.abs(bound)), () => {
    if (value > bound) return `z${i + 1} is above its upper bound (${value} > ${bound})`;
    return bound === 0
      ? `z${i + 1} is negative (${value})`
      : `z${i + 1} is below its lower bound (${value} < ${bound})`;
  });
}

/** Notes each entry that lies outside its bounds, and moves it onto the bound. */
function clampToBounds(z: Float64Array, { lower, upper }: Bounds, worst: WorstViolation): void {
  const scale = largest(z);
  for (let i = 0; i < z.length; i++) {
    const value = z[i];
    if (value > lower[i] && value < upper[i]) continue;
    const bound = value <= lower[i] ? lower[i] : upper[i];
    z[i] = bound;
    if (value !== bound) noteOutside(worst, i, value, bound, scale);
  }
}

function describeRow(i: number, z: number, w: number, { lower, upper }: Bounds): string {
  if (lower[i] === 0 && upper[i] === Number.POSITIVE_INFINITY) {
    return w < 0 ? `w${i + 1} is negative (${w})` : `z${i + 1} and w${i + 1} are both positive (${z}, ${w})`;
  }
  const [sign, bound] = w < 0 ? ["negative", "an upper"] : ["positive", "a lower"];
  return `w${i + 1} is ${sign} (${w}), but z${i + 1} (${z}) is not at ${bound} bound`;
}

function worstRowOf(
  q: Float64Array,
  { lower, upper }: Bounds,
  z: Float64Array,
  { w, terms, sizes }: Rows,
  neededZ: Float64Array,
) {
  let worstRow = 0;
  let worstShare = 0;
  let isUnreliable = false;
  for (let i = 0; i < z.length; i++) {
    const size = Math.abs(q[i]);
    const cap = LARGEST_GROWTH * Math.max(size, sizes[i] * neededZ[i]);
    // Past the cap, a small w may itself be an accident of rounding.
    const roundingError = terms[i] > cap ? Number.EPSILON * terms[i] : 0;
    const violation = Math.max(
      z[i] > lower[i] ? w[i] + roundingError : 0,
      z[i] < upper[i] ? roundingError - w[i] : 0,
      0,
    );
    const relative = share(violation, Math.min(size + terms[i], cap));
    if (relative <= worstShare) continue;
    worstRow = i;
    isUnreliable = Math.abs(w[i]) < roundingError;
    worstShare = Number.isNaN(relative) ? Number.POSITIVE_INFINITY : relative;
  }
  return { worstRow, worstShare, isUnreliable };
}

/** Zeroes each w that may only be zero. */
function dropRounding(w: Float64Array, z: Float64Array, { lower, upper }: Bounds): void {
  for (let i = 0; i < z.length; i++) if (w[i] > 0 ? z[i] > lower[i] : z[i] < upper[i]) w[i] = 0;
}

function measure(lcp: Lcp, bounds: Bounds, givenZ: Float64Array): Verification<LcpSolution> {
  const [M, q, z] = [givenForm(lcp.M), lcp.q.data, givenZ.slice()];
  const worst = new WorstViolation();
  clampToBounds(z, bounds, worst);
  const rows = measureRows(M, q, z);
  const { w, sizes } = rows;
  const { worstRow, worstShare, isUnreliable } = worstRowOf(
    q,
    bounds,
    z,
    rows,
    neededSizes(M, q, bounds, z, sizes),
  );
  worst.note(worstShare, () =>
    isUnreliable
      ? `z is too large for w${worstRow + 1} to be computed reliably`
      : describeRow(worstRow, z[worstRow], w[worstRow], bounds),
  );
  if (worst.size <= RESIDUAL_TOLERANCE) dropRounding(w, z, bounds);
  return worst.conclude({ z: toList(z), w: toList(w) });
}

export function verifyLcp(lcp: Lcp, point: object): Verification<LcpSolution> {
  const z = readField(point, "z", lcp.M.rows);
  if (typeof z === "string") return malformed(z);
  const bounds = boundsOf(lcp);
  const asGiven = measure(lcp, bounds, z);
  if (asGiven.valid) return asGiven;
  const threshold = ZERO_TOLERANCE * largest(z);
  const rounded = z.map((value, i) => {
    if (Math.abs(value - bounds.lower[i]) <= threshold) return bounds.lower[i];
    if (Math.abs(value - bounds.upper[i]) <= threshold) return bounds.upper[i];
    return Math.abs(value) <= threshold ? 0 : value;
  });
  if (rounded.every((value, i) => value === z[i])) return asGiven;
  const cleaned = measure(lcp, bounds, rounded);
  return cleaned.valid ? cleaned : asGiven;
}

export function falseLcpClaim({ M, q }: Lcp, truth: LcpSolution, claims: Claims): string | undefined {
  if (claims.w === undefined) return undefined;
  const sizes = termSizes(givenForm(M), truth.z);
  return differingList("w", claims.w, truth.w, (i) => sizes[i] + Math.abs(q.data[i]));
}

/** For each row, the most that w can miss by at any point that verifies. It may be infinite. */
export function largestMisses(lcp: Lcp): Float64Array {
  const q = lcp.q.data;
  const { lower, upper } = boundsOf(lcp);
  const { sizes } = measureRows(givenForm(lcp.M), q, new Float64Array(q.length));
  const ratios = sizes.map((size, i) => (size > 0 ? q[i] / size : 0));
  const forced = largest(ratios.map((ratio, i) => ((ratio < 0 ? upper[i] > 0 : lower[i] < 0) ? ratio : 0)));
  const held = Math.max(largest(lower.filter(Number.isFinite)), largest(upper.filter(Number.isFinite)));
  const needed = Math.max(forced || largest(ratios) || Number.POSITIVE_INFINITY, held);
  return sizes.map(
    (size, i) => RESIDUAL_TOLERANCE * LARGEST_GROWTH * Math.max(Math.abs(q[i]), size && size * needed),
  );
}
