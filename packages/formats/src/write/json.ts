import { printable } from "../text.ts";

const isNested = (value: unknown): value is object => typeof value === "object" && value !== null;

/** Lines that are joined at a time, so that the small strings die young. */
const BATCH = 4096;

/** A long list of small objects or short lists of numbers, which are made only as they are written. */
export class LazyList {
  readonly items: () => Iterable<unknown>;

  constructor(items: () => Iterable<unknown>) {
    this.items = items;
  }
}

function layOutLazily({ items }: LazyList, indent: string): string {
  let [text, lines]: [string, string[]] = ["", []];
  const flush = (): void => {
    text += (text && ",") + lines.join(",");
    lines = [];
  };
  for (const item of items()) {
    if (lines.length === BATCH) flush();
    lines.push(
      `\n${indent}  ${Array.isArray(item) ? JSON.stringify(item) : printable(JSON.stringify(item))}`,
    );
  }
  flush();
  return text ? `[${text}\n${indent}]` : "[]";
}

function layOut(value: unknown, indent: string): string {
  if (value instanceof LazyList) return layOutLazily(value, indent);
  if (!isNested(value) || (Array.isArray(value) && !value.some(isNested))) {
    // JSON leaves the C1 controls and bidi overrides raw; their escapes mean the same.
    return printable(JSON.stringify(value) ?? "null");
  }
  const inner = `${indent}  `;
  if (Array.isArray(value)) {
    return `[\n${value.map((item) => inner + layOut(item, inner)).join(",\n")}\n${indent}]`;
  }
  const fields = Object.entries(value)
    .filter(([, item]) => item !== undefined)
    .map(([field, item]) => `${inner}${layOut(field, inner)}: ${layOut(item, inner)}`);
  return fields.length === 0 ? "{}" : `{\n${fields.join(",\n")}\n${indent}}`;
}

/** Indented JSON, with each vector and each row of a matrix on one line. */
export function writeJson(value: object): string {
  return `${layOut(value, "")}\n`;
}
