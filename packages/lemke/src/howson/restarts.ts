import { Path } from "./path.ts";
import type { PolytopePair } from "./polytope-pair.ts";
import { PROMISING, RESTART_CAP } from "./tuning.ts";

/** A path to follow until it ends or has taken `cap` pivots. */
export interface CappedPath {
  readonly path: Path;
  readonly cap: number;
}

/** Chooses one path after another. It yields nothing now and then, so that choosing cannot hold up a run. */
export type PathSource = Generator<CappedPath | undefined, void, void>;

/** A basis gains at most one weight a pivot. */
export const LARGEST_PROMISING_BLOCK: number = PROMISING[PROMISING.length - 1].cap;

/** The paths from the origin, one for each label, and how far each has been followed. */
export class Labels {
  /** The largest cap that each label has met; infinite once its path has ended. */
  private readonly tried: Float64Array;

  constructor(count: number) {
    this.tried = new Float64Array(count);
  }

  /** The promising labels. Each is ranked only when its turn comes, since an early one often succeeds. */
  *promisingLabels(pair: PolytopePair): PathSource {
    const { tried } = this;
    const ranks: number[] = [];
    for (const { bestReplyRank, cap } of PROMISING) {
      for (let label = 0; label < tried.length; label++) {
        ranks[label] ??= pair.bestReplyRank(label);
        if (tried[label] === 0 && ranks[label] <= bestReplyRank) yield* this.attempt(pair, label, cap);
        else yield;
      }
    }
  }

  /** Every label under a cap that grows. On many inputs a few paths are far shorter than the rest. */
  *cappedRestarts(pair: PolytopePair): PathSource {
    for (let cap = RESTART_CAP.first; this.tried.some(Number.isFinite); cap *= RESTART_CAP.growth)
      yield* this.each(pair, cap);
  }

  /** One label after another, each to its end. Where no path is short, a restart only wastes pivots. */
  uncappedRestarts(pair: PolytopePair): PathSource {
    return this.each(pair, Number.POSITIVE_INFINITY);
  }

  *each(pair: PolytopePair, cap: number): PathSource {
    for (let label = 0; label < this.tried.length; label++) {
      if (this.tried[label] < cap) yield* this.attempt(pair, label, cap);
    }
  }

  *attempt({ polytopes }: PolytopePair, label: number, cap: number): PathSource {
    for (const { basis } of polytopes) basis.reset();
    const path = new Path(polytopes, label);
    this.tried[label] = cap;
    yield { path, cap };
    if (path.state !== "open") this.tried[label] = Number.POSITIVE_INFINITY;
  }
}
