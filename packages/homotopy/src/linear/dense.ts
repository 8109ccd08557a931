import type { SlicedCurve } from "@equipath/continuation";
import type { Work, Workspace } from "@equipath/linalg";
import type { Meter } from "@equipath/model";
import type { Equations } from "../market/equations.ts";
import { BlockSolver } from "./block-solver.ts";
import { ExactCoupling } from "./exact-coupling.ts";
import { WorkingSet } from "./working-set.ts";

/** The path, with every bordered system solved by LU of the whole Jacobian. */
export class DenseCurve implements SlicedCurve {
  private readonly equations: Equations;
  private readonly meter: Meter;
  private readonly set: WorkingSet;
  private readonly coupling: ExactCoupling;
  private readonly solver: BlockSolver;
  private readonly zeros: Float64Array;
  private sign = 0;

  static bytes(goods: number, sectors: number): number {
    const slots = WorkingSet.slots(goods, sectors);
    return WorkingSet.bytes(slots) + BlockSolver.bytes(slots) + ExactCoupling.bytes(slots);
  }

  constructor(space: Workspace, equations: Equations, meter: Meter) {
    const { goods, sectors } = equations.form;
    const slots = WorkingSet.slots(goods, sectors.length);
    this.equations = equations;
    this.meter = meter;
    this.set = new WorkingSet(space, equations, slots);
    this.coupling = new ExactCoupling(space, equations, this.set, slots, meter);
    this.solver = new BlockSolver(space, equations, this.set, slots, meter);
    this.zeros = new Float64Array(goods);
  }

  *linearize(point: Float64Array, border: Float64Array): Work<boolean> {
    if (!this.equations.moveTo(point)) return false;
    this.set.choose(this.zeros, -1);
    this.sign = yield* this.solver.factor(this.coupling, border);
    return this.sign !== 0;
  }

  correction(out: Float64Array): Work<boolean> {
    return this.solve(this.equations.residual, 0, out);
  }

  tangent(out: Float64Array): Work<boolean> {
    return this.solve(this.zeros, 1, out);
  }

  orientation(): number {
    return this.sign;
  }

  private *solve(rows: Float64Array, last: number, out: Float64Array): Work<boolean> {
    this.solver.solve(rows, last, out);
    if (this.meter.add(0)) yield this.meter.take();
    return true;
  }
}
