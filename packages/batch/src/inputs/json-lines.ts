import { StringDecoder } from "node:string_decoder";
import { Line, LineSplitter } from "../lines.ts";

export interface Document {
  /** The line on which it starts, from 1. */
  readonly line: number;
  text: string | Line;
}

export type Blocks = Iterable<Buffer> | AsyncIterable<Buffer>;

const [RETURN, OPENING_BRACE, CLOSING_BRACE] = [13, 123, 125];

/** Windows PowerShell writes UTF-16, with a byte-order mark. */
async function* asUtf8(blocks: Blocks): AsyncGenerator<Buffer> {
  let decoder: StringDecoder | undefined | null;
  for await (const block of blocks) {
    if (decoder === undefined) decoder = block[0] === 0xff ? new StringDecoder("utf16le") : null;
    yield decoder ? Buffer.from(decoder.write(block)) : block;
  }
  yield Buffer.from("\n");
}

/** The usual line, with nothing around its braces. It is left for a thread to decode. */
function bareObjectIn(line: Line): Line | undefined {
  const { block, start, end } = line;
  if (start === end || block[start] !== OPENING_BRACE) return undefined;
  if (block[end - 1] === CLOSING_BRACE) return line;
  return block[end - 1] === RETURN && block[end - 2] === CLOSING_BRACE
    ? new Line(block, start, end - 1)
    : undefined;
}

/** Groups lines into documents. */
class Grouping {
  /** An indented object whose end has not come. */
  open: Document | undefined;
  private line = 0;

  /** The documents that end in these lines. */
  push(lines: readonly Line[]): Document[] {
    const documents: Document[] = [];
    for (const line of lines) this.add(line, documents);
    return documents;
  }

  private add(bytes: Line, documents: Document[]): void {
    const line = ++this.line;
    const bare = this.open ? undefined : bareObjectIn(bytes);
    if (bare) return void documents.push({ line, text: bare });
    const raw = bytes.toString();
    const text = raw.trim();
    if (text === "") return;
    if (this.open) {
      const isIndented = raw[0] === " " || raw[0] === "\t";
      if (isIndented || text === "}") this.open.text += `\n${raw.trimEnd()}`;
      if (isIndented) return;
      documents.push(this.open);
      this.open = undefined;
      if (text === "}") return;
    }
    if (text === "{") this.open = { line, text };
    else documents.push({ line, text });
  }
}

/**
 * The documents of a JSON Lines stream, a block at a time, without its blank lines. An object that is indented
 * over several lines, as `equipath generate` writes it, counts as one.
 */
export async function* documentsOf(blocks: Blocks): AsyncGenerator<Document[]> {
  const [splitter, grouping] = [new LineSplitter(), new Grouping()];
  for await (const block of asUtf8(blocks)) {
    const documents = grouping.push(splitter.push(block));
    if (documents.length > 0) yield documents;
  }
  if (grouping.open) yield [grouping.open];
}
