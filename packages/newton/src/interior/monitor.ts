import type { Iterate } from "./iterate.ts";

const MOST_STEPS = 200;
/**
 * A path has stalled if this many steps have not halved its gap and residual. Late on, rounded data makes a
 * singular M slightly indefinite, and the path mostly gets past that by many short steps.
 */
const STALL_STEPS = { early: 6, late: 30 };
/** Short steps at this many times the start's size mean that the solution, if there is one, is far larger. */
const OUTGROWN = { size: 30, length: 0.5, infeasibility: 0.01 };
/** Gaps, as shares of the first: where guesses begin, where any is worth trying, and where doubles end. */
const GAP = { guess: 1e-4, nearEnd: 1e-10, least: 1e-30 };
/** A guess has settled when a step changes it at this share of the bounds. */
const SETTLED = 0.002;
/** The gap must fall by this factor between two guesses. */
const GAP_BETWEEN_GUESSES = 30;

/** Watches one path, and says when to guess its end and when to leave it. */
export class PathMonitor {
  /** The mean of s · y. */
  gap: number;
  private readonly iterate: Iterate;
  private readonly startSize: number;
  private readonly firstGap: number;
  private failedAt = Number.POSITIVE_INFINITY;
  /** The share of the first residual that is left. */
  private infeasibility = 1;
  private length = 0;
  private changes = 0;
  private readonly distances: number[] = [];

  constructor(iterate: Iterate, startSize: number) {
    this.iterate = iterate;
    this.startSize = startSize;
    this.gap = iterate.gap();
    this.firstGap = this.gap || 1;
  }

  /** After a step of this length, which changed the guess at so many bounds. */
  update(length: number, changes: number): void {
    this.gap = this.iterate.gap();
    this.infeasibility *= 1 - length;
    this.length = length;
    this.changes = changes;
    this.distances.push(this.gapLeft() + this.infeasibility);
  }

  noteFailedGuess(): void {
    this.failedAt = this.gap;
  }

  row(): Record<string, number> {
    return {
      gap: this.gapLeft(),
      infeasibility: this.infeasibility,
      step: this.length,
      changes: this.changes,
    };
  }

  hasDiverged(): boolean {
    return !Number.isFinite(this.gap + this.iterate.size());
  }

  hasOutgrownStart(): boolean {
    const isStuck = this.length < OUTGROWN.length && this.infeasibility > OUTGROWN.infeasibility;
    return isStuck && this.iterate.size() > OUTGROWN.size * this.startSize;
  }

  hasStalled(): boolean {
    const { distances } = this;
    if (this.gapLeft() <= GAP.least || distances.length === MOST_STEPS) return true;
    const patience = this.gapLeft() <= GAP.guess ? STALL_STEPS.late : STALL_STEPS.early;
    const last = distances.length - 1;
    return last >= patience && 2 * distances[last] > distances[last - patience];
  }

  isNearEnd(): boolean {
    return this.gapLeft() <= GAP.nearEnd;
  }

  isGuessWorthTrying(): boolean {
    if (this.gapLeft() > GAP.guess || GAP_BETWEEN_GUESSES * this.gap > this.failedAt) return false;
    return this.changes <= SETTLED * this.iterate.s.length || this.isNearEnd();
  }

  private gapLeft(): number {
    return this.gap / this.firstGap;
  }
}
