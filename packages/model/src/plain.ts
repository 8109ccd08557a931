import { InputError } from "./errors.ts";
import { kindOf } from "./kinds/list.ts";
import { LIMITS } from "./limits.ts";
import {
  type Entry,
  exactEntry,
  forEachInRow,
  isSparse,
  type Matrix,
  sparseBehind,
  toDense,
  type Vector,
} from "./matrix.ts";
import type { SparseEntries } from "./parse/input.ts";
import type { Problem, ProblemInput } from "./problem.ts";
import { isTensor, type Tensor } from "./tensor.ts";

export interface PlainSettings {
  /**
   * An LCP's sparse M is written out as rows if it has at most this many cells, and as entries otherwise.
   * @default the limit of a dense matrix
   */
  readonly largestDense?: number;
}

/** An infinity is a bound that is absent. */
function slice(values: Vector, start: number, length: number): (Entry | null)[] {
  return Array.from({ length }, (_, k) =>
    Number.isFinite(values.data[start + k]) ? exactEntry(values, start + k) : null,
  );
}

/** A matrix in its JSON form: rows if it is dense, entries if it is sparse. */
function toPlainMatrix(matrix: Matrix): (Entry | null)[][] | SparseEntries {
  const { rows, columns } = matrix;
  if (!isSparse(matrix)) return Array.from({ length: rows }, (_, i) => slice(matrix, i * columns, columns));
  const entries: [number, number, Entry][] = [];
  for (let i = 0; i < rows; i++) {
    forEachInRow(matrix, i, (j, _, index) => entries.push([i, j, exactEntry(matrix, index)]));
  }
  return { rows, columns, entries };
}

function toPlainTensor(tensor: Tensor, axis = 0, index = 0): unknown[] {
  const length = tensor.shape[axis];
  if (axis === tensor.shape.length - 1) return slice(tensor, index * length, length);
  return Array.from({ length }, (_, k) => toPlainTensor(tensor, axis + 1, index * length + k));
}

/** The inverse of `parseProblem`: plain lists for `JSON.stringify`, with no digit lost. */
export function toPlainProblem(problem: Problem, settings: PlainSettings = {}): ProblemInput {
  const { largestDense = LIMITS.entries } = settings;
  const own = kindOf(problem)?.nested?.toPlain(problem);
  if (own) return own;
  const plain = Object.entries(problem).map(([field, value]) => {
    if (typeof value === "function")
      throw new InputError(field, "is a function, which no file or other process can hold");
    const sparse = value && sparseBehind(value);
    if (sparse)
      return [field, toPlainMatrix(value.rows * value.columns > largestDense ? sparse : toDense(sparse))];
    if (Array.isArray(value) && isTensor(value[0]))
      return [field, value.map((tensor) => toPlainTensor(tensor))];
    if (!(value?.data instanceof Float64Array)) return [field, value];
    return [field, "rows" in value ? toPlainMatrix(value) : slice(value, 0, value.data.length)];
  });
  return Object.fromEntries(plain);
}
