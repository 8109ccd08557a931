import { generate } from "@equipath/generators";
import { InputError } from "@equipath/model";
import { describe, expect, it } from "vitest";
import { loadCases } from "../../../test/cases.ts";
import { FIRST } from "../../../test/release/stored.ts";
import { homotopy } from "../src/index.ts";
import { range, run } from "./support.ts";

const economy = (coefficients) => ({ kind: "leontief", coefficients });

describe.each(FIRST.linesOf("families.jsonl").map(({ name }) => name))("%s", (family) => {
  it.each([
    [20, 100],
    [100, 600],
    [200, 1000],
  ])("is solved for 15 seeds at n = %i, within %i steps", (size, mostSteps) => {
    for (const seed of range(15)) {
      const { residual, outcome } = run(generate(family, { size, seed: seed + 1 }));
      expect(residual, `seed ${seed + 1}`).toBeLessThan(1e-11);
      expect(outcome.stats.iterations, `seed ${seed + 1}`).toBeLessThan(mostSteps);
    }
  });
});

it.each(loadCases("reported").filter(({ problem }) => problem.kind === "bimatrix"))(
  "solves $name",
  ({ problem }) => {
    for (const settings of [
      {},
      { earlyTermination: false },
      { perturbation: 0 },
      { linearSolver: "krylov" },
    ]) {
      expect(run(problem, settings).residual).toBeLessThan(1e-12);
    }
  },
);

it.each([{}, { earlyTermination: false }, { perturbation: 0, earlyTermination: false }])(
  "finds one of the paper's three solutions of [[2, 1], [1, 2]] with %j",
  (settings) => {
    const { utilities } = run(
      economy([
        [2, 1],
        [1, 2],
      ]),
      settings,
    ).solution;
    expect(["3,0", "0,3", "2,2"]).toContain(utilities.map((u) => Math.round(6e9 * u) / 1e9).join());
  },
);

describe("a quasi-equilibrium", () => {
  const quasiOnly = economy([
    [1, 0, 0],
    [0, 0, 1],
    [1, 0, 0],
  ]);

  it("is the answer where nothing better exists", () => {
    expect(run(quasiOnly).solution).toMatchObject({
      prices: [1, 0, 0],
      classification: "quasi-equilibrium",
      unboundedTraders: [1],
    });
  });

  it("is only a fallback for a strict caller, who gets path after path", () => {
    const { outcome, steps } = run(quasiOnly, { maxSteps: 300 }, { strict: true });
    expect(outcome.status).toBe("iteration-limit");
    expect(outcome.stats.details.paths).toBeGreaterThan(5);
    expect(steps.some(({ fallback }) => fallback)).toBe(true);
  });

  it("does not stop the path of a binary economy, where half the traders are one alone", () => {
    const answers = range(10).map(
      (seed) => run(generate("binary-economy", { size: 400, seed })).solution.classification,
    );
    expect(answers.filter((answer) => answer === "equilibrium").length).toBeGreaterThan(5);
  });
});

it("gives the same run for the same seed, and another path for another", () => {
  const problem = generate("binary-game", { size: 80 });
  const logs = (seed) => run(problem, { perturbation: 0.1 }, { seed }).steps.map(({ log }) => log);
  expect(logs(5)).toEqual(logs(5));
  expect(logs(5)).not.toEqual(logs(6));
});

it("stops at the step limit with its last point", () => {
  const { outcome } = run(generate("uniform-game", { size: 60 }), { maxSteps: 3 });
  expect(outcome).toMatchObject({ status: "iteration-limit", stats: { iterations: 3 } });
  expect(outcome.best.row).toHaveLength(30);
});

it("claims nothing wrong where doubles cannot tell the payoffs apart", () => {
  const { outcome } = run({
    kind: "bimatrix",
    rowPayoffs: [
      [1, 0],
      [0, 2],
      [-1e18, -1e18],
    ],
    columnPayoffs: [
      [0, 1],
      [3, 0],
      [0, 0],
    ],
  });
  expect(outcome.status).toBe("stalled");
});

it("refuses a setting out of range", () => {
  expect(() => homotopy({ perturbation: -1 })).toThrow(InputError);
});
