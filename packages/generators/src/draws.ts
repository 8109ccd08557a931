import { exp, log } from "./elementary.ts";
import type { Random } from "./matrices.ts";

export function uniform(random: Random, low: number, high: number): Random {
  return () => low + (high - low) * random();
}

/** From 0 to `count` − 1. */
export function integerBelow(random: Random, count: number): Random {
  return () => Math.floor(count * random());
}

/** By Marsaglia's polar method, which gives two at a time. */
export function normal(random: Random, deviation = 1): Random {
  let spare = Number.NaN;
  return () => {
    const held = spare;
    spare = Number.NaN;
    if (!Number.isNaN(held)) return held;
    for (;;) {
      const a = 2 * random() - 1;
      const b = 2 * random() - 1;
      const radius = a * a + b * b;
      if (radius >= 1 || radius === 0) continue;
      const scale = deviation * Math.sqrt((-2 * log(radius)) / radius);
      spare = b * scale;
      return a * scale;
    }
  };
}

/** Its logarithm has mean 0 and this deviation. */
export function logNormal(random: Random, deviation: number): Random {
  const draw = normal(random, deviation);
  return () => exp(draw());
}

export function vectorOf(length: number, entry: (index: number) => number): Float64Array {
  const vector = new Float64Array(length);
  for (let k = 0; k < length; k++) vector[k] = entry(k);
  return vector;
}
