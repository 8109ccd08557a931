import { type SparseSolver, sparseSolver, type Work } from "@equipath/linalg";
import { givenForm, type SequenceForm, type SparseMatrix, type Unknowns } from "@equipath/model";

function copyRows({ rowStart, data }: SparseMatrix, signs: Int8Array, values: Float64Array): void {
  for (let i = 0; i < signs.length; i++) {
    for (let k = rowStart[i], end = rowStart[i + 1]; k < end; k++) values[k] = signs[i] * data[k];
  }
}

function applySigns(values: Float64Array, signs: Int8Array): void {
  for (let i = 0; i < values.length; i++) values[i] *= signs[i];
}

/**
 * A sequence form, ready to be factored. A set's value has a zero on the diagonal, so it is eliminated right
 * after the set's actions. With constant sums, the rows of one side change sign, which makes M symmetric.
 */
export class TreeSystem {
  readonly unknowns: Unknowns;
  readonly size: number;
  readonly isConstantSum: boolean;
  /** |M|·|z| + |q|, at the last `evaluate`. */
  readonly terms: Float64Array;
  /** What `factor` adds to M. It is used up. */
  readonly diagonal: Float64Array;
  readonly solver: SparseSolver;
  private readonly q: Float64Array;
  private readonly signs: Int8Array;

  private constructor(form: SequenceForm, M: SparseMatrix, solver: SparseSolver) {
    this.unknowns = form.unknowns;
    this.size = M.rows;
    this.isConstantSum = form.isConstantSum;
    this.q = form.problem.q.data;
    this.solver = solver;
    this.terms = new Float64Array(M.rows);
    this.diagonal = new Float64Array(M.rows);
    this.signs = form.isConstantSum ? form.unknowns.side : new Int8Array(M.rows).fill(1);
    copyRows(M, this.signs, solver.values);
  }

  static *of(form: SequenceForm, maxBytes: number | undefined): Work<TreeSystem> {
    const M = givenForm(form.problem.M) as SparseMatrix;
    const options = { symmetric: form.isConstantSum, maxBytes, groups: form.unknowns.groups };
    return new TreeSystem(form, M, yield* sparseSolver(M, options));
  }

  /** out = M·z + q */
  *evaluate(z: Float64Array, out: Float64Array): Work {
    yield* this.solver.multiply(z, out, this.terms);
    this.addOffsets(out);
  }

  /** Factors the kept part of M plus the diagonal, and returns the determinant's sign, which a monotone M keeps positive. */
  *factor(keep?: Uint8Array): Work<number> {
    applySigns(this.diagonal, this.signs);
    const { negative } = yield* this.solver.factor({ diagonal: this.diagonal, keep });
    return !this.isConstantSum && negative % 2 ? -1 : 1;
  }

  solve(b: Float64Array): Work {
    applySigns(b, this.signs);
    return this.solver.solve(b);
  }

  private addOffsets(out: Float64Array): void {
    const { q, signs, terms } = this;
    for (let i = 0; i < out.length; i++) {
      out[i] = signs[i] * out[i] + q[i];
      terms[i] += Math.abs(q[i]);
    }
  }
}
