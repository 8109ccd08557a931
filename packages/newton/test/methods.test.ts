import { createRandom, parseProblem, provesInfeasible } from "@equipath/model";
import { solve, startSolve } from "@equipath/solve";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { loadCases, outsideCases } from "../../../test/cases.ts";
import {
  expectComplementary,
  expectSolution,
  grid,
  list,
  mapEntries,
  planted,
  sparse,
  sum,
  times,
} from "./support.ts";

const random = createRandom(7);
const noise = (rows, columns) => list(rows, () => list(columns, () => random() - 0.5));
const gram = (A) => A.map((row) => times(A, row));
const tall = noise(230, 260);
const definite = gram(tall);

/** Each makes an LCP with just one solution. */
const MATRICES = {
  "one unknown": [[3]],
  "a band": grid([400]),
  "a plane grid": grid([30, 30]),
  "a grid in space": grid([9, 9, 9]),
  "a grid with drift": grid([25, 25], 2),
  "a full row and column": sparse(400, (i) =>
    i === 7
      ? list(400, (j) => [j, j === 7 ? 1 : 0.1])
      : [
          [i, 1],
          [7, -0.1],
        ],
  ),
  "a dense definite matrix": definite,
  "a dense matrix with a large skew part": definite.map((row, i) =>
    row.map((value, j) => value + 30 * (tall[i][j] - tall[j][i])),
  ),
  "a dense matrix that is symmetric but for two entries": definite.map((row, i) =>
    row.map((value, j) => value + (i + j === 5 && i * j === 6 ? 40 * (i - j) : 0)),
  ),
};

/** A monotone LCP in small integers, often singular or infeasible, with bounds of every sort. */
const smallMonotone = fc.tuple(fc.integer({ min: 1, max: 7 }), fc.nat(3)).chain(([n, rank]) => {
  const line = (length, entry = fc.integer({ min: -2, max: 2 })) =>
    fc.array(entry, { minLength: length, maxLength: length });
  const bounds = fc.constantFrom([0, null], [0, null], [null, null], [-1, 2], [null, 1], [1, 1]);
  return fc
    .tuple(line(n, line(rank)), line(n, line(n)), fc.nat(1), line(n), line(n, bounds))
    .map(([A, S, skew, q, box]) => ({
      kind: "lcp",
      M: gram(A).map((row, i) => row.map((value, j) => value + skew * (S[i][j] - S[j][i]))),
      q,
      lower: box.map(([low]) => low),
      upper: box.map(([, high]) => high),
    }));
});

