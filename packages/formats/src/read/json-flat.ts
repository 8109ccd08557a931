// A problem in JSON, from its bytes straight into flat arrays. Decoding the text, and a list for each row or
// entry, would take most of the time and memory. Whatever is irregular is left to `parseJson` and the model,
// which word the fault.
import { InputError, LIMITS, type Matrix, type Tensor, type Vector } from "@equipath/model";
import { DecimalScanner } from "../decimal.ts";
import { Entries } from "../entries.ts";
import { FILE_LIMITS } from "../limits.ts";
import { compress } from "../matrices.ts";
import { resized } from "../resized.ts";
import { parseJson } from "./json.ts";

const QUOTE = 34;
const COMMA = 44;
const MINUS = 45;
const ZERO = 48;
const OPEN_LIST = 91;
const CLOSE_LIST = 93;
const [COLON, BACKSLASH, OPEN_OBJECT, CLOSE_OBJECT] = [58, 92, 123, 125];
const MATRIX_FIELDS = ["coefficients", "endowments", "rowPayoffs", "columnPayoffs", "M"];
const VECTOR_FIELDS = ["budgets", "supply", "q"];
const FIRST_ROOM = 1024;
/** A short sample says too little about a long text. */
const MOST_GROWTH = 128;

/** A fault after more entries than this is worded here: `parseJson` might pass its limits first. */
const MOST_READ_AGAIN = 1_000_000;

class Irregular extends Error {}

/** The `entries` of a sparse matrix. */
interface Triples {
  readonly rowIndex: Int32Array;
  readonly columnIndex: Int32Array;
  readonly values: Vector;
}

const isDigit = (code: number): boolean => (code - ZERO) >>> 0 <= 9;

const isCount = (count: unknown): count is number =>
  typeof count === "number" && Number.isInteger(count) && count > 0 && count <= LIMITS.dimension;

class FlatParser {
  private at: number;
  private readonly name: string;
  private readonly bytes: Uint8Array;
  private readonly scanner = new DecimalScanner();
  private readonly decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

  constructor(name: string, bytes: Uint8Array) {
    this.name = name;
    this.bytes = bytes;
    this.at = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0;
  }

  problem(): object {
    const problem = this.object((field) => {
      if (MATRIX_FIELDS.includes(field)) return this.peek() === OPEN_LIST ? this.dense() : this.sparse(field);
      if (field === "payoffs") return this.tensors();
      return VECTOR_FIELDS.includes(field) ? this.vector() : this.other();
    });
    if (this.peek() >= 0) throw new Irregular();
    return problem;
  }

  /** The next byte that is not white space, or -1 at the end. */
  private peek(): number {
    const { bytes } = this;
    for (let { at } = this; at < bytes.length; at++) {
      const code = bytes[at];
      if (code > 32 || (code !== 32 && code !== 10 && code !== 13 && code !== 9)) {
        this.at = at;
        return code;
      }
    }
    return -1;
  }

  private skip(code: number): boolean {
    if (this.peek() !== code) return false;
    this.at++;
    return true;
  }

  private expect(code: number): void {
    if (!this.skip(code)) throw new Irregular();
  }

  private object(member: (field: string) => unknown): Record<string, unknown> {
    const fields = new Map<string, unknown>();
    this.expect(OPEN_OBJECT);
    do {
      const field = this.other();
      if (typeof field !== "string" || fields.has(field)) throw new Irregular();
      this.expect(COLON);
      fields.set(field, member(field));
    } while (this.skip(COMMA));
    this.expect(CLOSE_OBJECT);
    return Object.fromEntries(fields);
  }

