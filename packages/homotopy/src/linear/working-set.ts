import type { Floats, Workspace } from "@equipath/linalg";
import type { Equations } from "../market/equations.ts";
import type { Sector, StandardForm } from "../market/form.ts";
import { strideFor } from "../market/table.ts";
import { dotOver, gather } from "../vectors.ts";

/** The slots of one sector's goods: its members in order, then its rest, then padding. */
export interface Group {
  readonly firstGood: number;
  readonly endGood: number;
  readonly firstSlot: number;
  /** The slot of the one good that stands for all the goods that are not members. */
  readonly restSlot: number;
  readonly endSlot: number;
  /** The members, counted from `firstGood`. */
  readonly members: Int32Array;
}

/** Groups are padded to a multiple of this, so that the kernels' tiles cover them. */
export const TILE = 8;
/** Traders whose rows go through one matrix product. */
export const CHUNK = 96;

/**
 * The goods K that the block treats one by one, and their slots in it. The others of each sector are
 * lumped into one good, whose change in log price is their mean change, weighted by price. The block's
 * last slot is τ's.
 */
export class WorkingSet {
  readonly space: Workspace;
  readonly equations: Equations;
  /** The size of the block when the set is full. */
  readonly capacity: number;
  groups: Group[] = [];
  size = 0;
  /** Every good is a member. */
  isComplete = false;
  /** Each good's own slot, or its group's rest slot. */
  readonly slotOf: Int32Array;
  /** The good in each member's slot. */
  readonly goodAt: Int32Array;
  /** A good's weight in its group's rest: 0 for a member, and otherwise its share of the total p/y. */
  private readonly weights: Float64Array;
  /** By slot. */
  readonly prices: Float64Array;
  /** By slot; 1 for a slot that holds no good. */
  readonly slacks: Float64Array;
  private readonly members: Int32Array;

  /** Room for a set of up to this many members, its block and its couplings. */
  static bytes({ goods, sectors }: StandardForm, members: number): number {
    const slots = members + sectors.length * (TILE + 1);
    return 8 * (slots * (strideFor(slots) + 2 * CHUNK + 8) + goods);
  }

  constructor(space: Workspace, equations: Equations, members: number) {
    const { goods, sectors } = equations.form;
    const slots = members + sectors.length * (TILE + 1);
    this.space = space;
    this.capacity = slots;
    this.members = space.int32(slots);
    this.equations = equations;
    this.slotOf = new Int32Array(goods);
    this.weights = new Float64Array(goods);
    this.goodAt = new Int32Array(slots);
    this.prices = new Float64Array(slots);
    this.slacks = new Float64Array(slots);
  }

  /** Takes the goods whose score is above the threshold. */
  choose(scores: Float64Array, threshold: number): void {
    const { sectors, prices, slacks } = this.equations;
    const { goodAt, members } = this;
    this.groups = [];
    this.size = 0;
    this.isComplete = true;
    this.prices.fill(0);
    this.slacks.fill(1);
    for (const [index, { firstGood, needs }] of sectors.entries()) {
      const endGood = firstGood + needs.columns;
      const firstSlot = this.size;
      const slot = this.admit(scores, threshold, firstGood, endGood);
      gather(this.prices, prices, goodAt, firstSlot, slot);
      gather(this.slacks, slacks, goodAt, firstSlot, slot);
      this.lumpRest(firstGood, endGood, slot);
      this.isComplete &&= slot - firstSlot === needs.columns;
      const roomForTau = index === sectors.length - 1 ? 1 : 0;
      this.size = Math.ceil((slot + 1 + roomForTau) / TILE) * TILE;
      const own = members.subarray(firstSlot, slot);
      this.groups.push({ firstGood, endGood, firstSlot, restSlot: slot, endSlot: this.size, members: own });
    }
  }

  /** In a pairing economy, the group of the goods that a sector's traders own. They share those slots. */
  ownersOf({ firstTrader }: Sector): Group {
    return this.groups[firstTrader === 0 ? 0 : 1];
  }

  /** A vector over the goods as one over the slots, with the rest averaged by `weights`. */
  restrict(values: Float64Array, out: Floats): void {
    out.fill(0, 0, this.size);
    for (const { firstGood, endGood, firstSlot, restSlot } of this.groups) {
      gather(out, values, this.goodAt, firstSlot, restSlot);
      out[restSlot] = dotOver(this.weights, values, firstGood, endGood);
    }
  }

  /** Gives the members among these goods the next slots, and marks the others with −1. Returns the slot after. */
  private admit(scores: Float64Array, threshold: number, firstGood: number, endGood: number): number {
    let slot = this.size;
    for (let j = firstGood; j < endGood; j++) {
      this.goodAt[slot] = j;
      this.members[slot] = j - firstGood;
      this.slotOf[j] = scores[j] > threshold ? slot++ : -1;
    }
    return slot;
  }

  private lumpRest(firstGood: number, endGood: number, slot: number): void {
    const { prices, slacks } = this.equations;
    const { slotOf, weights } = this;
    let restPrice = 0;
    let restWeight = 0;
    for (let j = firstGood; j < endGood; j++) {
      const price = slotOf[j] < 0 ? prices[j] : 0;
      const weight = price / slacks[j];
      weights[j] = price > 0 ? weight : 0;
      restPrice += price;
      restWeight += weights[j];
    }
    const divisor = restWeight > 0 ? restWeight : 1;
    for (let j = firstGood; j < endGood; j++) {
      if (slotOf[j] < 0) slotOf[j] = slot;
      weights[j] /= divisor;
    }
    this.prices[slot] = restPrice;
    if (restWeight > 0) this.slacks[slot] = restPrice / restWeight;
  }
}
