import { READ_OPTIONS } from "@equipath/formats";
import { allowsValue } from "@equipath/model";
import type { Wording } from "./advice.ts";

/** A flag and the word after it, or a user's text in quotes, which is left as it is. */
const MENTION = /("(?:[^"\\]|\\.)*"|--[a-z]+(?: (?!--)[\w:%-]+(?:[.,]\d+)*)?)/;

/** The parts of a note that has come as text. */
export function noteWording(note: string): Wording {
  return note.split(MENTION).flatMap((text): Wording => {
    const [setting, word] = text.slice(2).split(" ");
    if (!text.startsWith("--") || !Object.hasOwn(READ_OPTIONS, setting)) return [text];
    const spec = READ_OPTIONS[setting];
    if (word && spec.type !== "boolean" && allowsValue(spec, word)) return [{ setting, values: [word] }];
    return [spec.type === "boolean" ? { setting, values: [true] } : { setting }, word ? ` ${word}` : ""];
  });
}
