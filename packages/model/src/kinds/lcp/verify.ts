import { forEachInRow, givenForm, type Matrix, toList } from "../../matrix.ts";
import { differingList } from "../../verify/claims.ts";
import {
  type Claims,
  largest,
  malformed,
  RESIDUAL_TOLERANCE,
  ROUNDING,
  readField,
  share,
  type Verification,
  WorstViolation,
  ZERO_TOLERANCE,
} from "../../verify/report.ts";
import { type Bounds, boundsOf } from "./bounds.ts";
import { exactRow, lengthOf, type Rows, rowsAt } from "./rows.ts";
import { forcedSize, leastSizes, rowSizes } from "./sizes.ts";
import type { Lcp, LcpSolution } from "./types.ts";

/** The share of its own q by which a row may miss. Past it, rows that contradict each other could both pass. */
const SHARE_OF_Q = 1e-6;
/** Doubles resolve a q above this share of its row's size, so a miss must leave it its first digit. */
const RESOLUTION = 1e-14;
/** The entries of M that one verification may read in fractions, which takes some tenths of a second. */
const EXACT_ENTRIES = 200_000;
/** The share of its terms that the sum of a row in doubles usually hides. */
const HIDDEN = Number.EPSILON / 4;

/** The most that a row of a verified solution misses by, with what rounding may hide. */
export const largestMissOf: WeakMap<LcpSolution, number> = new WeakMap();

/**
 * What a row may miss by: the tolerance of its size or the rounding of its terms, but not so much that it would
 * swallow q. Where q is tiny, the limit follows the terms of a discretised equation, which are n² times its data.
 */
function toleranceOf(q: number, terms: number, size: number, n: number): number {
  const growth = Math.min(Math.max(ROUNDING * n * n, q === 0 ? RESIDUAL_TOLERANCE : 0), SHARE_OF_Q);
  const limit = Math.max(SHARE_OF_Q * Math.abs(q), growth * size);
  const resolved = Math.abs(q) > RESOLUTION * size ? Math.max(Math.abs(q) / 10, RESOLUTION * terms) : limit;
  return Math.min(Math.max(RESIDUAL_TOLERANCE * size, ROUNDING * terms), limit, resolved);
}

/** By how much wᵢ has a sign that zᵢ forbids. It is negative where wᵢ has room to spare. */
function missOf(w: number, z: Float64Array, { lower, upper }: Bounds, i: number): number {
  const none = Number.NEGATIVE_INFINITY;
  return Math.max(z[i] > lower[i] ? w : none, z[i] < upper[i] ? -w : none);
}

/** About the error of a row that was summed in doubles, with that of reading its numbers. */
function errorOf(M: Matrix, q: Float64Array, { terms }: Rows, i: number): number {
  return (1 + Math.sqrt(lengthOf(M, i))) * Number.EPSILON * (terms[i] + Math.abs(q[i]));
}

function describeRow(i: number, z: number, w: number, { lower, upper }: Bounds): string {
  if (lower[i] === 0 && upper[i] === Number.POSITIVE_INFINITY) {
    return w < 0 ? `w${i + 1} is negative (${w})` : `z${i + 1} and w${i + 1} are both positive (${z}, ${w})`;
  }
  const [sign, bound] = w < 0 ? ["negative", "an upper"] : ["positive", "a lower"];
  return `w${i + 1} is ${sign} (${w}), but z${i + 1} (${z}) is not at ${bound} bound`;
}

/** For each variable, the largest size at which it matches one of its rows, or 0 if they hold nothing. */
function scalesOf(lcp: Lcp, { terms }: Rows): Float64Array {
  const [M, scales] = [givenForm(lcp.M), new Float64Array(terms.length)];
  for (let i = 0; i < terms.length; i++) {
    const size = Math.abs(lcp.q.data[i]) + terms[i];
    if (size > 0) forEachInRow(M, i, (j, entry) => (scales[j] = Math.max(scales[j], size / Math.abs(entry))));
  }
  return scales;
}

