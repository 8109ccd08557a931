import { type JobType, Queue } from "bullmq";
import type { Redis } from "ioredis";
import { QUEUE_NAME } from "./job.ts";

/** Answers that nobody collects, because their batch was killed and never run again, go after a week. */
const KEEP = { age: 7 * 24 * 3600 };
/** Each event of a finished job holds its answer, and nothing here reads them. */
const EVENTS_KEPT = 10;

export const UNFINISHED: JobType[] = ["waiting", "active"];
export const FINISHED: JobType[] = ["completed", "failed"];

/** What a finished job holds: its answer as JSON, or why it has none. */
export interface Ending {
  readonly answer: string | null;
  readonly failedReason: string | null;
}

/** The queue's jobs, of all batches. Only `add` and `grantLease` need memory, so the rest works in a full Redis. */
export class Jobs {
  private readonly client: Redis;
  private readonly queue: Queue;

  constructor(client: Redis) {
    this.client = client;
    this.queue = new Queue(QUEUE_NAME, {
      connection: client,
      defaultJobOptions: { removeOnComplete: KEEP, removeOnFail: KEEP },
      skipMetasUpdate: true,
    });
    // The call that meets an error fails with it too.
    this.queue.on("error", () => {});
  }

  async add(jobs: readonly (readonly [id: string, data: object])[]): Promise<void> {
    // Set every time, since a restart may lose it, and BullMQ's own 10,000 answers can fill a small Redis.
    await Promise.all([
      this.client.hset(this.queue.toKey("meta"), "opts.maxLenEvents", EVENTS_KEPT),
      this.queue.addBulk(jobs.map(([jobId, data]) => ({ name: "solve", data, opts: { jobId } }))),
    ]);
  }

  async idsIn(states: JobType[], prefix = ""): Promise<string[]> {
    return (await this.queue.getRanges(states, 0, -1)).filter((id) => id.startsWith(prefix));
  }

  async has(id: string): Promise<boolean> {
    return (await this.client.exists(this.queue.toKey(id))) > 0;
  }

  /** Undefined if the job has not finished. Its problem is not fetched, which would take room in Redis. */
  async endingOf(id: string): Promise<Ending | undefined> {
    const fields = ["finishedOn", "returnvalue", "failedReason"];
    const [finishedOn, answer, failedReason] = await this.client.hmget(this.queue.toKey(id), ...fields);
    return finishedOn ? { answer, failedReason } : undefined;
  }

  /** The jobs that living workers hold. */
  async running(): Promise<string[]> {
    const ids = await this.idsIn(["active"]);
    const locks = await Promise.all(ids.map((id) => this.client.exists(this.lockOf(id))));
    return ids.filter((_, k) => locks[k]);
  }

  /** Whether the token still holds the job. Unlike BullMQ's own renewal, it needs no memory. */
  async renewLock(id: string, token: string | undefined, milliseconds: number): Promise<boolean> {
    if ((await this.client.get(this.lockOf(id))) !== token) return false;
    return (await this.client.pexpire(this.lockOf(id), milliseconds)) > 0;
  }

  /** False if a worker holds the job. */
  async removeUnlessRunning(id: string): Promise<boolean> {
    return (await this.queue.remove(id)) > 0;
  }

  /** Removes jobs in any state. A worker that holds one finds its lock gone, and stops solving. */
  async cancel(ids: Iterable<string>): Promise<void> {
    const cancelOne = async (id: string): Promise<void> => {
      if (await this.removeUnlessRunning(id)) return;
      await this.client.del(this.lockOf(id));
      await this.removeUnlessRunning(id);
    };
    await Promise.all(Array.from(ids, cancelOne));
  }

  async dropEvents(): Promise<void> {
    await this.client.xtrim(this.queue.toKey("events"), "MAXLEN", 0);
  }

  async grantLease(prefix: string, milliseconds: number): Promise<void> {
    await this.client.set(this.leaseOf(prefix), "", "PX", milliseconds);
  }

  /** Whether there was a lease. With 0 it ends. */
  async renewLease(prefix: string, milliseconds: number): Promise<boolean> {
    return (await this.client.pexpire(this.leaseOf(prefix), milliseconds)) > 0;
  }

  async hasLease(prefix: string): Promise<boolean> {
    return (await this.client.exists(this.leaseOf(prefix))) > 0;
  }

  close(): Promise<void> {
    return this.queue.close();
  }

  private lockOf(id: string): string {
    return this.queue.toKey(`${id}:lock`);
  }

  private leaseOf(prefix: string): string {
    return this.queue.toKey(`lease:${prefix}`);
  }
}
