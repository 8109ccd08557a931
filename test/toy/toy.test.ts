// Builds the command and the library from today's source, with one more line in each list and no other change.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "tsdown";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };

const root = fileURLToPath(new URL("../..", import.meta.url));
// Inside the repository, so that the build finds its dependencies.
mkdirSync(join(root, "node_modules/.cache"), { recursive: true });
const folder = mkdtempSync(join(root, "node_modules/.cache/toy-"));

const importOf = (name, file) => `import { ${name} } from ${JSON.stringify(join(root, "test/toy", file))};\n`;

/** Each list, with the line that joins it and that line's import. */
const LISTS = {
  kinds: ["TOY,", importOf("TOY", "kind.ts")],
  STRATEGIES: ["planned(BISECTION),", importOf("BISECTION", "strategy.ts")],
  POLICY: ["bisection: { plan: () => ({ delay: 0, share: 1 }) },", ""],
};
const joined = [];

function withToy(code) {
  return Object.entries(LISTS).reduce((text, [list, [line, imported]]) => {
    const opening = new RegExp(`export const ${list}\\b[^=]*= [[{]`);
    if (!opening.test(text)) return text;
    joined.push(list);
    return imported + text.replace(opening, `$& ${line}`);
  }, code);
}

let library: typeof import("../../src/index.ts");
beforeAll(async () => {
  await build({
    config: false,
    cwd: root,
    entry: {
      cli: "apps/cli/src/main.ts",
      library: "src/index.ts",
      "batch-thread": "packages/batch/src/threads/thread.ts",
    },
    plugins: [{ name: "toy", transform: { filter: { id: /packages.(model|solve).src/ }, handler: withToy } }],
    inputOptions: { tsconfig: join(root, "tsconfig.json") },
    alias: {
      "@equipath/model/internal": join(root, "packages/model/src/internal.ts"),
      "@equipath/model": join(root, "packages/model/src/index.ts"),
    },
    deps: { neverBundle: Object.keys(manifest.devDependencies) },
    outDir: folder,
    fixedExtension: false,
    dts: false,
    logLevel: "error",
  });
  expect(joined.toSorted()).toEqual(Object.keys(LISTS).toSorted());
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  writeFileSync(join(folder, "toy.json"), JSON.stringify(TOY));
  library = await import(pathToFileURL(join(folder, "library.js")).href);
});
afterAll(() => rmSync(folder, { recursive: true }));

const TOY = { kind: "toy", targets: [8, -1, 27], goods: ["tea", "salt", "rice"] };
const ROOTS = [2, 0, 3];

function equipath(line, input = "") {
  const options = { cwd: folder, input, encoding: "utf8" };
  return spawnSync(process.execPath, ["cli.js", ...line.split(" ")], options);
}

const lastJson = (text) => JSON.parse(text.trim().split("\n").at(-1));

describe("a new kind", () => {
  test("is solved by auto, and printed by name", () => {
    const { status, stdout } = equipath("solve toy.json");
    expect(stdout).toContain("Read: toy of 3 unknowns, from JSON");
    expect(stdout).toMatch(/tea +2\nsalt +0\nrice +3\n/);
    expect(stdout).toContain("solved: a set of roots");
    expect(status).toBe(0);
    expect(equipath("solve toy.json --format csv").stdout).toContain("roots,3,rice,3");
    expect(equipath("solvers").stdout).toMatch(/bisection.*toys/s);
  });

  test("is verified, and a wrong answer is refused", () => {
    const result = JSON.parse(equipath("solve toy.json --solver bisection --json").stdout);
    expect(result.solution.roots).toEqual(ROOTS);
    expect(equipath("verify toy.json -", JSON.stringify(result)).status).toBe(0);
    result.solution.roots[0] = 2.5;
    const { status, stdout } = equipath("verify toy.json -", JSON.stringify(result));
    expect([status, stdout]).toEqual([1, expect.stringContaining("a root is off by 2.5")]);
  });

  test("is written back, and plotted", () => {
    expect(JSON.parse(equipath("convert toy.json --to json").stdout)).toEqual(TOY);
    expect(equipath("solve toy.json --solver bisection --plot path.svg").status).toBe(0);
    expect(readFileSync(join(folder, "path.svg"), "utf8")).toMatch(/Roots.*rice/s);
  });

  test("is batched", () => {
    expect(equipath("batch toy.json --jobs 1 --out results.jsonl").status).toBe(0);
    const line = lastJson(readFileSync(join(folder, "results.jsonl"), "utf8"));
    expect(line).toMatchObject({ status: "solved", solution: { roots: ROOTS } });
  });

  test("is served", () => {
    const { stdout } = equipath("serve", `${JSON.stringify({ id: 1, command: "solve", problem: TOY })}\n`);
    expect(lastJson(stdout).result).toMatchObject({ status: "solved", solution: { roots: ROOTS } });
  });

  test.each([
    ["solve toy.json --exact", "fractions do not apply to toys"],
    ["solve toy.json --symmetric", "symmetric"],
    ["solve toy.json --format gambit", "games"],
    ["solve toy.json --format allocation", "markets"],
    ["convert toy.json --to csv", "not toys: use json"],
    ["enumerate toy.json", "enumerat"],
    ["qre toy.json", "not this toy"],
  ])("lacks the capability for `%s`, and is told so", (line, words) => {
    const { status, stderr } = equipath(line);
    expect([status, stderr]).toEqual([2, expect.stringContaining(words)]);
  });
});

describe("a problem that holds a function", () => {
  const solveWith = (problem, start) =>
    library.solve(problem, { solver: { name: "own", takes: { kinds: ["toy"] }, start } });
  const propose = (roots) => ({ status: "candidate", candidate: { roots } });
  const linear = () => ({ kind: "toy", targets: [0], F: (z) => z.map((value) => value - 5) });

  test("is solved by a built-in strategy, and by a user's", () => {
    expect(library.solve(linear()).solution.roots).toEqual([5]);
    const result = solveWith(linear(), function* ({ F }) {
      yield { work: 1 };
      return propose([-F(Float64Array.of(0))[0]]);
    });
    expect(result.solution.roots).toEqual([5]);
  });

  /** It keeps its last argument, and returns the same array each time. */
  function remembering() {
    const w = new Float64Array(1);
    let last: Float64Array | undefined;
    const F = (z) => {
      if (last?.[0] !== z[0]) w[0] = z[0] - 5;
      last = z;
      return w;
    };
    return { kind: "toy", targets: [0], F };
  }

  test.each(
    Object.entries({
      "replacing it": (toy) => Reflect.set(toy, "F", (z) => z.map(() => 0)),
      "writing to what it returned": (toy) => toy.F(Float64Array.of(1)).fill(0),
      "writing to what it was given": (toy) => {
        const z = Float64Array.of(5);
        toy.F(z);
        z[0] = 1;
      },
    }),
  )("is not changed by a user's solver %s", (_, change) => {
    const result = solveWith(remembering(), function* (toy) {
      yield { work: 1 };
      change(toy);
      return propose([1]);
    });
    expect(result).toMatchObject({ status: "stalled", message: expect.stringContaining("off by 4") });
  });

  test("is refused by name where it would have to be written", () => {
    expect(() => library.writeProblem(linear(), "json")).toThrow("F: is a function");
  });
});
