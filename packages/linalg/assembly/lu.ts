// LU with row pivoting, split recursively by columns so that nearly all the work is in `subtractProduct`.
import { subtractProduct } from "./gemm";
import { bytes, multiplyAdd } from "./simd";
import { addScaled, dot, swap } from "./vector";

/** Columns eliminated one at a time. Splits fall on multiples of it, so that tiles fit. */
const PANEL = 8;

function at<T>(A: usize, stride: usize, row: i32, column: i32): usize {
  return A + row * stride + bytes<T>(column);
}

function half(width: i32): i32 {
  return (width / 2 + PANEL - 1) & -PANEL;
}

function largestBelow<T>(A: usize, stride: usize, size: i32, k: i32): i32 {
  let best = k;
  let largest: T = 0;
  for (let i = k, entry = at<T>(A, stride, k, k); i < size; i++, entry += stride) {
    const magnitude = abs<T>(load<T>(entry));
    if (magnitude > largest) {
      largest = magnitude;
      best = i;
    }
  }
  return best;
}

/**
 * Eliminates column k within a full panel, whole vectors at a time. The pivot row is copied with zeros up
 * to column k, so that the multipliers already stored there are left alone.
 */
function eliminateInPanel<T>(A: usize, stride: usize, size: i32, first: i32, k: i32, inverse: T): void {
  const pivotRow = memory.data(64, 16);
  for (let j = 0; j < PANEL; j++) {
    store<T>(pivotRow + bytes<T>(j), first + j > k ? load<T>(at<T>(A, stride, k, first + j)) : 0);
  }
  const p0 = v128.load(pivotRow);
  const p1 = v128.load(pivotRow, 16);
  const p2 = v128.load(pivotRow, 32);
  const p3 = v128.load(pivotRow, 48);
  const offset = bytes<T>(k - first);
  for (
    let row = at<T>(A, stride, k + 1, first), end = at<T>(A, stride, size, first);
    row !== end;
    row += stride
  ) {
    const multiplier = load<T>(row + offset) * inverse;
    const factor = v128.splat<T>(-multiplier);
    v128.store(row, multiplyAdd<T>(v128.load(row), factor, p0));
    v128.store(row, multiplyAdd<T>(v128.load(row, 16), factor, p1), 16);
    if (sizeof<T>() === 8) {
      v128.store(row, multiplyAdd<T>(v128.load(row, 32), factor, p2), 32);
      v128.store(row, multiplyAdd<T>(v128.load(row, 48), factor, p3), 48);
    }
    store<T>(row + offset, multiplier);
  }
}

function factorPanel<T>(A: usize, stride: usize, size: i32, swaps: usize, first: i32, end: i32): void {
  for (let k = first; k < end; k++) {
    const best = largestBelow<T>(A, stride, size, k);
    store<i32>(swaps + bytes<i32>(k), best);
    if (best !== k) swap<T>(A + k * stride, A + best * stride, size);
    const pivot = at<T>(A, stride, k, k);
    if (load<T>(pivot) === 0) continue;
    const inverse = <T>1 / load<T>(pivot);
    if (end - first === PANEL) {
      eliminateInPanel<T>(A, stride, size, first, k, inverse);
      continue;
    }
    for (let i = k + 1; i < size; i++) {
      const entry = at<T>(A, stride, i, k);
      store<T>(entry, load<T>(entry) * inverse);
      addScaled<T>(entry + sizeof<T>(), -load<T>(entry), pivot + sizeof<T>(), end - k - 1);
    }
  }
}

/** Rows `top` to `bottom` of columns `left` to `right` become L⁻¹ times themselves. */
export function solveLower<T>(A: usize, stride: usize, top: i32, bottom: i32, left: i32, right: i32): void {
  if (bottom - top <= PANEL) {
    for (let i = top + 1; i < bottom; i++) {
      for (let k = top; k < i; k++) {
        addScaled<T>(
          at<T>(A, stride, i, left),
          -load<T>(at<T>(A, stride, i, k)),
          at<T>(A, stride, k, left),
          right - left,
        );
      }
    }
    return;
  }
  const middle = top + half(bottom - top);
  solveLower<T>(A, stride, top, middle, left, right);
  eliminate<T>(A, stride, top, middle, bottom, left, right);
  solveLower<T>(A, stride, middle, bottom, left, right);
}

/** Takes the finished rows `top` to `middle` out of the rows from there to `bottom`. */
export function eliminate<T>(
  A: usize,
  stride: usize,
  top: i32,
  middle: i32,
  bottom: i32,
  left: i32,
  right: i32,
): void {
  subtractProduct<T>(
    at<T>(A, stride, middle, left),
    stride,
    at<T>(A, stride, middle, top),
    stride,
    sizeof<T>(),
    at<T>(A, stride, top, left),
    stride,
    bottom - middle,
    right - left,
    middle - top,
  );
}

export function factorColumns<T>(
  A: usize,
  stride: usize,
  size: i32,
  swaps: usize,
  first: i32,
  end: i32,
): void {
  if (end - first <= PANEL) {
    factorPanel<T>(A, stride, size, swaps, first, end);
    return;
  }
  const middle = first + half(end - first);
  factorColumns<T>(A, stride, size, swaps, first, middle);
  solveLower<T>(A, stride, first, middle, middle, end);
  eliminate<T>(A, stride, first, middle, size, middle, end);
  factorColumns<T>(A, stride, size, swaps, middle, end);
}

/** Of a matrix whose columns are all factored: 0 if a pivot is zero or not a number. */
export function determinantSign<T>(A: usize, stride: usize, size: i32, swaps: usize): i32 {
  let sign = 1;
  for (let k = 0; k < size; k++) {
    const pivot = load<T>(at<T>(A, stride, k, k));
    if (!(abs<T>(pivot) > 0)) return 0;
    if (pivot < 0) sign = -sign;
    if (load<i32>(swaps + bytes<i32>(k)) !== k) sign = -sign;
  }
  return sign;
}

export function solve<T>(A: usize, stride: usize, size: i32, swaps: usize, x: usize): void {
  for (let i = 0; i < size; i++) {
    const entry = x + bytes<T>(i);
    const other = x + bytes<T>(load<i32>(swaps + bytes<i32>(i)));
    const value = load<T>(other);
    store<T>(other, load<T>(entry));
    store<T>(entry, value - dot<T>(A + i * stride, x, i));
  }
  for (let i = size - 1; i >= 0; i--) {
    const entry = x + bytes<T>(i);
    const pivot = at<T>(A, stride, i, i);
    const rest = dot<T>(pivot + sizeof<T>(), entry + sizeof<T>(), size - i - 1);
    store<T>(entry, (load<T>(entry) - rest) / load<T>(pivot));
  }
}
