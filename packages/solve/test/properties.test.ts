import { solvers } from "@equipath/solve";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { regret, solveWithin } from "./support.ts";

const RUNS = { seed: 1, numRuns: 60 };
/** Lemke's algorithm is left out: on games it is the baseline that fails. */
const STRATEGIES = solvers
  .filter(({ name, takes }) => takes.kinds.includes("bimatrix") && name !== "lemke")
  .map(({ name }) => name);

/** Small integers give many ties, and stay exact under a shift of 1e9. */
const games = fc
  .tuple(fc.integer({ min: 1, max: 6 }), fc.integer({ min: 1, max: 6 }), fc.constantFrom(1, 3, 50))
  .chain(([rows, columns, range]) => {
    const line = fc.array(fc.integer({ min: -range, max: range }), {
      minLength: columns,
      maxLength: columns,
    });
    const table = fc.array(line, { minLength: rows, maxLength: rows });
    return fc.record({ rowPayoffs: table, columnPayoffs: table });
  });
const players = fc.constantFrom("rowPayoffs", "columnPayoffs");

const mapped = (table, change) => table.map((line) => line.map(change));
const bothTables = (game, change) => ({
  rowPayoffs: change(game.rowPayoffs),
  columnPayoffs: change(game.columnPayoffs),
});
const orders = (list) => fc.shuffledSubarray([...list.keys()], { minLength: list.length });

function equilibrium(game, solver) {
  const result = solveWithin(1e10, { kind: "bimatrix", ...game }, { solver });
  expect(result.message).toBeUndefined();
  return result.solution;
}

// Each answer is carried back to the game before the change, and judged there.
describe.each(STRATEGIES)("%s", (solver) => {
  it.each([
    ["scaling by 1e15", (payoff) => payoff * 1e15],
    ["scaling by 1e-15", (payoff) => Number(`${payoff}e-15`)],
    ["shifting by 1e9", (payoff) => payoff + 1e9],
    ["shifting by −1e9", (payoff) => payoff - 1e9],
  ])("is not troubled by %s", (_, change) => {
    fc.assert(
      fc.property(games, players, (game, player) => {
        const answer = equilibrium({ ...game, [player]: mapped(game[player], change) }, solver);
        expect(regret(game, answer)).toBeLessThan(1e-7);
      }),
      RUNS,
    );
  });

  it("is not troubled by permuted strategies", () => {
    const cases = games.chain((game) =>
      fc.tuple(fc.constant(game), orders(game.rowPayoffs), orders(game.rowPayoffs[0])),
    );
    fc.assert(
      fc.property(cases, ([game, rows, columns]) => {
        const permute = (table) => rows.map((i) => columns.map((j) => table[i][j]));
        const { row, column } = equilibrium(bothTables(game, permute), solver);
        const back = (mix, order) => mix.map((_, k) => mix[order.indexOf(k)]);
        expect(regret(game, { row: back(row, rows), column: back(column, columns) })).toBeLessThan(1e-7);
      }),
      RUNS,
    );
  });

  it("is not troubled by a duplicated row", () => {
    fc.assert(
      fc.property(games, fc.nat(), (game, pick) => {
        const twin = pick % game.rowPayoffs.length;
        const { row, column } = equilibrium(
          bothTables(game, (table) => [...table, table[twin]]),
          solver,
        );
        const merged = row.slice(0, -1).map((weight, i) => weight + (i === twin ? row.at(-1) : 0));
        expect(regret(game, { row: merged, column })).toBeLessThan(1e-7);
      }),
      RUNS,
    );
  });
});

it("every strategy gives a zero-sum game the same value", () => {
  fc.assert(
    fc.property(games, ({ rowPayoffs }) => {
      const values = STRATEGIES.map((solver) => equilibrium({ rowPayoffs, zeroSum: true }, solver).rowPayoff);
      expect(Math.max(...values) - Math.min(...values)).toBeLessThan(1e-7);
    }),
    RUNS,
  );
});
