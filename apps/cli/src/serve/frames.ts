// The framing of docs/serve.md. A line `#N` announces a block of N raw bytes, and any other line is JSON, which
// owns the blocks before it. The lengths stand outside the JSON, so that bad JSON cannot put the stream out of step.
import { InputError } from "@equipath/model";
import type { BlockStore } from "./blocks.ts";

/** Just under the longest string that V8 can hold. */
const LINE_BYTES = 500_000_000;
/** The blocks of one message. It is room for the two tables of the largest game, and as much again. */
const MESSAGE_BYTES = 4_000_000_000;
const MESSAGE_BLOCKS = 10_000_000;

const SCRATCH_BYTES = 65_536;
const NEWLINE = 10;
const ANNOUNCEMENT = /^\s*#(\d{1,15})\s*$/;

export interface Message {
  readonly text: string;
  readonly blocks: readonly Buffer[];
  /** What it takes on the wire. */
  readonly bytes: number;
  /** Why a part of it is missing. */
  readonly fault?: InputError;
}

/** Cuts a stream of bytes into messages. Whatever the bytes are, it never throws. */
export class FrameReader {
  private readonly store: BlockStore;
  private readonly onMessage: (message: Message) => void;
  private readonly decoder = new TextDecoder("utf-8", { fatal: true });
  private readonly scratch = Buffer.alloc(SCRATCH_BYTES);
  private line: Buffer[] = [];
  private lineBytes = 0;
  private blocks: Buffer[] = [];
  private blockBytes = 0;
  private fault: InputError | undefined;
  /** The block being filled, or undefined if its bytes are passed over. */
  private block: Buffer | undefined;
  private owed = 0;

  constructor(store: BlockStore, onMessage: (message: Message) => void) {
    this.store = store;
    this.onMessage = onMessage;
  }

  /** The best place to read the next bytes into: inside a block, they then need no copy. */
  room(): Buffer {
    return this.block?.subarray(this.block.length - this.owed) ?? this.scratch;
  }

  push(chunk: Buffer): void {
    for (let at = 0; at < chunk.length; )
      at = this.owed > 0 ? this.fillBlock(chunk, at) : this.fillLine(chunk, at);
  }

  /** The last line needs no line break. */
  end(): void {
    this.endLine();
    if (this.owed > 0) this.refuse(`the input ends ${this.owed} bytes short of the end of a block`);
    if (this.blocks.length > 0) this.refuse("the input ends after a block, with no line of JSON");
    if (this.fault) this.emit("");
  }

  private fillBlock(chunk: Buffer, at: number): number {
    const end = Math.min(chunk.length, at + this.owed);
    if (this.block && chunk.buffer !== this.block.buffer)
      chunk.copy(this.block, this.block.length - this.owed, at, end);
    this.owed -= end - at;
    if (this.owed === 0) this.block = undefined;
    return end;
  }

  private fillLine(chunk: Buffer, at: number): number {
    const newline = chunk.indexOf(NEWLINE, at);
    const end = newline < 0 ? chunk.length : newline;
    this.lineBytes += end - at;
    const piece = chunk.subarray(at, end);
    // An unfinished line is copied, since the next read overwrites the chunk.
    if (this.lineBytes <= LINE_BYTES) this.line.push(newline < 0 ? Buffer.from(piece) : piece);
    if (newline >= 0) this.endLine();
    return end + 1;
  }

  private endLine(): void {
    const text = this.takeLine();
    const announced = text && ANNOUNCEMENT.exec(text);
    if (announced) this.beginBlock(Number(announced[1]));
    else if (text?.trim() !== "") this.emit(text ?? "");
  }

  private takeLine(): string | undefined {
    const { line, lineBytes } = this;
    [this.line, this.lineBytes] = [[], 0];
    if (lineBytes > LINE_BYTES) return void this.refuse(`a line is past the limit of ${LINE_BYTES} bytes`);
    try {
      return this.decoder.decode(line.length === 1 ? line[0] : Buffer.concat(line));
    } catch {
      return void this.refuse("a line is not UTF-8 text: announce raw bytes with a line such as #800");
    }
  }

  private beginBlock(bytes: number): void {
    this.owed = bytes;
    this.blockBytes += bytes;
    if (this.blockBytes > MESSAGE_BYTES)
      this.refuse(`its blocks are past the limit of ${MESSAGE_BYTES} bytes`);
    if (this.blocks.length === MESSAGE_BLOCKS) this.refuse(`is past the limit of ${MESSAGE_BLOCKS} blocks`);
    if (this.fault) return;
    try {
      this.blocks.push(this.store.take(bytes));
      if (bytes > 0) this.block = this.blocks.at(-1);
    } catch {
      this.refuse(`there is no memory for a block of ${bytes} bytes`);
    }
  }

  private refuse(reason: string): void {
    this.fault ??= new InputError("request", reason);
  }

  private emit(text: string): void {
    const { blocks, fault } = this;
    const bytes = text.length + this.blockBytes;
    [this.blocks, this.blockBytes, this.fault] = [[], 0, undefined];
    this.onMessage({ text, blocks, bytes, fault });
  }
}

/** The pieces to write for one message. */
export function frame(text: string, blocks: readonly ArrayBufferView[]): (string | Uint8Array)[] {
  const framed = blocks.flatMap(({ buffer, byteOffset, byteLength }) => [
    `#${byteLength}\n`,
    new Uint8Array(buffer, byteOffset, byteLength),
  ]);
  return [...framed, `${text}\n`];
}