  /** Any value, of which only the end is found here. */
  private other(): unknown {
    const { bytes, at: start } = this;
    let [at, depth, inText] = [start, 0, false];
    for (; at < bytes.length; at++) {
      const code = bytes[at];
      if (code === QUOTE) inText = !inText;
      else if (inText) at += code === BACKSLASH ? 1 : 0;
      else if (code === OPEN_LIST || code === OPEN_OBJECT) depth++;
      else if (
        code === CLOSE_LIST || code === CLOSE_OBJECT
          ? depth-- === 0
          : depth === 0 && (code === COMMA || code === COLON)
      )
        break;
    }
    this.at = at;
    try {
      return parseJson(this.decoder.decode(bytes.subarray(start, at)));
    } catch {
      throw new Irregular();
    }
  }

  /** Room for all entries, if the rest of the text is like that since `start`. Copying costs more than slack. */
  private roomAfter(count: number, start: number): number {
    if (count >= LIMITS.entries) throw new Irregular();
    const expected = (count * (this.bytes.length - start)) / (this.at - start);
    return Math.min(Math.ceil(Math.min(1.02 * expected, MOST_GROWTH * count)) + FIRST_ROOM, LIMITS.entries);
  }

  private entryInto(entries: Entries, index: number): void {
    const code = this.peek();
    const { bytes, scanner, at: start } = this;
    const value = scanner.scan(bytes, start, bytes.length);
    const { end, point } = scanner;
    const first = code === MINUS ? start + 1 : start;
    const isPlain =
      end < bytes.length &&
      end - start < LIMITS.numberLength &&
      isDigit(bytes[first]) &&
      (bytes[first] !== ZERO || !isDigit(bytes[first + 1])) &&
      (point < 0 || isDigit(bytes[point + 1]));
    if (!isPlain || Number.isNaN(value)) this.slowEntryInto(entries, index, isPlain);
    else {
      entries.setNumber(index, value);
      this.at = end;
    }
  }

  /** A number that a double may round, or one in quotes. */
  private slowEntryInto(entries: Entries, index: number, isPlain: boolean): void {
    const digits = isPlain ? this.bytes.subarray(this.at, this.scanner.end) : undefined;
    const text: unknown = digits ? Reflect.apply(String.fromCharCode, undefined, digits) : this.other();
    this.at += digits?.length ?? 0;
    if (digits && String(Number(text)) === text) entries.setNumber(index, Number(text));
    else if (typeof text !== "string" || entries.setText(index, text.trim())) throw new Irregular();
  }

  /** Adds a list's numbers to the `count` that `entries` has, and returns the new count. */
  private listInto(entries: Entries, count: number, start: number): number {
    let index = count;
    this.expect(OPEN_LIST);
    do {
      if (index === entries.length) entries.resize(this.roomAfter(index, start));
      this.entryInto(entries, index++);
    } while (this.skip(COMMA));
    this.expect(CLOSE_LIST);
    return index;
  }

  private vector(): Vector {
    const entries = new Entries(FIRST_ROOM);
    const count = this.listInto(entries, 0, this.at);
    if (!isCount(count)) throw new Irregular();
    entries.resize(count);
    return entries.toVector();
  }

  private dense(): Matrix {
    const [entries, start] = [new Entries(FIRST_ROOM), this.at];
    let [rows, columns, count] = [0, 0, 0];
    this.expect(OPEN_LIST);
    do {
      count = this.listInto(entries, count, start);
      columns ||= count;
      if (count !== ++rows * columns) throw new Irregular();
    } while (this.skip(COMMA));
    this.expect(CLOSE_LIST);
    entries.resize(count);
    return entries.toMatrix(rows, columns);
  }

  /** Each player's nested lists. */
  private tensors(): Tensor[] {
    const tensors: Tensor[] = [];
    this.expect(OPEN_LIST);
    do tensors.push(this.tensor(tensors[0]?.data.length ?? FIRST_ROOM));
    while (this.skip(COMMA));
    this.expect(CLOSE_LIST);
    return tensors;
  }

