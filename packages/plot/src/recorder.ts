import type { Point, Problem, Result } from "@equipath/model";
import type { Path } from "./path.ts";
import { type Followed, followedIn, type Kept, keep, quantitiesOf } from "./quantities.ts";
import { type Log, Trail } from "./trail.ts";

/** What the recorder needs of the step that `solve` hands to `onStep`. */
export interface RecordedStep {
  readonly solver: string;
  readonly log?: Log;
  readonly point?: () => Point;
}

/** Follows a solve of any length and size, and keeps what a picture of it needs. */
export class PathRecorder {
  private readonly problem: Problem;
  private readonly followed: readonly Followed[];
  private readonly trails = new Map<string, Trail>();

  constructor(problem: Problem) {
    this.problem = problem;
    this.followed = followedIn(problem);
  }

  private keptOf(point: Point | undefined): Kept[] | undefined {
    return point && this.followed.map(({ valuesAt }) => keep(valuesAt(point)));
  }

  add({ solver, log, point }: RecordedStep): void {
    if (!log) return;
    const trail = this.trails.get(solver) ?? new Trail();
    this.trails.set(solver, trail);
    trail.add(log, this.keptOf(point?.()));
  }

  /** The path so far, or with `result` the whole. Of several strategies: the winner's, else the homotopy's. */
  path(result?: Result): Path {
    const { problem, trails } = this;
    const leader = trails.has("homotopy") ? "homotopy" : [...trails.keys()][0];
    const solver = result?.winner ?? leader ?? result?.solver ?? "";
    const { samples, turningPoints } = trails.get(solver) ?? trails.get(result?.solver ?? "") ?? new Trail();
    const along = samples.map(({ vectors }) => vectors);
    return {
      title: problem.title,
      solver,
      points: samples.map(({ point }) => point),
      turningPoints,
      quantities: quantitiesOf(this.followed, along, this.keptOf(result?.solution)),
      raySlope: result?.status === "solved" ? undefined : result?.ray?.direction.z0,
    };
  }
}
