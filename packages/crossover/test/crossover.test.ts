import { complete, mlMatrixBackend, wasmBackend } from "@equipath/linalg";
import { createRandom, Meter, parseProblem, verify } from "@equipath/model";
import fc from "fast-check";
import { expect, test } from "vitest";
import { crossover, PenaltyPath, verifiedEnd } from "../src/index.ts";
import { Tableau } from "../src/tableau.ts";

const table = (rows, columns, entry) =>
  Array.from({ length: rows }, (_, i) => Array.from({ length: columns }, (_, j) => entry(i, j)));
const gameOf = (rowPayoffs, columnPayoffs) => parseProblem({ kind: "bimatrix", rowPayoffs, columnPayoffs });
const pathOf = (game, seed = 1, backend = wasmBackend) =>
  new PenaltyPath(game, { backend, meter: new Meter(), random: createRandom(seed) });

function followToEnd(path, most) {
  complete(path.startAtRandom());
  while (path.state === "open" && path.pivots < most) path.advance();
  return complete(verifiedEnd(path));
}

test.each([wasmBackend, mlMatrixBackend])(
  "columns on $name satisfy the equations, pivot after pivot",
  (backend) => {
    const [height, count] = [23, 150];
    const random = createRandom(7);
    const columns = table(count, height, () => 1 + random());
    const columnOf = (variable) =>
      variable < height ? columns[0].map((_, i) => Number(i === variable)) : columns[variable - height];
    const space = backend.open(Tableau.bytes(height, count));
    const tableau = new Tableau(space, new Meter(), height, count, (j, out) => out.set(columns[j]));
    tableau.reset();
    tableau.keepsColumns = false;
    for (let pivots = 0; pivots < 400; ) {
      const entering = Math.floor(random() * (height + count));
      if (tableau.placeOf[entering] >= 0) continue;
      tableau.computeRates(entering);
      const rates = Array.from(tableau.rates);
      columnOf(entering).forEach((entry, i) => {
        const sum = rates.reduce(
          (total, rate, place) => total + rate * columnOf(tableau.variableAt[place])[i],
          0,
        );
        expect(Math.abs(sum - entry)).toBeLessThan(1e-9);
      });
      tableau.pivot(entering, rates.indexOf(rates.reduce((a, b) => (Math.abs(a) > Math.abs(b) ? a : b))), 0);
      pivots++;
    }
    space.close();
  },
);

const tiedGames = fc
  .tuple(
    fc.integer({ min: 1, max: 14 }),
    fc.integer({ min: 1, max: 14 }),
    fc.integer({ min: 1, max: 4 }),
    fc.nat(),
  )
  .map(([rows, columns, levels, seed]) => {
    const random = createRandom(seed);
    const draw = () => table(rows, columns, () => Math.floor(levels * random()));
    return gameOf(draw(), draw());
  });

test("a path from a random start ends at an equilibrium, ties and all", () => {
  fc.assert(
    fc.property(tiedGames, fc.nat(), (game, seed) => {
      const path = pathOf(game, seed);
      expect(verify(game, followToEnd(path, 5000)).valid).toBe(true);
      path.close();
    }),
    { seed: 16, numRuns: 500 },
  );
});

test("any hint gives an equilibrium or nothing, and most give one", () => {
  let found = 0;
  fc.assert(
    fc.property(tiedGames, fc.nat(), (game, seed) => {
      const random = createRandom(seed, 1);
      const mix = (length) => Array.from({ length }, (_, k) => (k === 0 ? 1 : Math.max(random() - 0.4, 0)));
      const path = pathOf(game, seed);
      const point = complete(
        crossover(path, { row: mix(game.rowPayoffs.rows), column: mix(game.rowPayoffs.columns) }),
      );
      path.close();
      if (point) expect(verify(game, point).valid).toBe(true);
      if (point) found++;
    }),
    { seed: 16, numRuns: 200 },
  );
  expect(found).toBeGreaterThan(120);
});

test("an all-pay auction takes a few pivots a bid, and ends at the closed form", () => {
  // With a prize of n + 1/2 and no prize for a tie, each bid below n has the probability 1/prize.
  const [n, prize] = [120, 120.5];
  const payoff = (own, other) => (own > other ? prize : 0) - own;
  const path = pathOf(
    gameOf(
      table(n + 1, n + 1, payoff),
      table(n + 1, n + 1, (i, j) => payoff(j, i)),
    ),
  );
  const { row, column } = followToEnd(path, 5 * (2 * n));
  for (const mix of [row, column])
    for (let bid = 0; bid < n; bid++) expect(mix[bid]).toBeCloseTo(1 / prize, 12);
  path.close();
});

test("a hint leads to the equilibrium beside it, even one that no path from outside reaches", () => {
  const game = gameOf(
    [
      [2, 0],
      [0, 1],
    ],
    [
      [1, 0],
      [0, 2],
    ],
  );
  const path = pathOf(game);
  const { row, column } = complete(crossover(path, { row: [0.6, 0.4], column: [0.3, 0.7] }));
  expect(row[0]).toBeCloseTo(2 / 3, 14);
  expect(column[0]).toBeCloseTo(1 / 3, 14);
  path.close();
});
