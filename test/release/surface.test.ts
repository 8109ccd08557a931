import { join } from "node:path";
import { families, generate } from "@equipath/generators";
import { isSparse, LIMITS, parseProblem, toPlainProblem } from "@equipath/model";
import { solve, solvers } from "@equipath/solve";
import { expect, test } from "vitest";
import { equipath, root } from "../../apps/cli/test/support.ts";
import { RELEASES, sourceOf } from "./stored.ts";
import { describeFlag, flagsIn, hashOf } from "./surface.mjs";

const linesOf = (name) =>
  RELEASES.flatMap((release) => release.linesOf(name).map((line) => ({ ...line, commit: release.commit })));

test.each(linesOf("exports.jsonl"))("$name keeps the exports of $commit", async ({ name, values }) => {
  const today = await import(join(root, sourceOf(name)));
  expect(values.filter((value) => today[value] === undefined)).toEqual([]);
});

test.each(linesOf("commands.jsonl"))("equipath $name keeps the flags of $commit", ({ name, flags }) => {
  const { stdout } = equipath([name, "--help"]);
  expect(stdout).toContain(`Usage: equipath ${name} `);
  const today = flagsIn(stdout);
  expect(Object.keys(today)).toEqual(expect.arrayContaining(Object.keys(flags)));
  for (const [flag, { choices = [], ...rest }] of Object.entries(flags)) {
    const described = describeFlag(today[flag]);
    expect(described, flag).toMatchObject(rest);
    // A flag that comes to take more than a closed list must still name the old choices.
    expect(described.choices ?? today[flag].split(/[^\w-]+/), flag).toEqual(expect.arrayContaining(choices));
  }
});

/** An option may gain choices and a wider range, and nothing else may change. */
function expectKept(released, list) {
  const today = list.find(({ name }) => name === released.name);
  expect(today).toBeDefined();
  for (const [name, { choices = [], min, max, ...rest }] of Object.entries(released.options)) {
    const spec = today.options[name];
    expect(spec, name).toMatchObject(rest);
    expect(spec.choices ?? [], name).toEqual(expect.arrayContaining(choices));
    expect(spec.min ?? -Infinity, name).toBeLessThanOrEqual(min ?? -Infinity);
    expect(spec.max ?? Infinity, name).toBeGreaterThanOrEqual(max ?? Infinity);
  }
}

test.each(linesOf("solvers.jsonl"))("solver $name keeps the options of $commit", (solver) =>
  expectKept(solver, solvers),
);

test.each(linesOf("families.jsonl"))("family $name keeps the options of $commit", (family) =>
  expectKept(family, families),
);

test.each(linesOf("seeds.jsonl"))(
  "$family $settings is the same problem as in $commit",
  ({ family, settings, hash }) => {
    expect(hashOf(toPlainProblem(generate(family, settings)))).toBe(hash);
  },
);

test("no limit is lower", () => {
  expect(LIMITS.dimension).toBeGreaterThanOrEqual(1_000_000);
  expect(LIMITS.entries).toBeGreaterThanOrEqual(100_000_000);
  expect(LIMITS.numberLength).toBeGreaterThanOrEqual(4096);
});

// The types cannot hold this: a SparseMatrix has every field of a DenseMatrix.
test("an LCP's M.data is dense, for a program and for a solver that declares nothing", () => {
  const M = {
    rows: 2,
    columns: 2,
    entries: [
      [0, 0, 2],
      [1, 0, 1],
      [1, 1, 4],
    ],
  };
  const lcp = { kind: "lcp", M, q: [-2, -5] };
  const seen = [parseProblem(lcp).M];
  const solver = {
    name: "released",
    accepts: () => true,
    *start(problem) {
      seen.push(problem.M);
      yield { work: 1 };
      return { status: "candidate", candidate: { z: [1, 1] } };
    },
  };
  expect(solve(lcp, { solver }).status).toBe("solved");
  const dense = [false, [2, 0, 1, 4]];
  expect(seen.map((matrix) => [isSparse(matrix), [...matrix.data]])).toEqual([dense, dense]);
});
