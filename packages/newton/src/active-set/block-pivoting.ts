// Block principal pivoting, with the safeguard of Júdice and Pires (1994). It is also the semismooth Newton method
// of Hintermüller, Ito and Kunisch (2002).
import { largestMagnitude, type Work } from "@equipath/linalg";
import type { Ending, Progress, Verify } from "../run/method.ts";
import type { Defects, Partition } from "./partition.ts";
import type { Relaxation } from "./relaxation.ts";

export interface PivotingLimits {
  /** Block exchanges allowed since the count of wrong signs was last at a new low. */
  readonly patience: number;
  /** Single exchanges allowed after those, if no more signs than this are wrong. By Murty's rule they cannot cycle on a P-matrix. */
  readonly singleExchanges: number;
  /** Whether steps that only free variables are unlimited. They cannot close a cycle, but may be many. */
  readonly mayCreep: boolean;
}

/** A point that grows by this factor has run along the null space of a singular block. */
const RUNAWAY = 1e6;

function* isSolution(partition: Partition, defects: Defects, verify?: Verify): Work<boolean> {
  return defects.outside + defects.pulled === 0 && (!verify || (yield* verify(partition.z)));
}

/** Exchanges variables between free and held, from a partition whose w is up to date. */
export function* blockPivoting(
  partition: Partition,
  limits: PivotingLimits,
  verify?: Verify,
  relaxation?: Relaxation,
): Progress<Ending> {
  const { system, z } = partition;
  const anchor = z.slice();
  const sane = RUNAWAY * Math.max(largestMagnitude(z), largestMagnitude(system.q));
  let [fewest, setbacks] = [Number.POSITIVE_INFINITY, 0];
  for (;;) {
    const defects = yield* partition.solve();
    const { outside, pulled, strictlyWrong } = defects;
    yield { z, log: { outside, pulled, residual: defects.rowwise, precision: system.precision } };
    if (!Number.isFinite(defects.residual)) return "diverged";
    if (yield* isSolution(partition, defects, verify)) {
      system.project(z);
      return "solved";
    }
    const level = outside + pulled > 0 ? 2 : 1;
    const wrong = outside + pulled || strictlyWrong;
    if (wrong < fewest) [fewest, setbacks] = [wrong, 0];
    else if (!limits.mayCreep || outside > 0 || level === 1 || relaxation?.isUseful) setbacks++;
    if (wrong === 0) return "inaccurate";
    if (setbacks > limits.patience + (wrong <= limits.singleExchanges ? limits.singleExchanges : 0))
      return "no-progress";
    if (setbacks > limits.patience / 2 && relaxation?.isUseful) {
      relaxation.stop();
      setbacks = 0;
    }

    const ranAway = defects.worstSign > sane;
    if (relaxation?.isUseful && !ranAway) {
      yield* relaxation.improve(partition);
      partition.guess();
      continue;
    }
    const first = partition.wrong.indexOf(level);
    if (setbacks > limits.patience) partition.exchange(level, first, first + 1);
    else partition.exchange(level);
    if (wrong === pulled && system.structure.hasPositiveDiagonal && setbacks === 0) partition.freeTies();
    if (ranAway) for (let i = 0; i < z.length; i++) if (partition.free[i]) z[i] = anchor[i];
    if (outside > 0 || level === 1 || ranAway) yield* partition.evaluate();
  }
}
