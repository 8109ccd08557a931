// Block principal pivoting, which is also the semismooth Newton method of Hintermüller, Ito and Kunisch (2002).
import { largestMagnitude } from "@equipath/linalg";
import type { Verify } from "../lcp/task.ts";
import type { Ending, Progress } from "../run/method.ts";
import { BEYOND_ROUNDING, type Partition, WITHIN_ROUNDING } from "./partition.ts";
import type { Relaxation } from "./relaxation.ts";
import { ACTIVE_SET, type PivotingLimits } from "./tuning.ts";

/** Exchanges variables between free and held, from a partition whose w is up to date. */
export function* blockPivoting(
  partition: Partition,
  { patience, singleExchanges, mayCreep }: PivotingLimits,
  verify?: Verify,
  relaxation?: Relaxation,
): Progress<Ending> {
  const { system, z } = partition;
  const anchor = z.slice();
  const runaway = ACTIVE_SET.runaway * Math.max(largestMagnitude(z), largestMagnitude(system.q));
  let [fewest, setbacks] = [Number.POSITIVE_INFINITY, 0];
  for (;;) {
    const { outside, pulled, strictlyWrong, residual, rowwise, worstSign } = yield* partition.solve();
    yield { z, log: { outside, pulled, residual: rowwise, precision: system.precision } };
    if (!Number.isFinite(residual)) return "diverged";
    if (outside + pulled === 0 && (!verify || (yield* verify(z)))) {
      system.project(z);
      return "solved";
    }
    if (strictlyWrong === 0) return "inaccurate";

    const wrong = outside + pulled || strictlyWrong;
    const onlyFrees = outside === 0 && pulled > 0;
    if (wrong < fewest) [fewest, setbacks] = [wrong, 0];
    else if (!(mayCreep && onlyFrees && !relaxation?.isUseful)) setbacks++;
    if (setbacks > patience + (wrong <= singleExchanges ? singleExchanges : 0)) return "no-progress";
    if (relaxation?.isUseful && setbacks > patience / 2) {
      relaxation.stop();
      setbacks = 0;
    }

    const hasRunAway = worstSign > runaway;
    if (relaxation?.isUseful && !hasRunAway) {
      yield* relaxation.improve(partition);
      partition.guess();
      continue;
    }
    const level = outside + pulled > 0 ? BEYOND_ROUNDING : WITHIN_ROUNDING;
    // Murty's least-index rule, which cannot cycle on a P-matrix.
    const first = partition.wrong.indexOf(level);
    if (setbacks > patience) partition.exchange(level, first, first + 1);
    else partition.exchange(level);
    if (onlyFrees && setbacks === 0 && system.structure.hasPositiveDiagonal) partition.freeTies();
    if (hasRunAway) partition.moveFreeTo(anchor);
    if (hasRunAway || !onlyFrees) yield* partition.evaluate();
  }
}
