// One small problem for each way in which a tolerance can grow with a number that has no bearing.
import { parseProblem, provesInfeasible, verify } from "@equipath/model";
import { withoutRounding } from "@equipath/model/internal";
import { solve } from "@equipath/solve";
import { describe, expect, it } from "vitest";
import { ownCases, readJson } from "../cases.ts";
import { ERRORS, rowsOf } from "./errors.ts";
import { list } from "./problems.ts";

const read = (name) => readJson(ownCases, "false-solved", `${name}.json`);
const near = (values, digits = 12) =>
  Array.isArray(values) ? values.map((inner) => near(inner, digits)) : expect.closeTo(values, digits);

describe("LCPs", () => {
  it("proves that contradictory equations have no solution, and passes no point far out", () => {
    const problem = read("contradictory-equations");
    const { status, certificate } = solve(problem);
    expect([status, provesInfeasible(parseProblem(problem), certificate)]).toEqual(["infeasible", true]);
    for (const far of list(20, (k) => 10 ** k))
      expect(verify(problem, { z: [1999 + far, -far, 1] }).valid).toBe(false);
  });

  it.each(["auto", "lemke", "interior-point", "active-set"])("%s takes ±1e20 for no bound", (solver) => {
    const problem = read("bounds-of-1e20");
    const { z } = solve(problem, { solver }).solution;
    expect(ERRORS.lcp(problem, { z })).toBeLessThan(1e-14);
    expect(verify(problem, { z: [1e20, -1e20] }).valid).toBe(false);
  });

  it("refuses to split a contradiction between two rows, however large their terms must be", () => {
    const M = [
      [1, 1, 0],
      [1, 1, 0],
      [1, 0, 0],
    ];
    const problem = { kind: "lcp", M, q: [1, 3, -2e12], lower: [null, null, null] };
    expect(verify(problem, { z: [2e12, -2e12 - 2, 0] }).valid).toBe(false);
    expect(solve(problem).status).not.toBe("solved");
  });

  it("rests on a huge bound where it must", () => {
    const problem = { kind: "lcp", M: [[0]], q: [-1], upper: [1e20] };
    expect(solve(problem).solution).toEqual({ z: [1e20], w: [-1] });
  });

  it("stays near on a singular M, and shows the w that its z gives", () => {
    const sparse = read("far-solution");
    const M = list(89, () => list(89, () => 0));
    for (const [i, j, entry] of sparse.M.entries) M[i][j] = entry;
    const problem = { ...sparse, M };
    const { z, w } = solve(sparse).solution;
    expect(verify(sparse, read("far-solution.answer")).residual).toBe(0);
    // The largest q is 5.6e10, where doubles are 8e-6 apart.
    expect(ERRORS.lcp(problem, { z })).toBeLessThan(5e-5);
    expect(w).toEqual(rowsOf(problem, z).map((value) => expect.closeTo(value, 4)));
    expect(Math.max(...z.map(Math.abs))).toBeLessThan(1e11);
  });

  it("decides in fractions where the terms drown q", () => {
    const problem = { kind: "lcp", M: list(2, () => [0.1, 0.1]), q: [-0.1, -0.1], lower: [null, null] };
    expect(verify(problem, { z: [1e15 + 1, -1e15] })).toMatchObject({ valid: true, solution: { w: [0, 0] } });
    expect(verify(problem, { z: [1e15 + 1.125, -1e15] }).valid).toBe(false);
  });

  it("accepts the large solution of a long, ill-conditioned chain, whatever its load", () => {
    const n = 20_000;
    const entries = list(n, (i) =>
      [
        [i, i - 1, -1],
        [i, i, 2],
        [i, i + 1, -1],
      ].filter(([, j]) => j >= 0 && j < n),
    );
    const q = list(n, (i) => (i < n / 2 ? -Math.exp(-((i / 1000) ** 2)) : 0));
    expect(solve({ kind: "lcp", M: { rows: n, columns: n, entries: entries.flat() }, q }).status).toBe(
      "solved",
    );
  });

  it("shows a miss that passes as it is, and only rounding as 0", () => {
    const problem = parseProblem({
      kind: "lcp",
      M: [
        [1, 0],
        [0, 3],
      ],
      q: [-1e10, -1],
    });
    const { solution } = verify(problem, { z: [1e10 + 4, 1 / 3 + 2e-15] });
    expect(solution.w).toEqual([4, expect.closeTo(6e-15, 15)]);
    expect(withoutRounding(problem, solution).w).toEqual([4, 0]);
  });
});

