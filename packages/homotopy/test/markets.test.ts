import { generate } from "@equipath/generators";
import { toPlainProblem } from "@equipath/model";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { loadCases } from "../../../test/cases.ts";
import { range, run } from "./support.ts";

const cases = Object.fromEntries(loadCases("markets").map(({ name, problem }) => [name, problem]));
const sum = (values) => values.reduce((total, value) => total + value, 0);

function expectNear(found, expected, tolerance = 1e-9) {
  expect(found).toHaveLength(expected.length);
  for (const [k, value] of expected.entries())
    expect(Math.abs(found[k] - value)).toBeLessThanOrEqual(tolerance * value);
}

it("gives the closed forms", () => {
  const cluster = run(cases["cluster-share"]).solution;
  expectNear(cluster.utilities, [45 / 11, 18 / 11], 1e-13);
  expectNear(cluster.prices, [18 / 19, 1 / 19], 1e-13);
  expectNear(run(cases["irrational-prices"]).solution.prices, [Math.sqrt(3) - 1, 2 - Math.sqrt(3)], 1e-13);
  expect(run(cases["two-islands"]).solution).toMatchObject({
    classification: "equilibrium",
    utilities: [1, 1],
  });
});

describe.each(["exchange-market", "fisher-market"])("%s", (family) => {
  it.each([
    [40, 15, 15],
    [15, 40, 15],
    [1000, 200, 3],
    [5000, 50, 3],
  ])("with %i traders and %i goods is solved", (size, goods, seeds) => {
    for (const seed of range(seeds)) {
      const { solution, outcome } = run(generate(family, { size, seed, options: { goods } }));
      expect(solution.classification).toBe("equilibrium");
      expect(outcome.stats.iterations).toBeLessThan(200);
    }
  });

  it("with sparse needs has the same answer in either layout", () => {
    const [dense, sparse] = ["dense", "sparse"].map(
      (layout) =>
        run(generate(family, { size: 60, options: { goods: 12, goodsPerTrader: 3, layout } })).solution,
    );
    expectNear(sparse.utilities, dense.utilities);
  });
});

it("takes a good that nobody wants and a trader who owns nothing as ordinary", () => {
  const { solution } = run({
    kind: "leontief",
    coefficients: [
      [1, 2, 0],
      [2, 1, 0],
      [1, 1, 0],
    ],
    endowments: [
      [3, 0, 1],
      [0, 3, 1],
      [0, 0, 0],
    ],
  });
  expect(solution).toMatchObject({ classification: "equilibrium", freeGoods: expect.arrayContaining([2]) });
  expect(solution.utilities[2]).toBe(0);
});

/** Maximises Σ budget·log u subject to supply, by exact coordinate descent on the dual: no path, no Newton. */
function eisenbergGale({ coefficients: A, budgets, supply }) {
  const prices = supply.map(() => 1);
  const utilities = () => A.map((row, i) => budgets[i] / sum(row.map((need, j) => need * prices[j])));
  for (let sweep = 0; sweep < 3000; sweep++) {
    const before = [...prices];
    for (const j of supply.keys()) {
      let [low, high] = [0, sum(budgets) / supply[j]];
      for (let halving = 0; halving < 50; halving++) {
        prices[j] = (low + high) / 2;
        if (sum(utilities().map((u, i) => u * A[i][j])) > supply[j]) low = prices[j];
        else high = prices[j];
      }
    }
    if (prices.every((price, j) => Math.abs(price - before[j]) < 1e-11)) break;
  }
  return utilities();
}

it("matches an independent maximiser on small Fisher markets", () => {
  for (const seed of range(12)) {
    const market = toPlainProblem(
      generate("fisher-market", { size: 3 + (seed % 4), seed, options: { goods: 2 + (seed % 3) } }),
    );
    expectNear(run(market).solution.utilities, eisenbergGale(market), 1e-6);
  }
});

