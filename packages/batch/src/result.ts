import { printable } from "@equipath/formats";
import type { Result } from "@equipath/model";
import { isRecord } from "./errors.ts";
import { inputHashOf, type Task } from "./task.ts";

/** A problem for which no solve ended: it could not be read, its thread or worker died, or it hung. */
export interface BatchFailure {
  status: "bad-input" | "crashed" | "time-limit";
  message: string;
  solution?: undefined;
}

export type Answer = (Result | BatchFailure) & {
  /** What the reader skipped or assumed. */
  notes?: string[];
};

export type BatchStatus = Answer["status"];

/** One line of a batch's output. */
export type BatchResult = Answer & {
  /** The version of this format. */
  equipathBatch: 1;
  /** A file's path as it was given, `PATH:LINE`, `FAMILY size=N seed=N` or `problem N`. */
  source: string;
  /** By these two, a later run knows whether the problem or the settings have changed. */
  inputHash: string;
  settingsHash: string;
};

/** How every line starts, and so every file of results. */
export const SIGNATURE = '{"equipathBatch":';

/** Results as lines of JSON that are safe for a terminal, with all that is needed to count them unparsed. */
export interface Lines {
  /** Each line ends in a line break. */
  readonly text: string;
  readonly statuses: readonly BatchStatus[];
}

export const NO_LINES: Lines = { text: "", statuses: [] };

/** Writes the `BatchResult`s of one plan as lines. Splicing text costs far less than merging objects. */
export class LineWriter {
  private readonly lines: string[] = [];
  private readonly statuses: BatchStatus[] = [];
  private readonly settingsHash: string;
  /** The field, which is the same in all of a plan's results, and a third of a small one. */
  private options: string | undefined;

  constructor(settingsHash: string) {
    this.settingsHash = settingsHash;
  }

  /** The answer is used up. */
  add({ source, content }: Task, answer: Answer & { options?: object }): void {
    let options = "";
    if (answer.options) {
      options = this.options ??= `"options":${JSON.stringify(answer.options)},`;
      answer.options = undefined;
    }
    const fields = JSON.stringify(answer).slice(1, -1);
    const hashes = `"inputHash":"${inputHashOf(content)}","settingsHash":"${this.settingsHash}"`;
    // Joined, a line is one string. Added up, it is a tree of pieces that each collection has to copy.
    this.lines.push(
      [`${SIGNATURE}1,"source":${JSON.stringify(source)}`, fields, `${options}${hashes}}\n`].join(),
    );
    this.statuses.push(answer.status);
  }

  finish(): Lines {
    const [text, statuses] = [this.lines.join(""), this.statuses];
    // Of ASCII's control characters JSON leaves only DEL, and this test is far quicker than a search for all.
    const isPrintable = Buffer.byteLength(text) === text.length && !text.includes("\x7f");
    return { text: isPrintable ? text : text.split("\n").map(printable).join("\n"), statuses };
  }
}

export function lineOf(task: Task, failure: BatchFailure, settingsHash: string): Lines {
  const writer = new LineWriter(settingsHash);
  writer.add(task, failure);
  return writer.finish();
}

export function joinLines(parts: readonly Lines[]): Lines {
  const statuses: BatchStatus[] = [];
  let text = "";
  for (const part of parts) {
    text += part.text;
    for (const status of part.statuses) statuses.push(status);
  }
  return { text, statuses };
}

export function formatResult(result: BatchResult): string {
  return printable(JSON.stringify(result));
}

export function isBatchResult(value: unknown): value is BatchResult {
  return (
    isRecord(value) &&
    value.equipathBatch === 1 &&
    ["source", "status", "inputHash", "settingsHash"].every((field) => typeof value[field] === "string")
  );
}
