import { hasRoomForFewMemories } from "./address-space.ts";

export const PAGE_BYTES = 65_536;
export const MOST_PAGES = 65_536;
/** The kernels keep their scratch below this address, and read address 0 as "no array". */
const FIRST_ADDRESS = 2048;
/** Small memories are kept for the next run, because making one costs more than a small solve. */
const POOLED_PAGES = 64;
const POOL_SIZE = 8;

export type Exports = Record<string, (...numbers: number[]) => number>;

/** A set of kernels, compiled on first use. */
export interface Program {
  readonly base64: string;
  module?: WebAssembly.Module;
}

/** The addresses from `start` up to `end`, of which those below `used` have been handed out. */
export interface Extent {
  readonly memory: Memory;
  readonly start: number;
  readonly end: number;
  used: number;
}

function compile(base64: string): WebAssembly.Module {
  const text = atob(base64);
  const binary = new Uint8Array(text.length);
  for (let k = 0; k < text.length; k++) binary[k] = text.charCodeAt(k);
  return new WebAssembly.Module(binary);
}

/** A WebAssembly memory, lent out in extents. It never grows, since that would detach every array in it. */
class Memory {
  readonly buffer: ArrayBuffer;
  private readonly memory: WebAssembly.Memory;
  /** In the order of their addresses. */
  private readonly extents: Extent[] = [];
  private readonly spareKernels = new Map<Program, Exports[]>();
  /** From here on, all that is not lent out is zero. */
  private cleanFrom = 0;

  constructor(pages: number) {
    this.memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    this.buffer = this.memory.buffer;
  }

  /** The first gap that holds these pages, zeroed. */
  lend(pages: number): Extent | undefined {
    const { extents } = this;
    const bytes = pages * PAGE_BYTES - FIRST_ADDRESS;
    let [k, start] = [0, FIRST_ADDRESS];
    while (k < extents.length && extents[k].start - start < bytes) start = extents[k++].end;
    const end = start + bytes;
    if (end > this.buffer.byteLength) return undefined;
    if (start < this.cleanFrom) {
      new Uint8Array(this.buffer, start, Math.min(end, this.cleanFrom) - start).fill(0);
      if (this.cleanFrom <= end) this.cleanFrom = start;
    }
    const extent = { memory: this, start, end, used: start };
    extents.splice(k, 0, extent);
    return extent;
  }

  takeBack(extent: Extent): void {
    this.extents.splice(this.extents.indexOf(extent), 1);
    this.cleanFrom = Math.max(this.cleanFrom, extent.used);
  }

  /** An instance for one user alone, since kernels keep state between calls. */
  takeKernels(program: Program): Exports {
    program.module ??= compile(program.base64);
    return (
      this.spareKernels.get(program)?.pop() ??
      (new WebAssembly.Instance(program.module, { env: { memory: this.memory } }).exports as Exports)
    );
  }

  keepKernels(program: Program, kernels: Exports): void {
    if (!this.spareKernels.get(program)?.push(kernels)) this.spareKernels.set(program, [kernels]);
  }
}

const pool: Memory[] = [];
/** Where there is room for only a few memories, one of the largest size serves every run. */
let shared: Memory | undefined;
let isAvailable: boolean | undefined;

function newMemory(pages: number): Memory | undefined {
  try {
    return new Memory(pages);
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** Whether this thread can have any memory. It is asked once, since a refusal costs several garbage collections. */
export function hasMemory(): boolean {
  if (isAvailable !== undefined) return isAvailable;
  if (typeof WebAssembly === "undefined") return false;
  shared = hasRoomForFewMemories() ? newMemory(MOST_PAGES) : undefined;
  const first = shared ?? newMemory(POOLED_PAGES);
  if (first && !shared) pool.push(first);
  isAvailable = first !== undefined;
  return isAvailable;
}

/** Zeroed room for at least these pages, unless the system refuses it. */
export function takeExtent(wanted: number): Extent | undefined {
  if (!hasMemory()) return undefined;
  const pages = Math.max(wanted, POOLED_PAGES);
  const spare = pages === POOLED_PAGES ? pool.pop() : undefined;
  return (spare ?? shared)?.lend(pages) ?? newMemory(pages)?.lend(pages);
}

export function releaseExtent(extent: Extent): void {
  const { memory } = extent;
  memory.takeBack(extent);
  if (memory.buffer.byteLength === POOLED_PAGES * PAGE_BYTES && pool.length < POOL_SIZE) pool.push(memory);
}
