import { InputError } from "@equipath/model";
import type { Message } from "../advice.ts";

/** What Python's prompt puts around an array. */
const CALL = /^(?:array|matrix)\((\[[^()]*\])(?:,\s*shape=\([\d, ]*\))?(?:,\s*dtype=\w+)?\)$/;
/** NumPy breaks lines at 75 characters. A much shorter one ends a row, as in MATLAB's `[1 2⏎3 4]`. */
const WRAPPED_LINE = /^.{55,75}$/m;

function findBrackets(text: string): string | undefined {
  const called = CALL.exec(text)?.[1];
  if (called) return called;
  if (text[0] !== "[" || /[,;"{]/.test(text) || !/[\w.\]]\s+[-+\w.[]|\d\.[\s\]]/.test(text)) return undefined;
  if (/^\[\s*\[/.test(text)) return text;
  const [line] = text.split("\n", 1);
  return text.indexOf("]") === text.length - 1 && (line === text || WRAPPED_LINE.test(line))
    ? text
    : undefined;
}

/** An array as NumPy prints it, rewritten as JSON with the same lines. Undefined for any other text. */
export function printedArrayToJson(name: string, text: string, notes: Message[]): string | undefined {
  const brackets = findBrackets(text.trim());
  if (!brackets) return undefined;
  if (brackets.includes("...")) {
    throw new InputError(name, 'is an array that NumPy abridged with "...": save all of it with np.save');
  }
  if (brackets.includes("."))
    notes.push(`${name}: NumPy rounds the numbers that it prints; np.save keeps every digit`);
  return brackets
    .replace(/[^\s,[\]]+/g, (entry) => JSON.stringify(entry.replace(/(?<=\d)\.(?!\d)/, "")))
    .replace(/(["\]])(?=\s+["[])/g, "$1,");
}
