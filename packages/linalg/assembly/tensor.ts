// Contractions of tensors with a vector on each axis. An axis is two i32s: its size, and where its vector starts.
import { bytes, multiplyAdd, total } from "./simd";
import { dot } from "./vector";

const AXIS_BYTES: usize = 8;

function sizeOf(axes: usize, k: i32): i32 {
  return load<i32>(axes + k * AXIS_BYTES);
}

function startOf(axes: usize, k: i32): usize {
  return bytes<f64>(load<i32>(axes + k * AXIS_BYTES, 4));
}

/** out = the Kronecker product of the axes' vectors. It grows in place, from the last axis. */
function kronecker(axes: usize, rank: i32, x: usize, out: usize): void {
  store<f64>(out, 1);
  let length: usize = 8;
  for (let k = rank - 1; k >= 0; k--) {
    for (let a = sizeOf(axes, k) - 1; a >= 0; a--) {
      const weight = load<f64>(x + startOf(axes, k) + bytes<f64>(a));
      const part = out + a * length;
      for (let at: usize = 0; at < length; at += 8) store<f64>(part + at, weight * load<f64>(out + at));
    }
    length *= sizeOf(axes, k);
  }
}

/** One pass over A: p = A·right, and q = Aᵀ·left. Rows go in pairs, and an odd one is paired with itself. */
function multiplyBothWays(
  A: usize,
  rows: i32,
  columns: i32,
  left: usize,
  right: usize,
  p: usize,
  q: usize,
): void {
  const end = bytes<f64>(columns);
  memory.fill(q, 0, end);
  for (let i = 0; i < rows; i += 2) {
    const j = min(i + 1, rows - 1);
    const first = A + i * end;
    const second = A + j * end;
    const firstWeight = f64x2.splat(load<f64>(left + bytes<f64>(i)));
    const secondWeight = f64x2.splat(j > i ? load<f64>(left + bytes<f64>(j)) : 0);
    let firstSum = f64x2.splat(0);
    let secondSum = firstSum;
    let k: usize = 0;
    for (; k + 16 <= end; k += 16) {
      const a = v128.load(first + k);
      const b = v128.load(second + k);
      const weights = v128.load(right + k);
      firstSum = multiplyAdd<f64>(firstSum, a, weights);
      secondSum = multiplyAdd<f64>(secondSum, b, weights);
      v128.store(
        q + k,
        multiplyAdd<f64>(multiplyAdd<f64>(v128.load(q + k), a, firstWeight), b, secondWeight),
      );
    }
    if (k < end) {
      const a = v128.load64_zero(first + k);
      const b = v128.load64_zero(second + k);
      const weights = v128.load64_zero(right + k);
      firstSum = multiplyAdd<f64>(firstSum, a, weights);
      secondSum = multiplyAdd<f64>(secondSum, b, weights);
      const sum = multiplyAdd<f64>(
        multiplyAdd<f64>(v128.load64_zero(q + k), a, firstWeight),
        b,
        secondWeight,
      );
      v128.store64_lane(q + k, sum, 0);
    }
    store<f64>(p + bytes<f64>(i), total<f64>(firstSum));
    store<f64>(p + bytes<f64>(j), total<f64>(secondSum));
  }
}

/**
 * Splits the axes in two, so that each tensor is a matrix as square as can be. One pass contracts either half,
 * and leaves two tensors of about the square root of the size.
 */
function gradients(
  T: usize,
  count: i32,
  cells: i32,
  axes: usize,
  rank: i32,
  x: usize,
  out: usize,
  stride: usize,
  scratch: usize,
): void {
  const tensorBytes = bytes<f64>(cells);
  if (rank === 1) {
    for (let t = 0; t < count; t++)
      memory.copy(out + t * stride + startOf(axes, 0), T + t * tensorBytes, tensorBytes);
    return;
  }
  let split = 1;
  let rows = sizeOf(axes, 0);
  while (split < rank - 1 && rows * sizeOf(axes, split) <= cells / rows / sizeOf(axes, split))
    rows *= sizeOf(axes, split++);
  const columns = cells / rows;
  const later = axes + split * AXIS_BYTES;
  const left = scratch;
  const right = left + bytes<f64>(rows);
  const P = right + bytes<f64>(columns);
  const Q = P + bytes<f64>(count * rows);
  const rest = Q + bytes<f64>(count * columns);
  kronecker(axes, split, x, left);
  kronecker(later, rank - split, x, right);
  for (let t = 0; t < count; t++)
    multiplyBothWays(
      T + t * tensorBytes,
      rows,
      columns,
      left,
      right,
      P + bytes<f64>(t * rows),
      Q + bytes<f64>(t * columns),
    );
  gradients(P, count, rows, axes, split, x, out, stride, rest);
  gradients(Q, count, columns, later, rank - split, x, out, stride, rest);
}

export function contractTensors(
  T: usize,
  count: i32,
  cells: i32,
  axes: usize,
  rank: i32,
  x: usize,
  values: usize,
  factor: f64,
  out: usize,
  stride: usize,
  scratch: usize,
): void {
  if (rank === 0) {
    memory.copy(values, T, bytes<f64>(count));
    return;
  }
  gradients(T, count, cells, axes, rank, x, out, stride, scratch);
  const first = startOf(axes, 0);
  const end = startOf(axes, rank - 1) + bytes<f64>(sizeOf(axes, rank - 1));
  const factors = f64x2.splat(factor);
  for (let t = 0; t < count; t++) {
    const row = out + t * stride;
    store<f64>(values + bytes<f64>(t), dot<f64>(row + first, x + first, sizeOf(axes, 0)));
    let k = first;
    for (; k + 16 <= end; k += 16) v128.store(row + k, f64x2.mul(factors, v128.load(row + k)));
    if (k < end) store<f64>(row + k, factor * load<f64>(row + k));
  }
}

export function subtractMaxima(
  T: usize,
  size: i32,
  step: i32,
  fibres: i32,
  from: i32,
  to: i32,
  out: usize,
): f64 {
  const along = bytes<f64>(step);
  const across = bytes<f64>(fibres);
  let widest: f64 = 0;
  for (let fibre = from; fibre < to; fibre++) {
    const start = T + bytes<f64>(fibre + (fibre / step) * step * (size - 1));
    const end = start + size * along;
    let most = v128.load64_zero(start);
    let least = most;
    for (let at = start + along; at !== end; at += along) {
      most = f64x2.pmax(most, v128.load64_zero(at));
      least = f64x2.pmin(least, v128.load64_zero(at));
    }
    const half = 0.5 * f64x2.extract_lane(most, 0);
    for (let at = start, target = out + bytes<f64>(fibre); at !== end; at += along, target += across)
      store<f64>(target, 0.5 * load<f64>(at) - half);
    const width = half - 0.5 * f64x2.extract_lane(least, 0);
    if (width > widest) widest = width;
  }
  return widest;
}
