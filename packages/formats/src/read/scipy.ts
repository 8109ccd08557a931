import { InputError, LIMITS, type Matrix, quote } from "@equipath/model";
import { Entries } from "../entries.ts";
import { type Coordinates, compress, expandStarts, transpose } from "../matrices.ts";
import { countOf, type NpyArray, numbersOf, storeNumber } from "./npy.ts";

/** The arrays in which `scipy.sparse.save_npz` keeps one matrix. */
export const SCIPY_ARRAYS: readonly string[] =
  "format shape data indices indptr row col coords offsets _is_array".split(" ");

type Places = Pick<Coordinates, "rowIndex" | "columnIndex">;

class Archive {
  private readonly name: string;
  private readonly arrays: ReadonlyMap<string, NpyArray>;

  constructor(name: string, arrays: ReadonlyMap<string, NpyArray>) {
    this.name = name;
    this.arrays = arrays;
  }

  fail(detail: string): never {
    throw new InputError(this.name, `is a damaged SciPy matrix: ${detail}`);
  }

  array(key: string): NpyArray {
    const array = this.arrays.get(key) ?? this.fail(`${quote(key)} is missing`);
    if (countOf(array) > 2 * LIMITS.entries)
      this.fail(`${quote(key)} is past the limit of ${LIMITS.entries} entries`);
    return array;
  }

  integers(key: string): Int32Array {
    const array = this.array(key);
    const numberAt = inRowOrder(array);
    const values = new Int32Array(countOf(array));
    for (let k = 0; k < values.length; k++) {
      const value = Number(numberAt(k));
      values[k] = value;
      if (values[k] !== value) this.fail(`${quote(key)} holds ${value}`);
    }
    return values;
  }

  /** For each of the `indices`, the line that `indptr` puts it in. */
  compressed(lines: number): [Int32Array, Int32Array] {
    const [starts, indices] = [this.integers("indptr"), this.integers("indices")];
    const rises = starts.every((start, k) => start >= (k > 0 ? starts[k - 1] : 0));
    if (starts.length !== lines + 1 || starts[0] !== 0 || !rises || starts[lines] !== indices.length)
      this.fail('"indptr" does not fit its shape and "indices"');
    return [expandStarts(starts), indices];
  }
}

/** An array's numbers with the last axis changing fastest, whatever their order in the file. */
function inRowOrder(array: NpyArray): (place: number) => number | bigint {
  const numberAt = numbersOf(array);
  if (!array.fortranOrder) return numberAt;
  const sizes = array.shape.toReversed();
  return (place) => {
    let [rest, stored] = [place, 0];
    for (const size of sizes) [rest, stored] = [Math.floor(rest / size), stored * size + (rest % size)];
    return numberAt(stored);
  };
}

function placesOf(
  archive: Archive,
  format: string,
  rows: number,
  columns: number,
  hasCoords: boolean,
): Places {
  if (format === "csr" || format === "csc") {
    const [outer, inner] = archive.compressed(format === "csr" ? rows : columns);
    return format === "csr"
      ? { rowIndex: outer, columnIndex: inner }
      : { rowIndex: inner, columnIndex: outer };
  }
  if (format === "coo") {
    if (!hasCoords) return { rowIndex: archive.integers("row"), columnIndex: archive.integers("col") };
    const coords = archive.integers("coords");
    if (archive.array("coords").shape[0] === 1)
      return { rowIndex: new Int32Array(coords.length), columnIndex: coords };
    return {
      rowIndex: coords.subarray(0, coords.length / 2),
      columnIndex: coords.subarray(coords.length / 2),
    };
  }
  const data = archive.array("data");
  const blank = new Int32Array(countOf(data));
  if (format === "dia") {
    const [offsets, width] = [archive.integers("offsets"), data.shape[1]];
    if (offsets.length !== data.shape[0] || data.shape.length !== 2)
      archive.fail('"offsets" does not fit "data"');
    return {
      rowIndex: blank.map((_, k) => (k % width) - offsets[Math.floor(k / width)]),
      columnIndex: blank.map((_, k) => k % width),
    };
  }
  if (format !== "bsr") archive.fail(`the format ${quote(format)} is unknown`);
  const [blocks, height, width] = data.shape;
  const [outer, inner] = archive.compressed(rows / height);
  if (outer.length !== blocks || data.shape.length !== 3) archive.fail('"indices" does not fit "data"');
  const blockOf = (k: number): number => Math.floor(k / (height * width));
  return {
    rowIndex: blank.map((_, k) => outer[blockOf(k)] * height + (Math.floor(k / width) % height)),
    columnIndex: blank.map((_, k) => inner[blockOf(k)] * width + (k % width)),
  };
}

/**
 * A matrix of `scipy.sparse`, in any format that it saves. A vector is one column.
 * Entries for one cell are summed as SciPy does it, in which true and true make true.
 */
export function readScipy(name: string, arrays: ReadonlyMap<string, NpyArray>): Matrix {
  const archive = new Archive(name, arrays);
  const format = String.fromCharCode(...archive.array("format").data.subarray(0, 64)).replaceAll("\0", "");
  const shape = archive.integers("shape");
  // SciPy stores an array with one axis as a row.
  const [rows, columns, ...more] = shape.length === 1 ? [1, shape[0]] : shape;
  if (more.length > 0 || ![rows, columns].every((count) => count > 0 && count <= LIMITS.dimension))
    throw new InputError(name, `must have one axis or two, each from 1 to the limit of ${LIMITS.dimension}`);
  const data = archive.array("data");
  const numberAt = inRowOrder(data);
  const { rowIndex, columnIndex } = placesOf(archive, format, rows, columns, arrays.has("coords"));
  if (rowIndex.length !== countOf(data) || columnIndex.length !== rowIndex.length)
    archive.fail('its indices do not fit "data"');
  const entries = new Entries(rowIndex.length);
  let count = 0;
  for (let k = 0; k < rowIndex.length; k++) {
    const [i, j] = [rowIndex[k], columnIndex[k]];
    if (i < 0 || i >= rows || j < 0 || j >= columns) {
      // Diagonals are stored at one length, past the matrix's ends.
      if (format === "dia") continue;
      archive.fail(`the entry at (${i}, ${j}) is outside its shape`);
    }
    rowIndex[count] = i;
    columnIndex[count] = j;
    storeNumber(entries, count++, numberAt(k));
  }
  if (count < entries.length) entries.resize(count);
  const places = { rowIndex: rowIndex.subarray(0, count), columnIndex: columnIndex.subarray(0, count) };
  const matrix = compress({ rows, columns, ...places, values: entries.toVector() });
  if (data.type === "b1") matrix.data.set(matrix.data.map(Math.sign));
  return shape.length === 1 ? transpose(matrix) : matrix;
}
