import { printable, type Reading } from "@equipath/formats";
import { nameLists, type Problem } from "@equipath/model";
import { kindOf } from "@equipath/model/internal";

/** A table is for a person. Longer lists are cut, and `--json` has them whole. */
export const MOST_ROWS = 20;
const LONGEST_NAME = 40;
/** A column is not widened for a cell longer than this, such as a fraction of hundreds of digits. */
const WIDEST_COLUMN = 48;

export function formatNumber(value: number): string {
  if (Number.isSafeInteger(value)) return String(value);
  const rounded = Number(value.toPrecision(6));
  const size = Math.abs(rounded);
  if (size < 1e-4 || size >= 1e15) return rounded.toExponential();
  // Rounding 1000000000.25 to six digits would show a whole number that it is not.
  return size >= 1e5 ? String(Number(value.toFixed(2))) : String(rounded);
}

export function formatResidual(residual: number): string {
  return residual === 0 ? "0" : residual.toExponential(1);
}

export function count(amount: number, noun: string, plural = `${noun}s`): string {
  // Not `toLocaleString`, whose first call takes longer than a small solve.
  return `${String(amount).replace(/\B(?=(\d{3})+$)/g, ",")} ${amount === 1 ? noun : plural}`;
}

/** The user's name for an item, safe for a terminal, or else its number counted from 1. */
export function nameOf(names: readonly string[] | undefined, index: number, noun = ""): string {
  if (!names?.[index]) return `${noun} ${index + 1}`.trim();
  const characters = [...printable(names[index])];
  return characters.length > LONGEST_NAME
    ? `${characters.slice(0, LONGEST_NAME - 1).join("")}…`
    : characters.join("");
}

/** The first and the last of each list of names, where a header or a total read as one would stand. */
function outerNames(problem: Problem): string[] {
  const lists = kindOf(problem).nameFields.flatMap((field) => nameLists(field, Reflect.get(problem, field)));
  return lists.slice(0, MOST_ROWS).flatMap(([field, names]) => {
    const shown =
      names.length > 3
        ? [nameOf(names, 0), "…", nameOf(names, names.length - 1)]
        : names.map((_, k) => nameOf(names, k));
    return [`  ${field.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`)}: ${shown.join(", ")}`];
  });
}

/** What was read, so that a misread file shows at once. */
export function headingOf({ problem, summary }: Reading): string {
  return [problem.title, `Read: ${summary}`, ...outerNames(problem)]
    .flatMap((line) => (line ? [printable(line)] : []))
    .join("\n");
}

/** JSON on one line. It leaves some control characters raw, and their escapes mean the same. */
export function safeJson(value: object): string {
  return printable(JSON.stringify(value));
}

/** The first few items, and how many more there are. */
export function listOf<Item>(items: readonly Item[], most: number, text: (item: Item) => string): string {
  const shown = items.slice(0, most).map(text).join(", ");
  return items.length > most ? `${shown} and ${items.length - most} more` : shown;
}

export function table(rows: readonly (readonly string[])[], indent = ""): string {
  const widths = rows[0].map((_, k) =>
    rows.reduce((most, row) => (row[k].length > WIDEST_COLUMN ? most : Math.max(most, row[k].length)), 0),
  );
  const line = (row: readonly string[]): string => row.map((text, k) => text.padEnd(widths[k])).join("  ");
  return rows.map((row) => `${indent}${line(row)}`.trimEnd()).join("\n");
}

/** A table with a row for each value. A long one keeps only the largest values, and says what it left out. */
export function listing(
  heading: readonly string[],
  values: readonly number[],
  row: (index: number) => string[],
): string {
  const all = Array.from(values.keys());
  if (all.length <= MOST_ROWS) return table([heading, ...all.map(row)]);
  const used = all.filter((k) => values[k] !== 0);
  const sizes = Float64Array.from(values).map(Math.abs).sort();
  const candidates = used.filter((k) => Math.abs(values[k]) >= sizes[sizes.length - MOST_ROWS]);
  const shown = candidates.sort((a, b) => Math.abs(values[b]) - Math.abs(values[a])).slice(0, MOST_ROWS);
  const rest = [
    used.length > shown.length ? `${used.length - shown.length} smaller` : "",
    all.length > used.length ? `${all.length - used.length} at 0` : "",
  ];
  const footer = `… and ${rest.filter(Boolean).join(" and ")}; --json lists them all`;
  return `${table([heading, ...shown.sort((a, b) => a - b).map(row)])}\n${footer}`;
}
