import { checkDenseShape, type DenseMatrix, InputError, quote } from "@equipath/model";
import { refusal, say, set } from "../advice.ts";
import { Entries } from "../entries.ts";

type Getter = (view: DataView, offset: number, littleEndian: boolean) => number | bigint;

export const NPY_MAGIC = "\x93NUMPY";
/** NumPy itself refuses a longer header. */
const LONGEST_HEADER = 10_000;

function halfToDouble(bits: number): number {
  const [exponent, fraction] = [(bits >> 10) & 31, bits & 1023];
  if (exponent === 31 && fraction > 0) return Number.NaN;
  const normal = exponent === 31 ? Number.POSITIVE_INFINITY : (1024 + fraction) * 2 ** (exponent - 25);
  const size = exponent === 0 ? fraction * 2 ** -24 : normal;
  return bits >> 15 ? -size : size;
}

const GETTERS = new Map<string, Getter>([
  ["b1", (view, at) => view.getUint8(at)],
  ["u1", (view, at) => view.getUint8(at)],
  ["i1", (view, at) => view.getInt8(at)],
  ["u2", (view, at, little) => view.getUint16(at, little)],
  ["i2", (view, at, little) => view.getInt16(at, little)],
  ["u4", (view, at, little) => view.getUint32(at, little)],
  ["i4", (view, at, little) => view.getInt32(at, little)],
  ["u8", (view, at, little) => view.getBigUint64(at, little)],
  ["i8", (view, at, little) => view.getBigInt64(at, little)],
  ["f2", (view, at, little) => halfToDouble(view.getUint16(at, little))],
  ["f4", (view, at, little) => view.getFloat32(at, little)],
  ["f8", (view, at, little) => view.getFloat64(at, little)],
]);

export interface NpyArray {
  readonly name: string;
  /** As NumPy writes it, without the byte order: `f8`, `U3`. Undefined for records. */
  readonly type?: string;
  readonly littleEndian: boolean;
  readonly shape: number[];
  readonly fortranOrder: boolean;
  readonly data: Uint8Array;
}

export function openNpy(name: string, bytes: Uint8Array): NpyArray {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const ascii = (start: number, end: number): string => String.fromCharCode(...bytes.subarray(start, end));
  if (bytes.length < 12 || ascii(0, 6) !== NPY_MAGIC || bytes[6] < 1 || bytes[6] > 3) {
    throw new InputError(name, "is not a .npy file of version 1, 2 or 3");
  }
  const [start, length] = bytes[6] === 1 ? [10, view.getUint16(8, true)] : [12, view.getUint32(8, true)];
  const text = length > LONGEST_HEADER ? "" : ascii(start, start + length);
  const type = /['"]descr['"]:\s*(?:['"]([<>|=]?)([^'"]*)['"]|\[)/.exec(text);
  const order = /['"]fortran_order['"]:\s*(True|False)/.exec(text);
  const shape = /['"]shape['"]:\s*\(((?:\d+L?, ?)*(?:\d+L?)?)\)/.exec(text);
  if (!type || !order || !shape) throw new InputError(name, "has a damaged .npy header");
  return {
    name,
    type: type[2],
    littleEndian: type[1] !== ">",
    shape: (shape[1].match(/\d+/g) ?? []).map(Number),
    fortranOrder: order[1] === "True",
    data: bytes.subarray(start + length),
  };
}

export const countOf = ({ shape }: NpyArray): number => shape.reduce((count, size) => count * size, 1);

/** The array's numbers by their place in the file, once the file is known to have them all. */
export function numbersOf(array: NpyArray): (place: number) => number | bigint {
  const { name, type, littleEndian, data } = array;
  const get = GETTERS.get(type ?? "");
  if (!get) {
    const found =
      type === undefined ? "records" : `the type ${quote(type)}${type === "O" ? " (pickled objects)" : ""}`;
    const fault = /^f1[026]$/.test(type ?? "")
      ? "long doubles, which are not read"
      : `${found}, not real numbers`;
    throw new InputError(name, `holds ${fault}: save array.astype(float)`);
  }
  const itemBytes = Number(type?.[1]);
  const needed = countOf(array) * itemBytes;
  if (data.length !== needed)
    throw new InputError(name, `has ${data.length} bytes of numbers, but its header needs ${needed}`);
  const view = new DataView(data.buffer, data.byteOffset, data.length);
  return (place) => get(view, place * itemBytes, littleEndian);
}

/** An infinity is kept, since it may be a bound. The model refuses it anywhere else. */
export function storeNumber(entries: Entries, index: number, value: number | bigint): void {
  if (typeof value === "number" || Number.isSafeInteger(Number(value)))
    entries.setNumber(index, Number(value));
  else entries.setText(index, String(value));
}

/** The axes along which the tables, the rows and the columns run; -1 for one that the array lacks. */
function findAxes(name: string, shape: readonly number[], isStack: boolean): number[] {
  if (shape.length === 1) return [-1, 0, -1];
  if (shape.length === 2) return [-1, 0, 1];
  const found = `has the shape (${shape.join(", ")})`;
  if (shape.length !== 3 || (shape[0] !== 2 && shape[2] !== 2)) {
    throw new InputError(name, `${found}, but a table is (m, n), and two are (2, m, n) or (m, n, 2)`);
  }
  if (shape[0] === shape[2] && !isStack) {
    throw refusal(
      name,
      say`${found}, so either end may count the players: use ${set("as", "game")} if it is np.stack([A, B]), or else save each table in its own file`,
    );
  }
  return shape[0] === 2 ? [0, 1, 2] : [2, 0, 1];
}

/**
 * One table, or two from an array with three axes. A vector is one column. `isStack` settles a shape that
 * has 2 at both ends.
 */
export function tablesOf(array: NpyArray, isStack: boolean): DenseMatrix[] {
  const { name, shape, fortranOrder } = array;
  const axes = findAxes(name, shape, isStack);
  const [tables, rows, columns] = axes.map((axis) => shape[axis] ?? 1);
  checkDenseShape(name, rows, columns);
  const numberAt = numbersOf(array);
  const [tableStep, rowStep, columnStep] = axes.map((axis) =>
    (fortranOrder ? shape.slice(0, axis) : shape.slice(axis + 1)).reduce((step, size) => step * size, 1),
  );
  return Array.from({ length: tables }, (_, table) => {
    const entries = new Entries(rows * columns);
    for (let i = 0; i < rows; i++) {
      for (let j = 0; j < columns; j++)
        storeNumber(entries, i * columns + j, numberAt(table * tableStep + i * rowStep + j * columnStep));
    }
    return entries.toMatrix(rows, columns);
  });
}
