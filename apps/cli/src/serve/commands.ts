import { startEnumeration } from "@equipath/exact";
import { type GameInput, InputError, type Problem, quote } from "@equipath/model";
import { startQre, startSolve } from "@equipath/solve";
import { audit } from "../audit.ts";
import type { Fields } from "./unpack.ts";

/** The work on one request. Between two of its steps, the server may read its input. */
type Work = Iterator<unknown, object, void>;

interface Task {
  readonly problem: Problem;
  readonly settings: Fields;
  readonly answer: unknown;
  /** Once it is aborted, the work ends soon, with what it has. */
  readonly signal: { readonly aborted: boolean };
}

interface Command {
  /** The library checks their values. Its callbacks are left out, since JSON cannot hold one. */
  readonly settings: readonly string[];
  readonly takesAnswer?: boolean;
  start(task: Task): Work;
}

function* solve({ problem, settings, signal }: Task): Work {
  const solving = startSolve(problem, settings);
  while (!signal.aborted && solving.step()) yield;
  return solving.finish();
}

function verify({ problem, settings: { strict = false }, answer }: Task): Work {
  if (typeof strict !== "boolean")
    throw new InputError("strict", `must be true or false, not ${quote(strict)}`);
  if (answer === undefined) throw new InputError("answer", "is missing");
  return { next: () => ({ done: true, value: audit(problem, answer, "answer", strict) }) };
}

export const COMMANDS: Readonly<Record<string, Command>> = {
  solve: {
    settings: ["solver", "options", "seed", "timeLimit", "exact", "strict", "symmetric", "start"],
    start: solve,
  },
  enumerate: {
    settings: ["limit", "timeLimit", "best"],
    start: ({ problem, settings, signal }) => startEnumeration(problem, { ...settings, signal }),
  },
  verify: { settings: ["strict"], takesAnswer: true, start: verify },
  qre: {
    settings: ["lambda", "timeLimit", "maxSteps"],
    start: ({ problem, settings, signal }) => startQre(problem as GameInput, { ...settings, signal }),
  },
};
