import { randomUUID } from "node:crypto";
import { hostname } from "node:os";
import type { Redis } from "ioredis";
import { parseOrUndefined } from "../errors.ts";
import { type Plan, settingsHashOf } from "../plan.ts";
import { formatResult, isBatchResult, type Lines, lineOf } from "../result.ts";
import { digest, inputHashOf, type Task, weightOf } from "../task.ts";
import { encodeJob } from "./job.ts";
import { type Ending, FINISHED, Jobs, UNFINISHED } from "./jobs.ts";
import { allowance, isCrowded, neededAlone, type Room, roomIn, storedBytes } from "./room.ts";

/** The silence after which workers drop the jobs of a batch that no rerun can take over. */
const LEASE_MILLISECONDS = 30_000;
const RENEWALS_A_LEASE = 10;
/** Ctrl-C must wait for what is being sent, so that is kept short. */
const MOST_BYTES_AT_ONCE = 16_000_000;

interface Entry {
  readonly task: Task;
  readonly inputHash: string;
  /** What it takes in Redis. */
  readonly stored: number;
  isSent: boolean;
}

/** A job for which Redis has no room, though it holds no other of the batch. */
export interface Shortage {
  readonly source: string;
  readonly needed: number;
  readonly free: number;
}

/** A worker whose defaults differ has solved with other settings, which shows in its hash. */
function lineFrom({ answer, failedReason }: Ending, { task, inputHash }: Entry, settingsHash: string): Lines {
  const result = parseOrUndefined(answer ?? "");
  const fits =
    isBatchResult(result) &&
    result.source === task.source &&
    result.inputHash === inputHash &&
    result.settingsHash === settingsHash;
  if (fits) return { text: `${formatResult(result)}\n`, statuses: [result.status] };
  const cause = failedReason ?? "its result does not fit the job: run the same equipath on every machine";
  return lineOf(task, { status: "crashed", message: `its worker failed: ${cause}` }, settingsHash);
}

/**
 * One batch's jobs in Redis. Any call may fail and be repeated. A job's id follows from the output, the problem
 * and the settings, so a rerun takes over the jobs of a killed run. Without an output, they are held by a lease.
 */
export class Ledger {
  /** The weight of the tasks that have no answer yet. */
  bytes = 0;
  readonly plan: Plan;
  readonly settingsHash: string;
  private readonly open = new Map<string, Entry>();
  private readonly collected = new Set<string>();
  /** The jobs of a killed run that this one has not claimed. */
  private strays: Set<string> | undefined;
  private readonly client: Redis;
  private readonly jobs: Jobs;
  private readonly prefix: string;
  private readonly planBytes: number;
  private readonly leaseTimer: NodeJS.Timeout | undefined;
  /** After a sending that failed, any part of it may have arrived. */
  private isUnsure = false;
  private isWithdrawn = false;

  constructor(client: Redis, plan: Plan, outPath: string | undefined) {
    this.client = client;
    this.jobs = new Jobs(client);
    this.plan = plan;
    this.settingsHash = settingsHashOf(plan);
    this.planBytes = JSON.stringify(plan).length;
    this.prefix = `batch-${digest(outPath ? `${hostname()} ${outPath}` : randomUUID())}-`;
    // On a timer, since the caller may take long over a result. Jobs that a lapse costs are found to be lost.
    const renew = (): unknown => this.jobs.renewLease(this.prefix, LEASE_MILLISECONDS).catch(() => {});
    if (!outPath) this.leaseTimer = setInterval(renew, LEASE_MILLISECONDS / RENEWALS_A_LEASE).unref();
  }

  /** Tasks that have no answer yet. */
  get size(): number {
    return this.open.size;
  }

  add(task: Task): void {
    const inputHash = inputHashOf(task.content);
    const id = this.prefix + digest(JSON.stringify([task.source, inputHash, this.plan]));
    this.open.set(id, {
      task,
      inputHash,
      stored: storedBytes(weightOf(task) + this.planBytes),
      isSent: false,
    });
    this.bytes += weightOf(task);
  }

  /** Claims the jobs of a killed run that are among this one's tasks. */
  async takeOver(): Promise<void> {
    this.strays ??= new Set(await this.jobs.idsIn([...UNFINISHED, ...FINISHED], this.prefix));
    for (const id of this.strays) {
      const entry = this.open.get(id);
      if (entry) entry.isSent = this.strays.delete(id);
    }
  }

  /** Cancels the unfinished jobs of a killed run that this one has not claimed, and says how many they were. */
  async cancelStrays(): Promise<number> {
    const ids = (await this.jobs.idsIn(UNFINISHED, this.prefix)).filter((id) => this.strays?.has(id));
    await this.dropStrays(ids);
    return ids.length;
  }

