import {
  type Block,
  block,
  type Factorization,
  factorInSlices,
  inSlices,
  type RowMatrix,
  type SparseRows,
  type SparseSolver,
  sparseSolver,
  type Work,
  type Workspace,
} from "@equipath/linalg";
import type { Resources } from "../run/options.ts";
import type { Hessian } from "./hessian.ts";
import { FISHER } from "./tuning.ts";

/** A factorization of a `Hessian` on all goods, as a preconditioner. */
export interface Factors {
  readonly factorWork: number;
  /** In place of the Hessian's own. */
  update(): Work;
  addProduct(x: Float64Array, out: Float64Array): Work;
  /** Factors the rows and columns that are marked. */
  factor(free: Uint8Array): Work;
  /** Overwrites v with the solution, which is 0 for the other goods. */
  solve(v: Float64Array): Work;
  close?(): void;
}

/** The multiply-adds of AᵀΘA, in products with A. */
function gramProducts(needs: RowMatrix): number {
  const { rows, columns, rowStart } = needs.matrix;
  if (!rowStart) return (columns + 1) / 2;
  let pairs = 0;
  for (let i = 0; i < rows; i++) pairs += (rowStart[i + 1] - rowStart[i]) ** 2;
  return (pairs / needs.entries + 1) / 2;
}

/** H written out, and factored by LU. */
export class DenseFactors implements Factors {
  readonly factorWork: number;
  private readonly hessian: Hessian;
  private readonly space: Workspace;
  private readonly products: number;
  private readonly gram: Block;
  private readonly entries: Float64Array;
  private readonly swaps: Int32Array;
  private readonly vector: Float64Array;
  private readonly kept: Int32Array;
  /** They bring the diagonal to 1, so that pivoting does not depend on the size of a price. */
  private readonly scales: Float64Array;
  private count = 0;
  private factors: Factorization | undefined;

  static bytes(goods: number): number {
    return 8 * goods * (2 * goods + 3);
  }

  /** Of `update` and one `factor`. */
  static work(needs: RowMatrix): number {
    const { columns } = needs.matrix;
    return gramProducts(needs) * needs.work + columns ** 3 / 30 + 4 * columns ** 2;
  }

  constructor(space: Workspace, hessian: Hessian) {
    const size = hessian.shift.length;
    const stride = size + (size % 2);
    this.hessian = hessian;
    this.space = space;
    this.factorWork = size ** 3 / 30;
    this.products = gramProducts(hessian.needs);
    this.gram = { rows: size, columns: size, stride, data: space.float64(size * stride) };
    this.entries = space.float64(size * size);
    this.swaps = space.int32(size);
    this.vector = space.float64(size);
    this.kept = new Int32Array(size);
    this.scales = new Float64Array(size);
  }

  *update(): Work {
    const { needs, weights, diagonal } = this.hessian;
    const { rows, stride, data } = this.gram;
    yield* inSlices(rows, data.length, (from, to) => data.fill(0, from * stride, to * stride));
    yield* needs.slices(this.products, (from, to) =>
      needs.kernels.addGram(needs.matrix, from, to, weights, this.gram),
    );
    yield* inSlices(rows, 2 * data.length, (from, to) => {
      for (let j = from; j < to; j++) {
        diagonal[j] = data[j * stride + j];
        for (let k = 0; k < j; k++) data[k * stride + j] = data[j * stride + k];
      }
    });
  }

  *addProduct(x: Float64Array, out: Float64Array): Work {
    this.space.addRows(this.gram, x, out);
    yield 0.2 * this.gram.data.length;
  }

  *factor(free: Uint8Array): Work {
    const { kept, scales, entries, gram } = this;
    const { diagonal, shift } = this.hessian;
    let count = 0;
    for (let j = 0; j < gram.rows; j++) {
      if (!free[j]) continue;
      scales[count] = 1 / Math.sqrt(diagonal[j] + shift[j]);
      kept[count++] = j;
    }
    this.count = count;
    yield* inSlices(count, 2 * count ** 2, (from, to) => {
      for (let a = from; a < to; a++) {
        for (let b = 0, row = kept[a] * gram.stride; b < count; b++)
          entries[a * count + b] = gram.data[row + kept[b]] * scales[a] * scales[b];
        entries[a * count + a] = 1 + FISHER.shift.dense;
      }
    });
    this.factors =
      count > 0 ? yield* factorInSlices(this.space, block(entries, count, count), this.swaps) : undefined;
  }

