import { OutOfMemoryError, type RowMatrix, type Rows, type Work, type Workspace } from "@equipath/linalg";
import type { Resources } from "../run/options.ts";
import { BoundedConjugateGradients } from "./conjugate-gradients.ts";
import { DenseFactors, type Factors, SparseFactors } from "./factors.ts";
import { Hessian } from "./hessian.ts";
import { FISHER } from "./tuning.ts";

export type LinearChoice = "auto" | "dense" | "krylov";

/** Solves with H: by conjugate gradients, with factors from when they cost less than the iterations. */
export class LinearSolver {
  readonly hessian: Hessian;
  readonly iteration: BoundedConjugateGradients;
  factors: Factors | undefined;
  private readonly space: Workspace;
  private readonly needs: RowMatrix;
  private readonly choice: LinearChoice;
  private readonly resources: Resources;
  private readonly denseWork: number;
  private sparse: Factors | undefined;
  private isAnalyzed = false;
  private limit = FISHER.firstLimit;
  private hasFailed = false;

  static bytes(needs: Rows, choice: LinearChoice): number {
    const dense = allowsDense(needs.columns, choice) ? DenseFactors.bytes(needs.columns) : 0;
    return Hessian.bytes(needs) + BoundedConjugateGradients.bytes(needs.columns) + dense;
  }

  constructor(space: Workspace, needs: RowMatrix, choice: LinearChoice, resources: Resources) {
    this.resources = resources;
    this.space = space;
    this.needs = needs;
    this.choice = choice;
    this.hessian = new Hessian(space, needs);
    this.iteration = new BoundedConjugateGradients(space, this.hessian);
    this.denseWork = allowsDense(needs.matrix.columns, choice)
      ? DenseFactors.work(needs)
      : Number.POSITIVE_INFINITY;
    const { products, work } = FISHER.cheapFactors;
    if (choice === "dense" || this.denseWork <= products * needs.work + work)
      this.factors = new DenseFactors(space, this.hessian);
  }

  get name(): string {
    if (!this.factors) return "krylov";
    return this.factors === this.sparse ? "sparse" : "dense";
  }

  /** A solve with factors costs about twenty products with A. */
  get solvesPerFactor(): number {
    return (this.factors?.factorWork ?? 0) / (20 * this.needs.work);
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
    if (Math.min(sparseWork, this.denseWork) > 4 * spent) return;
    this.factors = sparseWork < this.denseWork ? this.sparse : new DenseFactors(this.space, this.hessian);
  }

  /** Call it once the Hessian's weights are written. */
  update(): Work {
    this.iteration.isFactored = false;
    return (this.factors ?? this.hessian).update();
  }

  /** Solves for the iteration's residual and bounds. A solve that falls short still leaves a descent direction. */
  *solve(tolerance: number, units?: Float64Array): Work {
    const { factors } = this;
    const { fewest, most, work } = FISHER.factoredIterations;
    // With no bounds to meet, as on the path, no iteration needs new factors.
    const factored = units ? most : Math.min(fewest + Math.floor(work / (factors?.factorWork ?? 1)), most);
    const iterations = factors ? factored : this.limit;
    const converged = yield* this.iteration.solve(tolerance, iterations, factors, units);
    this.hasFailed ||= !converged;
  }

  close(): void {
    this.sparse?.close?.();
  }

  private *analyze(): Work {
    if (this.isAnalyzed || this.choice !== "auto" || !this.needs.matrix.rowStart) return;
    this.isAnalyzed = true;
    try {
      this.sparse = yield* SparseFactors.analyze(this.hessian, this.resources);
    } catch (error) {
      if (!(error instanceof OutOfMemoryError)) throw error;
    }
  }
}

function allowsDense(goods: number, choice: LinearChoice): boolean {
  return choice === "dense" || (choice === "auto" && goods <= FISHER.denseGoods.chosen);
}