  private tensor(room: number): Tensor {
    const [entries, start] = [new Entries(room), this.at];
    const shape: number[] = [];
    while (this.skip(OPEN_LIST)) shape.push(0);
    if (shape.length === 0 || shape.length + 2 > FILE_LIMITS.depth) throw new Irregular();
    this.at = start;
    let count = 0;
    const read = (axis: number): void => {
      let length = 0;
      if (axis === shape.length - 1) {
        length = this.listInto(entries, count, start) - count;
        count += length;
      } else {
        this.expect(OPEN_LIST);
        for (; length === 0 || this.skip(COMMA); length++) read(axis + 1);
        this.expect(CLOSE_LIST);
      }
      shape[axis] ||= length;
      if (length !== shape[axis]) throw new Irregular();
    };
    read(0);
    if (count < entries.length) entries.resize(count);
    return { shape, ...entries.toVector() };
  }

  /** A row or a column, and the comma after it. */
  private index(): number {
    this.peek();
    const { bytes, at: start } = this;
    let index = 0;
    let at = start;
    for (; at < bytes.length && isDigit(bytes[at]) && at - start < 9; at++)
      index = 10 * index + bytes[at] - ZERO;
    this.at = at;
    if (at > start && (bytes[start] !== ZERO || at === start + 1) && this.skip(COMMA)) return index;
    this.at = start;
    const written = this.other();
    if (typeof written !== "number" || written < 0 || written !== (written | 0)) throw new Irregular();
    this.expect(COMMA);
    return written;
  }

  private triples(field: string): Triples {
    const [entries, start] = [new Entries(FIRST_ROOM), this.at];
    let [rowIndex, columnIndex, count] = [new Int32Array(FIRST_ROOM), new Int32Array(FIRST_ROOM), 0];
    const resize = (length: number): void => {
      [rowIndex, columnIndex] = [resized(rowIndex, length), resized(columnIndex, length)];
      entries.resize(length);
    };
    this.expect(OPEN_LIST);
    try {
      do {
        if (count === rowIndex.length) resize(this.roomAfter(count, start));
        this.expect(OPEN_LIST);
        rowIndex[count] = this.index();
        columnIndex[count] = this.index();
        this.entryInto(entries, count);
        this.expect(CLOSE_LIST);
        count++;
      } while (this.skip(COMMA));
      this.expect(CLOSE_LIST);
    } catch (error) {
      if (!(error instanceof Irregular) || count < MOST_READ_AGAIN) throw error;
      throw new InputError(
        `${this.name}, ${field}, entry ${count + 1}`,
        "must be [row, column, value], with a finite value",
      );
    }
    resize(count);
    return { rowIndex, columnIndex, values: entries.toVector() };
  }

  private sparse(field: string): Matrix {
    const { rows, columns, entries } = this.object((key) =>
      key === "entries" ? this.triples(field) : this.other(),
    );
    if (!isCount(rows) || !isCount(columns) || !entries) throw new Irregular();
    const { rowIndex, columnIndex, values } = entries as Triples;
    const refuse = (k: number, reason: string): never => {
      throw new InputError(`${this.name}, ${field}, entry ${k + 1}`, reason);
    };
    for (let k = 0; k < rowIndex.length; k++) {
      if (rowIndex[k] >= rows) refuse(k, `the row must be from 0 to ${rows - 1}, not ${rowIndex[k]}`);
      if (columnIndex[k] >= columns)
        refuse(k, `the column must be from 0 to ${columns - 1}, not ${columnIndex[k]}`);
    }
    return compress({ rows, columns, rowIndex, columnIndex, values }, (earlier, later) =>
      refuse(later, `gives the same cell as entry ${earlier + 1}`),
    );
  }
}

/** The problem in UTF-8 JSON, with its numbers in the model's flat form. Undefined for any other content. */
export function readFlatJson(name: string, bytes: Uint8Array): object | undefined {
  try {
    return new FlatParser(name, bytes).problem();
  } catch (error) {
    if (error instanceof Irregular) return undefined;
    throw error;
  }
}
