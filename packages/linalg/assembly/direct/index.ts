// The kernels of the direct solvers: a module of their own, so that only their users compile them.
// As in ../index.ts, `wide` is true for f64 and false for f32.
import * as lu from "../lu";
import * as dense from "./dense";
import * as front from "./front";
import * as tree from "./multifrontal";
import { Values } from "./shared";
import * as substitute from "./substitute";

export { factorBand, solveBand } from "./band";
export { gatherSquare, scaleEntries } from "./dense";
export { negativePivots, replacedPivots, startPivots } from "./front";
export { startTree } from "./multifrontal";
export { invertDiagonal, multiplyDense, multiplySparse, relax } from "./rows";
export { takeWork } from "./shared";

export function factorTree(wide: bool, fronts: tree.Tree): bool {
  return wide ? tree.factorTree<f64>(fronts) : tree.factorTree<f32>(fronts);
}

export function solveTree(wide: bool, fronts: tree.Tree, from: i32, x: usize): i32 {
  return wide ? tree.solveTree<f64>(fronts, from, x) : tree.solveTree<f32>(fronts, from, x);
}

export function gatherFront(wide: bool, A: dense.Submatrix, count: i32, i: i32): void {
  if (wide) front.openFront<f64>(A.factors, count, count, A.symmetric !== 0);
  else front.openFront<f32>(A.factors, count, count, A.symmetric !== 0);
  if (wide) dense.gatherFront<f64>(A, count, i);
  else dense.gatherFront<f32>(A, count, i);
}

export function eliminate(wide: bool): bool {
  return wide ? front.eliminate<f64>() : front.eliminate<f32>();
}

export function forward(wide: bool, A: dense.Submatrix, count: i32, from: i32, to: i32, x: usize): void {
  if (wide) substitute.forward<f64>(A.factors, count, A.symmetric !== 0, from, to, x);
  else substitute.forward<f32>(A.factors, count, A.symmetric !== 0, from, to, x);
}

export function backward(wide: bool, A: dense.Submatrix, count: i32, from: i32, to: i32, x: usize): void {
  if (wide) substitute.backward<f64>(A.factors, count, A.symmetric !== 0, from, to, x);
  else substitute.backward<f32>(A.factors, count, A.symmetric !== 0, from, to, x);
}

export function permute(wide: bool, b: Values<f64>, order: Values<i32>, count: i32, x: usize): f64 {
  return wide ? substitute.permute<f64>(b, order, count, x) : substitute.permute<f32>(b, order, count, x);
}

export function restore(
  wide: bool,
  b: Values<f64>,
  order: Values<i32>,
  count: i32,
  x: usize,
  unit: f64,
): void {
  if (wide) substitute.restore<f64>(b, order, count, x, unit);
  else substitute.restore<f32>(b, order, count, x, unit);
}

export function luPanel(A: usize, stride: usize, size: i32, swaps: usize, first: i32, end: i32): void {
  lu.factorColumns<f64>(A, stride, size, swaps, first, end);
  lu.solveLower<f64>(A, stride, first, end, end, size);
}

/** Takes a finished panel out of the columns `left` to `right` below it. */
export function luUpdate(
  A: usize,
  stride: usize,
  size: i32,
  first: i32,
  end: i32,
  left: i32,
  right: i32,
): void {
  lu.eliminate<f64>(A, stride, first, end, size, left, right);
}

export function luSolve(A: usize, stride: usize, size: i32, swaps: usize, x: usize): void {
  lu.solve<f64>(A, stride, size, swaps, x);
}
