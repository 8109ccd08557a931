import type { Work, Workspace } from "@equipath/linalg";
import type { Factors } from "./factors.ts";
import type { Hessian } from "./hessian.ts";
import { FISHER } from "./tuning.ts";

/** Loops over the goods in one iteration. */
const VECTOR_WORK = 6;

/**
 * Minimises ½xᵀHx − rᵀx over x ≥ `lower`, by preconditioned conjugate gradients on the entries that are free
 * to move. The bounds must act inside the iteration: where two goods have nearly the same buyers, the free
 * minimum lies far off, and cutting it back afterwards would leave nothing of it.
 */
export class BoundedConjugateGradients {
  /** r, which becomes r − Hx. */
  readonly residual: Float64Array;
  /** At most 0. */
  readonly lower: Float64Array;
  /** x */
  readonly solution: Float64Array;
  /** Products with H so far. */
  products = 0;
  /** Whether the factors are those of H as it stands, on the entries in `free`. */
  isFactored = false;
  private readonly hessian: Hessian;
  private readonly inverseDiagonal: Float64Array;
  private readonly preconditioned: Float64Array;
  private readonly direction: Float64Array;
  private readonly image: Float64Array;
  private readonly projected: Float64Array;
  private readonly projectedImage: Float64Array;
  private readonly free: Uint8Array;
  private size = 0;
  private factors: Factors | undefined;
  private units: Float64Array | undefined;
  // What the loops over the goods leave, with z the preconditioned residual and d the direction.
  private squaredResidual = 0;
  private residualOnOldZ = 0;
  private residualOnZ = 0;
  private slope = 0;
  private reach = 0;

  static bytes(goods: number): number {
    return 8 * 4 * goods;
  }

  constructor(space: Workspace, hessian: Hessian) {
    const goods = hessian.shift.length;
    this.hessian = hessian;
    this.residual = new Float64Array(goods);
    this.lower = new Float64Array(goods);
    this.solution = new Float64Array(goods);
    this.inverseDiagonal = new Float64Array(goods);
    this.preconditioned = new Float64Array(goods);
    this.direction = space.float64(goods);
    this.image = space.float64(goods);
    this.projected = space.float64(goods);
    this.projectedImage = space.float64(goods);
    this.free = new Uint8Array(goods);
  }

  /**
   * True once the residual's length is `tolerance` of what it was. Only `units` scale that length, since a cheap
   * good must clear as closely as a dear one. Without `factors`, the preconditioner is the diagonal.
   */
  *solve(tolerance: number, iterations: number, factors?: Factors, units?: Float64Array): Work<boolean> {
    const { diagonal, shift, goods } = this.hessian;
    [this.size, this.factors, this.units] = [goods.length, factors, units];
    for (let j = 0; j < goods.length; j++)
      this.inverseDiagonal[j] = diagonal[j] + shift[j] > 0 ? 1 / (diagonal[j] + shift[j]) : 0;
    for (const vector of [this.solution, this.direction, this.preconditioned]) vector.fill(0);
    this.precondition();
    const target = tolerance ** 2 * this.squaredResidual;
    for (let k = 0, before = Number.POSITIVE_INFINITY; this.squaredResidual > target; k++) {
      if (k === iterations) return false;
      if (factors) yield* this.solveWith(factors);
      // Polak and Ribière's formula, which restarts by itself when the free entries change.
      this.turn(Math.max(0, (this.residualOnZ - this.residualOnOldZ) / before));
      if (!(this.slope > 0)) this.turn(0);
      before = this.residualOnZ;
      const curvature = yield* this.multiply(this.direction, this.image);
      const step = this.slope / curvature;
      if (!(step > 0 && Number.isFinite(step))) return false;
      if (step <= this.reach) this.move(step, this.direction, this.image);
      else yield* this.moveWithinBounds(step, curvature);
      this.precondition();
      yield VECTOR_WORK * this.size;
    }
    return true;
  }

