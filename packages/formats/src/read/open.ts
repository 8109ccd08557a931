// From a file's bytes to what it holds, in whichever format.

import { InputError, type Matrix } from "@equipath/model";
import { type Message, say, set } from "../advice.ts";
import type { Format, ReadOptions } from "../options.ts";
import type { Sheet } from "../table/table.ts";
import { decode } from "../text.ts";
import { detectBinary, detectText } from "./detect.ts";
import { readGam, readGamut } from "./gamut.ts";
import { gunzip, isGzip } from "./gzip.ts";
import { parseJson } from "./json.ts";
import { readFlatJson } from "./json-flat.ts";
import { readJsonTable } from "./json-table.ts";
import { readLrs } from "./lrs.ts";
import { readMatrixMarket } from "./matrix-market.ts";
import { readNfg } from "./nfg.ts";
import { openNpy, tablesOf } from "./npy.ts";
import { holdsManyPlayers, readNpyGame } from "./npy-game.ts";
import { printedArrayToJson } from "./printed-array.ts";
import { pickSheets } from "./sheets.ts";
import { readSiconos } from "./siconos.ts";

/** Tables that still need a meaning, or a whole problem that is not yet checked. */
type Held = { readonly sheets: Sheet[] } | { readonly input: unknown };

export type Contents = Held & { readonly name: string; readonly format: Format };

/** What a reader is given beside the content. */
export interface Context {
  readonly name: string;
  /** Whether it is the problem's only file. */
  readonly alone: boolean;
  readonly options: ReadOptions;
  readonly notes: Message[];
}

type Reader<Content> = (content: Content, context: Context) => Held | Promise<Held>;

const tables = (source: string, matrices: Matrix[]): Held => ({
  sheets: matrices.map((matrix) => ({ source, read: () => matrix })),
});

// The readers that bring in a library are loaded on demand, so that no other format pays for it.
const BINARY_READERS = {
  npy(bytes, { name, options, notes }) {
    const array = openNpy(name, bytes);
    if (holdsManyPlayers(array)) return { input: readNpyGame(array, notes) };
    return tables(name, tablesOf(array, options.as === "game"));
  },
  async npz(bytes, { name, options, notes }) {
    const { readNpz } = await import("./npz.ts");
    return readNpz(name, bytes, options, notes);
  },
  async xlsx(bytes, { name, alone, options, notes }) {
    const { readWorkbook } = await import("./workbook.ts");
    return { sheets: pickSheets(name, readWorkbook(name, bytes, notes), alone ? 2 : 1, options, notes) };
  },
} satisfies Partial<Record<Format, Reader<Uint8Array>>>;

type BinaryFormat = keyof typeof BINARY_READERS;

const TEXT_READERS: Record<Exclude<Format, BinaryFormat>, Reader<string>> = {
  json(text, { name }) {
    const input = readFlatJson(name, new TextEncoder().encode(text)) ?? parseJson(text, name);
    if (!Array.isArray(input)) return { input };
    // Four levels of lists are a game's payoffs, as `array.tolist()` gives them.
    if (Array.isArray(input[0]?.[0]?.[0])) return { input: { kind: "strategic", payoffs: input } };
    return { sheets: [{ source: name, read: (absent) => readJsonTable(name, input, absent) }] };
  },
  async csv(text, { name, options, notes }) {
    const { splitTable } = await import("../table/split.ts");
    return { sheets: [splitTable(name, text, options, notes)] };
  },
  mtx: (text, { name }) => tables(name, [readMatrixMarket(name, text)]),
  nfg: (text, { name }) => ({ input: readNfg(name, text) }),
  efg: async (text, { name, notes }) => ({ input: (await import("./efg.ts")).readEfg(name, text, notes) }),
  lrs: (text, { name, notes }) => ({ input: readLrs(name, text, notes) }),
  gam: (text, { name }) => ({ input: readGam(name, text) }),
  gamut: (text, { name }) => ({ input: readGamut(name, text) }),
  siconos: (text, { name, notes }) => ({ input: readSiconos(name, text, notes) }),
};

const isBinary = (format?: Format): format is BinaryFormat =>
  format !== undefined && format in BINARY_READERS;

function toText(content: Uint8Array | string, { name, options, notes }: Context): string {
  if (typeof content === "string") return content.replace(/^\ufeff/, "");
  const { text, guessed } = decode(content, name, options.encoding);
  if (guessed)
    notes.push(
      say`${name}: is not UTF-8, so read as Windows-1252; if names look wrong, use ${set("encoding")}`,
    );
  return text;
}

export async function open(given: Uint8Array | string, context: Context): Promise<Contents> {
  const { name, alone, options, notes } = context;
  const content = typeof given !== "string" && isGzip(given) ? await gunzip(name, given) : given;
  const known = options.from ?? (typeof content === "string" ? undefined : await detectBinary(name, content));
  if (isBinary(known)) {
    if (typeof content === "string") throw new InputError(name, `is text, not an .${known} file`);
    return { name, format: known, ...(await BINARY_READERS[known](content, context)) };
  }
  // Most large files are JSON in UTF-8, which need not be decoded.
  const isPlain =
    typeof content !== "string" && (known ?? "json") === "json" && (options.encoding ?? "utf-8") === "utf-8";
  const input = isPlain && readFlatJson(name, content);
  if (input) return { name, format: "json", input };
  const written = toText(content, context);
  const text = (known ? undefined : printedArrayToJson(name, written, notes)) ?? written;
  // One of several sources is a table, whatever its first line looks like.
  const format = known ?? detectText(name, text, alone ? options : { ...options, as: "economy" });
  return { name, format, ...(await TEXT_READERS[format](text, context)) };
}
