type Precision = "float32" | "float64";

/** About two milliseconds. */
const STEP_WORK = 2e6;

/**
 * Counts work in the units of `Step.work`, about a nanosecond each. The rates are fixed, so that a run's
 * choices never depend on a clock. Use it as `if (meter.add(work)) yield { work: meter.take() }`.
 */
export class Meter {
  total = 0;
  /** The part of the total that was counted by `blocked`. */
  cubic = 0;
  private reported = 0;

  /** Counts operations in plain JavaScript loops. True once a step is due. */
  add(work: number): boolean {
    this.total += work;
    return this.total - this.reported >= STEP_WORK;
  }

  /** Counts multiply-adds in SIMD kernels that read each entry once. */
  stream(operations: number, precision: Precision): boolean {
    return this.add(operations * (precision === "float32" ? 0.06 : 0.12));
  }

  /** Counts multiply-adds in SIMD kernels that work in cache: products of matrices, and factorizations. */
  blocked(operations: number, precision: Precision): boolean {
    const work = operations * (precision === "float32" ? 0.05 : 0.1);
    this.cubic += work;
    return this.add(work);
  }

  /** The work that no step has reported yet. */
  get pending(): number {
    return this.total - this.reported;
  }

  /** Reports it. */
  take(): number {
    const work = Math.ceil(this.pending);
    this.reported = this.total;
    return work;
  }
}
