import { Path } from "./path.ts";
import type { PolytopePair } from "./polytope-pair.ts";

/** A path to follow until it ends or has taken `cap` pivots. */
export interface CappedPath {
  readonly path: Path;
  readonly cap: number;
}

/** Chooses one path after another. It yields nothing now and then, so that choosing cannot hold up a run. */
export type PathSource = Generator<CappedPath | undefined, void, void>;

/** First the labels that nearly come back at once, then those a little further off. */
const PROMISING = [
  { bestReplyRank: 0.02, cap: 32 },
  { bestReplyRank: 0.08, cap: 48 },
];
/** A basis gains at most one weight a pivot. */
export const LARGEST_PROMISING_BLOCK: number = PROMISING[PROMISING.length - 1].cap;
const FIRST_CAP = 16;
const CAP_GROWTH = 4;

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
    for (let cap = FIRST_CAP; this.tried.some(Number.isFinite); cap *= CAP_GROWTH)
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
