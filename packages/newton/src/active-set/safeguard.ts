// The safeguard of Júdice and Pires (1994): block exchanges go on only while the count of wrong signs keeps
// reaching new lows, which it can do only finitely often.

export interface PivotingLimits {
  /** Block exchanges allowed since the count of wrong signs was last at a new low. */
  readonly patience: number;
  /** Single exchanges allowed after those, if no more signs than this are wrong. */
  readonly singleExchanges: number;
  /** Whether steps that only free variables are unlimited. They cannot close a cycle, but may be many. */
  readonly mayCreep: boolean;
}

export class Safeguard {
  private readonly limits: PivotingLimits;
  private fewest = Number.POSITIVE_INFINITY;
  private wrong = 0;
  private setbacks = 0;

  constructor(limits: PivotingLimits) {
    this.limits = limits;
  }

  update(wrong: number, onlyFrees: boolean): void {
    this.wrong = wrong;
    if (wrong < this.fewest) {
      this.fewest = wrong;
      this.forgive();
    } else if (!(onlyFrees && this.limits.mayCreep)) this.setbacks++;
  }

  forgive(): void {
    this.setbacks = 0;
  }

  isGaining(): boolean {
    return this.setbacks === 0;
  }

  isHalfSpent(): boolean {
    return this.setbacks > this.limits.patience / 2;
  }

  needsSingleExchange(): boolean {
    return this.setbacks > this.limits.patience;
  }

  isSpent(): boolean {
    const { patience, singleExchanges } = this.limits;
    return this.setbacks > patience + (this.wrong <= singleExchanges ? singleExchanges : 0);
  }
}
