// Where sums are not constant, the central path can turn back, and long steps stall. This follows it by arc
// length. Sizes are relative: a change of x counts as dx/x, and one of μ as dμ/μ.
import { addScaled, scale, type Work } from "@equipath/linalg";
import { type Direction, newDirection, type TreeIterate } from "./iterate.ts";

/** A step keeps every product within this factor of its place on the path. */
const NEIGHBOURHOOD = 1.5;
/** The cosine of the largest angle between two tangents in a row. */
const LEAST_COSINE = 0.5;
/** A step's largest relative change, to first order. */
const LENGTH = { most: 1.5, least: 1e-5 };
const SHRINK = 0.75;
const GROW = 2;

interface Move extends Direction {
  mu: number;
}

/** The path near one point: point + correction + α · tangent + α² · curvature. */
class Expansion {
  readonly point: Move;
  readonly correction: Move;
  readonly tangent: Move;
  readonly curvature: Move;

  constructor(size: number) {
    [this.point, this.correction, this.tangent, this.curvature] = Array.from({ length: 4 }, () => ({
      ...newDirection(size),
      mu: 0,
    }));
  }
}

/** The inner product of two moves, each relative to its own point. */
function product(weights: Int32Array, a: Move, atA: Move, b: Move, atB: Move): number {
  let sum = (a.mu / atA.mu) * (b.mu / atB.mu);
  for (let k = 0; k < weights.length; k++) {
    const i = weights[k];
    sum += (a.z[i] / atA.z[i]) * (b.z[i] / atB.z[i]) + (a.w[i] / atA.w[i]) * (b.w[i] / atB.w[i]);
  }
  return sum;
}

export class ShortSteps {
  mu = 1;
  length: number = LENGTH.most;
  turningPoints = 0;
  private readonly iterate: TreeIterate;
  private here: Expansion;
  private next: Expansion;
  private hasStarted = false;

  constructor(iterate: TreeIterate) {
    this.iterate = iterate;
    this.here = new Expansion(iterate.z.length);
    this.next = new Expansion(iterate.z.length);
  }

  /** Goes on from the present point, or from the last if this one has left the path. False once it is lost. */
  *step(): Work<boolean> {
    const { here, next } = this;
    yield* this.expand(next);
    const isOnPath =
      !this.hasStarted || (this.cosine(here, next) > LEAST_COSINE && this.moveTo(next, LENGTH.least));
    if (isOnPath) {
      if (here.tangent.mu * next.tangent.mu < 0) this.turningPoints++;
      [this.here, this.next, this.hasStarted] = [next, here, true];
    }
    this.length = isOnPath ? Math.min(GROW * this.length, LENGTH.most) : this.length / (GROW * GROW);
    while (this.length > LENGTH.least && !this.moveTo(this.here, this.length)) this.length *= SHRINK;
    yield 60 * this.iterate.z.length;
    return this.length > LENGTH.least;
  }

  private *expand({ point, correction, tangent, curvature }: Expansion): Work {
    const { iterate, mu } = this;
    const { z, w, centre, change } = iterate;
    point.z.set(z);
    point.w.set(w);
    point.mu = mu;
    // Along the path, μ falls exactly where the determinant is positive, as it is at the start.
    tangent.mu = -mu * (yield* iterate.factor());
    change.set(centre);
    scale(change, tangent.mu);
    yield* iterate.solve(tangent, 0);
    this.normalize(tangent);
    this.aimAtPath();
    yield* this.solveAcross(correction, 1);
    this.aimAtCurvature(tangent);
    yield* this.solveAcross(curvature, 0);
  }

  private aimAtPath(): void {
    const { z, w, centre, change } = this.iterate;
    for (let i = 0; i < z.length; i++) change[i] = this.mu * centre[i] - z[i] * w[i];
  }

  private aimAtCurvature({ z: dz, w: dw }: Move): void {
    const { change } = this.iterate;
    for (let i = 0; i < dz.length; i++) change[i] = -dz[i] * dw[i];
  }

  /** Brings the largest relative change to 1. */
  private normalize(move: Move): void {
    const { z, w, weights } = this.iterate;
    let most = Math.abs(move.mu / this.mu);
    for (let k = 0; k < weights.length; k++) {
      const i = weights[k];
      most = Math.max(most, Math.abs(move.z[i] / z[i]), Math.abs(move.w[i] / w[i]));
    }
    scale(move.z, 1 / most);
    scale(move.w, 1 / most);
    move.mu /= most;
  }

  /** The solution at right angles to the tangent, which stays short at a turning point. */
  private *solveAcross(move: Move, correction: number): Work {
    const { point, tangent } = this.next;
    const { weights } = this.iterate;
    yield* this.iterate.solve(move, correction);
    move.mu = 0;
    const along =
      product(weights, move, point, tangent, point) / product(weights, tangent, point, tangent, point);
    addScaled(move.z, -along, tangent.z);
    addScaled(move.w, -along, tangent.w);
    move.mu = -along * tangent.mu;
  }

  private cosine(a: Expansion, b: Expansion): number {
    const inner = (left: Expansion, right: Expansion): number =>
      product(this.iterate.weights, left.tangent, left.point, right.tangent, right.point);
    return inner(a, b) / Math.sqrt(inner(a, a) * inner(b, b));
  }

  /** Moves the iterate along an expansion, and says whether it is then near the path. */
  private moveTo({ point, correction, tangent, curvature }: Expansion, length: number): boolean {
    const { z, w, centre } = this.iterate;
    const mu = point.mu + correction.mu + length * (tangent.mu + length * curvature.mu);
    this.mu = mu;
    for (let i = 0; i < z.length; i++) {
      z[i] = point.z[i] + correction.z[i] + length * (tangent.z[i] + length * curvature.z[i]);
      w[i] = point.w[i] + correction.w[i] + length * (tangent.w[i] + length * curvature.w[i]);
      if (centre[i] === 0) continue;
      const ratio = (z[i] * w[i]) / (mu * centre[i]);
      if (!(z[i] > 0 && w[i] > 0 && ratio < NEIGHBOURHOOD && ratio * NEIGHBOURHOOD > 1)) return false;
    }
    return true;
  }
}
