import { type TrackerStep, trackInSlices } from "@equipath/continuation";
import type { Backend, Work } from "@equipath/linalg";
import type { Failure, Outcome, Point, Run, RunContext, Step } from "@equipath/model";
import { Meter, stalled } from "@equipath/model";
import { Endgame } from "./endgame/endgame.ts";
import type { StandardForm } from "./market/form.ts";
import { asSteps } from "./metering.ts";
import { backendFor, type HomotopyOptions, tooLargeToFactor } from "./options.ts";
import { MarketPath, type PathSettings } from "./path.ts";
import { Perturbations, startOfPath } from "./perturbation.ts";
import { TRACKER_ENDINGS } from "./track.ts";

/** Up to this many goods, factoring the whole Jacobian is cheaper than iterating. */
const LARGEST_DENSE = 30;
/** At τ = log n + this, μ is so small that the path counts as ended and every guess is tried. */
const END_OF_PATH = 11;
/** Beyond this τ, rounding swamps the slack of a good of ordinary value. */
const LAST_TAU = 28;
/**
 * A good shows whether it keeps a price only once μ is below its value times its slack, and where wealth is very
 * unequal both can be tiny. So a market's path goes on while nothing is in hand, until squares of prices underflow.
 */
const DEEPEST_TAU = 300;
/** Paths followed before giving up, unless the caller insists on a true equilibrium. */
const MOST_PATHS = 5;

const ENDINGS = {
  ...TRACKER_ENDINGS,
  "returned-to-start": "the path came back to t = 0",
  "no-support": "no guessed support verified at its end",
  "too-long": "the path grew too long",
};

/** Why a path was left without an equilibrium. */
interface Ending {
  readonly code: keyof typeof ENDINGS;
  /** Shorter steps would end the same way. */
  readonly reachedEnd: boolean;
}

/** One run: it follows the primary path, and other paths if that one fails. */
export class Search {
  private readonly form: StandardForm;
  private readonly context: RunContext;
  private readonly options: Required<HomotopyOptions>;
  private readonly backend: Backend;
  private readonly linearSolver: "dense" | "krylov";
  private readonly meter = new Meter();
  private paths = 0;
  private steps = 0;
  private rejected = 0;
  private turningPoints = 0;
  private fallback: Point | undefined;
  /** Those of the last quasi-equilibrium that the current path met. */
  private unboundedTraders: readonly number[] = [];
  /** Prices and utilities at the last accepted point. */
  private readonly prices: Float64Array;
  private readonly utilities: Float64Array;

  constructor(form: StandardForm, context: RunContext) {
    this.form = form;
    this.context = context;
    this.options = context.options as Required<HomotopyOptions>;
    const { linearSolver } = this.options;
    this.backend = backendFor(this.options);
    const automatic = form.goods <= LARGEST_DENSE ? "dense" : "krylov";
    this.linearSolver = linearSolver === "auto" ? automatic : linearSolver;
    this.prices = new Float64Array(form.goods).fill(1);
    this.utilities = new Float64Array(form.traders);
  }

  *run(): Run {
    const refusal = tooLargeToFactor(this.linearSolver, this.form.goods);
    if (refusal) return this.fail(refusal);
    const { strict, seed } = this.context;
    const canChangeAlpha = this.options.perturbation > 0;
    const perturbations = new Perturbations(this.form, this.options.perturbation, seed);
    for (let stride = 1; ; ) {
      const ending = yield* this.follow({
        backend: this.backend,
        linearSolver: this.linearSolver,
        perturbation: perturbations.current,
        stride,
      });
      if ("status" in ending) return ending;
      if (this.fallback && ending.reachedEnd && !strict) return this.propose(this.fallback);

      const seeksBetter = strict && this.fallback !== undefined && canChangeAlpha;
      if (!seeksBetter && (this.paths >= MOST_PATHS || (ending.reachedEnd && !canChangeAlpha))) {
        const message = `No path of the ${this.paths} tried led to an equilibrium. On the last, ${ENDINGS[ending.code]}.`;
        return this.fail(stalled(ending.reachedEnd ? "no-progress" : "numerical-failure", message));
      }
      // A path that stalled is tried again with shorter steps. After that, or if it ended, α changes.
      const triesAgain = !ending.reachedEnd && !seeksBetter && (stride === 1 || !canChangeAlpha);
      if (triesAgain) stride /= 2;
      else perturbations.next(this.unboundedTraders);
    }
  }

