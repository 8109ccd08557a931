// A game's search runs the path under random penalties beside the paths of single labels. The first is
// short on structured games, and the best of the others on random ones.

import { crossover, type PenaltyPath, verifiedEnd } from "@equipath/crossover";
import type { Work } from "@equipath/linalg";
import type { GamePoint, Run, Step } from "@equipath/model";
import type { Progress } from "./progress.ts";
import { SHARES, STEP_WORK } from "./tuning.ts";

/** From the hint, if any, and then from one random start after another. */
function* followPenalties(
  path: PenaltyPath,
  hint: GamePoint | undefined,
  progress: Progress,
): Work<GamePoint> {
  const { meter } = path;
  let point = hint && (yield* crossover(path, hint));
  while (!point) {
    progress.paths++;
    yield* path.startAtRandom();
    while (path.state === "open") {
      const wasOnCourse = path.isOnCourse;
      path.advance();
      if (meter.pending >= STEP_WORK || wasOnCourse !== path.isOnCourse) yield meter.take();
    }
    point = yield* verifiedEnd(path);
    if (!point) yield meter.take();
  }
  return point;
}

export function* besidePenalties(
  labels: Run,
  path: PenaltyPath,
  hint: GamePoint | undefined,
  progress: Progress,
): Run {
  const penalties = followPenalties(path, hint, progress);
  const point = (): GamePoint => path.point();
  let [credit, counted] = [0, 0];
  // Only its first path from nothing is trusted to be on course, or one that kept failing would shut out the labels.
  const isOnCourse = (): boolean => path.randomStarts === 0 || (path.randomStarts === 1 && path.isOnCourse);
  const report = (work: number): Step => {
    progress.pivots += path.allPivots - counted;
    counted = path.allPivots;
    const { pivots, paths } = progress;
    const log = { pivots, paths, label: "all", length: path.pivots, support: path.support };
    return { work, iterations: pivots, log, point, onCourse: isOnCourse() };
  };
  try {
    for (;;) {
      if (credit > 0 || isOnCourse()) {
        const next = penalties.next();
        if (next.done) {
          yield report(path.meter.take());
          return { status: "candidate", candidate: next.value, stats: progress.stats() };
        }
        if (!isOnCourse()) credit -= next.value;
        yield report(next.value);
      } else {
        const next = labels.next();
        if (next.done) return next.value;
        credit += SHARES.penalties * next.value.work;
        yield next.value;
      }
    }
  } finally {
    labels.return(undefined as never);
    path.close();
  }
}
