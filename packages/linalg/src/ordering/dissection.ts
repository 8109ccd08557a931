// Nested dissection by level sets, after George and Liu (1978). A level of a breadth-first search separates
// the nodes before it from those after it, and is ordered behind both.
import { SLICE, type Work } from "../work.ts";
import type { Graph } from "./graph.ts";

/** A part this small becomes one front, so its inner order does not matter. */
const LEAF_SIZE = 8;
/** A separator leaves at least this share on either side, so that the depth stays logarithmic. */
const LEAST_SHARE = 0.2;
/** The mark of a node in a separator, which no search enters. */
const REMOVED = 0x7fffffff;
const WORK_OF_VISIT = 3;

class Dissection {
  /** Parts still to split: the two ends of each one's stretch of `order`. */
  readonly parts: number[];
  private readonly graph: Graph;
  private readonly order: Int32Array;
  /** The last search that reached each node. */
  private readonly reachedBy: Int32Array;
  private readonly queue: Int32Array;
  /** Where each level of the last search ends in `queue`. */
  private readonly levelEnd: Int32Array;
  private levels = 0;
  private searches = 0;
  private queued = 0;
  private work = 0;

  constructor(graph: Graph, excluded: Uint8Array, order: Int32Array) {
    this.graph = graph;
    this.order = order;
    this.reachedBy = new Int32Array(graph.size);
    this.queue = new Int32Array(order.length);
    this.levelEnd = new Int32Array(order.length);
    for (let i = 0, k = 0; i < graph.size; i++) {
      if (excluded[i]) this.reachedBy[i] = REMOVED;
      else order[k++] = i;
    }
    this.parts = [0, order.length];
  }

  takeWork(): number {
    const { work } = this;
    this.work = 0;
    return work;
  }

  /** Splits the next part. The last node of a part ended an earlier search, so it lies far out. */
  *splitPart(): Work {
    const to = this.parts.pop() as number;
    const from = this.parts.pop() as number;
    this.startSearch(this.order[to - 1]);
    while (!this.search()) yield this.takeWork();
    if (this.queued < to - from) {
      yield* this.splitComponents(from, to);
      return;
    }
    this.startSearch(this.queue[this.queued - 1]);
    while (!this.search()) yield this.takeWork();
    this.splitAtLevel(from, to, this.bestLevel());
    if (this.work > SLICE) yield this.takeWork();
  }

  private addPart(from: number, to: number): void {
    if (to - from > LEAF_SIZE) this.parts.push(from, to);
  }

  private startSearch(root: number): void {
    this.searches++;
    this.levels = 0;
    this.queued = 0;
    this.addRoot(root);
  }

  private addRoot(root: number): void {
    this.reachedBy[root] = this.searches;
    this.queue[this.queued++] = root;
  }

  /** Adds levels for about a slice, and says whether the search has ended. */
  private search(): boolean {
    const end = this.work + SLICE;
    let head = this.levels > 0 ? this.levelEnd[this.levels - 1] : 0;
    while (head < this.queued && this.work < end) head = this.addLevel(head);
    return head === this.queued;
  }

  /** Queues the neighbours of the level that starts at `head`, and returns where that level ends. */
  private addLevel(head: number): number {
    const { queue, reachedBy, searches, queued: end } = this;
    const { start, neighbours } = this.graph;
    let queued = end;
    let visits = 0;
    this.levelEnd[this.levels++] = end;
    for (let at = head; at < end; at++) {
      const i = queue[at];
      const last = start[i + 1];
      visits += last - start[i];
      for (let k = start[i]; k < last; k++) {
        const j = neighbours[k];
        if (reachedBy[j] >= searches) continue;
        reachedBy[j] = searches;
        queue[queued++] = j;
      }
    }
    this.queued = queued;
    this.work += visits * WORK_OF_VISIT;
    return end;
  }

  private *splitComponents(from: number, to: number): Work {
    this.addPart(from, from + this.queued);
    for (let k = from; k < to; k++) {
      if (this.reachedBy[this.order[k]] === this.searches) continue;
      const first = from + this.queued;
      this.addRoot(this.order[k]);
      while (!this.search() || this.work > SLICE) yield this.takeWork();
      this.addPart(first, from + this.queued);
    }
    this.order.set(this.queue.subarray(0, this.queued), from);
  }

  /** The level that is smallest for the balance it gives, or failing that the one in the middle. */
  private bestLevel(): number {
    const { levelEnd, queued } = this;
    let best = 0;
    while (2 * levelEnd[best] < queued) best++;
    let leastRatio = Number.POSITIVE_INFINITY;
    for (let level = 1; level < this.levels - 1; level++) {
      const before = levelEnd[level - 1];
      const after = queued - levelEnd[level];
      const ratio = (queued - before - after) / (before * after);
      if (Math.min(before, after) < LEAST_SHARE * queued || ratio >= leastRatio) continue;
      best = level;
      leastRatio = ratio;
    }
    return best;
  }

  private splitAtLevel(from: number, to: number, level: number): void {
    const { order, queue, reachedBy } = this;
    const first = level > 0 ? this.levelEnd[level - 1] : 0;
    const end = this.levelEnd[level];
    const middle = from + first;
    const separator = to - (end - first);
    for (let k = 0; k < first; k++) order[from + k] = queue[k];
    for (let k = end; k < this.queued; k++) order[middle + k - end] = queue[k];
    for (let k = first; k < end; k++) {
      order[separator + k - first] = queue[k];
      reachedBy[queue[k]] = REMOVED;
    }
    this.addPart(from, middle);
    this.addPart(middle, separator);
    this.work += 100 + to - from;
  }
}

/** Fills `order` with the nodes that are not excluded. */
export function* nestedDissection(graph: Graph, excluded: Uint8Array, order: Int32Array): Work {
  if (order.length === 0) return;
  const dissection = new Dissection(graph, excluded, order);
  while (dissection.parts.length > 0) yield* dissection.splitPart();
  yield dissection.takeWork();
}