  private *follow(settings: PathSettings): Generator<Step, Outcome | Ending, void> {
    const { form, options, meter } = this;
    const n = form.goods;
    const endTau = Math.log(n) + END_OF_PATH;
    const path = new MarketPath(form, settings, meter);
    const endgame = new Endgame(form, this.backend, meter, this.context.seed);
    const tracker = trackInSlices(path, startOfPath(settings.perturbation), {
      predictor: options.predictor,
      stride: settings.stride,
    });
    const [firstStep, earlierTurns] = [this.steps, this.turningPoints];
    this.paths++;
    this.unboundedTraders = [];
    try {
      for (let tau = 0; ; ) {
        const { done, value: step } = tracker.next();
        if (done) return { reachedEnd: tau >= endTau, code: step };
        if (typeof step === "number") {
          yield this.report(step);
          continue;
        }
        meter.add(3000 + 30 * n);
        if (!step.accepted) {
          this.rejected++;
          yield this.report();
          continue;
        }
        tau = step.point[n];
        if (tau < 0) return { reachedEnd: false, code: "returned-to-start" };
        this.record(path, earlierTurns + step.turningPoints);
        const endPoint =
          options.earlyTermination || tau >= endTau
            ? yield* this.asSteps(endgame.attempt(path.equations, step, tau >= endTau))
            : undefined;
        const fallback = endPoint?.unboundedTraders.length ? endPoint.point : undefined;
        this.fallback = fallback ?? this.fallback;
        this.unboundedTraders = endPoint?.unboundedTraders ?? this.unboundedTraders;
        yield { ...this.report(), log: this.logRow(step), fallback };

        if (endPoint && !fallback) return this.propose(endPoint.point);
        // A steered path that has met a quasi-equilibrium seldom leaves it, so another is the better use of the work.
        if (fallback && settings.perturbation.isSteered) return { code: "no-support", reachedEnd: true };
        const ending = this.limitReached(tau, this.steps - firstStep);
        if (ending) return ending;
      }
    } finally {
      path.close();
    }
  }

  private limitReached(tau: number, pathSteps: number): Outcome | Ending | undefined {
    const { maxSteps, earlyTermination } = this.options;
    const goesDeep = !this.fallback && this.form.problem.kind !== "bimatrix";
    if (tau >= (goesDeep ? DEEPEST_TAU : LAST_TAU)) return { code: "no-support", reachedEnd: true };
    if (this.steps >= maxSteps)
      return this.fail({ status: "iteration-limit", message: `No equilibrium within ${maxSteps} steps.` });
    // A sparse economy's path can be almost endless, so one that has met a quasi-equilibrium makes way for another.
    const isTooLong = this.fallback && earlyTermination && pathSteps > 1000 + 5 * this.form.goods;
    return isTooLong ? { code: "too-long", reachedEnd: true } : undefined;
  }

  private record({ equations }: MarketPath, turningPoints: number): void {
    this.steps++;
    this.turningPoints = turningPoints;
    this.prices.set(equations.prices);
    this.utilities.set(equations.utilities);
  }

  private readonly currentPoint = (): Point => this.form.lift(this.prices, this.utilities);

  private asSteps<Result>(work: Work<Result>): Generator<Step, Result, void> {
    return asSteps(work, (amount) => this.report(amount));
  }

  private report(work = this.meter.take()): Step {
    return {
      work,
      iterations: this.steps,
      turningPoints: this.turningPoints,
      point: this.currentPoint,
    };
  }

  private logRow({ point, arcLength, stepSize, turningPoints }: TrackerStep): Step["log"] {
    const t = -Math.expm1(-point[this.form.goods]);
    return { step: this.steps, path: this.paths, t, arcLength, stepSize, turningPoints };
  }

  stats(): Outcome["stats"] {
    const { linearSolver, paths, rejected } = this;
    const details = { linearSolver, backend: this.backend.name, paths, rejectedSteps: rejected };
    return { iterations: this.steps, turningPoints: this.turningPoints, details };
  }

  private propose(candidate: Point): Outcome {
    return { status: "candidate", candidate, stats: this.stats() };
  }

  private fail(failure: Failure): Outcome {
    return { ...failure, best: this.fallback ?? this.currentPoint(), stats: this.stats() };
  }
}
