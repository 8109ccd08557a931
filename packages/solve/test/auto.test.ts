import { families, generate } from "@equipath/generators";
import { InputError, toPlainProblem } from "@equipath/model";
import { auto, homotopy, solve, startSolve } from "@equipath/solve";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { loadCases, outsideCases, readJson } from "../../../test/cases.ts";
import {
  endless,
  guest,
  pennies,
  quasiOnly,
  quasiPoint,
  regret,
  returning,
  solveWithin,
  withoutTime,
} from "./support.ts";

const started = ({ stats }) => stats.strategies.map(({ solver }) => solver);

describe("auto solves", () => {
  it.each([...loadCases("reported"), ...loadCases("markets")])("$name", ({ problem }) => {
    expect(solveWithin(1e9, problem).status).toBe("solved");
  });

  it.each(families)("$name, the same way each time", ({ name }) => {
    // Games of many players, and poker, grow as a power of the size.
    const problem = generate(name, { size: name === "leduc" ? 4 : /rivals/.test(name) ? 24 : 60, seed: 2 });
    const result = solveWithin(5e9, problem);
    expect(result).toMatchObject({ status: "solved", solver: "auto" });
    expect(started(result)).toContain(result.winner);
    expect(withoutTime(solve(problem))).toEqual(withoutTime(result));
  });

  it.each([4, 20, 60])("a game of size %i with one payoff of −1e15", (size) => {
    const game = toPlainProblem(generate("covariant-game", { size }));
    game.rowPayoffs[0][0] = -1e15;
    game.columnPayoffs[1][1] = -1e15;
    const { solution } = solveWithin(2e10, game);
    expect(regret(game, solution)).toBeLessThan(1e-8);
  });
});

it.each([1, 2, 3])("auto solves a large game with outliers where its equilibrium was, seed %i", (seed) => {
  const game = toPlainProblem(generate("covariant-game", { size: 300, seed }));
  const { row, column } = solve(game).solution;
  const [i, j] = [row, column].map((mix) => mix.indexOf(Math.max(...mix)));
  game.rowPayoffs[i][j] = -1e15;
  game.columnPayoffs[3][1] = -1e15;
  expect(regret(game, solveWithin(1e10, game).solution)).toBeLessThan(1e-8);
});

describe.skipIf(!outsideCases)("auto on other projects' cases", () => {
  it("solves every LCP but the infeasible one", () => {
    const unsolved = loadCases("lcp", outsideCases)
      .map(({ name, problem }) => [name, solve(problem).status])
      .filter(([, status]) => status !== "solved");
    expect(unsolved).toEqual([["Pang_isolated_sol_perturbed", "infeasible"]]);
  });

  it("solves every two-player game", () => {
    const games = Object.values(readJson(outsideCases, "games", "expected.json")).filter(
      (game) => game.rowPayoffs,
    );
    expect(games).toHaveLength(44);
    for (const { rowPayoffs, columnPayoffs } of games) {
      expect(solve({ kind: "bimatrix", rowPayoffs, columnPayoffs }).status).toBe("solved");
    }
  });
});

