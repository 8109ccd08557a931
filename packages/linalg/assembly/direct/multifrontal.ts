// The multifrontal method of Duff and Reid. Each front is assembled where its finished rows will stay, and its
// Schur complement waits on a stack for the parent. Rows that are not kept drop out of every front, so one
// analysis serves every principal submatrix. Indices are places in the order of elimination.
import { bytes } from "../simd";
import { addScaled } from "../vector";
import { clearRow, eliminate, openFront, rowBytes } from "./front";
import { charge, hasTime, Values, valuesAt } from "./shared";
import { backward, forward } from "./substitute";

/** Filled in by `sparse.ts`, field by field in this order. */
@unmanaged
export class Tree {
  count: i32;
  symmetric: i32;
  order: Values<i32>;
  firstPivot: Values<i32>;
  children: Values<i32>;
  rowStart: Values<i32>;
  rows: Values<i32>;
  entryStart: Values<i32>;
  entryOther: Values<i32>;
  entrySource: Values<i32>;
  values: Values<f64>;
  diagonal: Values<f64>;
  keep: Values<u8>;
  /** As `rows`, without those that are not kept. The next three have an entry a front. */
  keptRows: Values<i32>;
  keptSize: Values<i32>;
  keptPivots: Values<i32>;
  address: Values<usize>;
  /** The fronts on the stack. */
  waiting: Values<i32>;
  /** Each row's place in the open front. */
  place: Values<i32>;
  /** For each row of a child: its byte offset in the parent, and where its run of neighbours there ends. */
  offsets: Values<usize>;
  runEnd: Values<i32>;
  gathered: usize;
  factors: usize;
  stack: usize;
}

enum Phase {
  Open = 0,
  Clear = 1,
  Extend = 2,
  Eliminate = 3,
  Push = 4,
}

/** Shorter runs are quicker added entry by entry. */
const LEAST_MEAN_RUN = 8;

let phase = Phase.Open;
let current = 0;
/** The next row of this phase. */
let row = 0;
let childrenLeft = 0;
let waitingCount = 0;
let inRuns = false;
let factorsTop: usize = 0;
let stackTop: usize = 0;

export function startTree(tree: Tree): void {
  phase = Phase.Open;
  current = 0;
  waitingCount = 0;
  factorsTop = tree.factors;
  stackTop = tree.stack;
}

function open<T>(tree: Tree): void {
  const start = tree.rowStart[current];
  const end = tree.rowStart[current + 1];
  const lastPivot = tree.firstPivot[current + 1];
  let size = 0;
  let pivots = 0;
  for (let k = start; k < end; k++) {
    const i = tree.rows[k];
    if (!tree.keep[tree.order[i]]) continue;
    tree.place[i] = size;
    tree.keptRows[start + size++] = i;
    if (i < lastPivot) pivots++;
  }
  tree.keptSize[current] = size;
  tree.keptPivots[current] = pivots;
  tree.address[current] = factorsTop;
  childrenLeft = tree.children[current];
  openFront<T>(factorsTop, size, pivots, tree.symmetric !== 0);
  charge(60 + 3 * <f64>(end - start));
}

/** Clears row i of the front, and adds the matrix's own entries if it is a pivot's. */
function startRow<T>(tree: Tree, i: i32, target: usize, mirror: usize): void {
  clearRow<T>(i);
  if (i >= tree.keptPivots[current]) return;
  const pivot = tree.keptRows[tree.rowStart[current] + i];
  const end = tree.entryStart[pivot + 1];
  let diagonal = tree.diagonal[tree.order[pivot]];
  for (let k = tree.entryStart[pivot]; k < end; k++) {
    const code = tree.entryOther[k];
    const other = code < 0 ? ~code : code;
    const value = tree.values[tree.entrySource[k]];
    if (other === pivot) diagonal += value;
    else if (tree.keep[tree.order[other]])
      store<T>(target + (code < 0 ? mirror : 0) + bytes<T>(tree.place[other]), <T>value);
  }
  store<T>(target + bytes<T>(i), <T>diagonal);
  charge(3 * <f64>(end - tree.entryStart[pivot]));
}

function locateChild<T>(tree: Tree, child: i32, size: i32): void {
  const start = tree.rowStart[child] + tree.keptPivots[child];
  let runs = 0;
  let next = -1;
  for (let k = size - 1; k >= 0; k--) {
    const place = tree.place[tree.keptRows[start + k]];
    tree.offsets[k] = bytes<T>(place);
    tree.runEnd[k] = place + 1 === next ? tree.runEnd[k + 1] : k + 1;
    if (place + 1 !== next) runs++;
    next = place;
  }
  inRuns = size >= LEAST_MEAN_RUN * runs;
}

