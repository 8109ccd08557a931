import { InputError, quote } from "@equipath/model";
import type { Message } from "../advice.ts";
import { FILE_LIMITS } from "../limits.ts";
import { type Grid, UNCALCULATED } from "../table/grid.ts";
import { type Book, readWorksheet, TextRuns } from "./worksheet.ts";
import { walkXml } from "./xml.ts";
import { pathsIn, unzip } from "./zip.ts";

type Parts = ReadonlyMap<string, Uint8Array>;

/** The built-in formats of dates and times, as ranges of their ids: Western, East Asian and Thai. */
const DATE_FORMATS = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
  [71, 81],
];
const OTHER_ARCHIVES = [
  [/^content\.xml$/m, "an OpenDocument file (.ods)"],
  [/^xl\/workbook\.bin$/m, "a binary workbook (.xlsb)"],
  [/\.pkl$/m, "an archive of Python pickles, as PyTorch saves them"],
] as const;
const DAY_MILLISECONDS = 86_400_000;
const [EPOCH_1900, EPOCH_1904] = [Date.UTC(1899, 11, 30), Date.UTC(1904, 0, 1)];

/** A format shows a date if it has a letter for a part of one, outside quotes, escapes and colours. */
function showsDate(code: string): boolean {
  return /[dmyhs]/i.test(code.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]/gi, ""));
}

function readStyles(xml: Uint8Array | undefined, epoch: number): Book["styles"] {
  const codes = new Map<number, string>();
  const ids: number[] = [];
  let section = "";
  walkXml(xml, {
    open(element, attribute) {
      if (/^(?:numFmts|cellStyleXfs|cellXfs|dxfs)$/.test(element)) section = element;
      const id = Number(attribute("numFmtId") ?? 0);
      if (element === "numFmt" && section === "numFmts")
        codes.set(id, (attribute("formatCode") ?? "").slice(0, 255));
      if (element === "xf" && section === "cellXfs") ids.push(id);
    },
  });
  const toDate = (days: number): string =>
    new Date(epoch + Math.round(days * DAY_MILLISECONDS)).toJSON() ?? "#DATE!";
  return ids.map((id) => {
    const code = codes.get(id);
    if (code === undefined)
      return DATE_FORMATS.some(([first, last]) => id >= first && id <= last) ? toDate : undefined;
    if (showsDate(code)) return toDate;
    // A number that is shown with leading zeros is a code.
    if (!/^0{2,}$/.test(code)) return undefined;
    return (value) =>
      Number.isSafeInteger(value) && value >= 0 ? `${value}`.padStart(code.length, "0") : value;
  });
}

function readStrings(xml: Uint8Array | undefined): string[] {
  const strings: string[] = [];
  const runs = new TextRuns();
  walkXml(xml, {
    open: (element) => runs.mark(element, true),
    text: (text) => runs.add(text),
    close: (element) => (element === "si" ? strings.push(runs.take()) : runs.mark(element, false)),
  });
  return strings;
}

/** The workbook's other parts, by their ids, and those of which there is one by their types too. */
function readRelations(parts: Parts): Map<string | undefined, Uint8Array | undefined> {
  const related = new Map<string | undefined, Uint8Array | undefined>([
    ["sharedStrings", parts.get("xl/sharedStrings.xml")],
    ["styles", parts.get("xl/styles.xml")],
  ]);
  walkXml(parts.get("xl/_rels/workbook.xml.rels"), {
    open(_, attribute) {
      const target = attribute("Target") ?? "";
      const part = parts.get(target.startsWith("/") ? target.slice(1) : `xl/${target}`);
      for (const key of part ? [attribute("Id"), attribute("Type")?.split("/").at(-1)] : [])
        related.set(key, part);
    },
  });
  return related;
}

function readSheets(name: string, parts: Parts, notes: Message[]): Grid[] {
  const tabs: { title?: string; id?: string }[] = [];
  let [epoch, isStale] = [EPOCH_1900, false];
  const isOn = (flag?: string): boolean => flag === "1" || flag === "true";
  walkXml(parts.get("xl/workbook.xml"), {
    open(element, attribute) {
      if (element === "sheet") tabs.push({ title: attribute("name"), id: attribute("id") });
      if (element === "workbookPr" && isOn(attribute("date1904"))) epoch = EPOCH_1904;
      if (element === "calcPr") isStale = isOn(attribute("fullCalcOnLoad"));
    },
  });
  const related = readRelations(parts);
  const [strings, styles] = [
    readStrings(related.get("sharedStrings")),
    readStyles(related.get("styles"), epoch),
  ];
  const book: Book = { name, strings, styles, cells: 0, hasResults: false, zeros: [] };
  const xmls = tabs.map(({ id }) => related.get(id));
  if (xmls.includes(undefined) || new Set(xmls).size < xmls.length) throw new RangeError("no such sheet");
  const grids = tabs.map(({ title }, k) =>
    readWorksheet(`${name}, sheet ${quote(title ?? "")}`, xmls[k], book),
  );
  // A script that writes formulas stores 0 for each, and asks for them to be calculated on opening.
  if (isStale && !book.hasResults) for (const [cells, column] of book.zeros) cells[column] = UNCALCULATED;
  else if (isStale && book.zeros.length > 0)
    notes.push(`${name}: asks to be recalculated, so a formula read as 0 may never have been calculated`);
  return grids;
}

/** Every sheet of an .xlsx workbook, in order. */
export function readWorkbook(name: string, bytes: Uint8Array, notes: Message[]): Grid[] {
  const parts = unzip(name, bytes, /\.xml(?:\.rels)?$/, FILE_LIMITS.workbookBytes);
  if (!parts.has("xl/workbook.xml")) {
    const paths = pathsIn(name, bytes).join("\n");
    const [, format = "a zip archive"] = OTHER_ARCHIVES.find(([path]) => path.test(paths)) ?? [];
    throw new InputError(
      name,
      `is ${format}, but no .xlsx workbook: save or unpack its table as .xlsx, .csv or .npy`,
    );
  }
  try {
    return readSheets(name, parts, notes);
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(name, "is a damaged workbook");
  }
}
