import type { SlicedCurve } from "@equipath/continuation";
import type { Work, Workspace } from "@equipath/linalg";
import type { Equations } from "../market/equations.ts";
import type { StandardForm } from "../market/form.ts";
import { BlockSolver } from "./block-solver.ts";
import { ExactCoupling } from "./exact-coupling.ts";
import { WorkingSet } from "./working-set.ts";

/** The path, with every bordered system solved by LU of the whole Jacobian. */
export class DenseCurve implements SlicedCurve {
  private readonly set: WorkingSet;
  private readonly coupling: ExactCoupling;
  private readonly solver: BlockSolver;
  private readonly zeros: Float64Array;
  private sign = 0;

  static bytes(form: StandardForm): number {
    return WorkingSet.bytes(form, form.goods);
  }

  constructor(space: Workspace, equations: Equations) {
    this.set = new WorkingSet(space, equations, equations.form.goods);
    this.coupling = new ExactCoupling(this.set);
    this.solver = new BlockSolver(this.set);
    this.zeros = new Float64Array(equations.form.goods);
  }

  *linearize(point: Float64Array, border: Float64Array): Work<boolean> {
    if (!this.set.equations.moveTo(point)) return false;
    this.set.choose(this.zeros, -1);
    this.sign = yield* this.solver.factor(this.coupling, border);
    return this.sign !== 0;
  }

  correction(out: Float64Array): Work<boolean> {
    return this.solve(this.set.equations.residual, 0, out);
  }

  tangent(out: Float64Array): Work<boolean> {
    return this.solve(this.zeros, 1, out);
  }

  orientation(): number {
    return this.sign;
  }

  private *solve(rows: Float64Array, last: number, out: Float64Array): Work<boolean> {
    const { meter } = this.set.equations;
    this.solver.solve(rows, last, out);
    if (meter.add(0)) yield meter.take();
    return true;
  }
}
