import {
  type Failure,
  nextTurn,
  type OptionValues,
  type Outcome,
  type Plan,
  type Point,
  type Problem,
  planUnit,
  type Run,
  type RunContext,
  type Solver,
  type Stats,
  type Step,
  type StrategyStats,
  settleForFallback,
  verifyOnce,
  virtualTime,
} from "@equipath/model";
import { BestPoint } from "../run/best-point.ts";
import { closeRun, type DriverRun, type DriverStep, type RaceState, Totals } from "../run/steps.ts";
import { verifiedRun } from "../run/verified-run.ts";
import { STALL_REASONS } from "../user/contract.ts";
import { FULL_SHARE, isBuiltIn } from "../user/sandbox.ts";
import { ON_COURSE_SHARE, TURN } from "./policy.ts";

/** A strategy, and its own options. */
export interface Entrant {
  readonly solver: Solver;
  readonly options: OptionValues;
}

class Lane {
  readonly totals = new Totals();
  /** The work that counts against its plan. */
  work = 0;
  readonly solver: Solver;
  readonly options: OptionValues;
  plan: Plan = FULL_SHARE;
  /** Started at its first turn, since setting up can cost more than another strategy's whole answer. */
  run?: DriverRun;
  outcome?: Outcome;
  /** Of its last step, at which it still waits. */
  point?: () => Point;

  constructor({ solver, options }: Entrant) {
    this.solver = solver;
    this.options = options;
  }

  add(step: DriverStep): void {
    this.totals.add(step);
    this.point = step.point;
    this.work += step.onCourse ? (step.work * Math.min(this.plan.share, 1)) / ON_COURSE_SHARE : step.work;
  }

  end(outcome: Outcome): Outcome {
    this.outcome = outcome;
    this.totals.close(outcome);
    return outcome;
  }

  /** A quick check that finds nothing has not failed. */
  get failure(): Failure | undefined {
    return this.outcome?.status === "candidate" || this.plan.share === Number.POSITIVE_INFINITY
      ? undefined
      : this.outcome;
  }

  stats(): StrategyStats {
    const { outcome, totals } = this;
    const [solver, iterations, work] = [this.solver.name, totals.iterations, Math.round(totals.work)];
    if (!outcome || outcome.status === "candidate")
      return { solver, iterations, work, status: outcome ? "solved" : "unfinished" };
    const { status, reason, message } = outcome;
    return reason
      ? { solver, iterations, work, status, reason, message }
      : { solver, iterations, work, status, message };
  }
}

/** The rest of a run from which `next` has been taken. */
function* resume(next: IteratorResult<Step, Outcome>, run: Run): Run {
  if (next.done) return next.value;
  yield next.value;
  return yield* run;
}

export class Race implements RaceState {
  /** The strategy that met the first quasi-equilibrium. */
  private fallbackFrom: string | undefined;
  private readonly lanes: Lane[];
  private readonly problem: Problem;
  private readonly context: RunContext;

  constructor(entrants: readonly Entrant[], problem: Problem, context: RunContext) {
    this.lanes = entrants.map((entrant) => new Lane(entrant));
    this.problem = problem;
    this.context = context;
  }

  /** Interleaves the entrants until one has a verified answer, or a proof that there is none. */
  run(): DriverRun {
    return settleForFallback(this.interleave(), this.problem, this.context, () => ({
      stats: this.stats(),
      winner: this.fallbackFrom,
    }));
  }

  /** Runs the entrants in order, for as long as each ends after one step. Only then are the `others` asked. */
  *open(others: () => readonly Entrant[]): DriverRun {
    const { problem, context, lanes } = this;
    let run: Run | undefined;
    try {
      for (const lane of lanes) {
        const { solver, options } = lane;
        lane.run = run = solver.start(problem, { seed: context.seed, options, strict: true });
        let next = run.next();
        if (!next.done) {
          yield this.record(lane, next.value);
          next = run.next();
        }
        if (
          !next.done ||
          (next.value.status === "candidate" && !verifyOnce(problem, next.value.candidate).valid)
        ) {
          const rest = resume(next, run);
          lane.run = verifiedRun({ ...solver, start: () => rest }, problem, context);
          break;
        }
        if (lane.end(next.value).status === "candidate") return this.win(lane, next.value);
      }
      for (const entrant of others()) lanes.push(new Lane(entrant));
      return yield* this.run();
    } finally {
      closeRun(run);
    }
  }

