import { InputError, LIMITS, quote } from "@equipath/model";
import { DecimalScanner, DOUBLE_DIGITS } from "../decimal.ts";
import { FILE_LIMITS } from "../limits.ts";
import { textPlace } from "../text.ts";

const [SPACE, QUOTE, COMMA, MINUS, ZERO, NINE, COLON] = [32, 34, 44, 45, 48, 57, 58];
const [OPEN_LIST, BACKSLASH, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [91, 92, 93, 123, 125];
const WORDS = Object.entries({ true: true, false: false, null: null });

/** A short text in ASCII is copied here whole, which is quicker than copying each number to scan it. */
const shortText = new Uint8Array(1 << 16);
const scanner = new DecimalScanner();
const encoder = new TextEncoder();

function fitsShortText(text: string): boolean {
  if (text.length > shortText.length) return false;
  const { read, written } = encoder.encodeInto(text, shortText);
  return read === text.length && written === read;
}

const isDigit = (code: number): boolean => code >= ZERO && code <= NINE;

function significantDigits(decimal: string): string {
  return decimal.replace(/e.*|\D/gi, "").replace(/^0+|0+$/g, "");
}

/** `JSON.parse` rounds long numbers, lets a repeated field win, and words its errors differently in each engine. */
class JsonParser {
  private at: number;
  private containers = 0;
  private readonly text: string;
  private readonly name: string;
  private readonly isShort: boolean;

  constructor(text: string, name: string) {
    this.text = text;
    this.name = name;
    this.isShort = fitsShortText(text);
    this.at = text.startsWith("\ufeff") ? 1 : 0;
  }

  document(): unknown {
    const value = this.value(0);
    if (this.peek() >= 0) this.expected("the end of the JSON");
    return value;
  }

  /** The next character that is not white space, or -1 at the end. */
  private peek(): number {
    for (const { text } = this; this.at < text.length; this.at++) {
      const code = text.charCodeAt(this.at);
      if (code > SPACE || (code !== SPACE && code !== 10 && code !== 13 && code !== 9)) return code;
    }
    return -1;
  }

  private skip(code: number): boolean {
    if (this.peek() !== code) return false;
    this.at++;
    return true;
  }

  private value(depth: number): unknown {
    const code = this.peek();
    if (isDigit(code) || code === MINUS) return this.number();
    if (code === QUOTE) return this.string();
    if (code === OPEN_LIST || code === OPEN_OBJECT) {
      if (depth === FILE_LIMITS.depth)
        this.fail(
          `is nested past the limit of ${FILE_LIMITS.depth} levels: a deeper game tree can list its nodes flat, in "nodes"`,
        );
      if (++this.containers > FILE_LIMITS.jsonItems) {
        this.fail(`is past the limit of ${FILE_LIMITS.jsonItems} lists and objects`);
      }
      this.at++;
      return code === OPEN_LIST ? this.list(depth + 1) : this.object(depth + 1);
    }
    const [word, value] =
      WORDS.find(([word]) => this.text.startsWith(word, this.at)) ?? this.expected("a value");
    this.at += word.length;
    return value;
  }

  private list(depth: number): unknown[] {
    const items: unknown[] = [];
    if (this.skip(CLOSE_LIST)) return items;
    do {
      if (items.length === FILE_LIMITS.jsonItems) {
        this.fail(`the list is past the limit of ${FILE_LIMITS.jsonItems} items`);
      }
      items.push(this.value(depth));
    } while (this.skip(COMMA));
    return this.skip(CLOSE_LIST) ? items : this.expected('"," or "]"');
  }

  private object(depth: number): object {
    const fields: Record<string, unknown> = {};
    if (this.skip(CLOSE_OBJECT)) return fields;
    do {
      if (this.peek() !== QUOTE) this.expected("a field's name in double quotes");
      const start = this.at;
      const field = this.string();
      if (Object.hasOwn(fields, field)) this.fail(`the field ${quote(field)} is given twice`, start);
      if (!this.skip(COLON)) this.expected('":"');
      const value = this.value(depth);
      if (field !== "__proto__") fields[field] = value;
      else
        Object.defineProperty(fields, field, { value, enumerable: true, writable: true, configurable: true });
    } while (this.skip(COMMA));
    return this.skip(CLOSE_OBJECT) ? fields : this.expected('"," or "}"');
  }

  private string(): string {
    const { text, at: start } = this;
    let plain = true;
    for (let at = start + 1; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === QUOTE) {
        this.at = at + 1;
        return plain ? text.slice(start + 1, at) : this.unescape(start);
      }
      if (code < SPACE) this.fail("the text has no closing quote on its line, or holds a control character");
      if (code === BACKSLASH) {
        plain = false;
        at++;
      }
    }
    return this.fail("the text has no closing quote");
  }

  private unescape(start: number): string {
    try {
      return JSON.parse(this.text.slice(start, this.at));
    } catch {
      return this.fail("the text has an unknown escape: write a backslash as \\\\", start);
    }
  }

  private number(): number | string {
    const { text, at: start } = this;
    const value = this.isShort ? scanner.scan(shortText, start, text.length) : scanner.scanText(text, start);
    const first = text.charCodeAt(start) === MINUS ? start + 1 : start;
    const lead = text.charCodeAt(first);
    if (
      !isDigit(lead) ||
      (lead === ZERO && first + 1 < scanner.end && isDigit(text.charCodeAt(first + 1))) ||
      (scanner.point >= 0 && !isDigit(text.charCodeAt(scanner.point + 1)))
    ) {
      this.expected("a number as JSON writes it");
    }
    if (scanner.end - start > LIMITS.numberLength) {
      this.fail(`a number may have at most ${LIMITS.numberLength} characters, not ${scanner.end - start}`);
    }
    this.at = scanner.end;
    if (!Number.isNaN(value)) return value;
    const written = text.slice(start, this.at);
    if (scanner.digits > DOUBLE_DIGITS) return written;
    const printed = String(Number(written));
    return printed === written || significantDigits(printed) === significantDigits(written)
      ? Number(written)
      : written;
  }

  private expected(wanted: string): never {
    const [found] = /^(?:[\w.+-]+|.)/su.exec(this.text.slice(this.at, this.at + 20)) ?? [];
    return this.fail(`expected ${wanted}, but ${found ? `found ${quote(found)}` : "the text ends"}`);
  }

  private fail(reason: string, at = this.at): never {
    throw new InputError(textPlace(this.name, this.text, at), reason);
  }
}

/**
 * Parses JSON with no digit lost: a number that a double would round arrives as a string.
 * @throws InputError with the line and column, also for a repeated field or nesting past the limit
 */
export function parseJson(text: string, name = "JSON"): unknown {
  return new JsonParser(text, name).document();
}
