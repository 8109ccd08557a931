import { generate } from "@equipath/generators";
import { lemkeHowson as unplanned } from "@equipath/lemke";
import {
  defineSolver,
  economyToLcp,
  gameToEconomy,
  InputError,
  parseProblem,
  toPlainProblem,
  via,
} from "@equipath/model";
import { auto, homotopy, lemkeHowson, solve, solvers } from "@equipath/solve";
import { describe, expect, it } from "vitest";
import { endless, guest, lcpOf, pennies, regret, returning } from "./support.ts";

const builtIns = solvers.filter(({ name }) => name !== "auto");

/** The same solver as a user would pass it on: another name, and other code. */
const wrapped = (solver) => ({
  name: `my-${solver.name}`,
  options: solver.options,
  takes: solver.takes,
  accepts: (problem) => solver.accepts(problem),
  plan: (problem, context) => solver.plan?.(problem, context),
  *start(problem, context) {
    return yield* solver.start(problem, context);
  },
});

/** Records what it is shown, and solves nothing. */
function spy(declared = {}) {
  const seen = [];
  const solver = {
    ...guest(function* (problem, context) {
      seen.push({ problem, context });
      yield { work: 1 };
      return { status: "stalled", message: "only looking" };
    }),
    ...declared,
  };
  return { solver, seen };
}

describe("shares in auto", () => {
  it.each([
    ["covariant-game", 80],
    ["zero-diagonal-economy", 120],
    ["sparse-economy", 60],
    ["murty", 30],
  ])("are the same for built-in solvers under other names, on %s", (family, size) => {
    const problem = generate(family, { size });
    const spent = (strategies) =>
      solve(problem, { solver: auto({ strategies }) }).stats.strategies.map(({ solver, work, status }) => [
        solver.replace("my-", ""),
        work,
        status,
      ]);
    const originals = spent(builtIns);
    expect(originals.length).toBeGreaterThan(1);
    expect(spent(builtIns.map(wrapped))).toEqual(originals);
  });

  it("are the same for a solver from its method's own package", () => {
    const problem = generate("covariant-game", { size: 200 });
    const spent = (pivoting) =>
      solve(problem, { solver: auto({ strategies: [pivoting, "homotopy"] }) }).stats.strategies;
    expect(spent(unplanned())).toEqual(spent("lemke-howson"));
    expect(spent({ ...unplanned(), plan: () => ({ delay: 0, share: 1 }) })).not.toEqual(
      spent("lemke-howson"),
    );
  });

  it("go by the order of a game's payoffs, and not by their sizes", () => {
    const shareOn = (rho, map) => {
      const { rowPayoffs, columnPayoffs } = toPlainProblem(
        generate("covariant-game", { size: 200, options: { rho } }),
      );
      const [A, B] = [rowPayoffs, columnPayoffs].map((table) => table.map((row) => row.map(map)));
      return lemkeHowson().plan(parseProblem({ kind: "bimatrix", rowPayoffs: A, columnPayoffs: B }), {
        failures: 0,
      }).share;
    };
    for (const map of [(x) => x, (x) => Math.exp(5 * x)])
      expect([shareOn(-0.9, map), shareOn(0, map)]).toEqual([1 / 32, 1 / 8]);
  });

  const race = (plans, work) => {
    const strategies = plans.map((plan, k) => ({ ...endless(), name: `s${k}`, plan: () => plan }));
    const spent = {};
    const stop = new Error("enough");
    const onStep = (step) => {
      spent[step.solver] = (spent[step.solver] ?? 0) + 1e5;
      if (step.work >= work) throw stop;
    };
    expect(() => solve(pennies, { solver: auto({ strategies }), onStep })).toThrow(stop);
    return spent;
  };

  it("follow a user's plan", () => {
    const full = { delay: 0, share: 1 };
    const { s0, s1 } = race([full, { delay: 0, share: 1 / 4 }], 1e8);
    expect(s0 / s1).toBeCloseTo(4, 0);
    expect(race([full, { delay: 1e9, share: 1 }], 1e8).s1).toBeUndefined();
  });

  it("are full for a plan that makes no sense", () => {
    const { s0, s1 } = race(
      [
        { delay: 0, share: 1 },
        { delay: -1, share: Number.NaN },
      ],
      1e8,
    );
    expect(s0 / s1).toBeCloseTo(1, 1);
  });
});

