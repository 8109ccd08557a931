import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { homotopy } from "@equipath/homotopy";
import { parseProblem, resolveOptions, verify } from "@equipath/model";
import { solve } from "@equipath/solve";
import { describe, expect, it } from "vitest";
import { fisherMarket, range, tiedMarket, VARIANTS } from "./fisher-markets.ts";

/** Runs the method bare, under the name whose options reach all of it, and verifies what it proposes. */
function run(input, settings = {}, { start = undefined } = {}) {
  const [problem, solver] = [parseProblem(input), homotopy(settings)];
  const options = resolveOptions(solver.name, solver.options);
  const running = solver.start(problem, { seed: 1, strict: false, start, options });
  const steps = [];
  let next = running.next();
  for (; !next.done; next = running.next()) steps.push(next.value);
  const outcome = next.value;
  return { outcome, steps, solution: outcome.candidate && verify(problem, outcome.candidate).solution };
}

function expectSame(found, expected, tolerance = 1e-7) {
  expect(found).toHaveLength(expected.length);
  expect(found.findIndex((value, k) => !(Math.abs(value - expected[k]) <= tolerance * expected[k]))).toBe(-1);
}

/** n links of capacity 1 in a line, with a flow on each, and one flow along them all. */
function parkingLot(n) {
  const entries = range(n).flatMap((link) => [
    [link, link, 1],
    [n, link, 1],
  ]);
  return {
    kind: "fisher",
    coefficients: { rows: n + 1, columns: n, entries },
    budgets: range(n + 1).map(() => 1),
    supply: range(n).map(() => 1),
  };
}

it.each([1, 3, 5000])("gives the long flow 1/(n + 1) of a line of %i links", (n) => {
  const { utilities, moneyPrices } = run(parkingLot(n)).solution;
  expectSame(utilities, [...range(n).map(() => n / (n + 1)), 1 / (n + 1)], 1e-12);
  expectSame(
    moneyPrices,
    range(n).map(() => (n + 1) / n),
    1e-12,
  );
});

describe("caps", () => {
  const market = { kind: "fisher", coefficients: [[1], [1], [1], [1]], budgets: [4, 1, 3, 9], supply: [10] };

  it.each([true, false])("fill up like water, with earlyTermination=%s", (earlyTermination) => {
    const { utilities, moneyPrices } = run(
      { ...market, caps: [2, null, 7, 0] },
      { earlyTermination },
    ).solution;
    expectSame([...utilities, ...moneyPrices], [2, 2, 6, 0, 0.5], 1e-12);
  });

  it.each([true, false])(
    "that all bind leave the good free, with earlyTermination=%s",
    (earlyTermination) => {
      expect(run({ ...market, caps: [0.1, 0.7, 3, 1] }, { earlyTermination }).solution).toMatchObject({
        utilities: [0.1, 0.7, 3, 1],
        moneyPrices: [0],
        classification: "equilibrium",
      });
    },
  );

  it("act as private goods", () => {
    const { caps, ...plain } = fisherMarket("few goods", "caps", 40);
    const capped = range(40).filter((i) => caps[i] !== null);
    const withGoods = {
      ...plain,
      coefficients: plain.coefficients.map((row, i) => [
        ...row,
        ...capped.map((owner) => Number(owner === i)),
      ]),
      supply: [...plain.supply, ...capped.map((i) => caps[i])],
    };
    expectSame(run({ ...plain, caps }).solution.utilities, run(withGoods).solution.utilities);
  });
});

it("prices at exactly 0 a good that just sells out when it is free", () => {
  const market = {
    kind: "fisher",
    coefficients: [
      [1, 2],
      [1, 0],
    ],
    budgets: [1, 2],
    supply: [3, 2],
  };
  for (const earlyTermination of [true, false])
    expect(run(market, { earlyTermination }).solution.prices).toEqual([1, 0]);
});

it.each(VARIANTS)("%s, %s: the path and the endgame alone agree, in few steps", (shape, twist) => {
  for (const size of [1, 9, 100]) {
    const market = fisherMarket(shape, twist, size);
    const [early, late] = [run(market), run(market, { earlyTermination: false })];
    expectSame(early.solution.utilities, late.solution.utilities, 1e-5);
    expect(Math.max(early.outcome.stats.iterations, late.outcome.stats.iterations)).toBeLessThan(150);
  }
});

it.each([{ linearSolver: "dense" }, { linearSolver: "krylov" }, { backend: "ml-matrix" }])(
  "%j gives the same utilities",
  (options) => {
    for (const shape of ["network", "dense", "few goods"]) {
      const market = fisherMarket(shape, "caps", 90);
      expectSame(run(market, options).solution.utilities, run(market).solution.utilities);
    }
  },
);

