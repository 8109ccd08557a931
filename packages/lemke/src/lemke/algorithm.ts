import type { Backend } from "@equipath/linalg";
import {
  type Lcp,
  Meter,
  type Outcome,
  type Pivot,
  type Point,
  type Run,
  type Step,
  stalled,
  verify,
} from "@equipath/model";
import { CycleGuard } from "../pivoting/cycle-guard.ts";
import { RAY } from "../pivoting/ratio-test.ts";
import { certificateFromRay } from "./certificate.ts";
import { balanceColumns, equilibrate, type Scaling } from "./scaling.ts";
import { LemkeSystem } from "./system.ts";

/** A path may be exponentially long, so a result lists only its beginning. */
const LISTED_PIVOTS = 1000;
/** Naming the variables and handing over a step. */
const STEP_COST = 500;
/** PolytopeSettings up, and for each entry of M, checking the end point. */
const SET_UP_COST = 20_000;
const ENTRY_COST = 4;
/** Rows whose sizes differ by this factor leave the smaller ones half of their digits beside z0. */
const BADLY_SCALED = 1e8;

export interface LemkeTask {
  readonly lcp: Lcp;
  readonly covering?: Float64Array;
  readonly maxPivots: number;
  readonly backend: Backend;
  /** Steps and failures hold the current point. */
  readonly showsPoints: boolean;
}

/** All pivots so far, and the first ones of the present path. */
interface PivotLog {
  count: number;
  pivots: Pivot[];
}

function solves(lcp: Lcp, z: number[]): boolean {
  return verify(lcp, { z }).valid;
}

function* endAtSolution(system: LemkeSystem, lcp: Lcp): Run {
  const n = lcp.M.rows;
  for (let repairs = 0; repairs <= n + 1; repairs++) {
    for (const { z } of [system.refinedPoint(), system.point()]) {
      if (solves(lcp, z)) return { status: "candidate", candidate: { z } };
    }
    yield { work: system.basis.meter.take() + 2 * ENTRY_COST * n * n };
    if (repairs === 0) system.basis.refactor();
    else if (!system.repairSigns()) break;
  }
  const { z } = system.point();
  const message = "the path ended, but its basis is too ill-conditioned for the end point to verify";
  return { ...stalled("numerical-failure", message), best: { z } };
}

function* endOnRay(system: LemkeSystem, lcp: Lcp, pivots: number): Run {
  const ray = system.ray();
  const certificate = yield* certificateFromRay(lcp, ray.direction.z);
  if (certificate) {
    const message = "no z ≥ 0 makes Mz + q ≥ 0: the ray on which Lemke's algorithm ended proves it";
    return { status: "infeasible", message, ray, certificate };
  }
  // z0 may have come within rounding of zero without leaving the basis.
  if (solves(lcp, ray.origin.z)) return { status: "candidate", candidate: { z: ray.origin.z } };
  const entering = system.name(system.basis.entering);
  const message =
    `Lemke's algorithm left on a secondary ray at iteration ${pivots + 1}: nothing blocks ${entering}, ` +
    "which does not show that there is no solution";
  return { status: "secondary-ray", message, ray };
}

function* followPath(system: LemkeSystem, task: LemkeTask, listed: PivotLog): Run {
  const { basis, artificial } = system;
  const { lcp, showsPoints } = task;
  const point = showsPoints ? (): Point => ({ z: system.point().z }) : undefined;
  const earlier = listed.count;
  const guard = new CycleGuard();
  for (let entering = artificial; ; ) {
    if (listed.count >= task.maxPivots) {
      return {
        status: "iteration-limit",
        message: `no solution within ${listed.count} pivots`,
        best: point?.(),
      };
    }
    const place = system.leavingPlace(entering);
    if (place === RAY) return yield* endOnRay(system, lcp, listed.count - earlier);
    const leaving = basis.variableAt(place);
    basis.pivot(place);
    const pivot = { entering: system.name(entering), leaving: system.name(leaving) };
    if (++listed.count - earlier <= LISTED_PIVOTS) listed.pivots.push(pivot);
    const log = { pivot: listed.count, entering: pivot.entering, leaving: pivot.leaving, z0: system.z0 };
    yield { work: basis.meter.take() + STEP_COST, log, point };
    if (leaving === artificial) return yield* endAtSolution(system, lcp);
    if (guard.repeats(entering, leaving) || !Number.isFinite(log.z0)) {
      return {
        ...stalled("numerical-failure", "rounding led Lemke's algorithm off its path"),
        best: point?.(),
      };
    }
    entering = ~leaving;
  }
}

function* attempt(task: LemkeTask, covering: Float64Array, scaling: Scaling, listed: PivotLog): Run {
  const n = task.lcp.M.rows;
  const workspace = task.backend.open(LemkeSystem.bytes(n));
  try {
    const meter = new Meter();
    meter.add(SET_UP_COST + ENTRY_COST * n * n);
    listed.pivots = [];
    return yield* followPath(new LemkeSystem(workspace, meter, task.lcp, covering, scaling), task, listed);
  } finally {
    workspace.close();
  }
}

/** Whether the rows are in such different units that a covering vector of ones swamps some of them. */
function isBadlyScaled({ rows }: Scaling): boolean {
  const least = rows.reduce((a, b) => Math.min(a, b));
  return rows.some((scale) => scale > BADLY_SCALED * least);
}

function* search(task: LemkeTask, listed: PivotLog): Run {
  const { lcp, covering } = task;
  const n = lcp.M.rows;
  // With q ≥ 0 the first basis is feasible, so z0 has no reason to enter.
  if (lcp.q.data.every((value) => value >= 0))
    return { status: "candidate", candidate: { z: new Float64Array(n) } };
  const scaling = yield* equilibrate(lcp);
  const outcome = yield* attempt(task, covering ?? new Float64Array(n).fill(1), scaling, listed);
  const mayBeRounding =
    outcome.status === "stalled" || (outcome.status === "secondary-ray" && isBadlyScaled(scaling));
  if (!mayBeRounding) return outcome;
  const { pivots } = listed;
  const balanced = yield* equilibrate(lcp, yield* balanceColumns(lcp));
  const second = yield* attempt(task, covering ?? balanced.rows.map((scale) => 1 / scale), balanced, listed);
  if (second.status === "candidate" || second.status === "infeasible") return second;
  // A ray means something only with its covering vector, and the user knows the first.
  listed.pivots = pivots;
  return outcome;
}

/**
 * Lemke's algorithm. If rounding may have spoilt the path, it is followed once more in balanced units. A
 * candidate that comes back has been verified against the LCP.
 */
export function* runLemke(task: LemkeTask): Run {
  const listed: PivotLog = { count: 0, pivots: [] };
  const run: Iterator<Step, Outcome, void> = search(task, listed);
  try {
    for (let next = run.next(); ; next = run.next()) {
      if (next.done) return { ...next.value, pivots: listed.pivots, stats: { iterations: listed.count } };
      yield { ...next.value, iterations: listed.count };
    }
  } finally {
    run.return?.();
  }
}
