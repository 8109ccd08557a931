/** What one entry costs in a loop of JavaScript. */
export const LOOP_COST = 1.5;

/** Past this many entries, a block no longer stays in the processor's nearer caches. */
const CACHED_ENTRIES = 65_536;

/** What one pass of a SIMD kernel over a block costs. */
export function kernelCost(entries: number): number {
  return entries * (entries > CACHED_ENTRIES ? 0.33 : 0.25);
}
