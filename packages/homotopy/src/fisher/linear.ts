import { OutOfMemoryError, type RowMatrix, type Rows, type Work, type Workspace } from "@equipath/linalg";
import type { HomotopyOptions } from "../options.ts";
import { BoundedConjugateGradients } from "./conjugate-gradients.ts";
import { DenseFactors, type Factors, SparseFactors } from "./factors.ts";
import { Hessian } from "./hessian.ts";

type Choices = Required<Pick<HomotopyOptions, "linearSolver">>;

/** H is written out only for this many goods, unless `linearSolver=dense` insists. */
const LARGEST_DENSE = 3000;
/** H is factored from the start if that costs at most this many products with A, or this much work. */
const CHEAP_PRODUCTS = 40;
const CHEAP_WORK = 1e5;
/** Iterations with the diagonal, after which factors are looked into. The limit then doubles. */
const FIRST_LIMIT = 250;
/** With factors, only a change in the free goods needs another iteration. More are allowed if they are cheap. */
const FACTORED_ITERATIONS = { fewest: 3, most: 30, work: 3e6 };

/** Solves with H: by conjugate gradients, with factors from when they cost less than the iterations. */
export class LinearSolver {
  readonly hessian: Hessian;
  readonly iteration: BoundedConjugateGradients;
  factors: Factors | undefined;
  private readonly space: Workspace;
  private readonly needs: RowMatrix;
  private readonly choices: Choices;
  private readonly denseWork: number;
  private sparse: Factors | undefined;
  private isAnalyzed = false;
  private limit = FIRST_LIMIT;
  private hasFailed = false;

  static bytes(needs: Rows, choices: Choices): number {
    const dense = allowsDense(needs.columns, choices) ? DenseFactors.bytes(needs.columns) : 0;
    return Hessian.bytes(needs) + BoundedConjugateGradients.bytes(needs.columns) + dense;
  }

  constructor(space: Workspace, needs: RowMatrix, choices: Choices) {
    this.space = space;
    this.needs = needs;
    this.choices = choices;
    this.hessian = new Hessian(space, needs);
    this.iteration = new BoundedConjugateGradients(space, this.hessian);
    this.denseWork = allowsDense(needs.matrix.columns, choices)
      ? DenseFactors.work(needs)
      : Number.POSITIVE_INFINITY;
    if (choices.linearSolver === "dense" || this.denseWork <= CHEAP_PRODUCTS * needs.work + CHEAP_WORK)
      this.factors = new DenseFactors(space, this.hessian);
  }

  get name(): string {
    if (!this.factors) return "krylov";
    return this.factors === this.sparse ? "sparse" : "dense";
  }

  /** Call it before the working set is chosen. It may turn to factors, which take all goods. */
  *reconsider(): Work {
    if (!this.hasFailed || this.factors) return;
    const spent = 2 * this.limit * this.hessian.needs.work;
    this.hasFailed = false;
    this.limit *= 2;
    yield* this.hessian.select();
    yield* this.analyze();
    const sparseWork = this.sparse?.factorWork ?? Number.POSITIVE_INFINITY;
    if (Math.min(sparseWork, this.denseWork) > 2 * spent) return;
    this.factors = sparseWork < this.denseWork ? this.sparse : new DenseFactors(this.space, this.hessian);
  }

  /** Call it once the Hessian's weights are written. */
  update(): Work {
    return (this.factors ?? this.hessian).update();
  }

  /** Solves for the iteration's residual and bounds. A solve that falls short still leaves a descent direction. */
  *solve(tolerance: number): Work {
    const { factors } = this;
    const { fewest, most, work } = FACTORED_ITERATIONS;
    const iterations = factors ? Math.min(fewest + Math.floor(work / factors.factorWork), most) : this.limit;
    const converged = yield* this.iteration.solve(tolerance, iterations, factors);
    this.hasFailed ||= !converged;
  }

  close(): void {
    this.sparse?.close();
  }

  private *analyze(): Work {
    const { linearSolver } = this.choices;
    // Only a WebAssembly workspace has row kernels, and without WebAssembly sparse factors do not pay.
    if (this.isAnalyzed || linearSolver !== "auto" || !this.space.rowKernels || !this.needs.matrix.rowStart)
      return;
    this.isAnalyzed = true;
    try {
      this.sparse = yield* SparseFactors.analyze(this.hessian);
    } catch (error) {
      if (!(error instanceof OutOfMemoryError)) throw error;
    }
  }
}

function allowsDense(goods: number, { linearSolver }: Choices): boolean {
  return linearSolver === "dense" || (linearSolver === "auto" && goods <= LARGEST_DENSE);
}
