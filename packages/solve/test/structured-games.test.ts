import { generate } from "@equipath/generators";
import { createRandom, defineSolver, stalled, verify } from "@equipath/model";
import { expect, test } from "vitest";
import { auto, solve, startSolve } from "../src/index.ts";

const FAMILIES = [
  "blotto",
  "blotto-private-values",
  "ranking",
  "all-pay-auction",
  "tullock-contest",
  "capacity-pricing",
  "sales",
  "smooth-payoffs",
  "win-rates",
  "patrols",
];

test.each(FAMILIES)("auto solves %s in a few pivots a strategy", (family) => {
  for (const seed of [1, 2, 3]) {
    const game = generate(family, { size: 300, seed });
    const result = solve(game);
    expect(verify(game, result.solution).valid).toBe(true);
    expect(result.stats.iterations).toBeLessThan(10 * 300);
  }
});

test.each([1, 2, 3])("the homotopy ends its first path on sales, seed %i", (seed) => {
  const result = solve(generate("sales", { size: 500, seed }), { solver: "homotopy" });
  expect(result.status).toBe("solved");
  expect(result.stats.details.paths).toBe(1);
});

const table = (size, entry) =>
  Array.from({ length: size }, (_, i) => Array.from({ length: size }, (_, j) => entry(i, j)));

function zeroSum(size) {
  const random = createRandom(5);
  const payoffs = table(150, random);
  return { kind: "bimatrix", rowPayoffs: table(size, (i, j) => payoffs[i][j]), zeroSum: true };
}

test("a start from before the game gained strategies saves most of the pivots", () => {
  let start = solve(zeroSum(140));
  let [warm, cold] = [0, 0];
  for (let size = 141; size <= 150; size++) {
    const afresh = solve(zeroSum(size), { solver: "lemke-howson" });
    start = solve(zeroSum(size), { start });
    expect(start.solution.rowPayoff).toBeCloseTo(afresh.solution.rowPayoff, 10);
    warm += start.stats.iterations;
    cold += afresh.stats.iterations;
  }
  expect(5 * warm).toBeLessThan(cold);
});

const coordination = (names) => {
  const payoffs = table(names.length, (i, j) => Number(i === j));
  return {
    kind: "bimatrix",
    rowPayoffs: payoffs,
    columnPayoffs: payoffs,
    rowStrategies: names,
    columnStrategies: names,
  };
};

test("a start picks among equilibria, and finds its strategies by name", () => {
  const start = solve(coordination(["a", "b", "c"]), {
    start: { row: [0, 0.4, 0.6], column: [0, 0.5, 0.5] },
  });
  expect(start.solution.row).toEqual([0, 0.5, 0.5].map((p) => expect.closeTo(p, 12)));
  const { solution } = solve(coordination(["c", "new", "a", "b"]), { start });
  expect(solution.column).toEqual([0.5, 0, 0, 0.5].map((p) => expect.closeTo(p, 12)));
});

test.each([
  [0, 0, 0],
  [-1, 5, 1e308],
  [1e-320, 0, 0],
])("a start of %d, %d, %d does no harm", (...mix) => {
  const game = zeroSum(60);
  expect(solve(game, { start: { row: mix, column: mix } }).solution.rowPayoff).toBeCloseTo(
    solve(game).solution.rowPayoff,
    10,
  );
});

function endless(name, step) {
  return defineSolver({
    name,
    *start() {
      for (let k = 0; k < 1e6; k++) yield { work: 1e5, ...step };
      return stalled("no-progress", "it never ends");
    },
  });
}

test("steps that are on course get eight shares, and the others still get one", () => {
  const solving = startSolve(zeroSum(2), {
    solver: auto({ strategies: [endless("sure", { onCourse: true }), endless("other", {})] }),
  });
  for (let k = 0; k < 2000; k++) solving.step();
  const [sure, other] = solving.finish().stats.strategies;
  expect(sure.work / other.work).toBeGreaterThan(7);
  expect(sure.work / other.work).toBeLessThan(9);
});

test("a point that verifies at the time limit is the answer, and one that does not is not", () => {
  const pennies = {
    kind: "bimatrix",
    rowPayoffs: [
      [1, -1],
      [-1, 1],
    ],
    zeroSum: true,
  };
  const statusWith = (p) => {
    const point = () => ({ row: [p, 1 - p], column: [0.5, 0.5] });
    const onStep = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 300);
    return solve(pennies, { solver: endless("waits", { point }), timeLimit: 0.25, onStep }).status;
  };
  expect(statusWith(0.5 + 1e-11)).toBe("solved");
  expect(statusWith(0.5 + 1e-6)).toBe("time-limit");
});
