import type { Work } from "@equipath/linalg";
import { type GamePoint, verifyOnce } from "@equipath/model";
import type { PenaltyPath } from "./path.ts";
import { COST, HINT_PIVOTS } from "./tuning.ts";

function* verifiedPoint(path: PenaltyPath): Work<GamePoint | undefined> {
  if (path.state !== "ended") return undefined;
  yield* path.refine();
  const point = path.point();
  path.meter.add(COST.read * path.support * (point.row.length + point.column.length));
  return verifyOnce(path.game, point).valid ? point : undefined;
}

function* followFrom(path: PenaltyPath, hint: GamePoint): Work {
  const { meter } = path;
  yield* path.startFrom(hint);
  const most = HINT_PIVOTS.least + HINT_PIVOTS.perStrategy * path.support;
  while (path.state === "open" && path.pivots < most) {
    path.advance();
    if (meter.add(0)) yield meter.take();
  }
}

/** The end of a path, if it has one that verifies. Where rounding has spoilt it, the tableaus are built afresh there. */
export function* verifiedEnd(path: PenaltyPath): Work<GamePoint | undefined> {
  const point = yield* verifiedPoint(path);
  if (point || path.state !== "ended") return point;
  yield* followFrom(path, path.point());
  return yield* verifiedPoint(path);
}

/**
 * A verified equilibrium, by a limited number of pivots from a point near one. The hint should be zero where
 * it takes a strategy to be unused. It yields what it takes from the path's meter.
 */
export function* crossover(path: PenaltyPath, hint: GamePoint): Work<GamePoint | undefined> {
  yield* followFrom(path, hint);
  return yield* verifiedEnd(path);
}
