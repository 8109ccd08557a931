// The general path counts its work on one `Meter`, since it steers by the totals. Its generators yield only
// what they take from that meter, so each of their yields is a step of the run.
import { inSlices, type Work } from "@equipath/linalg";
import type { Meter, Step } from "@equipath/model";

/** This much is done at once, since on a small problem the generators would cost more than the work. */
export const NEGLIGIBLE_WORK = 1e5;
const NOTHING_LEFT = inSlices(0, 0, () => {});

/** Runs a computation on the meter. `isCubic` counts it among factorizations and products of matrices. */
export function* metered<Result>(meter: Meter, work: Work<Result>, isCubic = false): Work<Result> {
  try {
    for (;;) {
      const next = work.next();
      if (next.done) return next.value;
      if (isCubic) meter.cubic += next.value;
      if (meter.add(next.value)) yield meter.take();
    }
  } finally {
    work.return(undefined as never);
  }
}

/** `inSlices`, on the meter. It may start before it is iterated. */
export function meteredSlices(
  meter: Meter,
  count: number,
  work: number,
  visit: (from: number, to: number) => void,
): Work {
  if (work > NEGLIGIBLE_WORK) return metered(meter, inSlices(count, work, visit));
  visit(0, count);
  meter.add(work);
  return NOTHING_LEFT;
}

/** Runs a computation, with a step for each of its yields. */
export function* asSteps<Result>(
  work: Work<Result>,
  stepFor: (work: number) => Step,
): Generator<Step, Result, void> {
  try {
    for (;;) {
      const next = work.next();
      if (next.done) return next.value;
      yield stepFor(next.value);
    }
  } finally {
    work.return(undefined as never);
  }
}
