import { backendNamed } from "@equipath/linalg";
import { createRandom, InputError, type Outcome, type Run, type RunContext } from "@equipath/model";
import type { BackendName } from "../pivoting/backend.ts";
import { type Entrant, interleave, type Stage } from "./interleave.ts";
import type { PolytopeSettings } from "./polytope.ts";
import type { PolytopePair } from "./polytope-pair.ts";
import type { Progress, SearchLimits } from "./progress.ts";
import { randomWalk } from "./random-walk.ts";
import { LARGEST_PROMISING_BLOCK, Labels } from "./restarts.ts";
import { LARGEST_BLOCK, MAX_FAILED_PATHS, SHARES, STREAM } from "./tuning.ts";

type SearchContext = RunContext<SearchLimits & { readonly backend?: BackendName }>;

function entrantsFor({ options, seed }: SearchContext, labels: Labels, pair: PolytopePair): Entrant[] {
  const { label, pivotCap } = options;
  if (label !== undefined)
    return [{ source: labels.attempt(pair, label, pivotCap ?? Number.POSITIVE_INFINITY) }];
  if (pivotCap !== undefined) return [{ source: labels.each(pair, pivotCap) }];
  const restarts = [
    { source: labels.cappedRestarts(pair), share: SHARES.capped },
    { source: labels.uncappedRestarts(pair), share: SHARES.uncapped },
  ];
  if (!pair.unservedTrader) return restarts;
  const source = randomWalk(pair, createRandom(seed, STREAM.walk));
  return [...restarts, { source, share: SHARES.randomWalk, needsFallback: true }];
}

/** The promising labels, then all of them, and then all again with more care if rounding has spoilt any. */
export function* search(
  labelCount: number,
  build: (setting: PolytopeSettings) => PolytopePair,
  context: SearchContext,
  progress: Progress,
): Run {
  const { label, pivotCap, backend } = context.options;
  if (label !== undefined && label >= labelCount)
    throw new InputError("option label", `must be at most ${labelCount - 1} for this problem, not ${label}`);
  const open = (largest: number, careful: boolean): PolytopePair =>
    build({ backend: backendNamed(backend), meter: progress.meter, seed: context.seed, largest, careful });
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
    const found = yield* follow(entrantsFor(context, labels, pair), needsCare);
    const isWorthRetrying = progress.fallback ? needsCare() : progress.failedPaths > 0;
    if (found || progress.isOutOfPivots || !isWorthRetrying) return found;
    reopen(true);
    return yield* follow(entrantsFor(context, new Labels(labelCount), pair), () => false);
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
