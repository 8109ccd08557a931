import type { SlicedCurve } from "@equipath/continuation";
import { addScaled, dot, Gmres, norm, scale, type Work, type Workspace } from "@equipath/linalg";
import type { Equations } from "../market/equations.ts";
import { isDensePairing, type StandardForm } from "../market/form.ts";
import { metered } from "../metering.ts";
import { KRYLOV, LUMPING, WORKING_SET } from "../tuning.ts";
import { BlockSolver } from "./block-solver.ts";
import type { Coupling } from "./coupling.ts";
import { ExactCoupling } from "./exact-coupling.ts";
import { LumpedCoupling } from "./lumped-coupling.ts";
import { Membership } from "./membership.ts";
import { PreconditionerMonitor } from "./preconditioner-monitor.ts";
import { WorkingSet } from "./working-set.ts";

/**
 * The path, with each bordered system solved by GMRES. It is preconditioned from the left by the block on
 * a working set, so that the residual estimates the error in log prices.
 */
export class KrylovCurve implements SlicedCurve {
  private readonly equations: Equations;
  private readonly set: WorkingSet;
  private readonly membership: Membership;
  private readonly exactCoupling: Coupling;
  private readonly lumpedCoupling: Coupling | undefined;
  private readonly monitor = new PreconditionerMonitor();
  private coupling: Coupling;
  private readonly solver: BlockSolver;
  /** The directions found at a step's first point improve the preconditioner at its later ones. */
  private readonly atFirstPoint: Gmres;
  private readonly atLaterPoint: Gmres;
  private gmres: Gmres;
  private readonly product: Float64Array;
  /** The preconditioner's own tangent, scaled to meet the border. */
  private readonly roughTangent: Float64Array;
  private readonly border: Float64Array;
  private readonly rightSide: Float64Array;
  private readonly solution: Float64Array;
  private readonly stride: number;
  private blockSign = 0;
  private tolerance: number;

  static bytes(form: StandardForm): number {
    const block = WorkingSet.bytes(form, Math.min(form.goods, WORKING_SET.largest));
    return block + 2 * Gmres.bytes(form.goods + 1, KRYLOV.iterations) + 8 * form.goods;
  }

  constructor(space: Workspace, equations: Equations, stride: number) {
    const { goods } = equations.form;
    this.equations = equations;
    this.stride = stride;
    this.tolerance = stride ** 2;
    this.set = new WorkingSet(space, equations, Math.min(goods, WORKING_SET.largest));
    this.membership = new Membership(goods);
    this.exactCoupling = new ExactCoupling(this.set);
    const lumps = isDensePairing(equations.form) && goods >= LUMPING.from;
    this.lumpedCoupling = lumps ? new LumpedCoupling(this.set) : undefined;
    this.coupling = this.lumpedCoupling ?? this.exactCoupling;
    this.solver = new BlockSolver(this.set);
    this.atFirstPoint = new Gmres(space, goods + 1, KRYLOV.iterations);
    this.atLaterPoint = new Gmres(space, goods + 1, KRYLOV.iterations);
    this.gmres = this.atFirstPoint;
    this.product = new Float64Array(goods);
    this.roughTangent = new Float64Array(goods + 1);
    this.border = new Float64Array(goods + 1);
    this.rightSide = new Float64Array(goods + 1);
    this.solution = space.float64(goods + 1);
  }

  adapt(stepSize: number, failures: number): void {
    this.coupling = (this.monitor.update(failures) && this.lumpedCoupling) || this.exactCoupling;
    const { step, factor, least } = KRYLOV.tightening;
    const tightening = Math.min(stepSize / step, 1) * factor ** Math.max(0, failures - 1);
    this.tolerance = Math.max(least, this.stride ** 2 * tightening);
  }

  *linearize(point: Float64Array, border: Float64Array, nearby: boolean): Work<boolean> {
    const { roughTangent } = this;
    this.monitor.noteIterations(this.gmres.count);
    this.gmres = nearby ? this.atLaterPoint : this.atFirstPoint;
    this.gmres.reset();
    if (!this.equations.moveTo(point)) return false;
    if (this.equations.meter.add(0)) yield this.equations.meter.take();
    if (nearby) return true;

    yield* this.membership.choose(this.set, this.coupling);
    const sign = yield* this.solver.factor(this.coupling, border);
    if (sign === 0) return false;
    // The block holds only the members' part of the border. Its tangent corrects that in `precondition`.
    this.border.set(border);
    this.solver.solve(this.product.fill(0), 1, roughTangent);
    const along = dot(border, roughTangent);
    scale(roughTangent, 1 / along);
    this.blockSign = sign * Math.sign(along);
    return true;
  }

  *correction(out: Float64Array): Work<boolean> {
    this.precondition(this.equations.residual, 0, this.rightSide);
    return yield* this.solve(out, KRYLOV.accuracy.correction, KRYLOV.negligibleError);
  }

  *tangent(out: Float64Array): Work<boolean> {
    this.rightSide.set(this.roughTangent);
    this.deflate(this.rightSide);
    return yield* this.solve(out, KRYLOV.accuracy.tangent, 0);
  }

  orientation(): number {
    const laterSign = this.gmres === this.atLaterPoint ? this.atLaterPoint.determinantSign() : 1;
    const sign = this.blockSign * this.atFirstPoint.determinantSign() * laterSign;
    this.monitor.noteOrientation(sign);
    return sign;
  }

  private precondition(rows: Float64Array, last: number, out: Float64Array): void {
    this.solver.solve(rows, 0, out);
    addScaled(out, last - dot(this.border, out), this.roughTangent);
    this.deflate(out);
  }

  private deflate(v: Float64Array): void {
    if (this.gmres !== this.atLaterPoint) return;
    this.atFirstPoint.applyInverse(v);
    this.equations.meter.stream((3 * this.atFirstPoint.count + 10) * v.length, "float64");
  }

  private readonly preconditioned = (v: Float64Array, out: Float64Array): void => {
    this.equations.multiply(v, this.product);
    this.precondition(this.product, dot(this.border, v), out);
    this.equations.meter.add(8 * v.length);
  };

  private *solve(out: Float64Array, accuracy: number, negligible: number): Work<boolean> {
    const { tolerance } = this;
    // Force one GMRES iteration: a correction from the preconditioner alone may hide a large error.
    const absolute = Math.min(0.5 * norm(this.rightSide), tolerance * negligible);
    const solving = this.gmres.solveInSlices(this.preconditioned, this.rightSide, this.solution, {
      absolute,
      relative: tolerance * accuracy,
    });
    const converged = yield* metered(this.equations.meter, solving);
    if (!converged) this.membership.widen();
    out.set(this.solution);
    // The residual estimates the error that is left, so adding it is one more iteration for nothing.
    addScaled(out, 1, this.gmres.residual);
    return converged;
  }
}
