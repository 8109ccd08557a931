import { InputError } from "@equipath/model";
import type { Format, ReadOptions } from "../options.ts";
import { NPY_MAGIC } from "./npy.ts";
import { looksLikeSiconos } from "./siconos.ts";
import { extensionOf, refuseForeignBytes, refuseForeignText } from "./unreadable.ts";

export async function detectBinary(name: string, bytes: Uint8Array): Promise<Format | undefined> {
  const start = String.fromCharCode(...bytes.subarray(0, 8));
  if (start.startsWith("PK\x03\x04")) {
    const { pathsIn } = await import("./zip.ts");
    return pathsIn(name, bytes).some((path) => path.endsWith(".npy")) ? "npz" : "xlsx";
  }
  if (start.startsWith(NPY_MAGIC)) return "npy";
  refuseForeignBytes(name, bytes);
  return undefined;
}

/** Stops counting once past `most`. */
function countWords(text: string, most: number): number {
  let words = 0;
  for (const word = /\S+/g; words <= most && word.test(text); ) words++;
  return words;
}

/** GameTracer's format has no mark either: a line with the number of players, and one with their sizes. */
function looksLikeGam(text: string): boolean {
  const [, players, line] =
    /^([2-9]|[1-9]\d)[ \t]*[\r\n]\s*([1-9]\d*(?:[ \t]+[1-9]\d*){1,98})[ \t]*[\r\n]/.exec(text) ?? [];
  const sizes = line?.split(/\s+/).map(Number) ?? [];
  const wanted = 1 + sizes.length + sizes.reduce((count, size) => count * size, sizes.length);
  return sizes.length === Number(players) && countWords(text, wanted) === wanted;
}

/** GAMUT's first profile, after its comments. */
const GAMUT = /^[ \t]*\[[\d \t]+\][ \t]*:[ \t]*\[/m;
/** Enough for those comments. */
const HEAD_LENGTH = 20_000;

/** lrsnash's format has no mark but its first line, `m n`, which could also start a table of two columns. */
function looksLikeLrs(whole: string, as: ReadOptions["as"]): boolean {
  const [start, m, n] = /^([1-9]\d*)[ \t]+([1-9]\d*)[ \t]*[\r\n]\s*(?=\S)/.exec(whole) ?? [];
  if (!start) return false;
  const remark = whole.search(/^[ \t]*[*#%\p{L}]/mu);
  const text = remark > start.length ? whole.slice(0, remark) : whole;
  if (/[,;]/.test(text)) return false;
  const setApart = start.split(/\r\n?|\n/, 3).length > 2;
  const twoWide = /^\S+[ \t]+\S+[ \t]*(?:[\r\n]|$)/.test(text.slice(start.length));
  const wanted = 2 + 2 * Number(m) * Number(n);
  const words = countWords(text, wanted);
  // With the wrong count it may still be no table, and then lrsnash's reader words the better error.
  if (words !== wanted) {
    const isOdd = as === undefined ? setApart || !twoWide : (as === "game" || setApart) && !twoWide;
    return isOdd && /^[-\d]/.test(text[start.length]);
  }
  return setApart || !twoWide || as === "game" || (as === undefined && m !== "1");
}

/** The content decides. The name speaks only where the content is too damaged, or too plain, to tell. */
export function detectText(
  name: string,
  whole: string,
  options: ReadOptions,
): Exclude<Format, "xlsx" | "npy" | "npz"> {
  const text = whole.trimStart();
  const extension = extensionOf(name);
  if (text === "") throw new InputError(name, "is empty");
  if (/^NFG\s+\d+\s+[A-Z]/.test(text)) return "nfg";
  if (/^EFG\s+\d+\s+[A-Z]/.test(text)) return "efg";
  if (/^.{0,20}%MatrixMarket/is.test(text) || (extension === "mtx" && /^[%\d]/.test(text))) return "mtx";
  if (GAMUT.test(text.slice(0, HEAD_LENGTH))) return "gamut";
  if (/^\{\s*["}]|^\[\s*[["{\]]/.test(text) || /^\[[^\]]*\]\s*$/.test(text)) return "json";
  refuseForeignText(name, text);
  if (text.includes("\0")) throw new InputError(name, "is not text, a workbook or a .npy file");
  if ((extension === "json" || extension === "nfg" || extension === "efg") && /[{[]/.test(text))
    return extension;
  if (text[0] === "{" && extension !== "csv" && extension !== "tsv") return "json";
  const isTable = [options.delimiter, options.names, options.range, options.layout, options.pairs].some(
    Boolean,
  );
  if (!isTable && looksLikeSiconos(text)) return "siconos";
  if ((extension === "gam" && /^\d/.test(text)) || (!isTable && options.as !== "lcp" && looksLikeGam(text)))
    return "gam";
  return extension === "lrs" || (!isTable && looksLikeLrs(text, options.as)) ? "lrs" : "csv";
}
