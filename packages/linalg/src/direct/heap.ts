/** A binary heap of integers, with the least on top. */
export class MinHeap {
  size = 0;
  private readonly items: Int32Array;

  constructor(capacity: number) {
    this.items = new Int32Array(capacity);
  }

  push(item: number): void {
    const { items } = this;
    let k = this.size++;
    for (; k > 0 && items[(k - 1) >> 1] > item; k = (k - 1) >> 1) items[k] = items[(k - 1) >> 1];
    items[k] = item;
  }

  pop(): number {
    const { items } = this;
    const least = items[0];
    const size = --this.size;
    const last = items[size];
    let k = 0;
    for (let child = 1; child < size; k = child, child = 2 * k + 1) {
      if (child + 1 < size && items[child + 1] < items[child]) child++;
      if (items[child] >= last) break;
      items[k] = items[child];
    }
    items[k] = last;
    return least;
  }
}
