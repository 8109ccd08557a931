// Numbers that are names: codes, and the further levels of an index.
import type { ReadOptions } from "../options.ts";
import { areDistinct, countsFrom, isCode, isWord } from "./cells.ts";
import { type Content, columnOf, filledCells, isFilled, lacksCorner, type Row } from "./grid.ts";
import { type Evidence, type Layout, usedColumns } from "./margins.ts";
import { isWordFor, WORDS } from "./names.ts";
import { roughValue } from "./numbers.ts";

/** More than any index has. The bound keeps the search linear. */
const MOST_LEVELS = 8;

/** Numbers that rise as labels do: by counting, by even steps, or as whole numbers of one width. */
export function riseAsLabels(cells: readonly Content[]): boolean {
  if (mayBeLabels(cells) || countsFrom(1, cells)) return true;
  const values = cells.map(roughValue);
  const steps = values.slice(1).map((value, k) => value - values[k]);
  if (cells.length < 3 || !steps.every((step) => step > 0)) return false;
  const isEven = steps.every((step) => Math.abs(step - steps[0]) <= 1e-9 * step);
  return (
    isEven || cells.every((cell) => /^\d{3,}$/.test(`${cell}`) && `${cell}`.length === `${cells[0]}`.length)
  );
}

/** 0, 1, 2… as pandas writes them, or a run of years. */
export function mayBeLabels(cells: readonly Content[]): boolean {
  const isYear = cells.length > 1 && /^(?:19|20)\d\d$/.test(`${cells[0]}`);
  return countsFrom(isYear ? Number(cells[0]) : 0, cells);
}

/** `2020, 2021, Total`. */
function endInTotal(cells: readonly Content[]): boolean {
  const numbers = cells.slice(0, -1);
  return numbers.length > 1 && WORDS.summary.test(`${cells.at(-1)}`) && riseAsLabels(numbers);
}

function areCodes(cells: readonly Content[]): boolean {
  if (endInTotal(cells)) return true;
  if (cells.length < 2 || !cells.some(isCode) || !areDistinct(cells)) return false;
  const sameWidth = cells.every(
    (cell) => /^\w+$/.test(`${cell}`) && `${cell}`.length === `${cells[0]}`.length,
  );
  return 2 * cells.filter(isCode).length > cells.length || (sameWidth && isCode(cells[0]));
}

/** The sides of a table that are named by codes such as `0101`, or by numbers and a total. */
export function codedSides(
  { grid, body, isValue }: Evidence,
  used: readonly number[],
  hasHeader: boolean,
  hasRowNames: boolean,
): ReadOptions["names"] {
  // Beside pairs, every number is a name already.
  if (!isValue("1")) return undefined;
  const first = filledCells(body[0]);
  const hasCorner = !isValue(body[0].cells[used[0]]);
  const top = hasHeader || body.length < 2 ? [] : first.slice(isValue(first[0]) ? 0 : 1);
  const isTopCoded = areCodes(top);
  const below = isTopCoded || (!hasHeader && hasCorner) ? body.slice(1) : body;
  const left = used.length < 2 ? [] : columnOf(below, used[0]);
  const isLeftCoded = areCodes(left);
  if (!isTopCoded && !isLeftCoded) return undefined;
  const labels = [...(isTopCoded ? top : []), ...(isLeftCoded ? left : [])];
  const inside = (row: Row): Content[] => filledCells(row).slice(isLeftCoded || hasRowNames ? 1 : 0);
  // A table may have all its numbers padded with zeros.
  if (below.some((row) => inside(row).some(isCode))) return undefined;
  const isAsWide = (cell: Content): boolean => `${cell}`.length === `${labels[0]}`.length;
  if (!labels.every(isCode) && below.every((row) => inside(row).every(isAsWide))) return undefined;
  const hasTop = hasHeader || below !== body;
  const hasLeft = isLeftCoded || hasRowNames || hasCorner || lacksCorner(body[0], body[1], grid);
  return hasTop && hasLeft ? "both" : hasTop ? "columns" : "rows";
}

/** Whether `inner` tells apart the repeats in `outer` by running through the same labels under each. */
function isInnerLevel(outer: readonly Content[], inner: readonly Content[]): boolean {
  if (!isFilled(outer[0]) || !inner.every((cell) => /^\d+$/.test(`${cell}`))) return false;
  const labels: Content[] = [];
  let [name, place, groups] = [outer[0], -1, 1];
  for (let k = 0; k < outer.length; k++) {
    if (isFilled(outer[k]) && outer[k] !== name) [name, place, groups] = [outer[k], -1, groups + 1];
    labels[++place] ??= inner[k];
    if (labels[place] !== inner[k]) return false;
  }
  return groups > 1 && labels.length > 1 && labels.every((label, k) => k === 0 || +label > +labels[k - 1]);
}

