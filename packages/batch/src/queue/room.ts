// How much a batch may put into a Redis with `maxmemory`. A full one refuses a worker's fetch too, so it would
// never empty again.
import type { Redis } from "ioredis";

/** BullMQ's fields and lists, for each job. */
const JOB_OVERHEAD_BYTES = 1000;
/** Base64 adds a third to a file, and Redis's allocator up to a quarter to any value. */
const STORED_PER_BYTE = (4 / 3) * 1.25;
/** Left free by all batches together, for locks, answers and connections. */
const RESERVE = { share: 1 / 8, mostBytes: 16_000_000 };
/** Several batches may see the same free memory at once, so each takes only this share of it in one go. */
const SHARE_AT_ONCE = 1 / 4;

export interface Room {
  /** Infinite without `maxmemory`, and negative in a full Redis. */
  readonly free: number;
  readonly reserve: number;
}

export async function roomIn(client: Redis): Promise<Room> {
  const info = await client.info("memory");
  const bytes = (field: string): number => Number(new RegExp(`^${field}:(\\d+)`, "m").exec(info)?.[1] ?? 0);
  const most = bytes("maxmemory") || Infinity;
  return {
    free: most - bytes("used_memory") + bytes("mem_not_counted_for_evict"),
    reserve: Math.min(RESERVE.share * most, RESERVE.mostBytes),
  };
}

/** About what Redis needs to store a job that holds these bytes. */
export function storedBytes(bytes: number): number {
  return JOB_OVERHEAD_BYTES + STORED_PER_BYTE * bytes;
}

/** What must be free to send a job on its own: a connection's buffer holds a second copy. */
export function neededAlone(stored: number): number {
  return 2 * stored;
}

/** What a batch that has `held` bytes in Redis may add. It takes at most half of what the others leave. */
export function allowance({ free, reserve }: Room, held: number): number {
  return Math.min((free - reserve - held) / 2, SHARE_AT_ONCE * (free - reserve));
}

/** Whether Redis is so near to full that waiting jobs should be taken back. */
export function isCrowded({ free, reserve }: Room): boolean {
  return free < reserve / 2;
}
