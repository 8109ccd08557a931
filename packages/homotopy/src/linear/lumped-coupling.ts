import type { Block, Floats, Work } from "@equipath/linalg";
import type { LoadedSector } from "../market/equations.ts";
import { dotOver, scatter } from "../vectors.ts";
import { type Coupling, windowOf } from "./coupling.ts";
import type { Group, WorkingSet } from "./working-set.ts";

/** A mean of needs lies in [0, 1], whatever rounding has done to the difference it came from. */
function meanNeed(part: number, whole: number): number {
  return part > 0 && whole > 0 ? Math.min(part / whole, 1) : 0;
}

function negated(out: Floats, values: Float64Array, first: number, count: number): void {
  for (let k = 0; k < count; k++) out[k] = -values[first + k];
}

function writeShares(out: Floats, demand: Floats, prices: Floats, { firstSlot, endSlot }: Group): void {
  const spending = dotOver(demand, prices, firstSlot, endSlot);
  for (let k = firstSlot; k < endSlot; k++) out[k] = spending > 0 ? (demand[k] * prices[k]) / spending : 0;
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
  private readonly set: WorkingSet;
  /** By slot: the traders' utilities, and the goods' demand and share of their sector's spending. */
  private readonly utilities: Float64Array;
  private readonly demand: Floats;
  private readonly shares: Floats;
  /** By sector: what the rest of the traders want of the rest of the goods. */
  private readonly restNeeds: number[] = [];
  private readonly weights: Floats;
  private readonly spent: Floats;
  private readonly change: Floats;

  constructor(set: WorkingSet) {
    const { space, equations, capacity: slots } = set;
    this.set = set;
    this.utilities = new Float64Array(slots);
    this.demand = space[equations.precision](slots);
    this.shares = space[equations.precision](slots);
    this.weights = space[equations.precision](slots);
    this.spent = space[equations.precision](slots);
    this.change = space[equations.precision](equations.form.goods);
  }

  *strengths(out: Float64Array): Work {
    const { utilities, meter } = this.set.equations;
    out.set(utilities);
    if (meter.add(0)) yield meter.take();
  }

  *addTo(C: Block<Floats>): Work {
    const { set, utilities, demand, shares } = this;
    const { space, equations, prices } = set;
    utilities.fill(0);
    demand.fill(0);
    scatter(utilities, equations.utilities, set.slotOf);
    for (const [index, sector] of equations.sectors.entries()) {
      const [goods, traders] = [set.groups[index], set.ownersOf(sector)];
      this.addMembers(C, sector, goods, traders);
      this.restNeeds[index] = this.addRest(C, goods, traders);

      const { firstSlot, endSlot } = goods;
      writeShares(shares, demand, prices, goods);
      space.addOuter(windowOf(C, firstSlot, endSlot), demand.subarray(firstSlot), shares.subarray(firstSlot));
      if (equations.meter.add(0)) yield equations.meter.take();
    }
  }

  demandChange(_: Float64Array, inSlots: Floats): Floats {
    const { set, change, weights, shares, utilities } = this;
    const { space, equations } = set;
    for (const [index, sector] of equations.sectors.entries()) {
      const goods = set.groups[index];
      const { firstSlot, restSlot, members } = set.ownersOf(sector);
      const inflation = dotOver(shares, inSlots, goods.firstSlot, goods.restSlot + 1);
      for (let slot = firstSlot; slot <= restSlot; slot++)
        weights[slot] = utilities[slot] * (inSlots[slot] - inflation);
      const out = change
        .subarray(goods.firstGood, goods.endGood)
        .fill(weights[restSlot] * this.restNeeds[index]);
      space.addRows(sector.operator.matrix as Block<Floats>, weights.subarray(firstSlot), out, members);
      equations.meter.stream(members.length * out.length, equations.precision);
    }
    return change;
  }

  /** The income term −u_i·a_ij of each member trader. It leaves the members' part of demand in `demand`. */
  private addMembers(C: Block<Floats>, sector: LoadedSector, goods: Group, traders: Group): void {
    const { demand, utilities, weights, spent } = this;
    const { space, equations, prices } = this.set;
    const [rows, columns] = [goods.members.length, traders.members.length];
    const data = C.data.subarray(goods.firstSlot * C.stride + traders.firstSlot);
    const income = { rows, columns, stride: C.stride, data };
    const A = sector.operator.matrix as Block<Floats>;
    negated(weights, utilities, traders.firstSlot, columns);
    space.gatherTransposed(income, A, traders.members, goods.members, weights);
    if (rows > 0 && columns > 0) space.multiply(income, weights.fill(-1), demand.subarray(goods.firstSlot));
    negated(weights, prices, goods.firstSlot, rows);
    space.addRows(income, weights, spent.fill(0));
    equations.meter.add(0.7 * rows * columns);
    this.addRestNeeds(data.subarray(rows * C.stride), goods, traders);
  }

  /** What each member trader wants of the lumped good, whose row this is. */
  private addRestNeeds(row: Floats, goods: Group, traders: Group): void {
    const { demand, utilities, spent } = this;
    const { equations, goodAt, prices } = this.set;
    for (let k = 0; k < traders.members.length; k++) {
      const utility = utilities[traders.firstSlot + k];
      const unspent = utility * equations.costs[goodAt[traders.firstSlot + k]] - spent[k];
      const wanted = utility * meanNeed(unspent, utility * prices[goods.restSlot]);
      demand[goods.restSlot] += wanted;
      row[k] -= wanted;
    }
  }

  /** The same for the lumped trader, which completes `demand`. Returns their need of the lumped good. */
  private addRest({ data, stride }: Block<Floats>, goods: Group, traders: Group): number {
    const { demand } = this;
    const { equations, goodAt, prices } = this.set;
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
