import { backendNamed } from "@equipath/linalg";
import {
  type FailureStatus,
  gameToStrategic,
  InputError,
  type OptionSpecs,
  type ProblemInput,
  parseProblem,
  resolveOptions,
  type StrategicGame,
  type StrategicNames,
  type StrategicSolution,
  verifyOnce,
} from "@equipath/model";
import { kindOf } from "@equipath/model/internal";
import { OPTIONS } from "../options.ts";
import { Progress } from "../progress.ts";
import { followBranch, type QrePoint } from "./branch.ts";
import { searchGame } from "./system.ts";

export interface QreSettings {
  /** The values of λ to give points at, in the inverse of the payoffs' unit. Left out, it gives the whole branch. */
  readonly lambda?: number | readonly number[];
  /** In seconds. */
  readonly timeLimit?: number;
  /** @default 100000 */
  readonly maxSteps?: number;
  /** @default "wasm" */
  readonly backend?: string;
  /** An `AbortSignal`, or anything like one. It is read between steps. */
  readonly signal?: { readonly aborted: boolean };
}

export interface QreResult {
  /** `solved` only if the branch was followed to its limit, so that no point is missing. */
  status: "solved" | Extract<FailureStatus, "iteration-limit" | "time-limit" | "cancelled" | "stalled">;
  /** Why points may be missing. */
  message?: string;
  /** In the order in which the branch passes them. */
  points: QrePoint[];
  /** The verified Nash equilibrium that the branch tends to. */
  limit?: StrategicSolution;
  names?: StrategicNames;
  stats: { seconds: number; iterations: number; turningPoints: number };
}

export type QreRun = Generator<QreResult["stats"], QreResult, void>;

const SETTINGS: OptionSpecs = {
  lambda: { type: "numbers", description: "the values of λ to give points at" },
  timeLimit: { type: "number", min: 0, description: "stop after this many seconds" },
  maxSteps: OPTIONS.maxSteps,
  backend: OPTIONS.backend,
};

function* run(game: StrategicGame, { lambda, timeLimit, maxSteps, backend, signal }: QreSettings): QreRun {
  const began = performance.now();
  const points: QrePoint[] = [];
  const lambdas = lambda === undefined ? undefined : [...new Set([lambda].flat())].sort((a, b) => a - b);
  const progress = new Progress();
  const search = searchGame(game, backendNamed(backend), progress, (system) =>
    followBranch(system, { lambdas, points }),
  );
  const steps = progress.run(search, maxSteps as number);
  const { players, strategies } = game;
  const names = (players || strategies) && {
    names: { ...(players && { players }), ...(strategies && { strategies }) },
  };
  let stats = { seconds: 0, iterations: 0, turningPoints: 0 };
  const stop = (status: QreResult["status"], why: string): QreResult => ({
    status,
    message: `${why}, so points may be missing`,
    points,
    ...names,
    stats,
  });
  try {
    for (;;) {
      if (signal?.aborted) return stop("cancelled", "the run was cancelled");
      if (timeLimit !== undefined && stats.seconds >= timeLimit)
        return stop("time-limit", `the time limit of ${timeLimit} s was reached`);
      const next = steps.next();
      const { iterations = 0, turningPoints = 0 } = (next.done ? next.value.stats : next.value) ?? {};
      stats = { seconds: (performance.now() - began) / 1000, iterations, turningPoints };
      if (!next.done) yield stats;
      else if (next.value.status !== "candidate")
        return stop(next.value.status as QreResult["status"], next.value.message);
      else {
        const verification = verifyOnce(game, next.value.candidate);
        if (!verification.valid)
          return stop("stalled", `the limit failed verification: ${verification.reason}`);
        return {
          status: "solved",
          points,
          limit: verification.solution as StrategicSolution,
          ...names,
          stats,
        };
      }
    }
  } finally {
    steps.return(undefined as never);
  }
}

/**
 * `qre`, a few milliseconds at a time. To cancel it, abort the `signal` and keep calling `next()`.
 * @throws InputError
 */
export function startQre(input: ProblemInput, settings: QreSettings = {}): QreRun {
  const problem = parseProblem(input);
  if (problem.kind !== "bimatrix" && problem.kind !== "strategic")
    throw new InputError(
      "problem",
      `qre takes games in strategic form, not this ${kindOf(problem).noun(problem)[0]}`,
    );
  if (typeof settings !== "object" || !settings) throw new InputError("settings", "must be an object");
  const { signal, timeLimit, ...rest } = settings;
  const checked: QreSettings = resolveOptions("qre", SETTINGS, {
    ...rest,
    timeLimit: timeLimit === Number.POSITIVE_INFINITY ? undefined : timeLimit,
  });
  const negative = [checked.lambda ?? []].flat().find((lambda) => lambda < 0);
  if (negative) throw new InputError("option lambda", `must be at least 0, not ${negative}`);
  const game = problem.kind === "bimatrix" ? gameToStrategic(problem).problem : problem;
  return run(game, { ...checked, signal });
}

/**
 * The principal branch of logit quantal response equilibria, in which each player's probabilities are in
 * proportion to exp(λ · payoff). Where the branch passes one λ several times, each pass is a point.
 * @throws InputError
 */
export function qre(input: ProblemInput, settings?: QreSettings): QreResult {
  const steps = startQre(input, settings);
  for (;;) {
    const next = steps.next();
    if (next.done) return next.value;
  }
}
