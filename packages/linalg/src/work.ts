/**
 * A computation that yields the work it has done, in units of about a nanosecond, every few milliseconds.
 * It may be abandoned at any yield.
 */
export type Work<Result = void> = Generator<number, Result, void>;

/** The work between two yields. */
export const SLICE = 2e6;

/** Runs a computation to its end. */
export function complete<Result>(work: Work<Result>): Result {
  for (;;) {
    const next = work.next();
    if (next.done) return next.value;
  }
}

/** Covers the indices below `count` with calls of `visit`, when all of them together cost `work`. */
export function* inSlices(count: number, work: number, visit: (from: number, to: number) => void): Work {
  const length = Math.ceil(count / Math.max(1, work / SLICE));
  for (let from = 0; from < count; from += length) {
    const to = Math.min(from + length, count);
    visit(from, to);
    yield (work * (to - from)) / count;
  }
}
