const ENTRY_BYTES = 12;

/** Compressed rows that are written in order, and whose room doubles as needed. */
export class GrowingRows {
  readonly start: Int32Array;
  index: Int32Array = new Int32Array(0);
  data: Float64Array = new Float64Array(0);
  length = 0;
  private rows = 0;
  private readonly reserve: (bytes: number) => void;

  /** `reserve` is told the bytes that are about to be held, and may throw. */
  constructor(rows: number, reserve: (bytes: number) => void) {
    reserve(0);
    this.start = new Int32Array(rows + 1);
    this.reserve = reserve;
  }

  clear(): void {
    this.length = 0;
    this.rows = 0;
  }

  push(column: number, value: number): void {
    if (this.length === this.data.length) this.grow();
    this.index[this.length] = column;
    this.data[this.length++] = value;
  }

  endRow(): void {
    this.start[++this.rows] = this.length;
  }

  dropRow(): void {
    this.length = this.start[this.rows];
  }

  dot(row: number, x: Float64Array): number {
    const { index, data } = this;
    let sum = 0;
    for (let k = this.start[row], end = this.start[row + 1]; k < end; k++) sum += data[k] * x[index[k]];
    return sum;
  }

  private grow(): void {
    const capacity = Math.max(2 * this.length, this.start.length);
    this.reserve(ENTRY_BYTES * (capacity + this.length));
    const [index, data] = [new Int32Array(capacity), new Float64Array(capacity)];
    index.set(this.index);
    data.set(this.data);
    [this.index, this.data] = [index, data];
  }
}