// Small integers, so that ties, zeros and free goods are common.
const row = (length) => fc.array(fc.integer({ min: 0, max: 3 }), { minLength: length, maxLength: length });
const wanted = (length) => row(length).filter((values) => sum(values) > 0);
const markets = fc.tuple(fc.integer({ min: 1, max: 6 }), fc.integer({ min: 1, max: 6 })).chain(([m, n]) =>
  fc.record({
    coefficients: fc.array(wanted(n), { minLength: m, maxLength: m }),
    owners: fc.array(wanted(m), { minLength: n, maxLength: n }),
    budgets: row(m).map((values) => values.map((value) => value + 1)),
    units: fc.array(fc.integer({ min: -3, max: 9 }), { minLength: n, maxLength: n }),
    traders: fc.shuffledSubarray(range(m), { minLength: m }),
    goods: fc.shuffledSubarray(range(n), { minLength: n }),
  }),
);
const check = (property) => fc.assert(fc.property(markets, property), { seed: 20_260_101, numRuns: 200 });
const fisher = ({ coefficients, budgets, owners }) => ({
  kind: "fisher",
  coefficients,
  budgets,
  supply: owners.map(sum),
});
const exchange = ({ coefficients, owners }) => ({
  kind: "leontief",
  coefficients,
  endowments: coefficients.map((_, i) => owners.map((amounts) => amounts[i])),
});
const inOtherUnits = (market) => ({
  ...market,
  coefficients: market.coefficients.map((needs) => needs.map((need, j) => need * 10 ** market.units[j])),
  owners: market.owners.map((amounts, j) => amounts.map((amount) => amount * 10 ** market.units[j])),
});
const permuted = ({ coefficients, owners, budgets, traders, goods }) => ({
  coefficients: traders.map((i) => goods.map((j) => coefficients[i][j])),
  owners: goods.map((j) => traders.map((i) => owners[j][i])),
  budgets: traders.map((i) => budgets[i]),
});

describe("a Fisher market's utilities", () => {
  const utilitiesOf = (market) => run(fisher(market)).solution.utilities;

  it("do not depend on the goods' units", () =>
    check((market) => expectNear(utilitiesOf(inOtherUnits(market)), utilitiesOf(market))));

  it("follow a permutation of traders and goods", () =>
    check((market) =>
      expectNear(
        utilitiesOf(permuted(market)),
        market.traders.map((i) => utilitiesOf(market)[i]),
      ),
    ));

  it("halve when a buyer splits in two", () =>
    check((market) => {
      const [[first, ...others], [budget, ...budgets]] = [utilitiesOf(market), market.budgets];
      const split = {
        ...market,
        coefficients: [market.coefficients[0], ...market.coefficients],
        budgets: [budget / 2, budget / 2, ...budgets],
      };
      expectNear(utilitiesOf(split), [first / 2, first / 2, ...others]);
    }));
});

it("solves an exchange economy in any units and any order", () =>
  check((market) => {
    for (const variant of [market, inOtherUnits(market), permuted(market)])
      expect(run(exchange(variant)).residual).toBeLessThan(1e-9);
  }));

it("reaches the same equilibrium of an exchange economy in other units", () => {
  const plain = toPlainProblem(generate("exchange-market", { size: 30, options: { goods: 13 } }));
  const rescale = (rows) => rows.map((amounts) => amounts.map((amount, j) => amount * 10 ** (j - 3)));
  const rescaled = {
    kind: "leontief",
    coefficients: rescale(plain.coefficients),
    endowments: rescale(plain.endowments),
  };
  expectNear(run(rescaled).solution.utilities, run(plain).solution.utilities);
});

it("steers from a quasi-equilibrium to a true one, in an economy of specialists", () => {
  const economies = range(12).map((k) => generate("specialists", { size: 80, seed: 101 + k }));
  const quasi = economies.filter((economy) => run(economy).solution.classification === "quasi-equilibrium");
  const steered = quasi.filter(
    (economy) => run(economy, { maxSteps: 400 }, { strict: true }).solution?.classification === "equilibrium",
  );
  expect(quasi.length).toBeGreaterThan(1);
  expect(steered.length).toBeGreaterThanOrEqual(quasi.length / 2);
});
