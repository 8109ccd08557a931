// An LCP under the interior-point method: its starts, and its ending by a few active-set steps.
import { largestMagnitude } from "@equipath/linalg";
import { blockPivoting } from "../active-set/block-pivoting.ts";
import { Partition } from "../active-set/partition.ts";
import { proximalRounds } from "../active-set/proximal.ts";
import { PIVOTING, PROXIMAL } from "../active-set/tuning.ts";
import { Iterate } from "../interior/iterate.ts";
import { type Finisher, followPath } from "../interior/path.ts";
import { PredictorCorrector } from "../interior/predictor-corrector.ts";
import { INTERIOR, PATH_LIMITS } from "../interior/tuning.ts";
import type { Ending, Progress } from "../run/method.ts";
import type { Task } from "./task.ts";
import { LCP } from "./tuning.ts";

/** Puts the variables that seem to be held exactly on their bounds, and solves for the others. */
function* crossOver(iterate: Iterate, partition: Partition, task: Task): Progress<Ending> {
  const { held, index } = iterate;
  partition.z.set(iterate.z);
  partition.free.set(task.system.movable);
  for (let k = 0; k < held.length; k++) {
    if (!held[k]) continue;
    partition.z[index[k]] = iterate.boundOf(k);
    partition.free[index[k]] = 0;
  }
  yield* partition.evaluate();
  return yield* blockPivoting(partition, PIVOTING.crossover, task.verify);
}

function* followOnePath(
  iterate: Iterate,
  startSize: number,
  partition: Partition,
  task: Task,
): Progress<Ending | "outgrown"> {
  const { system } = task;
  let lastAttempt: Ending = "no-progress";
  const finisher: Finisher = {
    *attempt() {
      lastAttempt = yield* crossOver(iterate, partition, task);
      return lastAttempt === "solved";
    },
    report: (row) => ({ z: iterate.z, log: { ...row, precision: system.precision } }),
  };
  const ending = yield* followPath(new PredictorCorrector(iterate), finisher, { ...PATH_LIMITS, startSize });
  if (ending === "stalled") return lastAttempt;
  if (ending !== "stalled-near-end") return ending;
  const centre = iterate.z.slice();
  system.project(centre);
  return yield* proximalRounds(partition, centre, PROXIMAL.afterPath, task);
}

/** Follows paths from new starts, until one ends at a solution. */
export function* solveByInteriorPoint(task: Task): Progress<Ending> {
  const { system, random } = task;
  const partition = new Partition(system);
  // A path cannot start on the boundary, so a hint serves as the first guess at the support.
  if (task.start && (yield* partition.takeHint(task.start))) {
    partition.guess();
    if ((yield* blockPivoting(partition, PIVOTING.fromHint, task.verify)) === "solved") return "solved";
  }
  // The size of w at the point of the box nearest to 0 is a first guess at the size of the solution.
  yield* partition.moveTo();
  const natural = largestMagnitude(partition.w.map((w, i) => system.movable[i] * w)) || 1;
  const iterate = new Iterate(system);
  let [size, spread] = [natural, () => 1];
  let ending: Ending | "outgrown" = "no-progress";
  let isFeasible = false;
  for (let path = 0; path < INTERIOR.mostPaths; path++) {
    yield* iterate.startInBox(size, spread);
    ending = yield* followOnePath(iterate, size, partition, task);
    if (ending === "solved" || ending === "infeasible") return ending;
    isFeasible ||= largestMagnitude(iterate.residual) <= LCP.negligible;
    // The first start is often just too small, and the check costs more than a path.
    if (!isFeasible && path > 0 && (yield* task.isInfeasible())) return "infeasible";
    if (ending === "outgrown") size = LCP.growth * largestMagnitude(iterate.z);
    else [size, spread] = [natural * 10 ** (4 * random() - 1), () => 10 ** (2 * random() - 1)];
  }
  return ending === "outgrown" ? "no-progress" : ending;
}
