/** A smaller block comes cheaply from the allocator. */
const SMALLEST_KEPT = 100_000;
const MOST_KEPT_BYTES = 256_000_000;
/** Room to spare, for a problem that grows from one request to the next. Pages never written cost nothing. */
const HEADROOM = 1.125;

/**
 * Memory for blocks. The large ones of a request serve the next too, since the first touch of a page can cost
 * several times as much as reading it from a pipe.
 */
export class BlockStore {
  private spare: ArrayBufferLike[] = [];

  /** It may hold an earlier request's bytes. */
  take(bytes: number): Buffer {
    if (bytes < SMALLEST_KEPT || bytes > MOST_KEPT_BYTES) return Buffer.from(new ArrayBuffer(bytes));
    const k = this.spare.findIndex(({ byteLength }) => bytes <= byteLength && byteLength <= 2 * bytes);
    const buffer = k < 0 ? new ArrayBuffer(Math.floor(HEADROOM * bytes)) : this.spare.splice(k, 1)[0];
    return Buffer.from(buffer, 0, bytes);
  }

  /** For the blocks of a request that has been answered. They displace those kept before. */
  giveBack(blocks: readonly Buffer[]): void {
    const large = blocks.filter(({ length }) => length >= SMALLEST_KEPT);
    if (large.length === 0) return;
    const bytes = large.reduce((total, { length }) => total + length, 0);
    this.spare = bytes <= MOST_KEPT_BYTES ? large.map(({ buffer }) => buffer) : [];
  }
}
