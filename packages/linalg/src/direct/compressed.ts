import type { Pattern } from "../ordering/graph.ts";
import { inSlices, type Work } from "../work.ts";
import { ExchangingLu } from "./exchanging.ts";
import type { Box, SparseSolver } from "./solver.ts";
import type { Storage } from "./storage.ts";

/** What differs between the sparse factorizations. `factor` finds its options already in the kernels' memory. */
interface Method extends Pick<SparseSolver, "factorWork" | "solveWork" | "solve"> {
  factor(): Work;
}

/** A sparse matrix in the kernels' memory, with all that a solver does to it besides factoring. */
export class CompressedRows {
  readonly values: Float64Array;
  readonly keep: Uint8Array;
  /** Of `CompressedRows` in assembly/direct/rows.ts. */
  readonly address: number;
  private readonly pattern: Pattern;
  private readonly storage: Storage;
  private readonly lower: Float64Array;
  private readonly upper: Float64Array;
  private readonly passWork: number;

  static bytes({ rows, rowStart }: Pattern): number {
    return 12 * rowStart[rows] + 21 * rows;
  }

  constructor(pattern: Pattern, storage: Storage) {
    const { rows, rowStart, columnIndex } = pattern;
    const { arena, input, output, terms } = storage;
    this.pattern = pattern;
    this.storage = storage;
    this.values = arena.float64(rowStart[rows]);
    this.keep = arena.uint8(rows);
    this.lower = arena.float64(rows);
    this.upper = arena.float64(rows);
    this.passWork = 3 * rows + 0.8 * rowStart[rows];
    const copies = [storage.copy(rowStart), storage.copy(columnIndex.subarray(0, rowStart[rows]))];
    this.address = storage.struct([...copies, this.values, input, output, terms, this.lower, this.upper]);
  }

  solver(method: Method): SparseSolver {
    const { pattern, storage, values, keep } = this;
    let exchanging: ExchangingLu | undefined;
    let isExchanged = false;
    return {
      ...method,
      values,
      bytes: storage.bytes,
      *factor(which = {}) {
        storage.startFactoring(which);
        isExchanged = which.exchangeRows ?? false;
        if (isExchanged) {
          exchanging ??= new ExchangingLu(pattern, values, (bytes) => storage.checkRoom(bytes));
          const pivots = yield* exchanging.factor(which);
          storage.endFactoring();
          return pivots;
        }
        if (which.keep) keep.set(which.keep);
        else keep.fill(1);
        yield* method.factor();
        return storage.endFactoring();
      },
      solve(b) {
        storage.requireFactors();
        return (isExchanged && exchanging ? exchanging : method).solve(b);
      },
      multiply: (x, out, terms) => this.multiply(x, out, terms),
      relax: (x, box, factors) => this.relax(x, box, factors),
      close: () => storage.close(),
    };
  }

  private *multiply(x: Float64Array, out: Float64Array, terms?: Float64Array): Work {
    const { storage, address } = this;
    storage.input.set(x);
    yield* inSlices(x.length, this.passWork, (from, to) => storage.kernels.multiplySparse(address, from, to));
    out.set(storage.output);
    terms?.set(storage.terms);
  }

  private *relax(x: Float64Array, box: Box, factors: readonly number[]): Work<number[]> {
    const { address, passWork } = this;
    const { kernels, input, output } = this.storage;
    input.set(x);
    output.set(box.q);
    this.lower.set(box.lower);
    this.upper.set(box.upper);
    yield* inSlices(x.length, passWork, (from, to) => kernels.invertDiagonal(address, from, to));
    const moves: number[] = [];
    for (const omega of factors) {
      let squares = 0;
      yield* inSlices(x.length, passWork, (from, to) => {
        squares += kernels.relax(address, omega, from, to);
      });
      moves.push(Math.sqrt(squares));
    }
    x.set(input);
    return moves;
  }
}