  /** Sends as many jobs as leave Redis room, and returns their number, or else why none can go. */
  async send(): Promise<number | Shortage> {
    if (this.isUnsure) await this.findLost();
    const room = await roomIn(this.client);
    if (isCrowded(room)) await this.takeBack(room);
    const chosen = this.fitting(room);
    if (chosen.length === 0) return (await this.shortageIn(room)) ?? 0;
    if (this.leaseTimer) await this.jobs.grantLease(this.prefix, LEASE_MILLISECONDS);
    if (this.isWithdrawn) return 0;
    for (const [, entry] of chosen) entry.isSent = true;
    this.isUnsure = true;
    const lease = this.leaseTimer && this.prefix;
    await this.jobs.add(chosen.map(([id, { task }]) => [id, encodeJob(task, this.plan, lease)]));
    this.isUnsure = false;
    return chosen.length;
  }

  /** The finished jobs' lines. Events would be quicker, but a restart or a trimmed stream loses them. */
  async collect(): Promise<Lines[]> {
    const ids = (await this.jobs.idsIn(FINISHED, this.prefix)).filter((id) => this.open.has(id));
    const endings = await Promise.all(ids.map((id) => this.jobs.endingOf(id)));
    return ids.flatMap((id, k) => {
      const [entry, ending] = [this.open.get(id), endings[k]];
      if (!entry || !ending) return [];
      this.open.delete(id);
      this.collected.add(id);
      this.bytes -= weightOf(entry.task);
      return [lineFrom(ending, entry, this.settingsHash)];
    });
  }

  /** Removes the collected jobs. Call it only once their answers are safe. */
  async forgetCollected(): Promise<void> {
    await this.jobs.cancel(this.collected);
    this.collected.clear();
  }

  /** Marks for sending again the jobs that Redis has lost, as in a restart. */
  async findLost(): Promise<void> {
    const sent = [...this.open].filter(([, { isSent }]) => isSent);
    const found = await Promise.all(sent.map(([id]) => this.jobs.has(id)));
    for (const [k, [, entry]] of sent.entries()) entry.isSent = found[k];
    this.isUnsure = false;
  }

  /** How many jobs the workers are solving. */
  async running(): Promise<{ own: number; others: number }> {
    const ids = await this.jobs.running();
    const own = ids.filter((id) => id.startsWith(this.prefix)).length;
    return { own, others: ids.length - own };
  }

  /** Cancels the batch's unfinished jobs, and removes its finished ones unless a later run may want them. */
  async withdraw(keepAnswers: boolean): Promise<void> {
    this.isWithdrawn = true;
    await this.jobs.cancel(
      await this.jobs.idsIn([...UNFINISHED, ...(keepAnswers ? [] : FINISHED)], this.prefix),
    );
    await this.forgetCollected();
    if (this.leaseTimer) await this.jobs.renewLease(this.prefix, 0);
  }

  close(): Promise<void> {
    clearInterval(this.leaseTimer);
    return this.jobs.close();
  }

  /** The unsent jobs to send now. One that is too large for the batch's allowance goes alone, once it can. */
  private fitting(room: Room): [string, Entry][] {
    let held = 0;
    for (const { isSent, stored } of this.open.values()) if (isSent) held += stored;
    const allowed = allowance(room, held);
    const chosen: [string, Entry][] = [];
    let bytes = 0;
    for (const [id, entry] of this.open) {
      if (entry.isSent || neededAlone(entry.stored) > room.free) continue;
      if (held + bytes > 0 && (bytes + entry.stored > allowed || bytes > MOST_BYTES_AT_ONCE)) break;
      chosen.push([id, entry]);
      bytes += entry.stored;
    }
    return chosen;
  }

  /** Takes back half of the waiting jobs. The last one stays for as long as a worker can fetch it. */
  private async takeBack({ free }: Room): Promise<void> {
    const newestFirst = await this.jobs.idsIn(["waiting"], this.prefix);
    const count = free > 0 ? Math.floor(newestFirst.length / 2) : Math.ceil(newestFirst.length / 2);
    if (count === 0) return;
    this.isUnsure = true;
    await Promise.all(newestFirst.slice(0, count).map((id) => this.jobs.removeUnlessRunning(id)));
    await this.findLost();
  }

  /** If no job of the batch is in Redis, frees what it can, and says what is lacking. */
  private async shortageIn({ free }: Room): Promise<Shortage | undefined> {
    const entries = [...this.open.values()];
    if (entries.length === 0 || entries.some(({ isSent }) => isSent)) return undefined;
    await this.dropStrays([...(this.strays ?? [])]);
    await this.jobs.dropEvents();
    return {
      source: entries[0].task.source,
      needed: neededAlone(entries[0].stored),
      free: Math.max(free, 0),
    };
  }

  private async dropStrays(ids: readonly string[]): Promise<void> {
    await this.jobs.cancel(ids);
    for (const id of ids) this.strays?.delete(id);
  }
}
