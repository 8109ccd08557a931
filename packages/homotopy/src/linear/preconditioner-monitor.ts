/** On inputs that suit it, lumping needs about 4 products for each point. */
const MOST_ITERATIONS = 18;
/** Near a degenerate end the lumped block can get the orientation wrong, step after step. */
const MOST_SIGN_CHANGES = 3.5;
const MOST_FAILURES = 8;
/** The weight that the past keeps at each new observation. */
const MEMORY = 0.9;
const FIRST_SUSPENSION = 12;

/** Watches how well the lumped block preconditions. If badly, it is suspended, for twice as many steps each time. */
export class PreconditionerMonitor {
  private meanIterations = 0;
  private mostIterations = MOST_ITERATIONS;
  private signChanges = 0;
  private lastSign = 0;
  private stepsSuspended = 0;
  private nextSuspension = FIRST_SUSPENSION;

  noteIterations(count: number): void {
    this.meanIterations = MEMORY * this.meanIterations + (1 - MEMORY) * count;
  }

  noteOrientation(sign: number): void {
    this.signChanges = MEMORY * this.signChanges + (sign === -this.lastSign ? 1 : 0);
    this.lastSign = sign;
  }

  /** Call it once before each step. True if the lumped block is to be used. */
  update(failuresInARow: number): boolean {
    const isFailing =
      this.meanIterations > this.mostIterations ||
      this.signChanges > MOST_SIGN_CHANGES ||
      failuresInARow >= MOST_FAILURES;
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
