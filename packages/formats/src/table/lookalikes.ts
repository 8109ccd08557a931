// Text that stands for a number but cannot be read as one, and so must not pass for a name.
import { quote } from "@equipath/model";
import type { Content } from "./grid.ts";

const LANGUAGES =
  "en de fr es pt it nl sv da nb fi pl cs sk sl hr sr hu ro bg ru uk el tr he ar fa hi th id ms ca et lt lv is";
/** Short names of months that, before a number, are more often English words. */
const NO_MONTH_FIRST = /^(?:set|gen|out|pro|led|lip|pen)$/i;
const DAY_FIRST = /^\d{1,4}[-./ ]{0,2}(?:de )?([\p{L}\p{M}]{2,12})\.?(?:[-./ ]{1,2}\d{2,4})?$/u;
const MONTH_FIRST = /^([\p{L}\p{M}]{2,12})[-./ ]{1,2}\d{1,4}(?:,? \d{4})?\.?$/u;
const IN_DIGITS =
  /^(?:\d{4}([-./]) ?\d\d?\1 ?\d\d?\.?|\d\d?([-./]) ?\d\d?\2 ?(?:\d\d|\d{4}))(?:[ T]\d\d?:\d\d.*)?$|^\d\d?\. ?\d\d?\.$|^(?:\d+ ?[年년] ?)?\d+ ?[月월] ?\d+ ?[日일]$|^\d\d?-thg ?\d\d?$/iu;
/** `5*`, `60% (12)`, `3-2-0 (60%)`, `5 ± 1`, `~5`, `5-`, `=1/3` and `USD 5`. */
const ANNOTATED =
  /^[-−]?\d[\d.,%-]* ?(?:[*†‡?]+|[([][^\p{L}]+[)\]]|(?:±|\+\/-).+)$|^=.*\d.*$|^[~≈] ?[-−]?\d[\d.,%]*$|^\d[\d.,]*-$|^-?(?:USD|EUR|GBP|CHF|JPY|CNY|INR|[A-Z]{1,2}\$|kr\.?) ?[-(]?[\d.,-]+\)?$|^[-\d][\d., ]*(?:USD|EUR|GBP|CHF|zł|Kč|kr\.?)$/u;

let months: Set<string> | undefined;

/** The runtime knows the months of every language. Spreadsheets cut them to three or four letters. */
function listMonths(): Set<string> {
  const names = LANGUAGES.split(" ").flatMap((language) =>
    (["short", "long"] as const).flatMap((month) => {
      const format = new Intl.DateTimeFormat(language, { month, calendar: "gregory", timeZone: "UTC" });
      return Array.from({ length: 12 }, (_, k) => format.format(Date.UTC(2000, k, 15)));
    }),
  );
  const words = names.map((name) => name.toLowerCase().replaceAll(".", ""));
  return new Set(["mrz", ...words, ...words.map((word) => word.slice(0, 3))]);
}

function isDate(text: string): boolean {
  if (IN_DIGITS.test(text)) return true;
  const leading = MONTH_FIRST.exec(text)?.[1];
  const word = leading ?? DAY_FIRST.exec(text)?.[1];
  if (!word || (leading && NO_MONTH_FIRST.test(leading))) return false;
  months ??= listMonths();
  return months.has(word.toLowerCase());
}

/** A date, which a spreadsheet makes of a typed fraction, or a number with a mark or a remark on it. */
export function isSpoiltNumber(cell: Content | undefined): boolean {
  return typeof cell === "string" && cell.length < 60 && (ANNOTATED.test(cell) || isDate(cell));
}

/** `5 kg` or `1.5x`, but not `1st`. */
export const hasUnit = (cell: Content): boolean =>
  /^-?\d[\d.,]* ?(?!st$|nd$|rd$|th$)[\p{L}*]{1,3}$/u.test(`${cell}`);

/** `0-10`, `<5` or `2-door`: a name as likely as a number. */
export const startsAsNumber = (cell: Content): boolean =>
  /^[^\p{L}\d'[]{0,3}\d(?!\d*(?:st|nd|rd|th)\b)/u.test(`${cell}`);

export function whyNoNumber(text: string): string {
  return isDate(text)
    ? `${quote(text)} is a date, not a number (a spreadsheet makes one of 1/3, so type =1/3)`
    : `${quote(text)} is not a number`;
}
