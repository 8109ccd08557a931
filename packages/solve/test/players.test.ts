import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { readProblem } from "@equipath/formats";
import { generate } from "@equipath/generators";
import { toPlainProblem } from "@equipath/model";
import { solve } from "@equipath/solve";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { outsideCases } from "../../../test/cases.ts";
import { distance, gameOf, jordan, largestGain, volunteers } from "./players.ts";
import { solveWithin, withoutTime } from "./support.ts";

const SOLVERS = ["auto", "homotopy", "logit"];
const even = [0.5, 0.5];

function expectEquilibrium(game, solver, tolerance = 1e-8) {
  const { status, message, solution } = solveWithin(2e9, game, { solver });
  expect(status, message).toBe("solved");
  expect(largestGain(game, solution.profile)).toBeLessThan(tolerance);
  return solution;
}

describe.each(SOLVERS)("%s on games of many players", (solver) => {
  it("finds the only equilibrium of Jordan's game, whatever each player's unit", () => {
    const scaled = gameOf([2, 2, 2], (i, [a, b, c]) => jordan.payoffs[i][a][b][c] * [1e-6, 1, 1e6][i] + i);
    expect(distance(expectEquilibrium(scaled, solver).profile, [even, even, even])).toBeLessThan(1e-8);
  });

  it("takes one player, and players with one strategy", () => {
    expect(expectEquilibrium({ kind: "strategic", payoffs: [[1, 3, 2]] }, solver).profile).toEqual([
      [0, 1, 0],
    ]);
    const watched = gameOf([2, 1, 2, 1], (i, [a, , b]) => (i === 0 ? +(a === b) : +(a !== b)));
    expect(distance(expectEquilibrium(watched, solver).profile, [even, [1], even, [1]])).toBeLessThan(1e-8);
    const noChoice = gameOf([1, 1, 1], (i) => i);
    expect(expectEquilibrium(noChoice, solver).payoffs).toEqual([0, 1, 2]);
  });

  it("ends verified with ties, duplicate strategies and an indifferent player", () => {
    const games = fc.record({
      shape: fc.array(fc.integer({ min: 1, max: 3 }), { minLength: 3, maxLength: 4 }),
      entries: fc.array(fc.integer({ min: 0, max: 2 }), { minLength: 324, maxLength: 324 }),
      doubled: fc.integer({ min: -1, max: 2 }),
      indifferent: fc.integer({ min: -2, max: 2 }),
    });
    const check = ({ shape, entries, doubled, indifferent }) => {
      const cell = (i, profile) => profile.reduce((k, a, j) => 3 * k + (a % shape[j]), i);
      const sizes = shape.map((size, i) => (i === doubled ? 2 * size : size));
      const game = gameOf(sizes, (i, profile) => (i === indifferent ? 7 : entries[cell(i, profile)]));
      expectEquilibrium(game, solver);
    };
    fc.assert(fc.property(games, check), { seed: 1, numRuns: 150 });
  });

  it.each([
    ["three-rivals", 18],
    ["four-rivals", 16],
    ["five-rivals", 15],
    ["many-rivals", 14],
    ["four-bidders", 20],
  ])("solves %s", (family, size) => {
    for (const seed of [1, 2, 3])
      expectEquilibrium(toPlainProblem(generate(family, { size, seed })), solver, 1e-7);
  });

  it.skipIf(!outsideCases)("solves Gambit's 16 games of more than two players", async () => {
    const folder = join(outsideCases, "games");
    let solved = 0;
    for (const name of readdirSync(folder).filter((file) => file.endsWith(".nfg"))) {
      const { problem } = await readProblem({ name, content: readFileSync(join(folder, name)) });
      if (problem.kind !== "strategic") continue;
      expectEquilibrium(toPlainProblem(problem), solver, 1e-7);
      solved++;
    }
    expect(solved).toBe(16);
  });
});

it("logit ends at the symmetric equilibrium of the volunteer's dilemma, which is irrational", () => {
  for (const n of [3, 4, 7]) {
    const abstain = 0.5 ** (1 / (n - 1));
    const { profile } = expectEquilibrium(volunteers(n), "logit");
    expect(distance(profile, Array(n).fill([1 - abstain, abstain]))).toBeLessThan(1e-8);
  }
});

it("auto takes a pure equilibrium first, and hands two players to the bimatrix solvers", () => {
  expect(solve(volunteers(4)).winner).toBe("pure-equilibrium");
  const two = solve(gameOf([2, 2], (i, [a, b]) => (i === 0 ? (a + 1) * +(a === b) : +(a !== b))));
  expect(two.winner).toBe("lemke-howson");
  expect(distance(two.solution.profile, [even, [2 / 3, 1 / 3]])).toBeLessThan(1e-12);
});

it("a start picks the equilibrium near it", () => {
  const start = { profile: Array(3).fill([0.3, 0.7]) };
  const { solution } = solve(volunteers(3), { start });
  expect(distance(solution.profile, Array(3).fill([1 - Math.SQRT1_2, Math.SQRT1_2]))).toBeLessThan(1e-9);
});

it("a run repeats, on either backend, and keeps its best point when cut short", () => {
  const game = generate("four-rivals", { size: 20 });
  const result = solve(game, { solver: "homotopy" });
  expect(withoutTime(solve(game, { solver: "homotopy" }))).toEqual(withoutTime(result));
  const plain = solve(game, { solver: "homotopy", options: { backend: "ml-matrix" } });
  expect(distance(plain.solution.profile, result.solution.profile)).toBeLessThan(1e-8);
  const short = solve(game, { solver: "homotopy", options: { maxSteps: 2 } });
  expect(short.status).toBe("iteration-limit");
  expect(short.best.profile).toHaveLength(4);
});

it("says that fractions do not apply", () => {
  expect(() => solve(jordan, { exact: true })).toThrow("irrational");
});
