// Helpers for the tables and the samples of every kind.
import type { TextStyle } from "../kind.ts";

/** A field of a solution as text, or one entry of it. */
export type Show = (field: string, index?: number) => string;

export function showFields(solution: object, style: TextStyle, exact: object = {}): Show {
  const read = (source: object, field: string, index?: number): unknown => {
    const value = (source as Record<string, unknown[] | undefined>)[field];
    return index === undefined ? value : value?.[index];
  };
  return (field, index) =>
    style.number(read(solution, field, index) as number, read(exact, field, index) as string | undefined);
}

/** A matrix with semicolons between its rows, which keeps a sample on one line. */
export function rowsFromText(text: string): string[][] {
  return text.split("; ").map((row) => row.split(" "));
}