describe("what a solver is shown", () => {
  const diagonal = (n) => ({ rows: n, columns: n, entries: Array.from({ length: n }, (_, i) => [i, i, 2]) });
  const features = {
    bounds: { ...lcpOf([[1]], [-2]), upper: [1] },
    caps: { kind: "fisher", coefficients: [[1]], budgets: [1], supply: [1], caps: [0.5] },
    sparse: lcpOf(diagonal(20_000), new Array(20_000).fill(-1)),
  };

  it.each(Object.entries(features))("has %s only if it asks", (feature, problem) => {
    const kinds = [problem.kind];
    for (const declared of [{}, { takes: { kinds } }]) {
      const { solver, seen } = spy({ ...declared, accepts: (shown) => seen.push(shown) });
      expect(() => solve(problem, { solver })).toThrow(InputError);
      const asking = spy({ name: "asking", takes: { kinds, [feature]: true } });
      solve(problem, { solver: auto({ strategies: [solver, asking.solver] }) });
      expect([seen.length, asking.seen.length]).toEqual([0, 1]);
    }
  });

  it("has a dense M, though the LCP was given sparse", () => {
    const { solver, seen } = spy();
    solve(lcpOf(diagonal(2), [-1, -1]), { solver });
    expect(Array.from(seen[0].problem.M.data)).toEqual([2, 0, 0, 2]);
  });

  it("has the start that was given, if it fits", () => {
    const { solver, seen } = spy();
    const earlier = solve(pennies);
    for (const start of [earlier, earlier.solution, { row: [1, 0, 0], column: [1, 0] }, { z: [1] }])
      solve(pennies, { solver, start });
    expect(seen.map(({ context }) => context.start && Array.from(context.start.row))).toEqual([
      earlier.solution.row,
      earlier.solution.row,
      undefined,
      undefined,
    ]);
  });
});

describe("options for one strategy", () => {
  const backend = { type: "choice", choices: ["cpu", "gpu"], default: "cpu", description: "Where it runs" };
  const inForce = (options) => {
    const mine = spy({ name: "mine", options: { backend } });
    const theirs = spy({ name: "theirs", options: homotopy().options });
    solve(pennies, { solver: auto({ strategies: [mine.solver, theirs.solver] }), options });
    return [mine, theirs].map(({ seen }) => seen[0].context.options.backend);
  };

  it("reach it alone, and a shared name reaches those that take the value", () => {
    expect(inForce({})).toEqual(["cpu", "wasm"]);
    expect(inForce({ "theirs.backend": "ml-matrix" })).toEqual(["cpu", "ml-matrix"]);
    expect(inForce({ backend: "gpu" })).toEqual(["gpu", "wasm"]);
    expect(inForce({ backend: "gpu", "mine.backend": "cpu" })).toEqual(["cpu", "wasm"]);
  });

  it("are checked against that strategy", () => {
    expect(() => inForce({ "theirs.backend": "gpu" })).toThrow(/theirs\.backend/);
    expect(() => inForce({ backend: "tpu" })).toThrow(InputError);
    expect(() => inForce({ "nobody.backend": "cpu" })).toThrow(InputError);
  });

  it("may be addressed to a solver that runs alone", () => {
    const options = { "homotopy.predictor": "secant" };
    expect(solve(pennies, { solver: "homotopy", options }).options.predictor).toBe("secant");
  });
});

describe("a stall", () => {
  const throwing = (act) =>
    guest(function* () {
      yield { work: 1 };
      act();
    });

  it.each([
    ["no-progress", returning({ status: "stalled", message: "lost" })],
    ["numerical-failure", returning({ status: "candidate", candidate: { row: [1, 0], column: [1, 0] } })],
    ["out-of-memory", throwing(() => new Float64Array(2 ** 50))],
    ["solver-fault", throwing(() => null.field)],
    ["solver-fault", returning("done")],
  ])("has the reason %s", (reason, solver) => {
    expect(solve(pennies, { solver })).toMatchObject({ status: "stalled", reason });
  });

  it("is reported when auto ends on its time limit", () => {
    const solver = auto({ strategies: [throwing(() => null.field), endless()] });
    const { status, message, stats } = solve(pennies, { solver, timeLimit: 0.2 });
    expect(status).toBe("time-limit");
    expect(message).toContain("guest failed");
    expect(stats.strategies).toMatchObject([{ reason: "solver-fault" }, { status: "unfinished" }]);
  });
});

describe("via", () => {
  it("offers a solver of economies to games", () => {
    const onEconomies = { ...lemkeHowson(), takes: { kinds: ["leontief"] } };
    const solver = via({ takes: { kinds: ["bimatrix"] }, reduce: gameToEconomy }, onEconomies);
    const game = {
      rowPayoffs: [
        [3, 0],
        [0, 1],
      ],
      columnPayoffs: [
        [0, 2],
        [1, 0],
      ],
    };
    expect(regret(game, solve({ kind: "bimatrix", ...game }, { solver }).solution)).toBeLessThan(1e-12);
    expect(solver.accepts(parseProblem(lcpOf([[1]], [1])))).toBe(false);
  });

  it("does not pass off an answer that stands for none", () => {
    const zero = defineSolver({
      name: "zero",
      takes: { kinds: ["lcp"] },
      *start({ M }) {
        yield { work: 1 };
        return { status: "candidate", candidate: { z: new Float64Array(M.rows) } };
      },
    });
    const solver = via({ takes: { kinds: ["leontief"] }, reduce: economyToLcp }, zero);
    expect(solve(generate("uniform-economy", { size: 3 }), { solver }).status).toBe("trivial-solution");
  });
});
