import { type Point, type Problem, type Unsolved, verify } from "@equipath/model";
import { kindOf } from "@equipath/model/internal";
import { isObject } from "../user/contract.ts";

export type Best = NonNullable<Unsolved["best"]>;

export function isFiniteThroughout(value: unknown): boolean {
  if (Array.isArray(value)) {
    // A plain loop, since a list may hold millions of numbers.
    for (let k = 0; k < value.length; k++)
      if (!Number.isFinite(value[k]) && !isFiniteThroughout(value[k])) return false;
    return true;
  }
  if (typeof value === "object" && value !== null) return Object.values(value).every(isFiniteThroughout);
  return typeof value === "string" || Number.isFinite(value);
}

/** The point with the least residual among those that it is shown. Of equals, the latest. */
export class BestPoint {
  point: Point | undefined;
  /** It is an answer, and no mere quasi-equilibrium. */
  isFinal = false;
  private best: Best | undefined;
  private readonly problem: Problem;

  constructor(problem: Problem) {
    this.problem = problem;
  }

  get residual(): number | undefined {
    return this.best?.residual;
  }

  offer(point: Point | undefined): void {
    if (!isObject(point)) return;
    const verification = verify(this.problem, point);
    const fields = verification.valid ? verification.solution : verification.point;
    const residual = Math.min(verification.residual, Number.MAX_VALUE);
    if (!fields || !isFiniteThroughout(fields) || (this.best && residual > this.best.residual)) return;
    this.point = point;
    this.isFinal =
      verification.valid && !kindOf(this.problem).market?.shortfall(this.problem, verification.solution);
    this.best = { ...fields, residual };
  }

  /** A run cut short always has a point to show, if only the one it would have started from. */
  report(cutShort: boolean): Best | undefined {
    if (cutShort && !this.best) this.offer(kindOf(this.problem).neutralPoint(this.problem));
    return this.best;
  }
}