describe.each(["interior-point", "active-set"])("%s", (solver) => {
  const run = (lcp, settings = {}) => solve(lcp, { solver, ...settings });

  it.each(Object.keys(MATRICES))("finds the solution planted in %s", (name) => {
    for (const bounded of [false, true]) {
      const truth = planted(MATRICES[name], { bounded });
      expectSolution(run(truth.lcp), truth);
    }
  });

  it.each([1e-150, 1e150])("is not troubled by units, with q near %d", (size) => {
    const { lcp, z } = planted(grid([20, 20]));
    const units = z.map(() => 10 ** (12 * random() - 6));
    const M = mapEntries(lcp.M, ([i, j, value]) => [i, j, units[i] * value * units[j]]);
    const scaled = { ...lcp, M, q: lcp.q.map((value, i) => size * units[i] * value) };
    expectSolution(run(scaled), { lcp, z: z.map((value, i) => (size * value) / units[i]) });
  });

  it.each([1, -1])("projects onto a simplex, with the constraint's row times %i", (sign) => {
    const n = 300;
    const target = list(n, random);
    const M = sparse(n + 1, (i) =>
      i < n
        ? [
            [i, 1],
            [n, 1],
          ]
        : list(n, (j) => [j, sign]),
    );
    const { solution } = run({
      kind: "lcp",
      M,
      q: [...target.map((x) => -x), -sign],
      lower: [...list(n, () => 0), null],
    });
    const sorted = target.toSorted((a, b) => b - a);
    const level = Math.max(...list(n, (k) => (sum(sorted.slice(0, k + 1)) - 1) / (k + 1)));
    for (const [i, x] of target.entries()) expect(solution.z[i]).toBeCloseTo(Math.max(x - level, 0), 12);
  });

  it("solves sparse equations that are given in any order", () => {
    const n = 301;
    const M = sparse(n, (i) => [
      [(97 * i + 5) % n, 3],
      [((97 * i + 5) % n) + 1, 1],
    ]);
    const z = list(n, () => 1 + random());
    const lcp = {
      kind: "lcp",
      M,
      q: times(M, z).map((x) => -x),
      lower: z.map(() => null),
      upper: z.map(() => null),
    };
    expectSolution(run(lcp), { lcp, z });
  });

  it("keeps a tail that decays by hundreds of orders", () => {
    const M = sparse(250, (i) => [
      [i - 1, -1],
      [i, 10],
    ]);
    const { solution } = run({ kind: "lcp", M, q: list(250, (i) => (i ? 0 : -10)) });
    for (const i of [0, 100, 249]) expect(solution.z[i] * 10 ** i).toBeCloseTo(1, 8);
  });

  it("takes few steps on Murty's matrix, where single pivots may take 2ⁿ", () => {
    const M = list(60, (i) => list(60, (j) => (j < i ? 2 : Number(i === j))));
    const { solution, stats } = run({ kind: "lcp", M, q: list(60, () => -1) });
    expect(solution.z).toEqual(list(60, (i) => Number(i === 0)));
    expect(stats.iterations).toBeLessThan(100);
  });

  it("solves a monotone LCP, or else proves it infeasible", () => {
    const statuses = new Set();
    const isDecided = (lcp) => {
      const result = run(lcp);
      statuses.add(result.status);
      if (result.status === "solved") expectComplementary(lcp, result.solution);
      else
        expect(
          result.certificate && provesInfeasible(parseProblem(lcp), result.certificate),
          result.message,
        ).toBe(true);
    };
    fc.assert(fc.property(smallMonotone, isDecided), { seed: 1, numRuns: 200 });
    expect([...statuses].sort()).toEqual(["infeasible", "solved"]);
  });

  it("proves that a ring cannot carry a net load, by the sum of its rows", () => {
    const n = 500;
    const M = sparse(n, (i) => [
      [(i + n - 1) % n, -1],
      [i, 2],
      [(i + 1) % n, -1],
    ]);
    const { status, certificate } = run({ kind: "lcp", M, q: list(n, (i) => (i % 2 ? 1 : -1.5)) });
    expect([status, certificate]).toEqual(["infeasible", list(n, () => 1)]);
  });

  it("proves infeasibility where the multipliers are no short fractions", () => {
    const A = noise(5, 4).map((row) => row.map((value) => Math.round(1e6 * value)));
    const lcp = { kind: "lcp", M: gram(A), q: list(5, () => 1e9), lower: list(5, () => null) };
    const { certificate } = run(lcp);
    const y = certificate.map(BigInt);
    for (const j of [0, 1, 2, 3])
      expect(y.reduce((total, weight, i) => total + weight * BigInt(A[i][j]), 0n)).toBe(0n);
    expect(y.reduce((a, b) => a + b)).toBeLessThan(0n);
  });

  it.each([...loadCases("hard-lcps"), ...(outsideCases ? loadCases("mechanics", outsideCases) : [])])(
    "solves $name by itself",
    ({ problem }) => expect(run(problem).message).toBeUndefined(),
  );

  it("takes one step from the answer to a nearby problem", () => {
    const { lcp } = planted(grid([500]), { bounded: true });
    const start = run({ ...lcp, q: lcp.q.map((value) => value + 1e-4) });
    expect(run(lcp, { start }).stats.iterations).toBe(1);
    expect(run(lcp).stats.iterations).toBeGreaterThan(1);
  });

  it.each([0, -5, 3, 1e300])("loses little by a start of %d", (value) => {
    const truth = planted(grid([20, 20], 0.5));
    const result = run(truth.lcp, { start: { z: truth.z.map((_, i) => (i % 3) * value) } });
    expectSolution(result, truth);
    expect(result.stats.iterations).toBeLessThanOrEqual(run(truth.lcp).stats.iterations + 8);
  });

  it("says why it stops", () => {
    const { lcp } = planted(grid([400]));
    const limited = run(lcp, { options: { maxIterations: 1 } });
    expect(limited).toMatchObject({ status: "iteration-limit", stats: { iterations: 1 } });
    expect(limited.best.z).toHaveLength(400);
    const refused = run(lcp, { options: { maxMemory: 0.01 } });
    expect(refused).toMatchObject({ status: "stalled", reason: "out-of-memory" });
    expect(refused.message).toMatch(/400 × 400 matrix needs [\d.]+ kB of memory, and the limit is 10 kB/);
    // Feasible, but with no solution.
    expect(
      run({
        kind: "lcp",
        M: [
          [0, 1],
          [0, 1],
        ],
        q: [-1, 1],
      }),
    ).toMatchObject({ status: "stalled" });
  });

  it("can be stopped inside a factorization", () => {
    const solving = startSolve(planted(grid([24, 24, 24])).lcp, { solver });
    const works = [0];
    for (let step = solving.step(); !step.log; step = solving.step()) works.push(step.work);
    expect(works.length).toBeGreaterThan(10);
    expect(Math.max(...works.slice(1).map((work, k) => work - works[k]))).toBeLessThan(1e7);
    expect(solving.finish().status).toBe("cancelled");
  });
});

it("auto solves a long string on an obstacle, where pivoting moves one node a step", () => {
  const n = 12_000;
  const M = grid([n]);
  const height = list(n, (i) => 0.25 - 4 * ((i + 1) / (n + 1) - 0.5) ** 2);
  const { solution, stats } = solve({ kind: "lcp", M, q: times(M, height) });
  // It leaves the parabola along the tangents through its ends.
  const touches = solution.z.indexOf(0) / n;
  expect(touches).toBeCloseTo(Math.sqrt(3) / 4, 3);
  expect(stats.iterations).toBeLessThan(400);
});

it("the interior path stays near the planted one of an unbounded set of solutions", () => {
  for (const seed of list(20, (k) => k)) {
    const draw = createRandom(seed);
    const entry = (share) => (draw() < share ? Math.floor(7 * draw()) - 3 : 0);
    const A = list(60, () => list(15, () => entry(0.05)));
    const S = list(60, () => list(60, () => entry(0.015)));
    const M = gram(A).map((row, i) => row.map((value, j) => value + S[i][j] - S[j][i]));
    const size = () => 10 ** Math.floor(5 * draw());
    const z = list(60, () => (draw() < 0.4 ? 0 : size()));
    const q = times(M, z).map((value, i) => (z[i] || draw() < 0.3 ? 0 : size()) - value);
    const { solution } = solve({ kind: "lcp", M, q }, { solver: "interior-point" });
    expect(Math.max(...solution.z)).toBeLessThan(1000 * Math.max(...z));
  }
});
