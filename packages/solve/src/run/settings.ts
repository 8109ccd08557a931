import { InputError, type Point, quote, type Result, type Solver } from "@equipath/model";
import { isObject } from "../user/contract.ts";

/** One step of a solve, as `onStep` and `Solving.step` report it. */
export interface SolveStep {
  /** The strategy that took it. */
  readonly solver: string;
  /** Path steps and pivots so far. */
  readonly iterations: number;
  readonly turningPoints: number;
  /** Counted work so far. */
  readonly work: number;
  /** The strategy's own row for a log. Steps of mere housekeeping have none. */
  readonly log?: Readonly<Record<string, number | string>>;
  /** A copy of where the strategy stands. Call it before the next step. */
  readonly point?: () => Point;
}

export const DEFAULT_SEED = 1;

export interface SolveSettings {
  /**
   * A built-in solver's name, or a solver.
   * @default "auto"
   */
  readonly solver?: string | Solver;
  /** The solver's own options. `auto` hands each to the strategies that have it, or to the one named, as in `homotopy.predictor`. */
  readonly options?: object;
  /** @default 1 */
  readonly seed?: number;
  /** In seconds. Without it, there is none. */
  readonly timeLimit?: number;
  /**
   * Answer in fractions too, verified with no tolerance.
   * @default false
   */
  readonly exact?: boolean;
  /**
   * Accept only a true equilibrium of a market, never a quasi-equilibrium.
   * @default false
   */
  readonly strict?: boolean;
  /**
   * Both players of a symmetric game use one strategy. It is an error if the game is not symmetric.
   * @default false
   */
  readonly symmetric?: boolean;
  /** An earlier result or solution to start from. It is only a hint: one that does not fit is ignored. */
  readonly start?: Result | Point;
  readonly onStep?: (step: SolveStep) => void;
}

export function checkKeys(owner: string, settings: unknown, known: readonly string[]): void {
  if (!isObject(settings)) throw new InputError("settings", `must be an object, not ${quote(settings)}`);
  for (const key of Object.keys(settings)) {
    if (known.includes(key) || settings[key] === undefined) continue;
    throw new InputError(`setting ${quote(key)}`, `is unknown: ${owner} takes ${known.join(", ")}`);
  }
}

type Rule = readonly [wanted: string, holds: (value: unknown) => boolean];

const FLAG: Rule = ["true or false", (value) => typeof value === "boolean"];
const CALLBACK: Rule = ["a function", (value) => typeof value === "function"];

const RULES: Readonly<Record<string, Rule>> = {
  options: ["an object", isObject],
  seed: ["an integer", Number.isSafeInteger],
  timeLimit: ["a number of seconds, at least 0", (value) => typeof value === "number" && value >= 0],
  exact: FLAG,
  strict: FLAG,
  symmetric: FLAG,
  start: ["a result or a solution", isObject],
  onStep: CALLBACK,
  onProgress: CALLBACK,
  signal: ["an AbortSignal", (value) => isObject(value) && typeof value.aborted === "boolean"],
};

export const SOLVE_KEYS: readonly string[] = [
  "solver",
  "options",
  "seed",
  "timeLimit",
  "exact",
  "strict",
  "symmetric",
  "start",
  "onStep",
];

/** @throws InputError for a key that is not among `known`, or a value of the wrong kind. */
export function checkSettings(owner: string, settings: object, known: readonly string[]): void {
  checkKeys(owner, settings, known);
  for (const key of Object.keys(settings)) {
    const [rule, value] = [RULES[key], (settings as Record<string, unknown>)[key]];
    if (value === undefined || !rule || rule[1](value)) continue;
    throw new InputError(key, `must be ${rule[0]}, not ${quote(value)}`);
  }
}
