// A request's binary arrays, turned into the forms that the library reads.
import { InputError, LIMITS, quote, type SparseEntries, type SparseMatrix } from "@equipath/model";

export type Fields = Record<string, unknown>;

/** Row by row, whatever order it came in. */
interface NumberArray {
  readonly shape: readonly number[];
  readonly data: Float64Array;
}

const TYPES = { float64: Float64Array, int32: Int32Array };
const ORDERS = ["row-major", "column-major"];
const ARRAY_FIELDS = ["block", "type", "shape", "order"];
const MOST_AXES = 64;

export function isRecord(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function checkFields(place: string, given: Fields, known: readonly string[]): void {
  const odd = Object.keys(given).find((field) => !known.includes(field));
  if (odd !== undefined) throw new InputError(place, `${quote(odd)} is unknown: use ${known.join(", ")}`);
}

const isArray = (value: unknown): value is Fields => isRecord(value) && Number.isInteger(value.block);
const isCompressed = (value: unknown): value is Fields => isRecord(value) && "rowStart" in value;
const isCount = (value: unknown): value is number => Number.isInteger(value) && (value as number) >= 0;
const product = (sizes: readonly number[]): number => sizes.reduce((count, size) => count * size, 1);

function toRowMajor(source: ArrayLike<number>, shape: readonly number[]): Float64Array {
  const data = new Float64Array(source.length);
  let next = 0;
  function copy(axis: number, from: number, stride: number): void {
    const size = shape[axis];
    if (axis === shape.length - 1) for (let k = 0; k < size; k++) data[next++] = source[from + k * stride];
    else for (let k = 0; k < size; k++) copy(axis + 1, from + k * stride, stride * size);
  }
  copy(0, 0, 1);
  return data;
}

function toLists({ shape, data }: NumberArray): unknown {
  let next = 0;
  function list(axis: number): unknown[] {
    const items = new Array<unknown>(shape[axis]);
    if (axis === shape.length - 1) for (let k = 0; k < items.length; k++) items[k] = data[next++];
    else for (let k = 0; k < items.length; k++) items[k] = list(axis + 1);
    return items;
  }
  return shape.length === 0 ? data[0] : list(0);
}

function toEntries(
  place: string,
  { rows, columns, rowStart, columnIndex, data }: SparseMatrix,
): SparseEntries {
  const entries: [number, number, number][] = [];
  for (let i = 0; i < rows; i++) {
    if (rowStart[i] !== entries.length || !(rowStart[i + 1] <= Math.min(data.length, columnIndex.length)))
      throw new InputError(place, "rowStart, columnIndex and data do not fit together");
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) entries.push([i, columnIndex[k], data[k]]);
  }
  return { rows, columns, entries };
}

export class Unpacker {
  private readonly blocks: readonly Uint8Array[];

  constructor(blocks: readonly Uint8Array[]) {
    this.blocks = blocks;
  }

  /** A problem. Its matrices and tensors stay flat, so they are never copied. */
  problem(input: unknown): unknown {
    if (!isRecord(input)) return input;
    return Object.fromEntries(
      Object.entries(input).map(([field, value]) => [field, this.field(field, value)]),
    );
  }

  /** Any value, with each array as the nested lists that it stands for. */
  plain(place: string, value: unknown): unknown {
    if (Array.isArray(value))
      return value.some((item) => typeof item === "object")
        ? value.map((item) => this.plain(place, item))
        : value;
    if (!isRecord(value)) return value;
    if (isArray(value)) return toLists(this.array(place, value));
    if (isCompressed(value)) return toEntries(place, this.sparse(place, value));
    return Object.fromEntries(Object.entries(value).map(([field, item]) => [field, this.plain(field, item)]));
  }

  block(place: string, index: number): Uint8Array {
    const { blocks } = this;
    if (blocks[index]) return blocks[index];
    throw new InputError(place, `there is no block ${index}: the request has ${blocks.length}, from 0`);
  }

