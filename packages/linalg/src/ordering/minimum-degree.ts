// The approximate minimum degree ordering of Amestoy, Davis and Duff (1996).
//
// An eliminated node becomes an element, which stands for the clique of the variables that it lists. A variable
// lists its elements, and then the variables next to it that no element covers. Variables with equal lists
// merge into one of greater weight.
import { inSlices, SLICE, type Work } from "../work.ts";
import { type Graph, passWork } from "./graph.ts";

const NONE = -1;

class QuotientGraph {
  /** Nodes ordered so far. */
  ordered = 0;
  private readonly order: Int32Array;
  /** A variable's list never grows, so it keeps its place in `lists`. Elements' lists follow, oldest first. */
  private readonly lists: Int32Array;
  private readonly start: Int32Array;
  private readonly length: Int32Array;
  private readonly elementCount: Int32Array;
  private readonly firstElementSlot: number;
  private top: number;
  /** The nodes that a variable stands for: 0 once it is gone, and negated while it is in the new element. */
  private readonly weight: Int32Array;
  /** A bound on a variable's degree; the weight of an element's variables, and 0 once it is absorbed. */
  private readonly degree: Int32Array;
  /** The nodes merged into a variable form a ring. */
  private readonly nextMerged: Int32Array;
  private readonly firstOfDegree: Int32Array;
  private readonly next: Int32Array;
  private readonly previous: Int32Array;
  private readonly firstOfHash: Int32Array;
  /** An element's weight outside the new element, valid where `seenAt` holds the current stamp. */
  private readonly outside: Int32Array;
  private readonly seenAt: Int32Array;
  private stamp = 0;
  private leastDegree = 0;
  private visits = 0;

  constructor({ size, start }: Graph, order: Int32Array) {
    this.order = order;
    this.firstElementSlot = start[size];
    this.top = start[size];
    // The live elements never list more than the graph did.
    this.lists = new Int32Array(2 * start[size] + 2 * size);
    this.start = start.slice();
    this.length = new Int32Array(size);
    this.elementCount = new Int32Array(size);
    this.weight = new Int32Array(size);
    this.degree = new Int32Array(size);
    this.nextMerged = new Int32Array(size);
    this.firstOfDegree = new Int32Array(size + 1).fill(NONE);
    this.next = new Int32Array(size);
    this.previous = new Int32Array(size);
    this.firstOfHash = new Int32Array(size).fill(NONE);
    this.outside = new Int32Array(size);
    this.seenAt = new Int32Array(size);
  }

  addVariable(i: number, { start, neighbours }: Graph, excluded: Uint8Array): void {
    let end = start[i];
    for (let k = start[i]; k < start[i + 1]; k++) {
      if (neighbours[k] !== i && !excluded[neighbours[k]]) this.lists[end++] = neighbours[k];
    }
    this.length[i] = end - start[i];
    this.weight[i] = 1;
    this.nextMerged[i] = i;
    this.enqueue(i, end - start[i]);
  }

  /** Eliminates variables for about a slice, and returns the work. */
  advance(): number {
    const workOfVisit = 4;
    for (this.visits = 0; this.ordered < this.order.length && this.visits * workOfVisit < SLICE; ) {
      while (this.firstOfDegree[this.leastDegree] === NONE) this.leastDegree++;
      const pivot = this.firstOfDegree[this.leastDegree];
      this.dequeue(pivot);
      this.formElement(pivot);
      this.measureElements(pivot);
      const [first, end] = [this.start[pivot], this.top];
      for (let k = first; k < end; k++) this.updateVariable(this.lists[k], pivot);
      for (let k = first; k < end; k++) this.mergeEquals(this.lists[k]);
      this.closeElement(pivot);
    }
    return this.visits * workOfVisit;
  }

  private enqueue(i: number, degree: number): void {
    const first = this.firstOfDegree[degree];
    this.degree[i] = degree;
    this.next[i] = first;
    this.previous[i] = NONE;
    if (first !== NONE) this.previous[first] = i;
    this.firstOfDegree[degree] = i;
    if (degree < this.leastDegree) this.leastDegree = degree;
  }

  private dequeue(i: number): void {
    const { next, previous } = this;
    if (next[i] !== NONE) previous[next[i]] = previous[i];
    if (previous[i] === NONE) this.firstOfDegree[this.degree[i]] = next[i];
    else next[previous[i]] = next[i];
  }

  private emit(i: number): void {
    let node = i;
    do {
      this.order[this.ordered++] = node;
      node = this.nextMerged[node];
    } while (node !== i);
    this.weight[i] = 0;
    this.degree[i] = 0;
  }

  private compact(): void {
    const { lists, start, length } = this;
    this.top = this.firstElementSlot;
    for (let k = 0; k < this.ordered; k++) {
      const element = this.order[k];
      if (this.degree[element] === 0) continue;
      lists.copyWithin(this.top, start[element], start[element] + length[element]);
      start[element] = this.top;
      this.top += length[element];
    }
  }

  /** Adds the live variables of a stretch of `lists` to the new element. */
  private collect(from: number, to: number): void {
    const { lists, weight } = this;
    for (let k = from; k < to; k++) {
      const i = lists[k];
      if (weight[i] <= 0) continue;
      weight[i] = -weight[i];
      lists[this.top++] = i;
      this.dequeue(i);
    }
    this.visits += to - from;
  }

