import { fallbackCount } from "@equipath/linalg";
import {
  type Candidate,
  defaultBudget,
  type Failure,
  InputError,
  type OptionValues,
  type Outcome,
  type Problem,
  type ProblemInput,
  parsePrivately,
  parseProblem,
  pointIn,
  type Result,
  type RunContext,
  resolveOptions,
  type Solution,
  type SolutionOf,
  type Solver,
  type Stats,
} from "@equipath/model";
import { kindOf, whyInexact } from "@equipath/model/internal";
import { solvers } from "../solvers.ts";
import { chooseSolver } from "../user/choose.ts";
import { sandbox } from "../user/sandbox.ts";
import { BestPoint } from "./best-point.ts";
import {
  describeDeaths,
  type Provenance,
  plainDetails,
  reportLackOfWasm,
  solvedResult,
  unsolvedResult,
} from "./result.ts";
import { runWithRetries } from "./retries.ts";
import { checkSettings, DEFAULT_SEED, SOLVE_KEYS, type SolveSettings, type SolveStep } from "./settings.ts";
import { closeRun, type DriverRun, type DriverStep, Totals } from "./steps.ts";
import { runSymmetric } from "./symmetric.ts";
import { shortfallOf } from "./verification.ts";

export interface Progress {
  /** The strategy that took the last step. */
  readonly solver: string;
  readonly seconds: number;
  readonly iterations: number;
  readonly turningPoints: number;
  readonly work: number;
  /** A quasi-equilibrium is in hand, and the search goes on for a true one. */
  readonly hasFallback: boolean;
  /** The latest row of the log. */
  readonly log?: SolveStep["log"];
}

/** A solve that advances only when told to. */
export interface Solving<S extends Solution = Solution> {
  /** Takes one step. Undefined once the solve has ended. */
  step(): SolveStep | undefined;
  progress(): Progress;
  /** The result. A solve that has not ended is cancelled, which frees what it holds. */
  finish(): Result<S>;
}

/** With no time limit, `strict` looks on for this many times the default budget. */
const STRICT_BUDGETS = 10;
/** Work between two looks at the current point, for each entry: a look then costs about 1% of the run, compiling included. */
const SAMPLE_WORK_PER_ENTRY = 5000;
const LEAST_SAMPLE_WORK = 1e7;

const CUT_SHORT = new Set(["iteration-limit", "time-limit", "cancelled"]);

interface Prepared {
  readonly solver: Solver;
  readonly defaults?: OptionValues;
}

/** Preparing a solver costs more than a small solve, so those that are chosen by name are kept. */
const named = new Map<unknown, Prepared>();

function prepare(choice: string | Solver): Prepared {
  const known = named.get(choice);
  if (known) return known;
  const solver = sandbox(chooseSolver("solver", choice, solvers));
  if (typeof choice !== "string") return { solver };
  const prepared = { solver, defaults: { ...resolveOptions(solver.name, solver.options) } };
  named.set(choice, prepared);
  return prepared;
}

function checkFit(solver: Solver, problem: Problem, exact: boolean): void {
  const kind = kindOf(problem);
  const noun = (): string => kind.noun(problem)[0];
  const obstacle = exact && whyInexact(problem);
  if (obstacle) throw new InputError("exact", `cannot be used on this ${noun()}: ${obstacle}`);
  if (solver.accepts(problem)) return;
  const able = solvers.filter((other) => other.name !== solver.name && other.accepts(problem));
  const whyRefused = able.length === 0 && kind.narrowing?.whyNot?.(problem);
  if (whyRefused) throw new InputError(noun(), whyRefused);
  const advice = able.length > 0 ? `: use ${able.map(({ name }) => name).join(" or ")}` : "";
  throw new InputError("solver", `${solver.name} does not take this ${noun()}${advice}`);
}

class Driver implements Solving {
  private readonly problem: Problem;
  private readonly settings: SolveSettings;
  private readonly solver: string;
  private readonly context: RunContext;
  private readonly run: DriverRun;
  private readonly began = performance.now();
  private readonly totals = new Totals();
  private readonly best: BestPoint;
  private last: DriverStep | undefined;
  private log: SolveStep["log"];
  private race: DriverStep["race"];
  private fallback: { candidate: Candidate; solver?: string } | undefined;
  private readonly sampleWork: number;
  private sampledAt = 0;
  private lacksWasm = false;
  private workLimit = Number.POSITIVE_INFINITY;
  private result: Result | undefined;

  constructor(problem: Problem, settings: SolveSettings) {
    const { solver: choice = "auto", seed = DEFAULT_SEED, exact = false, strict = false } = settings;
    const { solver, defaults } = prepare(choice);
    const options =
      defaults && !settings.options
        ? { ...defaults }
        : resolveOptions(solver.name, solver.options, settings.options);
    checkFit(solver, problem, exact);
    this.problem = problem;
    this.settings = settings;
    this.solver = solver.name;
    this.context = {
      seed,
      options,
      strict,
      exact,
      start: settings.start && pointIn(problem, settings.start),
    };
    this.sampleWork = Math.max(
      LEAST_SAMPLE_WORK,
      SAMPLE_WORK_PER_ENTRY * kindOf(problem).size(problem).entries,
    );
    this.best = new BestPoint(problem);
    this.run = (settings.symmetric ? runSymmetric : runWithRetries)(solver, problem, this.context);
  }

