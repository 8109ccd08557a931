import { LUMPING } from "../tuning.ts";

const { most, memory } = LUMPING;

/** Watches how well the lumped block preconditions. If badly, it is suspended, for twice as many steps each time. */
export class PreconditionerMonitor {
  private meanIterations = 0;
  private mostIterations: number = most.iterations;
  private signChanges = 0;
  private lastSign = 0;
  private stepsSuspended = 0;
  private nextSuspension: number = LUMPING.suspension;

  noteIterations(count: number): void {
    this.meanIterations = memory * this.meanIterations + (1 - memory) * count;
  }

  noteOrientation(sign: number): void {
    this.signChanges = memory * this.signChanges + (sign === -this.lastSign ? 1 : 0);
    this.lastSign = sign;
  }

  /** Call it once before each step. True if the lumped block is to be used. */
  update(failuresInARow: number): boolean {
    const isFailing =
      this.meanIterations > this.mostIterations ||
      this.signChanges > most.signChanges ||
      failuresInARow >= most.failures;
    if (this.stepsSuspended > 0) {
      // If the exact block needs many iterations too, they are not the fault of lumping.
      if (--this.stepsSuspended === 0)
        this.mostIterations = Math.max(this.mostIterations, 2 * this.meanIterations);
    } else if (isFailing) {
      this.stepsSuspended = this.nextSuspension;
      this.nextSuspension *= 2;
    }
    return this.stepsSuspended === 0;
  }
}
