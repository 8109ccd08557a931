import { setTimeout as sleep } from "node:timers/promises";
import { quote } from "@equipath/model";
import type { Feed } from "../feed.ts";
import type { Plan } from "../plan.ts";
import { joinLines, type Lines, lineOf } from "../result.ts";
import { type Task, weightOf } from "../task.ts";
import { tryBriefly, unlessAborted } from "../waiting.ts";
import { type Address, describeError } from "./address.ts";
import { connect } from "./connection.ts";
import { Failures, OUTAGE_MILLISECONDS } from "./failures.ts";
import { Ledger, type Shortage } from "./ledger.ts";

/** The most that one batch keeps in Redis, however long it is. */
const WINDOW = { jobs: 2000, bytes: 256_000_000 };
/** In base64, a larger problem would near Redis's limit of 512 MB for one value. */
const LARGEST_JOB_BYTES = 256_000_000;
const AUDIT_MILLISECONDS = 3000;

export interface QueueContext {
  readonly address: Address;
  /** The real path of the output, by which a rerun finds its jobs. */
  readonly outPath: string | undefined;
  readonly signal: AbortSignal;
  readonly notify: (message: string) => void;
}

/** Fills the window from the feed, and returns the lines of tasks that cannot be sent. */
function refill(ledger: Ledger, feed: Feed): Lines[] {
  const refuse = (task: Task): Lines => {
    const message = `${task.source}: is past the queue's limit of ${LARGEST_JOB_BYTES} bytes: solve it without --queue`;
    return lineOf(task, { status: "bad-input", message }, ledger.settingsHash);
  };
  if (ledger.bytes >= WINDOW.bytes) return [];
  return feed.take(WINDOW.jobs - ledger.size, WINDOW.bytes - ledger.bytes).flatMap((task) => {
    if (weightOf(task) > LARGEST_JOB_BYTES) return [refuse(task)];
    ledger.add(task);
    return [];
  });
}

/** Why no worker is solving any of the batch's jobs, if none is. */
async function obstacleTo(ledger: Ledger, { label }: Address): Promise<string | undefined> {
  const { own, others } = await ledger.running();
  if (own > 0) return undefined;
  return others > 0
    ? `waiting behind other batches: the workers at ${label} are solving ${others} of their jobs`
    : `waiting for a worker at ${label}: start one with equipath worker --queue URL`;
}

/** Now and then, looks for lost jobs, and says once what the batch is waiting for. */
function auditor(ledger: Ledger, { address, notify }: QueueContext): (hasAnswers: boolean) => Promise<void> {
  let [auditAt, isQuiet] = [performance.now() + AUDIT_MILLISECONDS, true];
  let said: string | undefined;
  return async (hasAnswers) => {
    if (hasAnswers || ledger.size === 0) [isQuiet, said] = [false, undefined];
    if (performance.now() < auditAt) return;
    await ledger.findLost();
    const obstacle = isQuiet ? await obstacleTo(ledger, address) : undefined;
    if (obstacle && obstacle !== said) notify(obstacle);
    [auditAt, isQuiet, said] = [performance.now() + AUDIT_MILLISECONDS, true, obstacle ?? said];
  };
}

/** Takes over a killed run's jobs, and cancels the others once this run has had the time to claim its own. */
function successor(ledger: Ledger, feed: Feed, { notify }: QueueContext): () => Promise<void> {
  let deadline: number | undefined;
  let hasCancelled = false;
  return async () => {
    const hasAllTasks = feed.isSpent || ledger.size >= WINDOW.jobs || ledger.bytes >= WINDOW.bytes;
    await ledger.takeOver();
    if (hasCancelled || ledger.size === 0) return;
    deadline ??= performance.now() + AUDIT_MILLISECONDS;
    if (!hasAllTasks && performance.now() < deadline) return;
    const count = await ledger.cancelStrays();
    if (count > 0) notify(`cancelled ${count} of an earlier run's jobs, whose inputs or options differ`);
    hasCancelled = true;
  };
}

function describeShortage({ source, needed, free }: Shortage): string {
  const megabytes = (bytes: number): string => `${Number((bytes / 1e6).toPrecision(2))} MB`;
  return `OOM: ${quote(source)} needs about ${megabytes(needed)}, and maxmemory leaves ${megabytes(free)}`;
}

async function* exchange(ledger: Ledger, feed: Feed, context: QueueContext): AsyncGenerator<Lines> {
  const { address, signal } = context;
  const [audit, succeed] = [auditor(ledger, context), successor(ledger, feed, context)];
  const failures = new Failures(address.label, context.notify);
  while (!signal.aborted && !(feed.isSpent && ledger.size === 0)) {
    const answered = refill(ledger, feed);
    const round = async (): Promise<number | Shortage> => {
      await ledger.forgetCollected();
      await succeed();
      answered.push(...(await ledger.collect()));
      await audit(answered.length > 0);
      const sent = await ledger.send();
      if (typeof sent !== "number" && (await ledger.running()).others > 0) failures.excuse();
      return sent;
    };
    const began = performance.now();
    const outcome = await unlessAborted(round(), signal).then(
      (sent) => (typeof sent === "number" ? sent : { refusal: describeShortage(sent) }),
      (error) => ({ refusal: error?.name === "ReplyError" ? describeError(address, error) : undefined }),
    );
    // Collected jobs make room only in the next round.
    if (typeof outcome === "number" || answered.length > 0) failures.clear();
    else if (!signal.aborted) failures.add(began, outcome.refusal);
    if (answered.length > 0) yield joinLines(answered);
    else if (typeof outcome !== "number" || outcome === 0)
      await sleep(failures.pause, undefined, { signal }).catch(() => {});
  }
}

/** Solves the feed's tasks on a queue's workers. A job stays in Redis until the caller has taken its answer. */
export async function* runOnQueue(feed: Feed, plan: Plan, context: QueueContext): AsyncGenerator<Lines> {
  const { address, outPath, signal, notify } = context;
  // As BullMQ advises for a producer, calls fail at once while Redis is down.
  const options = { enableOfflineQueue: false, maxRetriesPerRequest: 0, commandTimeout: OUTAGE_MILLISECONDS };
  const client = await connect(address, options, notify, signal);
  const ledger = new Ledger(client, plan, outPath);
  let isComplete = false;
  try {
    yield* exchange(ledger, feed, context);
    isComplete = !signal.aborted;
  } finally {
    await tryBriefly(ledger.withdraw(outPath !== undefined && !isComplete));
    await tryBriefly(ledger.close());
    client.disconnect();
  }
}
