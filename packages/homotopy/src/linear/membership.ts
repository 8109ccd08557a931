import type { Work } from "@equipath/linalg";
import { WORKING_SET } from "../tuning.ts";
import type { Coupling } from "./coupling.ts";
import type { WorkingSet } from "./working-set.ts";

/** Chooses the working set, and steers its threshold θ to balance factoring against iterating. */
export class Membership {
  private readonly scores: Float64Array;
  private threshold: number = WORKING_SET.threshold.first;
  private cubicAtChoice = 0;
  private workAtChoice = 0;

  constructor(goods: number) {
    this.scores = new Float64Array(goods);
  }

  *choose(set: WorkingSet, coupling: Coupling): Work {
    const { scores } = this;
    const { slacks, meter } = set.equations;
    const { largest, factoringShare, growth } = WORKING_SET;
    const { lowest, factor } = WORKING_SET.threshold;
    const factoring = meter.cubic - this.cubicAtChoice + 2 * set.size ** 2;
    const isTooCostly = factoring > factoringShare * (meter.total - this.workAtChoice);
    if (set.size > 0) this.threshold *= isTooCostly ? factor : 1 / factor;
    this.workAtChoice = meter.total;
    this.cubicAtChoice = meter.cubic;
    yield* coupling.strengths(scores);
    for (let j = 0; j < scores.length; j++) scores[j] /= slacks[j];
    const allowed = growth.fixed + growth.factor * set.size;
    while (this.threshold < coupling.essential && countAbove(scores, this.threshold) > allowed)
      this.threshold *= factor;
    this.threshold = Math.max(lowest, Math.min(this.threshold, coupling.essential));
    const overflows = scores.length > largest && countAbove(scores, this.threshold) > largest;
    set.choose(scores, overflows ? scores.toSorted()[scores.length - largest - 1] : this.threshold);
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
