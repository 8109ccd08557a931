import { checkDenseShape, type Entry, InputError, LIMITS, type Matrix, quote } from "@equipath/model";
import { Entries } from "../entries.ts";
import { compress } from "../matrices.ts";
import { Tokens } from "./tokens.ts";

const BANNER =
  /^\s*%%?MatrixMarket\s+matrix\s+(coordinate|array)\s+(real|double|integer|unsigned-integer|pattern)\s+(general|symmetric|skew-symmetric|hermitian)(?!\S)/i;
const [SPACE, PERCENT, LINE_FEED, RETURN] = [32, 37, 10, 13];

interface Form {
  readonly rows: number;
  readonly columns: number;
  /** The factor from an entry to its mirror image: 0 if the file lists both. */
  readonly mirror: number;
}

/** Words outside the comments, which run from % to the end of the line. Large files are too slow by pattern. */
class MarketTokens extends Tokens {
  override seek(offset: number): void {
    const { text } = this;
    let at = offset;
    for (let inComment = false; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === PERCENT) inComment = true;
      else if (code === LINE_FEED || code === RETURN) inComment = false;
      else if (code > SPACE && !inComment && (code < 128 || /\S/.test(text[at]))) break;
    }
    this.offset = at;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code <= SPACE || code === PERCENT || (code > 127 && /\s/.test(text[at]))) break;
    }
    this.current = text.slice(this.offset, at);
  }
}

function times(sign: number, entry: Entry): Entry {
  if (typeof entry === "number") return sign * entry;
  return sign > 0 ? entry : entry[0] === "-" ? entry.slice(1) : `-${entry}`;
}

/** Column by column; with a symmetry, only from the diagonal down. */
function readArray(tokens: Tokens, { rows, columns, mirror }: Form): Matrix {
  const count = mirror === 0 ? rows * columns : (rows * (rows + mirror)) / 2;
  tokens.checkRoom(count, "entries");
  const entries = new Entries(rows * columns);
  const wanted = `${count} entries`;
  for (let j = 0; j < columns; j++) {
    for (let i = mirror === 0 ? 0 : mirror > 0 ? j : j + 1; i < rows; i++) {
      tokens.boundInto(entries, i * columns + j, wanted);
      if (mirror !== 0) entries.set(j * columns + i, times(mirror, entries.get(i * columns + j)));
    }
  }
  tokens.expectEnd(wanted);
  return entries.toMatrix(rows, columns);
}

function readCoordinates(name: string, tokens: MarketTokens, form: Form, pattern: boolean): Matrix {
  const { rows, columns, mirror } = form;
  const count = tokens.wholeNumber(`a number of entries up to ${LIMITS.entries}`, 0, LIMITS.entries);
  tokens.checkRoom(count * (pattern ? 2 : 3), "numbers");
  const room = mirror === 0 ? count : 2 * count;
  const [rowIndex, columnIndex, entries] = [new Int32Array(room), new Int32Array(room), new Entries(room)];
  const [aRow, aColumn] = [`a row from 1 to ${rows}`, `a column from 1 to ${columns}`];
  let stored = 0;
  for (let k = 0; k < count; k++) {
    const i = tokens.wholeNumber(aRow, 1, rows) - 1;
    const j = tokens.wholeNumber(aColumn, 1, columns) - 1;
    if (pattern) entries.setNumber(stored, 1);
    else tokens.boundInto(entries, stored, "a value");
    rowIndex[stored] = i;
    columnIndex[stored++] = j;
    if (mirror === 0 || i === j) continue;
    entries.set(stored, times(mirror, entries.get(stored - 1)));
    rowIndex[stored] = j;
    columnIndex[stored++] = i;
  }
  tokens.expectEnd(`${count} entries`);
  if (stored < room) entries.resize(stored);
  const listed = { rowIndex: rowIndex.subarray(0, stored), columnIndex: columnIndex.subarray(0, stored) };
  return compress({ rows, columns, ...listed, values: entries.toVector() }, (k) => {
    const place = `${name}, row ${rowIndex[k] + 1}, column ${columnIndex[k] + 1}`;
    throw new InputError(place, "is given twice: sum the duplicates first");
  });
}

/** A Matrix Market file. The coordinate form stays sparse. */
export function readMatrixMarket(name: string, text: string): Matrix {
  const [banner, layout, field, symmetry] = (BANNER.exec(text) ?? []).map((word) => word.toLowerCase());
  if (!banner || (layout === "array" && field === "pattern")) {
    const found = quote(/.*/.exec(text.trimStart())?.[0]);
    const wanted =
      "%%MatrixMarket matrix coordinate|array real|integer|pattern general|symmetric|skew-symmetric";
    throw new InputError(`${name}, line 1`, `expected ${wanted}, but found ${found}`);
  }
  const tokens = new MarketTokens(name, text);
  const [rows, columns] = ["rows", "columns"].map((what) =>
    tokens.wholeNumber(`a number of ${what} from 1 to the limit of ${LIMITS.dimension}`, 1, LIMITS.dimension),
  );
  // A real matrix that is Hermitian is symmetric.
  const mirror = symmetry === "general" ? 0 : symmetry === "skew-symmetric" ? -1 : 1;
  if (mirror !== 0 && rows !== columns)
    throw new InputError(name, `is ${rows} × ${columns}, so it is not ${symmetry}`);
  if (layout === "coordinate")
    return readCoordinates(name, tokens, { rows, columns, mirror }, field === "pattern");
  checkDenseShape(name, rows, columns);
  return readArray(tokens, { rows, columns, mirror });
}