/** Notes the entry that was moved furthest, as onto a bound, beside the largest entry and its own scale. */
function checkMoves(
  given: Float64Array,
  z: Float64Array,
  worst: WorstViolation,
  scales?: Float64Array,
): void {
  const size = largest(given);
  let at = 0;
  let most = 0;
  for (let i = 0; i < z.length; i++) {
    if (z[i] === given[i]) continue;
    const move = Math.abs(given[i] - z[i]) / Math.max(Math.min(scales?.[i] || size, size), Math.abs(z[i]));
    if (move <= most) continue;
    most = move;
    at = i;
  }
  worst.note(most, () => {
    const [value, bound] = [given[at], z[at]];
    if (value > bound) return `z${at + 1} is above its upper bound (${value} > ${bound})`;
    return bound === 0
      ? `z${at + 1} is negative (${value})`
      : `z${at + 1} is below its lower bound (${value} < ${bound})`;
  });
}

/** Notes the residual, which is the largest miss beside the row's own terms, and returns the largest miss. */
function checkTerms(
  q: Float64Array,
  bounds: Bounds,
  z: Float64Array,
  rows: Rows,
  worst: WorstViolation,
): number {
  const { w, terms } = rows;
  let row = 0;
  let most = 0;
  let largestMiss = 0;
  for (let i = 0; i < z.length; i++) {
    const size = Math.abs(q[i]) + terms[i];
    const miss = missOf(w[i], z, bounds, i);
    largestMiss = Math.max(largestMiss, miss + HIDDEN * terms[i]);
    const relative = Number.isFinite(size) ? share(Math.max(miss, 0), size) : size;
    if (relative <= most) continue;
    most = relative;
    row = i;
  }
  worst.note(most, () => describeRow(row, z[row], w[row], bounds));
  return largestMiss;
}

/** Holds each row to its tolerance. It settles in fractions the rows that doubles cannot, and mends their w. */
function checkTolerances(lcp: Lcp, bounds: Bounds, z: Float64Array, rows: Rows, worst: WorstViolation): void {
  const [M, q, n, { w, terms }] = [givenForm(lcp.M), lcp.q.data, z.length, rows];
  const noise: number[] = [];
  let least: Float64Array | undefined;
  let sizeOf: ((i: number) => number) | undefined;
  let entriesLeft = EXACT_ENTRIES;
  for (let i = 0; i < n; i++) {
    const miss = missOf(w[i], z, bounds, i);
    if (miss < -RESIDUAL_TOLERANCE * terms[i]) continue;
    const error = errorOf(M, q, rows, i);
    let tolerance = toleranceOf(q[i], terms[i], Math.abs(q[i]), n);
    if (miss + error > tolerance) {
      least ??= leastSizes(M, q, z, rows);
      tolerance = toleranceOf(q[i], terms[i], least[i], n);
    }
    if (miss + error > tolerance) {
      sizeOf ??= rowSizes(M, q, bounds, z, rows);
      tolerance = toleranceOf(q[i], terms[i], sizeOf(i), n);
    }
    if (miss + error <= tolerance) {
      if (miss > 0 && miss <= error) noise.push(i);
      continue;
    }
    const isInDoubt = miss - error <= tolerance;
    if (isInDoubt) entriesLeft -= lengthOf(M, i);
    if (isInDoubt && entriesLeft >= 0) w[i] = exactRow(M, lcp.q, z, i);
    const isUnsettled = isInDoubt && entriesLeft < 0;
    const excess = share(isUnsettled ? miss + error : missOf(w[i], z, bounds, i), tolerance);
    if (excess <= 1) continue;
    // A tiny q makes its row strict, but does not make a near miss a far one.
    const beside = share(excess * tolerance, (sizeOf as (i: number) => number)(i));
    worst.note(Math.max(beside, RESIDUAL_TOLERANCE * Math.min(excess, 2)), () =>
      isUnsettled
        ? `z is too large for w${i + 1} to be computed reliably`
        : describeRow(i, z[i], w[i], bounds),
    );
  }
  // No digit of these is significant, and 0 is the value with a sign that z allows.
  for (const i of noise) w[i] = 0;
}

