import type { Backend, Work, Workspace } from "@equipath/linalg";
import {
  type Failure,
  type FisherMarket,
  type MarketPoint,
  Meter,
  type Outcome,
  type Point,
  type Run,
  type RunContext,
  type Step,
  stalled,
  storedForm,
} from "@equipath/model";
import { asSteps, metered } from "../metering.ts";
import { backendFor, type HomotopyOptions, tooLargeToFactor } from "../options.ts";
import { Demand } from "./demand.ts";
import { FisherEndgame } from "./endgame.ts";
import { LinearSolver } from "./linear.ts";
import { type Iterate, ScaledMarket } from "./market.ts";
import { FisherPath } from "./path.ts";
import { coldStart, warmStart } from "./start.ts";
import { mayPriceMoreGoods } from "./unbounded.ts";

type Steps<Result> = Generator<Step, Result, void>;

/** Adjustments of a cold start. They are worth more where a round of Newton's method needs many products. */
const ADJUSTMENTS = { factored: 1, iterated: 5 };
/** Among this many goods, a round finds the free ones for the cost of a guess. */
const FEW_GOODS = 16;
/** A start whose mean error is larger than this is no better than a cold one. */
const USEFUL_START = 0.2;
/** Rounds that the endgame may go without progress. Near the end of the path it works at once or not at all. */
const PATIENCE = { warm: 4, cold: 8, onPath: 2 };
/** The endgame is tried again each time that μ has fallen by this factor. */
const ATTEMPT_EVERY = 1e-3;
/** With `earlyTermination=false`, the first attempt is at this μ. */
const END_OF_PATH = 1e-9;
/** Prices may span many orders of magnitude, and the smallest shows only when μ is below it. */
const LAST_MU = 1e-250;
const MOST_PATH_STEPS = 600;

/** One run on a Fisher market. The endgame is tried from the start, and then at points along the path. */
export class FisherSearch {
  private readonly problem: FisherMarket;
  private readonly context: RunContext;
  private readonly options: Required<HomotopyOptions>;
  private readonly backend: Backend;
  private readonly meter = new Meter();
  private steps = 0;
  private pathSteps = 0;
  private t = 0;
  private linear: LinearSolver | undefined;
  private point: (() => Point) | undefined;

  constructor(problem: FisherMarket, context: RunContext) {
    this.problem = problem;
    this.context = context;
    this.options = context.options as Required<HomotopyOptions>;
    this.backend = backendFor(this.options);
  }

  *run(): Run {
    const needs = storedForm(this.problem.coefficients);
    const { rows, columns } = needs;
    const refusal = tooLargeToFactor(this.options.linearSolver, columns);
    if (refusal) return this.fail(refusal);
    const space = this.backend.open(
      ScaledMarket.bytes(needs) +
        LinearSolver.bytes(needs, this.options) +
        2 * Demand.bytes(rows, columns) +
        FisherPath.bytes(rows, columns),
    );
    try {
      const market = new ScaledMarket(space, this.problem, needs);
      yield* this.perform(market.load(needs));
      this.linear = new LinearSolver(space, market.needs, this.options);
      const endgame = new FisherEndgame(new Demand(space, market), new Demand(space, market), this.linear);
      return yield* this.search(space, endgame, this.linear);
    } finally {
      this.linear?.close();
      space.close();
    }
  }

  stats(): Outcome["stats"] {
    const { linear, pathSteps } = this;
    const details = {
      linearSolver: linear?.name ?? "",
      backend: this.backend.name,
      paths: 1,
      rejectedSteps: 0,
      pathSteps,
      products: linear?.iteration.products ?? 0,
    };
    return { iterations: this.steps, turningPoints: 0, details };
  }

  private *search(space: Workspace, endgame: FisherEndgame, linear: LinearSolver): Run {
    const { earlyTermination } = this.options;
    const early = earlyTermination ? yield* this.attemptFromStart(endgame, linear) : undefined;
    // The path ends inside the set of possible prices, where as many goods have a price as can.
    const fallback =
      early?.status === "candidate" && mayPriceMoreGoods(this.problem, endgame.current)
        ? early.candidate
        : undefined;
    if (fallback) yield { ...this.report(), fallback };
    else if (early) return early;
    yield* this.perform(coldStart(endgame.current, 1));
    const path = new FisherPath(space, endgame.current, linear);
    const outcome = yield* this.follow(
      path,
      endgame,
      earlyTermination && !fallback ? ATTEMPT_EVERY : END_OF_PATH,
    );
    return outcome.status !== "candidate" && fallback ? this.propose(fallback) : outcome;
  }

