import { generate } from "@equipath/generators";
import { solve } from "@equipath/solve";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { guest, lcpOf, pennies, regret } from "./support.ts";

const transposed = (table) => table.map((_, j) => table.map((row) => row[j]));
const gameOf = (table) => ({ kind: "bimatrix", rowPayoffs: table, columnPayoffs: transposed(table) });
const hawkDove = gameOf([
  [-2, 2],
  [0, 1],
]);

const tables = fc.tuple(fc.integer({ min: 1, max: 6 }), fc.constantFrom(1, 3, 50)).chain(([n, range]) => {
  const length = { minLength: n, maxLength: n };
  return fc.array(fc.array(fc.integer({ min: -range, max: range }), length), length);
});

describe.each(["auto", "homotopy", "lemke-howson", "exact"])("%s", (solver) => {
  it("gives Hawk–Dove its mixed equilibrium", () => {
    const { exact } = solve(hawkDove, { solver, symmetric: true, exact: true });
    expect(exact).toMatchObject({ row: ["1/3", "2/3"], column: ["1/3", "2/3"] });
  });

  it.each([false, true])("finds one of any symmetric game, with exact %s", (exact) => {
    fc.assert(
      fc.property(tables, (table) => {
        const result = solve(gameOf(table), { solver, symmetric: true, exact });
        expect(result.solution.column).toEqual(result.solution.row);
        expect(regret(gameOf(table), result.solution)).toBeLessThan(1e-7);
        if (exact) expect(result.exact.column).toEqual(result.exact.row);
      }),
      { seed: 1, numRuns: 60 },
    );
  });
});

it("keeps the small payoffs beside a huge penalty", () => {
  const game = gameOf([
    [-2, 2, 0],
    [0, 1, 0],
    [-1e18, -1e18, -1e18],
  ]);
  expect(solve(game, { symmetric: true }).solution.row).toEqual(
    [1 / 3, 2 / 3, 0].map((p) => expect.closeTo(p, 9)),
  );
});

it("takes win rates that were read as a zero-sum game", () => {
  const rowPayoffs = [
    [0.5, 0.7, 0.4],
    [0.3, 0.5, 0.8],
    [0.6, 0.2, 0.5],
  ];
  const { exact } = solve({ kind: "bimatrix", rowPayoffs, zeroSum: true }, { symmetric: true, exact: true });
  expect(exact.row).toEqual(["1/2", "1/6", "1/3"]);
});

it("reports a point of the game when it is cut short", () => {
  const { status, best } = solve(generate("win-rates", { size: 200 }), {
    symmetric: true,
    solver: "homotopy",
    options: { maxSteps: 2 },
  });
  expect([status, best.row.length]).toEqual(["iteration-limit", 100]);
  expect(best.column).toEqual(best.row);
});

it.each([
  [pennies, /row player gets -1 in row 1, column 2, and the column player 1 in row 2, column 1/],
  [{ kind: "bimatrix", rowPayoffs: [[1, 2]], zeroSum: true }, /this one is 1 × 2/],
  [lcpOf([[1]], [1]), /is for games, and not for this LCP/],
])("refuses %j", (problem, message) => {
  expect(() => solve(problem, { symmetric: true })).toThrow(message);
});

it("refuses a solver that takes only games", () => {
  const solver = { ...guest(function* () {}), takes: { kinds: ["bimatrix"] } };
  expect(() => solve(hawkDove, { solver, symmetric: true })).toThrow(/cannot find a symmetric equilibrium/);
});
