import { type Task, weightOf } from "./task.ts";
import { Bell } from "./waiting.ts";

/** Reading pauses once this much is waiting, which is what keeps memory flat. */
const READ_AHEAD = { tasks: 4096, bytes: 8_000_000 };

/** Reads tasks a little ahead, so that waiting for a slow stream never holds back a finished result. */
export class Feed {
  /** Called when there are new tasks, and at the end. */
  onChange: () => void = () => {};
  /** How many tasks there were, once the last has been read. */
  total: number | undefined;
  private readonly waiting: Task[] = [];
  private readonly room = new Bell();
  private bytes = 0;
  private closed = false;
  private failure: { error: unknown } | undefined;

  constructor(tasks: AsyncIterable<Task[]>) {
    this.fill(tasks)
      .catch((error) => {
        this.failure = { error };
      })
      .then(() => this.onChange());
  }

  get size(): number {
    return this.waiting.length;
  }

  /** No task will come any more. */
  get isSpent(): boolean {
    return this.size === 0 && (this.total !== undefined || this.failure !== undefined);
  }

  /** Up to `most` of the waiting tasks, within `bytes` unless the first alone is larger. */
  take(most: number, bytes: number): Task[] {
    let [count, weight] = [0, 0];
    while (count < Math.min(most, this.size)) {
      const next = weightOf(this.waiting[count]);
      if (count > 0 && weight + next > bytes) break;
      weight += next;
      count++;
    }
    this.bytes -= weight;
    this.room.ring();
    return this.waiting.splice(0, count);
  }

  /** Throws what ended the reading early, if anything did. */
  check(): void {
    if (this.failure) throw this.failure.error;
  }

  close(): void {
    this.closed = true;
    this.room.ring();
  }

  private async fill(tasks: AsyncIterable<Task[]>): Promise<void> {
    let count = 0;
    for await (const group of tasks) {
      // Told only after this burst of reading, the taker finds a whole chunk.
      if (this.size === 0 && group.length > 0) setImmediate(() => this.onChange());
      count += group.length;
      for (const task of group) {
        this.bytes += weightOf(task);
        this.waiting.push(task);
      }
      while (!this.closed && (this.size >= READ_AHEAD.tasks || this.bytes >= READ_AHEAD.bytes)) {
        await this.room.wait();
      }
      if (this.closed) return;
    }
    this.total = count;
  }
}
