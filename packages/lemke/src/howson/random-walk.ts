import { Path } from "./path.ts";
import { ZERO_TOLERANCE } from "./polytope.ts";
import type { PolytopePair } from "./polytope-pair.ts";
import type { PathSource } from "./restarts.ts";

/** Neighbouring end points are mostly a few dozen pivots apart. */
const CAP = 500;
/** The walk takes n² paths in a small economy, and this many for each trader in a large one. */
const PATHS_PER_TRADER = 200;
/** How often it drops the label of an unserved trader. Always doing so goes round in circles. */
const UNSERVED_SHARE = 0.7;
const KEPT_SUPPORT = 0.8;
/** A support this small is a trader or two trading alone. */
const TINY_SUPPORT = 2;
/** Paths before it starts again from the origin: while the support is tiny, and in any case. */
const RESTART_AFTER = { tiny: 50, other: 2000 };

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
  for (let paths = n * Math.min(n, PATHS_PER_TRADER); paths > 0; ) {
    basis.reset();
    const tieOrder = paths;
    let back = basis.save();
    let support = 0;
    for (
      let age = 0;
      age < (support > TINY_SUPPORT ? RESTART_AFTER.other : RESTART_AFTER.tiny) && paths-- > 0;
      age++
    ) {
      const unserved = unservedTrader && random() < UNSERVED_SHARE ? unservedTrader(pick()) : -1;
      const path = new Path(polytopes, unserved < 0 ? pick() : unserved, tieOrder);
      yield { path, cap: CAP };
      const reached = polytope.support(ZERO_TOLERANCE).length;
      if (path.state === "ended" && reached >= KEPT_SUPPORT * support)
        [back, support] = [basis.save(), reached];
      else back();
    }
  }
}
