import { trackInSlices } from "@equipath/continuation";
import { generate } from "@equipath/generators";
import { complete, wasmBackend } from "@equipath/linalg";
import { Meter, parseProblem } from "@equipath/model";
import { describe, expect, it } from "vitest";
import { loadCases, outsideCases } from "../../../test/cases.ts";
import { standardForm } from "../src/market/form.ts";
import { MarketPath } from "../src/path.ts";
import { run, supportOf } from "./support.ts";

const PRIMARY_PATH = { perturbation: 0, earlyTermination: false };

function expectPrimaryPath({ problem, expected }, settings) {
  const { solution, outcome } = run(problem, { ...PRIMARY_PATH, ...settings });
  expect(supportOf(solution.prices)).toEqual(expected.support);
  expect(outcome.stats.details).toMatchObject({ paths: 1 });
  return outcome.stats;
}

const combinations = ["wasm", "ml-matrix"].flatMap((backend) =>
  ["dense", "krylov"].flatMap((linearSolver) =>
    ["hermite", "tangent", "secant", "hybrid"].map((predictor) => ({ backend, linearSolver, predictor })),
  ),
);

describe.each(loadCases("paths"))("$name", (path) => {
  it.each(combinations)("ends on its support with $backend, $linearSolver and $predictor", (settings) => {
    const { details } = expectPrimaryPath(path, settings);
    expect(details).toMatchObject({ backend: settings.backend, linearSolver: settings.linearSolver });
  });
});

function turnsWithShortSteps(problem) {
  const form = complete(standardForm(parseProblem(problem)));
  const n = form.goods;
  const settings = {
    backend: wasmBackend,
    linearSolver: "dense",
    perturbation: { alpha: new Float64Array(n) },
    stride: 0.2,
  };
  for (const step of trackInSlices(
    new MarketPath(form, settings, new Meter()),
    new Float64Array(n + 1),
    settings,
  )) {
    if (step.point?.[n] > 14) return step.turningPoints;
  }
}

it.skipIf(!outsideCases)("ends on the support of every shared path, past the same turning points", () => {
  for (const path of loadCases("paths", outsideCases)) {
    const { turns } = path.expected;
    expect(turnsWithShortSteps(path.problem), path.name).toBe(turns);
    // At full stride, a shallow pair of folds can lie within one step.
    const { turningPoints, iterations } = expectPrimaryPath(path, {});
    expect([turns, turns - 2], path.name).toContain(turningPoints);
    expect(iterations, path.name).toBeLessThan(120);
  }
});

it.each(["uniform-economy", "zero-diagonal-economy", "uniform-game", "covariant-game"])(
  "the fast path and the dense one end at the same point of a %s",
  (family) => {
    for (const seed of [1, 2, 3]) {
      const problem = generate(family, { size: 240, seed });
      const [fast, dense] = ["krylov", "dense"].map(
        (linearSolver) => run(problem, { ...PRIMARY_PATH, linearSolver }).solution,
      );
      expect(supportOf(fast.prices ?? fast.row)).toEqual(supportOf(dense.prices ?? dense.row));
    }
  },
);
