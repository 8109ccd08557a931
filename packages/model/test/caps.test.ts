import { describe, expect, it } from "vitest";
import { isOffered, parseProblem, toPlainProblem, verify } from "../src/index.ts";

// One good: the first buyer stops at 2, and the others share the other 8 as 1 to 3, at 0.5 a unit.
const market = {
  kind: "fisher",
  coefficients: [[1], [1], [1]],
  budgets: [4, 1, 3],
  supply: [10],
  caps: [2, null, 7],
};

describe("caps", () => {
  it("are kept through the plain form, and shown only to solvers that ask", () => {
    const problem = parseProblem(market);
    expect(toPlainProblem(problem)).toEqual(market);
    expect([isOffered(problem), isOffered(problem, { kinds: ["fisher"], caps: true })]).toEqual([
      false,
      true,
    ]);
    expect(isOffered(parseProblem({ ...market, caps: [null, null, null] }))).toBe(true);
  });

  it.each([
    [[1, 2], /caps.*needs 3 entries/],
    [[1, -2, null], /caps, entry 2.*negative/],
    [[1, "many", null], /caps, entry 2/],
    [3, /caps.*must be a list/],
  ])("%j are refused", (caps, message) => {
    expect(() => parseProblem({ ...market, caps })).toThrow(message);
  });

  it("leave money unspent, which the money prices show", () => {
    expect(verify(market, { prices: [7], utilities: [2, 2, 6] }).solution.moneyPrices).toEqual([0.5]);
  });

  it.each([
    [{ utilities: [5, 1.25, 3.75] }, /trader 1 .* past their cap of 2/],
    [{ utilities: [1, 2.25, 6.75] }, /trader 1 spends/],
    [{ utilities: [2, 1, 7] }, /trader 3 spends/],
    [{ utilities: [2, 2, 6], prices: [0] }, /spends 0/],
    [{ utilities: [2, 2, 6], moneyPrices: [0.8] }, /moneyPrices, entry 1, is 0.5/],
  ])("do not let %j pass", (answer, reason) => {
    expect(verify(market, { prices: [1], ...answer }).reason).toMatch(reason);
  });

  it("can leave every good free, in a true equilibrium", () => {
    expect(
      verify({ ...market, caps: [1, 2, 0] }, { prices: [0], utilities: [1, 2, 0] }).solution,
    ).toMatchObject({
      prices: [0],
      moneyPrices: [0],
      classification: "equilibrium",
      excessSupply: [7],
    });
  });

  it("that just use a good up allow any price that all can afford", () => {
    const at = (price) =>
      verify({ ...market, caps: [2, 2, 6] }, { prices: [1], utilities: [2, 2, 6], moneyPrices: [price] })
        .valid;
    expect([0.1, 0.5, 0.6].map(at)).toEqual([true, true, false]);
  });
});

it("prices 512 GB at 15.625 each for budgets of 8,000", () => {
  const memory = { kind: "fisher", coefficients: [[1], [2]], budgets: [6000, 2000], supply: [512] };
  expect(verify(memory, { prices: [1], utilities: [384, 64] }).solution.moneyPrices).toEqual([15.625]);
});
