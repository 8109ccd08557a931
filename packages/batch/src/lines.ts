import { readSync } from "node:fs";

export const BLOCK_BYTES: number = 1 << 18;

/** UTF-8 that nobody has needed to decode yet. It is far cheaper to make than a `Buffer`. */
export class Line {
  readonly block: Buffer;
  readonly start: number;
  readonly end: number;

  constructor(block: Buffer, start = 0, end: number = block.length) {
    this.block = block;
    this.start = start;
    this.end = end;
  }

  /** In bytes. */
  get length(): number {
    return this.end - this.start;
  }

  toString(): string {
    return this.block.toString("utf8", this.start, this.end);
  }
}

/** Cuts bytes into lines, in any encoding in which a line break is the byte 10. */
export class LineSplitter {
  private parts: Buffer[] = [];

  /** The lines that end in this block, without their line breaks. */
  push(block: Buffer): Line[] {
    const lines: Line[] = [];
    let start = 0;
    for (let end = block.indexOf(10); end >= 0; end = block.indexOf(10, start)) {
      lines.push(new Line(block, start, end));
      start = end + 1;
    }
    if (lines.length > 0 && this.parts.length > 0)
      lines[0] = new Line(Buffer.concat([...this.parts.splice(0), block.subarray(0, lines[0].end)]));
    if (start < block.length) this.parts.push(block.subarray(start));
    return lines;
  }

  /** What follows the last line break. */
  get rest(): Buffer {
    return Buffer.concat(this.parts);
  }
}

/** The whole lines of an open file, from its start. An unfinished one stays in `splitter`. */
export function* linesOf(file: number, splitter: LineSplitter = new LineSplitter()): Generator<Line> {
  for (let position = 0; ; ) {
    const block = Buffer.allocUnsafe(BLOCK_BYTES);
    const length = readSync(file, block, 0, BLOCK_BYTES, position);
    if (length === 0) return;
    position += length;
    yield* splitter.push(block.subarray(0, length));
  }
}
