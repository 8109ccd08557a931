import type { Allocator } from "../backend.ts";

const PAGE_BYTES = 65_536;
const MOST_PAGES = 65_536;
const CACHE_LINE = 64;
/** The kernels keep their scratch below this address, and read address 0 as "no array". */
const FIRST_ADDRESS = 2048;
/** Small arenas are kept for the next run, because making a memory costs more than a small solve. */
const POOLED_PAGES = 64;
const POOL_SIZE = 8;

export type Exports = Record<string, (...numbers: number[]) => number>;

/** The most that an arena holds: all that 32-bit addresses reach, less the slack. */
export const MOST_BYTES: number = (MOST_PAGES - 1) * PAGE_BYTES;

/** A set of kernels, compiled on first use, with its spare arenas. */
export interface Program {
  readonly base64: string;
  readonly pool: Arena[];
  module?: WebAssembly.Module;
}

function compile(base64: string): WebAssembly.Module {
  const text = atob(base64);
  const binary = new Uint8Array(text.length);
  for (let k = 0; k < text.length; k++) binary[k] = text.charCodeAt(k);
  return new WebAssembly.Module(binary);
}

/** One instance of the kernels, with a memory that never grows: growing would detach every array in it. */
export class Arena implements Allocator {
  readonly kernels: Exports;
  private readonly buffer: ArrayBuffer;
  private readonly pool: Arena[];
  private used = FIRST_ADDRESS;

  private constructor(program: Program, pages: number) {
    program.module ??= compile(program.base64);
    this.pool = program.pool;
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    this.kernels = new WebAssembly.Instance(program.module, { env: { memory } }).exports as Exports;
    this.buffer = memory.buffer;
  }

  static take(program: Program, bytes: number): Arena {
    // The slack covers the scratch and the alignment of many arrays.
    const pages = Math.ceil(bytes / PAGE_BYTES) + 1;
    if (pages <= POOLED_PAGES) return program.pool.pop()?.cleared() ?? new Arena(program, POOLED_PAGES);
    return new Arena(program, Math.min(pages, MOST_PAGES));
  }

  release(): void {
    if (this.buffer.byteLength !== POOLED_PAGES * PAGE_BYTES || this.pool.length >= POOL_SIZE) return;
    this.pool.push(this);
  }

  private cleared(): Arena {
    new Uint8Array(this.buffer, 0, this.used).fill(0);
    this.used = FIRST_ADDRESS;
    return this;
  }

  float64(length: number): Float64Array {
    return new Float64Array(this.buffer, this.reserve(8 * length), length);
  }

  float32(length: number): Float32Array {
    return new Float32Array(this.buffer, this.reserve(4 * length), length);
  }

  int32(length: number): Int32Array {
    return new Int32Array(this.buffer, this.reserve(4 * length), length);
  }

  uint8(length: number): Uint8Array {
    return new Uint8Array(this.buffer, this.reserve(length), length);
  }

  private reserve(bytes: number): number {
    const start = this.used;
    const end = start + Math.ceil(bytes / CACHE_LINE) * CACHE_LINE;
    if (end > this.buffer.byteLength)
      throw new RangeError(`The workspace's ${this.buffer.byteLength} bytes are used up`);
    this.used = end;
    return start;
  }
}
