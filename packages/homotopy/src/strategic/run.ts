import type { TrackerStep } from "@equipath/continuation";
import type { Backend } from "@equipath/linalg";
import {
  type Failure,
  kindOf,
  Meter,
  type Outcome,
  type Point,
  type Run,
  type Step,
  type StrategicGame,
  type StrategicPoint,
  stalled,
} from "@equipath/model";
import type { GamePath } from "./path.ts";
import { GameSystem, MOST_STRATEGIES } from "./system.ts";

/** A search yields its work, and each step of a path once it is taken. */
export type Search<Result = StrategicPoint | Failure> = Generator<number | TrackerStep, Result, void>;

/** What a run has done so far, over all of its paths. */
export class Progress {
  steps = 0;
  paths = 0;
  turningPoints = 0;
  rejected = 0;
  path: GamePath | undefined;
  /** The strategy whose answer it is, if that is not the one asked for. */
  winner: string | undefined;
  private earlierTurns = 0;

  begin(path: GamePath): GamePath {
    this.rejected += this.path?.rejected ?? 0;
    this.earlierTurns = this.turningPoints;
    this.path = path;
    this.paths++;
    return path;
  }

  /** Counts a step, and returns its row of the log. */
  count({ point, arcLength, stepSize, turningPoints }: TrackerStep): Step["log"] {
    this.turningPoints = this.earlierTurns + turningPoints;
    const t = -Math.expm1(-point[point.length - 1]);
    return { step: ++this.steps, path: this.paths, t, arcLength, stepSize, turningPoints };
  }
}

function tooManyStrategies(game: StrategicGame): Failure | undefined {
  if (kindOf(game).size(game).order <= MOST_STRATEGIES) return undefined;
  return stalled("out-of-memory", `a path takes at most ${MOST_STRATEGIES} strategies, over all players`);
}

/** A search on a loaded game as a solver's run, with its steps, its limit and its statistics. */
export function* runSearch(
  game: StrategicGame,
  backend: Backend,
  maxSteps: number,
  search: (system: GameSystem, progress: Progress) => Search,
): Run {
  const refusal = tooManyStrategies(game);
  if (refusal) return refusal;
  const [meter, progress] = [new Meter(), new Progress()];
  const system = new GameSystem(game, backend, meter);
  const point = (): Point =>
    progress.path ? system.pointOf(progress.path.x) : kindOf(game).neutralPoint(game);
  const report = (work: number, log?: Step["log"]): Step => ({
    work,
    iterations: progress.steps,
    turningPoints: progress.turningPoints,
    log,
    point,
  });
  function conclude(answer: StrategicPoint | Failure): Outcome {
    const { steps: iterations, turningPoints, paths, rejected, path } = progress;
    const details = {
      backend: backend.name,
      paths,
      rejectedSteps: rejected + (path?.rejected ?? 0),
      jacobians: system.evaluations,
    };
    const stats = { iterations, turningPoints, details };
    return "status" in answer
      ? { ...answer, best: point(), stats }
      : { status: "candidate", candidate: answer, stats, winner: progress.winner };
  }
  const searching = search(system, progress);
  try {
    for (const work of system.load()) yield report(work);
    for (;;) {
      const { done, value } = searching.next();
      if (done) {
        yield report(meter.take());
        return conclude(value);
      }
      if (typeof value === "number") yield report(value);
      else if (progress.steps >= maxSteps)
        return conclude({ status: "iteration-limit", message: `the limit of ${maxSteps} steps was reached` });
      else yield report(meter.take(), progress.count(value));
    }
  } finally {
    searching.return(undefined as never);
    system.close();
  }
}
