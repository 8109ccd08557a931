import type { Feed } from "../feed.ts";
import type { Plan } from "../plan.ts";
import type { Lines } from "../result.ts";
import type { Task } from "../task.ts";
import { Bell } from "../waiting.ts";
import { Pool } from "./pool.ts";

/** A message to a thread costs as much as a small game, so quick problems travel in chunks of this length. */
const TARGET_MILLISECONDS = 20;
const LARGEST_CHUNK = { tasks: 2048, bytes: 2_000_000 };

/** Solves the feed's tasks on threads. While the caller holds a group of lines, no new chunk is sent. */
export async function* runOnThreads(
  feed: Feed,
  plan: Plan,
  threads: number,
  signal: AbortSignal,
): AsyncGenerator<Lines> {
  const pool = new Pool(threads);
  const bell = new Bell();
  /** Tasks of a chunk that was cut off or died. Sent alone, a slow or fatal one costs only itself. */
  const alone: Task[] = [];
  const answered: Lines[] = [];
  let [running, chunkSize] = [0, 1];
  let failure: unknown;

  async function send(tasks: Task[]): Promise<void> {
    running++;
    const began = performance.now();
    try {
      const lines = await pool.solve(tasks, plan);
      const count = lines.statuses.length;
      if (count > 0) answered.push(lines);
      alone.push(...tasks.slice(count));
      const fitting = Math.floor((count * TARGET_MILLISECONDS) / (performance.now() - began));
      chunkSize = Math.max(1, Math.min(fitting, 2 * chunkSize, LARGEST_CHUNK.tasks));
    } catch (error) {
      failure = error;
    }
    running--;
    bell.ring();
  }

  feed.onChange = bell.ring;
  signal.addEventListener("abort", bell.ring);
  try {
    for (;;) {
      while (!failure && !signal.aborted && running < threads && alone.length + feed.size > 0) {
        send(alone.length > 0 ? alone.splice(0, 1) : feed.take(chunkSize, LARGEST_CHUNK.bytes));
      }
      if (answered.length > 0) yield* answered.splice(0);
      else if (failure) throw failure;
      else if (signal.aborted || (running === 0 && feed.isSpent)) return;
      else await bell.wait();
    }
  } finally {
    await pool.close();
  }
}
