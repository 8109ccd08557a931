import { InputError, quote } from "../errors.ts";

/** The given fields of `input` that hold names, each checked against the count that it must have. */
export function parseNames<Field extends string>(
  input: Record<string, unknown>,
  counts: Record<Field, number>,
): Partial<Record<Field, string[]>> {
  const parsed: Partial<Record<Field, string[]>> = {};
  for (const field in counts) {
    const names = input[field];
    if (names === undefined) continue;
    const count = counts[field];
    if (!Array.isArray(names)) throw new InputError(field, `must be a list of names, not ${quote(names)}`);
    if (names.length !== count) throw new InputError(field, `needs ${count} names, not ${names.length}`);
    parsed[field] = Array.from(names, (name, k) => {
      if (typeof name === "string" || typeof name === "number") return String(name);
      throw new InputError(`${field}, entry ${k + 1}`, `must be text, not ${quote(name)}`);
    });
  }
  return parsed;
}

/** `trader 2 ("Bo")`, or `trader 2` where there are no names. */
export function mention(noun: string, index: number, names?: readonly string[]): string {
  return names?.[index] ? `${noun} ${index + 1} (${quote(names[index])})` : `${noun} ${index + 1}`;
}