describe("games", () => {
  it.each(["auto", "homotopy"])("%s sees past forbidden strategies", (solver) => {
    expect(solve(read("forbidden-strategy"), { solver }).solution.profile).toEqual(
      near([
        [2 / 3, 1 / 3],
        [0, 1],
        [3 / 7, 4 / 7, 0],
      ]),
    );
    const game = read("forbidden-strategies-3x3x3");
    const { solution } = solve(game, { solver });
    expect(solution.profile.map((mix) => mix[2])).toEqual([0, 0, 0]);
    expect(ERRORS.strategic(game, solution)).toBeLessThan(1e-12);
  });

  it("refuses a dominated row, and a trace of a forbidden one", () => {
    const game = read("dominated-row");
    expect(verify(game, read("dominated-row.wrong-answer")).reason).toMatch(/gains 1 by playing row 1/);
    expect(verify(game, { row: [1, 0, 1e-12, 0], column: [1, 0] }).valid).toBe(false);
    expect(verify(game, { row: [1, 1e-12, 0, 0], column: [1, 0] }).solution.row).toEqual([1, 0, 0, 0]);
  });
});

describe("trees", () => {
  it.each(["auto", "interior-point", "lemke"])("%s sees past a prize that chance decides", (solver) => {
    const tree = read("chance-decides-billions");
    const { solution } = solve(tree, { solver });
    expect([solution.behavior[0][0], solution.behavior[1][0]]).toEqual(
      near([
        [0, 1, 0],
        [1, 0, 0],
      ]),
    );
    expect(ERRORS.extensive(tree, solution)).toBeLessThan(1e-9);
  });

  it.each([1e9, 1e13])(
    "sees past a constant of %d for each move that is made at the same time",
    (constant) => {
      const reply = (own, other) => ({
        player: 1,
        set: "b",
        children: own.map((x, k) => [x + k * constant, other[k]]),
      });
      const treeOf = (...children) => ({ kind: "extensive", root: { player: 0, set: "a", children } });
      const dominated = treeOf(reply([1, 1], [0, 0]), reply([0, 0], [0, 0]));
      expect(verify(dominated, { behavior: [[[0, 1]], [[0.5, 0.5]]] }).reason).toMatch(/gains 1 /);
      const mixed = treeOf(reply([9, -7], [0, 1]), reply([-7, 6], [2, 0]));
      for (const solver of ["auto", "interior-point", "lemke"])
        expect(solve(mixed, { solver }).solution.behavior).toEqual(
          near([[[2 / 3, 1 / 3]], [[13 / 29, 16 / 29]]], 9),
        );
    },
  );

  it("lets a claimed payoff be off by the rounding of prizes that cancel", () => {
    const tree = { kind: "extensive", root: { chance: ["1/3", "2/3"], children: [[2], [-1]] } };
    const claim = (payoff) => verify(tree, { behavior: [[]], payoffs: [payoff] }).valid;
    expect([claim(1e-16), claim(1e-6)]).toEqual([true, false]);
  });

  it("judges a small decision by its own stakes, beside a large one", () => {
    const guess = (stake, set) => ({
      player: 0,
      set,
      children: [1, -1].map((sign) => ({
        player: 1,
        set,
        children: [
          [sign * stake, -sign * stake],
          [-sign * stake, sign * stake],
        ],
      })),
    });
    const tree = {
      kind: "extensive",
      root: { chance: [0.5, 0.5], children: [guess(1e12, "a"), guess(1, "b")] },
    };
    const even = [0.5, 0.5];
    expect(
      verify(tree, {
        behavior: [
          [even, even],
          [even, even],
        ],
      }).valid,
    ).toBe(true);
    expect(
      verify(tree, {
        behavior: [
          [even, [0.501, 0.499]],
          [even, even],
        ],
      }).reason,
    ).toMatch(/player 2 gains/);
  });
});
