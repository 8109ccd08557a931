import type { Block, Floats, Work, Workspace } from "@equipath/linalg";
import type { Meter } from "@equipath/model";
import type { Equations, LoadedSector } from "../market/equations.ts";
import { dotOver, negated, scatter } from "../vectors.ts";
import { type Coupling, windowOf } from "./coupling.ts";
import type { Group, WorkingSet } from "./working-set.ts";

/** A mean of needs lies in [0, 1], whatever rounding has done to the difference it came from. */
function meanNeed(part: number, whole: number): number {
  return part > 0 && whole > 0 ? Math.min(part / whole, 1) : 0;
}

/**
 * For dense pairing economies and games, in O(k²) for k members.
 *
 * Traders outside the working set are lumped like their goods. What a member wants of the rest, and what
 * the rest want of a member, are the known totals s and Aᵀu less the members' part, so only A_KK is read.
 *
 * Every bundle is taken to get dearer at the same rate, that of the bundles' mean. That replaces the Gram
 * matrix, which costs three times the LU, by a rank-one matrix with its row and column sums. On dense
 * needs the difference is smaller than the error of the lumping itself.
 */
export class LumpedCoupling implements Coupling {
  readonly essential = 0.2;
  private readonly space: Workspace;
  private readonly equations: Equations;
  private readonly set: WorkingSet;
  private readonly meter: Meter;
  /** By slot: the traders' utilities, and the goods' demand and share of their sector's spending. */
  private readonly utilities: Float64Array;
  private readonly demand: Floats;
  private readonly shares: Floats;
  /** By sector: what the rest of the traders want of the rest of the goods. */
  private readonly restNeeds: number[] = [];
  private readonly weights: Floats;
  private readonly spent: Floats;
  private readonly change: Floats;

  static bytes(slots: number, goods: number): number {
    return 8 * (4 * slots + goods);
  }

  constructor(space: Workspace, equations: Equations, set: WorkingSet, slots: number, meter: Meter) {
    this.space = space;
    this.equations = equations;
    this.set = set;
    this.meter = meter;
    this.utilities = new Float64Array(slots);
    this.demand = space[equations.precision](slots);
    this.shares = space[equations.precision](slots);
    this.weights = space[equations.precision](slots);
    this.spent = space[equations.precision](slots);
    this.change = space[equations.precision](equations.form.goods);
  }

  *strengths(out: Float64Array): Work {
    out.set(this.equations.utilities);
    if (this.meter.add(0)) yield this.meter.take();
  }

  *addTo(C: Block<Floats>): Work {
    const { equations, set, utilities, demand, shares } = this;
    utilities.fill(0);
    demand.fill(0);
    scatter(utilities, equations.utilities, set.slotOf);
    for (const [index, sector] of equations.sectors.entries()) {
      const [goods, traders] = [set.groups[index], set.ownersOf(sector)];
      this.addMembers(C, sector, goods, traders);
      this.restNeeds[index] = this.addRest(C, goods, traders);

      const { firstSlot, endSlot } = goods;
      this.writeShares(goods, dotOver(demand, set.prices, firstSlot, endSlot));
      this.space.addOuter(
        windowOf(C, firstSlot, endSlot),
        demand.subarray(firstSlot),
        shares.subarray(firstSlot),
      );
      if (this.meter.add(0)) yield this.meter.take();
    }
  }

  demandChange(_: Float64Array, inSlots: Floats): Floats {
    const { equations, set, change, weights, shares } = this;
    for (let index = 0; index < equations.sectors.length; index++) {
      const sector = equations.sectors[index];
      const goods = set.groups[index];
      const { firstSlot, restSlot, members } = set.ownersOf(sector);
      const inflation = dotOver(shares, inSlots, goods.firstSlot, goods.restSlot + 1);
      this.writeUtilityChanges(inSlots, inflation, firstSlot, restSlot);
      const out = change
        .subarray(goods.firstGood, goods.endGood)
        .fill(weights[restSlot] * this.restNeeds[index]);
      this.space.addRows(sector.operator.matrix as Block<Floats>, weights.subarray(firstSlot), out, members);
      this.meter.stream(members.length * out.length, equations.precision);
    }
    return change;
  }

  private writeShares({ firstSlot, endSlot }: Group, spending: number): void {
    const { shares, demand } = this;
    const { prices } = this.set;
    for (let slot = firstSlot; slot < endSlot; slot++)
      shares[slot] = spending > 0 ? (demand[slot] * prices[slot]) / spending : 0;
  }

  /** Into `weights`. */
  private writeUtilityChanges(inSlots: Floats, inflation: number, firstSlot: number, restSlot: number): void {
    const { weights, utilities } = this;
    for (let slot = firstSlot; slot <= restSlot; slot++)
      weights[slot] = utilities[slot] * (inSlots[slot] - inflation);
  }

  /** The income term −u_i·a_ij of each member trader. It leaves the members' part of demand in `demand`. */
  private addMembers(C: Block<Floats>, sector: LoadedSector, goods: Group, traders: Group): void {
    const { space, demand, utilities, weights, spent } = this;
    const [rows, columns] = [goods.members.length, traders.members.length];
    const data = C.data.subarray(goods.firstSlot * C.stride + traders.firstSlot);
    const income = { rows, columns, stride: C.stride, data };
    negated(weights, utilities, traders.firstSlot, columns);
    space.gatherTransposed(
      income,
      sector.operator.matrix as Block<Floats>,
      traders.members,
      goods.members,
      weights,
    );
    if (rows > 0 && columns > 0) space.multiply(income, weights.fill(-1), demand.subarray(goods.firstSlot));
    negated(weights, this.set.prices, goods.firstSlot, rows);
    space.addRows(income, weights, spent.fill(0));
    this.addRestNeeds(data, rows * C.stride, goods.restSlot, traders);
    this.meter.add(0.7 * rows * columns);
  }

  /** What each member trader wants of the lumped good, whose row starts at `start`. */
  private addRestNeeds(data: Floats, start: number, restSlot: number, traders: Group): void {
    const { demand, utilities, spent } = this;
    const { goodAt, prices } = this.set;
    const columns = traders.members.length;
    for (let k = 0; k < columns; k++) {
      const utility = utilities[traders.firstSlot + k];
      const unspent = utility * this.equations.costs[goodAt[traders.firstSlot + k]] - spent[k];
      const wanted = utility * meanNeed(unspent, utility * prices[restSlot]);
      demand[restSlot] += wanted;
      data[start + k] -= wanted;
    }
  }

  /** The same for the lumped trader, which completes `demand`. Returns their need of the lumped good. */
  private addRest({ data, stride }: Block<Floats>, goods: Group, traders: Group): number {
    const { demand, equations } = this;
    const { goodAt, prices } = this.set;
    const utility = this.utilities[traders.restSlot];
    let unspent = equations.t * prices[traders.restSlot];
    let need = 0;
    for (let slot = goods.firstSlot; slot <= goods.restSlot; slot++) {
      need =
        slot < goods.restSlot
          ? meanNeed(equations.t * equations.demand[goodAt[slot]] - demand[slot], utility)
          : meanNeed(unspent, utility * prices[slot]);
      unspent -= utility * need * prices[slot];
      demand[slot] += utility * need;
      data[slot * stride + traders.restSlot] -= utility * need;
    }
    return need;
  }
}
