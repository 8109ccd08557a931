import { Arena } from "../wasm/arena.ts";
import { DIRECT_KERNELS_BASE64 } from "../wasm/binary.ts";
import type { Exports, Program } from "../wasm/memory.ts";
import type { Work } from "../work.ts";
import {
  checkRoom,
  type DirectOptions,
  type FactorOptions,
  OutOfMemoryError,
  type Pivots,
} from "./solver.ts";

const PROGRAM: Program = { base64: DIRECT_KERNELS_BASE64 };

// These mirror assembly/direct/front.ts.
const PANEL_DEPTH = 96;
const TILE_BYTES = 32;

/** Bytes in one row of one triangle of a front, in double precision. */
export function rowBytes(columns: number): number {
  const padded = Math.ceil((8 * columns) / TILE_BYTES) * TILE_BYTES;
  return padded % 1024 ? padded : padded + TILE_BYTES;
}

/** The room to eliminate in a front. Its last tile may reach three rows further. */
export function frontBytes(size: number, triangles: number): number {
  return (size + 3) * triangles * rowBytes(size);
}

export interface Needs {
  readonly size: number;
  readonly largestFront: number;
  /** What the solver will take from the arena itself. */
  readonly ownBytes: number;
}

/** The memory of one direct solver, with the vectors through which all kinds reach their kernels. */
export class Storage {
  readonly arena: Arena;
  readonly kernels: Exports;
  readonly bytes: number;
  readonly diagonal: Float64Array;
  /** A right-hand side, or the x of a product. */
  readonly input: Float64Array;
  /** A solution in the order of elimination, or a product. */
  readonly output: Float64Array;
  readonly terms: Float64Array;
  /** The precision of the factors, as the kernels take it. */
  wide = 1;
  private readonly size: number;
  private readonly options: DirectOptions;
  private readonly scratch: Uint8Array;
  private isFactored = false;
  private isOpen = true;

  constructor({ size, largestFront, ownBytes }: Needs, options: DirectOptions) {
    const scratchBytes = PANEL_DEPTH * (TILE_BYTES + (options.symmetric ? 1 : 2) * rowBytes(largestFront));
    this.bytes = 32 * size + scratchBytes + ownBytes;
    this.size = size;
    this.options = options;
    this.checkRoom(0);
    const arena = Arena.take(PROGRAM, this.bytes);
    if (!arena) throw new OutOfMemoryError(size, this.bytes);
    this.arena = arena;
    this.kernels = this.arena.kernels;
    this.kernels.takeWork();
    this.diagonal = this.arena.float64(size);
    this.input = this.arena.float64(size);
    this.output = this.arena.float64(size);
    this.terms = this.arena.float64(size);
    this.scratch = this.arena.uint8(scratchBytes);
  }

  /** Throws unless these bytes fit beside its own. */
  checkRoom(bytes: number): void {
    checkRoom(this.size, this.bytes + bytes, this.options);
  }

  /** Lays out a struct for the kernels, with each array as its address. */
  struct(fields: readonly (number | ArrayBufferView)[]): number {
    const words = this.arena.int32(fields.length);
    words.set(fields.map((field) => (typeof field === "number" ? field : field.byteOffset)));
    return words.byteOffset;
  }

  copy(array: Int32Array): Int32Array {
    const inside = this.arena.int32(array.length);
    inside.set(array);
    return inside;
  }

  startFactoring({ diagonal, precision, smallestPivot = 0 }: FactorOptions): void {
    this.isFactored = false;
    this.wide = precision === "float32" ? 0 : 1;
    if (diagonal) this.diagonal.set(diagonal);
    else this.diagonal.fill(0);
    this.kernels.startPivots(this.scratch.byteOffset, smallestPivot);
  }

  endFactoring(): Pivots {
    this.isFactored = true;
    return { negative: this.kernels.negativePivots(), replaced: this.kernels.replacedPivots() };
  }

  requireFactors(): void {
    if (!this.isFactored) throw new Error("There is no finished factorization to solve with");
  }

  /** Calls a kernel that returns its next step, until that is `end`. */
  *run(end: number, kernel: (from: number) => number): Work {
    for (let next = 0; next < end; ) {
      next = kernel(next);
      yield this.kernels.takeWork();
    }
  }

  /** Solves for the first `count` rows of `order`, given the substitutions that work in place on `output`. */
  *solve(b: Float64Array, order: Int32Array, count: number, substitutions: Work): Work {
    this.requireFactors();
    const { kernels, input, output, wide } = this;
    input.set(b);
    const unit = kernels.permute(wide, input.byteOffset, order.byteOffset, count, output.byteOffset);
    yield* substitutions;
    if (count < b.length) input.fill(0);
    kernels.restore(wide, input.byteOffset, order.byteOffset, count, output.byteOffset, unit);
    b.set(input);
  }

  close(): void {
    if (this.isOpen) this.arena.release();
    this.isOpen = false;
    this.isFactored = false;
  }
}
