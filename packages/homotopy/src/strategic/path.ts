import type { CurvePoint, TrackerOptions, TrackerStep } from "@equipath/continuation";
import type { Work } from "@equipath/linalg";
import type { Ending, Progress } from "../progress.ts";
import { GameCurve, type Penalty } from "./curve.ts";
import type { GameSystem } from "./system.ts";

/** One path of a game, a step at a time. */
export class GamePath {
  readonly curve: GameCurve;
  /** The probabilities at the last accepted point. */
  readonly x: Float64Array;
  /** d log x / dτ there. Near the end it is 0 on the support, and at most −1 off it. */
  readonly rates: Float64Array;
  tau = 0;
  /** τ is rising. */
  isAdvancing = true;
  private readonly penalty: Penalty;
  private readonly progress: Progress;
  private readonly tracker: ReturnType<Progress["begin"]>;

  constructor(system: GameSystem, penalty: Penalty, options: TrackerOptions) {
    this.penalty = penalty;
    this.curve = new GameCurve(system, penalty);
    this.progress = system.progress;
    this.progress.point = () => system.pointOf(this.x);
    this.tracker = this.progress.begin(this.curve, penalty.start, options);
    this.x = new Float64Array(system.strategies);
    this.rates = new Float64Array(system.strategies);
    penalty.evaluate(penalty.start, this.curve.terms);
    this.x.set(this.curve.terms.x);
  }

  /** The start, with a direction in which τ rises. */
  origin(): CurvePoint {
    const { start } = this.penalty;
    return { point: start, tangent: start.map((_, k) => (k === this.x.length ? 1 : 0)) };
  }

  /** The limit of x if its rates were those of the end, and if every strategy that falls faster than `rate` left. */
  guessLimit(rate: number, out: Float64Array): void {
    const { x, rates } = this;
    for (let a = 0; a < x.length; a++) out[a] = rates[a] > rate ? x[a] * (1 + Math.min(rates[a], 1)) : 0;
  }

  /** Goes on to the next accepted point. */
  *advance(): Work<TrackerStep | Ending> {
    const step = yield* this.progress.advance(this.tracker);
    if (typeof step === "string") return step;
    const { x, rates, curve } = this;
    const { point, tangent } = step;
    const slope = tangent[x.length];
    this.tau = point[x.length];
    this.isAdvancing = slope > 0;
    this.penalty.evaluate(point, curve.terms);
    x.set(curve.terms.x);
    const { xSlope } = curve.terms;
    for (let a = 0; a < x.length; a++)
      rates[a] = x[a] > 0 ? (xSlope[a] * tangent[a]) / (x[a] * slope) : -Infinity;
    return step;
  }
}
