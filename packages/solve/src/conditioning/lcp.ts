// Two habits cost an LCP's methods their digits: a bound of 1e20 that stands for none, and a singular M, along
// whose null space z drifts until rounding swamps the smaller rows.
import {
  boundsOf,
  entryAt,
  forEachInRow,
  givenForm,
  type Lcp,
  type LcpPoint,
  type LcpSolution,
  sampleBy,
  verifyOnce,
} from "@equipath/model";
import { largest, largestMissOf, missesAt } from "@equipath/model/internal";
import type { DriverRun } from "../run/steps.ts";
import { lemke } from "../strategies.ts";
import type { Attempts, Steps } from "./attempts.ts";

/** A bound is far if it is this large, and this many times what any row calls for. */
const FAR = 1e6;
/** An answer is rough if a row misses by this share of its q and of the smaller entries of q. */
const ROUGH = 1e-9;
/** A large row is held to its rounding: no q counts for more than this share of the largest, or `LARGE` small ones. */
const LARGEST_UNIT = 1e-5;
const LARGE = 1e3;
/** Refining costs several solves, so it is kept for a miss that a user would notice, in their units or beside q. */
const VISIBLE = 1e-7;
/** z is boxed at this many times what its smallest row calls for, and a side that holds it back moves out as much. */
const BOX = 30;
const MOST_BOXES = 12;
/** A correction may be this many times what the misses call for. */
const CORRECTION = 1e4;
/** A side problem's answer need not verify, since it is only corrected and offered. */
const NEAR = 1e-6;
const PIVOTED_ORDER = 300;
const LEMKE = lemke();

/** For each variable, the least or the largest size at which one of its terms matches that row's entry of `sizes`. */
function sizesCalledFor(
  lcp: Lcp,
  sizes: Float64Array,
  choose: (a: number, b: number) => number,
): Float64Array {
  const called = new Float64Array(sizes.length);
  sizes.forEach((size, i) => {
    if (size === 0) return;
    forEachInRow(givenForm(lcp.M), i, (j, entry) => {
      called[j] = choose(called[j] || Math.abs(size / entry), Math.abs(size / entry));
    });
  });
  return called;
}

function withoutFarBounds(lcp: Lcp): Lcp | undefined {
  const isLarge = (outwards: number): boolean => outwards >= FAR && outwards < Number.POSITIVE_INFINITY;
  if (!lcp.lower?.data.some((bound) => isLarge(-bound)) && !lcp.upper?.data.some(isLarge)) return undefined;
  const called = sizesCalledFor(lcp, lcp.q.data, Math.max);
  const given = boundsOf(lcp);
  let count = 0;
  const opened = (bounds: Float64Array, sign: number): Float64Array =>
    bounds.map((bound, j) => {
      if (!isLarge(sign * bound) || sign * bound < FAR * called[j]) return bound;
      count++;
      return sign * Number.POSITIVE_INFINITY;
    });
  const [lower, upper] = [opened(given.lower, -1), opened(given.upper, 1)];
  return count > 0 ? { ...lcp, lower: { data: lower }, upper: { data: upper } } : undefined;
}

/** The LCP for a step from `origin`, where the rows are `w`, of at most `reach` in each variable. */
function boxed(lcp: Lcp, origin: ArrayLike<number>, w: Float64Array, reach: Float64Array): Lcp {
  const { lower, upper } = boundsOf(lcp);
  return {
    kind: "lcp",
    M: lcp.M,
    q: { data: w },
    lower: { data: lower.map((bound, j) => Math.max(bound - origin[j], -reach[j])) },
    upper: { data: upper.map((bound, j) => Math.min(bound - origin[j], reach[j])) },
  };
}

/** Keeps the verified point whose rows miss by least. */
class Refinement {
  z: number[];
  roughness: number;
  private readonly lcp: Lcp;
  private readonly attempts: Attempts;
  private readonly smallQ: number;
  private readonly largestQ: number;

  constructor(lcp: Lcp, attempts: Attempts, z: number[]) {
    const q = lcp.q.data;
    const sample = sampleBy(q.length, (i) => Math.abs(q[i])).filter(Boolean);
    this.smallQ = sample.sort()[sample.length >> 5] ?? Number.POSITIVE_INFINITY;
    this.largestQ = Math.max(largest(q), this.smallQ);
    this.lcp = lcp;
    this.attempts = attempts;
    this.z = z;
    this.roughness = this.roughnessAt(z);
  }

