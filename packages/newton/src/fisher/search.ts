import type { Workspace } from "@equipath/linalg";
import {
  createRandom,
  type FisherMarket,
  type MarketPoint,
  multiply,
  type Outcome,
  RESIDUAL_TOLERANCE,
  type Run,
  type RunContext,
  stalled,
  storedForm,
} from "@equipath/model";
import type { Iterate } from "../interior/iterate.ts";
import { type Finisher, followPath } from "../interior/path.ts";
import { PredictorCorrector } from "../interior/predictor-corrector.ts";
import { INTERIOR } from "../interior/tuning.ts";
import type { Iteration, Progress, Search } from "../run/method.ts";
import { type NewtonSettings, resourcesOf } from "../run/options.ts";
import { stepsOf } from "../run/steps.ts";
import { Demand } from "./demand.ts";
import { FisherEndgame } from "./endgame.ts";
import { type LinearChoice, LinearSolver } from "./linear.ts";
import { ScaledMarket, type Trade } from "./market.ts";
import { coldStart, warmStart } from "./start.ts";
import { FisherSystem } from "./system.ts";
import { FISHER, FISHER_LIMITS } from "./tuning.ts";

export interface FisherSettings extends NewtonSettings {
  /** @default "auto" */
  readonly linearSolver?: LinearChoice;
  /** With false, nothing is tried before the path is near its end. @default true */
  readonly earlyTermination?: boolean;
}

/**
 * Whether a buyer with no money and no cap wants only free goods, of which one is sold out. The point is then
 * only a quasi-equilibrium, while other prices might make it a true one.
 */
function mayPriceMoreGoods(
  { coefficients, budgets, caps }: FisherMarket,
  { prices, amounts }: Demand,
): boolean {
  if (!budgets.data.includes(0)) return false;
  const costs = multiply(coefficients, prices);
  const soldOut = multiply(
    coefficients,
    amounts.map((amount) => Number(amount >= 1 - RESIDUAL_TOLERANCE)),
  );
  return costs.some((cost, i) => cost === 0 && soldOut[i] > 0 && !Number.isFinite(caps?.data[i]));
}

/** Newton's method is tried from the start, and then from points along the central path. */
class FisherSearch implements Search {
  private readonly problem: FisherMarket;
  private readonly context: RunContext<FisherSettings>;
  private market!: ScaledMarket;
  private linear!: LinearSolver;
  private endgame!: FisherEndgame;
  private shown!: Trade;
  private steps = 0;
  private paths = 0;
  private pathSteps = 0;
  private t = 0;

  constructor(problem: FisherMarket, context: RunContext<FisherSettings>) {
    this.problem = problem;
    this.context = context;
  }

  pointAt(): MarketPoint {
    return this.market.lift(this.shown);
  }

  details(): Record<string, number | string> {
    const { linear, pathSteps } = this;
    const [linearSolver, backend] = [linear?.name ?? "", resourcesOf(this.context.options).backend.name];
    const products = linear?.iteration.products ?? 0;
    return { linearSolver, backend, paths: this.paths || 1, rejectedSteps: 0, pathSteps, products };
  }

  *run(): Progress<Outcome> {
    const { linearSolver = "auto" } = this.context.options;
    const resources = resourcesOf(this.context.options);
    const needs = storedForm(this.problem.coefficients);
    const { rows, columns } = needs;
    const { most } = FISHER.denseGoods;
    if (linearSolver === "dense" && columns > most)
      return stalled("out-of-memory", `Dense factors take at most ${most} goods: use linearSolver=krylov.`);
    const space = resources.backend.open(
      ScaledMarket.bytes(needs) +
        LinearSolver.bytes(needs, linearSolver) +
        2 * Demand.bytes(rows, columns) +
        FisherSystem.bytes(rows, columns),
    );
    try {
      const market = new ScaledMarket(space, this.problem, needs);
      this.market = market;
      yield* market.load(needs);
      this.linear = new LinearSolver(space, market.needs, linearSolver, resources);
      this.endgame = new FisherEndgame(new Demand(space, market), new Demand(space, market), this.linear);
      const candidate = yield* this.search(space);
      if (candidate) return { status: "candidate", candidate };
      return stalled("numerical-failure", "The path did not lead to an equilibrium.");
    } finally {
      this.linear?.close();
      space.close();
    }
  }

