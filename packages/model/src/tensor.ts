import type { Entry, Vector } from "./matrix.ts";

/** An array with any number of axes, stored with the last index changing fastest. */
export interface Tensor extends Vector {
  readonly shape: readonly number[];
}

type NestedEntries = ArrayLike<Entry> | readonly NestedEntries[];

export type TensorInput = NestedEntries | Tensor;

export function isTensor(value: unknown): value is Tensor {
  const { data, shape } = (value ?? {}) as Partial<Tensor>;
  return data instanceof Float64Array && Array.isArray(shape);
}

export function cellCount(shape: readonly number[]): number {
  return shape.reduce((count, size) => count * size, 1);
}

/** How far apart in `data` the neighbours along each axis lie. */
export function stridesOf(shape: readonly number[]): number[] {
  const strides = shape.map(() => 1);
  for (let axis = shape.length - 1; axis > 0; axis--) strides[axis - 1] = strides[axis] * shape[axis];
  return strides;
}

/** The index along each axis of the entry `data[cell]`. */
export function indicesOf(shape: readonly number[], cell: number): number[] {
  return stridesOf(shape).map((stride, axis) => Math.floor(cell / stride) % shape[axis]);
}
