import type { Basis } from "./basis.ts";
import { COST, TIE } from "./tuning.ts";

/**
 * Breaks a tie in the ratio test as if b were b + ε·e₁ + ε²·e₂ + …, which has no ties, so that a path never
 * meets a basis twice: the place whose row of B⁻¹, over its rate, is lexicographically least.
 */
export function lexicographicLeast(basis: Basis, places: Int32Array | number[]): number {
  const { height, rates, meter } = basis;
  let [least, row] = [new Float64Array(height), new Float64Array(height)];
  let [best, bestSize] = [places[0], 0];
  for (const place of places) {
    const size = basis.inverseRow(place, rates[place], row);
    const margin = TIE * Math.max(size, bestSize);
    let i = 0;
    while (i < height && Math.abs(row[i] - least[i]) <= margin) i++;
    meter.add(COST.loop * i);
    if (place === best || row[i] < least[i]) [best, bestSize, least, row] = [place, size, row, least];
  }
  return best;
}
