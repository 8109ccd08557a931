// Rockafellar's proximal point method (1976). Each round solves the LCP with w + weight · (z − centre), whose
// matrix is further from singular, and moves the centre there. On a monotone LCP the centres tend to a solution.
import { distance } from "@equipath/linalg";
import type { Ending, Progress, Task } from "../run/method.ts";
import { blockPivoting } from "./block-pivoting.ts";
import type { Partition } from "./partition.ts";

const ROUND = { patience: 3, singleExchanges: 0, mayCreep: true };
const FINISH = { patience: 0, singleExchanges: 0, mayCreep: true };
/** The weight falls by one factor after a round that is solved, and rises by the other after one that is not. */
const [FALL, RISE] = [5, 4];
/** Below this weight, a round's partition is tried on the problem itself. */
const SMALL_WEIGHT = 1e-3;
/** Below this one it is lost in rounding. */
const LEAST_WEIGHT = 1e-16;
/** The residual, weight · |z − centre|, should halve in this many rounds. If not, the LCP may be infeasible. */
const SLOW_ROUNDS = 6;

export interface ProximalLimits {
  /** M's entries are at most about 1. */
  readonly firstWeight: number;
  readonly rounds: number;
}

/** It overwrites `centre`, which must lie in the box. */
export function* proximalRounds(
  partition: Partition,
  centre: Float64Array,
  limits: ProximalLimits,
  task: Task,
): Progress<Ending> {
  const residuals: number[] = [];
  let ending: Ending = "no-progress";
  for (let round = 0, weight = limits.firstWeight; round < limits.rounds && weight >= LEAST_WEIGHT; round++) {
    partition.proximal = { weight, centre };
    yield* partition.moveTo(centre);
    partition.guess();
    const isSolved = (yield* blockPivoting(partition, ROUND)) === "solved";
    partition.proximal = undefined;
    if (!isSolved) {
      weight *= RISE;
      continue;
    }
    const residual = weight * distance(partition.z, centre);
    centre.set(partition.z);
    weight /= FALL;
    if (weight <= SMALL_WEIGHT) {
      yield* partition.evaluate();
      ending = yield* blockPivoting(partition, FINISH, task.verify);
      if (ending === "solved") return ending;
    }
    const isSlow = residual > (residuals.at(-SLOW_ROUNDS) ?? Number.POSITIVE_INFINITY) / 2;
    residuals.push(residual);
    if (isSlow && (yield* task.isInfeasible())) return "infeasible";
  }
  return (yield* task.isInfeasible()) ? "infeasible" : ending;
}
