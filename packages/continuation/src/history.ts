import { distance, dot } from "@equipath/linalg";
import type { CurvePoint } from "./curve.ts";
import { GUARDS } from "./tuning.ts";
import { turningPointsBetween } from "./turning-points.ts";

export interface AcceptedPoint extends CurvePoint {
  orientation: number;
  arcLength: number;
  turningPoints: number;
}

/** The last few accepted points, and the arrays for the next. */
export class History {
  next: AcceptedPoint;
  private readonly size: number;
  private readonly points: AcceptedPoint[];
  private readonly checkpoint: AcceptedPoint;
  private steps = 0;
  private backtracks = 0;
  private furthest = 0;

  constructor(size: number) {
    this.size = size;
    this.next = this.blank();
    this.checkpoint = this.blank();
    this.points = [this.blank()];
  }

  get current(): AcceptedPoint {
    return this.points[this.points.length - 1];
  }

  get previous(): AcceptedPoint | undefined {
    return this.points.at(-2);
  }

  /** Makes `next` the current point. */
  advance(): void {
    const { current, next } = this;
    const length = distance(current.point, next.point);
    next.arcLength = current.arcLength + length;
    next.turningPoints = current.turningPoints + turningPointsBetween(current, next, length);
    if (current.arcLength > this.furthest + 1) [this.furthest, this.backtracks] = [current.arcLength, 0];
    this.points.push(next);
    this.next = (this.points.length > GUARDS.depth && this.points.shift()) || this.blank();

    // Brent's cycle search: the checkpoint moves up whenever the number of steps doubles.
    this.steps++;
    if ((this.steps & (this.steps - 1)) !== 0) return;
    this.checkpoint.point.set(current.point);
    this.checkpoint.tangent.set(current.tangent);
    this.checkpoint.arcLength = current.arcLength;
  }

  /** Drops the current point. Returns false if there is none to go back to. */
  backtrack(): boolean {
    if (!this.previous || ++this.backtracks > GUARDS.backtracks) return false;
    this.points.pop();
    return true;
  }

  /** Whether the last step ran through a point that the history passed long before, in the same direction. */
  hasLooped(): boolean {
    const { previous, current, checkpoint } = this;
    if (!previous) return false;
    const length = current.arcLength - previous.arcLength;
    const isLongBefore = previous.arcLength - checkpoint.arcLength >= 4 * length;
    if (!isLongBefore || dot(checkpoint.tangent, current.tangent) <= 0) return false;
    const detour = distance(previous.point, checkpoint.point) + distance(checkpoint.point, current.point);
    return detour < GUARDS.loopDetour * length;
  }

  private blank(): AcceptedPoint {
    const [point, tangent] = [new Float64Array(this.size), new Float64Array(this.size)];
    return { point, tangent, orientation: 0, arcLength: 0, turningPoints: 0 };
  }
}
