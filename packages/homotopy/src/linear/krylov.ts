import type { SlicedCurve } from "@equipath/continuation";
import { addScaled, dot, Gmres, norm, scale, type Work, type Workspace } from "@equipath/linalg";
import type { Meter } from "@equipath/model";
import type { Equations } from "../market/equations.ts";
import { isDensePairing } from "../market/form.ts";
import { metered } from "../metering.ts";
import { BlockSolver } from "./block-solver.ts";
import type { Coupling } from "./coupling.ts";
import { ExactCoupling } from "./exact-coupling.ts";
import { LumpedCoupling } from "./lumped-coupling.ts";
import { Membership } from "./membership.ts";
import { PreconditionerMonitor } from "./preconditioner-monitor.ts";
import { WorkingSet } from "./working-set.ts";

const MOST_ITERATIONS = 80;
// Relative errors that the solves may leave. They are small beside the predictor's own error.
const CORRECTION_ACCURACY = 0.12;
const TANGENT_ACCURACY = 0.04;
/** An error in a correction that is well inside the corrector's tolerance, however short the correction. */
const NEGLIGIBLE_ERROR = 0.008;
/** Extrapolation magnifies errors, so below this step the solves tighten with it. */
const SHORT_STEP = 0.5;
/** Each further failure of a step tightens the solves by this factor. */
const TIGHTENING = 0.3;
const TIGHTEST = 1e-3;
/** Lumping rests on averages over many goods. */
const LUMPED_FROM = 64;

/**
 * The path, with each bordered system solved by GMRES. It is preconditioned from the left by the block on
 * a working set, so that the residual estimates the error in log prices.
 */
export class KrylovCurve implements SlicedCurve {
  private readonly equations: Equations;
  private readonly meter: Meter;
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

  static bytes(goods: number, sectors: number): number {
    const slots = WorkingSet.slots(Membership.capacity(goods), sectors);
    const couplings = ExactCoupling.bytes(slots) + LumpedCoupling.bytes(slots, goods);
    return (
      WorkingSet.bytes(slots) +
      BlockSolver.bytes(slots) +
      couplings +
      2 * Gmres.bytes(goods + 1, MOST_ITERATIONS) +
      8 * goods
    );
  }

  constructor(space: Workspace, equations: Equations, meter: Meter, stride: number) {
    const { goods, sectors } = equations.form;
    const slots = WorkingSet.slots(Membership.capacity(goods), sectors.length);
    this.equations = equations;
    this.meter = meter;
    this.stride = stride;
    this.tolerance = stride ** 2;
    this.set = new WorkingSet(space, equations, slots);
    this.membership = new Membership(equations, meter);
    this.exactCoupling = new ExactCoupling(space, equations, this.set, slots, meter);
    const lumps = isDensePairing(equations.form) && goods >= LUMPED_FROM;
    this.lumpedCoupling = lumps ? new LumpedCoupling(space, equations, this.set, slots, meter) : undefined;
    this.coupling = this.lumpedCoupling ?? this.exactCoupling;
    this.solver = new BlockSolver(space, equations, this.set, slots, meter);
    this.atFirstPoint = new Gmres(space, goods + 1, MOST_ITERATIONS);
    this.atLaterPoint = new Gmres(space, goods + 1, MOST_ITERATIONS);
    this.gmres = this.atFirstPoint;
    this.product = new Float64Array(goods);
    this.roughTangent = new Float64Array(goods + 1);
    this.border = new Float64Array(goods + 1);
    this.rightSide = new Float64Array(goods + 1);
    this.solution = space.float64(goods + 1);
  }

  adapt(stepSize: number, failures: number): void {
    this.coupling = (this.monitor.update(failures) && this.lumpedCoupling) || this.exactCoupling;
    this.tolerance = Math.max(
      TIGHTEST,
      this.stride ** 2 * Math.min(stepSize / SHORT_STEP, 1) * TIGHTENING ** Math.max(0, failures - 1),
    );
  }

  *linearize(point: Float64Array, border: Float64Array, nearby: boolean): Work<boolean> {
    const { roughTangent } = this;
    this.monitor.noteIterations(this.gmres.count);
    this.gmres = nearby ? this.atLaterPoint : this.atFirstPoint;
    this.gmres.reset();
    if (!this.equations.moveTo(point)) return false;
    if (this.meter.add(0)) yield this.meter.take();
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
    return yield* this.solve(out, CORRECTION_ACCURACY, NEGLIGIBLE_ERROR);
  }

  *tangent(out: Float64Array): Work<boolean> {
    this.rightSide.set(this.roughTangent);
    this.deflate(this.rightSide);
    return yield* this.solve(out, TANGENT_ACCURACY, 0);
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
    this.meter.stream((3 * this.atFirstPoint.count + 10) * v.length, "float64");
  }

  private readonly preconditioned = (v: Float64Array, out: Float64Array): void => {
    this.equations.multiply(v, this.product);
    this.precondition(this.product, dot(this.border, v), out);
    this.meter.add(8 * v.length);
  };

  private *solve(out: Float64Array, accuracy: number, negligible: number): Work<boolean> {
    const { tolerance } = this;
    // Force one GMRES iteration: a correction from the preconditioner alone may hide a large error.
    const absolute = Math.min(0.5 * norm(this.rightSide), tolerance * negligible);
    const solving = this.gmres.solveInSlices(this.preconditioned, this.rightSide, this.solution, {
      absolute,
      relative: tolerance * accuracy,
    });
    const converged = yield* metered(this.meter, solving);
    if (!converged) this.membership.widen();
    out.set(this.solution);
    // The residual estimates the error that is left, so adding it is one more iteration for nothing.
    addScaled(out, 1, this.gmres.residual);
    return converged;
  }
}
