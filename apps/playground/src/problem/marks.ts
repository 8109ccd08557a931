import { EntryWriter } from "@equipath/model";
import { type Draft, entryOf, isNoLimit } from "./draft.ts";
import { FORMS, type TableForm } from "./forms.ts";

/** The model stops at the first bad cell, and a grid should show them all. */
export function isEntry(text: string): boolean {
  try {
    new EntryWriter(1, () => "").set(0, entryOf(text));
    return true;
  } catch {
    return false;
  }
}

/** Whether an error's place, such as `coefficients, row 2`, covers this cell. Cells count from 0. */
function covers(place: string, { field, vector }: TableForm, row: number, column: number): boolean {
  if (vector) return place === `${field}, entry ${row + column + 1}`;
  const rowPlace = `${field}, row ${row + 1}`;
  return place === rowPlace || place === `${rowPlace}, column ${column + 1}`;
}

/** Whether a cell is to be marked, given the place of the problem's error if it has one. */
export function isBadCell(
  place: string | undefined,
  table: TableForm,
  text: string,
  [row, column]: readonly [number, number],
): boolean {
  if (place === undefined) return false;
  return !(isEntry(text) || isNoLimit(table, text)) || covers(place, table, row, column);
}

/** An error's place, with the table's caption for the field's name. */
export function placeInGrid({ form }: Draft, place: string): string {
  return place.replace(
    /^\w+/,
    (name) => FORMS[form].tables.find(({ field }) => field === name)?.caption ?? name,
  );
}
