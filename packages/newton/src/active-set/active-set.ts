import type { Ending, Progress, Task } from "../run/method.ts";
import { blockPivoting } from "./block-pivoting.ts";
import { Partition } from "./partition.ts";
import { proximalRounds } from "./proximal.ts";
import { Relaxation } from "./relaxation.ts";

const LIMITS = { patience: 4, singleExchanges: 10, mayCreep: true };
const PROXIMAL = { firstWeight: 1, rounds: 200 };

function* solveFrom(partition: Partition, task: Task): Progress<Ending> {
  const relaxation = new Relaxation(task.system);
  if (relaxation.isUseful) yield* relaxation.improve(partition);
  partition.guess();
  const first = partition.z.slice();
  if ((yield* blockPivoting(partition, LIMITS, task.verify, relaxation)) === "solved") return "solved";
  return yield* proximalRounds(partition, first, PROXIMAL, task);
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
