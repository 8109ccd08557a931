import { setImmediate } from "node:timers/promises";
import { quote } from "@equipath/model";
import { type Job, WaitingError, Worker } from "bullmq";
import type { BatchResult } from "../result.ts";
import type { WorkerSettings } from "../settings.ts";
import { threadCount } from "../threads/count.ts";
import { Pool } from "../threads/pool.ts";
import { Bell, tryBriefly } from "../waiting.ts";
import { type Address, describeError } from "./address.ts";
import { connect } from "./connection.ts";
import { decodeJob, QUEUE_NAME } from "./job.ts";
import { Jobs } from "./jobs.ts";
import { Watch } from "./watch.ts";

const DEFAULT_LOCK_SECONDS = 15;
/** A job that outlives three workers is taken to be what kills them. */
const MOST_STALLS = 2;
const RETRY_MILLISECONDS = 1000;

/** Serves the queue until the signal aborts. Solves run on threads, which leaves this one free to renew locks. */
export async function serve(address: Address, settings: WorkerSettings): Promise<void> {
  const { signal, lockTime = DEFAULT_LOCK_SECONDS, onNotice: notify = () => {} } = settings;
  const threads = threadCount(settings);
  // As BullMQ requires of a worker, calls wait for as long as Redis is down.
  const client = await connect(address, { maxRetriesPerRequest: null }, notify, signal);
  const pool = new Pool(threads);
  const jobs = new Jobs(client);
  const watch = new Watch(jobs, 1000 * lockTime);
  const stop = new Bell();
  const handBacks: Promise<unknown>[] = [];
  let failure: unknown;

  async function solveJob(job: Job, token?: string): Promise<BatchResult> {
    const { task, plan, lease } = decodeJob(job.data);
    try {
      const held = { id: String(job.id), token, lease };
      const { text } = await watch.holding(held, (lost) => pool.solve([task], plan, lost));
      if (text) return JSON.parse(text);
      notify(`stopped solving ${quote(task.source)}: its job was cancelled, or its lock has lapsed`);
    } catch (error) {
      // The pool has stopped, which is no fault of the job's: another worker gets it, with no stall counted.
      failure ??= error;
      stop.ring();
      await worker.pause(true);
      handBacks.push(job.moveToWait(token).catch(() => {}));
    }
    // This tells BullMQ that the job has left our hands.
    throw new WaitingError();
  }

  const worker = new Worker(QUEUE_NAME, solveJob, {
    connection: client,
    concurrency: threads,
    lockDuration: 1000 * lockTime,
    skipLockRenewal: true,
    stalledInterval: Math.round((1000 * lockTime) / 3),
    maxStalledCount: MOST_STALLS,
    runRetryDelay: RETRY_MILLISECONDS,
  });
  let lastError: string | undefined;
  const report = (error: Error): void => {
    const message = describeError(address, error);
    // The connection reports its own loss.
    const isOutage = client.status !== "ready" || "syscall" in error;
    if (!isOutage && message !== lastError) notify(`${address.label}: ${message}`);
    lastError = message;
  };
  const watching = new AbortController();
  watch.run(watching.signal, report);
  worker.on("error", report);
  worker.on("stalled", () => notify("a job's worker went silent, so the job is back in the queue"));
  worker.on("failed", (_, error) => notify(`a job failed: ${describeError(address, error)}`));
  notify(`serving ${address.label} on ${threads === 1 ? "1 thread" : `${threads} threads`}`);

  signal?.addEventListener("abort", stop.ring);
  if (!signal?.aborted) await stop.wait();
  signal?.removeEventListener("abort", stop.ring);
  await worker.pause(true);
  await pool.close();
  // Lets the interrupted jobs reach their hand-back.
  await setImmediate();
  await tryBriefly(Promise.all(handBacks));
  watching.abort();
  await tryBriefly(Promise.all([worker.close(true), jobs.close()]));
  client.disconnect();
  if (!signal?.aborted) throw failure;
}
