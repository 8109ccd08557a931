import { type DenseMatrix, type Entry, EntryWriter, InputError, LIMITS, type Vector } from "@equipath/model";
import { DecimalScanner, DOUBLE_DIGITS } from "./decimal.ts";
import { resized } from "./resized.ts";

/** Well inside the doubles' range, so that the model's own range check has nothing to add. */
const [SMALL, LARGE] = [1e-300, 1e300];

/** The model's `EntryWriter`, with a short cut for the plain decimals that fill large files. */
export class Entries {
  private data: Float64Array;
  private literals: (string | undefined)[] | undefined;
  private readonly scanner = new DecimalScanner();

  constructor(length: number) {
    this.data = new Float64Array(length);
  }

  get length(): number {
    return this.data.length;
  }

  /** For a reader that learns the count as it goes. */
  resize(length: number): void {
    this.data = resized(this.data, length);
    if (this.literals) this.literals.length = length;
  }

  get(index: number): Entry {
    return this.literals?.[index] ?? this.data[index];
  }

  /** Stores an entry that `get` gave. */
  set(index: number, entry: Entry): void {
    if (typeof entry === "number") this.setNumber(index, entry);
    else this.setText(index, entry);
  }

  setNumber(index: number, value: number): void {
    // Adding zero turns -0 into 0, so that every format gives the same problem.
    this.data[index] = value + 0;
  }

  /** The short cut: stores a plain decimal and returns true, or else leaves the text to `setText`. */
  setDecimal(index: number, text: string): boolean {
    const { scanner } = this;
    const value = scanner.scanText(text, 0);
    if (scanner.end < text.length || text.length > LIMITS.numberLength) return false;
    if (!Number.isNaN(value)) {
      this.setNumber(index, value);
      return true;
    }
    const rounded = scanner.digits > DOUBLE_DIGITS ? Number(text) : 0;
    const inRange = Math.abs(rounded) > SMALL && Math.abs(rounded) < LARGE;
    if (inRange) this.keep(index, rounded, text);
    return inRange;
  }

  /** Stores a number written as the model reads it. Returns what is wrong with it, if anything is. */
  setText(index: number, text: string): string | undefined {
    if (this.setDecimal(index, text)) return undefined;
    const writer = new EntryWriter(1, () => "");
    try {
      writer.set(0, text);
    } catch (error) {
      if (error instanceof InputError) return error.reason;
      throw error;
    }
    const { data, literals } = writer.finish();
    this.keep(index, data[0], literals?.[0]);
    return undefined;
  }

  toVector(): Vector {
    return this.literals ? { data: this.data, literals: this.literals } : { data: this.data };
  }

  toMatrix(rows: number, columns: number): DenseMatrix {
    return { rows, columns, ...this.toVector() };
  }

  private keep(index: number, value: number, literal: string | undefined): void {
    this.setNumber(index, value);
    if (literal === undefined) return;
    this.literals ??= new Array(this.data.length);
    this.literals[index] = literal;
  }
}