  /** Looks for a solution that is no larger than each row needs. */
  *shrink(): Steps<void> {
    const { lcp, z: drifted } = this;
    const { lower, upper } = boundsOf(lcp);
    const called = sizesCalledFor(lcp, lcp.q.data, Math.min);
    const reach = called.map((size, j) => BOX * Math.max(size || Math.abs(drifted[j]), lower[j], -upper[j]));
    const origin = new Float64Array(reach.length);
    for (let round = 0; round < MOST_BOXES; round++) {
      const found = yield* this.solve(boxed(lcp, origin, lcp.q.data, reach));
      if (!found) return;
      const { misses } = missesAt(lcp, found, false);
      this.offer(found);
      if (this.roughness <= ROUGH) return;
      const isHeldBack = (j: number): boolean =>
        Math.abs(found[j]) === reach[j] && misses[j] > BOX * ROUGH * this.unitOf(j);
      const held = found.flatMap((_, j) => (isHeldBack(j) ? [j] : []));
      if (held.length === 0) return yield* this.correct(found);
      for (const j of held) reach[j] = BOX * reach[j] || Math.abs(drifted[j]) || 1;
    }
  }

  /** One step of iterative refinement, from rows that are summed exactly. */
  *correct(z: number[]): Steps<void> {
    this.offer(z);
    if (this.roughness <= ROUGH) return;
    const { lcp } = this;
    const { w, misses } = missesAt(lcp, z, true);
    const most = misses.reduce((a, b) => Math.max(a, b));
    const reach = sizesCalledFor(lcp, misses.fill(CORRECTION * most), Math.min);
    const problem = boxed(lcp, z, w, reach);
    const step = yield* this.solve(problem);
    const { lower, upper } = boundsOf(lcp);
    const moved = (value: number, j: number): number =>
      [lower[j], upper[j]].find((bound) => bound - z[j] === value) ?? z[j] + value;
    if (step) this.offer(step.map(moved));
  }

  /** Pivoting goes first, since an interior path is slow in a box whose sides differ so much. */
  private *solve(problem: Lcp): Steps<number[] | undefined> {
    for (const solver of problem.M.rows <= PIVOTED_ORDER ? [LEMKE, undefined] : [undefined]) {
      const found = yield* this.attempts.aside(problem, { z: this.z }, solver);
      const check = found && verifyOnce(problem, found);
      const point = check && (check.valid ? check.solution : check.point);
      if (point && check.residual <= NEAR) return (point as LcpSolution).z;
    }
    return undefined;
  }

  private offer(given: number[]): void {
    const z = verifiedSolution(this.lcp, { z: given })?.z;
    const roughness = z ? this.roughnessAt(z) : Number.POSITIVE_INFINITY;
    if (z && roughness < this.roughness) [this.z, this.roughness] = [z, roughness];
  }

  private roughnessAt(z: number[]): number {
    const { misses } = missesAt(this.lcp, z, false);
    return misses.reduce((most, miss, i) => Math.max(most, miss / this.unitOf(i)), 0);
  }

  private unitOf(i: number): number {
    return Math.min(
      Math.abs(this.lcp.q.data[i]) + this.smallQ,
      LARGE * this.smallQ,
      LARGEST_UNIT * this.largestQ,
    );
  }
}

function verifiedSolution(lcp: Lcp, point: LcpPoint): LcpSolution | undefined {
  const verification = verifyOnce(lcp, point);
  return verification.valid ? (verification.solution as LcpSolution) : undefined;
}

/** A variable that is in no row can drift any distance unseen. Any value within its bounds is as good. */
function withIdleVariablesNearZero(lcp: Lcp, z: number[]): number[] {
  const far = LARGE * largest(lcp.q.data);
  if (
    largest(z) <= far ||
    !z.some((value, j) => Math.abs(value) > far && entryAt(givenForm(lcp.M), j, j) === 0)
  )
    return z;
  const called = sizesCalledFor(lcp, new Float64Array(z.length).fill(1), Math.max);
  const { lower, upper } = boundsOf(lcp);
  const isIdle = (j: number): boolean => called[j] === 0 && z[j] > lower[j] && z[j] < upper[j];
  const moved = z.map((value, j) => (isIdle(j) ? Math.min(Math.max(lower[j], 0), upper[j]) : value));
  return moved.some((value, j) => value !== z[j]) ? (verifiedSolution(lcp, { z: moved })?.z ?? z) : z;
}

export function* conditionLcp(lcp: Lcp, attempts: Attempts): DriverRun {
  const open = withoutFarBounds(lcp);
  let outcome = open && (yield* attempts.asIf(open));
  if (outcome?.status !== "candidate") outcome = yield* attempts.asGiven();
  if (outcome.status !== "candidate" || outcome.candidate.exact || !attempts.mayRunAside) return outcome;
  const found = verifiedSolution(lcp, outcome.candidate as LcpPoint) as LcpSolution;
  const { start } = attempts.context;
  let { z } = found;
  if ((largestMissOf.get(found) ?? 0) > VISIBLE * Math.min(largest(lcp.q.data), 1)) {
    const refinement = new Refinement(lcp, attempts, z);
    yield* refinement.correct(z);
    // Another solution would be further from the user's start.
    if (refinement.roughness > ROUGH && !start) yield* refinement.shrink();
    z = refinement.z;
  }
  if (!start) z = withIdleVariablesNearZero(lcp, z);
  return z === found.z ? outcome : { ...outcome, candidate: { z } };
}