function addChildRow<T>(tree: Tree, target: usize, source: usize, from: i32, size: i32): void {
  const offsets = tree.offsets;
  const entries = valuesAt<T>(source - bytes<T>(from));
  if (inRuns) {
    for (let k = from; k < size; k = tree.runEnd[k])
      addScaled<T>(target + offsets[k], 1, source + bytes<T>(k - from), tree.runEnd[k] - k);
    return;
  }
  for (let k = from; k < size; k++) store<T>(target + offsets[k], load<T>(target + offsets[k]) + entries[k]);
}

/** Pops the children's Schur complements, last row first, and adds them to the front. */
function extend<T>(tree: Tree, width: usize, mirror: usize): bool {
  for (; childrenLeft > 0; childrenLeft--, waitingCount--, row = 0) {
    const child = tree.waiting[waitingCount - 1];
    const size = tree.keptSize[child] - tree.keptPivots[child];
    if (row === 0) locateChild<T>(tree, child, size);
    for (; row < size; row++) {
      if (!hasTime()) return false;
      const i = size - 1 - row;
      const target = factorsTop + (tree.offsets[i] / sizeof<T>()) * (width + mirror);
      for (let side: usize = 0; side <= mirror; side += width) {
        stackTop -= bytes<T>(row + 1);
        addChildRow<T>(tree, target + mirror - side, stackTop, i, size);
        charge(5 + 0.5 * <f64>row);
      }
    }
  }
  return true;
}

/** It may copy up to a vector too much, which the next row overwrites. */
function pushRow(source: usize, length: usize): void {
  const top = stackTop;
  for (let k: usize = 0; k < length; k += 16) v128.store(top + k, v128.load(source + k));
  stackTop = top + length;
  charge(3 + 0.03 * <f64>length);
}

function enter(next: Phase, firstRow: i32): void {
  phase = next;
  row = firstRow;
}

function advanceFront<T>(tree: Tree): bool {
  if (phase === Phase.Open) {
    open<T>(tree);
    enter(Phase.Clear, 0);
  }
  const size = tree.keptSize[current];
  const width = rowBytes<T>(size);
  const mirror: usize = tree.symmetric ? 0 : width;
  const stride = width + mirror;
  if (phase === Phase.Clear) {
    for (; row < size; row++) {
      if (!hasTime()) return false;
      startRow<T>(tree, row, factorsTop + row * stride, mirror);
      charge(3 + 0.015 * <f64>stride);
    }
    enter(Phase.Extend, 0);
  }
  if (phase === Phase.Extend) {
    if (!extend<T>(tree, width, mirror)) return false;
    enter(Phase.Eliminate, 0);
  }
  if (phase === Phase.Eliminate) {
    if (!eliminate<T>()) return false;
    enter(Phase.Push, tree.keptPivots[current]);
  }
  for (; row < size; row++) {
    if (!hasTime()) return false;
    for (let side: usize = 0; side <= mirror; side += width)
      pushRow(factorsTop + row * stride + side + bytes<T>(row), bytes<T>(size - row));
  }
  factorsTop += tree.keptPivots[current] * stride;
  tree.waiting[waitingCount++] = current;
  enter(Phase.Open, 0);
  return true;
}

/** Goes on with the factorization, and says whether it is finished. */
export function factorTree<T>(tree: Tree): bool {
  for (; current < tree.count; current++) if (!hasTime() || !advanceFront<T>(tree)) return false;
  return true;
}

/** Substitutes through the fronts, up the tree and then down. Returns the next of these 2 · count steps. */
export function solveTree<T>(tree: Tree, from: i32, x: usize): i32 {
  const entries = valuesAt<T>(x);
  const gathered = valuesAt<T>(tree.gathered);
  let step = from;
  for (; step < 2 * tree.count && hasTime(); step++) {
    const isForward = step < tree.count;
    const front = isForward ? step : 2 * tree.count - 1 - step;
    const pivots = tree.keptPivots[front];
    if (isForward && pivots < tree.firstPivot[front + 1] - tree.firstPivot[front]) {
      for (let p = tree.firstPivot[front]; p < tree.firstPivot[front + 1]; p++)
        if (!tree.keep[tree.order[p]]) entries[p] = 0;
    }
    if (pivots === 0) continue;
    const size = tree.keptSize[front];
    const rows = valuesAt<i32>(changetype<usize>(tree.keptRows) + bytes<i32>(tree.rowStart[front]));
    for (let k = 0; k < size; k++) gathered[k] = entries[rows[k]];
    if (isForward) forward<T>(tree.address[front], size, tree.symmetric !== 0, 0, pivots, tree.gathered);
    else backward<T>(tree.address[front], size, tree.symmetric !== 0, 0, pivots, tree.gathered);
    for (let k = 0, end = isForward ? size : pivots; k < end; k++) entries[rows[k]] = gathered[k];
    charge(20 + <f64>size);
  }
  return step;
}
