// Triangular solves with the finished rows of a front, four rows at a time. x has an entry for each column.
import { addFourRows, dotFourRows } from "../products";
import { bytes } from "../simd";
import { addScaled, dot } from "../vector";
import { rowBytes } from "./front";
import { charge, Values, valuesAt } from "./shared";

const FOUR = memory.data(32, 16);

function chargeRows<T>(size: i32, from: i32, to: i32): void {
  charge(<f64>(to - from) * (4 + 0.025 * <f64>bytes<T>(size - (from + to) / 2)));
}

export function forward<T>(front: usize, size: i32, symmetric: bool, from: i32, to: i32, x: usize): void {
  const mirror: usize = symmetric ? 0 : rowBytes<T>(size);
  const stride = rowBytes<T>(size) + mirror;
  const entries = valuesAt<T>(x);
  const weights = valuesAt<T>(FOUR);
  let p = from;
  for (; p + 4 <= to; p += 4) {
    const row = front + p * stride + bytes<T>(p);
    for (let r = 0; r < 4; r++) {
      const weight = -entries[p + r] * load<T>(row + r * stride + bytes<T>(r));
      const lower = valuesAt<T>(row + r * stride + mirror);
      weights[r] = weight;
      for (let c = r + 1; c < 4; c++) entries[p + c] += weight * lower[c];
    }
    const rest = row + mirror + bytes<T>(4);
    const out = x + bytes<T>(p + 4);
    addFourRows<T>(rest, rest + stride, rest + 2 * stride, rest + 3 * stride, FOUR, size - p - 4, out);
  }
  for (; p < to; p++) {
    const pivot = front + p * stride + bytes<T>(p);
    addScaled<T>(
      x + bytes<T>(p + 1),
      -entries[p] * load<T>(pivot),
      pivot + mirror + sizeof<T>(),
      size - p - 1,
    );
  }
  chargeRows<T>(size, from, to);
}

export function backward<T>(front: usize, size: i32, symmetric: bool, from: i32, to: i32, x: usize): void {
  const stride = symmetric ? rowBytes<T>(size) : 2 * rowBytes<T>(size);
  const entries = valuesAt<T>(x);
  const sums = valuesAt<T>(FOUR);
  let p = to;
  while ((p - from) & 3) {
    const pivot = front + --p * stride + bytes<T>(p);
    entries[p] =
      (entries[p] - dot<T>(pivot + sizeof<T>(), x + bytes<T>(p + 1), size - p - 1)) * load<T>(pivot);
  }
  for (p -= 4; p >= from; p -= 4) {
    const row = front + p * stride + bytes<T>(p);
    dotFourRows<T>(row + bytes<T>(4), stride, x + bytes<T>(p + 4), size - p - 4, FOUR);
    for (let r = 3; r >= 0; r--) {
      const upper = valuesAt<T>(row + r * stride);
      let value = entries[p + r] - sums[r];
      for (let c = 3; c > r; c--) value -= upper[c] * entries[p + c];
      entries[p + r] = value * upper[r];
    }
  }
  chargeRows<T>(size, from, to);
}

/** Copies b to x in the order of elimination. Returns what it was divided by, to fit single precision. */
export function permute<T>(b: Values<f64>, order: Values<i32>, count: i32, x: usize): f64 {
  let unit: f64 = sizeof<T>() === 8 ? 1 : f64.MIN_NORMAL_VALUE;
  if (sizeof<T>() === 4) for (let p = 0; p < count; p++) if (abs(b[order[p]]) > unit) unit = abs(b[order[p]]);
  const entries = valuesAt<T>(x);
  const inverse = 1 / unit;
  for (let p = 0; p < count; p++) entries[p] = <T>(b[order[p]] * inverse);
  charge(2 * <f64>count);
  return unit;
}

export function restore<T>(b: Values<f64>, order: Values<i32>, count: i32, x: usize, unit: f64): void {
  const entries = valuesAt<T>(x);
  for (let p = 0; p < count; p++) b[order[p]] = <f64>entries[p] * unit;
}
