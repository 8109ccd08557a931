import { generate } from "@equipath/generators";
import { lemke } from "@equipath/lemke";
import { createRandom, InputError, parseProblem, provesInfeasible } from "@equipath/model";
import { describe, expect, it } from "vitest";
import { loadCases, outsideCases } from "../../../test/cases.ts";
import { dice, drive, exactLemke, list, matrix, table } from "./support.ts";

const lcp = (M, q) => ({ kind: "lcp", M, q });
const gram = (rows) => rows.map((a) => rows.map((b) => a.reduce((sum, x, k) => sum + x * b[k], 0)));

/** An integer LCP with one solution, which is built in and partly degenerate. */
function planted(roll, n) {
  const M = gram(table(n, n, () => roll(-2, 2))).map((row, i) => row.with(i, row[i] + 1));
  const z = list(n, () => Math.max(roll(-2, 3), 0));
  const q = M.map((row, i) => (z[i] > 0 ? 0 : roll(0, 2)) - row.reduce((sum, m, j) => sum + m * z[j], 0));
  return { M, q, z };
}

describe("on LCPs", () => {
  it("takes the pivots of exact arithmetic on degenerate problems", () => {
    const endings = new Set();
    for (let seed = 1; seed <= 400; seed++) {
      const roll = dice(seed);
      const n = roll(1, 16);
      const problem = lcp(
        table(n, n, () => roll(-1, 3)),
        list(n, () => roll(-1, 1)),
      );
      const { pivots, status } = drive(lemke(), problem);
      expect(
        pivots.map(({ leaving }) => leaving),
        `seed ${seed}`,
      ).toEqual(exactLemke(problem));
      endings.add(status);
    }
    expect([...endings].sort()).toEqual(["infeasible", "secondary-ray", "solved"]);
  });

  it.each([0, 6, 15])("finds the one solution with rows and columns scaled by up to 1e±%i", (digits) => {
    for (let seed = 1; seed <= 60; seed++) {
      const roll = dice(seed);
      const { M, q, z } = planted(roll, roll(2, 20));
      const [rows, columns] = table(2, q.length, () => 10 ** roll(-digits, digits));
      const scaled = lcp(
        M.map((row, i) => row.map((m, j) => m * rows[i] * columns[j])),
        q.map((value, i) => value * rows[i]),
      );
      const found = drive(lemke(), scaled).solution?.z.map((value, j) => value * columns[j]);
      expect(found, `seed ${seed}`).toEqual(z.map((value) => expect.closeTo(value, 8)));
    }
  });

  it("keeps the small entries of a q that spans more digits than a double", () => {
    const { solution } = drive(lemke(), lcp(matrix("1 0; 0 4"), [-3e14, -2e-4]));
    expect(solution.z).toEqual([3e14, 5e-5]);
  });

  it.each(["wasm", "ml-matrix"])(
    "solves a problem whose basis outgrows its first storage, on %s",
    (backend) => {
      const { M, q, z } = planted(dice(1), 120);
      expect(drive(lemke({ backend }), lcp(M, q)).solution.z).toEqual(
        z.map((value) => expect.closeTo(value, 8)),
      );
    },
  );

  it.each(loadCases("reported").filter(({ problem }) => problem.kind === "lcp"))(
    "solves $name",
    ({ problem }) => {
      expect(drive(lemke(), problem).status).toBe("solved");
    },
  );

  it("solves with no pivot where q is not negative", () => {
    expect(drive(lemke(), lcp([[-1]], [2]))).toMatchObject({ solution: { z: [0] }, pivots: [] });
  });

  it("logs each pivot with z0", () => {
    const { steps } = drive(lemke(), lcp(matrix("2 0; 0 2"), [-4, -1]));
    expect(steps.filter(({ log }) => log).map(({ log }) => Object.values(log))).toEqual([
      [1, "z0", "w1", 4],
      [2, "z1", "w2", 1],
      [3, "z2", "z0", 0],
    ]);
  });

  it("walks all 2ⁿ vertices of Murty's problem, or stops at maxPivots with a point", () => {
    const murty = lcp(
      table(11, 11, (i, j) => (i === j ? 1 : i > j ? 2 : 0)),
      list(11, (i) => 2 ** (11 - i) - 2 ** 12),
    );
    const { status, stats, pivots } = drive(lemke(), murty);
    expect([status, stats.iterations, pivots.length]).toEqual(["solved", 2 ** 11, 1000]);
    const cut = drive(lemke({ maxPivots: 9 }), murty);
    expect([cut.status, cut.stats.iterations, cut.best.z.length]).toEqual(["iteration-limit", 9, 11]);
  });
});