  *solve(v: Float64Array): Work {
    const { kept, scales, vector, count } = this;
    for (let a = 0; a < count; a++) vector[a] = v[kept[a]] * scales[a];
    this.factors?.solve(vector);
    v.fill(0);
    for (let a = 0; a < count; a++) v[kept[a]] = vector[a] * scales[a];
    yield 0.3 * count ** 2;
  }
}

/**
 * LDLᵀ of a quasi-definite matrix, whose Schur complement is H:
 *
 *     buyers ⎡  −I     Θ^½·A ⎤
 *     goods  ⎣ Aᵀ·Θ^½    D   ⎦
 *
 * Unlike H, it stays sparse when one buyer wants every good.
 */
export class SparseFactors implements Factors {
  readonly factorWork: number;
  private readonly hessian: Hessian;
  private readonly solver: SparseSolver;
  /** For each entry of A, its place among the goods' rows. */
  private readonly mirror: Int32Array;
  private readonly diagonal: Float64Array;
  private readonly keep: Uint8Array;
  private readonly vector: Float64Array;

  /** @throws OutOfMemoryError */
  static *analyze(
    hessian: Hessian,
    { backend, maxBytes = FISHER.mostSparseBytes }: Resources,
  ): Work<SparseFactors> {
    const { needs } = hessian;
    const { rows, columns, rowStart: starts, columnIndex: goods } = needs.matrix as SparseRows;
    const { entries } = needs;
    const [rowStart, columnIndex, mirror] = [rows + columns + 1, 2 * entries, entries].map(
      (length) => new Int32Array(length),
    );
    rowStart.set(starts);
    yield* needs.slices(3, (from, to) => {
      for (let k = starts[from]; k < starts[to]; k++) rowStart[rows + goods[k] + 1]++;
    });
    for (let j = rows; j < rows + columns; j++) rowStart[j + 1] += rowStart[j];
    const next = rowStart.slice(rows);
    yield* needs.slices(10, (from, to) => {
      for (let i = from; i < to; i++) {
        for (let k = starts[i]; k < starts[i + 1]; k++) {
          columnIndex[k] = rows + goods[k];
          mirror[k] = next[goods[k]]++;
          columnIndex[mirror[k]] = i;
        }
      }
    });
    const pattern = { rows: rows + columns, rowStart, columnIndex };
    return new SparseFactors(
      hessian,
      yield* sparseSolver(pattern, { symmetric: true, maxBytes }, backend),
      mirror,
    );
  }

  private constructor(hessian: Hessian, solver: SparseSolver, mirror: Int32Array) {
    const size = hessian.weights.length + hessian.shift.length;
    this.hessian = hessian;
    this.solver = solver;
    this.mirror = mirror;
    this.factorWork = solver.factorWork + 10 * hessian.needs.work;
    this.diagonal = new Float64Array(size).fill(-1);
    this.keep = new Uint8Array(size).fill(1);
    this.vector = new Float64Array(size);
  }

  *update(): Work {
    const { needs, weights } = this.hessian;
    const { rowStart, data } = needs.matrix as SparseRows;
    const { values } = this.solver;
    yield* this.hessian.update();
    yield* needs.slices(6, (from, to) => {
      for (let i = from; i < to; i++) {
        for (let k = rowStart[i], root = Math.sqrt(weights[i]); k < rowStart[i + 1]; k++)
          values[k] = values[this.mirror[k]] = root * data[k];
      }
    });
  }

  addProduct(x: Float64Array, out: Float64Array): Work {
    return this.hessian.addProduct(x, out);
  }

  *factor(free: Uint8Array): Work {
    const { diagonal, shift, weights } = this.hessian;
    for (let j = 0; j < shift.length; j++)
      this.diagonal[weights.length + j] = shift[j] + FISHER.shift.sparse * diagonal[j];
    this.keep.set(free, weights.length);
    yield* this.solver.factor({ diagonal: this.diagonal, keep: this.keep });
  }

  *solve(v: Float64Array): Work {
    const buyers = this.hessian.weights.length;
    this.vector.fill(0, 0, buyers).set(v, buyers);
    yield* this.solver.solve(this.vector);
    v.set(this.vector.subarray(buyers));
  }

  close(): void {
    this.solver.close();
  }
}
