import { largestMagnitude, type Work } from "@equipath/linalg";
import type { Iteration, Progress } from "../run/method.ts";
import type { Iterate } from "./iterate.ts";
import { INTERIOR, type PathLimits } from "./tuning.ts";

/** A way of moving an iterate along its path. Each step also renews the iterate's guess. */
export interface Steps {
  readonly iterate: Iterate;
  /** Of the last step. */
  readonly length: number;
  /** The share of the first residual that is left. */
  readonly infeasibility: number;
  /** False if it can go no further. */
  step(gap: number): Work<boolean>;
}

/** What a problem adds to the loop. */
export interface Finisher {
  /** Whether the iterate, or its guess at the bounds that hold, leads to a solution. */
  attempt(): Progress<boolean>;
  /** How a step is shown, if not as the iterate with this row of log. */
  report?(row: Record<"gap" | "infeasibility" | "step" | "changes", number>): Iteration;
}

export type PathEnding = "solved" | "diverged" | "outgrown" | "stalled" | "stalled-near-end";

/** The interior-point method: step along the central path, and try to finish whenever the guess has settled. */
export function* followPath(steps: Steps, finisher: Finisher, limits: PathLimits): Progress<PathEnding> {
  const { iterate } = steps;
  const firstGap = iterate.gap() || 1;
  const distances: number[] = [];
  let [gap, failedAt] = [iterate.gap() / firstGap, Number.POSITIVE_INFINITY];
  while (yield* steps.step(gap * firstGap)) {
    gap = iterate.gap() / firstGap;
    const row = {
      gap,
      infeasibility: steps.infeasibility,
      step: steps.length,
      changes: iterate.changedGuesses,
    };
    yield finisher.report?.(row) ?? { z: iterate.z, log: row };

    const size = largestMagnitude(iterate.z);
    if (!Number.isFinite(gap + size)) return "diverged";
    if (hasOutgrownStart(steps, size, limits)) return "outgrown";
    distances.push(gap + steps.infeasibility);
    if (hasStalled(distances, gap, limits)) break;

    if (!isGuessWorthTrying(iterate, gap, failedAt)) continue;
    if (yield* finisher.attempt()) return "solved";
    failedAt = gap;
  }
  if (yield* finisher.attempt()) return "solved";
  return gap <= INTERIOR.gap.nearEnd ? "stalled-near-end" : "stalled";
}

function hasOutgrownStart(
  { length, infeasibility }: Steps,
  size: number,
  { startSize }: PathLimits,
): boolean {
  const { outgrown } = INTERIOR;
  const isStuck = length < outgrown.length && infeasibility > outgrown.infeasibility;
  return isStuck && startSize !== undefined && size > outgrown.size * startSize;
}

function hasStalled(
  distances: readonly number[],
  gap: number,
  { steps, patience, leastGap }: PathLimits,
): boolean {
  const last = distances.length - 1;
  if (distances[last] <= leastGap || distances.length === steps) return true;
  const span = gap <= INTERIOR.gap.guess ? patience.late : patience.early;
  return last >= span && 2 * distances[last] > distances[last - span];
}

function isGuessWorthTrying({ changedGuesses, held }: Iterate, gap: number, failedAt: number): boolean {
  if (gap > INTERIOR.gap.guess || INTERIOR.gapBetweenGuesses * gap > failedAt) return false;
  return changedGuesses <= INTERIOR.settled * held.length || gap <= INTERIOR.gap.nearEnd;
}
