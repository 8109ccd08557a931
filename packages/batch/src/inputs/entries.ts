import { setImmediate } from "node:timers/promises";
import { InputError, type ProblemInput, parseProblem, toPlainProblem } from "@equipath/model";
import { isRecord } from "../errors.ts";
import type { Content } from "../task.ts";
import { untilAborted } from "../waiting.ts";
import { type Entry, refusal } from "./entry.ts";
import { FileWalk, isStream } from "./files.ts";
import { type Sweep, SweepWalk } from "./sweep.ts";

/** Stored results are keyed by the text of their problem, which spells out a sparse M up to this many cells. */
const LARGEST_DENSE = 1e7;

/** A path (a file, a folder, JSON Lines, or `-` for standard input), a sweep, or a problem. */
export type BatchInput = string | Sweep | ProblemInput;
export type BatchInputs = Iterable<BatchInput> | AsyncIterable<BatchInput>;

/** Files and sweeps never wait for anything, so without a pause they would shut out signals and results. */
const BUSY_MILLISECONDS = 20;

function contentOf(problem: unknown): Content {
  try {
    return {
      type: "json",
      text: JSON.stringify(toPlainProblem(parseProblem(problem), { largestDense: LARGEST_DENSE })),
    };
  } catch (error) {
    if (error instanceof InputError) return refusal(error);
    throw error;
  }
}

/** The problems of a batch, in order. Lines come in groups, since an `await` for each would cost more than reading it. */
export class Entries implements AsyncIterable<Entry[]> {
  /** Whether they can be gone through more than once. */
  readonly canRepeat: boolean;
  private readonly inputs: BatchInputs;
  private readonly out: string | undefined;
  private readonly signal: AbortSignal;

  constructor(inputs: BatchInputs, out: string | undefined, signal: AbortSignal) {
    if (
      typeof inputs !== "object" ||
      !inputs ||
      !(Symbol.iterator in inputs || Symbol.asyncIterator in inputs)
    ) {
      throw new InputError("inputs", "must be a list, or another iterable, of paths, sweeps and problems");
    }
    this.canRepeat =
      Array.isArray(inputs) && !inputs.some((input) => typeof input === "string" && isStream(input));
    this.inputs = Symbol.asyncIterator in inputs ? untilAborted(inputs, signal) : inputs;
    this.out = out;
    this.signal = signal;
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Entry[]> {
    const [files, sweeps] = [new FileWalk(this.out, this.signal), new SweepWalk()];
    let problems = 0;
    const expand = (input: unknown): Iterable<Entry[]> | AsyncIterable<Entry[]> => {
      if (typeof input === "string") return files.entries(input);
      if (isRecord(input) && "family" in input) return sweeps.entries(input as unknown as Sweep);
      return [[{ source: `problem ${++problems}`, load: () => contentOf(input) }]];
    };
    let [isEmpty, pauseAt] = [true, 0];
    for await (const input of this.inputs) {
      for await (const group of expand(input)) {
        if (performance.now() >= pauseAt) {
          await setImmediate();
          pauseAt = performance.now() + BUSY_MILLISECONDS;
        }
        this.signal.throwIfAborted();
        isEmpty = false;
        yield group;
      }
    }
    if (isEmpty) throw new InputError("inputs", "hold no problem");
  }
}
