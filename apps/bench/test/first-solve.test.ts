import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { generate } from "@equipath/generators";
import { multiply, parseProblem, toPlainProblem } from "@equipath/model";
import { solve } from "@equipath/solve";
import { afterAll, expect, test } from "vitest";
import { APP, ROOT } from "../src/places.ts";
import { publish } from "../src/report/page.ts";
import { readArrays } from "../src/run/arrays.ts";
import { inputFor } from "../src/run/inputs.ts";
import { plan } from "../src/run/plan.ts";
import { fillIn, loadPrograms } from "../src/run/programs.ts";
import { SEQUENCES } from "../src/run/sequences.ts";
import { parseSuite } from "../src/suite.ts";

const folder = mkdtempSync(join(tmpdir(), "equipath-bench-test-"));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

mkdirSync(join(folder, "suites"));
const read = (name) => readFileSync(join(folder, name), "utf8");
const bench = (...args) =>
  spawnSync(process.execPath, [join(APP, "dist", "main.js"), "--out", ".", ...args], {
    cwd: folder,
    encoding: "utf8",
  });
const group = (family, solvers, more) => ({
  name: family,
  families: [family],
  sizes: [48],
  seeds: 1,
  timeLimit: 60,
  solvers,
  ...more,
});

function runsOf(...groups) {
  writeFileSync(join(folder, "suites", "given.json"), JSON.stringify({ firstSolve: true, groups }));
  const { status, stderr } = bench(join("suites", "given.json"));
  expect(status, stderr).toBe(0);
  return JSON.parse(read("given.json")).runs;
}

/** A build whose `solve` is this function of the real one. */
function writeBuild(name, wrap) {
  const real = JSON.stringify(pathToFileURL(join(ROOT, "dist", "index.js")));
  mkdirSync(join(folder, name, "dist"), { recursive: true });
  writeFileSync(join(folder, name, "package.json"), '{ "type": "module" }');
  writeFileSync(
    join(folder, name, "dist", "index.js"),
    `import * as real from ${real}; export * from ${real}; export const solve = (${wrap})(real.solve);`,
  );
  return join(folder, name);
}

test.each(["torsion", "classifier", "bandwidth", "triple-morris", "kuhn"])(
  "%s comes through a file of arrays unchanged",
  async (family) => {
    const { problem, file } = await inputFor({ family, size: 100, seed: 1 }, "arrays");
    const given = readArrays(file);
    expect(toPlainProblem(parseProblem(given))).toEqual(toPlainProblem(problem));
    expect(given.M?.rowStart !== undefined).toBe(family === "torsion");
  },
);

test("a time step solves the implicit scheme from the last step's values", () => {
  const first = generate("american-put", { size: 30 });
  const { solution } = solve(first);
  const next = solve(SEQUENCES["time-steps"].next(first, solution)).solution;
  const payoff = solution.z.map((_, i) => Math.max(90 - 10 * i, 0));
  const implicit = multiply(
    first.M,
    next.z.map((z, i) => z + payoff[i]),
  );
  for (let i = 1; i < 30; i++) expect(implicit[i] - (solution.z[i] + payoff[i])).toBeCloseTo(next.w[i], 10);
});

test("one budget in a hundred changes", () => {
  const first = generate("cluster", { size: 400 });
  const { budgets } = SEQUENCES["new-budgets"].next(first);
  const factors = [...budgets.data].map((budget, i) => budget / first.budgets.data[i]);
  expect(factors.filter((factor) => factor !== 1)).toEqual([2, 0.5, 2, 0.5]);
});

test("a first solve is a process's only call, and the harness checks its answer", () => {
  const once = writeBuild(
    "once",
    "(solve, calls = 0) => (...args) => calls++ ? process.exit(3) : solve(...args)",
  );
  const lies = writeBuild(
    "lies",
    "(solve) => (p, s) => ({ ...solve(p, s), solution: { z: Array.from(p.q.data, () => 1) } })",
  );
  const solvers = [once, lies].map((build) => ({ solver: "auto", name: build, build }));
  const runs = runsOf(
    group("obstacle", solvers, { seeds: 2 }),
    group("bandwidth", solvers.slice(0, 1), { fromFile: true }),
  );
  expect(runs.map(({ status }) => status)).toEqual(["solved", "wrong", "solved", "wrong", "solved"]);
});

