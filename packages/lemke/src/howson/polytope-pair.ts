import type { Point } from "@equipath/model";
import type { Polytope } from "./polytope.ts";

/** What the end of a path amounts to. Both points have been verified. */
export interface EndPoint {
  readonly equilibrium?: Point;
  readonly quasiEquilibrium?: Point;
}

/** A problem as Lemke–Howson sees it: a game's two best-reply polytopes, or an economy's one, paired with itself. */
export interface PolytopePair {
  /** One for an economy, two for a game. Labels count through the weights of each in turn. */
  readonly polytopes: readonly Polytope[];
  /** From 0 to 1: how far the label is from coming back after its first pivot. See `shareAbove`. */
  bestReplyRank(label: number): number;
  /** For an economy: a trader who wants no good of the present support, looking from `first` on; or -1. */
  unservedTrader?(first: number): number;
  /** The present vertices as a point of the problem. */
  point(): Point;
  /** Verifies the present vertices, which are complementary. With a fallback in hand, no other is worked out. */
  verifyEndPoint(hasFallback: boolean): EndPoint;
  close(): void;
}
