import { InputError } from "@equipath/model";
import { Feed } from "./feed.ts";
import { type BatchInput, Entries } from "./inputs/entries.ts";
import { ResultsFile } from "./output/results-file.ts";
import { resume, startAfresh, tally, type Work } from "./output/resume.ts";
import { Spool } from "./output/spool.ts";
import { PLAN_KEYS, type Plan, planOf, settingsHashOf } from "./plan.ts";
import { type Address, parseAddress } from "./queue/address.ts";
import type { BatchResult, Lines } from "./result.ts";
import { type BatchSettings, checkSettings } from "./settings.ts";
import { threadCount } from "./threads/count.ts";

const BATCH_KEYS = [...PLAN_KEYS, "out", "update", "queue", "onProgress"];

interface Run {
  readonly settings: BatchSettings;
  readonly plan: Plan;
  readonly address: Address | undefined;
  readonly output: ResultsFile | undefined;
  readonly signal: AbortSignal;
  readonly notify: (message: string) => void;
}

/** Each engine is loaded only when it is used. */
async function* linesFor(feed: Feed, run: Run): AsyncGenerator<Lines> {
  const { settings, plan, address, output, signal, notify } = run;
  if (!address) {
    const { runOnThreads } = await import("./threads/run.ts");
    return yield* runOnThreads(feed, plan, threadCount(settings), signal);
  }
  if (settings.jobs !== undefined) notify("--jobs has no effect with --queue: give it to each worker");
  const { runOnQueue } = await import("./queue/submit.ts");
  yield* runOnQueue(feed, plan, { address, outPath: output?.realPath, signal, notify });
}

async function* carryOut({ tasks, total, counts }: Work, run: Run): AsyncGenerator<string> {
  const resumed = Object.values(counts).reduce((sum, count) => sum + count, 0);
  const feed = new Feed(tasks);
  let done = resumed;
  const report = (): void => {
    const all = feed.total === undefined ? total : resumed + feed.total;
    run.settings.onProgress?.({ total: all, done, resumed, counts: { ...counts } });
  };
  try {
    report();
    for await (const { text, statuses } of linesFor(feed, run)) {
      run.output?.append(text);
      for (const status of statuses) tally(counts, status);
      done += statuses.length;
      report();
      yield text;
    }
    feed.check();
    report();
  } finally {
    feed.close();
  }
}

/**
 * `solveBatch` for a caller that only passes results on. It yields them unparsed, as JSON Lines, many at a time.
 * @throws InputError
 */
export async function* solveBatchAsText(
  inputs: Iterable<BatchInput> | AsyncIterable<BatchInput>,
  settings: BatchSettings = {},
): AsyncGenerator<string, void, void> {
  checkSettings("solveBatch", settings, BATCH_KEYS);
  const { out, update = false, queue, onNotice: notify = () => {} } = settings;
  if (update && out === undefined) throw new InputError("update", "needs a file of results to update");
  const plan = planOf(settings);
  const settingsHash = settingsHashOf(plan);
  const address = queue === undefined ? undefined : parseAddress(queue);
  const ending = new AbortController();
  const { signal } = ending;
  const end = (): void => ending.abort();
  const entries = new Entries(inputs, out, signal);
  if (settings.signal?.aborted) return;

  const spool = new Spool();
  let output: ResultsFile | undefined;
  settings.signal?.addEventListener("abort", end);
  try {
    output = out === undefined ? undefined : await ResultsFile.open(out);
    const work = await (output
      ? resume(entries, output, { settingsHash, update, spool, notify })
      : startAfresh(entries));
    yield* carryOut(work, { settings, plan, address, output, signal, notify });
  } catch (error) {
    if (!signal.aborted) throw error;
  } finally {
    settings.signal?.removeEventListener("abort", end);
    end();
    spool.close();
    output?.close();
  }
}

/**
 * Solves many problems, on threads or through a queue, and yields one result for each as it finishes. A bad
 * problem or a dead thread is a result too. Inputs are read only as fast as results are taken.
 * @throws InputError for bad settings, an `out` that is locked, foreign or outdated, or an unusable Redis
 */
export async function* solveBatch(
  inputs: Iterable<BatchInput> | AsyncIterable<BatchInput>,
  settings: BatchSettings = {},
): AsyncGenerator<BatchResult, void, void> {
  for await (const text of solveBatchAsText(inputs, settings)) {
    for (const line of text.split("\n")) if (line) yield JSON.parse(line);
  }
}