function measure(lcp: Lcp, bounds: Bounds, given: Float64Array, rounded = given): Verification<LcpSolution> {
  const z = rounded.slice();
  let isMoved = false;
  for (let i = 0; i < z.length; i++) {
    if (z[i] <= bounds.lower[i]) z[i] = bounds.lower[i];
    else if (z[i] >= bounds.upper[i]) z[i] = bounds.upper[i];
    isMoved ||= z[i] !== given[i];
  }
  const worst = new WorstViolation();
  const rows = rowsAt(givenForm(lcp.M), lcp.q.data, z);
  if (isMoved) checkMoves(given, z, worst);
  const largestMiss = checkTerms(lcp.q.data, bounds, z, rows, worst);
  if (isMoved && worst.size <= RESIDUAL_TOLERANCE) checkMoves(given, z, worst, scalesOf(lcp, rows));
  if (worst.size <= RESIDUAL_TOLERANCE) checkTolerances(lcp, bounds, z, rows, worst);
  const solution = { z: toList(z), w: toList(rows.w) };
  largestMissOf.set(solution, largestMiss);
  return worst.conclude(solution);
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
  const cleaned = measure(lcp, bounds, z, rounded);
  return cleaned.valid ? cleaned : asGiven;
}

/**
 * w at a point within its bounds, and what each row misses by, with what rounding may hide. `exactly`, the rows
 * near 0 are summed in fractions.
 */
export function missesAt(
  lcp: Lcp,
  point: ArrayLike<number>,
  exactly: boolean,
): Record<"w" | "misses", Float64Array> {
  const [M, q, z, bounds] = [givenForm(lcp.M), lcp.q.data, Float64Array.from(point), boundsOf(lcp)];
  const { w, terms } = rowsAt(M, q, z);
  for (let i = 0, left = exactly ? EXACT_ENTRIES : 0; i < z.length && left > 0; i++) {
    if (Math.abs(w[i]) > RESIDUAL_TOLERANCE * terms[i]) continue;
    w[i] = exactRow(M, lcp.q, z, i);
    left -= lengthOf(M, i);
  }
  const hidden = exactly ? 0 : HIDDEN;
  return { w, misses: w.map((value, i) => Math.max(missOf(value, z, bounds, i) + hidden * terms[i], 0)) };
}

export function falseLcpClaim(lcp: Lcp, truth: LcpSolution, claims: Claims): string | undefined {
  if (claims.w === undefined) return undefined;
  const [M, q, z] = [givenForm(lcp.M), lcp.q.data, Float64Array.from(truth.z)];
  const rows = rowsAt(M, q, z);
  const sizeOf = rowSizes(M, q, boundsOf(lcp), z, rows);
  return differingList("w", claims.w, truth.w, (i) => {
    const size = Math.max(sizeOf(i), Math.abs(truth.w[i]));
    return Math.max(size, toleranceOf(q[i], rows.terms[i], size, z.length) / RESIDUAL_TOLERANCE);
  });
}

/**
 * For each row, the most that verification lets w miss by, while no variable is accounted for beyond the
 * largest size that any one row's q, or its own bound, calls for. It may be infinite.
 */
export function largestMisses(lcp: Lcp): Float64Array {
  const [M, q, bounds] = [givenForm(lcp.M), lcp.q.data, boundsOf(lcp)];
  const called = q.map((_, j) => forcedSize(bounds, j));
  for (let i = 0; i < q.length; i++)
    forEachInRow(M, i, (j, entry) => (called[j] = Math.max(called[j], Math.abs(q[i] / entry))));
  const unknown = largest(called) || Number.POSITIVE_INFINITY;
  return q.map((own, i) => {
    let size = Math.abs(own);
    forEachInRow(M, i, (j, entry) => (size += Math.abs(entry) * (called[j] || unknown)));
    return toleranceOf(own, Number.POSITIVE_INFINITY, size, q.length);
  });
}
