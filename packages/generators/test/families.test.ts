import { families, generate } from "@equipath/generators";
import { createRandom, InputError, isSparse, parseProblem, toDense, toPlainProblem } from "@equipath/model";
import { describe, expect, it } from "vitest";
import { FIRST } from "../../../test/release/stored.ts";

const mean = (values) => values.reduce((total, value) => total + value, 0) / values.length;
const firstMatrix = (problem) => problem.coefficients ?? problem.rowPayoffs;

describe.each(families.slice(0, FIRST.linesOf("families.jsonl").length))(
  "$name",
  ({ name, smallestSize }) => {
    it("depends on the seed and on nothing else", () => {
      expect(generate(name, { size: 30, seed: 5 })).toEqual(generate(name, { size: 30, seed: 5 }));
      expect(generate(name, { size: 30 })).toEqual(generate(name, { size: 30, seed: 1 }));
      for (const seed of [6, -5, 2 ** 32 + 5]) {
        expect(generate(name, { size: 30, seed })).not.toEqual(generate(name, { size: 30, seed: 5 }));
      }
    });

    it("is valid and has `size` traders, down to the smallest size", () => {
      for (let seed = 0; seed < 40; seed++) {
        const size = smallestSize + (seed % 4);
        const problem = parseProblem(toPlainProblem(generate(name, { size, seed })));
        const { rows, columns } = firstMatrix(problem);
        expect(problem.kind === "bimatrix" ? rows + columns : rows).toBe(size);
      }
      expect(() => generate(name, { size: smallestSize - 1 })).toThrow(/^size: must be an integer from/);
    });
  },
);

describe("distributions", () => {
  it.each([
    ["uniform-economy", 1 / 2, 1 / 3],
    ["uniform-game", 1 / 2, 1 / 3],
    ["binary-economy", 1 / 2, 1 / 2],
    ["binary-game", 1 / 2, 1 / 2],
    ["zero-sum-game", 0, 1 / 3],
    ["covariant-game", 0, 1],
  ])("%s has the right mean and mean square", (name, first, second) => {
    const { data } = firstMatrix(generate(name, { size: 800 }));
    expect(Math.abs(mean(data) - first)).toBeLessThan(0.015);
    expect(Math.abs(mean(data.map((value) => value ** 2)) - second)).toBeLessThan(0.015);
  });

  it.each([undefined, 0.4, -1])("correlates a covariant game's payoffs by rho = %s", (rho) => {
    const { rowPayoffs, columnPayoffs } = generate("covariant-game", { size: 800, options: { rho } });
    const correlation = mean(rowPayoffs.data.map((payoff, k) => payoff * columnPayoffs.data[k]));
    expect(Math.abs(correlation - (rho ?? -0.7))).toBeLessThan(0.015);
  });

  it("makes a zero-sum game sum to zero", () => {
    const { rowPayoffs, columnPayoffs } = generate("zero-sum-game", { size: 20 });
    expect(rowPayoffs.data.every((payoff, k) => payoff + columnPayoffs.data[k] === 0)).toBe(true);
  });

  it("zeroes the diagonal and nothing else", () => {
    const { data } = generate("zero-diagonal-economy", { size: 9 }).coefficients;
    expect(data.every((need, k) => (need === 0) === (k % 10 === 0))).toBe(true);
  });

  it("gives each trader of a sparse economy 15 goods, the same in either layout", () => {
    const [dense, sparse] = ["dense", "sparse"].map(
      (layout) => generate("sparse-economy", { size: 60, options: { layout } }).coefficients,
    );
    expect([...sparse.rowStart]).toEqual(Array.from({ length: 61 }, (_, i) => 15 * i));
    expect(dense.data.filter((need) => need > 0)).toHaveLength(900);
    expect(toDense(sparse)).toEqual(dense);
  });

  it("stores a large sparse economy by its non-zeros", () => {
    const { coefficients } = generate("sparse-economy", { size: 20_000, options: { goodsPerTrader: 3 } });
    expect(isSparse(coefficients)).toBe(true);
    expect(coefficients.data).toHaveLength(60_000);
  });
});

it("draws from sfc32, so that a stored seed keeps its meaning", () => {
  const word = (value) => BigInt.asUintN(32, value);
  let [a, b, c, counter] = [3n, 42n, 0n, 1n];
  const outputs = Array.from({ length: 25 }, () => {
    const output = word(a + b + counter++);
    [a, b, c] = [b ^ (b >> 9n), word(c + (c << 3n)), word(((c << 21n) | (c >> 11n)) + output)];
    return Number(output) / 2 ** 32;
  });
  expect(Array.from({ length: 5 }, createRandom(42, 3))).toEqual(outputs.slice(20));
});

it.each([
  ["uniform", { size: 4 }, /^family: "uniform" is unknown: use one of uniform-economy/],
  ["uniform-game", { size: 4.5 }, /^size: must be an integer/],
  ["uniform-economy", { size: 100_000 }, /^size: .* past the limit/],
  ["uniform-game", { size: 4, seed: 0.5 }, /^seed: must be an integer/],
  ["uniform-game", { size: 4, options: { rho: 0 } }, /"rho": is unknown/],
  ["covariant-game", { size: 4, options: { rho: 2 } }, /^option rho: must be at most 1/],
  ["uniform-game", undefined, /^size: must be an integer/],
])("refuses %s with %j", (family, settings, message) => {
  expect(() => generate(family, settings)).toThrow(InputError);
  expect(() => generate(family, settings)).toThrow(message);
});
