import { InputError, LIMITS, type Matrix } from "@equipath/model";
import { Entries } from "../entries.ts";
import { compress } from "../matrices.ts";
import { JsonParser } from "./json.ts";

const [QUOTE, COMMA, MINUS, ZERO, NINE, OPEN_LIST, CLOSE_LIST] = [34, 44, 45, 48, 57, 91, 93];
const MATRIX_FIELDS = ["coefficients", "endowments", "rowPayoffs", "columnPayoffs", "M"];
const FIRST_ROOM = 1024;

/** The `entries` of a sparse matrix, in three flat arrays. */
class Triples {
  rowIndex = new Int32Array(FIRST_ROOM);
  columnIndex = new Int32Array(FIRST_ROOM);
  readonly values = new Entries(FIRST_ROOM);

  resize(length: number): void {
    for (const side of ["rowIndex", "columnIndex"] as const) {
      const indices = new Int32Array(length);
      indices.set(this[side].subarray(0, length));
      this[side] = indices;
    }
    this.values.resize(length);
  }
}

/**
 * Reads a problem's matrices straight into flat arrays: a list for each row or entry would take most of the
 * time and memory. Whatever is irregular is read again as plain JSON, for the model to word the fault.
 */
class ProblemParser extends JsonParser {
  /** The matrix that is being read. */
  private field: string | undefined;

  protected override member(field: string, depth: number): unknown {
    const start = this.at;
    const isMatrix = depth === 1 && MATRIX_FIELDS.includes(field);
    if (depth === 1) this.field = isMatrix ? field : undefined;
    const flat = isMatrix ? this.rows() : depth === 2 && this.field && field === "entries" && this.triples();
    if (flat) return flat;
    this.at = start;
    const value = this.value(depth);
    return isMatrix ? this.toSparse(field, value) : value;
  }

  /** Moves the next entry into `entries`, if it is a valid one. */
  private entryInto(entries: Entries, index: number): boolean {
    const code = this.peek();
    if (code !== QUOTE && code !== MINUS && (code < ZERO || code > NINE)) return false;
    const entry = code === QUOTE ? this.string() : this.number();
    if (typeof entry === "string") return entries.setText(index, entry.trim()) === undefined;
    entries.setNumber(index, entry);
    return true;
  }

  private rows(): Matrix | undefined {
    if (!this.skip(OPEN_LIST)) return undefined;
    const entries = new Entries(FIRST_ROOM);
    let [rows, columns, count] = [0, 0, 0];
    do {
      if (!this.skip(OPEN_LIST)) return undefined;
      do {
        if (count === LIMITS.entries) return undefined;
        if (count === entries.length) entries.resize(Math.min(2 * count, LIMITS.entries));
        if (!this.entryInto(entries, count++)) return undefined;
      } while (this.skip(COMMA));
      columns ||= count;
      if (!this.skip(CLOSE_LIST) || count !== ++rows * columns) return undefined;
    } while (this.skip(COMMA));
    if (!this.skip(CLOSE_LIST)) return undefined;
    entries.resize(count);
    return entries.toMatrix(rows, columns);
  }

  /** A row or a column and the comma after it, or -1. */
  private index(): number {
    const code = this.peek();
    const index = code >= ZERO && code <= NINE ? this.number() : -1;
    return typeof index === "number" && index === (index | 0) && this.skip(COMMA) ? index : -1;
  }

  private triples(): Triples | undefined {
    if (!this.skip(OPEN_LIST)) return undefined;
    const triples = new Triples();
    let count = 0;
    do {
      if (count === triples.values.length) triples.resize(2 * count);
      const i = this.skip(OPEN_LIST) ? this.index() : -1;
      const j = i < 0 ? -1 : this.index();
      if (j < 0 || !this.entryInto(triples.values, count) || !this.skip(CLOSE_LIST)) return undefined;
      triples.rowIndex[count] = i;
      triples.columnIndex[count++] = j;
    } while (this.skip(COMMA));
    if (!this.skip(CLOSE_LIST)) return undefined;
    triples.resize(count);
    return triples;
  }

  private toSparse(field: string, value: unknown): unknown {
    const { rows, columns, entries } = Object(value);
    if (!(entries instanceof Triples)) return value;
    const isCount = (count: number): boolean =>
      Number.isInteger(count) && count > 0 && count <= LIMITS.dimension;
    if (!isCount(rows) || !isCount(columns)) return { ...Object(value), entries: [] };
    const { rowIndex, columnIndex } = entries;
    const refuse = (k: number, reason: string): never => {
      throw new InputError(`${this.name}, ${field}, entry ${k + 1}`, reason);
    };
    for (let k = 0; k < rowIndex.length; k++) {
      if (rowIndex[k] >= rows) refuse(k, `the row must be from 0 to ${rows - 1}, not ${rowIndex[k]}`);
      if (columnIndex[k] >= columns)
        refuse(k, `the column must be from 0 to ${columns - 1}, not ${columnIndex[k]}`);
    }
    return compress(
      { rows, columns, rowIndex, columnIndex, values: entries.values.toVector() },
      (earlier, later) => refuse(later, `gives the same cell as entry ${earlier + 1}`),
    );
  }
}

/** As `parseJson`, with a problem's matrices in the model's flat form. */
export function parseProblemJson(text: string, name: string): unknown {
  return new ProblemParser(text, name).document();
}
