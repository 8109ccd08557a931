import { nextTurn, type Plan, type Point, type Step, virtualTime } from "@equipath/model";
import type { PolytopePair } from "./polytope-pair.ts";
import type { Progress } from "./progress.ts";
import type { CappedPath, PathSource } from "./restarts.ts";
import { STEP_WORK, TURN } from "./tuning.ts";

export interface Entrant {
  readonly source: PathSource;
  readonly share?: number;
  /** It starts only once a quasi-equilibrium is in hand. */
  readonly needsFallback?: boolean;
}

/** A source, and where it stood when its last turn ended. */
interface Lane {
  readonly source: PathSource;
  readonly plan: Plan;
  work: number;
  current?: CappedPath;
  restoreBases: (() => void)[];
}

/** The equilibrium that a stage of the search found, if any. */
export type Stage = Generator<Step, Point | undefined, void>;

/** Follows the paths of several sources in turn, until one ends at an equilibrium or `mustStop` holds. */
export function* interleave(
  entrants: readonly Entrant[],
  pair: PolytopePair,
  progress: Progress,
  mustStop: () => boolean,
): Stage {
  const { meter } = progress;
  const waiting = new Set(entrants);
  const lanes: Lane[] = [];
  let last: Lane | undefined;
  let now = 0;

  function* takeTurn(lane: Lane, end: number): Stage {
    while (meter.total < end && !mustStop()) {
      const { current } = lane;
      if (!current) {
        const { done, value } = lane.source.next();
        if (done) return void lanes.splice(lanes.indexOf(lane), 1);
        lane.current = value;
      } else if (progress.pivot(current)) {
        lane.current = undefined;
        const equilibrium = yield* progress.finish(pair, current);
        if (equilibrium) return equilibrium;
      }
      if (meter.pending >= STEP_WORK) yield progress.step(pair, lane.current);
    }
    return undefined;
  }

  while (!mustStop()) {
    for (const entrant of waiting) {
      if (entrant.needsFallback && !progress.fallback) continue;
      waiting.delete(entrant);
      // One that joins late gets no credit for its wait.
      lanes.push({
        source: entrant.source,
        plan: { delay: now, share: entrant.share ?? 1 },
        work: 0,
        restoreBases: [],
      });
    }
    const [lane] = nextTurn(lanes);
    if (!lane) break;
    if (lane !== last) {
      if (last) last.restoreBases = pair.polytopes.map(({ basis }) => basis.save());
      for (const restore of lane.restoreBases) restore();
    }
    now = virtualTime(lane);
    const start = meter.total;
    const equilibrium = yield* takeTurn(lane, start + Math.max(TURN.least, TURN.share * start));
    if (equilibrium) return equilibrium;
    lane.work += meter.total - start;
    last = lane;
  }
  return undefined;
}
