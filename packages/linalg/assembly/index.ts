// WebAssembly exports cannot be generic, so each one takes `wide`: true for f64, false for f32.
import * as gather from "./gather";
import * as gemm from "./gemm";
import * as lu from "./lu";
import * as products from "./products";
import * as fused from "./sweep";

export { fastestWithin, leastRatio } from "./ratio";
export { equilibrate, multiplyNormal, multiplyRows, sumGram, sumRows, sumSquares } from "./rows";
export { contractTensors, subtractMaxima } from "./tensor";

export function multiply(
  wide: bool,
  A: usize,
  stride: usize,
  rows: i32,
  columns: i32,
  x: usize,
  out: usize,
): void {
  if (wide) products.multiply<f64>(A, stride, rows, columns, x, out);
  else products.multiply<f32>(A, stride, rows, columns, x, out);
}

export function addRows(
  wide: bool,
  A: usize,
  stride: usize,
  count: i32,
  columns: i32,
  indices: usize,
  weights: usize,
  out: usize,
): void {
  if (wide) products.addRows<f64>(A, stride, count, columns, indices, weights, out);
  else products.addRows<f32>(A, stride, count, columns, indices, weights, out);
}

export function addOuter(
  wide: bool,
  A: usize,
  stride: usize,
  rows: i32,
  columns: i32,
  x: usize,
  y: usize,
): void {
  if (wide) products.addOuter<f64>(A, stride, rows, columns, x, y);
  else products.addOuter<f32>(A, stride, rows, columns, x, y);
}

export function subtractProduct(
  wide: bool,
  C: usize,
  cStride: usize,
  A: usize,
  down: usize,
  across: usize,
  B: usize,
  bStride: usize,
  rows: i32,
  columns: i32,
  inner: i32,
): void {
  if (wide) gemm.subtractProduct<f64>(C, cStride, A, down, across, B, bStride, rows, columns, inner);
  else gemm.subtractProduct<f32>(C, cStride, A, down, across, B, bStride, rows, columns, inner);
}

export function factorColumns(
  wide: bool,
  A: usize,
  stride: usize,
  size: i32,
  swaps: usize,
  first: i32,
  end: i32,
): void {
  if (wide) lu.factorColumns<f64>(A, stride, size, swaps, first, end);
  else lu.factorColumns<f32>(A, stride, size, swaps, first, end);
}

export function solveLower(
  wide: bool,
  A: usize,
  stride: usize,
  top: i32,
  bottom: i32,
  left: i32,
  right: i32,
): void {
  if (wide) lu.solveLower<f64>(A, stride, top, bottom, left, right);
  else lu.solveLower<f32>(A, stride, top, bottom, left, right);
}

export function determinantSign(wide: bool, A: usize, stride: usize, size: i32, swaps: usize): i32 {
  return wide
    ? lu.determinantSign<f64>(A, stride, size, swaps)
    : lu.determinantSign<f32>(A, stride, size, swaps);
}

export function solve(wide: bool, A: usize, stride: usize, size: i32, swaps: usize, x: usize): void {
  if (wide) lu.solve<f64>(A, stride, size, swaps, x);
  else lu.solve<f32>(A, stride, size, swaps, x);
}

export function sweep(
  wide: bool,
  A: usize,
  stride: usize,
  rows: i32,
  columns: i32,
  x: usize,
  terms: usize,
  factors: usize,
  products: usize,
  out: usize,
): void {
  if (wide) fused.sweep<f64>(A, stride, rows, columns, x, terms, factors, products, out);
  else fused.sweep<f32>(A, stride, rows, columns, x, terms, factors, products, out);
}

export function gatherTransposed(
  wide: bool,
  C: usize,
  cStride: usize,
  height: i32,
  width: i32,
  A: usize,
  stride: usize,
  rows: usize,
  columns: usize,
  scales: usize,
): void {
  if (wide) gather.gatherTransposed<f64>(C, cStride, height, width, A, stride, rows, columns, scales);
  else gather.gatherTransposed<f32>(C, cStride, height, width, A, stride, rows, columns, scales);
}