  private *attemptFromStart(endgame: FisherEndgame, linear: LinearSolver): Steps<Outcome | undefined> {
    const start = this.context.start as MarketPoint | undefined;
    const isWarm = start && (yield* this.perform(warmStart(endgame.current, start.prices)));
    if (isWarm && endgame.current.meanError < USEFUL_START) {
      const outcome = yield* this.attempt(endgame, PATIENCE.warm);
      if (outcome) return outcome;
    }
    yield* this.perform(
      coldStart(endgame.current, linear.factors ? ADJUSTMENTS.factored : ADJUSTMENTS.iterated),
    );
    if (endgame.current.market.goods > FEW_GOODS) yield* this.perform(endgame.guessFreeGoods());
    return yield* this.attempt(endgame, PATIENCE.cold);
  }

  private *follow(path: FisherPath, endgame: FisherEndgame, firstAttempt: number): Run {
    let attemptAt = firstAttempt;
    yield* this.perform(path.begin());
    while (path.mu > LAST_MU && this.pathSteps++ < MOST_PATH_STEPS) {
      if (this.steps >= this.options.maxSteps) return this.outOfSteps();
      yield* this.perform(path.step());
      yield this.record(endgame.current.market, path, 1 - path.mu);
      if (path.mu > attemptAt) continue;
      attemptAt = ATTEMPT_EVERY * path.mu;
      endgame.current.prices.set(path.prices);
      yield* this.perform(endgame.current.evaluate());
      yield* this.perform(endgame.guessFreeGoods());
      const outcome = yield* this.attempt(endgame, PATIENCE.onPath);
      if (outcome) return outcome;
    }
    return this.fail(stalled("numerical-failure", "The path did not lead to an equilibrium."));
  }

  /** Runs the endgame from where it stands. Undefined if it stalls. */
  private *attempt(endgame: FisherEndgame, patience: number): Steps<Outcome | undefined> {
    const { market } = endgame.current;
    endgame.begin(patience);
    yield this.record(market, endgame.current, 1 - endgame.current.meanError);
    while (endgame.status === "running") {
      if (this.steps >= this.options.maxSteps) return this.outOfSteps();
      yield* this.perform(endgame.round());
      yield this.record(market, endgame.current, 1 - endgame.current.meanError);
    }
    if (endgame.status === "stalled") return undefined;
    yield* this.perform(endgame.clearNegligiblePrices());
    const candidate = market.lift(endgame.current);
    this.meter.add(2 * (market.buyers + market.goods));
    yield this.report();
    return this.propose(candidate);
  }

  private perform<Result>(work: Work<Result>): Steps<Result> {
    return asSteps(metered(this.meter, work), (amount) => this.report(amount));
  }

  private report(work = this.meter.take()): Step {
    return { work, iterations: this.steps, turningPoints: 0, point: this.point };
  }

  /** A step with a row of log. Its t is the most progress so far, and each step counts as a length of 1. */
  private record(market: ScaledMarket, iterate: Iterate, progress: number): Step {
    if (progress > this.t) this.t = progress;
    this.steps++;
    this.point = () => market.lift(iterate);
    const log = {
      step: this.steps,
      path: 1,
      t: this.t,
      arcLength: this.steps,
      stepSize: 1,
      turningPoints: 0,
    };
    return { ...this.report(), log };
  }

  private propose(candidate: Point): Outcome {
    return { status: "candidate", candidate, stats: this.stats() };
  }

  private outOfSteps(): Outcome {
    return this.fail({
      status: "iteration-limit",
      message: `No equilibrium within ${this.options.maxSteps} steps.`,
    });
  }

  private fail(failure: Failure): Outcome {
    return { ...failure, best: this.point?.(), stats: this.stats() };
  }
}
