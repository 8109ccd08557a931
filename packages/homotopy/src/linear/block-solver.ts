import {
  type Block,
  type Factorization,
  type Floats,
  factorInSlices,
  inSlices,
  type Work,
} from "@equipath/linalg";
import { strideFor } from "../market/table.ts";
import { metered } from "../metering.ts";
import { dotOver, gather, scatter } from "../vectors.ts";
import type { Coupling } from "./coupling.ts";
import type { Group, WorkingSet } from "./working-set.ts";

/**
 * The bordered system on a working set, by LU:
 *
 *                 members K    rest      τ
 *     members K ⎡    H_KK       ·      drift ⎤
 *     rest      ⎢     ·         ·        ·   ⎥    each · stands for all the other goods at once
 *     border    ⎣    b_Kᵀ       0       b_τ  ⎦
 *
 * Each other good then follows from its own row, as if only the block had changed its demand. With every
 * good in K the solve is exact, and otherwise it is the preconditioner.
 */
export class BlockSolver {
  private readonly set: WorkingSet;
  private readonly entries: Floats;
  private readonly swaps: Int32Array;
  private readonly inSlots: Floats;
  private readonly gaugeInSlots: Floats;
  private readonly ones: Float64Array;
  private factors: Factorization<Floats> | undefined;
  private coupling: Coupling | undefined;

  constructor(set: WorkingSet) {
    const { space, equations, capacity: slots } = set;
    this.set = set;
    this.entries = space[equations.precision](slots * strideFor(slots));
    this.inSlots = space[equations.precision](slots);
    this.gaugeInSlots = space[equations.precision](slots);
    this.ones = new Float64Array(equations.form.goods).fill(1);
    this.swaps = space.int32(slots);
  }

  /** The block, with the border's row still that of the identity. It is overwritten by the next call. */
  *assemble(coupling: Coupling): Work<Block<Floats>> {
    const { set, entries, inSlots, gaugeInSlots } = this;
    const { space, equations, size, slotOf } = set;
    const stride = strideFor(size);
    const C = { rows: size, columns: size, stride, data: entries };
    const clearing = inSlices(size, size ** 2, (from, to) => entries.fill(0, from * stride, to * stride));
    yield* metered(equations.meter, clearing);
    yield* coupling.addTo(C);
    this.coupling = coupling;

    gaugeInSlots.fill(0, 0, size);
    scatter(gaugeInSlots, equations.gauge, slotOf);
    set.restrict(this.ones, inSlots);
    space.addOuter(C, inSlots, gaugeInSlots);
    set.restrict(equations.drift, inSlots);
    this.addDriftAndSlacks(size, stride);
    equations.meter.add(8 * slotOf.length);
    return C;
  }

  /** Factors the block, and returns the sign of its determinant. */
  *factor(coupling: Coupling, border: Float64Array): Work<number> {
    const { space, equations, size, groups, goodAt } = this.set;
    const C = yield* this.assemble(coupling);
    const lastRow = C.data.subarray((size - 1) * C.stride);
    for (const { firstSlot, restSlot } of groups) gather(lastRow, border, goodAt, firstSlot, restSlot);
    lastRow[size - 1] = border[border.length - 1];
    this.factors = yield* metered(equations.meter, factorInSlices(space, C, this.swaps), true);
    equations.meter.add(3000);
    return this.factors.sign;
  }

  /** Solves for the right-hand side (`rows`, `last`). `out` may not be `rows`. */
  solve(rows: Float64Array, last: number, out: Float64Array): void {
    const { set, inSlots, gaugeInSlots } = this;
    const { size, slotOf, groups } = set;
    const { meter, precision } = set.equations;
    const n = slotOf.length;
    set.restrict(rows, inSlots);
    inSlots[size - 1] = last;
    this.factors?.solve(inSlots);
    gather(out, inSlots, slotOf, 0, n);
    out[n] = inSlots[size - 1];
    meter.stream(2 * size ** 2, precision);
    meter.add(5 * n + 20 * size);
    if (!this.coupling || set.isComplete) return;

    const change = this.coupling.demandChange(out, inSlots);
    const scaleChange = dotOver(gaugeInSlots, inSlots, 0, size);
    for (const group of groups) this.solveRest(group, rows, change, scaleChange, out);
  }

  /** The drift is in `inSlots`. */
  private addDriftAndSlacks(size: number, stride: number): void {
    for (let slot = 0; slot < size; slot++) {
      this.entries[slot * stride + size - 1] = this.inSlots[slot];
      this.entries[slot * stride + slot] += this.set.slacks[slot];
    }
  }

  private solveRest(
    group: Group,
    rows: Float64Array,
    change: Floats,
    shift: number,
    out: Float64Array,
  ): void {
    const { slotOf, equations } = this.set;
    const { slacks, drift } = equations;
    const tauChange = out[slotOf.length];
    for (let j = group.firstGood; j < group.endGood; j++)
      if (slotOf[j] === group.restSlot)
        out[j] = (rows[j] + change[j] - drift[j] * tauChange - shift) / slacks[j];
  }
}
