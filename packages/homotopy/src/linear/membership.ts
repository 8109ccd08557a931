import type { Work } from "@equipath/linalg";
import type { Meter } from "@equipath/model";
import type { Equations } from "../market/equations.ts";
import { divideEntries } from "../vectors.ts";
import type { Coupling } from "./coupling.ts";
import type { WorkingSet } from "./working-set.ts";

/** Past this many members, the block's memory and LU cost more than any number of iterations. */
const MOST_MEMBERS = 4000;
const FIRST_THRESHOLD = 0.05;
const LOWEST_THRESHOLD = 1e-3;
/** The share of a step's work at which a larger block stops paying for itself. */
const FACTORING_SHARE = 0.2;
const THRESHOLD_FACTOR = 1.15;
/** Early on the goods are much alike, and all would cross the threshold in one step. */
const FASTEST_GROWTH = 1.5;
const FEW_MEMBERS = 100;

/** Chooses the working set K, the goods whose strength is above θ times their slack, and steers θ to balance factoring against iterating. */
export class Membership {
  private readonly equations: Equations;
  private readonly meter: Meter;
  private readonly scores: Float64Array;
  private threshold = FIRST_THRESHOLD;
  private cubicAtChoice = 0;
  private workAtChoice = 0;

  static capacity(goods: number): number {
    return Math.min(goods, MOST_MEMBERS);
  }

  constructor(equations: Equations, meter: Meter) {
    this.equations = equations;
    this.meter = meter;
    this.scores = new Float64Array(equations.form.goods);
  }

  *choose(set: WorkingSet, coupling: Coupling): Work {
    const { scores, meter } = this;
    const { slacks } = this.equations;
    const factoring = meter.cubic - this.cubicAtChoice + 2 * set.size ** 2;
    const isTooCostly = factoring > FACTORING_SHARE * (meter.total - this.workAtChoice);
    if (set.size > 0) this.threshold *= isTooCostly ? THRESHOLD_FACTOR : 1 / THRESHOLD_FACTOR;
    this.workAtChoice = meter.total;
    this.cubicAtChoice = meter.cubic;
    yield* coupling.strengths(scores);
    divideEntries(scores, slacks);
    const allowed = FEW_MEMBERS + FASTEST_GROWTH * set.size;
    while (this.threshold < coupling.essential && countAbove(scores, this.threshold) > allowed)
      this.threshold *= THRESHOLD_FACTOR;
    this.threshold = Math.max(LOWEST_THRESHOLD, Math.min(this.threshold, coupling.essential));
    const overflows = scores.length > MOST_MEMBERS && countAbove(scores, this.threshold) > MOST_MEMBERS;
    set.choose(scores, overflows ? scores.toSorted()[scores.length - MOST_MEMBERS - 1] : this.threshold);
    meter.add(8 * scores.length);
  }

  /** For when the iterations did not converge. */
  widen(): void {
    this.threshold /= 10;
  }
}

function countAbove(scores: Float64Array, threshold: number): number {
  let count = 0;
  for (let j = 0; j < scores.length; j++) if (scores[j] > threshold) count++;
  return count;
}
