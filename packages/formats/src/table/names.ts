import { isPlaceholder } from "./cells.ts";
import type { Content } from "./grid.ts";
import { isSpoiltNumber } from "./lookalikes.ts";

/** The vectors that may stand beside a matrix, by their fields in a problem. */
export type Field = "budgets" | "supply" | "caps" | "q" | "lower" | "upper";

const FIELD_WORDS: Record<Field, RegExp> = {
  budgets:
    /^(?:\w+ )?(?:budgets?|weights?)$|^(?:fair )?shares?$|^(?:incomes?|money|priority|entitlements?)$/i,
  supply:
    /^(?:\w+ )?(?:suppl(?:y|ies)|capacit(?:y|ies)|available|availability)$|^(?:stocks?|inventory|quantit(?:y|ies))$/i,
  caps: /^(?:(?:utility|task) )?(?:caps?|limits?)$|^max(?:imum|\.)?(?: (?:tasks|utility|rate|jobs))?$/i,
  q: /^q$/i,
  lower: /^(?:lower(?: bounds?)?|lb|lo)$/i,
  upper: /^(?:upper(?: bounds?)?|ub|hi)$/i,
};

/** Whether a name is one of the usual words for a field. Units in brackets are left aside. */
export function isWordFor(field: Field, name: Content | undefined): boolean {
  if (typeof name !== "string" || name.length > 60) return false;
  return FIELD_WORDS[field].test(name.replace(/ ?[([].*[)\]]$|:$/, "").replaceAll("_", " "));
}

export const FIELDS: readonly Field[] = Object.keys(FIELD_WORDS) as readonly Field[];

/** The field that a file's, a sheet's or an array's name ends on, as `net-budgets.npy` does. */
export function fieldInName(source: string, fields: readonly Field[] = FIELDS): Field | undefined {
  const word = /([a-z]+)(?:"|(?:\.\w+)*)$/i.exec(source.slice(-80))?.[1];
  return fields.find((field) => isWordFor(field, word));
}

const TOTAL =
  "totals?|totale|totaal|totalt|sum|summe|somme|suma|soma|summa|gesamt|insgesamt|razem|итого|всего|合计|合計|总计|總計|計|합계|[Σ∑]";

/** The other words that mean something in a table's margins. */
export const WORDS: Record<
  "coefficients" | "endowments" | "total" | "summary" | "index" | "oldIndex",
  RegExp
> = {
  coefficients: /^coefficients?:?$/i,
  endowments: /^endowments?:?$/i,
  /** What only a line of sums is called. */
  total: new RegExp(`^(?:(?:grand|row|col(?:umn)?|sub)[ _-]?)?(?:${TOTAL}):?$`, "iu"),
  /** What such a line may be called, and so may a strategy or a good. */
  summary: new RegExp(
    `^(?!').*(?<!\\p{L})(?:(?:sub)?(?:${TOTAL})|all|overall|averages?|avg|means?|min(?:imum|ima)?|max(?:imum|ima)?)(?!\\p{L})`,
    "iu",
  ),
  /** What pandas and readr call an index that they read as data and saved again. */
  oldIndex: /^(?:Unnamed: 0(?:\.\d+)*|\.\.\.\d+)$/,
  /** What stands above a column of names or row numbers. */
  index: /^(?:id|index|names?|labels?|traders?|strateg(?:y|ies)|no\.|#|unnamed: 0|\.\.\.1)$|^[^'].*\\./i,
};

function needsMark(name: string): boolean {
  return (
    !/^\p{L}/u.test(name) ||
    /^(?:sep=|NFG|EFG)/i.test(name) ||
    isPlaceholder(name) ||
    isSpoiltNumber(name) ||
    isWordFor("budgets", name) ||
    isWordFor("supply", name) ||
    Object.values(WORDS).some((word) => word.test(name))
  );
}

/** A name as a cell. An apostrophe, a spreadsheet's mark of text, goes before whatever could read as more. */
export function markName(name: string): string {
  return needsMark(name.trim()) ? `'${name.trim()}` : name.trim();
}

export function unmarkName(cell: string): string {
  return cell[0] === "'" && needsMark(cell.slice(1)) ? cell.slice(1) : cell;
}
