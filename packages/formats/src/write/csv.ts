import Papa from "papaparse";
import { printable } from "../text.ts";

/** What a spreadsheet would run as a formula, in ASCII or full-width signs. A negative number is not. */
const FORMULA = /^(?!-\d+(?:\.\d*)?(?:[eE][+-]?\d+)?(?:\/\d+)?$|-inf$)(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;
/** Where another locale's delimiter would start a new cell inside this one. */
const OTHER_DELIMITER = /[;\t|]/;

const isFormula = (text: string): boolean => FORMULA.test(text);

function toField(cell: unknown): string {
  if (typeof cell !== "string") return String(cell ?? "");
  return printable(isFormula(cell) ? `'${cell}` : cell);
}

/** CSV in which text stays text: an apostrophe goes before a formula, and control characters are spelt out. */
export function writeCsv(
  rows: readonly (readonly (string | number | boolean | null | undefined)[])[],
): string {
  const quotes = (field: string): boolean => OTHER_DELIMITER.test(field);
  const toLine = (row: readonly unknown[]): string =>
    row.every((cell) => typeof cell === "number")
      ? row.join(",")
      : Papa.unparse([row.map(toField)], { quotes });
  return rows.map((row) => `${toLine(row)}\n`).join("");
}
