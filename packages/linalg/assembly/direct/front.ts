// Eliminates the first pivots of a dense front, with no exchange of rows: A = L·D⁻¹·U, where D is the diagonal
// of both L and U. Only upper triangles are held. Row i of U is followed, `mirror` bytes on, by row i of Lᵀ,
// and each is updated with multipliers from the other. A symmetric front has one triangle, and `mirror` 0.
//
//       pivots
//     ┌────────┬────────┐
//     │ ╲  U   │   U    │   finished rows, with 1/d on the diagonal
//     └────────┼────────┤
//              │ ╲ Schur│   Tiles spill below the diagonal and into padding, where nothing is read.
//              └────────┘
import { bytes, multiplyAdd } from "../simd";
import { addScaled } from "../vector";
import { charge, hasTime } from "./shared";

/** Pivots in a panel. The rows below are read and written once a panel. */
const DEPTH = 96;
/** A tile is four rows of this many bytes. */
const TILE: usize = 32;
/** In single precision, smaller entries count as zero: their products would be denormal, which is slow. */
const NEGLIGIBLE: f32 = 1e-18;

/** The multipliers of four rows, then the panel's rows in strips one tile wide. */
let scratch: usize = 0;
let smallestPivot: f64 = 0;
let replaced = 0;
let negative = 0;

let front: usize = 0;
let width: usize = 0;
let stride: usize = 0;
let mirror: usize = 0;
let size = 0;
let pivots = 0;
/** The panel's first pivot, and the next row that it updates. */
let first = 0;
let row = 0;

export function startPivots(room: usize, smallest: f64): void {
  scratch = room;
  smallestPivot = smallest;
  replaced = 0;
  negative = 0;
}

export function replacedPivots(): i32 {
  return replaced;
}

export function negativePivots(): i32 {
  return negative;
}

/** Bytes in a row of one triangle: whole tiles, and no multiple of 1024, which would crowd a few cache sets. */
export function rowBytes<T>(columns: i32): usize {
  const padded = (bytes<T>(columns) + TILE - 1) & ~(TILE - 1);
  return padded & 1023 ? padded : padded + TILE;
}

export function openFront<T>(address: usize, rows: i32, count: i32, symmetric: bool): void {
  front = address;
  width = rowBytes<T>(rows);
  mirror = symmetric ? 0 : width;
  stride = width + mirror;
  size = rows;
  pivots = count;
  first = 0;
  row = 0;
}

/** Where the tile that holds column i starts. */
function tileStart<T>(i: i32): usize {
  return bytes<T>(i) & ~(TILE - 1);
}

export function clearRow<T>(i: i32): void {
  const zero = v128.splat<T>(0);
  const start = front + i * stride;
  const other = mirror;
  for (let at = start + tileStart<T>(max(i - 3, 0)), end = start + width; at < end; at += TILE) {
    v128.store(at, zero);
    v128.store(at, zero, 16);
    if (!other) continue;
    v128.store(at + other, zero);
    v128.store(at + other, zero, 16);
  }
}

function flushed<T>(v: v128): v128 {
  if (sizeof<T>() === 8) return v;
  return v128.andnot(v, f32x4.lt(f32x4.abs(v), f32x4.splat(NEGLIGIBLE)));
}

function subtractPair<T>(C: usize, left: v128, right: v128): void {
  v128.store(C, v128.sub<T>(v128.load(C), left));
  v128.store(C, v128.sub<T>(v128.load(C, 16), right), 16);
}

/** Four rows of C, up to `end`, lose the product of the multipliers A and the strips B. */
function subtractStrips<T>(C: usize, end: usize, A: usize, depth: i32, B: usize, stripBytes: usize): void {
  const down = stride;
  const last = A + bytes<T>(4 * depth);
  for (let c = C, strip = B; c < end; c += TILE, strip += stripBytes) {
    let c00 = v128.splat<T>(0);
    let c01 = c00;
    let c10 = c00;
    let c11 = c00;
    let c20 = c00;
    let c21 = c00;
    let c30 = c00;
    let c31 = c00;
    let a = A;
    let b = strip;
    do {
      const left = v128.load(b);
      const right = v128.load(b, 16);
      let factor = v128.load_splat<T>(a);
      c00 = multiplyAdd<T>(c00, factor, left);
      c01 = multiplyAdd<T>(c01, factor, right);
      factor = v128.load_splat<T>(a, sizeof<T>());
      c10 = multiplyAdd<T>(c10, factor, left);
      c11 = multiplyAdd<T>(c11, factor, right);
      factor = v128.load_splat<T>(a, 2 * sizeof<T>());
      c20 = multiplyAdd<T>(c20, factor, left);
      c21 = multiplyAdd<T>(c21, factor, right);
      factor = v128.load_splat<T>(a, 3 * sizeof<T>());
      c30 = multiplyAdd<T>(c30, factor, left);
      c31 = multiplyAdd<T>(c31, factor, right);
      a += 4 * sizeof<T>();
      b += TILE;
    } while (a !== last);
    subtractPair<T>(c, c00, c01);
    subtractPair<T>(c + down, c10, c11);
    subtractPair<T>(c + 2 * down, c20, c21);
    subtractPair<T>(c + 3 * down, c30, c31);
  }
}

