import { enumerate } from "@equipath/exact";
import { generate } from "@equipath/generators";
import { parseProblem, rationalToNumber, toPlainProblem, toRational } from "@equipath/model";
import { auto, solve, startSolve } from "@equipath/solve";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { guest, pennies, regret, withoutTime } from "./support.ts";

const game = (rowPayoffs, columnPayoffs) => ({ kind: "bimatrix", rowPayoffs, columnPayoffs });
/** The scan or the tableaux answered, so that neither took a second step. */
function isTaken(input) {
  let steps = 0;
  solve(input, { onStep: () => steps++ });
  return steps <= 2;
}
/** A list of its own makes `auto` run the race. */
const raced = { solver: auto({ add: [{ ...guest(function* () {}), accepts: () => false }] }) };

function gamesOf(entry, most) {
  return fc.tuple(fc.integer({ min: 1, max: most }), fc.integer({ min: 1, max: most })).chain(([m, n]) => {
    const table = fc.array(fc.array(entry, { minLength: n, maxLength: n }), { minLength: m, maxLength: m });
    // Nearly opposite payoffs, since most other games have a pure equilibrium.
    return fc.tuple(table, table, fc.constantFrom(0, 1 / 4)).map(([A, E, share]) =>
      game(
        A,
        A.map((row, i) => row.map((a, j) => share * E[i][j] - a)),
      ),
    );
  });
}