describe("cheap answers", () => {
  it("finds a pure equilibrium exactly when there is one, and starts nothing else", () => {
    const table = fc.array(fc.array(fc.nat(3), { minLength: 3, maxLength: 3 }), {
      minLength: 4,
      maxLength: 4,
    });
    fc.assert(
      fc.property(table, table, (A, B) => {
        const isPure = (i, j) => A.every((line) => line[j] <= A[i][j]) && B[i].every((b) => b <= B[i][j]);
        const exists = A.some((line, i) => line.some((_, j) => isPure(i, j)));
        const result = solve({ kind: "bimatrix", rowPayoffs: A, columnPayoffs: B });
        expect(started(result).join() === "pure-equilibrium").toBe(exists);
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  it("reads a game full of ties about twice at most", () => {
    const n = 600;
    const rowPayoffs = Array.from({ length: n }, (_, i) => new Array(n).fill(i));
    const columnPayoffs = Array.from({ length: n }, () => new Array(n).fill(0));
    const { winner, solution, stats } = solve({ kind: "bimatrix", rowPayoffs, columnPayoffs });
    expect([winner, solution.row[n - 1]]).toEqual(["pure-equilibrium", 1]);
    expect(stats.work).toBeLessThan(2.2 * n * n);
  });

  it("takes a lone trader only if everybody wants their good", () => {
    const economy = (need) => ({
      kind: "leontief",
      coefficients: [
        [2, 1],
        [need, 0.5],
      ],
    });
    expect(solve(economy(1))).toMatchObject({ winner: "lone-trader", solution: { utilities: [0.5, 0] } });
    const entries = [
      [0, 0, 1],
      [1, 0, 3],
      [1, 1, 1],
    ];
    expect(solve({ kind: "leontief", coefficients: { rows: 2, columns: 2, entries } }).winner).toBe(
      "lone-trader",
    );
    expect(solve(quasiOnly).winner).not.toBe("lone-trader");
  });
});

describe("sharing the work", () => {
  it("gives the homotopy most of it where pivoting is lost", () => {
    const { winner, stats } = solve(generate("covariant-game", { size: 400 }));
    const spent = Object.fromEntries(stats.strategies.map(({ solver, work }) => [solver, work]));
    expect(winner).toBe("homotopy");
    expect(spent.homotopy).toBeGreaterThan(stats.work / 2);
  });

  it("gives pivoting most of it on a sparse economy, where the path is long", () => {
    const { stats } = solve(generate("sparse-economy", { size: 600 }), { options: { budget: 2e8 } });
    const { work } = stats.strategies.find(({ solver }) => solver === "lemke-howson");
    expect(work).toBeGreaterThan(stats.work / 2);
  });

  it("reaches exact arithmetic behind a strategy that never ends, and frees that one", () => {
    const solver = endless();
    const result = solveWithin(2e9, pennies, { solver: auto({ strategies: [solver, "exact"] }) });
    expect(result.stats.strategies.map(({ status }) => status)).toEqual(["unfinished", "solved"]);
    expect(solver.open).toBe(0);
  });

  it("says what each strategy spent when it is cut short", () => {
    const solvers = [endless(), endless()];
    const solving = startSolve(pennies, { solver: auto({ strategies: solvers }) });
    for (let k = 0; k < 100; k++) solving.step();
    const [first, second] = solving.finish().stats.strategies;
    expect(first.work + second.work).toBe(1e7);
    expect(Math.abs(first.work - second.work)).toBeLessThan(1e6);
    expect(solvers.map(({ open }) => open)).toEqual([0, 0]);
  });

  it("gives every reason when all strategies fail", () => {
    const strategies = ["a", "b"].map((name) =>
      returning({ status: "stalled", message: `${name} is lost` }, name),
    );
    expect(solve(pennies, { solver: auto({ strategies }) }).message).toMatch(/a is lost.*b is lost/);
  });
});

describe("looking beyond a quasi-equilibrium", () => {
  it("keeps to its budget", () => {
    const solver = auto({ strategies: [endless({ fallback: quasiPoint })] });
    expect(solve(quasiOnly, { solver }).stats.work / 9e6).toBeCloseTo(1, 1);
    const result = solve(quasiOnly, { solver, options: { budget: 1e6 } });
    expect(result).toMatchObject({ status: "solved", winner: "endless", stats: { work: 1.1e6 } });
  });

  it("finds a true equilibrium of a small economy exactly when a complete search does", () => {
    const kinds = new Set();
    for (let seed = 1; seed <= 30; seed++) {
      const economy = generate("sparse-economy", { size: 7, seed, options: { goodsPerTrader: 2 } });
      const exists = solve(economy, { solver: "exact", strict: true }).status === "solved";
      const { solution, stats } = solve(economy);
      expect(solution.classification).toBe(exists ? "equilibrium" : "quasi-equilibrium");
      expect(stats.work).toBeLessThan(7 * 3e6);
      kinds.add(exists);
    }
    expect(kinds.size).toBe(2);
  });

  it("finds a true equilibrium of most binary economies", () => {
    const results = [1, 2, 3, 4, 5].map((seed) => solve(generate("binary-economy", { size: 100, seed })));
    expect(
      results.filter(({ solution }) => solution.classification === "equilibrium").length,
    ).toBeGreaterThan(2);
  });
});

describe("options", () => {
  it("reach the strategies that have them, and leave other defaults alone", () => {
    const seen = [];
    const spy = (depth) => ({
      ...guest(function* (_, { options }) {
        yield { work: seen.push(options) };
        return { status: "stalled", message: "seen" };
      }),
      options: { depth: { type: "integer", default: depth, description: "" } },
    });
    const solver = auto({ strategies: [spy(1), spy(2), homotopy({ perturbation: 0 })] });
    expect(solve(pennies, { solver }).options.perturbation).toBe(0);
    solve(pennies, { solver, options: { depth: "7", backend: "ml-matrix" } });
    expect(seen).toEqual([{ depth: 1 }, { depth: 2 }, { depth: 7 }, { depth: 7 }]);
  });

  it.each([{ strategies: [] }, { strategies: ["newton"] }, { add: {} }, { budget: -1 }, { extra: [] }])(
    "refuses %j",
    (settings) => expect(() => auto(settings)).toThrow(InputError),
  );
});
