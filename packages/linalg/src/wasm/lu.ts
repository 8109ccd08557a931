import { type Block, type Factorization, type Floats, multiplyAddWork } from "../backend.ts";
import { SLICE, type Work } from "../work.ts";
import type { Exports } from "./memory.ts";

/** As in assembly/lu.ts. */
const PANEL = 8;
/** The rows of the right factor that assembly/gemm.ts takes at once. */
const DEPTH = 192;

function middleOf(first: number, end: number): number {
  return first + PANEL * Math.ceil(Math.floor((end - first) / 2) / PANEL);
}

/** The recursion of assembly/lu.ts, made here down to the parts that fit in a slice of work. */
export class RecursiveLu<T extends Floats> {
  private readonly kernels: Exports;
  private readonly size: number;
  private readonly swaps: number;
  private readonly entryBytes: number;
  /** The kernels' first arguments. */
  private readonly matrix: readonly [wide: number, address: number, stride: number];
  private readonly rate: number;

  constructor(kernels: Exports, A: Block<T>, swaps: Int32Array) {
    this.kernels = kernels;
    this.size = A.rows;
    this.swaps = swaps.byteOffset;
    this.entryBytes = A.data.BYTES_PER_ELEMENT;
    this.matrix = [this.entryBytes >> 3, A.data.byteOffset, A.stride * this.entryBytes];
    this.rate = multiplyAddWork(A);
  }

  factor(): Factorization<T> {
    this.kernels.factorColumns(...this.matrix, this.size, this.swaps, 0, this.size);
    return this.factors();
  }

  *factorInSlices(): Work<Factorization<T>> {
    yield* this.factorColumns(0, this.size);
    return this.factors();
  }

  private factors(): Factorization<T> {
    const { kernels, size, swaps } = this;
    const [wide, address, stride] = this.matrix;
    return {
      sign: kernels.determinantSign(wide, address, stride, size, swaps),
      solve: (b) => kernels.solve(wide, address, stride, size, swaps, b.byteOffset),
    };
  }

  private *factorColumns(first: number, end: number): Work {
    const width = end - first;
    const work = this.rate * width ** 2 * ((this.size - first) / 2 - width / 6);
    if (work <= SLICE || width <= PANEL) {
      this.kernels.factorColumns(...this.matrix, this.size, this.swaps, first, end);
      yield work;
      return;
    }
    const middle = middleOf(first, end);
    yield* this.factorColumns(first, middle);
    yield* this.solveLower(first, middle, middle, end);
    yield* this.eliminate(first, middle, this.size, middle, end);
    yield* this.factorColumns(middle, end);
  }

  private *solveLower(top: number, bottom: number, left: number, right: number): Work {
    const work = (this.rate * (bottom - top) ** 2 * (right - left)) / 2;
    if (work <= SLICE || bottom - top <= PANEL) {
      this.kernels.solveLower(...this.matrix, top, bottom, left, right);
      yield work;
      return;
    }
    const middle = middleOf(top, bottom);
    yield* this.solveLower(top, middle, left, right);
    yield* this.eliminate(top, middle, bottom, left, right);
    yield* this.solveLower(middle, bottom, left, right);
  }

  private *eliminate(top: number, middle: number, bottom: number, left: number, right: number): Work {
    const [wide, address, stride] = this.matrix;
    const at = (row: number, column: number): number => address + row * stride + column * this.entryBytes;
    for (let k = top; k < middle; k += DEPTH) {
      const depth = Math.min(DEPTH, middle - k);
      const rowWork = this.rate * depth * (right - left);
      for (let i = middle, rows = 4 * Math.ceil(SLICE / rowWork / 4); i < bottom; i += rows) {
        const count = Math.min(rows, bottom - i);
        this.kernels.subtractProduct(
          wide,
          at(i, left),
          stride,
          at(i, k),
          stride,
          this.entryBytes,
          at(k, left),
          stride,
          count,
          right - left,
          depth,
        );
        yield rowWork * count;
      }
    }
  }
}
