// The paths of a market or a game of two: the primary one, and others if that one fails.
import { backendNamed } from "@equipath/linalg";
import {
  type Economy,
  type Game,
  type Point,
  type Run,
  type RunContext,
  settleForFallback,
  stalled,
} from "@equipath/model";
import { Endgame } from "./endgame/endgame.ts";
import { type StandardForm, standardForm } from "./market/form.ts";
import { metered } from "./metering.ts";
import type { HomotopyOptions } from "./options.ts";
import { MarketPath, type PathSettings } from "./path.ts";
import { perturbationsOf, startOfPath } from "./perturbation.ts";
import { type Ending, Progress, type Search } from "./progress.ts";
import { PATH } from "./tuning.ts";

/** How a path ended without an equilibrium. */
interface End {
  readonly ending: Ending;
  /** Shorter steps would end the same way. */
  readonly reachedEnd: boolean;
  /** The unbounded traders of the last quasi-equilibrium that it met. */
  readonly unbounded: readonly number[];
}

function* follow(
  form: StandardForm,
  settings: PathSettings,
  context: RunContext,
  progress: Progress,
): Search<Point | End> {
  const { predictor, earlyTermination } = context.options as HomotopyOptions;
  const { backend, perturbation, stride } = settings;
  const n = form.goods;
  const endTau = Math.log(n) + PATH.endTau;
  const path = new MarketPath(form, settings, progress.meter);
  const endgame = new Endgame(backend, context.seed);
  const tracker = progress.begin(path, startOfPath(perturbation), { predictor, stride });
  const [prices, utilities] = [new Float64Array(n).fill(1), new Float64Array(form.traders)];
  progress.point = () => form.lift(prices, utilities);
  let unbounded: readonly number[] = [];
  try {
    for (let tau = 0, steps = 1; ; steps++) {
      const step = yield* progress.advance(tracker);
      if (typeof step === "string")
        return { ending: step, reachedEnd: tau >= endTau && step !== "returned-to-start", unbounded };
      tau = step.point[n];
      prices.set(path.equations.prices);
      utilities.set(path.equations.utilities);
      yield step;
      const found =
        (earlyTermination || tau >= endTau) && (yield* endgame.attempt(path.equations, step, tau >= endTau));
      if (found) {
        unbounded = found.unboundedTraders;
        if (unbounded.length === 0) return found.point;
        yield { fallback: found.point };
      }
      const goesDeep = !progress.fallback && !form.game;
      // A steered path that has met a quasi-equilibrium seldom leaves it, so another is the better use of the work.
      if ((found && perturbation.isSteered) || tau >= (goesDeep ? PATH.deepestTau : PATH.lastTau))
        return { ending: "no-support", reachedEnd: true, unbounded };
      // A sparse economy's path can be almost endless, so one that has met a quasi-equilibrium makes way for another.
      if (progress.fallback && earlyTermination && steps > 1000 + 5 * n)
        return { ending: "too-long", reachedEnd: true, unbounded };
    }
  } finally {
    path.close();
  }
}

function* search(problem: Game | Economy, context: RunContext, progress: Progress): Search {
  const options = context.options as Required<HomotopyOptions>;
  const form = yield* metered(progress.meter, standardForm(problem));
  const automatic = form.goods <= PATH.dense.cheap ? "dense" : "krylov";
  const linearSolver = options.linearSolver === "auto" ? automatic : options.linearSolver;
  const backend = backendNamed(options.backend);
  Object.assign(progress.details, { linearSolver, backend: backend.name });
  if (linearSolver === "dense" && form.goods > PATH.dense.largest)
    return stalled(
      "out-of-memory",
      `The dense solver takes at most ${PATH.dense.largest} goods: use linearSolver=krylov.`,
    );
  const canChangeAlpha = options.perturbation > 0;
  const perturbations = perturbationsOf(form, options.perturbation, context.seed);
  for (let stride = 1, perturbation = perturbations.next().value; ; ) {
    const end = yield* follow(form, { backend, linearSolver, perturbation, stride }, context, progress);
    if (!("ending" in end)) return end;
    const { ending, reachedEnd, unbounded } = end;
    if (progress.fallback && reachedEnd && !context.strict) return progress.fallback;
    const seeksBetter = context.strict && progress.fallback && canChangeAlpha;
    if (!seeksBetter && (progress.paths >= PATH.attempts || (reachedEnd && !canChangeAlpha)))
      return progress.giveUp(ending, reachedEnd);
    // A path that stalled is tried again with shorter steps. After that, or if it ended, α changes.
    if (!reachedEnd && !seeksBetter && (stride === 1 || !canChangeAlpha)) stride /= 2;
    else perturbation = perturbations.next(unbounded).value;
  }
}

export function followPaths(problem: Game | Economy, context: RunContext): Run {
  const progress = new Progress();
  const run = progress.run(search(problem, context, progress), context.options.maxSteps as number);
  return settleForFallback(run, problem, context, () => ({ stats: progress.stats() }));
}
