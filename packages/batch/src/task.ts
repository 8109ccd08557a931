import crypto from "node:crypto";
import { InputError, type OptionValues } from "@equipath/model";
import { isRecord } from "./errors.ts";

/** A string, or bytes that are decoded only when asked. */
interface LazyText {
  readonly length: number;
  toString(): string;
}

/** One problem before it is read. It is only data, so it can travel to a thread or to another machine. */
export type Content =
  | { readonly type: "json"; readonly text: LazyText }
  | { readonly type: "file"; readonly bytes: Uint8Array }
  | { readonly type: "refused"; readonly text: string }
  | {
      readonly type: "generated";
      readonly family: string;
      readonly size: number;
      readonly seed: number;
      readonly options: OptionValues;
    };

export interface Task {
  /** Names the problem. No two of a batch have the same. */
  readonly source: string;
  readonly content: Content;
}

/** 64 bits of SHA-256, in hex: two of a million keys collide once in 37 million batches. */
export function digest(data: string | Uint8Array): string {
  // The one-shot form is several times quicker, but came only with Node 20.12.
  const hex = crypto.hash?.("sha256", data) ?? crypto.createHash("sha256").update(data).digest("hex");
  return hex.slice(0, 16);
}

export function inputHashOf(content: Content): string {
  if (content.type === "generated") return digest(JSON.stringify(content));
  return digest(content.type === "file" ? content.bytes : content.text.toString());
}

/** About how many bytes a task holds. */
export function weightOf({ content }: Task): number {
  if (content.type === "generated") return 0;
  return content.type === "file" ? content.bytes.length : content.text.length;
}

/** A task in a form that JSON can hold. */
export function encodeTask({ source, content }: Task): object {
  if (content.type === "json") return { source, content: { type: "json", text: content.text.toString() } };
  if (content.type !== "file") return { source, content };
  const { buffer, byteOffset, length } = content.bytes;
  return {
    source,
    content: { type: "file", text: Buffer.from(buffer, byteOffset, length).toString("base64") },
  };
}

/**
 * The inverse of `encodeTask`, for data that anybody may have written. Only known fields are kept.
 * @throws InputError
 */
export function decodeTask(data: unknown): Task {
  if (isRecord(data) && typeof data.source === "string" && isRecord(data.content)) {
    const { source } = data;
    const { type, text, family, size, seed, options } = data.content;
    if (typeof text === "string") {
      if (type === "file") return { source, content: { type, bytes: Buffer.from(text, "base64") } };
      if (type === "json" || type === "refused") return { source, content: { type, text } };
    }
    const hasNumbers = typeof size === "number" && typeof seed === "number";
    if (type === "generated" && typeof family === "string" && hasNumbers && isRecord(options)) {
      return { source, content: { type, family, size, seed, options: options as OptionValues } };
    }
  }
  throw new InputError("job", "does not hold a problem");
}