  private *search(space: Workspace): Progress<MarketPoint | undefined> {
    const { earlyTermination = true } = this.context.options;
    const early = earlyTermination && (yield* this.attemptFromStart()) ? this.pointAt() : undefined;
    if (early && !mayPriceMoreGoods(this.problem, this.endgame.current)) return early;
    // The path ends inside the set of possible prices, where as many goods have a price as can.
    if (early) yield { fallback: early };
    const firstAttempt = earlyTermination && !early ? Number.POSITIVE_INFINITY : INTERIOR.gap.nearEnd;
    const system = new FisherSystem(space, this.market, this.linear);
    const random = createRandom(this.context.seed);
    while (this.paths < FISHER.mostPaths) {
      yield* coldStart(this.endgame.current, 1);
      const spread = this.paths++ === 0 ? () => 1 : () => 1 + random();
      const iterate = yield* system.startAt(this.endgame.current.prices, spread);
      if (yield* this.follow(iterate, firstAttempt)) return this.pointAt();
    }
    return early;
  }

  private *attemptFromStart(): Progress<boolean> {
    const { endgame, linear } = this;
    const { adjustments, patience } = FISHER;
    const start = this.context.start as MarketPoint | undefined;
    const isWarm = start && (yield* warmStart(endgame.current, start.prices));
    if (isWarm && endgame.current.meanError < FISHER.usefulStart && (yield* this.attempt(patience.warm)))
      return true;
    yield* coldStart(endgame.current, linear.factors ? adjustments.factored : adjustments.iterated);
    if (this.market.goods > FISHER.fewGoods) yield* endgame.guessFreeGoods();
    return yield* this.attempt(patience.cold);
  }

  /** Follows the path, and tries to finish from it once its gap is below `firstAttempt`. */
  private *follow(iterate: Iterate, firstAttempt: number): Progress<boolean> {
    const [{ z }, { market }] = [iterate, this];
    const trade = { prices: z.subarray(0, market.goods), utilities: z.subarray(market.goods) };
    const firstGap = iterate.gap();
    const finisher: Finisher = {
      attempt: () => this.attemptFromPath(iterate, firstAttempt * firstGap),
      report: ({ gap }) => {
        this.pathSteps++;
        return this.record(trade, 1 - gap);
      },
    };
    return (yield* followPath(new PredictorCorrector(iterate), finisher, FISHER_LIMITS)) === "solved";
  }

  private *attemptFromPath(iterate: Iterate, below: number): Progress<boolean> {
    if (iterate.gap() > below) return false;
    yield* this.endgame.moveTo(iterate);
    return yield* this.attempt(FISHER.patience.onPath, this.endgame.current.meanError);
  }

  /** Takes rounds until they converge, or this many in a row have made no progress. */
  private *attempt(patience: number, toBeat = Number.POSITIVE_INFINITY): Progress<boolean> {
    const { endgame } = this;
    let [best, idle] = [toBeat, 0];
    for (;;) {
      const { error, meanError } = endgame.current;
      yield this.record(endgame.current, 1 - meanError);
      if (error <= endgame.target || (error <= FISHER.error.converged && idle > 0)) break;
      if (idle >= patience || !Number.isFinite(error)) return false;
      yield* endgame.round();
      if (endgame.current.meanError > FISHER.progress * best) idle++;
      else [best, idle] = [endgame.current.meanError, 0];
    }
    yield* endgame.clearNegligiblePrices();
    this.shown = endgame.current;
    yield 2 * (this.market.buyers + this.market.goods);
    return true;
  }

  /** A row as a picture of a path needs it. Its t is the most progress so far, and each step has a length of 1. */
  private record(trade: Trade, progress: number): Iteration {
    if (progress > this.t) this.t = progress;
    this.shown = trade;
    const step = ++this.steps;
    const log = { step, path: 1, t: this.t, arcLength: step, stepSize: 1, turningPoints: 0 };
    return { z: trade.prices, log };
  }
}

/** The interior-point method's run on a Fisher market. */
export function solveFisher(market: FisherMarket, context: RunContext<FisherSettings>): Run {
  return stepsOf(new FisherSearch(market, context), context.options.maxIterations);
}
