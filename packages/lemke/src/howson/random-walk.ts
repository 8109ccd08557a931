import { Path } from "./path.ts";
import type { PolytopePair } from "./polytope-pair.ts";
import type { PathSource } from "./restarts.ts";
import { WALK, ZERO_TOLERANCE } from "./tuning.ts";

/**
 * Looks for a true equilibrium among an economy's end points, by dropping a label at one to reach the next.
 * Most of them cannot be reached from the origin at all. A true equilibrium needs a support so large that
 * everybody wants a good in it, so the walk takes back any move that shrinks the support by much.
 */
export function* randomWalk(pair: PolytopePair, random: () => number): PathSource {
  const { polytopes, unservedTrader } = pair;
  const [polytope] = polytopes;
  const { basis } = polytope;
  const n = basis.height;
  const pick = (): number => Math.floor(random() * n);
  for (let paths = n * Math.min(n, WALK.pathsPerTrader); paths > 0; ) {
    basis.reset();
    const tieOrder = paths;
    let back = basis.save();
    let support = 0;
    for (
      let age = 0;
      age < (support > 2 ? WALK.restartAfter.other : WALK.restartAfter.tiny) && paths-- > 0;
      age++
    ) {
      const unserved = unservedTrader && random() < WALK.unservedShare ? unservedTrader(pick()) : -1;
      const path = new Path(polytopes, unserved < 0 ? pick() : unserved, tieOrder);
      yield { path, cap: WALK.cap };
      const reached = polytope.support(ZERO_TOLERANCE).length;
      if (path.state === "ended" && reached >= WALK.keptSupport * support)
        [back, support] = [basis.save(), reached];
      else back();
    }
  }
}
