import { type Problem, type Solution, valueAt } from "@equipath/model";
import { pointFields } from "@equipath/model/internal";
import type { Suite } from "./suite.ts";

/** What one solver did on one instance. */
export interface Measurement {
  /**
   * A solver's own status, or: `approximate` (right only to a program's own precision), `unverified` (a
   * program claims success and prints no point), `wrong`, `crashed`, or `declined` (not its kind of problem).
   */
  status: string;
  seconds: number;
  /** It did not stop by itself, so `seconds` is only a bound. */
  killed?: boolean;
  steps?: number;
  turningPoints?: number;
  work?: number;
  support?: number;
  residual?: number;
  classification?: string;
  winner?: string;
  /** The process's peak resident memory. */
  peakBytes?: number;
  /** The peak, less what the runtime and the input held before the solve. */
  solveBytes?: number;
  /** Of a program that lists equilibria: how many, and a hash of the set. */
  equilibria?: number;
  digest?: string;
  message?: string;
}

export interface Run extends Measurement {
  group: string;
  /** The family with its options, or the file's name. */
  problem: string;
  size?: number;
  seed: number;
  solver: string;
  timeLimit: number;
}

export const COLUMNS: readonly (keyof Run)[] = [
  "group",
  "problem",
  "size",
  "seed",
  "solver",
  "timeLimit",
  "status",
  "seconds",
  "killed",
  "steps",
  "turningPoints",
  "work",
  "support",
  "residual",
  "classification",
  "peakBytes",
  "solveBytes",
  "winner",
  "equilibria",
  "digest",
  "message",
];

/** Rates are in billions of bytes or of operations a second. */
export interface KernelRun {
  kernel: string;
  precision: string;
  size: number;
  seconds: number;
  unit: string;
  rate: number;
  ceiling: number;
}

export interface Setting {
  /** The processor, the system and Node. */
  machine: string;
  commit: string;
  /** A hash of the code that was measured. */
  code: string;
}

export interface Results extends Setting {
  suite: Suite;
  date: string;
  /** The system's load average over a minute, at the start and at the end. */
  load: number[];
  /** Outside programs: the versions of those that ran, and why the others did not. */
  versions: Record<string, string>;
  skipped: Record<string, string>;
  kernels?: KernelRun[];
  runs: Run[];
}

/** Entries this far below the largest are not counted in a support. */
const NEGLIGIBLE = 1e-9;

/** Prices are left out: a market's support is its traders who get anything. */
export function supportOf(problem: Problem, solution: Solution): number {
  const count = (values: number[]): number => {
    const floor = NEGLIGIBLE * values.reduce((a, b) => Math.max(a, b), 0);
    return values.filter((value) => value > floor).length;
  };
  const places = pointFields(problem).filter(({ anyScale }) => !anyScale);
  return places.reduce((total, place) => total + count(valueAt(solution, place) as number[]), 0);
}
