// Block principal pivoting, which is also the semismooth Newton method of Hintermüller, Ito and Kunisch (2002).
import { largestMagnitude, type Work } from "@equipath/linalg";
import type { Ending, Progress, Verify } from "../run/method.ts";
import { BEYOND_ROUNDING, type Defects, type Partition, WITHIN_ROUNDING } from "./partition.ts";
import type { Relaxation } from "./relaxation.ts";
import { type PivotingLimits, Safeguard } from "./safeguard.ts";

/** A point that grows by this factor has run along the null space of a singular block. */
const RUNAWAY = 1e6;

/** Exchanges the variables with wrong signs. The free ones go back to `anchor`, if that is given. */
function* exchange(
  partition: Partition,
  { outside, pulled }: Defects,
  safeguard: Safeguard,
  anchor?: Float64Array,
): Work {
  const level = outside + pulled > 0 ? BEYOND_ROUNDING : WITHIN_ROUNDING;
  const onlyFrees = outside === 0 && pulled > 0;
  if (safeguard.needsSingleExchange()) {
    // Murty's least-index rule, which cannot cycle on a P-matrix.
    const first = partition.wrong.indexOf(level);
    partition.exchange(level, first, first + 1);
  } else partition.exchange(level);
  if (onlyFrees && safeguard.isGaining() && partition.system.structure.hasPositiveDiagonal)
    partition.freeTies();
  if (anchor) partition.moveFreeTo(anchor);
  if (anchor || !onlyFrees) yield* partition.evaluate();
}

/** Exchanges variables between free and held, from a partition whose w is up to date. */
export function* blockPivoting(
  partition: Partition,
  limits: PivotingLimits,
  verify?: Verify,
  relaxation?: Relaxation,
): Progress<Ending> {
  const { system, z } = partition;
  const safeguard = new Safeguard(limits);
  const anchor = z.slice();
  const runaway = RUNAWAY * Math.max(largestMagnitude(z), largestMagnitude(system.q));
  for (;;) {
    const defects = yield* partition.solve();
    const { outside, pulled, strictlyWrong } = defects;
    yield { z, log: { outside, pulled, residual: defects.rowwise, precision: system.precision } };
    if (!Number.isFinite(defects.residual)) return "diverged";
    if (outside + pulled === 0 && (!verify || (yield* verify(z)))) {
      system.project(z);
      return "solved";
    }
    if (strictlyWrong === 0) return "inaccurate";

    safeguard.update(outside + pulled || strictlyWrong, outside === 0 && pulled > 0 && !relaxation?.isUseful);
    if (safeguard.isSpent()) return "no-progress";
    if (safeguard.isHalfSpent() && relaxation?.isUseful) {
      relaxation.stop();
      safeguard.forgive();
    }
    const hasRunAway = defects.worstSign > runaway;
    if (relaxation?.isUseful && !hasRunAway) {
      yield* relaxation.improve(partition);
      partition.guess();
    } else yield* exchange(partition, defects, safeguard, hasRunAway ? anchor : undefined);
  }
}
