import {
  type Failure,
  nextTurn,
  type OptionValues,
  type Outcome,
  type Plan,
  type Point,
  type Problem,
  planUnit,
  type RunContext,
  type Solver,
  type StrategyStats,
  settleForFallback,
  virtualTime,
} from "@equipath/model";
import { BestPoint } from "../run/best-point.ts";
import { closeRun, type DriverRun, type DriverStep, type RaceState, Totals } from "../run/steps.ts";
import { verifiedRun } from "../run/verified-run.ts";
import { STALL_REASONS } from "../user/contract.ts";
import { FULL_SHARE, isBuiltIn } from "../user/sandbox.ts";
import { optionsFor } from "./options.ts";

/** How far a lane may run ahead before the turn passes, in plan units. Each change of turn empties the cache. */
const TURN = 1 / 8;
/** The share of a step that is on course. The others still get a part, in case it is wrong. */
const ON_COURSE_SHARE = 8;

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

  constructor(solver: Solver, options: OptionValues) {
    this.solver = solver;
    this.options = optionsFor(solver, options);
  }

  add(step: DriverStep): void {
    this.totals.add(step);
    this.work += step.onCourse ? (step.work * Math.min(this.plan.share, 1)) / ON_COURSE_SHARE : step.work;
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

class Race implements RaceState {
  /** The strategy that met the first quasi-equilibrium. */
  fallbackFrom: string | undefined;
  private readonly lanes: readonly Lane[];
  private readonly problem: Problem;
  private readonly context: RunContext;

  constructor(entrants: readonly Solver[], problem: Problem, context: RunContext) {
    this.lanes = entrants.map((solver) => new Lane(solver, context.options));
    this.problem = problem;
    this.context = context;
  }

  *run(): DriverRun {
    const turn = TURN * planUnit(this.problem);
    try {
      for (let running = this.replan(); ; ) {
        const [lane, nextTime] = nextTurn(running);
        if (!lane) return this.jointFailure();
        const outcome = yield* this.takeTurn(lane, nextTime + turn);
        if (!outcome) continue;
        if (outcome.status === "candidate" || outcome.status === "infeasible") {
          return {
            ...outcome,
            stats: { details: outcome.stats?.details, ...this.stats() },
            winner: lane.solver.name,
          };
        }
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

  stats(): Outcome["stats"] {
    return {
      iterations: this.total("iterations"),
      turningPoints: this.total("turningPoints"),
      strategies: this.strategies(),
    };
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
      if (next.done) {
        lane.outcome = next.value;
        lane.totals.close(next.value);
        break;
      }
      const { work, log, point, fallback } = next.value;
      lane.add(next.value);
      lane.point = point;
      if (fallback) this.fallbackFrom ??= solver.name;
      const [iterations, turningPoints] = [this.total("iterations"), this.total("turningPoints")];
      yield { work, iterations, turningPoints, log, point, fallback, solver: solver.name, race: this };
    } while (virtualTime(lane) < end);
    return lane.outcome;
  }

  private total(field: "iterations" | "turningPoints"): number {
    let sum = 0;
    for (const lane of this.lanes) sum += lane.totals[field];
    return sum;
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

/** Interleaves the entrants until one has a verified answer, or a proof that there is none. */
export function race(entrants: readonly Solver[], problem: Problem, context: RunContext): DriverRun {
  const running = new Race(entrants, problem, context);
  return settleForFallback(running.run(), problem, context, () => ({
    stats: running.stats(),
    winner: running.fallbackFrom,
  }));
}