  step(): SolveStep | undefined {
    if (this.result) return undefined;
    const limit = this.limitReached();
    if (limit) return void this.stop(limit);
    const fallbacks = fallbackCount();
    const next = this.run.next();
    this.lacksWasm ||= fallbackCount() > fallbacks;
    if (next.done) return void this.conclude(next.value);
    const step = this.record(next.value);
    try {
      this.settings.onStep?.(step);
    } catch (error) {
      this.finish();
      throw error;
    }
    return step;
  }

  progress(): Progress {
    const { iterations, turningPoints, work } = this.totals;
    const solver = this.last?.solver ?? this.solver;
    const hasFallback = this.fallback !== undefined;
    return { solver, seconds: this.seconds(), iterations, turningPoints, work, hasFallback, log: this.log };
  }

  finish(): Result {
    return this.result ?? this.stop({ status: "cancelled", message: "the run was cancelled" });
  }

  private seconds(): number {
    return (performance.now() - this.began) / 1000;
  }

  private limitReached(): Failure | undefined {
    const { timeLimit } = this.settings;
    if (timeLimit !== undefined && this.seconds() >= timeLimit) {
      return { status: "time-limit", message: `the time limit of ${timeLimit} s was reached` };
    }
    if (this.totals.work < this.workLimit) return undefined;
    return {
      status: "iteration-limit",
      message: "the work budget is spent: give a time limit to search for longer",
    };
  }

  private record(step: DriverStep): SolveStep {
    const { totals, problem } = this;
    totals.add(step);
    this.last = step;
    this.log = step.log ?? this.log;
    this.race = step.race ?? this.race;
    if (step.fallback && !this.fallback) {
      this.fallback = { candidate: step.fallback, solver: step.solver };
      if (this.context.strict && this.settings.timeLimit === undefined) {
        this.workLimit = totals.work + STRICT_BUDGETS * defaultBudget(problem);
      }
    }
    const unseen = totals.work - this.sampledAt;
    if (step.point && unseen >= this.sampleWork) {
      this.sampledAt = totals.work;
      if (!this.fallback) this.best.offer(step.point());
    }
    const { iterations, turningPoints, work } = totals;
    const solver = step.solver ?? this.solver;
    return { solver, iterations, turningPoints, work, log: step.log, point: step.point };
  }

  private stop(failure: Failure): Result {
    const points = this.fallback ? [] : (this.last?.race?.points() ?? [this.last?.point?.()]);
    closeRun(this.run);
    for (const point of points) this.best.offer(point);
    const { point } = this.best;
    const { exact, symmetric } = this.settings;
    // A path can come within the tolerance before its solver has found the point that it was looking for.
    const isAnswer = failure.status === "time-limit" && this.best.isFinal && !exact && !symmetric;
    return this.conclude(point && isAnswer ? { status: "candidate", candidate: point } : failure);
  }

  private conclude(outcome: Outcome): Result {
    this.totals.close(outcome);
    this.result = this.resultOf(outcome);
    if (this.lacksWasm) reportLackOfWasm(this.result);
    this.result.stats.seconds = this.seconds();
    return this.result;
  }

  private resultOf(outcome: Outcome): Result {
    const { problem, fallback } = this;
    const from = this.provenance(outcome);
    if (outcome.status === "candidate") return solvedResult(problem, outcome.candidate, from);
    if (!fallback) {
      this.best.offer(outcome.best);
      const isCutShort = CUT_SHORT.has(outcome.status);
      const message = outcome.message + (outcome.stats ? "" : describeDeaths(from.stats));
      return unsolvedResult(problem, { ...outcome, message }, this.best.report(isCutShort), from);
    }
    const quasi = solvedResult(problem, fallback.candidate, { ...from, winner: fallback.solver });
    if (!this.context.strict || quasi.status !== "solved") return quasi;
    const found = `only a quasi-equilibrium was found, in which ${shortfallOf(problem, fallback.candidate)}`;
    const best = { ...quasi.solution, residual: quasi.residual };
    return unsolvedResult(problem, { ...outcome, message: `${found}; ${outcome.message}` }, best, from);
  }

  private provenance(outcome: Outcome): Provenance {
    const { iterations, turningPoints, work } = this.totals;
    const stats: Stats = { seconds: 0, iterations, turningPoints, work: Math.round(work) };
    const strategies = outcome.stats?.strategies ?? this.race?.strategies();
    if (strategies) stats.strategies = strategies;
    const details = plainDetails(outcome);
    if (details) stats.details = details;
    const { seed, options } = this.context;
    return { solver: this.solver, winner: outcome.winner, stats, seed, options, pivots: outcome.pivots };
  }
}

/**
 * Starts a solve that the caller advances step by step: the driver under `solve` and `solveAsync`. The
 * time limit runs from this call.
 * @throws InputError
 */
export function startSolve<Input extends ProblemInput>(
  problem: Input,
  settings?: SolveSettings,
): Solving<SolutionOf<Input>>;
export function startSolve(problem: ProblemInput, settings?: SolveSettings): Solving {
  if (settings !== undefined) checkSettings("solve", settings, SOLVE_KEYS);
  const isUsersSolver = typeof settings?.solver === "object";
  return new Driver(isUsersSolver ? parseProblem(problem) : parsePrivately(problem), settings ?? {});
}
