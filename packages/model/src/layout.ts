// Reaching the lists of a solution, and of a problem's names, however deep they lie.
import type { SolutionField } from "./kind.ts";

export type Nested<Value> = Value | Nested<Value>[];

type Container = Record<string | number, unknown> | undefined;

/** What an answer holds at one place of its layout, which may be anything. */
export function valueAt(answer: object | undefined, { field, path = [] }: SolutionField): unknown {
  return path.reduce((value, index) => (value as Container)?.[index], (answer as Container)?.[field]);
}

/** The lists on the way must exist. */
export function setValueAt(answer: object, { field, path = [] }: SolutionField, value: unknown): void {
  const parent = path.length > 0 ? valueAt(answer, { field, path: path.slice(0, -1) }) : answer;
  Reflect.set(parent as object, path.at(-1) ?? field, value);
}

/** `prices`, or `profile 2` for the second list in a field. */
export function placeName({ field, path = [] }: SolutionField): string {
  return [field, ...path.map((index) => index + 1)].join(" ");
}

/** Each list of names in a field, with its place: `goods`, or `strategies 2`. */
export function nameLists(field: string, names: unknown): [place: string, names: readonly string[]][] {
  if (!Array.isArray(names) || names.length === 0) return [];
  return Array.isArray(names[0])
    ? names.flatMap((inner, k) => nameLists(`${field} ${k + 1}`, inner))
    : [[field, names]];
}
