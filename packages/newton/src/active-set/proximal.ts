// Rockafellar's proximal point method (1976). Each round solves the LCP with w + weight · (z − centre), whose
// matrix is further from singular, and moves the centre there. On a monotone LCP the centres tend to a solution.

import { distance } from "@equipath/linalg";
import type { Task } from "../lcp/task.ts";
import type { Ending, Progress } from "../run/method.ts";
import { blockPivoting } from "./block-pivoting.ts";
import type { Partition } from "./partition.ts";
import { ACTIVE_SET, PIVOTING } from "./tuning.ts";

/** It overwrites `centre`, which must lie in the box. */
export function* proximalRounds(
  partition: Partition,
  centre: Float64Array,
  limits: { readonly firstWeight: number; readonly rounds: number },
  task: Task,
): Progress<Ending> {
  const residuals: number[] = [];
  let ending: Ending = "no-progress";
  for (
    let round = 0, weight = limits.firstWeight;
    round < limits.rounds && weight >= ACTIVE_SET.weight.least;
    round++
  ) {
    partition.proximal = { weight, centre };
    yield* partition.moveTo(centre);
    partition.guess();
    const isSolved = (yield* blockPivoting(partition, PIVOTING.round)) === "solved";
    partition.proximal = undefined;
    if (!isSolved) {
      weight *= ACTIVE_SET.weightChange.rise;
      continue;
    }
    const residual = weight * distance(partition.z, centre);
    centre.set(partition.z);
    weight /= ACTIVE_SET.weightChange.fall;
    if (weight <= ACTIVE_SET.weight.small) {
      yield* partition.evaluate();
      ending = yield* blockPivoting(partition, PIVOTING.afterRound, task.verify);
      if (ending === "solved") return ending;
    }
    const isSlow = residual > (residuals.at(-ACTIVE_SET.slowRounds) ?? Number.POSITIVE_INFINITY) / 2;
    residuals.push(residual);
    if (isSlow && (yield* task.isInfeasible())) return "infeasible";
  }
  return (yield* task.isInfeasible()) ? "infeasible" : ending;
}