test("only a warm start is given the last result, and every solve of a sequence is checked", () => {
  const counts = writeBuild(
    "counts",
    "(solve) => (p, s) => ({ ...solve(p, s), stats: { iterations: s.start ? 1 : 1000 } })",
  );
  const slips = writeBuild("slips", "(solve, calls = 0) => (p, s) => ++calls === 50 ? s.start : solve(p, s)");
  const [cold, warm] = [false, true].map((warmStart) => ({
    solver: "auto",
    name: `${warmStart}`,
    build: counts,
    warmStart,
  }));
  const runs = runsOf(
    group("american-put", [cold, warm, { ...warm, name: slips, build: slips }], { sequence: "time-steps" }),
    group("bandwidth", [cold, warm], { sequence: "new-budgets" }),
  );
  expect(runs.map(({ status, steps }) => (status === "solved" ? steps : status))).toEqual([
    100_000,
    1099,
    "wrong",
    1000,
    1,
  ]);
});

test("two builds take turns, and the other's path is not published", () => {
  const other = writeBuild("other", "(solve) => (p, s) => ({ ...solve(p, s), status: 'stalled' })");
  expect(bench("tiny", "--beside", other).status).toBe(0);
  const { runs } = JSON.parse(read("tiny-beside.json"));
  const turn = ["auto solved", "auto (other build) stalled"];
  expect(runs.map(({ solver, status }) => `${solver} ${status}`)).toEqual(Array(8).fill(turn).flat());

  writeFileSync(join(folder, "README.md"), "<!-- bench:tiny-beside --><!-- /bench -->");
  publish(["tiny-beside"], folder, folder);
  expect(read("README.md")).toMatch(/8 of 8.*other build.*0 of 8/s);
  expect(read("bench/results/tiny-beside.json")).not.toContain("equipath-bench-test");
});

const hasProgram = (name) => {
  const { probe } = loadPrograms().get(name);
  return spawnSync(fillIn(probe)[0], fillIn(probe).slice(1)).status === 0;
};

test.skipIf(!hasProgram("scipy-interior"))("the SciPy baselines give answers that verify", () => {
  const runs = runsOf(
    group("obstacle", ["scipy-interior"]),
    group("dense-least-squares", ["scipy-active-set"]),
    group("bandwidth", ["scipy-fisher"]),
    group("blotto", ["scipy-highs-ds"]),
    group("torsion", ["scipy-interior"]),
  );
  expect(runs.map(({ status }) => status)).toEqual(["solved", "solved", "solved", "solved", "declined"]);
});

test.skipIf(!hasProgram("siconos-lemke"))(
  "Siconos solves a problem whose free variable is not the first",
  () => {
    const M = [
      [3, 1, 0.5],
      [0, 2, 1],
      [-1, 0.25, 2],
    ];
    writeFileSync(
      join(folder, "mixed.json"),
      JSON.stringify({ kind: "lcp", M, q: [-4, 1, 3], lower: [0, 0, null] }),
    );
    const solvers = ["lemke", "newton", "gauss-seidel", "enumeration"].map((method) => `siconos-${method}`);
    const runs = runsOf(
      ...solvers.map((name) => ({ name, files: "../mixed.json", solvers: [name], timeLimit: 60 })),
    );
    expect(runs.map(({ status }) => status)).toEqual(Array(4).fill("solved"));
  },
);

test.each([
  [false, group("obstacle", ["auto"], { fromFile: true }), "need the suite's firstSolve"],
  [true, group("obstacle", [{ solver: "auto", warmStart: true }]), "needs a sequence"],
  [true, group("obstacle", ["auto"], { sequence: "new-budgets" }), "does not follow from obstacle"],
  [true, group("obstacle", ["scipy-interior"], { sequence: "time-steps" }), "a program cannot follow"],
  [true, group("obstacle", ["mine.mjs"]), "does not take a module"],
])("refuses a suite that cannot be run as it is written: %#", (firstSolve, given, message) => {
  expect(() => plan(parseSuite("own", { firstSolve, groups: [given] }, "."), loadPrograms())).toThrow(
    message,
  );
});
