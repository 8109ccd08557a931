import { createRandom, type Outcome, type Run } from "@equipath/model";
import { type Entrant, interleave, type Stage } from "./interleave.ts";
import type { PolytopePair } from "./polytope-pair.ts";
import type { Progress, SearchLimits } from "./progress.ts";
import { randomWalk } from "./random-walk.ts";
import { LARGEST_PROMISING_BLOCK, Labels } from "./restarts.ts";

export interface SearchTask extends SearchLimits {
  readonly labelCount: number;
  readonly seed: number;
  /** Builds polytopes whose bases hold up to `largest` weights. */
  open(largest: number, careful: boolean): PolytopePair;
}

/** The active block is dense. At this size it takes 75 MB, and a path that needs more is given up. */
const LARGEST_BLOCK = 3072;
/** How the sources of paths divide the work while all are running. */
const SHARES = { capped: 1, uncapped: 4, randomWalk: 30 };
/** After this many failed paths, the fast arithmetic is given up. */
const MAX_FAILED_PATHS = 8;
/** Orders of ties draw on the seed's streams from 0 up. */
const WALK_STREAM = -1;

function entrantsFor({ label, pivotCap, seed }: SearchTask, labels: Labels, pair: PolytopePair): Entrant[] {
  if (label !== undefined)
    return [{ source: labels.attempt(pair, label, pivotCap ?? Number.POSITIVE_INFINITY) }];
  if (pivotCap !== undefined) return [{ source: labels.each(pair, pivotCap) }];
  const restarts = [
    { source: labels.cappedRestarts(pair), share: SHARES.capped },
    { source: labels.uncappedRestarts(pair), share: SHARES.uncapped },
  ];
  if (!pair.unservedTrader) return restarts;
  const source = randomWalk(pair, createRandom(seed, WALK_STREAM));
  return [...restarts, { source, share: SHARES.randomWalk, needsFallback: true }];
}

/** The promising labels, then all of them, and then all again with more care if rounding has spoilt any. */
export function* search(task: SearchTask, progress: Progress): Run {
  const { labelCount, label, pivotCap, open } = task;
  const ranksLabels = label === undefined && pivotCap === undefined;
  // Reserving a large workspace costs more than the promising labels mostly do.
  let pair = open(
    ranksLabels ? LARGEST_PROMISING_BLOCK : Math.min(pivotCap ?? LARGEST_BLOCK, LARGEST_BLOCK),
    false,
  );
  const reopen = (careful: boolean): void => {
    pair.close();
    pair = open(LARGEST_BLOCK, careful);
  };
  const needsCare = (): boolean => progress.failedPaths >= MAX_FAILED_PATHS;
  const follow = (entrants: Entrant[], mustStop: () => boolean): Stage =>
    interleave(entrants, pair, progress, () => progress.isOutOfPivots || mustStop());

  function* stages(): Stage {
    const labels = new Labels(labelCount);
    if (ranksLabels) {
      const found = yield* follow(
        [{ source: labels.promisingLabels(pair) }],
        () => needsCare() || !!progress.fallback,
      );
      if (found || progress.isOutOfPivots) return found;
      if (labelCount > LARGEST_PROMISING_BLOCK) reopen(false);
    }
    const found = yield* follow(entrantsFor(task, labels, pair), needsCare);
    const isWorthRetrying = progress.fallback ? needsCare() : progress.failedPaths > 0;
    if (found || progress.isOutOfPivots || !isWorthRetrying) return found;
    reopen(true);
    return yield* follow(entrantsFor(task, new Labels(labelCount), pair), () => false);
  }

  try {
    const candidate = yield* stages();
    const outcome: Outcome = candidate
      ? { status: "candidate", candidate }
      : { ...progress.failure(), best: progress.fallback ?? pair.point() };
    if (progress.meter.pending > 0) yield progress.step(pair);
    return { ...outcome, stats: progress.stats() };
  } finally {
    pair.close();
  }
}