  private *interleave(): DriverRun {
    const turn = TURN * planUnit(this.problem);
    try {
      for (let running = this.replan(); ; ) {
        const [lane, nextTime] = nextTurn(running);
        if (!lane) return this.jointFailure();
        const outcome = yield* this.takeTurn(lane, nextTime + turn);
        if (!outcome) continue;
        if (outcome.status === "candidate" || outcome.status === "infeasible") return this.win(lane, outcome);
        if (outcome.exhaustive && this.fallbackFrom && !this.context.strict) return outcome;
        running = lane.failure ? this.replan() : running.filter((other) => other !== lane);
      }
    } finally {
      for (const { run } of this.lanes) closeRun(run);
    }
  }

  strategies(): StrategyStats[] {
    return this.lanes.filter(({ run }) => run).map((lane) => lane.stats());
  }

  points(): (Point | undefined)[] {
    return this.lanes.map(({ outcome, point }) => (outcome ? (outcome as Failure).best : point?.()));
  }

  private stats(details?: Stats["details"]): Outcome["stats"] {
    const { iterations, turningPoints } = this.totals();
    return { iterations, turningPoints, strategies: this.strategies(), details };
  }

  /** Asks the lanes that are still running for their plans. */
  private replan(): Lane[] {
    const failures = this.lanes.filter(({ failure }) => failure).length;
    const hasStart = this.context.start !== undefined;
    const running = this.lanes.filter(({ outcome }) => !outcome);
    for (const lane of running)
      lane.plan =
        lane.solver.plan?.(this.problem, { options: lane.options, failures, hasStart }) ?? FULL_SHARE;
    return running;
  }

  /** Returns the lane's outcome, if it ends before its virtual time reaches `end`. */
  private *takeTurn(lane: Lane, end: number): Generator<DriverStep, Outcome | undefined, void> {
    const { solver, options } = lane;
    // A user's solver that refuses an option must not cost the others their answer.
    lane.run ??= verifiedRun(
      solver,
      this.problem,
      { ...this.context, options, strict: true },
      isBuiltIn(solver),
    );
    do {
      const next = lane.run.next();
      if (next.done) return lane.end(next.value);
      yield this.record(lane, next.value);
    } while (virtualTime(lane) < end);
    return undefined;
  }

  private record(lane: Lane, step: DriverStep): DriverStep {
    const { work, log, point, fallback } = step;
    const solver = lane.solver.name;
    lane.add(step);
    if (fallback) this.fallbackFrom ??= solver;
    const { iterations, turningPoints } = this.totals();
    return { work, iterations, turningPoints, log, point, fallback, solver, race: this };
  }

  private totals(): Pick<Stats, "iterations" | "turningPoints"> {
    const sum = { iterations: 0, turningPoints: 0 };
    for (const { totals } of this.lanes) {
      sum.iterations += totals.iterations;
      sum.turningPoints += totals.turningPoints;
    }
    return sum;
  }

  private win(lane: Lane, outcome: Outcome): Outcome {
    const stats = this.stats(outcome.stats?.details);
    const winner = lane.solver.name;
    if (outcome.status !== "candidate") return { ...outcome, stats, winner };
    return { status: "candidate", candidate: outcome.candidate, stats, pivots: outcome.pivots, winner };
  }

  /** Every strategy has ended without an answer. A status that says more than `stalled` is kept, or else the gravest reason. */
  private jointFailure(): Failure {
    const failed = this.lanes.filter(({ failure }) => failure);
    const failures = failed.map(({ failure }) => failure as Failure);
    const best = new BestPoint(this.problem);
    for (const failure of failures) best.offer(failure.best);
    const reason =
      STALL_REASONS.findLast((known) => failures.some((failure) => failure.reason === known)) ??
      "no-progress";
    const messages = failures.map(({ message }, k) => `${failed[k].solver.name}: ${message}`);
    return {
      ...(failures.find(({ status }) => status !== "stalled") ?? { status: "stalled", reason }),
      message: `every strategy has ended (${messages.join("; ")})`,
      best: best.point,
      stats: this.stats(),
      winner: undefined,
    };
  }
}
