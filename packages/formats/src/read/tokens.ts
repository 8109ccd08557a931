import { InputError, quote } from "@equipath/model";
import type { Message } from "../advice.ts";
import type { Entries } from "../entries.ts";
import { textPlace } from "../text.ts";

/** A cursor over a text's tokens, whose errors give the line and column. */
export class Tokens {
  /** The token at the cursor; empty at the end of the text. */
  current = "";
  /** Where it starts. */
  offset = 0;
  readonly name: string;
  protected readonly text: string;
  private readonly pattern: RegExp;

  /** Whatever `pattern` does not match separates tokens. */
  constructor(name: string, text: string, pattern: RegExp = /\S+/) {
    this.name = name;
    this.text = text;
    this.pattern = new RegExp(pattern, "g");
    this.seek(0);
  }

  seek(offset: number): void {
    this.pattern.lastIndex = offset;
    const match = this.pattern.exec(this.text);
    this.current = match ? match[0] : "";
    this.offset = match ? match.index : this.text.length;
  }

  take(): string {
    const token = this.current;
    this.seek(this.offset + token.length);
    return token;
  }

  skip(token: string): boolean {
    return this.current === token && this.take() === token;
  }

  expect(token: string): void {
    if (!this.skip(token)) this.expected(quote(token));
  }

  wholeNumber(what: string, least: number, most: number = Number.MAX_SAFE_INTEGER): number {
    const { current } = this;
    let value = current === "" ? Number.NaN : 0;
    for (let at = 0; at < current.length; at++) {
      const digit = current.charCodeAt(at) - 48;
      value = digit >= 0 && digit <= 9 ? 10 * value + digit : Number.NaN;
    }
    if (!(value >= least && value <= most)) this.expected(what);
    this.take();
    return value;
  }

  /** Moves the number at the cursor into `entries`. */
  numberInto(entries: Entries, index: number, what: string): void {
    if (this.current === "") this.expected(what);
    const fault = entries.setText(index, this.current);
    if (fault) this.fail(fault);
    this.take();
  }

  /** As `numberInto`, but an infinity is kept, since it may be a bound. */
  boundInto(entries: Entries, index: number, what: string): void {
    if (entries.setDecimal(index, this.current)) this.take();
    else if (/^[-+]?inf(?:inity)?$/i.test(this.current))
      entries.setNumber(index, this.take()[0] === "-" ? Number.NEGATIVE_INFINITY : Number.POSITIVE_INFINITY);
    else this.numberInto(entries, index, what);
  }

  /** Refuses a header that claims more than the file can hold, before anything is allocated for it. */
  checkRoom(count: number, what: string): void {
    if (2 * count - 1 > this.text.length - this.offset)
      this.fail(`the file is too short for ${count} ${what}`);
  }

  expectEnd(after: string): void {
    if (this.current !== "") this.expected(`the end of the file after ${after}`);
  }

  /** Lets text follow the data, if it starts a line and is not more numbers. */
  skipRemark(after: string, notes: Message[]): void {
    if (this.current === "") return;
    const startsLine = /[\r\n][ \t]*$/.test(this.text.slice(Math.max(0, this.offset - 80), this.offset));
    if (/^[-+.]*\d/.test(this.current) || !(startsLine || /^[*#%]/.test(this.current))) this.expectEnd(after);
    this.skipRest("the last number", notes);
  }

  skipRest(after: string, notes: Message[]): void {
    if (this.current === "") return;
    const [line] = this.text.slice(this.offset, this.offset + 80).split(/[\r\n]/);
    notes.push(`${this.name}: skipped the text after ${after} (${quote(line)})`);
  }

  expected(wanted: string): never {
    const found = this.current === "" ? "the file ends" : `found ${quote(this.current)}`;
    return this.fail(`expected ${wanted}, but ${found}`);
  }

  fail(reason: string, offset: number = this.offset): never {
    throw new InputError(textPlace(this.name, this.text, offset), reason);
  }
}
