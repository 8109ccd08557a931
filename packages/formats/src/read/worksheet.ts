import { InputError } from "@equipath/model";
import { FILE_LIMITS } from "../limits.ts";
import { type Content, type Grid, type Range, toRows, UNCALCULATED } from "../table/grid.ts";
import { parseAddress, parseRange } from "../table/range.ts";
import { walkXml } from "./xml.ts";

/** What the sheets of a workbook share. */
export interface Book {
  readonly name: string;
  readonly strings: readonly string[];
  /** For each style, how a number in it is shown, where that changes what it is. */
  readonly styles: readonly (((value: number) => Content) | undefined)[];
  /** The cells so far, counting empty ones up to the furthest in use. */
  cells: number;
  /** Whether some formula has a value other than 0. */
  hasResults: boolean;
  /** The row and the column of each formula whose value is 0. */
  readonly zeros: [Content[], number][];
}

/** An empty row takes the memory of about this many cells. */
const ROW_CELLS = 4;

/** Collects the text of a string, which may come in runs. Its phonetic reading is no part of it. */
export class TextRuns {
  private text = "";
  private inText = false;
  private inPhonetic = false;

  mark(element: string, isOpen: boolean): void {
    if (element === "t" || element === "v") this.inText = isOpen && !this.inPhonetic;
    else if (element === "rPh") this.inPhonetic = isOpen;
  }

  add(text: string): void {
    if (this.inText) this.text += text;
  }

  take(): string {
    const { text } = this;
    this.text = "";
    if (!text.includes("_x")) return text.trim();
    return text
      .replace(/_x([\dA-F]{4})_/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)))
      .trim();
  }
}

function toContent(text: string, type: string | undefined, style: string | undefined, book: Book): Content {
  if (text === "" || type === "str" || type === "inlineStr" || type === "e") return text;
  if (type === "b") return text === "1" || text === "true" ? "true" : "false";
  if (type === "d")
    return new Date(/Z|[-+]\d\d:\d\d$|^[^T]*$/.test(text) ? text : `${text}Z`).toJSON() ?? "#DATE!";
  const value = Number(text);
  if (type === "s") {
    if (book.strings[value] === undefined) throw new RangeError("no such string");
    return book.strings[value];
  }
  return Number.isFinite(value) ? (book.styles[Number(style ?? 0)]?.(value) ?? value) : text;
}

/** A sheet's cells. A row or a cell without an address follows the one before it. */
export function readWorksheet(source: string, xml: Uint8Array | undefined, book: Book): Grid {
  const records: Content[][] = [];
  const merges: Range[] = [];
  const runs = new TextRuns();
  let [row, column, width, hasFormula] = [0, 0, 0, false];
  let [type, style]: (string | undefined)[] = [];
  const place = (content: Content): void => {
    const height = Math.max(records.length, row);
    width = Math.max(width, column);
    if (book.cells + height * (width + ROW_CELLS) > FILE_LIMITS.tableCells)
      throw new InputError(
        book.name,
        `is past the limit of ${FILE_LIMITS.tableCells} cells, counting empty ones`,
      );
    while (records.length < row) records.push([]);
    const cells = records[row - 1];
    while (cells.length < column - 1) cells.push("");
    cells[column - 1] = content;
  };
  const endCell = (): void => {
    const text = runs.take();
    const content =
      hasFormula && text === "" && type !== "str" ? UNCALCULATED : toContent(text, type, style, book);
    if (content === "") return;
    place(content);
    if (hasFormula && text === "0") book.zeros.push([records[row - 1], column - 1]);
    else if (hasFormula && text !== "") book.hasResults = true;
  };
  const addressOf = (address: string): [number, number] => {
    const found = parseAddress(address);
    if (!found) throw new InputError(book.name, "is a damaged workbook: a cell has no valid address");
    return found;
  };
  walkXml(xml, {
    open(element, attribute) {
      if (element === "c") {
        const address = attribute("r");
        [row, column] = address === undefined ? [row || 1, column + 1] : addressOf(address);
        [type, style, hasFormula] = [attribute("t"), attribute("s"), false];
        runs.take();
      } else if (element === "row") [row, column] = [addressOf(`A${attribute("r") ?? row + 1}`)[0], 0];
      else if (element === "f") hasFormula = true;
      else if (element === "mergeCell") merges.push(...[parseRange(attribute("ref") ?? "") ?? []].flat());
      else runs.mark(element, true);
    },
    text: (text) => runs.add(text),
    close: (element) => (element === "c" ? endCell() : runs.mark(element, false)),
  });
  book.cells += records.length * (width + ROW_CELLS);
  for (const cells of records) while (cells.length < width) cells.push("");
  const inUse = merges.map((merge) => ({
    ...merge,
    bottom: Math.min(merge.bottom, records.length),
    right: Math.min(merge.right, width),
  }));
  // Merged cells cannot overlap, and spreading some that did would take quadratic time.
  const area = inUse.reduce(
    (sum, { top, left, bottom, right }) =>
      sum + Math.max(0, bottom - top + 1) * Math.max(1, right - left + 1),
    0,
  );
  if (area > FILE_LIMITS.tableCells) throw new RangeError("overlap");
  return { source, rows: toRows(records), merges: inUse };
}
