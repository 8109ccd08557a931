import type { Entry } from "./matrix.ts";
import type { OptionSpecs, OptionValues } from "./options.ts";
import type { Point, Problem } from "./problem.ts";
import type { FailureStatus, Pivot, Ray, StallReason, Stats } from "./result.ts";

/** A proposed answer. With `exact`, the same point in fractions, it is verified with no tolerance. */
export type Candidate = Point & { readonly exact?: Point<string> };

export interface RunContext<Options = OptionValues> {
  /** The only source of randomness. */
  readonly seed: number;
  /** Every declared option, checked, with its default filled in. */
  readonly options: Options;
  /** The caller wants a true equilibrium: report a quasi-equilibrium as a step's `fallback`, and look on. */
  readonly strict: boolean;
  /** The caller wants fractions, and takes the data as written. Answers in doubles are turned into them. */
  readonly exact?: boolean;
  /** A point of the right shape to start from. It is only a hint, and may be far from any solution. */
  readonly start?: Point;
}

/** What a run yields. Keep a step to a few milliseconds, since limits are checked between steps. */
export interface Step {
  /** The step's cost, from counted operations and never a clock. One unit is roughly a nanosecond's worth. */
  readonly work: number;
  /** Path steps or pivots so far. Without it, every step counts as one. */
  readonly iterations?: number;
  /** Turning points so far. */
  readonly turningPoints?: number;
  /** One row of the verbose log and of the trace. Steps of mere housekeeping leave it out. */
  readonly log?: Readonly<Record<string, number | string>>;
  /** A copy of where the run now stands. Call it before the run advances. */
  readonly point?: () => Point;
  /** A quasi-equilibrium just met, to be kept in case nothing better turns up. */
  readonly fallback?: Candidate;
  /** The run expects to end soon, so `auto` gives this step several full shares, whatever its plan. */
  readonly onCourse?: boolean;
}

interface OutcomeBase {
  readonly stats?: Partial<Omit<Stats, "seconds" | "work">>;
  readonly pivots?: Pivot[];
  /** For a solver that runs others: the one whose answer this is. */
  readonly winner?: string;
}

/** A solver proposes; only verification can turn this into `solved`. */
export interface Proposal extends OutcomeBase {
  readonly status: "candidate";
  readonly candidate: Candidate;
}

export interface Failure extends OutcomeBase {
  readonly status: FailureStatus;
  /** For `stalled`. @default "no-progress" */
  readonly reason?: StallReason;
  readonly message: string;
  /** The search was complete: nothing better than its fallback exists, so `auto` need not look on. */
  readonly exhaustive?: boolean;
  readonly best?: Point;
  readonly ray?: Ray;
  /** For `infeasible`: a y that passes `provesInfeasible`. */
  readonly certificate?: Entry[];
}

export type Outcome = Proposal | Failure;

/** Whoever stops a run early calls its `return()`, so `finally` blocks can free what it holds. */
export type Run = Generator<Step, Outcome, void>;

/** What a solver must name in `takes` to be offered a problem that has it. `sparse` is an M too large to be dense. */
export type Feature = "sparse" | "bounds" | "caps";

/** The problems that a solver is offered. It sees a feature only if it names it here. */
export type Takes<Kind extends Problem["kind"] = Problem["kind"]> = {
  readonly kinds: readonly Kind[];
} & Readonly<Partial<Record<Feature, boolean>>>;

/** What a strategy asks of a scheduler. All amounts are counted work. */
export interface Plan {
  /** What a strategy with a full share spends before this one starts. */
  readonly delay: number;
  /** Its work for each unit of a full share's. `Infinity` runs it to its end before the rest. */
  readonly share: number;
  /** It has a full share for this much work, which then falls gradually to `share`. */
  readonly headStart?: number;
}

export interface PlanContext<Options = OptionValues> {
  readonly options: Options;
  /** The strategies that have given up so far, not counting those with an infinite share. */
  readonly failures: number;
  /** The caller gave a point to start from. */
  readonly hasStart?: boolean;
}

export interface Solver {
  readonly name: string;
  /** One line: what it does and which problems it takes. */
  readonly description?: string;
  readonly options?: OptionSpecs;
  /** Left out, it is offered markets, two-player games and LCPs, with none of the features. */
  readonly takes?: Takes;
  /** Whether it can solve a problem that it is offered. */
  accepts(problem: Problem): boolean;
  /** Asked when `auto` starts, and again whenever a strategy gives up. Left out, a full share at once. */
  plan?(problem: Problem, context: PlanContext): Plan;
  start(problem: Problem, context: RunContext): Run;
}

export function stalled(reason: StallReason, message: string): Failure {
  return { status: "stalled", reason, message };
}
