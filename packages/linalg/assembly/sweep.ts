// out += Aᵀw, where each weight depends on its row's product with x. The rows are used twice while they
// are in cache, so the matrix streams from memory once.
import { addFourRows, dotFourRows } from "./products";
import { bytes, multiplyAdd, total } from "./simd";
import { addScaled, dot } from "./vector";

/** With `factors`, w = terms + factors ∘ Ax. Without, w = terms / Ax, and 0 where Ax is 0. */
function weigh<T>(product: T, terms: usize, factors: usize, i: i32): T {
  const term = load<T>(terms + bytes<T>(i));
  if (factors) return term + load<T>(factors + bytes<T>(i)) * product;
  return product === 0 ? 0 : term / product;
}

/**
 * `addFourRows` on the rows at `added`, and `dotFourRows` on the next four, in one loop: the arithmetic on
 * rows that are in cache then hides the wait for those that are not.
 */
function addAndDot<T>(
  added: usize,
  stride: usize,
  weights: usize,
  x: usize,
  columns: i32,
  products: usize,
  out: usize,
): void {
  const w0 = v128.load_splat<T>(weights);
  const w1 = v128.load_splat<T>(weights + bytes<T>(1));
  const w2 = v128.load_splat<T>(weights + bytes<T>(2));
  const w3 = v128.load_splat<T>(weights + bytes<T>(3));
  const end = bytes<T>(columns);
  let a = v128.splat<T>(0);
  let b = a;
  let c = a;
  let d = a;
  let k: usize = 0;
  for (; k + 16 <= end; k += 16) {
    let at = added + k;
    const first = multiplyAdd<T>(v128.mul<T>(w0, v128.load(at)), w1, v128.load(at + stride));
    at += 2 * stride;
    const second = multiplyAdd<T>(v128.mul<T>(w2, v128.load(at)), w3, v128.load(at + stride));
    v128.store(out + k, v128.add<T>(v128.load(out + k), v128.add<T>(first, second)));
    const v = v128.load(x + k);
    at += 2 * stride;
    a = multiplyAdd<T>(a, v, v128.load(at));
    b = multiplyAdd<T>(b, v, v128.load(at + stride));
    at += 2 * stride;
    c = multiplyAdd<T>(c, v, v128.load(at));
    d = multiplyAdd<T>(d, v, v128.load(at + stride));
  }
  store<T>(products, total<T>(a));
  store<T>(products + bytes<T>(1), total<T>(b));
  store<T>(products + bytes<T>(2), total<T>(c));
  store<T>(products + bytes<T>(3), total<T>(d));
  const rest = i32((end - k) / sizeof<T>());
  const row = added + k;
  addFourRows<T>(row, row + stride, row + 2 * stride, row + 3 * stride, weights, rest, out + k);
  for (; k < end; k += sizeof<T>()) {
    for (let r = 0; r < 4; r++) {
      const product = products + bytes<T>(r);
      store<T>(product, load<T>(product) + load<T>(x + k) * load<T>(added + (4 + r) * stride + k));
    }
  }
}

export function sweep<T>(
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
  const weights = memory.data(32, 16);
  let i = 0;
  if (rows >= 4) dotFourRows<T>(A, stride, x, columns, products);
  for (; i + 4 <= rows; i += 4) {
    const row = A + i * stride;
    for (let k = 0; k < 4; k++) {
      store<T>(weights + bytes<T>(k), weigh<T>(load<T>(products + bytes<T>(i + k)), terms, factors, i + k));
    }
    if (i + 8 <= rows) addAndDot<T>(row, stride, weights, x, columns, products + bytes<T>(i + 4), out);
    else addFourRows<T>(row, row + stride, row + 2 * stride, row + 3 * stride, weights, columns, out);
  }
  for (; i < rows; i++) {
    const product = dot<T>(A + i * stride, x, columns);
    store<T>(products + bytes<T>(i), product);
    addScaled<T>(out, weigh<T>(product, terms, factors, i), A + i * stride, columns);
  }
}
