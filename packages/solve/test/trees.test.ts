import { generate } from "@equipath/generators";
import { verify } from "@equipath/model";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { faultOf, PAYOFFS, randomTree } from "../../../test/trees.ts";
import { solveWithin } from "./support.ts";

const RUNS = { seed: 1, numRuns: 40 };
const TOLERANCE = 1e-9;

const trees = (shape, payoffs = Object.keys(PAYOFFS)) =>
  fc
    .tuple(fc.nat(), fc.constantFrom(...payoffs), fc.integer({ min: 1, max: 3 }))
    .map(([seed, payoffs, signals]) => randomTree(seed, { ...shape, payoffs, signals }));

function solved(tree, settings = {}) {
  const result = solveWithin(1e10, tree, settings);
  expect(result.message).toBeUndefined();
  return result;
}

function expectEquilibrium(tree, result) {
  expect(faultOf(tree, result)).toBeLessThan(TOLERANCE);
}

const toNumber = (fraction) =>
  fraction
    .split("/")
    .map(Number)
    .reduce((a, b) => a / b);

describe("random trees", () => {
  it.each(["auto", "interior-point", "lemke", "exact"])("%s solves those of two players", (solver) => {
    const depth = solver === "exact" ? 4 : 6;
    fc.assert(
      fc.property(trees({ depth }), (tree) => expectEquilibrium(tree, solved(tree, { solver }))),
      RUNS,
    );
  });

  it.each([
    ["one player", { players: 1, movers: [0] }],
    ["two players of whom one moves", { movers: [1] }],
    ["chance alone", { movers: [], depth: 3 }],
    ["four players of whom two move", { players: 4, movers: [3, 1] }],
    ["three players", { players: 3, movers: [0, 1, 2], depth: 4 }],
    ["four players", { players: 4, movers: [0, 1, 2, 3], depth: 4 }],
  ])("auto solves those of %s", (_, shape) => {
    fc.assert(
      fc.property(trees(shape), (tree) => expectEquilibrium(tree, solved(tree))),
      RUNS,
    );
  });

  it("have answers in fractions", () => {
    fc.assert(
      fc.property(trees({ depth: 5 }, ["binary", "win, lose or draw", "mostly zero"]), (tree) => {
        const { names, exact } = solved(tree, { exact: true });
        const behavior = exact.behavior.map((sets) => sets.map((mix) => mix.map(toNumber)));
        const solution = { behavior, payoffs: exact.payoffs.map(toNumber) };
        expect(faultOf(tree, { names, solution })).toBeLessThan(1e-14);
      }),
      RUNS,
    );
  });

  it("are verified only where no player gains", () => {
    const mixes = fc.infiniteStream(fc.nat());
    fc.assert(
      fc.property(trees({ depth: 4 }, ["binary", "uniform"]), mixes, (tree, picks) => {
        const { names, solution } = solved(tree);
        const shaken = (mix) => {
          const pick = picks.next().value % (4 * mix.length);
          return pick < mix.length ? mix.map((_, action) => Number(action === pick)) : mix;
        };
        const behavior = solution.behavior.map((sets) => sets.map(shaken));
        const verdict = verify(tree, { behavior });
        const truth = faultOf(tree, { names, solution: verdict.solution ?? verdict.point });
        expect(verdict.valid).toBe(truth < TOLERANCE);
      }),
      { ...RUNS, numRuns: 200 },
    );
  });
});

describe("poker", () => {
  it.each(["auto", "interior-point", "lemke", "exact"])("%s values Kuhn's at −1/18", (solver) => {
    const { exact } = solved(generate("kuhn", { size: 3 }), { solver, exact: true });
    expect(exact.payoffs).toEqual(["-1/18", "1/18"]);
  });

  // The values are HiGHS's, from the sequence form's linear program.
  it.each([
    [3, 288, -0.0856064241],
    [5, 780, -0.1127689345],
    [13, 5148, -0.0926739012],
  ])("Leduc with %i ranks has %i information sets and the value %f", (size, sets, value) => {
    const { solution, stats } = solved(generate("leduc", { size }));
    expect(solution.behavior.flat()).toHaveLength(sets);
    expect(solution.payoffs[0]).toBeCloseTo(value, 9);
    expect(stats.iterations).toBeLessThan(50);
  });

  it.each([
    ["auto", 3],
    ["auto", 5],
    ["lemke", 3],
  ])("%s solves Leduc with a rake and %i ranks", (solver, size) => {
    const { payoffs } = solved(generate("leduc", { size, options: { rake: 0.1 } }), { solver }).solution;
    expect(payoffs[0] + payoffs[1]).toBeLessThan(0);
  });
});

it("gives play at a set that is never reached, and says so", () => {
  const fight = {
    player: 1,
    set: "entered",
    actions: ["yield", "fight"],
    children: [
      [1, 1],
      [-1, 2],
    ],
  };
  const root = { player: 0, set: "start", actions: ["stay", "enter"], children: [[0, 3], fight] };
  const { solution, names } = solved({ kind: "extensive", root });
  expect(solution).toEqual({ behavior: [[[1, 0]], [[0, 1]]], payoffs: [0, 3], reach: [[1], [0]] });
  expect(names.actions[1]).toEqual([["yield", "fight"]]);
});

it("solves a tree 100,000 moves deep, which ends in matching pennies", () => {
  const passes = Array.from({ length: 100_000 }, (_, k) => [
    { player: k % 2, actions: ["stop", "pass"] },
    k % 2 ? [1, -1] : [-1, 1],
  ]);
  const guess = (sign) => ({
    player: 1,
    set: "blind",
    children: [
      [sign, -sign],
      [-sign, sign],
    ],
  });
  const nodes = [...passes.flat(), { player: 0, children: [guess(1), guess(-1)] }];
  const { solution } = solved({ kind: "extensive", nodes });
  expect(solution.payoffs[0]).toBeCloseTo(0, 9);
  expect(solution.behavior[1].at(-1)[0]).toBeCloseTo(0.5, 9);
});

describe("three players", () => {
  /** Each is dealt one of these many cards in turn, and bets blind to all else. */
  function dealt(cards) {
    const deal = (player) =>
      player === 3
        ? [0, 0, 0]
        : {
            chance: new Array(cards).fill(`1/${cards}`),
            children: Array.from({ length: cards }, (_, set) => ({
              player,
              set,
              children: [[1, 2, 3], deal(player + 1)],
            })),
          };
    return { kind: "extensive", root: deal(0) };
  }

  it("are refused past the size of a table", () => {
    expect(solved(dealt(3)).solution.payoffs).toEqual([1, 2, 3]);
    expect(() => solved(dealt(7))).toThrow(/128 × 128 × 128 strategies, past the limit of 1000000/);
  });

  it("are refused fractions", () => {
    expect(() => solved(dealt(2), { exact: true })).toThrow(/can be irrational/);
  });
});
