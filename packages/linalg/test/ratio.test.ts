import fc from "fast-check";
import { expect, it } from "vitest";
import { plainRatioKernels, wasmBackend } from "../src/index.ts";

it("both ratio tests find the least ratio, and the first of the fastest that reach it", () => {
  const entry = fc.tuple(fc.integer({ min: -1, max: 6 }), fc.constantFrom(-2, -1, 0, 1e-12, 1, 2, 4));
  const check = (entries, factor) => {
    const space = wasmBackend.open(1024);
    const [values, rates] = [0, 1].map((k) => {
      const array = space.float64(entries.length);
      array.set(entries.map((pair) => pair[k]));
      return array;
    });
    const falling = [...values.keys()].filter((k) => factor * rates[k] >= 1);
    const ratio = (k) => Math.max(values[k], 0) / (factor * rates[k]);
    const step = Math.min(Number.MAX_VALUE, ...falling.map(ratio));
    const [place = -1] = falling
      .filter((k) => ratio(k) === step)
      .sort((a, b) => factor * (rates[b] - rates[a]));
    for (const kernels of [space.ratioKernels, plainRatioKernels]) {
      expect(kernels.leastRatio(values, rates, factor, 1e-9, 0)).toBe(step);
      expect(kernels.fastestWithin(values, rates, factor, 1e-9, step)).toBe(place);
    }
    space.close();
  };
  const entries = fc.array(entry, { minLength: 1, maxLength: 20 });
  fc.assert(fc.property(entries, fc.constantFrom(1, -1), check), { seed: 1, numRuns: 300 });
});
