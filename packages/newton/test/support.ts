import { createRandom } from "@equipath/model";
import { expect } from "vitest";

export const list = (length, entry) => Array.from({ length }, (_, i) => entry(i));
export const sum = (values) => values.reduce((total, value) => total + value, 0);

/** From a function that lists a row's [column, value] pairs. */
export function sparse(n, row) {
  const entries = list(n, (i) =>
    row(i).flatMap(([j, value]) => (j >= 0 && j < n && value ? [[i, j, value]] : [])),
  );
  return { rows: n, columns: n, entries: entries.flat() };
}

/** The Laplacian of a grid with these sides, plus a drift along the first. */
export function grid(sides, drift = 0) {
  const strides = sides.map((_, k) => sides.slice(0, k).reduce((a, b) => a * b, 1));
  return sparse(strides.at(-1) * sides.at(-1), (i) => [
    [i, 2 * sides.length],
    ...strides.flatMap((stride, k) => {
      const [at, push] = [Math.floor(i / stride) % sides[k], k === 0 ? drift : 0];
      return [at > 0 ? [i - stride, -1 - push] : [-1], at < sides[k] - 1 ? [i + stride, -1 + push] : [-1]];
    }),
  ]);
}

export const mapEntries = (M, change) => ({ ...M, entries: M.entries.map(change) });

export function times(M, z) {
  if (Array.isArray(M)) return M.map((row) => sum(row.map((value, j) => value * z[j])));
  const product = z.map(() => 0);
  for (const [i, j, value] of M.entries) product[i] += value * z[j];
  return product;
}

/** An LCP made to have a known solution, with variables of every sort if `bounded`. */
export function planted(M, { seed = 1, bounded = false } = {}) {
  const random = createRandom(seed);
  const variables = list(M.rows ?? M.length, () => {
    const [a, b] = [1 + random(), 1 + random()];
    // z, w, lower, upper
    const sorts = [
      [a, 0, 0, null],
      [0, b, 0, null],
      [-a, 0, null, null],
      [a, -b, -1, a],
      [a, 0, null, 3],
      [a, b - 1.5, a, a],
    ];
    return sorts[Math.floor(random() * (bounded ? sorts.length : 2))];
  });
  const [z, w, lower, upper] = list(4, (k) => variables.map((variable) => variable[k]));
  return { z, lcp: { kind: "lcp", M, q: times(M, z).map((value, i) => w[i] - value), lower, upper } };
}

/** The entries on a bound must be exactly there. */
export function expectSolution(result, { z, lcp }) {
  expect(result.message).toBeUndefined();
  const isOff = (value, i) =>
    z[i] === lcp.lower[i] || z[i] === lcp.upper[i] ? value !== z[i] : !(Math.abs(value / z[i] - 1) < 1e-8);
  expect(result.solution.z.filter(isOff)).toEqual([]);
}

/** The conditions of an LCP with small entries, checked with none of the product's code. */
export function expectComplementary({ M, q, lower, upper }, { z }) {
  const misses = times(M, z).map((value, i) => {
    const [low, high] = [lower ? (lower[i] ?? -Infinity) : 0, upper?.[i] ?? Infinity];
    return Math.abs(z[i] - Math.min(Math.max(z[i] - value - q[i], low), high));
  });
  expect(Math.max(...misses)).toBeLessThan(1e-7);
}
