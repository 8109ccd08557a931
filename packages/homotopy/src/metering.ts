// The general path counts its work on one `Meter`, since it steers by the totals. Its generators yield only
// what they take from that meter, so each of their yields is a step of the run.
import type { Work } from "@equipath/linalg";
import type { Meter } from "@equipath/model";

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
