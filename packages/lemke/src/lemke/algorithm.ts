import { createRandom, type Outcome, type Run, type Step } from "@equipath/model";
import { followPath, type LemkeTask, type PivotLog } from "./path.ts";
import { balanceColumns, equilibrate, type Scaling } from "./scaling.ts";
import type { Variant } from "./system.ts";
import { BADLY_SCALED, ZERO_RATE } from "./tuning.ts";

function spansManyDigits(values: Float64Array): boolean {
  const sizes = values.map(Math.abs).filter((size) => size > 0);
  const least = sizes.reduce((a, b) => Math.min(a, b), Number.POSITIVE_INFINITY);
  return sizes.some((size) => size > BADLY_SCALED * least);
}

/** What to try when rounding may have spoilt the first path. A covering vector from the user is kept. */
function* retries({ lcp, covering, seed }: LemkeTask, first: Variant): Generator<Step | Variant, void, void> {
  const random = createRandom(seed);
  const inUnitsOf = (scaling: Scaling, size: () => number): Variant => ({
    scaling,
    covering: covering ?? scaling.rows.map((scale) => size() / scale),
  });
  for (const zeroRate of ZERO_RATE.retries)
    yield { ...inUnitsOf(first.scaling, () => 1 + random()), zeroRate };
  if (!lcp.lower) yield { ...first, zeroRate: undefined };
  yield inUnitsOf(yield* equilibrate(lcp, yield* balanceColumns(lcp)), () => 1);
}

export const isFinal = ({ status }: Outcome): boolean => status !== "stalled" && status !== "secondary-ray";

/** Follows a path, and others if rounding may have spoilt it. A candidate has been verified. */
export function* search(task: LemkeTask, listed: PivotLog): Run {
  const { lcp } = task;
  const n = lcp.M.rows;
  // With q ≥ 0 the first basis is feasible, so z0 has no reason to enter.
  if (lcp.q.data.every((value, i) => value === 0 || (value > 0 && !lcp.lower?.data[i])))
    return { status: "candidate", candidate: { z: new Float64Array(n) } };
  const scaling = yield* equilibrate(lcp);
  const isBadlyScaled =
    spansManyDigits(scaling.rows) || spansManyDigits(scaling.rows.map((scale, i) => scale * lcp.q.data[i]));
  const first = {
    covering: task.covering ?? new Float64Array(n).fill(1),
    scaling,
    zeroRate: ZERO_RATE.first,
  };
  const { outcome, isInDoubt } = yield* followPath(task, first, listed);
  if (isFinal(outcome) || !(isInDoubt || isBadlyScaled)) return outcome;
  const { pivots } = listed;
  for (const retry of retries(task, first)) {
    if ("work" in retry) yield retry;
    else {
      const again = yield* followPath(task, retry, listed);
      if (isFinal(again.outcome)) return again.outcome;
    }
  }
  // A ray means something only with its covering vector, and the user knows the first.
  listed.pivots = pivots;
  return outcome;
}

/** A run of one or more searches, with their pivots counted. */
export function* withPivots(searches: (listed: PivotLog) => Run): Run {
  const listed: PivotLog = { count: 0, pivots: [] };
  const run: Iterator<Step, Outcome, void> = searches(listed);
  try {
    for (let next = run.next(); ; next = run.next()) {
      if (next.done) return { ...next.value, pivots: listed.pivots, stats: { iterations: listed.count } };
      yield { ...next.value, iterations: listed.count };
    }
  } finally {
    run.return?.();
  }
}
