import { type Failure, Meter, type Outcome, type Point, type Step, stalled } from "@equipath/model";
import { COST } from "../pivoting/tuning.ts";
import type { PolytopePair } from "./polytope-pair.ts";
import type { CappedPath } from "./restarts.ts";

/** The user's limits on a search. */
export interface SearchLimits {
  readonly label?: number;
  readonly pivotCap?: number;
  readonly maxPivots?: number;
}

/** What a search has counted and found so far, and how it reports that. */
export class Progress {
  readonly meter: Meter = new Meter();
  /** Paths that rounding led astray, or whose ends did not verify. */
  failedPaths = 0;
  fallback?: Point;
  pivots = 0;
  paths = 0;
  private readonly limits: SearchLimits;
  private wasCapped = false;

  constructor(limits: SearchLimits) {
    this.limits = limits;
  }

  get isOutOfPivots(): boolean {
    return this.pivots === this.limits.maxPivots;
  }

  /** Takes a pivot. True if the path has then ended or met its cap. */
  pivot({ path, cap }: CappedPath): boolean {
    const isFirst = path.pivots === 0;
    if (!path.advance()) return false;
    if (isFirst) this.paths++;
    this.pivots++;
    return path.state !== "open" || path.pivots >= cap;
  }

  /** Takes the outcome of a finished path, and returns its end if that is an equilibrium. */
  *finish(pair: PolytopePair, finished: CappedPath): Generator<Step, Point | undefined, void> {
    const { state } = finished.path;
    this.meter.add(COST.call);
    this.wasCapped ||= state === "open";
    if (state === "open") return undefined;
    const { equilibrium, quasiEquilibrium } =
      state === "ended" ? pair.verifyEndPoint(this.fallback !== undefined) : {};
    this.fallback ??= quasiEquilibrium;
    if (equilibrium || quasiEquilibrium) yield { ...this.step(pair, finished), fallback: quasiEquilibrium };
    else if (!this.fallback) this.failedPaths++;
    return equilibrium;
  }

  step({ polytopes, point }: PolytopePair, current?: CappedPath): Step {
    if (current) return this.report(point, current.path.label, current.path.pivots, polytopes[0].basis.size);
    return { work: this.meter.take(), iterations: this.pivots, point };
  }

  /** A step on the path of `label`, which has taken `length` pivots. */
  report(point: () => Point, label: number | string, length: number, support: number): Step {
    const { pivots, paths } = this;
    return {
      work: this.meter.take(),
      iterations: pivots,
      log: { pivots, paths, label, length, support },
      point,
    };
  }

  stats(): Outcome["stats"] {
    return { iterations: this.pivots, details: { paths: this.paths } };
  }

  failure(): Failure {
    const { label, pivotCap } = this.limits;
    const goal = this.fallback ? "a true equilibrium" : "an equilibrium";
    if (this.isOutOfPivots)
      return { status: "iteration-limit", message: `${this.pivots} pivots did not reach ${goal}` };
    if (this.wasCapped && pivotCap !== undefined) {
      return { status: "iteration-limit", message: `no path reached ${goal} within ${pivotCap} pivots` };
    }
    const spent = label === undefined ? "every label is spent" : `label ${label} is spent`;
    return this.fallback
      ? stalled("no-progress", `${spent}, and only quasi-equilibria turned up`)
      : stalled("numerical-failure", `${spent}, and no end point verified`);
  }
}
