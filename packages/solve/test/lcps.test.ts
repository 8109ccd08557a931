import {
  createRandom,
  parseProblem,
  provesInfeasible,
  toPlainProblem,
  toStandardLcp,
  verify,
} from "@equipath/model";
import { solve } from "@equipath/solve";
import { describe, expect, it } from "vitest";
import { loadCases, outsideCases } from "../../../test/cases.ts";
import { lcpOf, solveWithin } from "./support.ts";

const list = (n, item) => Array.from({ length: n }, (_, i) => item(i));

/** An integer LCP with every sort of bound, and one solution, which is built in. */
function planted(seed) {
  const random = createRandom(seed);
  const roll = (low, high) => low + Math.floor(random() * (high - low + 1));
  const n = roll(1, 7);
  const A = list(n, () => list(n, () => roll(-2, 2)));
  const M = list(n, (i) =>
    list(n, (j) => A[i].reduce((sum, a, k) => sum + a * A[j][k], +(i === j) + A[i][j] - A[j][i])),
  );
  const z = list(n, () => roll(-3, 3));
  const bound = (sign) => z.map((value) => [null, value, value + sign * roll(1, 2)][roll(0, 2)]);
  const [lower, upper] = [bound(-1), bound(1)];
  const w = z.map((value, i) => roll(value === upper[i] ? -2 : 0, value === lower[i] ? 2 : 0));
  const q = M.map((row, i) => row.reduce((rest, m, j) => rest - m * z[j], w[i]));
  return { problem: { ...lcpOf(M, q), lower, upper }, z };
}

describe("bounds", () => {
  const planteds = list(80, (seed) => planted(seed + 1));

  it.each(["auto", "lemke", "exact"])("%s finds the one solution", (solver) => {
    for (const { problem, z } of planteds)
      expect(solve(problem, { solver }).solution?.z).toEqual(z.map((value) => expect.closeTo(value, 9)));
  });

  it("give it in fractions", () => {
    for (const { problem, z } of planteds)
      expect(solve(problem, { exact: true }).exact.z).toEqual(z.map(String));
  });

  it("let no other point verify", () => {
    for (const { problem, z } of planteds) {
      expect(verify(problem, { z }).valid).toBe(true);
      for (const shift of [-1e-4, 1e-4])
        expect(verify(problem, { z: z.with(0, z[0] + shift) }).valid).toBe(false);
    }
  });

  it("survive the plain form, and the standard form", () => {
    for (const { problem, z } of planteds) {
      const parsed = parseProblem(JSON.parse(JSON.stringify(toPlainProblem(parseProblem(problem)))));
      const standard = toStandardLcp(parsed);
      const restated = standard.restate({ z });
      expect(verify(standard.problem, restated).valid).toBe(true);
      expect(Array.from(standard.lift(restated).z, (value) => value + 0)).toEqual(z);
    }
  });

  it("keep their digits", () => {
    const problem = { ...lcpOf([[1]], [-1]), upper: ["1/3"] };
    expect(solve(problem, { exact: true }).exact).toEqual({ z: ["1/3"], w: ["-2/3"] });
  });

  it.each([
    [{ lower: [0, 2], upper: [1, 1] }, /(lower|upper).*2/],
    [{ lower: [0] }, /lower.*2/],
    [{ upper: [1, -1] }, /upper.*2/],
    [{ upper: [1, "many"] }, /upper.*2/],
  ])("are refused as %j", (bounds, message) => {
    expect(() =>
      parseProblem({
        ...lcpOf(
          [
            [1, 0],
            [0, 1],
          ],
          [1, 1],
        ),
        ...bounds,
      }),
    ).toThrow(message);
  });

  it("have certificates too", () => {
    const problem = {
      ...lcpOf(
        [
          [1, 1],
          [1, 1],
        ],
        [-1, -2],
      ),
      lower: [null, null],
    };
    const { status, certificate } = solve(problem);
    expect([status, provesInfeasible(parseProblem(problem), certificate)]).toEqual(["infeasible", true]);
    expect(provesInfeasible(parseProblem({ ...problem, upper: [0, 0] }), certificate)).toBe(false);
  });
});

describe("infeasible", () => {
  // z₁ − z₂ ≥ 1 and z₁ − z₂ ≤ 1 − gap.
  const missingBy = (gap) =>
    lcpOf(
      [
        [1, -1],
        [-1, 1],
      ],
      [-1, 1 - gap],
    );

  it.each(["auto", "lemke", "exact", "interior-point", "active-set"])(
    "is never said by %s of a problem with a point that verifies",
    (solver) => {
      const problem = missingBy(1e-13);
      expect(verify(problem, { z: [1, 0] }).valid).toBe(true);
      expect(solve(problem, { solver }).status).not.toBe("infeasible");
    },
  );

  it("gives way to that point, unless the data is taken as written", () => {
    expect(solve(missingBy(1e-13)).status).toBe("solved");
    expect(solve(missingBy(1e-13), { exact: true }).status).toBe("infeasible");
    expect(solve(missingBy(0.01)).status).toBe("infeasible");
  });
});

describe("auto", () => {
  it("stays at a start that solves the problem", () => {
    for (const z of [
      [1, 0],
      [0, 1],
    ]) {
      const { solution } = solve(
        lcpOf(
          [
            [1, 1],
            [1, 1],
          ],
          [-1, -1],
        ),
        { start: { z } },
      );
      expect(solution.z).toEqual(z.map((value) => expect.closeTo(value, 9)));
    }
  });

  it.each([...loadCases("hard-lcps"), ...(outsideCases ? loadCases("mechanics", outsideCases) : [])])(
    "solves $name",
    ({ problem }) => {
      expect(verify(problem, solveWithin(5e9, problem).solution).valid).toBe(true);
    },
  );
});