describe("on redundant rows, rounded data and ties", () => {
  const workOf = ({ steps }) => steps.reduce((total, { work }) => total + work, 0);

  it.each(loadCases("hard-lcps"))("solves $name", ({ problem }) => {
    const outcome = drive(lemke(), problem);
    expect(outcome.status).toBe("solved");
    expect(workOf(outcome)).toBeLessThan(2e8);
  });

  it.each([
    ["box-stack", 120],
    ["redundant-contacts", 60],
  ])("solves every %s", (family, size) => {
    for (let seed = 1; seed <= 20; seed++)
      expect(drive(lemke(), generate(family, { size, seed })).status, `seed ${seed}`).toBe("solved");
  });

  it.skipIf(!outsideCases)("solves the outside problems with friction", () => {
    const cases = loadCases("mechanics", outsideCases).filter(({ name }) => name.startsWith("friction"));
    expect(cases.map(({ problem }) => drive(lemke(), problem).status)).toEqual(list(5, () => "solved"));
  });
});

describe("rays", () => {
  it("proves every infeasible semidefinite problem so, whatever its digits", () => {
    let proofs = 0;
    for (let seed = 1; seed <= 60; seed++) {
      const random = createRandom(seed);
      const A = table(15, 6, () => random() - 0.5);
      const M = table(21, 21, (i, j) => (i < 6 === j < 6 ? 0 : i < 6 ? -A[j - 6][i] : A[i - 6][j]));
      const problem = parseProblem(
        lcp(
          M,
          list(21, (i) => random() - (i < 6 ? 0 : 0.7)),
        ),
      );
      const { status, certificate } = drive(lemke(), problem);
      if (status === "solved") continue;
      expect([status, provesInfeasible(problem, certificate)]).toEqual(["infeasible", true]);
      proofs++;
    }
    expect(proofs).toBeGreaterThan(20);
  });

  it("gives small fractions where they serve", () => {
    expect(drive(lemke(), lcp(matrix("9 -3; -3 1"), [-1, -1])).certificate).toEqual(["1/3", 1]);
  });

  it("claims nothing about a problem whose solution, (4/3, 5/3), it misses", () => {
    const problem = lcp(matrix("-1 2; 2 -1"), [-2, -1]);
    const { status, ray, certificate } = drive(lemke(), problem);
    expect([status, certificate]).toEqual(["secondary-ray", undefined]);
    expect(ray).toEqual({ origin: { z: [0, 0], z0: 2 }, direction: { z: [1, 0], z0: 1 } });
  });
});

describe("the covering vector", () => {
  const problem = lcp(matrix("2 1; 1 2"), [-5, -6]);

  it("chooses the path", () => {
    const firstOut = (coveringVector) => drive(lemke({ coveringVector }), problem).pivots[0].leaving;
    expect([firstOut(undefined), firstOut([1, 2])]).toEqual(["w2", "w1"]);
  });

  it.each([
    [[1], /has length 1, but the LCP has size 2/],
    [[1, -1], /entry 2 is negative/],
    [[0, 1], /entry 1 must be positive/],
  ])("is refused as %j", (coveringVector, message) => {
    expect(() => drive(lemke(), problem, { coveringVector })).toThrow(InputError);
    expect(() => drive(lemke(), problem, { coveringVector })).toThrow(message);
  });
});

describe.each(["uniform-economy", "sparse-economy", "uniform-game"])(
  "the paper's section 4, on a %s",
  (family) => {
    const problem = generate(family, { size: 20 });

    it("ends at the trivial solution of (4)", () => {
      expect(drive(lemke({ formulation: "direct" }), problem)).toMatchObject({
        status: "trivial-solution",
        pivots: [],
      });
    });

    it("leaves (5) on a ray at the second iteration", () => {
      expect(drive(lemke(), problem)).toMatchObject({
        status: "secondary-ray",
        pivots: [{ entering: "z0", leaving: "w21" }],
        ray: { origin: { z0: 1 }, direction: { z: list(21, (i) => Number(i === 20)), z0: 0 } },
      });
    });
  },
);

it("declines other markets, and an economy whose LCP would not fit", () => {
  expect(lemke().accepts(generate("fisher-market", { size: 3 }))).toBe(false);
  expect(lemke().accepts(generate("sparse-economy", { size: 10_000 }))).toBe(false);
});

it.skipIf(!outsideCases)(
  "solves the 15 outside LCPs that it can, and claims nothing about the other two",
  () => {
    const cases = loadCases("lcp", outsideCases);
    const unsolved = cases
      .map(({ name, problem }) => [name, drive(lemke(), problem).status])
      .filter(([, status]) => status !== "solved");
    expect(cases).toHaveLength(17);
    expect(unsolved).toEqual([
      ["CPS_3", "secondary-ray"],
      ["Pang_isolated_sol_perturbed", "secondary-ray"],
    ]);
  },
);
