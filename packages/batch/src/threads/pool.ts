import { Piscina } from "piscina";
import { messageOf } from "../errors.ts";
import { type Plan, settingsHashOf } from "../plan.ts";
import { type BatchFailure, type Lines, lineOf, NO_LINES } from "../result.ts";
import { type Task, weightOf } from "../task.ts";
import { type Chunk, chunkOf } from "./chunk.ts";
import { CODE_MEGABYTES } from "./count.ts";

/** Both builds put the thread's file beside this code. From source, the package's own build is used. */
const THREAD_FILE = new URL(
  import.meta.url.endsWith(".ts") ? "../../dist/batch-thread.js" : "./batch-thread.js",
  import.meta.url,
).href;

/** A solve looks at the clock only between steps, and its limit covers neither start-up nor reading. */
const GRACE_SECONDS = 10;
const SLOWEST_READING_BYTES_A_SECOND = 1e6;
/** A longer timer would overflow, and fire at once. */
const LONGEST_TIMER_MILLISECONDS = 2 ** 31 - 1;

/** The seconds after which a thread counts as hung. */
function patienceFor(tasks: readonly Task[], plan: Plan): number {
  if (tasks.length > 1) return GRACE_SECONDS;
  return (plan.timeLimit ?? Infinity) + GRACE_SECONDS + weightOf(tasks[0]) / SLOWEST_READING_BYTES_A_SECOND;
}

/** Threads that solve. Give it no more chunks at once than it has threads, since a chunk's clock starts at once. */
export class Pool {
  private readonly threads: Piscina<Chunk, Lines>;
  private readonly running = new Set<AbortController>();
  private stopped: Error | undefined;

  constructor(threads: number) {
    this.threads = new Piscina({
      filename: THREAD_FILE,
      minThreads: 0,
      maxThreads: threads,
      idleTimeout: Infinity,
      recordTiming: false,
      resourceLimits: { codeRangeSizeMb: CODE_MEGABYTES },
    });
    // An error that belongs to no task: threads cannot start, and no problem is to blame.
    this.threads.on("error", (error) =>
      this.stop(new Error(`a thread could not start: ${messageOf(error)}`)),
    );
  }

  /**
   * The lines of the first of the tasks. A lone task always gets one, if only that its thread died; of
   * several, any number may come back, and none is blamed for a death. None comes back once `cancel` aborts.
   * Rejects only once the pool has stopped.
   */
  async solve(tasks: readonly Task[], plan: Plan, cancel?: AbortSignal): Promise<Lines> {
    if (this.stopped) throw this.stopped;
    const controller = new AbortController();
    const milliseconds = 1000 * patienceFor(tasks, plan);
    const watchdog =
      milliseconds < LONGEST_TIMER_MILLISECONDS
        ? setTimeout(() => controller.abort(), milliseconds)
        : undefined;
    cancel?.addEventListener("abort", () => controller.abort());
    this.running.add(controller);
    try {
      const chunk = chunkOf(tasks, plan);
      return await this.threads.run(chunk, { signal: controller.signal, transferList: [chunk.bytes] });
    } catch (error) {
      if (this.stopped) throw this.stopped;
      if (tasks.length > 1 || cancel?.aborted) return NO_LINES;
      const failure: BatchFailure = controller.signal.aborted
        ? { status: "time-limit", message: `its thread hung past the time limit of ${plan.timeLimit} s` }
        : { status: "crashed", message: `its thread died: ${messageOf(error)}` };
      return lineOf(tasks[0], failure, settingsHashOf(plan));
    } finally {
      clearTimeout(watchdog);
      this.running.delete(controller);
    }
  }

  async close(): Promise<void> {
    this.stop(new Error("the threads were stopped"));
    await this.threads.destroy();
  }

  private stop(reason: Error): void {
    this.stopped ??= reason;
    for (const controller of this.running) controller.abort();
  }
}
