import type { Outcome, Point, Step, StrategyStats } from "@equipath/model";

/** What each strategy of `auto` has spent and where it stands, for a caller who stops it. */
export interface RaceState {
  strategies(): StrategyStats[];
  points(): (Point | undefined)[];
}

export interface DriverStep extends Step {
  /** The strategy that took the step, where one solver runs others. */
  readonly solver?: string;
  readonly race?: RaceState;
}

export type DriverRun = Generator<DriverStep, Outcome, void>;

/** Lets a run free what it holds. An error in its clean-up must not cost the caller an answer. */
export function closeRun(run: Generator<unknown, unknown, void> | undefined): void {
  try {
    run?.return(undefined);
  } catch {}
}

/** The running totals of one run. */
export class Totals {
  iterations = 0;
  turningPoints = 0;
  work = 0;

  add(step: Step): void {
    this.work += step.work;
    this.iterations = step.iterations ?? this.iterations + 1;
    this.turningPoints = step.turningPoints ?? this.turningPoints;
  }

  close({ stats }: Outcome): void {
    this.iterations = stats?.iterations ?? this.iterations;
    this.turningPoints = stats?.turningPoints ?? this.turningPoints;
  }
}

/** The steps of a side task, such as solving in fractions: they are work, but not the solver's iterations. */
export function* asOverhead<Value>(
  task: Generator<Step, Value, void>,
  position: Pick<Step, "iterations" | "point">,
): Generator<DriverStep, Value, void> {
  try {
    for (;;) {
      const next = task.next();
      if (next.done) return next.value;
      yield { work: next.value.work, ...position };
    }
  } finally {
    closeRun(task);
  }
}

/** Joins runs end to end, as one run whose counts go on rising. */
export class RunSequence {
  hasFallback = false;
  /** The work of each run so far. */
  readonly works: number[] = [];
  iterations = 0;
  private turningPoints = 0;

  *run(run: DriverRun, solver?: string): DriverRun {
    const totals = new Totals();
    // A first run's counts stand as they are, and copying its steps would double the cost of a tiny solve.
    const isFirst = this.works.length === 0 && solver === undefined;
    const joined = (): { iterations: number; turningPoints: number } => ({
      iterations: this.iterations + totals.iterations,
      turningPoints: this.turningPoints + totals.turningPoints,
    });
    try {
      for (;;) {
        const next = run.next();
        if (next.done) {
          totals.close(next.value);
          const counts = joined();
          this.iterations = counts.iterations;
          this.turningPoints = counts.turningPoints;
          this.works.push(totals.work);
          if (isFirst) return next.value;
          return {
            ...next.value,
            stats: { ...next.value.stats, ...counts },
            winner: solver ?? next.value.winner,
          };
        }
        totals.add(next.value);
        this.hasFallback ||= next.value.fallback !== undefined;
        yield isFirst ? next.value : { solver, ...next.value, ...joined() };
      }
    } finally {
      closeRun(run);
    }
  }
}
