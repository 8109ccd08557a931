// Where sums are not constant, the central path can turn back, and long steps stall. This follows it by arc
// length. Sizes are relative: a change of s counts as ds/s, and one of μ as dμ/μ.
import { addScaled, scale, type Work } from "@equipath/linalg";
import type { Direction, Iterate } from "../interior/iterate.ts";
import type { Steps } from "../interior/path.ts";
import type { TreeSystem } from "./system.ts";
import { TREES } from "./tuning.ts";

interface Move extends Direction {
  mu: number;
}

/** The path near one point: point + correction + α · tangent + α² · curvature. */
type Expansion = Record<"point" | "correction" | "tangent" | "curvature", Move>;

const PARTS = ["z", "s", "y"] as const;

/** The inner product of two moves, each relative to its own point. */
function product(a: Move, atA: Move, b: Move, atB: Move): number {
  let sum = (a.mu / atA.mu) * (b.mu / atB.mu);
  for (let k = 0; k < a.s.length; k++)
    sum += (a.s[k] / atA.s[k]) * (b.s[k] / atB.s[k]) + (a.y[k] / atA.y[k]) * (b.y[k] / atB.y[k]);
  return sum;
}

function cosine(a: Expansion, b: Expansion): number {
  const inner = (left: Expansion, right: Expansion): number =>
    product(left.tangent, left.point, right.tangent, right.point);
  return inner(a, b) / Math.sqrt(inner(a, a) * inner(b, b));
}

/** Brings the largest relative change to 1, with this sign. */
function normalize(move: Move, at: Move, sign: number): void {
  let most = Math.abs(move.mu / at.mu);
  for (let k = 0; k < at.s.length; k++)
    most = Math.max(most, Math.abs(move.s[k] / at.s[k]), Math.abs(move.y[k] / at.y[k]));
  for (const part of PARTS) scale(move[part], sign / most);
  move.mu *= sign / most;
}

export class ShortSteps implements Steps {
  readonly iterate: Iterate<TreeSystem>;
  readonly infeasibility = 0;
  length: number = TREES.length.most;
  private mu: number;
  private readonly highest: number;
  private readonly onTurn: () => void;
  private here: Expansion;
  private next: Expansion;

  constructor(iterate: Iterate<TreeSystem>, onTurn: () => void) {
    const move = (): Move => ({ ...iterate.newDirection(), mu: 0 });
    const expansion = (): Expansion => ({
      point: move(),
      correction: move(),
      tangent: move(),
      curvature: move(),
    });
    this.iterate = iterate;
    this.onTurn = onTurn;
    this.mu = iterate.gap();
    this.highest = TREES.highestGap * this.mu;
    this.here = expansion();
    this.next = expansion();
  }

  /** Goes on from the present point, or from the last if this one has left the path. */
  *step(): Work<boolean> {
    const { here, next } = this;
    const { most, least, shrink, grow } = TREES.length;
    yield* this.expand(next);
    const isFirst = here.point.mu === 0;
    const isOnPath = isFirst || (cosine(here, next) > TREES.leastCosine && this.moveTo(next, least));
    if (isOnPath) {
      if (here.tangent.mu * next.tangent.mu < 0) this.onTurn();
      [this.here, this.next] = [next, here];
    }
    this.length = isOnPath ? Math.min(grow * this.length, most) : this.length / grow ** 2;
    while (this.length > least && !this.moveTo(this.here, this.length)) this.length *= shrink;
    yield* this.iterate.evaluate();
    yield 60 * this.iterate.z.length;
    return this.length > least && this.mu < this.highest;
  }

  private *expand({ point, correction, tangent, curvature }: Expansion): Work {
    const { iterate, mu } = this;
    const { centre, change } = iterate;
    for (const part of PARTS) point[part].set(iterate[part]);
    point.mu = mu;
    yield* iterate.factor();
    tangent.mu = -mu;
    change.set(centre);
    scale(change, -mu);
    yield* iterate.solve(tangent, 0);
    iterate.guessHeld(tangent);
    // Along the path, μ falls exactly where the determinant is positive, as it is at the start.
    normalize(tangent, point, iterate.system.sign);
    iterate.aimAt(mu);
    yield* this.solveAcross(correction, 1);
    for (let k = 0; k < change.length; k++) change[k] = -tangent.s[k] * tangent.y[k];
    yield* this.solveAcross(curvature, 0);
  }

  /** The solution at right angles to the tangent, which stays short at a turning point. */
  private *solveAcross(move: Move, share: number): Work {
    const { point, tangent } = this.next;
    yield* this.iterate.solve(move, share);
    move.mu = 0;
    const along = product(move, point, tangent, point) / product(tangent, point, tangent, point);
    for (const part of PARTS) addScaled(move[part], -along, tangent[part]);
    move.mu = -along * tangent.mu;
  }

  /** Moves the iterate along an expansion, and says whether it is then near the path. */
  private moveTo({ point, correction, tangent, curvature }: Expansion, length: number): boolean {
    const { s, y, centre } = this.iterate;
    const { neighbourhood } = TREES;
    this.mu = point.mu + correction.mu + length * (tangent.mu + length * curvature.mu);
    for (const part of PARTS) {
      const [out, a, b, c, d] = [this.iterate, point, correction, tangent, curvature].map(
        (move) => move[part],
      );
      for (let k = 0; k < out.length; k++) out[k] = a[k] + b[k] + length * (c[k] + length * d[k]);
    }
    for (let k = 0; k < s.length; k++) {
      const ratio = (s[k] * y[k]) / (this.mu * centre[k]);
      if (!(s[k] > 0 && y[k] > 0 && ratio < neighbourhood && ratio * neighbourhood > 1)) return false;
    }
    return true;
  }
}
