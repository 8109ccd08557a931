import type { Entry } from "@equipath/model";
import { DecimalScanner } from "../decimal.ts";
import { fromGambitLabel } from "../labels.ts";
import { Tokens } from "./tokens.ts";

const [SPACE, QUOTE, AMPERSAND, COMMA, BACKSLASH, OPEN, CLOSE] = [32, 34, 38, 44, 92, 123, 125];

function isSeparator(code: number): boolean {
  if (code > SPACE && code < 128) return code === COMMA;
  return code === SPACE || code === 10 || /\s/.test(String.fromCharCode(code));
}

const isMark = (code: number): boolean => code === QUOTE || code === OPEN || code === CLOSE;

/** The tokens of Gambit's files: a brace, an opening quote or a word. Commas only separate them. */
export class GambitTokens extends Tokens {
  private readonly scanner = new DecimalScanner();

  /** By hand, since a tree may have a hundred million tokens, and a pattern takes several times as long. */
  override seek(from: number): void {
    const { text } = this;
    let start = from;
    while (start < text.length && isSeparator(text.charCodeAt(start))) start++;
    let end = Math.min(start + 1, text.length);
    if (start < end && !isMark(text.charCodeAt(start))) {
      while (end < text.length && !isSeparator(text.charCodeAt(end)) && !isMark(text.charCodeAt(end))) end++;
    }
    this.current = end === start + 1 ? text[start] : text.slice(start, end);
    this.offset = start;
  }

  label(what: string): string {
    if (this.current !== '"') this.expected(`${what} in double quotes`);
    const { text, offset } = this;
    let isPlain = true;
    let end = offset + 1;
    for (; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if (code === QUOTE) break;
      if (code === BACKSLASH) end++;
      if (code === BACKSLASH || code === AMPERSAND || code < SPACE) isPlain = false;
    }
    if (end >= text.length) this.fail(`${what} has no closing quote`);
    this.seek(end + 1);
    const written = text.slice(offset + 1, end);
    return isPlain ? written : fromGambitLabel(written.replaceAll("\r\n", "\n"));
  }

  /** Some programs leave out a name before a list. */
  labelBeforeList(what: string): string {
    return this.current === "{" ? "" : this.label(what);
  }

  /** Whether a description comes next, with its name or without. */
  get isAtDescription(): boolean {
    return this.current === '"' || this.current === "{";
  }

  /** Whether the rest of the text has this pattern. */
  restHas(pattern: RegExp): boolean {
    return pattern.test(this.text.slice(this.offset));
  }

  labels(what: string): string[] {
    const labels: string[] = [];
    this.expect("{");
    while (!this.skip("}")) labels.push(this.label(what));
    return labels;
  }

  /** A plain decimal as a double, and any other word as it stands, for the model to read or refuse. */
  entry(what: string): Entry {
    const { current, scanner } = this;
    if (current === "" || isMark(current.charCodeAt(0))) this.expected(what);
    const value = scanner.scanText(current, 0);
    this.take();
    return scanner.end < current.length || Number.isNaN(value) ? current : value;
  }

  /** The text from `start` up to the cursor. */
  textFrom(start: number): string {
    return this.text.slice(start, this.offset);
  }

  /** Skips a text that ends between tokens, if it comes next. */
  skipText(text: string): boolean {
    const isNext = this.text.startsWith(text, this.offset);
    if (isNext) this.seek(this.offset + text.length);
    return isNext;
  }
}
