import type { Ending, Progress, Task, Verify } from "../run/method.ts";
import { blockPivoting } from "./block-pivoting.ts";
import { Partition } from "./partition.ts";
import { Relaxation } from "./relaxation.ts";

const DIRECT = { patience: 4, singleExchanges: 10 };
const PROXIMAL = { patience: 3, singleExchanges: 0 };
const FINISH = { patience: 0, singleExchanges: 0 };
/** The proximal weight starts at the size of M's entries, falls after a success and rises after a failure. */
const WEIGHT = { first: 1, fall: 5, rise: 4, negligible: 1e-3 };
const MOST_ROUNDS = 200;

/** Rockafellar's proximal point method: each round solves an LCP whose matrix is further from singular. */
function* proximalRounds(partition: Partition, centre: Float64Array, verify: Verify): Progress<Ending> {
  let weight = WEIGHT.first;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    partition.z.set(centre);
    partition.proximal = { weight, centre };
    yield* partition.guess();
    if ((yield* blockPivoting(partition, PROXIMAL)) !== "solved") {
      weight *= WEIGHT.rise;
      continue;
    }
    centre.set(partition.z);
    weight /= WEIGHT.fall;
    if (weight > WEIGHT.negligible) continue;
    partition.proximal = undefined;
    yield* partition.evaluate();
    if ((yield* blockPivoting(partition, FINISH, verify)) === "solved") return "solved";
  }
  return "no-progress";
}

export function* solveByActiveSet({ system, verify, start }: Task): Progress<Ending> {
  const partition = new Partition(system);
  const relaxation = new Relaxation(system);
  if (start) partition.z.set(start);
  partition.project();
  yield* relaxation.improve(partition.z);
  yield* partition.guess();
  const centre = partition.z.slice();
  if ((yield* blockPivoting(partition, DIRECT, verify, relaxation)) === "solved") return "solved";
  return yield* proximalRounds(partition, centre, verify);
}
