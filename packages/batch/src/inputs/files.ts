import {
  closeSync,
  createReadStream,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  realpathSync,
  type Stats,
  statSync,
} from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";
import { addAbortSignal } from "node:stream";
import { InputError } from "@equipath/model";
import { fileError, refuseUrl } from "../errors.ts";
import { BLOCK_BYTES } from "../lines.ts";
import { SIGNATURE } from "../result.ts";
import type { Content } from "../task.ts";
import { type Entry, refusal } from "./entry.ts";
import { type Blocks, type Document, documentsOf } from "./json-lines.ts";

const JSON_LINES = /\.(jsonl|ndjson)$/i;

function statIfAny(path: string | undefined): Stats | undefined {
  try {
    return path === undefined ? undefined : statSync(path);
  } catch {
    return undefined;
  }
}

/** Standard input, a pipe or a device: it can be read only once. */
export function isStream(path: string): boolean {
  if (path === "-") return true;
  const stats = statIfAny(path);
  return stats !== undefined && !stats.isFile() && !stats.isDirectory();
}

/** The same for `a.json` and `./a.json`. A link under another name is another problem. */
function identityOf(path: string): string {
  try {
    return path === "-" ? path : join(realpathSync.native(dirname(path)), basename(path));
  } catch {
    return resolve(path);
  }
}

function holdsResults(path: string): boolean {
  const start = Buffer.alloc(SIGNATURE.length);
  const file = openSync(path, "r");
  try {
    readSync(file, start);
  } finally {
    closeSync(file);
  }
  return start.toString() === SIGNATURE;
}

/** A file in blocks. A stream would cost several times as much. */
function* blocksOf(path: string): Generator<Buffer> {
  const file = openSync(path, "r");
  try {
    for (;;) {
      const block = Buffer.allocUnsafe(BLOCK_BYTES);
      const length = readSync(file, block);
      if (length === 0) return;
      yield block.subarray(0, length);
    }
  } finally {
    closeSync(file);
  }
}

/** Its name is made only when asked for, since a batch goes through its inputs first only to count them. */
class DocumentEntry implements Entry {
  private readonly path: string;
  private readonly document: Document;

  constructor(path: string, document: Document) {
    this.path = path;
    this.document = document;
  }

  get source(): string {
    return `${this.path}:${this.document.line}`;
  }

  load(): Content {
    return { type: "json", text: this.document.text };
  }
}

function loadFile(path: string): Content {
  try {
    return { type: "file", bytes: readFileSync(path) };
  } catch (error) {
    return refusal(fileError(path, "read", error));
  }
}

/** One pass over a batch's paths, which meets each file once and never takes results for problems. */
export class FileWalk {
  private readonly seen = new Set<string>();
  private readonly output: Stats | undefined;
  private readonly signal: AbortSignal;

  constructor(out: string | undefined, signal: AbortSignal) {
    this.output = statIfAny(out);
    this.signal = signal;
  }

  async *entries(path: string, inFolder = false): AsyncGenerator<Entry[]> {
    refuseUrl("files", path);
    if (!this.isNew(identityOf(path))) return;
    try {
      if (path === "-") return yield* this.lines(path, addAbortSignal(this.signal, process.stdin));
      const stats = statSync(path);
      if (stats.isDirectory()) return yield* this.folder(path);
      if (!stats.isFile()) {
        if (inFolder) throw new InputError(path, "is not a regular file");
        return yield* this.lines(path, addAbortSignal(this.signal, createReadStream(path)));
      }
      const isOutput = stats.ino === this.output?.ino && stats.dev === this.output.dev;
      if (isOutput || holdsResults(path)) return;
      if (JSON_LINES.test(path)) yield* this.lines(path, blocksOf(path));
      else yield [{ source: path, load: () => loadFile(path) }];
    } catch (error) {
      this.signal.throwIfAborted();
      yield [{ source: path, load: () => refusal(fileError(path, "read", error)) }];
    }
  }

  private isNew(identity: string): boolean {
    return !this.seen.has(identity) && !!this.seen.add(identity);
  }

  private async *folder(path: string): AsyncGenerator<Entry[]> {
    // A link may lead back to a folder above it.
    if (!this.isNew(realpathSync.native(path) + sep)) return;
    const prefix = path.endsWith(sep) || path.endsWith("/") ? path : path + sep;
    for (const name of readdirSync(path).sort()) {
      if (!name.startsWith(".")) yield* this.entries(prefix + name, true);
    }
  }

  private async *lines(path: string, blocks: Blocks): AsyncGenerator<Entry[]> {
    for await (const documents of documentsOf(blocks)) {
      yield documents.map((document) => new DocumentEntry(path, document));
    }
  }
}
