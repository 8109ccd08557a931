import type { Fractions } from "@equipath/model";
import { bitLength, type PivotMeter, productWork, type Steps } from "../meter.ts";
import { LIFTING } from "../tuning.ts";

/** A remainder in Euclid's algorithm on (a, b), as [r, s, t] with r = s·a + t·b. */
type Remainder = readonly [bigint, bigint, bigint];

const { short, guard } = LIFTING.bits;

function combine([, s, t]: Remainder, a: Remainder, b: Remainder): Remainder {
  const [r, u, v] = [s * a[0] + t * b[0], s * a[1] + t * b[1], s * a[2] + t * b[2]];
  return r < 0n ? [-r, -u, -v] : [r, u, v];
}

/** Euclid's algorithm on a ≥ b, until b < 2^bits. Runs of quotients come from leading parts alone. */
function* shrink(a: bigint, b: bigint, bits: number, meter: PivotMeter): Steps<[Remainder, Remainder]> {
  let large: Remainder = [a, 1n, 0n];
  let small: Remainder = [b, 0n, 1n];
  const bound = 1n << BigInt(bits);
  while (small[0] >= bound) {
    const length = bitLength(large[0]);
    const gain = Math.min(length - bits - guard, length >> 2);
    if (length > short && gain > guard) {
      const cut = BigInt(length - 2 * gain - guard);
      const [p, q] = yield* shrink(large[0] >> cut, small[0] >> cut, gain + guard, meter);
      [large, small] = [combine(p, large, small), combine(q, large, small)];
      if (large[0] < small[0]) [large, small] = [small, large];
      if (meter.add(8 * productWork(length, gain))) yield meter.step();
      if (small[0] < bound) break;
    }
    const k = large[0] / small[0];
    [large, small] = [small, [large[0] - k * small[0], large[1] - k * small[1], large[2] - k * small[2]]];
    meter.add(8 * productWork(length, 0));
  }
  return [large, small];
}

/**
 * The short fractions with these residues, or undefined if the modulus is too small to show them. They
 * mostly share one denominator, so only the first needs Euclid's algorithm.
 */
export function* reconstruct(
  count: number,
  residueAt: (k: number) => bigint,
  modulus: bigint,
  meter: PivotMeter,
): Steps<Fractions | undefined> {
  const length = bitLength(modulus);
  // Leaving some bits unused makes a chance success unlikely.
  const bits = (length >> 1) - guard / 2;
  const bound = 1n << BigInt(bits);
  let numerators: bigint[] = [];
  let denominator = 1n;
  for (let k = 0; k < count; k++) {
    let value = (residueAt(k) * denominator) % modulus;
    if (modulus - value < bound) value -= modulus;
    else if (value >= bound) {
      const [, [top, , bottom]] = yield* shrink(modulus, value, bits, meter);
      const extra = bottom < 0n ? -bottom : bottom;
      denominator *= extra;
      if (denominator >= bound) return undefined;
      numerators = numerators.map((numerator) => numerator * extra);
      value = bottom < 0n ? -top : top;
    }
    numerators.push(value);
    if (meter.add(4 * productWork(length))) yield meter.step();
  }
  return { numerators, denominator };
}