  private field(field: string, value: unknown): unknown {
    if (isCompressed(value)) return this.sparse(field, value);
    if (Array.isArray(value) && value.some(isArray)) return value.map((item) => this.item(field, item));
    if (!isArray(value)) return this.plain(field, value);
    const array = this.array(field, value);
    const { shape, data } = array;
    if (shape.length < 2 || data.length === 0) return toLists(array);
    if (shape.length === 2) return { rows: shape[0], columns: shape[1], data };
    const cells = data.length / shape[0];
    return Array.from({ length: shape[0] }, (_, k) => ({
      shape: shape.slice(1),
      data: data.subarray(k * cells, (k + 1) * cells),
    }));
  }

  /** One row of a matrix, or one of several tensors. */
  private item(field: string, value: unknown): unknown {
    if (!isArray(value)) return this.plain(field, value);
    const array = this.array(field, value);
    return array.shape.length < 2 ? toLists(array) : array;
  }

  private array(place: string, description: Fields): NumberArray {
    checkFields(place, description, ARRAY_FIELDS);
    const { block, type = "float64", order = "row-major" } = description;
    const buffer = this.block(place, block as number);
    if (type !== "float64" && type !== "int32")
      throw new InputError(place, `the type must be float64 or int32, not ${quote(type)}`);
    if (!ORDERS.includes(order as string))
      throw new InputError(place, `the order must be ${ORDERS.join(" or ")}, not ${quote(order)}`);
    // R and MATLAB write a list of one number as that number.
    const shape = [description.shape].flat();
    if (!shape.every(isCount) || shape.length > MOST_AXES)
      throw new InputError(place, `the shape must list up to ${MOST_AXES} sizes, each a whole number`);
    const bytes = product(shape) * TYPES[type].BYTES_PER_ELEMENT;
    if (bytes !== buffer.byteLength) {
      const needs = `${shape.join(" × ") || 1} of ${type} takes ${bytes} bytes`;
      throw new InputError(place, `${needs}, but block ${block} has ${buffer.byteLength}`);
    }
    // Without this, an empty block could stand for any number of empty lists.
    if (bytes === 0) return { shape: shape[0] === 0 ? [0] : [1, 0], data: new Float64Array(0) };
    if (product(shape) > LIMITS.entries)
      throw new InputError(place, `${shape.join(" × ")} is past the limit of ${LIMITS.entries} entries`);
    const values = new TYPES[type](buffer.buffer as ArrayBuffer, buffer.byteOffset, product(shape));
    if (order === "column-major" && shape.length > 1) return { shape, data: toRowMajor(values, shape) };
    return { shape, data: values instanceof Float64Array ? values : new Float64Array(values) };
  }

  private sparse(place: string, matrix: Fields): SparseMatrix {
    checkFields(place, matrix, ["rows", "columns", "rowStart", "columnIndex", "data"]);
    const numbers = (part: string): Float64Array => {
      const value = matrix[part];
      if (isArray(value)) return this.array(`${place}, ${part}`, value).data;
      throw new InputError(`${place}, ${part}`, `must be an array in a block, not ${quote(value)}`);
    };
    const indices = (part: string): Int32Array => {
      const values = numbers(part);
      const whole = new Int32Array(values);
      for (let k = 0; k < whole.length; k++) {
        if (whole[k] !== values[k])
          throw new InputError(`${place}, ${part}, entry ${k + 1}`, `${values[k]} is not an index`);
      }
      return whole;
    };
    const { rows, columns } = matrix as { rows: number; columns: number };
    const rowStart = indices("rowStart");
    if (rowStart.length !== rows + 1)
      throw new InputError(`${place}, rowStart`, `needs one entry more than the ${quote(rows)} rows`);
    return { rows, columns, rowStart, columnIndex: indices("columnIndex"), data: numbers("data") };
  }
}
