import type { Meter } from "@equipath/model";
import { COST } from "../pivoting/tuning.ts";
import { ENOUGH_ABOVE } from "./tuning.ts";

/** The index in `data` of the largest of `count` entries, `stride` apart. */
export function largestAt(
  data: Float64Array,
  start: number,
  stride: number,
  count: number,
  meter: Meter,
): number {
  let best = start;
  let largest = data[start];
  for (let k = start, end = start + stride * count; k < end; k += stride) {
    if (data[k] > largest) {
      largest = data[k];
      best = k;
    }
  }
  meter.add(COST.loop * count);
  return best;
}

/**
 * About what share of `count` entries, `stride` apart, exceed `data[cell]`. A path ends when its dropped
 * label is a best reply again, and on random inputs one that starts out nearly so ends some hundred times
 * sooner than the rest. Only the order of the entries counts, so no change of scale moves it.
 */
export function shareAbove(
  data: Float64Array,
  cell: number,
  start: number,
  stride: number,
  count: number,
  meter: Meter,
): number {
  const own = data[cell];
  let above = 0;
  let seen = 0;
  for (; seen < count && above < ENOUGH_ABOVE; seen++) if (data[start + seen * stride] > own) above++;
  meter.add(COST.read * seen);
  return above / seen;
}
