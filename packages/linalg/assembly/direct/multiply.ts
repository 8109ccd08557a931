// Products that also give |A|·|x|, the size of the terms against which a row's rounding is judged.
// Each goes on from row `from`, and returns the next row.
import { bytes, total } from "../simd";
import { charge, hasTime, type Values } from "./shared";

export function multiplySparse(
  rowStart: Values<i32>,
  columnIndex: Values<i32>,
  values: Values<f64>,
  size: i32,
  x: Values<f64>,
  out: Values<f64>,
  terms: Values<f64>,
  from: i32,
): i32 {
  let i = from;
  while (i < size && hasTime()) {
    const first = i;
    for (const last = min(i + 64, size); i < last; i++) {
      let sum: f64 = 0;
      let magnitude: f64 = 0;
      for (let k = rowStart[i], end = rowStart[i + 1]; k < end; k++) {
        const term = values[k] * x[columnIndex[k]];
        sum += term;
        magnitude += abs(term);
      }
      out[i] = sum;
      terms[i] = magnitude;
    }
    charge(2 * <f64>(i - first) + 0.7 * <f64>(rowStart[i] - rowStart[first]));
  }
  return i;
}

function multiplyRow(row: usize, x: usize, size: i32, out: Values<f64>, terms: Values<f64>, i: i32): void {
  const end = bytes<f64>(size);
  let sums = f64x2.splat(0);
  let magnitudes = sums;
  let k: usize = 0;
  for (; k + 32 <= end; k += 32) {
    const left = f64x2.mul(v128.load(row + k), v128.load(x + k));
    const right = f64x2.mul(v128.load(row + k, 16), v128.load(x + k, 16));
    sums = f64x2.add(sums, f64x2.add(left, right));
    magnitudes = f64x2.add(magnitudes, f64x2.add(f64x2.abs(left), f64x2.abs(right)));
  }
  out[i] = total<f64>(sums);
  terms[i] = total<f64>(magnitudes);
  for (; k < end; k += 8) {
    const term = load<f64>(row + k) * load<f64>(x + k);
    out[i] += term;
    terms[i] += abs(term);
  }
}

export function multiplyDense(
  values: usize,
  size: i32,
  x: usize,
  out: Values<f64>,
  terms: Values<f64>,
  from: i32,
): i32 {
  let i = from;
  for (; i < size && hasTime(); i++) {
    multiplyRow(values + i * bytes<f64>(size), x, size, out, terms, i);
    charge(5 + 0.25 * <f64>size);
  }
  return i;
}
