import type { ReadOptions } from "@equipath/formats";
import { InputError, quote } from "@equipath/model";
import type { SolveSettings } from "@equipath/solve";
import { isRecord } from "./errors.ts";
import type { BatchStatus } from "./result.ts";

export interface BatchProgress {
  /** Undefined while a stream has not ended. */
  readonly total?: number;
  /** Problems that have a line, those of earlier runs included. */
  readonly done: number;
  /** Lines kept from earlier runs. */
  readonly resumed: number;
  /** `done`, by status. */
  readonly counts: Readonly<Partial<Record<BatchStatus, number>>>;
}

interface SharedSettings {
  /**
   * Threads that solve on this machine.
   * @default one for each core
   */
  readonly jobs?: number;
  /** Aborting ends the work at once, with no error. Unfinished problems are left for a later run. */
  readonly signal?: AbortSignal;
  /** Told what a person should know, such as a lost connection. */
  readonly onNotice?: (message: string) => void;
}

export interface BatchSettings extends SharedSettings, Omit<SolveSettings, "solver" | "onStep"> {
  /**
   * A built-in solver's name. A solver of your own is code, which cannot be sent to a worker.
   * @default "auto"
   */
  readonly solver?: string;
  /** How to read files. */
  readonly read?: ReadOptions;
  /** A JSON Lines file that gets each result before it is yielded. Problems that it holds are skipped. */
  readonly out?: string;
  /**
   * Move the lines of `out` that are outdated or `crashed` to a file beside it, and solve those problems again.
   * @default false
   */
  readonly update?: boolean;
  /** A `redis://` or `rediss://` URL. Its workers solve, in place of this machine's threads. */
  readonly queue?: string;
  /** Called before the first result, after each group of results, and at the end. */
  readonly onProgress?: (progress: BatchProgress) => void;
}

export interface WorkerSettings extends SharedSettings {
  /**
   * Seconds of silence after which this worker counts as dead, and its jobs go to another.
   * @default 15
   */
  readonly lockTime?: number;
}

const MOST_JOBS = 1024;
const LONGEST_LOCK_SECONDS = 86_400;

type Rule = readonly [wanted: string, holds: (value: unknown) => boolean];

function wholeNumberUpTo(most: number): Rule {
  return [`an integer from 1 to ${most}`, (n) => Number.isInteger(n) && Number(n) >= 1 && Number(n) <= most];
}

const RULES: Readonly<Record<string, Rule>> = {
  jobs: wholeNumberUpTo(MOST_JOBS),
  lockTime: wholeNumberUpTo(LONGEST_LOCK_SECONDS),
  out: ["a path", (path) => typeof path === "string" && path !== ""],
  update: ["true or false", (flag) => typeof flag === "boolean"],
  signal: ["an AbortSignal", (signal) => signal instanceof AbortSignal],
  onNotice: ["a function", (listener) => typeof listener === "function"],
  onProgress: ["a function", (listener) => typeof listener === "function"],
};

/**
 * Checks the settings that say how to run, given the keys that `owner` has beside the shared ones.
 * @throws InputError
 */
export function checkSettings(owner: string, settings: unknown, ownKeys: readonly string[]): void {
  // It is not quoted, since it may be a queue's URL in the wrong place.
  if (!isRecord(settings)) throw new InputError("settings", "must be an object");
  const keys = [...ownKeys, "jobs", "signal", "onNotice"];
  for (const [key, value] of Object.entries(settings).filter(([, given]) => given !== undefined)) {
    if (!keys.includes(key))
      throw new InputError(quote(key), `is no setting: ${owner} has ${keys.join(", ")}`);
    const [wanted, holds] = RULES[key] ?? [];
    if (holds?.(value) === false) throw new InputError(key, `must be ${wanted}, not ${quote(value)}`);
  }
}