describe("small games", () => {
  it.each([1, 3, 1000])("with whole payoffs up to %i end on an extreme equilibrium", (most) => {
    let mixed = 0;
    fc.assert(
      fc.property(
        gamesOf(
          fc.nat(most).map((k) => (7 * k) % (most + 1)),
          5,
        ),
        (input) => {
          expect(isTaken(input)).toBe(true);
          const { solution, winner } = solve(input);
          const isSame = (exact, mix) =>
            mix.every((p, k) => Math.abs(p - rationalToNumber(toRational(exact[k]))) < 1e-12);
          const { equilibria } = enumerate(input);
          expect(
            equilibria.some((e) => isSame(e.row, solution.row) && isSame(e.column, solution.column)),
          ).toBe(true);
          if (winner === "lemke-howson") mixed++;
        },
      ),
      { seed: 1, numRuns: 150 },
    );
    expect(mixed).toBeGreaterThan(15);
  });

  it("need no race up to 24 × 24, with ties or without", () => {
    for (let seed = 101; seed <= 200; seed++) {
      const size = 2 * (2 + (seed % 23));
      const plain = toPlainProblem(generate("covariant-game", { size, seed, options: { rho: -0.9 } }));
      const round = (table) => table.map((row) => row.map(Math.round));
      for (const input of [plain, game(round(plain.rowPayoffs), round(plain.columnPayoffs))]) {
        expect(isTaken(input)).toBe(true);
        expect(regret(input, solve(input).solution)).toBeLessThan(1e-10);
      }
    }
  });

  it("are solved on any scale, by the race where the tableau cannot", () => {
    const entry = fc.oneof(
      { weight: 6, arbitrary: fc.integer({ min: -9, max: 9 }) },
      { weight: 1, arbitrary: fc.constantFrom(1e15, -1e15, 1e308, -1e308, 5e-324, 1e-300, 1 / 3) },
    );
    let declined = 0;
    fc.assert(
      fc.property(gamesOf(entry, 4), (input) => {
        if (!isTaken(input)) declined++;
        expect(solve(input).status).toBe(solve(input, raced).status);
      }),
      { seed: 1, numRuns: 200 },
    );
    expect(declined).toBeGreaterThan(0);
  });

  it("round nothing on whole payoffs", () => {
    const { solution, residual } = solve(
      game(
        [
          [3, 0],
          [0, 1],
        ],
        [
          [0, 1],
          [3, 0],
        ],
      ),
    );
    expect([solution.row, solution.column, residual]).toEqual([[0.75, 0.25], [0.25, 0.75], 0]);
  });

  it.each([
    pennies,
    game(
      [
        [1, 0],
        [2, 3],
      ],
      [
        [0, 1],
        [0, 1],
      ],
    ),
  ])("are reported as the race reports them", (input) => {
    const report = (settings) => {
      const rows = [];
      const onStep = ({ solver, log, point }) => log && rows.push({ solver, log, row: [...point().row] });
      const { stats, ...result } = solve(input, { ...settings, onStep });
      const strategies = stats.strategies.map(({ work, ...rest }) => rest);
      const text = JSON.stringify({
        result,
        rows,
        strategies,
        iterations: stats.iterations,
        details: stats.details,
      });
      return JSON.parse(text, (_, value) =>
        typeof value === "number" ? Math.round(1e12 * value) + 0 : value,
      );
    };
    expect(report({})).toEqual(report(raced));
  });

  it("keep to limits, and can be stopped at any step", () => {
    expect(solve(pennies, { timeLimit: 0 }).status).toBe("time-limit");
    const { stats } = solve(pennies, { options: { maxPivots: 1 } });
    expect(stats.strategies[1]).toMatchObject({ solver: "lemke-howson", status: "iteration-limit" });
    const solving = startSolve(pennies);
    solving.step();
    expect(solving.finish()).toMatchObject({
      status: "cancelled",
      stats: { strategies: [{ solver: "pure-equilibrium", status: "unfinished" }] },
    });
  });

  it("count the pivots and the work that lemke-howson takes alone", () => {
    for (let seed = 1; seed <= 40; seed++) {
      const input = generate("zero-sum-game", { size: 16 + seed, seed });
      const [{ solution, stats }, alone] = [solve(input), solve(input, { solver: "lemke-howson" })];
      const { iterations, work } = alone.stats;
      expect(stats.strategies[1]).toEqual({ solver: "lemke-howson", status: "solved", iterations, work });
      expect(solution).toEqual(alone.solution);
    }
  });

  it("go on in the race, with no work lost, where the tableaux find nothing", () => {
    const input = generate("triple-morris", { size: 52 });
    let steps = 0;
    const result = solve(input, { onStep: () => steps++ });
    const spent = ({ stats }) => stats.strategies.slice(1);
    expect([result.status, steps > 2]).toEqual(["solved", true]);
    expect(spent(result)).toEqual(spent(solve(input, raced)));
  });

  it("are answered in fractions, also where the doubles have a pure equilibrium that the game has not", () => {
    expect(solve(pennies, { exact: true }).exact).toMatchObject({ row: ["1/2", "1/2"] });
    const [low, high] = ["1", "1.00000000000000000001"];
    const { exact } = solve(
      game(
        [
          [high, low],
          [low, high],
        ],
        [
          [low, high],
          [high, low],
        ],
      ),
      { exact: true },
    );
    expect(exact).toMatchObject({ row: ["1/2", "1/2"], column: ["1/2", "1/2"] });
  });

  it("share nothing between runs that take turns", () => {
    const inputs = Array.from({ length: 200 }, (_, seed) =>
      toPlainProblem(generate("zero-sum-game", { size: 8, seed })),
    );
    const runs = inputs.map((input) => startSolve(input));
    while (runs.filter((run) => run.step()).length > 0);
    const alone = inputs.map((input) => withoutTime(solve(parseProblem(input))));
    expect(runs.map((run) => withoutTime(run.finish()))).toEqual(alone);
    alone[0].options.backend = "changed";
    expect(solve(pennies).options.backend).not.toBe("changed");
  });

  it("show users only arrays that fill their buffers", () => {
    const sizes = [parseProblem(pennies).rowPayoffs.data.buffer.byteLength];
    const solver = guest(function* ({ rowPayoffs }) {
      yield { work: sizes.push(rowPayoffs.data.buffer.byteLength) };
      return { status: "stalled", message: "seen" };
    });
    solve(pennies, { solver });
    expect(sizes).toEqual([32, 32]);
  });
});
