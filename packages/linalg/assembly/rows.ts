// Products with the rows `from` to `to` of a matrix, in double precision. The matrix is compressed if it has
// `starts` and `indices`. Otherwise it is dense, with no gap between its rows.
import * as products from "./products";
import { bytes, multiplyAdd, total } from "./simd";
import { addScaled, dot } from "./vector";

/** The address of a double. */
function at(array: usize, index: i32): usize {
  return array + bytes<f64>(index);
}

function integer(array: usize, index: i32): i32 {
  return load<i32>(array + bytes<i32>(index));
}

function startOf(starts: usize, columns: i32, row: i32): i32 {
  return starts ? integer(starts, row) : row * columns;
}

function increase(entry: usize, amount: f64): void {
  store<f64>(entry, load<f64>(entry) + amount);
}

function gather(data: usize, indices: usize, start: i32, end: i32, x: usize): f64 {
  let sums = f64x2.splat(0);
  let k = start;
  for (; k + 1 < end; k += 2) {
    const first = v128.load64_zero(at(x, integer(indices, k)));
    const pair = v128.load64_lane(at(x, integer(indices, k + 1)), first, 1);
    sums = multiplyAdd<f64>(sums, pair, v128.load(at(data, k)));
  }
  const sum = total<f64>(sums);
  return k < end ? sum + load<f64>(at(data, k)) * load<f64>(at(x, integer(indices, k))) : sum;
}

function scatter(data: usize, indices: usize, start: i32, end: i32, weight: f64, out: usize): void {
  let k = start;
  for (; k + 1 < end; k += 2) {
    increase(at(out, integer(indices, k)), weight * load<f64>(at(data, k)));
    increase(at(out, integer(indices, k + 1)), weight * load<f64>(at(data, k + 1)));
  }
  if (k < end) increase(at(out, integer(indices, k)), weight * load<f64>(at(data, k)));
}

export function multiplyRows(
  data: usize,
  starts: usize,
  indices: usize,
  columns: i32,
  from: i32,
  to: i32,
  x: usize,
  out: usize,
): void {
  if (!starts)
    products.multiply<f64>(
      at(data, from * columns),
      bytes<f64>(columns),
      to - from,
      columns,
      x,
      at(out, from),
    );
  else {
    for (let i = from; i < to; i++)
      store<f64>(
        at(out, i),
        inline.always(gather(data, indices, integer(starts, i), integer(starts, i + 1), x)),
      );
  }
}

export function sumRows(
  data: usize,
  starts: usize,
  indices: usize,
  columns: i32,
  from: i32,
  to: i32,
  weights: usize,
  out: usize,
): void {
  if (!starts)
    products.addRows<f64>(
      at(data, from * columns),
      bytes<f64>(columns),
      to - from,
      columns,
      0,
      at(weights, from),
      out,
    );
  else {
    for (let i = from; i < to; i++)
      inline.always(
        scatter(data, indices, integer(starts, i), integer(starts, i + 1), load<f64>(at(weights, i)), out),
      );
  }
}

export function sumSquares(
  data: usize,
  starts: usize,
  indices: usize,
  columns: i32,
  from: i32,
  to: i32,
  weights: usize,
  out: usize,
): void {
  for (let i = from; i < to; i++) {
    const weight = load<f64>(at(weights, i));
    const start = startOf(starts, columns, i);
    for (let k = start, end = startOf(starts, columns, i + 1); k < end; k++) {
      const entry = load<f64>(at(data, k));
      increase(at(out, starts ? integer(indices, k) : k - start), weight * entry * entry);
    }
  }
}