  private formElement(pivot: number): void {
    const { lists, start, length } = this;
    this.emit(pivot);
    if (this.top + this.order.length > lists.length) this.compact();
    const first = this.top;
    const variables = start[pivot] + this.elementCount[pivot];
    for (let k = start[pivot]; k < variables; k++) {
      const element = lists[k];
      if (this.degree[element] > 0) this.collect(start[element], start[element] + length[element]);
      this.degree[element] = 0;
    }
    this.collect(variables, start[pivot] + length[pivot]);
    start[pivot] = first;
  }

  private measureElements(pivot: number): void {
    const { lists, start, outside, seenAt, degree } = this;
    const stamp = ++this.stamp;
    for (let slot = start[pivot]; slot < this.top; slot++) {
      const i = lists[slot];
      for (let k = start[i], end = k + this.elementCount[i]; k < end; k++) {
        const element = lists[k];
        outside[element] = (seenAt[element] === stamp ? outside[element] : degree[element]) + this.weight[i];
        seenAt[element] = stamp;
      }
    }
  }

  /** Prunes a variable's list, adds the new element, and bounds the degree outside that element. */
  private updateVariable(i: number, pivot: number): void {
    const { lists, weight, degree, outside } = this;
    const first = this.start[i];
    const variables = first + this.elementCount[i];
    let end = first;
    let external = 0;
    let hash = 0;
    for (let k = first; k < variables; k++) {
      const element = lists[k];
      // An element that lies within the new one is absorbed too.
      if (outside[element] <= 0) degree[element] = 0;
      if (degree[element] === 0) continue;
      external += outside[element];
      hash = (hash + element) | 0;
      lists[end++] = element;
    }
    const elementsEnd = end;
    for (let k = variables, last = first + this.length[i]; k < last; k++) {
      const j = lists[k];
      if (weight[j] <= 0) continue;
      external += weight[j];
      hash = (hash + j) | 0;
      lists[end++] = j;
    }
    this.visits += 6 + this.length[i];
    if (end === first) {
      this.emit(i);
      return;
    }
    lists[end] = lists[elementsEnd];
    lists[elementsEnd] = pivot;
    this.elementCount[i] = elementsEnd + 1 - first;
    this.length[i] = end + 1 - first;
    degree[i] = Math.min(degree[i], external);
    // Out of the degree lists, `previous` holds a variable's hash and `next` chains those that share it.
    const bucket = (hash & 0x3fffffff) % this.firstOfHash.length;
    this.previous[i] = bucket;
    this.next[i] = this.firstOfHash[bucket];
    this.firstOfHash[bucket] = i;
  }

  private hasMarkedList(j: number, like: number): boolean {
    if (this.length[j] !== this.length[like] || this.elementCount[j] !== this.elementCount[like])
      return false;
    for (let k = this.start[j], end = k + this.length[j]; k < end; k++) {
      if (this.seenAt[this.lists[k]] !== this.stamp) return false;
    }
    return true;
  }

  /** Merges the variables that share this one's hash and have equal lists. */
  private mergeEquals(variable: number): void {
    const { weight, next, nextMerged } = this;
    if (weight[variable] === 0) return;
    const bucket = this.previous[variable];
    for (let i = this.firstOfHash[bucket]; i !== NONE && next[i] !== NONE; i = next[i]) {
      if (weight[i] === 0) continue;
      this.stamp++;
      for (let k = this.start[i], end = k + this.length[i]; k < end; k++)
        this.seenAt[this.lists[k]] = this.stamp;
      for (let j = next[i]; j !== NONE; j = next[j]) {
        this.visits++;
        if (weight[j] === 0 || !this.hasMarkedList(j, i)) continue;
        weight[i] += weight[j];
        weight[j] = 0;
        this.degree[j] = 0;
        const afterI = nextMerged[i];
        nextMerged[i] = nextMerged[j];
        nextMerged[j] = afterI;
      }
    }
    this.firstOfHash[bucket] = NONE;
  }

  private closeElement(pivot: number): void {
    const { lists, weight, degree } = this;
    const first = this.start[pivot];
    let end = first;
    let total = 0;
    for (let k = first; k < this.top; k++) {
      const i = lists[k];
      if (weight[i] === 0) continue;
      weight[i] = -weight[i];
      total += weight[i];
      lists[end++] = i;
    }
    const left = this.order.length - this.ordered;
    for (let k = first; k < end; k++) {
      const i = lists[k];
      this.enqueue(i, Math.min(degree[i] + total, left) - weight[i]);
    }
    this.top = end;
    this.length[pivot] = end - first;
    degree[pivot] = total;
  }
}

/** Fills `order` with the nodes that are not excluded. */
export function* minimumDegree(graph: Graph, excluded: Uint8Array, order: Int32Array): Work {
  const quotient = new QuotientGraph(graph, order);
  yield* inSlices(graph.size, 2 * passWork(graph), (from, to) => {
    for (let i = from; i < to; i++) if (!excluded[i]) quotient.addVariable(i, graph, excluded);
  });
  while (quotient.ordered < order.length) yield quotient.advance();
}
