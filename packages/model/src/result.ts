import type { Entry } from "./matrix.ts";
import type { OptionValues } from "./options.ts";
import type { ExactSolution, Names, Solution } from "./problem.ts";

export type FailureStatus =
  | "secondary-ray"
  | "trivial-solution"
  | "infeasible"
  | "iteration-limit"
  | "time-limit"
  | "cancelled"
  | "stalled";

export type Status = "solved" | FailureStatus;

/** Why a run has `stalled`. */
export type StallReason = "no-progress" | "numerical-failure" | "out-of-memory" | "solver-fault";

/** The half-line on which Lemke's algorithm left: z + λ·dz, with the artificial variable at z0 + λ·dz0. */
export interface Ray {
  origin: { z: number[]; z0: number };
  direction: { z: number[]; z0: number };
}

/** One pivot, with variables named as `z3`, `w1` or `z0` (the artificial one). */
export interface Pivot {
  entering: string;
  leaving: string;
}

/** What one strategy did inside `auto`. */
export interface StrategyStats {
  solver: string;
  /** How it ended, or `unfinished` if another got there first. */
  status: Status | "unfinished";
  /** If it stalled. */
  reason?: StallReason;
  /** If it ended with no answer. */
  message?: string;
  iterations: number;
  work: number;
}

export interface Stats {
  /** Reduction, solving and verification; not reading. */
  seconds: number;
  /** Path steps or pivots. */
  iterations: number;
  turningPoints: number;
  /** Counted work, in the units of `Step.work`. */
  work: number;
  strategies?: StrategyStats[];
  /** Whatever else the solver counted or chose. */
  details?: Record<string, number | string>;
}

interface ResultBase {
  solver: string;
  /** Under `auto`, the strategy whose answer this is. */
  winner?: string;
  stats: Stats;
  seed: number;
  /** The solver's options in force. */
  options: OptionValues;
  /** The problem's own names, if it has any. */
  names?: Names;
  pivots?: Pivot[];
  /** What held the run back, such as a fallback to slower linear algebra. An answer is verified all the same. */
  warnings?: string[];
}

export interface Solved<S extends Solution = Solution> extends ResultBase {
  status: "solved";
  solution: S;
  residual: number;
  exact?: ExactSolution;
}

export interface Unsolved<S extends Solution = Solution> extends ResultBase {
  status: FailureStatus;
  /** Present exactly when the status is `stalled`. */
  reason?: StallReason;
  message: string;
  solution?: undefined;
  /** The best point of a run cut short. It is not a solution, so a market's has no classification to trust. */
  best?: Partial<S> & { residual: number };
  ray?: Ray;
  /** For `infeasible`: a y that passes `provesInfeasible`, where the proof is of that kind. */
  certificate?: Entry[];
}

export type Result<S extends Solution = Solution> = Solved<S> | Unsolved<S>;