it("turns to sparse factors on a long chain, where iterating is slow", () => {
  const { solution, outcome } = run(fisherMarket("chain", "ties", 4000));
  expect(solution.classification).toBe("equilibrium");
  expect(outcome.stats.details.linearSolver).toBe("sparse");
});

it("logs a t that never falls, with a point at each row, and stops at maxSteps", () => {
  const market = fisherMarket("network", "plain", 50);
  const ts = run(market, { earlyTermination: false }).steps.flatMap(({ log }) => (log ? [log.t] : []));
  expect(ts).toEqual(ts.toSorted((a, b) => a - b));
  expect(ts.at(-1)).toBeCloseTo(1, 8);
  expect(run(market, { maxSteps: 2 }).outcome).toMatchObject({
    status: "iteration-limit",
    best: { prices: { length: market.supply.length } },
  });
});

describe.each(["plain", "caps"])("a warm start, %s", (twist) => {
  const market = fisherMarket("network", twist, 3000);
  const workOf = ({ steps }) => steps.reduce((sum, { work }) => sum + work, 0);
  const before = run(market).solution;
  const changed = {
    ...market,
    budgets: market.budgets.map((budget, i) => (i % 100 ? budget : 1.5 * budget)),
  };
  const cold = run(changed);

  it("at the answer takes no round, and near it saves work", () => {
    expect(run(market, {}, { start: before }).outcome.stats.iterations).toBe(1);
    const warm = run(changed, {}, { start: before });
    expectSame(warm.solution.utilities, cold.solution.utilities);
    expect(workOf(warm)).toBeLessThan(workOf(cold));
  });

  it.each([
    ["zeros", () => 0],
    ["negative", () => -1],
    ["huge", () => 1e308],
    ["one price", (j) => Number(j === 0)],
    ["wild", (j) => 10 ** ((j % 200) - 100)],
    ["reversed", (j) => before.prices.at(-1 - j)],
  ])("that is %s costs little", (_, price) => {
    const warm = run(changed, {}, { start: { ...before, prices: before.prices.map((_, j) => price(j)) } });
    expectSame(warm.solution.utilities, cold.solution.utilities);
    expect(workOf(warm)).toBeLessThan(1.5 * workOf(cold));
  });
});

it("prices the goods of a buyer without money, where prices are not unique and some do", () => {
  const coefficients = ["0211101", "0100002", "1001121", "0010120", "0010120", "1000001"].map((row) =>
    [...row].map(Number),
  );
  const market = { kind: "fisher", coefficients, budgets: [1, 0, 3, 0, 1, 0], supply: [2, 2, 2, 3, 4, 6, 3] };
  expect(run(market).solution.classification).toBe("equilibrium");
});

it("is the same run as homotopy and as interior-point, and auto makes it once", () => {
  const market = fisherMarket("network", "caps", 20_000);
  const [old, own] = ["homotopy", "interior-point"].map((solver) => solve(market, { solver }));
  expect(own.status).toBe("solved");
  expect([own.solution, own.stats.work]).toEqual([old.solution, old.stats.work]);
  expect(
    solve(market).stats.strategies.filter(({ solver }) => /homotopy|interior/.test(solver)),
  ).toHaveLength(1);
});

describe("ties", () => {
  /** The conditions of an equilibrium of a sparse market, checked with none of the product's code. */
  function expectEquilibrium({ coefficients, budgets, supply, caps }, { status, solution }) {
    expect(status).toBe("solved");
    const { moneyPrices, utilities } = solution;
    const [costs, amounts] = [budgets.map(() => 0), supply.map(() => 0)];
    for (const [i, j, need] of coefficients.entries) {
      costs[i] += need * moneyPrices[j];
      amounts[j] += need * utilities[i];
    }
    expectSame(
      utilities,
      budgets.map((budget, i) => Math.min(budget / costs[i], caps?.[i] ?? Infinity)),
      2e-9,
    );
    expectSame(
      amounts,
      supply.map((all, j) => (moneyPrices[j] > 0 ? all : Math.min(all, amounts[j]))),
      2e-9,
    );
  }

  it.each([
    { buyers: 12 },
    { buyers: 150, orders: 0 },
    { buyers: 150 },
    { buyers: 150, short: 0 },
    { buyers: 150, goods: 300 },
    { buyers: 150, goods: 40 },
    { buyers: 150, hasCaps: false },
    { buyers: 150, orders: 30 },
  ])("%j", (shape) => {
    for (const seed of range(6)) {
      const market = tiedMarket({ ...shape, seed });
      expectEquilibrium(market, solve(market, { solver: "interior-point", options: { maxIterations: 250 } }));
    }
  });

  it("among 5000 buyers whose budgets span 18 orders", () => {
    const file = readFileSync(new URL("cases/tied-caps-5000.json.gz", import.meta.url));
    const market = JSON.parse(gunzipSync(file).toString());
    expectEquilibrium(market, solve(market, { solver: "homotopy", options: { maxSteps: 150 } }));
  });
});
