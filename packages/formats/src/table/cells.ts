import { type Content, filledCells, type Row } from "./grid.ts";

/** Digits with any marks that a locale puts around or between them. `numbers.ts` is the strict reader. */
const NUMBER_LIKE =
  /^[-+−–‒﹣－\p{Sc}\s]{0,4}(?:[.,]?[\d０-９][\d０-９．.,'’\s/⁄]*[¼-¾⅐-⅞]?|[¼-¾⅐-⅞])(?:[eEdD][-+−]?\d+)?\s?[%\p{Sc}]?$/u;
/** How accountants write a negative number. Without a currency sign, `(3,1)` is a pair and `(3,100)` either. */
const IN_BRACKETS =
  /^(?:\((?:\d{1,3}(?:,\d{3})+(?:\.\d+)?|\d{1,3}(?:\.\d{3})+,\d\d|\d+(?:\.\d+)?|\.\d+)%?\)|\p{Sc}\s*\([\d.,]+\)|\([\d.,]+\)\s*\p{Sc}|\(\p{Sc}\s*[\d.,]+\)|\([\d.,]+\s*\p{Sc}\))$/u;
/** How they write zero. */
const MONEY_DASH = /^(?:[A-Z]{0,2}\p{Sc}\s*[-–—−]+|[-–—−]+\s*\p{Sc})$/u;
const DASH = /^[-–—−‒―－]+$/;
/** What programs write where a number is missing or has failed. */
const PLACEHOLDER =
  /^(?:[-+−]?(?:nan|inf|infinity|∞)|<?n\/?a>?|null|none|true|false|[-–—−‒―－]+|[?.…]|#{2,}|#[a-z][\w/]*[!?]|#n\/a|err:\d+|\d{4}-\d\d-\d\dT.*Z)$/iu;

export function isNumberLike(cell: Content | undefined): boolean {
  if (typeof cell !== "string") return cell !== undefined;
  return NUMBER_LIKE.test(cell) || IN_BRACKETS.test(cell) || MONEY_DASH.test(cell);
}

export const isInBrackets = (cell: Content | undefined): boolean => IN_BRACKETS.test(`${cell}`);

export const isMoneyDash = (cell: string): boolean => MONEY_DASH.test(cell);

/** Empty or dashed: what `--empty` fills. */
export function isBlank(cell: Content | undefined): boolean {
  return typeof cell !== "number" && (!cell || DASH.test(cell));
}

export const isNoLimit = (cell: Content): boolean => /^(?:none|null|free|unlimited)$/i.test(`${cell}`);

/** `0101`, which is no way to write a number. */
export function isCode(cell: Content | undefined): boolean {
  return typeof cell === "string" && cell[0] === "0" && /^0\d+(?:\.\d+)*$/.test(cell);
}

/** Text that starts as a name does. */
export const isWord = (cell: Content): boolean => /^\p{L}/u.test(`${cell}`) && !isPlaceholder(cell);

export const areDistinct = (cells: readonly unknown[]): boolean => new Set(cells).size === cells.length;

/** A placeholder is no name: a row of them must be refused, not skipped as a header. */
export function isPlaceholder(cell: Content | undefined): boolean {
  return typeof cell === "string" && PLACEHOLDER.test(cell);
}

/** The two payoffs in `3, 1`, `(3,1)`, `3,5; 1` or `[3 1]`. */
export function splitPair(cell: Content | undefined): string[] | undefined {
  if (typeof cell !== "string") return undefined;
  const bracketed = (cell[0] === "(" && cell.endsWith(")")) || (cell[0] === "[" && cell.endsWith("]"));
  const inner = bracketed ? cell.slice(1, -1).trim() : cell;
  for (const separator of bracketed ? [";", "|", ", ", ",", " "] : [";", "|", ", ", ","]) {
    const at = inner.indexOf(separator);
    if (at < 0) continue;
    const pair = [inner.slice(0, at).trim(), inner.slice(at + separator.length).trim()];
    return !pair[1].includes(separator) && pair.every(isNumberLike) ? pair : undefined;
  }
  return undefined;
}

export const isPair = (cell: Content | undefined): boolean => splitPair(cell) !== undefined;

/** A pair that no locale would write for one number: `3, 1` or `3,-1`, but not `3,1`. */
export const isPlainPair = (cell: Content): boolean =>
  !isNumberLike(cell) ? isPair(cell) : /, /.test(`${cell}`) && isPair(cell);

export const isNumberOrPair = (cell: Content | undefined): boolean => isNumberLike(cell) || isPair(cell);

/** Tells the cells that hold a table's values from those that hold its names. */
export type ValueTest = (cell: Content | undefined) => boolean;

export function holdsValues(row: Row, isValue: ValueTest): boolean {
  if (row.cells.some(isValue)) return true;
  const filled = filledCells(row);
  return (filled.length > 1 ? filled.slice(1) : filled).every(isPlaceholder);
}

/** Whether the cells are `start`, `start + 1`, and so on, as bare integers. */
export function countsFrom(start: number, cells: readonly (Content | undefined)[]): boolean {
  return cells.length > 0 && cells.every((cell, k) => String(cell) === String(start + k));
}
