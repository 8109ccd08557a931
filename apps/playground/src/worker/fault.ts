import { CellError, decodeText, printable } from "@equipath/formats";
import { InputError, quote } from "@equipath/model";
import Papa from "papaparse";
import type { Source } from "../problem/source.ts";
import type { Excerpt, Fault } from "../protocol.ts";

/** Rows and columns shown on each side of a bad cell. */
const AROUND = 2;
const LONGEST_CELL = 24;
const DELIMITERS = ["\t", ",", ";", "|"];

function splittings(text: string, rows: number): (() => string[][])[] {
  const bySpaces = (): string[][] => text.split(/\r\n?|\n/, rows).map((line) => line.trim().split(/\s+/));
  const by = (delimiter: string) => () => Papa.parse<string[]>(text, { delimiter, preview: rows }).data;
  return [...DELIMITERS.map(by), bySpaces];
}

/** The reader does not say how it split the table, so a splitting counts only if it finds the cell that is blamed. */
function excerptOf(text: string, { cell: { row, column }, reason }: CellError): Excerpt | undefined {
  for (const split of splittings(text, row + AROUND)) {
    const table = split();
    const found = table[row - 1]?.[column - 1]?.trim();
    if (found === undefined) continue;
    const clues = found === "" ? ["is empty"] : [quote(found), `(${found})`];
    if (!clues.some((clue) => reason.includes(clue))) continue;
    const [firstRow, firstColumn] = [Math.max(1, row - AROUND), Math.max(1, column - AROUND)];
    const cells = table
      .slice(firstRow - 1)
      .map((line) => line.slice(firstColumn - 1, column + AROUND).map((cell) => cell.slice(0, LONGEST_CELL)));
    return { firstRow, firstColumn, cells, row, column };
  }
  return undefined;
}

async function locate(error: CellError, source: Source): Promise<Excerpt | undefined> {
  const files = source.type === "files" ? source.files : [];
  const file = files.find(({ name }) => printable(name) === error.cell.source);
  try {
    return file && excerptOf(decodeText(new Uint8Array(await file.arrayBuffer())), error);
  } catch {
    // A file that is not text has no excerpt, and the error still names the cell.
    return undefined;
  }
}

export async function faultOf(error: unknown, source: Source): Promise<Fault> {
  if (!(error instanceof InputError)) {
    return { place: "The solver", reason: `failed: ${error instanceof Error ? error.message : error}` };
  }
  const { place, reason, wording } = error;
  return {
    place,
    reason,
    wording,
    excerpt: error instanceof CellError ? await locate(error, source) : undefined,
  };
}
