import { InputError, quote } from "@equipath/model";
import type { Entries } from "../inputs/entries.ts";
import type { BatchResult, BatchStatus } from "../result.ts";
import { inputHashOf, type Task } from "../task.ts";
import { KeySet } from "./key-set.ts";
import type { ResultsFile } from "./results-file.ts";
import type { Spool } from "./spool.ts";

export type Counts = Partial<Record<BatchStatus, number>>;

/** What a batch has still to do, and what earlier runs did. */
export interface Work {
  readonly tasks: AsyncIterable<Task[]>;
  /** Of the whole batch. Undefined for a stream. */
  readonly total?: number;
  readonly counts: Counts;
}

export interface ResumeContext {
  readonly settingsHash: string;
  readonly update: boolean;
  readonly spool: Spool;
  readonly notify: (message: string) => void;
}

export function tally(counts: Counts, status: BatchStatus): void {
  counts[status] = (counts[status] ?? 0) + 1;
}

async function* tasksOf(entries: Entries, done: KeySet): AsyncGenerator<Task[]> {
  for await (const group of entries) {
    const open = done.size === 0 ? group : group.filter(({ source }) => done.indexOf(source) < 0);
    yield open.map((entry) => ({ source: entry.source, content: entry.load() }));
  }
}

/** All of a batch's problems. */
export async function startAfresh(entries: Entries): Promise<Work> {
  const work = { tasks: tasksOf(entries, new KeySet()), counts: {} };
  if (!entries.canRepeat) return work;
  let total = 0;
  for await (const group of entries) total += group.length;
  return { ...work, total };
}

function keyOf(result: Pick<BatchResult, "source" | "inputHash" | "settingsHash">): string {
  return `${result.settingsHash} ${result.inputHash} ${result.source}`;
}

function outdatedError(name: string, count: number, first: BatchResult, settingsHash: string): InputError {
  const cause =
    first.settingsHash === settingsHash
      ? `inputs that have changed or are no longer given, such as ${quote(first.source)}`
      : "other options";
  const lines = count === 1 ? "1 line comes" : `${count} lines come`;
  const wayOn = `add --update to move such lines to ${name}.old-N and solve what is missing`;
  return new InputError(
    name,
    `${lines} from ${cause}. Nothing was changed: choose another --out, or ${wayOn}`,
  );
}

/**
 * Compares all the inputs with the output before anything is written, so old and new results never mix.
 * @throws InputError if the output has lines that this batch would not write, unless `update` is set
 */
export async function resume(entries: Entries, output: ResultsFile, context: ResumeContext): Promise<Work> {
  const { settingsHash, update, spool, notify } = context;
  const written = new KeySet();
  let [lines, counts]: [number, Counts] = [0, {}];
  for await (const result of output.results()) {
    lines++;
    tally(counts, result.status);
    if (!(update && result.status === "crashed")) written.add(keyOf(result));
  }
  if (lines === 0) {
    output.mend();
    return startAfresh(entries);
  }

  const isWanted = new Uint8Array(written.size);
  const done = new KeySet();
  let total = 0;
  for await (const group of entries) {
    total += group.length;
    for (const entry of group) {
      const [source, content] = [entry.source, entry.load()];
      const index = written.indexOf(keyOf({ source, inputHash: inputHashOf(content), settingsHash }));
      if (index >= 0) {
        isWanted[index] = 1;
        done.add(source);
      } else if (!entries.canRepeat) spool.add({ source, content });
    }
  }

  counts = done.size === lines ? counts : {};
  const stays = (result: BatchResult): boolean => {
    const index = written.indexOf(keyOf(result));
    if (!isWanted[index]) return false;
    // A second line for the same problem does not stay.
    isWanted[index] = 0;
    tally(counts, result.status);
    return true;
  };
  const outdated = lines - done.size;
  if (outdated === 0) {
    if (output.mend()) notify(`${output.name}: dropped a half-written last line`);
  } else if (update) {
    notify(`${output.name}: moved ${outdated} of its ${lines} lines to ${await output.setAside(stays)}`);
  } else {
    for await (const result of output.results()) {
      if (!stays(result)) throw outdatedError(output.name, outdated, result, settingsHash);
    }
  }
  return { tasks: entries.canRepeat ? tasksOf(entries, done) : spool.tasks(), total, counts };
}
