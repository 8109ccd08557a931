import { largestMagnitude } from "@equipath/linalg";
import { blockPivoting } from "../active-set/block-pivoting.ts";
import { Partition } from "../active-set/partition.ts";
import type { Ending, Progress, Task, Verify } from "../run/method.ts";
import { Iterate } from "./iterate.ts";
import { PredictorCorrector } from "./predictor-corrector.ts";

/** The share of the way to the boundary that a step goes. */
const STEP_SHARE = 0.995;

function* crossOver(
  iterate: Iterate,
  held: Uint8Array,
  partition: Partition,
  verify: Verify,
): Progress<Ending> {
  partition.z.set(iterate.z);
  partition.free.set(iterate.movable);
  for (let k = 0; k < held.length; k++) {
    if (!held[k]) continue;
    partition.z[iterate.index[k]] = iterate.boundOf(k);
    partition.free[iterate.index[k]] = 0;
  }
  yield* partition.evaluate();
  return yield* blockPivoting(partition, { patience: 0, singleExchanges: 0 }, verify);
}

const STALL_STEPS = 6;
const OUTGROWN = 30;

function* followPath(
  iterate: Iterate,
  steps: PredictorCorrector,
  partition: Partition,
  size: number,
  verify: Verify,
): Progress<Ending | "outgrown"> {
  const { system } = iterate;
  let gap = iterate.gapAfter(steps.direction, 0);
  const firstGap = gap;
  let triedAt = gap;
  let infeasibility = 1;
  const history: number[] = [];
  for (let step = 0; step < 100; step++) {
    const length = Math.min(1, STEP_SHARE * (yield* steps.find(gap)));
    const changes = steps.changedGuesses;
    iterate.move(steps.direction, length);
    yield* iterate.updateResidual();
    gap = iterate.gapAfter(steps.direction, 0);
    infeasibility *= 1 - length;
    const residual = largestMagnitude(iterate.residual);
    yield {
      z: iterate.z,
      log: {
        gap: gap / firstGap,
        residual,
        length,
        changes,
        precision: system.precision,
        z: largestMagnitude(iterate.z),
      },
    };
    if (!Number.isFinite(gap + residual)) return "diverged";
    history.push(gap / firstGap + infeasibility);
    if (length < 0.5 && infeasibility > 0.01 && largestMagnitude(iterate.z) > OUTGROWN * size)
      return "outgrown";
    const stalls = gap <= 1e-30 * firstGap || history[step] > 0.5 * history[step - STALL_STEPS];
    if (
      stalls ||
      (gap <= 1e-4 * firstGap &&
        gap <= 0.1 * triedAt &&
        (changes <= 0.002 * steps.held.length || gap < 1e-10 * firstGap))
    ) {
      triedAt = gap;
      const ending = yield* crossOver(iterate, steps.held, partition, verify);
      if (ending === "solved") return ending;
    }
    if (stalls) return "no-progress";
  }
  return "no-progress";
}

export function* solveByInteriorPoint({ system, verify, random }: Task): Progress<Ending> {
  const iterate = new Iterate(system);
  const steps = new PredictorCorrector(iterate);
  const partition = new Partition(system);
  const natural = yield* iterate.naturalSize();
  let size = natural;
  let spread = () => 1;
  for (let path = 0; path < 10; path++) {
    yield* iterate.start(size, spread);
    const ending = yield* followPath(iterate, steps, partition, size, verify);
    if (ending === "solved") return ending;
    if (ending === "outgrown") size = 10 * largestMagnitude(iterate.z);
    else {
      spread = () => 10 ** (2 * random() - 1);
      size = natural * 10 ** (4 * random() - 1);
    }
  }
  return "no-progress";
}
