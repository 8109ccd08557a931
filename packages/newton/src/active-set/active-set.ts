import type { Task } from "../lcp/task.ts";
import type { Ending, Progress } from "../run/method.ts";
import { blockPivoting } from "./block-pivoting.ts";
import { Partition } from "./partition.ts";
import { proximalRounds } from "./proximal.ts";
import { Relaxation } from "./relaxation.ts";
import { PIVOTING, PROXIMAL } from "./settings.ts";

function* solveFrom(partition: Partition, task: Task): Progress<Ending> {
  const relaxation = new Relaxation(task.system);
  if (relaxation.isUseful) yield* relaxation.improve(partition);
  partition.guess();
  const first = partition.z.slice();
  if ((yield* blockPivoting(partition, PIVOTING.alone, task.verify, relaxation)) === "solved")
    return "solved";
  return yield* proximalRounds(partition, first, PROXIMAL.alone, task);
}

export function* solveByActiveSet(task: Task): Progress<Ending> {
  const partition = new Partition(task.system);
  if (task.start && (yield* partition.takeHint(task.start))) {
    const ending = yield* solveFrom(partition, task);
    if (ending === "solved" || ending === "infeasible") return ending;
  }
  yield* partition.moveTo();
  return yield* solveFrom(partition, task);
}