/** Each outer name, carried on through the cells that it spans, before its inner one. */
export function joinLevels(outer: readonly Content[], inner: readonly Content[]): string[] {
  let name: Content = "";
  return inner.map((label, k) => {
    if (isFilled(outer[k])) name = outer[k];
    return `${name} ${label}`.trim();
  });
}

/**
 * The fewest outer levels that tell all lines apart, joined as in `north grain`. A level that never changes,
 * or that comes after those, is a unit or the like. Undefined if no levels do.
 */
export function distinctNames(levels: readonly (readonly Content[])[]): string[] | undefined {
  let names: string[] = levels[0].map(() => "");
  for (const level of levels.slice(-MOST_LEVELS)) {
    if (
      new Set(level.filter(isFilled)).size < 2 ||
      (level.every((cell) => /^\d+$/.test(`${cell}`)) && areDistinct(level))
    )
      continue;
    const outer = names;
    names = joinLevels(
      level,
      level.map(() => ""),
    ).map((name, k) => `${outer[k]} ${name}`.trim());
    if (areDistinct(names)) return names;
  }
  return undefined;
}

/** A market's header may name only its budgets. */
const headsMarket = ({ cells }: Row): boolean => cells.some((cell) => isWordFor("budgets", cell));

/** A row of numbers under a header that spans or repeats is its second level. */
function withSecondHeader(layout: Layout, { body }: Evidence): Layout {
  const { header, nameColumn } = layout;
  const [row, next] = body;
  if (!header || nameColumn === undefined || header.number >= row.number || !next || headsMarket(header))
    return layout;
  // Columns that are empty in both rows hold further levels of the rows' names.
  const first = Math.max(
    nameColumn + 1,
    row.cells.findIndex((cell, j) => j > nameColumn && (isFilled(cell) || isFilled(header.cells[j]))),
  );
  const [outer, inner] = [header, row].map(({ cells }) => cells.slice(first));
  const isUnnamed = !isFilled(row.cells[nameColumn]) && isFilled(next.cells[nameColumn]);
  const spans = !areDistinct(outer) || !outer.every(isFilled);
  const isNamedLevel = isFilled(header.cells[nameColumn]) && isInnerLevel(outer, inner);
  if (!(isUnnamed && spans) && !isNamedLevel) return layout;
  const cells = [
    ...header.cells.slice(0, first).map((cell) => (first > nameColumn + 1 ? "" : cell)),
    ...joinLevels(outer, inner),
  ];
  return { ...layout, header: { ...row, cells } };
}

/** The last column of names, where the header shows that the rows have more than one. */
function lastNameColumn({ header, nameColumn }: Layout, rows: readonly Row[]): number | undefined {
  if (!header) return nameColumn;
  const used = usedColumns(rows);
  const holdsWords = (j: number): boolean => columnOf(rows, j).every(isWord);
  const isUnheadedLevel = (j: number): boolean => {
    const headings = used.filter((other) => other > j).map((other) => header.cells[other]);
    const headed = headings.slice(Math.max(0, headings.findIndex(isFilled)));
    return !header.cells.slice(0, j + 1).some(isFilled) && headed.every(isFilled) && !headsMarket(header);
  };
  const isKey = (j: number): boolean =>
    /^(?:code|nr\.?|rank)$/i.test(`${header.cells[j]}`) ||
    (rows.length > 1 && [0, 1].some((start) => countsFrom(start, columnOf(rows, j))));
  let last = nameColumn;
  for (const [k, j] of used.slice(0, Math.min(MOST_LEVELS, used.length - 1)).entries()) {
    if (j <= (last ?? -1)) continue;
    const isName =
      WORDS.oldIndex.test(`${header.cells[j]}`) ||
      (last === undefined
        ? used.length > 2 && isKey(j) && holdsWords(used[k + 1])
        : isUnheadedLevel(j) || holdsWords(j));
    if (!isName) break;
    last = j;
  }
  return last;
}

/** A layout with all the levels of its names. Where numbers may be one more, that is a second layout. */
export function withLevels(given: Layout, evidence: Evidence): Layout[] {
  const { body, options } = evidence;
  if (options.names === "columns" || options.names === "none") return [given];
  const headed = withSecondHeader(given, evidence);
  const rows = body.filter((row) => row.number > (headed.header?.number ?? 0));
  if (rows.length === 0) return [headed];
  const nameColumn = lastNameColumn(headed, rows);
  const layout = { ...headed, nameColumn };
  if (options.names || nameColumn === undefined || rows[0].cells.length < nameColumn + 3) return [layout];
  return isInnerLevel(columnOf(rows, nameColumn), columnOf(rows, nameColumn + 1))
    ? [layout, { ...layout, nameColumn: nameColumn + 1, likely: true }]
    : [layout];
}
