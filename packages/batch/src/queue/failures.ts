import { InputError } from "@equipath/model";

const POLL_MILLISECONDS = 50;
/** While Redis refuses, each pause is twice the last, up to this. */
const LONGEST_PAUSE_MILLISECONDS = 2000;
/** Long enough for Redis to restart. A batch that gives up loses nothing, since it can be run again. */
export const OUTAGE_MILLISECONDS = 60_000;

/** The rounds that have failed in a row: it reports the first, paces the next, and at last gives up. */
export class Failures {
  /** Until the next round, if this one did nothing. */
  pause: number = POLL_MILLISECONDS;
  private since: number | undefined;
  private hasReported = false;
  private readonly label: string;
  private readonly notify: (message: string) => void;

  constructor(label: string, notify: (message: string) => void) {
    this.label = label;
    this.notify = notify;
  }

  clear(): void {
    [this.since, this.hasReported, this.pause] = [undefined, false, POLL_MILLISECONDS];
  }

  /** Starts the time anew, since somebody is getting on, and so making room. */
  excuse(): void {
    this.since = undefined;
  }

  /** Without a `refusal` the connection is lost, which reports itself. */
  add(began: number, refusal: string | undefined): void {
    const { label, notify } = this;
    if (refusal && !this.hasReported) notify(`${label}: ${refusal}; trying again`);
    this.hasReported ||= refusal !== undefined;
    this.pause = Math.min(2 * this.pause, LONGEST_PAUSE_MILLISECONDS);
    this.since ??= began;
    if (performance.now() - this.since < OUTAGE_MILLISECONDS) return;
    const reason = refusal ?? "it cannot be reached";
    throw new InputError("queue", `gave up on ${label} after ${OUTAGE_MILLISECONDS / 1000} s: ${reason}`);
  }
}
