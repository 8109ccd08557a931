import { Line } from "../lines.ts";
import type { Plan } from "../plan.ts";
import type { Content, Task } from "../task.ts";

/** Tasks on their way to a thread. Objects are slow to copy, so lines of JSON lie in one buffer, which is moved. */
export interface Chunk {
  readonly sources: readonly string[];
  /** A number is where a line starts in `bytes`. */
  readonly contents: readonly (number | Content)[];
  /** Where each task's line ends. */
  readonly ends: readonly number[];
  readonly bytes: ArrayBuffer;
  readonly plan: Plan;
}

/** Lines that only a break of up to this many bytes parts are copied together. */
const BREAK_BYTES = 2;

/** Gathers lines into one buffer, with a copy for each run of them. */
class Gathering {
  length = 0;
  private readonly runs: { readonly block: Buffer; readonly start: number; end: number }[] = [];

  /** Returns where the line will start. */
  add({ block, start, end }: Line): number {
    let run = this.runs.at(-1);
    if (run?.block !== block || start < run.end || start > run.end + BREAK_BYTES) {
      run = { block, start, end: start };
      this.runs.push(run);
    }
    this.length += end - run.end;
    run.end = end;
    return this.length - (end - start);
  }

  finish(): ArrayBuffer {
    const bytes = Buffer.allocUnsafeSlow(this.length);
    let at = 0;
    for (const { block, start, end } of this.runs) at += block.copy(bytes, at, start, end);
    return bytes.buffer;
  }
}

export function chunkOf(tasks: readonly Task[], plan: Plan): Chunk {
  const lines = new Gathering();
  const [sources, contents, ends]: [string[], (number | Content)[], number[]] = [[], [], []];
  for (const { source, content } of tasks) {
    sources.push(source);
    contents.push(
      content.type === "json" && content.text instanceof Line ? lines.add(content.text) : content,
    );
    ends.push(lines.length);
  }
  return { sources, contents, ends, bytes: lines.finish(), plan };
}

/** The task at each index. It is decoded only when asked for, so that its text is short-lived. */
export function tasksIn({ sources, contents, ends, bytes }: Chunk): (index: number) => Task {
  const lines = Buffer.from(bytes);
  return (index) => {
    const [source, content] = [sources[index], contents[index]];
    if (typeof content !== "number") return { source, content };
    return { source, content: { type: "json", text: lines.toString("utf8", content, ends[index]) } };
  };
}
