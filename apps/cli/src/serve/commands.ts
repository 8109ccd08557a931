import { startEnumeration } from "@equipath/exact";
import { READ_OPTIONS, type Reading } from "@equipath/formats";
import {
  type GameInput,
  InputError,
  type Problem,
  parseProblem,
  quote,
  toPlainProblem,
} from "@equipath/model";
import { startQre, startSolve } from "@equipath/solve";
import { audit } from "../audit.ts";
import type { Packer } from "./pack.ts";
import { readFiles } from "./read.ts";
import type { Fields, Unpacker } from "./unpack.ts";

/** The work on one request. Between two of its steps, the server may read its input. */
type Work = Iterator<unknown, object, void>;

/** A request, once its own fields and the names of its settings have been checked. */
interface Call {
  readonly fields: Fields;
  readonly settings: Fields;
  /** Once it is aborted, the work ends soon, with what it has. */
  readonly signal: { readonly aborted: boolean };
  readonly unpack: Unpacker;
  /** Only if the result may hold binary arrays. */
  readonly pack?: Packer;
}

interface Task extends Pick<Call, "settings" | "signal"> {
  readonly problem: Problem;
  readonly answer: unknown;
}

interface Command {
  /** Beside those that any request may have. */
  readonly fields: readonly string[];
  /** The library checks their values. Its callbacks are left out, since JSON cannot hold one. */
  readonly settings: readonly string[];
  /** Gives the result. If it yields a promise, it goes on once that has settled. */
  run(call: Call): Generator<unknown, unknown, void>;
}

function onProblem(start: (task: Task) => Work): Command["run"] {
  return function* ({ fields, settings, signal, unpack, pack }) {
    const problem = parseProblem(unpack.problem(fields.problem));
    const work = start({ problem, settings, signal, answer: unpack.plain("answer", fields.answer) });
    const result = yield* { [Symbol.iterator]: () => work };
    return pack ? pack.result(problem, result) : result;
  };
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

function* read({ fields, settings, unpack, pack }: Call): Generator<unknown, object, void> {
  let outcome!: PromiseSettledResult<Reading>;
  yield Promise.allSettled([readFiles(fields.files, settings, unpack)]).then(([settled]) => {
    outcome = settled;
  });
  if (outcome.status === "rejected") throw outcome.reason;
  const { problem, ...about } = outcome.value;
  return { problem: pack ? pack.problem(problem) : toPlainProblem(problem, { largestDense: 0 }), ...about };
}

export const COMMANDS: Readonly<Record<string, Command>> = {
  solve: {
    fields: ["problem"],
    settings: ["solver", "options", "seed", "timeLimit", "exact", "strict", "symmetric", "start"],
    run: onProblem(solve),
  },
  enumerate: {
    fields: ["problem"],
    settings: ["limit", "timeLimit", "best"],
    run: onProblem(({ problem, settings, signal }) => startEnumeration(problem, { ...settings, signal })),
  },
  verify: { fields: ["problem", "answer"], settings: ["strict"], run: onProblem(verify) },
  qre: {
    fields: ["problem"],
    settings: ["lambda", "timeLimit", "maxSteps"],
    run: onProblem(({ problem, settings, signal }) =>
      startQre(problem as GameInput, { ...settings, signal }),
    ),
  },
  read: { fields: ["files"], settings: Object.keys(READ_OPTIONS), run: read },
};
