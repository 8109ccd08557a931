// One path of Lemke's algorithm, from the primary ray to its end.
import type { Backend } from "@equipath/linalg";
import {
  certificateNear,
  createRandom,
  givenForm,
  type Lcp,
  type LcpPoint,
  Meter,
  type Outcome,
  type Pivot,
  type Point,
  type Step,
  stalled,
  verifyOnce,
} from "@equipath/model";
import { CycleGuard } from "../pivoting/cycle-guard.ts";
import { RAY } from "../pivoting/ratio-test.ts";
import { COST, verifyCost } from "../pivoting/tuning.ts";
import { LemkeSystem, type Variant } from "./system.ts";
import { FURTHER_PIVOTS, LISTED_PIVOTS, NEGLIGIBLE_Z0, PIVOTS_IN_DOUBT } from "./tuning.ts";

export interface LemkeTask {
  /** Its only bounds are z ≥ 0, and a `lower` of −∞ for a free variable. */
  readonly lcp: Lcp;
  /** The bounded weights that enter the first basis beside the free variables. */
  readonly vertex?: ReadonlySet<number>;
  /** Judges a point by the problem that the LCP stands for. Left out, the LCP judges it. */
  readonly verifies?: (point: LcpPoint) => boolean;
  readonly covering?: Float64Array;
  readonly maxPivots: number;
  readonly backend: Backend;
  readonly seed: number;
  /** Steps and failures hold the current point. */
  readonly showsPoints: boolean;
}

/** All pivots so far, and the first ones of the present path. */
export interface PivotLog {
  count: number;
  pivots: Pivot[];
}

type Ending = Generator<Step, Outcome, void>;

/** The outcome for z, if z verifies. */
function* proposal(
  { basis }: LemkeSystem,
  { lcp, verifies }: LemkeTask,
  z: number[],
): Generator<Step, Outcome | undefined, void> {
  const candidate = { z };
  const valid = verifies ? verifies(candidate) : verifyOnce(lcp, candidate).valid;
  basis.meter.add(verifyCost(z.length, givenForm(lcp.M).data.length));
  if (valid) return { status: "candidate", candidate };
  yield { work: basis.meter.take() };
  return undefined;
}

/** The present vertex if it verifies: worked out afresh, or else as the pivots left it. */
function* vertexProposal(system: LemkeSystem, task: LemkeTask): Generator<Step, Outcome | undefined, void> {
  const { z } = system.point();
  return (yield* proposal(system, task, system.refinedPoint().z)) ?? (yield* proposal(system, task, z));
}

function* endAtSolution(system: LemkeSystem, task: LemkeTask): Ending {
  const { basis } = system;
  for (let repairs = 0; repairs <= task.lcp.M.rows + 1; repairs++) {
    const outcome = yield* vertexProposal(system, task);
    if (outcome) return outcome;
    if (repairs === 0) basis.refactor();
    else if (!system.repairSigns()) break;
    while (!basis.advanceFactoring()) yield { work: basis.meter.take() };
  }
  const message = "the path ended, but its basis is too ill-conditioned for the end point to verify";
  return { ...stalled("numerical-failure", message), best: { z: system.point().z } };
}

function* endOnRay(system: LemkeSystem, task: LemkeTask, pivots: number): Ending {
  // Rounding in M can make a problem infeasible by less than the tolerance, so a solution comes first.
  const outcome = yield* vertexProposal(system, task);
  if (outcome) return outcome;
  const { lcp } = task;
  const ray = system.ray();
  const certificate = yield* certificateNear(lcp, ray.direction.z);
  if (certificate) {
    const message = `${lcp.lower ? "the LCP is infeasible" : "no z ≥ 0 makes Mz + q ≥ 0"}: the ray on which Lemke's algorithm ended proves it`;
    return { status: "infeasible", message, ray, certificate };
  }
  const entering = system.name(system.basis.entering);
  const message =
    `Lemke's algorithm left on a secondary ray at iteration ${pivots + 1}: nothing blocks ${entering}, ` +
    "which does not show that there is no solution";
  return { status: "secondary-ray", message, ray };
}

function* pivotToEnd(system: LemkeSystem, task: LemkeTask, listed: PivotLog): Ending {
  const { basis, artificial } = system;
  const { lcp, showsPoints } = task;
  const point = showsPoints ? (): Point => ({ z: system.point().z }) : undefined;
  const guard = new CycleGuard();
  let verifyBelow = 0;
  let limitInDoubt = PIVOTS_IN_DOUBT.fixed + PIVOTS_IN_DOUBT.row * lcp.M.rows;
  let nearEnd: Outcome | undefined;
  const orNearEnd = (outcome: Outcome): Outcome => (outcome.status !== "candidate" && nearEnd) || outcome;

  for (let entering = artificial, pivots = 0; listed.count < task.maxPivots; ) {
    while (!basis.computeRates(entering)) yield { work: basis.meter.take() };
    const place = system.leavingPlace();
    if (place === RAY && entering === artificial) return yield* endAtSolution(system, task);
    if (place === RAY) return nearEnd ?? (yield* endOnRay(system, task, pivots));
    // With a singular M, the pivots that would drive out the last of z0 are on rounding errors.
    if (system.isInDoubt && system.z0 < verifyBelow && !nearEnd) {
      nearEnd = yield* proposal(system, task, system.point().z);
      verifyBelow = system.z0 / 2;
      if (nearEnd) limitInDoubt = pivots + FURTHER_PIVOTS;
    }

    const leaving = basis.variableAt(place);
    basis.pivot(place);
    const { z0 } = system;
    const pivot = { entering: system.name(entering), leaving: system.name(leaving) };
    if (++pivots <= LISTED_PIVOTS) listed.pivots.push(pivot);
    yield { work: basis.meter.take() + COST.call, log: { pivot: ++listed.count, ...pivot, z0 }, point };

    if (leaving === artificial) return orNearEnd(yield* endAtSolution(system, task));
    if (entering === artificial) verifyBelow = NEGLIGIBLE_Z0 * z0;
    if (
      guard.repeats(entering, leaving) ||
      !Number.isFinite(z0) ||
      (system.isInDoubt && pivots > limitInDoubt)
    ) {
      const message = "rounding led Lemke's algorithm off its path";
      return orNearEnd({ ...stalled("numerical-failure", message), best: point?.() });
    }
    entering = ~leaving;
  }
  const message = `no solution within ${listed.count} pivots`;
  return orNearEnd({ status: "iteration-limit", message, best: point?.() });
}

/** How the path ended, and whether rounding may have decided that. A candidate has been verified. */
export function* followPath(
  task: LemkeTask,
  variant: Variant,
  listed: PivotLog,
): Generator<Step, { outcome: Outcome; isInDoubt: boolean }, void> {
  const workspace = task.backend.open(LemkeSystem.bytes(task.lcp.M.rows));
  try {
    listed.pivots = [];
    const system = new LemkeSystem(workspace, new Meter(), task.lcp, variant);
    const outcome = (yield* system.begin(task.vertex, createRandom(task.seed)))
      ? yield* pivotToEnd(system, task, listed)
      : stalled("no-progress", "no complementary basis holds the free variables");
    return { outcome, isInDoubt: outcome.status === "stalled" || system.isInDoubt };
  } finally {
    workspace.close();
  }
}
