import { describe, expect, it } from "vitest";
import { range, run } from "./support.ts";
import { faultOf, OWNERSHIPS, type PlainEconomy, unequalEconomy } from "./unequal-economies.ts";

function faultIn(economy: PlainEconomy): string | undefined {
  const { outcome, solution } = run(economy, { budget: 1e5 });
  return solution ? faultOf(economy, solution) : (outcome.message ?? "the answer failed verification");
}

describe("economies of very unequal wealth", () => {
  it("prices a good that only the poor want, whose rival is left over by 1e-7", () => {
    const { solution } = run({
      kind: "leontief",
      coefficients: [
        [0, 0, 0, 2],
        [3, 3, 3, 0],
        [3, 3, 3, 0],
      ],
      endowments: [
        [20000, 10000, 10000, 10000],
        [0.002, 0, 0.001, 0.003],
        [2e-8, 1e-8, 1e-8, 3e-8],
      ],
    });
    expect(solution.freeGoods).toEqual([0, 2]);
    expect(solution.prices[1] / 3.00002909998227e-7).toBeCloseTo(1, 7);
    for (const [i, utility] of [5000.001500015, 3333.30000033333, 0.03333300333666663].entries())
      expect(solution.utilities[i] / utility).toBeCloseTo(1, 8);
  });

  it.each(OWNERSHIPS)("solves those with %s ownership", (ownership) => {
    for (const seed of range(100))
      expect(faultIn(unequalEconomy(ownership, seed)), `${seed}`).toBeUndefined();
    for (const seed of range(8))
      expect(faultIn(unequalEconomy(ownership, seed, 80)), `${seed}`).toBeUndefined();
  });

  it("keeps to the path where two groups trade less than rounding shows", () => {
    expect(faultIn(unequalEconomy("shared", 5537))).toBeUndefined();
    expect(faultIn(unequalEconomy("specialised", 19, 25))).toBeUndefined();
  });

  it("is judged by a check that notices a poor trader's error", () => {
    const economy: PlainEconomy = { kind: "leontief", coefficients: [[1], [1]], endowments: [[1e9], [1e-9]] };
    expect(faultOf(economy, { prices: [1], utilities: [1e9, 1e-9] })).toBeUndefined();
    expect(faultOf(economy, { prices: [1], utilities: [1e9, 2e-9] })).toMatch(/trader 1/);
  });
});
