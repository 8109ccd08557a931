// Copies a principal submatrix of a dense matrix to where it is factored.
import { bytes } from "../simd";
import { clearRow, rowBytes } from "./front";
import { charge, hasTime, type Values, valuesAt } from "./shared";

/** Filled in by `dense.ts`, field by field in this order. */
@unmanaged
export class Submatrix {
  /** Of the whole matrix. */
  size: i32;
  symmetric: i32;
  values: usize;
  diagonal: Values<f64>;
  order: Values<i32>;
  factors: usize;
}

/** Writes entries `from` up to `count` of a row or column of the matrix, whose entries are `step` bytes apart. */
function gatherLine<T>(
  target: usize,
  line: usize,
  step: usize,
  order: Values<i32>,
  from: i32,
  count: i32,
): void {
  const entries = valuesAt<T>(target);
  for (let j = from; j < count; j++) entries[j] = <T>load<f64>(line + order[j] * step);
  charge(10 + <f64>(count - from));
}

/** Fills the open front from row `from` on, and returns the next row. */
export function gatherFront<T>(A: Submatrix, count: i32, from: i32): i32 {
  const down = bytes<f64>(A.size);
  const mirror: usize = A.symmetric ? 0 : rowBytes<T>(count);
  let i = from;
  for (; i < count && hasTime(); i++) {
    const target = A.factors + i * (rowBytes<T>(count) + mirror);
    const source = A.order[i];
    clearRow<T>(i);
    gatherLine<T>(target, A.values + source * down, 8, A.order, i + 1, count);
    if (mirror) gatherLine<T>(target + mirror, A.values + bytes<f64>(source), down, A.order, i + 1, count);
    store<T>(target + bytes<T>(i), <T>(load<f64>(A.values + source * (down + 8)) + A.diagonal[source]));
  }
  return i;
}

/** The same for whole rows, `stride` bytes apart, as LU with row exchanges needs them. */
export function gatherSquare(A: Submatrix, count: i32, from: i32, stride: usize): i32 {
  let i = from;
  for (; i < count && hasTime(); i++) {
    const target = A.factors + i * stride;
    gatherLine<f64>(target, A.values + A.order[i] * bytes<f64>(A.size), 8, A.order, 0, count);
    valuesAt<f64>(target)[i] += A.diagonal[A.order[i]];
  }
  return i;
}
