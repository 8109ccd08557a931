import { setTimeout as sleep } from "node:timers/promises";
import { FINISHED, type Jobs, UNFINISHED } from "./jobs.ts";

/** The longest that a cancelled job goes on. */
const CHECK_MILLISECONDS = 500;
const CHECKS_A_LOCK = 4;

interface Hold {
  readonly id: string;
  readonly token: string | undefined;
  readonly loss: AbortController;
}

/** Renews a worker's locks, and finds the jobs whose answers nobody would take. */
export class Watch {
  private readonly holds = new Set<Hold>();
  /** The leases of the batches that this worker has served. */
  private readonly leases = new Set<string>();
  private readonly jobs: Jobs;
  private readonly lockMilliseconds: number;

  constructor(jobs: Jobs, lockMilliseconds: number) {
    this.jobs = jobs;
    this.lockMilliseconds = lockMilliseconds;
  }

  /** Holds the job while `work` runs. Its signal aborts if the job is cancelled, or has gone to another worker. */
  async holding<T>(
    { id, token, lease }: { id: string; token?: string; lease?: string },
    work: (lost: AbortSignal) => Promise<T>,
  ): Promise<T> {
    const hold = { id, token, loss: new AbortController() };
    if (lease && id.startsWith(lease)) this.leases.add(lease);
    this.holds.add(hold);
    try {
      return await work(hold.loss.signal);
    } finally {
      this.holds.delete(hold);
    }
  }

  /** Checks until the signal aborts. */
  async run(signal: AbortSignal, onError: (error: Error) => void): Promise<void> {
    const pause = Math.min(CHECK_MILLISECONDS, this.lockMilliseconds / CHECKS_A_LOCK);
    while (await sleep(pause, true, { signal }).catch(() => false)) {
      await this.check().catch((error) => signal.aborted || onError(error));
    }
  }

  private async check(): Promise<void> {
    const { jobs } = this;
    await Promise.all(
      Array.from(this.holds, async ({ id, token, loss }) => {
        if (!(await jobs.renewLock(id, token, this.lockMilliseconds))) loss.abort();
      }),
    );
    for (const lease of this.leases) {
      if (await jobs.hasLease(lease)) continue;
      await jobs.cancel(await jobs.idsIn([...UNFINISHED, ...FINISHED], lease));
      this.leases.delete(lease);
    }
  }
}
