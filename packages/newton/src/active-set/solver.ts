import { defineSolver, type Lcp, type Run, type RunContext, type Solver } from "@equipath/model";
import { solveLcp } from "../lcp/search.ts";
import type { Task } from "../lcp/task.ts";
import type { Ending, Progress } from "../run/method.ts";
import { type NewtonSettings, optionsWith } from "../run/options.ts";
import { blockPivoting } from "./block-pivoting.ts";
import { Partition } from "./partition.ts";
import { proximalRounds } from "./proximal.ts";
import { Relaxation } from "./relaxation.ts";
import { PIVOTING, PROXIMAL } from "./tuning.ts";

function* solveFrom(partition: Partition, task: Task): Progress<Ending> {
  const relaxation = new Relaxation(task.system);
  if (relaxation.isUseful) yield* relaxation.improve(partition);
  partition.guess();
  const first = partition.z.slice();
  if ((yield* blockPivoting(partition, PIVOTING.alone, task.verify, relaxation)) === "solved")
    return "solved";
  return yield* proximalRounds(partition, first, PROXIMAL.alone, task);
}

function* solveByActiveSet(task: Task): Progress<Ending> {
  const partition = new Partition(task.system);
  if (task.start && (yield* partition.takeHint(task.start))) {
    const ending = yield* solveFrom(partition, task);
    if (ending === "solved" || ending === "infeasible") return ending;
  }
  yield* partition.moveTo();
  return yield* solveFrom(partition, task);
}

function start(lcp: Lcp, context: RunContext<NewtonSettings>): Run {
  return solveLcp(solveByActiveSet, lcp, context);
}

/**
 * Block principal pivoting, with proximal steps where that would cycle. It suits definite LCPs and warm starts.
 * @throws InputError for a setting out of range.
 */
export function activeSet(settings: NewtonSettings = {}): Solver {
  return defineSolver({
    name: "active-set",
    description: "Block pivoting for LCPs, dense or sparse; the quickest from a warm start",
    takes: { kinds: ["lcp"], sparse: true, bounds: true },
    options: optionsWith("active-set", settings),
    start,
  });
}
