// Formats that are not read. Each is named, so that none is taken for a damaged table.
import { InputError } from "@equipath/model";

interface Foreign {
  /** What the file is, and what to do. */
  readonly reason: string;
  /** Its first bytes, as Latin-1. */
  readonly start?: RegExp;
  /** The endings of its name, which count only if the content is no text. */
  readonly endings?: string;
}

const AS_ARRAYS = "save its arrays as .npz or .csv";
const AS_GAMBIT = "save the game as Gambit's .nfg or .efg";
const UNPACK = "unpack it first, or use gzip";
const named = (format: string, advice: string): string => `is ${format}, which is not read: ${advice}`;

/** A mark with control characters in it, which no text has. */
const bytesOf = (...marks: string[]): RegExp => new RegExp(`^(?:${marks.join("|")})`);

const FOREIGN: readonly Foreign[] = [
  {
    start: bytesOf("\xd0\xcf\x11\xe0"),
    reason: "is an .xls or password-protected workbook: save it as a plain .xlsx or .csv",
  },
  { start: bytesOf("\x1f\x8b"), reason: "is compressed with gzip twice: unpack it first" },
  { start: bytesOf("\xfd7zXZ"), reason: `is compressed with xz: ${UNPACK}` },
  { start: bytesOf("\\(\xb5/\xfd"), reason: `is compressed with zstd: ${UNPACK}` },
  { start: /^BZh\d1AY&SY/, reason: `is compressed with bzip2: ${UNPACK}` },
  {
    start: bytesOf("7z\xbc\xaf", "Rar!\x1a", "[^]{257}ustar[ \0]"),
    reason: "is a 7z, RAR or tar archive: unpack it first",
  },
  { start: /^%PDF/, reason: "is a PDF: save the table as .csv" },
  { start: bytesOf("\x89PNG", "\xff\xd8\xff", "GIF8[79]a"), reason: "is a picture: save the table as .csv" },
  {
    start: /^MATLAB [57]/,
    endings: "mat",
    reason: named("a MATLAB file", "save each matrix with writematrix"),
  },
  { start: bytesOf("\x89HDF"), endings: "h5 hdf5 hdf jld jld2", reason: named("an HDF5 file", AS_ARRAYS) },
  { start: bytesOf("CDF[\x01\x02\x05]"), reason: named("a NetCDF file", AS_ARRAYS) },
  {
    start: bytesOf("\x80[\x02-\x05][\x95\\]}(c]", "\\([dl]p0\n", "c(?:numpy|copy_reg)[\\w.]*\n\\w+\np0\n"),
    endings: "pkl pickle joblib",
    reason: named("a Python pickle", AS_ARRAYS),
  },
  {
    start: bytesOf("PAR1\x15"),
    endings: "parquet",
    reason: named("a Parquet file", "save the table as .csv"),
  },
  {
    start: bytesOf("ARROW1\0", "FEA1\0"),
    reason: named("an Arrow or Feather file", "save the table as .csv"),
  },
  { start: bytesOf("SQLite format 3\0"), reason: named("an SQLite database", "save the table as .csv") },
  {
    start: bytesOf("RDX[23]\n", "X\n\0\0\0"),
    endings: "rds rda rdata",
    reason: named("an R data file", "use write.csv"),
  },
  { start: /^<stata_dta>/, endings: "dta", reason: named("a Stata file", "save the table as .csv") },
  { endings: "gdx", reason: named("a GAMS GDX file", "save each table as .csv") },
];
const HEAD_BYTES = 512;

export const extensionOf = (name: string): string =>
  /\.(\w+?)(?:\.gz)?$/i.exec(name)?.[1].toLowerCase() ?? "";

/** @throws InputError if the bytes are those of a known format that is not read */
export function refuseForeignBytes(name: string, bytes: Uint8Array): void {
  const start = String.fromCharCode(...bytes.subarray(0, HEAD_BYTES));
  // UTF-16 has single zeros, and a file of numbers has runs of them.
  const ending = start.includes("\0\0\0") ? extensionOf(name) : "none";
  const found =
    FOREIGN.find((format) => format.start?.test(start)) ??
    FOREIGN.find(({ endings }) => endings?.split(" ").includes(ending));
  if (found) throw new InputError(name, found.reason);
}

function describeMarkup(head: string): string {
  if (/<gte\b/.test(head)) return named("Game Theory Explorer's XML", AS_GAMBIT);
  if (/<gambit:/.test(head)) return named("Gambit's XML workbook (.gbt)", "export the game as .nfg or .efg");
  if (/<(?:!doctype html|html|table)\b/i.test(head))
    return named("HTML", "copy the table's cells, and save them as .csv");
  return named("XML", `save a table as .csv or .xlsx, or ${AS_GAMBIT}`);
}

/** @throws InputError if the text is in a known format that is not read */
export function refuseForeignText(name: string, text: string): void {
  const head = text.slice(0, 20 * HEAD_BYTES);
  const refuse = (reason: string): never => {
    throw new InputError(name, reason);
  };
  // Markdown may have tags around a table.
  const isMarkup = /^<(?:[?!]|[a-z][\w:.-]*[\s/>])/i.test(head) && /<\/|\/>/.test(text.slice(-HEAD_BYTES));
  if (/^<\?xml\b/.test(head) || (isMarkup && !/^\s*\|/m.test(head))) refuse(describeMarkup(head));
  if (/^#B?AGG\b/.test(head) || /^b?agg$/.test(extensionOf(name)))
    refuse(named("an action-graph game (.agg or .bagg)", "convert it to .nfg with Gambit"));
  if (/^node \S+ (?:player|chance|leaf) /m.test(head))
    refuse(named("a game tree in LiteEFG's format", "save it as Gambit's .efg"));
  if (/^[gb]\d+ \d+ \d+ \d+.*#\s*problem/.test(head))
    refuse(named("an AMPL .nl file", "save M and q as tables"));
}