  private precondition(): void {
    const { residual, solution, lower, inverseDiagonal, preconditioned, size, units } = this;
    let squares = 0;
    let onOld = 0;
    let onNew = 0;
    for (let j = 0; j < size; j++) {
      const r = solution[j] > lower[j] || residual[j] > 0 ? residual[j] : 0;
      const z = r * inverseDiagonal[j];
      squares += units ? (r * units[j]) ** 2 : r * r;
      onOld += r * preconditioned[j];
      onNew += r * z;
      preconditioned[j] = z;
    }
    this.squaredResidual = squares;
    this.residualOnOldZ = onOld;
    this.residualOnZ = onNew;
  }

  /** Newton's direction on the free entries, less those that it would push through their bounds. */
  private *solveWith(factors: Factors): Work {
    const { residual, solution, lower, preconditioned: z, free, size } = this;
    for (let j = 0; j < size; j++) {
      const isFree = Number(this.inverseDiagonal[j] > 0 && (solution[j] > lower[j] || residual[j] > 0));
      this.isFactored &&= isFree === free[j];
      free[j] = isFree;
    }
    do {
      if (!this.isFactored) {
        yield* factors.factor(free);
        this.direction.fill(0);
      }
      z.set(residual);
      yield* factors.solve(z);
      this.isFactored = true;
      this.residualOnZ = 0;
      for (let j = 0; j < size; j++) {
        this.residualOnZ += residual[j] * z[j];
        if (solution[j] > lower[j] || !(z[j] < 0)) continue;
        free[j] = 0;
        this.isFactored = false;
      }
    } while (!this.isFactored);
  }

  /** d = z + memory·d, and how far it can be followed. */
  private turn(memory: number): void {
    const { residual, solution, lower, preconditioned, direction, size } = this;
    let slope = 0;
    let reach = Number.MAX_VALUE;
    for (let j = 0; j < size; j++) {
      let d = preconditioned[j] + memory * direction[j];
      const room = solution[j] - lower[j];
      if (room + reach * d < 0) {
        if (room > 0) reach = -room / d;
        else d = 0;
      }
      direction[j] = d;
      slope += residual[j] * d;
    }
    this.slope = slope;
    this.reach = reach;
  }

  /** out = Hx. Returns xᵀHx. */
  private *multiply(x: Float64Array, out: Float64Array): Work<number> {
    this.products++;
    out.fill(0, 0, this.size);
    yield* (this.factors ?? this.hessian).addProduct(x, out);
    return this.addShift(x, out);
  }

  private addShift(x: Float64Array, out: Float64Array): number {
    const { shift } = this.hessian;
    let curvature = 0;
    for (let j = 0, size = this.size; j < size; j++) {
      out[j] += shift[j] * x[j];
      curvature += out[j] * x[j];
    }
    return curvature;
  }

  /** The better of the step projected onto the bounds, and the step to the first of them. */
  private *moveWithinBounds(step: number, curvature: number): Work {
    const slope = this.project(step);
    const bend = yield* this.multiply(this.projected, this.projectedImage);
    const share = slope > FISHER.nearlyWhole * bend ? 1 : Math.max(slope, 0) / bend;
    const { reach } = this;
    if (share * (slope - (share * bend) / 2) >= reach * (this.slope - (reach * curvature) / 2))
      this.move(share, this.projected, this.projectedImage);
    else this.move(reach, this.direction, this.image);
    this.settle();
  }

  private project(step: number): number {
    const { residual, solution, lower, direction, projected, size } = this;
    let slope = 0;
    for (let j = 0; j < size; j++) {
      projected[j] = Math.max(step * direction[j], lower[j] - solution[j]);
      slope += residual[j] * projected[j];
    }
    return slope;
  }

  private move(step: number, direction: Float64Array, image: Float64Array): void {
    const { residual, solution, size } = this;
    for (let j = 0; j < size; j++) {
      solution[j] += step * direction[j];
      residual[j] -= step * image[j];
    }
  }

  /** Puts exactly on its bound what rounding has left beside it. */
  private settle(): void {
    const { solution, lower, size } = this;
    for (let j = 0; j < size; j++)
      if (solution[j] <= lower[j] * (1 - 8 * Number.EPSILON)) solution[j] = lower[j];
  }
}