/** Writes the multipliers of `count` rows from i on, and says whether any is not zero. */
function packMultipliers<T>(side: usize, i: i32, count: i32, depth: i32): bool {
  const wanted = v128.splat<T>(<T>count);
  const low = v128.lt<T>(sizeof<T>() === 8 ? f64x2(0, 1) : f32x4(0, 1, 2, 3), wanted);
  const high = v128.lt<T>(f64x2(2, 3), wanted);
  const down = stride;
  let any = v128.splat<T>(0);
  let from = front + first * down + side + bytes<T>(i);
  let diagonal = front + first * down + bytes<T>(first);
  for (let to = scratch, end = to + bytes<T>(4 * depth); to < end; to += 4 * sizeof<T>()) {
    const inverse = v128.load_splat<T>(diagonal);
    const left = flushed<T>(v128.and(v128.mul<T>(v128.load(from), inverse), low));
    v128.store(to, left);
    any = v128.or(any, left);
    if (sizeof<T>() === 8) {
      const right = v128.and(v128.mul<T>(v128.load(from, 16), inverse), high);
      v128.store(to, right, 16);
      any = v128.or(any, right);
    }
    from += down;
    diagonal += down + sizeof<T>();
  }
  return v128.any_true(v128.abs<T>(any));
}

function stripAt(side: usize, column: usize, panel: i32): usize {
  return scratch + DEPTH * TILE + (side + column) * panel;
}

/** Takes the panel's first `depth` pivots out of up to four rows. A block of zeros costs next to nothing. */
function updateRows<T>(i: i32, count: i32, depth: i32, panel: i32): void {
  const start = tileStart<T>(i);
  for (let side: usize = 0; side <= mirror; side += width) {
    charge(<f64>depth);
    if (!packMultipliers<T>(mirror - side, i, count, depth)) continue;
    const C = front + i * stride + side;
    subtractStrips<T>(C + start, C + width, scratch, depth, stripAt(side, start, panel), panel * TILE);
    charge(0.036 * <f64>(width - start) * <f64>(depth + 3));
  }
}

export function invertPivot<T>(address: usize): T {
  let pivot = load<T>(address);
  if (!(abs<T>(pivot) > <T>smallestPivot)) {
    replaced++;
    pivot = pivot < 0 ? <T>-smallestPivot : <T>smallestPivot;
  }
  if (pivot < 0) negative++;
  const inverse = pivot === 0 ? <T>0 : <T>1 / pivot;
  store<T>(address, inverse);
  return inverse;
}

/** Takes pivot p out of the rows up to `end`, and adds its row to the strips. */
function finishRow<T>(p: i32, end: i32, panel: i32): void {
  const pivotRow = front + p * stride;
  const inverse = invertPivot<T>(pivotRow + bytes<T>(p));
  const start = tileStart<T>(p);
  const length = <i32>((width - start) / sizeof<T>());
  for (let side: usize = 0; side <= mirror; side += width) {
    const source = pivotRow + side + start;
    for (let i = p + 1; i < end; i++) {
      const multiplier = load<T>(pivotRow + mirror - side + bytes<T>(i)) * inverse;
      if (multiplier !== 0) addScaled<T>(source + (i - p) * stride, -multiplier, source, length);
    }
    let to = stripAt(side, start, panel) + (p - first) * TILE;
    for (let from = source, last = source + width - start; from < last; from += TILE, to += panel * TILE) {
      v128.store(to, flushed<T>(v128.load(from)));
      v128.store(to, flushed<T>(v128.load(from, 16)), 16);
    }
    charge(15 + 0.08 * <f64>(width - start));
  }
}

/** Goes on with the open front, and says whether it is finished. */
export function eliminate<T>(): bool {
  while (first < pivots) {
    const panel = min(DEPTH, pivots - first);
    const end = first + panel;
    while (row < size) {
      if (!hasTime()) return false;
      const next = min(row + 4, row < end ? end : size);
      if (row > first) updateRows<T>(row, next - row, min(row - first, panel), panel);
      if (row < end) for (let p = row; p < next; p++) finishRow<T>(p, next, panel);
      row = next;
    }
    first = end;
    row = end;
  }
  return true;
}