export function multiplyNormal(
  data: usize,
  starts: usize,
  indices: usize,
  columns: i32,
  from: i32,
  to: i32,
  weights: usize,
  x: usize,
  out: usize,
): void {
  if (starts) {
    for (let i = from; i < to; i++) {
      const start = integer(starts, i);
      const end = integer(starts, i + 1);
      inline.always(
        scatter(
          data,
          indices,
          start,
          end,
          load<f64>(at(weights, i)) * inline.always(gather(data, indices, start, end, x)),
          out,
        ),
      );
    }
    return;
  }
  const four = memory.data(32, 16);
  const stride = bytes<f64>(columns);
  let i = from;
  for (; i + 4 <= to; i += 4) {
    const row = data + i * stride;
    products.dotFourRows<f64>(row, stride, x, columns, four);
    for (let r = 0; r < 4; r++)
      store<f64>(at(four, r), load<f64>(at(four, r)) * load<f64>(at(weights, i + r)));
    products.addFourRows<f64>(row, row + stride, row + 2 * stride, row + 3 * stride, four, columns, out);
  }
  for (; i < to; i++) {
    const row = data + i * stride;
    addScaled<f64>(out, load<f64>(at(weights, i)) * dot<f64>(row, x, columns), row, columns);
  }
}

/** Four dense rows' part of the Gram matrix. Whole vectors are written, so some entries above the diagonal change. */
function gramOfFour(r0: usize, columns: i32, weights: usize, C: usize, cStride: usize): void {
  const stride = bytes<f64>(columns);
  const r1 = r0 + stride;
  const r2 = r1 + stride;
  const r3 = r2 + stride;
  for (let j: usize = 0, line = C; j < stride; j += 8, line += cStride) {
    const a = f64x2.splat(load<f64>(weights) * load<f64>(r0 + j));
    const b = f64x2.splat(load<f64>(weights, 8) * load<f64>(r1 + j));
    const c = f64x2.splat(load<f64>(weights, 16) * load<f64>(r2 + j));
    const d = f64x2.splat(load<f64>(weights, 24) * load<f64>(r3 + j));
    for (let k: usize = 0; k <= j; k += 16) {
      const first = multiplyAdd<f64>(f64x2.mul(a, v128.load(r0 + k)), b, v128.load(r1 + k));
      const second = multiplyAdd<f64>(f64x2.mul(c, v128.load(r2 + k)), d, v128.load(r3 + k));
      v128.store(line + k, f64x2.add(v128.load(line + k), f64x2.add(first, second)));
    }
  }
}

export function sumGram(
  data: usize,
  starts: usize,
  indices: usize,
  columns: i32,
  from: i32,
  to: i32,
  weights: usize,
  C: usize,
  cStride: usize,
): void {
  let i = from;
  if (!starts)
    for (; i + 4 <= to; i += 4)
      inline.always(gramOfFour(at(data, i * columns), columns, at(weights, i), C, cStride));
  for (; i < to; i++) {
    const start = startOf(starts, columns, i);
    for (let k = start, end = startOf(starts, columns, i + 1); k < end; k++) {
      const weight = load<f64>(at(weights, i)) * load<f64>(at(data, k));
      if (starts)
        inline.always(scatter(data, indices, start, k + 1, weight, C + cStride * integer(indices, k)));
      else addScaled<f64>(C + cStride * (k - start), weight, at(data, start), k + 1 - start);
    }
  }
}

export function equilibrate(
  data: usize,
  starts: usize,
  indices: usize,
  columns: i32,
  from: i32,
  to: i32,
  scales: usize,
  units: usize,
): void {
  for (let i = from; i < to; i++) {
    const start = startOf(starts, columns, i);
    const end = startOf(starts, columns, i + 1);
    let most = f64x2.splat(0);
    for (let k = start; k < end; k++) {
      const entry = load<f64>(at(data, k)) * load<f64>(at(scales, starts ? integer(indices, k) : k - start));
      store<f64>(at(data, k), entry);
      most = f64x2.pmax(most, f64x2.splat(abs<f64>(entry)));
    }
    const unit = f64x2.extract_lane(most, 0);
    store<f64>(at(units, i), unit);
    const inverse = unit > 0 ? 1 / unit : 0;
    for (let k = start; k < end; k++) store<f64>(at(data, k), load<f64>(at(data, k)) * inverse);
  }
}
