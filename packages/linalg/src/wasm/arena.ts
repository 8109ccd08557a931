import type { Allocator } from "../backend.ts";
import {
  type Exports,
  type Extent,
  MOST_PAGES,
  PAGE_BYTES,
  type Program,
  releaseExtent,
  takeExtent,
} from "./memory.ts";

const CACHE_LINE = 64;

/** One instance of the kernels, with the room that it can reach. */
export class Arena implements Allocator {
  readonly kernels: Exports;
  private readonly program: Program;
  private readonly extent: Extent;
  private readonly buffer: ArrayBuffer;

  private constructor(program: Program, extent: Extent) {
    this.kernels = extent.memory.takeKernels(program);
    this.program = program;
    this.extent = extent;
    this.buffer = extent.memory.buffer;
  }

  /** Undefined if the system refuses the memory. */
  static take(program: Program, bytes: number): Arena | undefined {
    // The slack covers the scratch and the alignment of many arrays.
    const extent = takeExtent(Math.min(Math.ceil(bytes / PAGE_BYTES) + 1, MOST_PAGES));
    return extent && new Arena(program, extent);
  }

  /** Call it once. */
  release(): void {
    this.extent.memory.keepKernels(this.program, this.kernels);
    releaseExtent(this.extent);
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
    const { extent } = this;
    const start = extent.used;
    const end = start + Math.ceil(bytes / CACHE_LINE) * CACHE_LINE;
    if (end > extent.end)
      throw new RangeError(`The workspace's ${extent.end - extent.start} bytes are used up`);
    extent.used = end;
    return start;
  }
}
