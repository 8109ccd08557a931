import { type SparseSolver, sparseSolver, type Work } from "@equipath/linalg";
import { givenForm, type SequenceForm, type SparseMatrix, type Unknowns } from "@equipath/model";
import type { ComplementaritySystem } from "../interior/system.ts";
import type { Resources } from "../run/options.ts";
import { TREES } from "./tuning.ts";

function applySigns(values: Float64Array, signs: Int8Array): void {
  for (let i = 0; i < values.length; i++) values[i] *= signs[i];
}

/**
 * A sequence form: every action has a weight of at least 0, and every set a free value. A value has a zero on the
 * diagonal, so it is eliminated right after the set's actions. With constant sums, the rows of one side change
 * sign, which makes M symmetric.
 */
export class TreeSystem implements ComplementaritySystem {
  readonly isAffine = true;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly sides: Int8Array;
  readonly solvesPerFactor: number;
  readonly unknowns: Unknowns;
  readonly solver: SparseSolver;
  /** |M|·|z| + |q|, at the last `evaluate`. */
  readonly terms: Float64Array;
  /** Of the determinant, at the last factorization. A monotone M keeps it positive. */
  sign = 1;
  private readonly form: SequenceForm;
  private readonly signs: Int8Array;

  private constructor(
    form: SequenceForm,
    { rows: size, rowStart, data }: SparseMatrix,
    solver: SparseSolver,
  ) {
    this.form = form;
    this.unknowns = form.unknowns;
    this.solver = solver;
    this.solvesPerFactor = solver.factorWork / solver.solveWork;
    this.lower = new Float64Array(size);
    for (const i of form.unknowns.value) this.lower[i] = Number.NEGATIVE_INFINITY;
    this.upper = new Float64Array(size).fill(Number.POSITIVE_INFINITY);
    this.sides = form.unknowns.side;
    this.terms = new Float64Array(size);
    this.signs = form.isConstantSum ? this.sides : new Int8Array(size).fill(1);
    const { values } = solver;
    for (let i = 0; i < size; i++)
      for (let k = rowStart[i]; k < rowStart[i + 1]; k++) values[k] = this.signs[i] * data[k];
  }

  static *of(form: SequenceForm, { backend, maxBytes }: Resources): Work<TreeSystem> {
    const M = givenForm(form.problem.M) as SparseMatrix;
    const options = { symmetric: form.isConstantSum, maxBytes, groups: form.unknowns.groups };
    return new TreeSystem(form, M, yield* sparseSolver(M, options, backend));
  }

  *evaluate(z: Float64Array, into: Float64Array): Work<boolean> {
    yield* this.solver.multiply(z, into, this.terms);
    this.addOffsets(into);
    return true;
  }

  factor(z: Float64Array, diagonal: Float64Array): Work {
    return this.factorKept(z, diagonal, TREES.regularization);
  }

  /** Factors the kept part of M plus the diagonal, in which each slack gains this share of its row's terms. */
  *factorKept(z: Float64Array, diagonal: Float64Array, share: number, keep?: Uint8Array): Work {
    this.regularize(z, diagonal, share);
    applySigns(diagonal, this.signs);
    const { negative } = yield* this.solver.factor({ diagonal, keep });
    this.sign = !this.form.isConstantSum && negative % 2 ? -1 : 1;
  }

  solve(b: Float64Array): Work {
    applySigns(b, this.signs);
    return this.solver.solve(b);
  }

  private regularize(z: Float64Array, diagonal: Float64Array, share: number): void {
    const { terms, lower } = this;
    for (let i = 0; i < z.length; i++) if (lower[i] === 0) diagonal[i] += (share * terms[i]) / z[i];
  }

  private addOffsets(out: Float64Array): void {
    const { signs, terms } = this;
    const q = this.form.problem.q.data;
    for (let i = 0; i < out.length; i++) {
      out[i] = signs[i] * out[i] + q[i];
      terms[i] += Math.abs(q[i]);
    }
  }
}
