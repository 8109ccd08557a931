import { spawnSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import manifest from "../../../package.json" with { type: "json" };
import { equipath, root, scratch } from "./support.ts";

const WATCH = `
const vm = require("node:vm");
const seen = { chunks: [], slow: [] };
vm.Script = class extends vm.Script {
  constructor(source, options) {
    super(source, options);
    seen.chunks.push({ file: options.filename, isCached: this.cachedDataRejected === false });
  }
};
const watch = (owner, name) => {
  owner[name] = new Proxy(owner[name], {
    apply: (...call) => (seen.slow.push(name), Reflect.apply(...call)),
    construct: (...call) => (seen.slow.push(name), Reflect.construct(...call)),
  });
};
watch(WebAssembly, "Module");
watch(Number.prototype, "toLocaleString");
watch(Intl, "DateTimeFormat");
process.on("exit", () => {
  const libraries = Object.keys(require.cache).filter((path) => /node_modules|vendor/.test(path));
  require("node:fs").writeSync(3, JSON.stringify({ ...seen, libraries, builtIn: process.moduleLoadList }));
});`;

/** What a run of the command loads. */
function watched(args, cli = manifest.bin.equipath) {
  const { status, output } = spawnSync(
    process.execPath,
    ["--require", scratch().file("watch.cjs", WATCH), cli, ...args],
    { cwd: root, encoding: "utf8", stdio: ["ignore", "pipe", "pipe", "pipe"] },
  );
  return { status, stdout: output[1], ...JSON.parse(output[3]) };
}

test.each(["game.json", "game.json --json", "game.csv", "game.csv --json"])(
  "solving %s loads stored bytecode, and nothing slow",
  (args) => {
    const { status, chunks, libraries, builtIn, slow } = watched(`solve examples/${args}`.split(" "));
    expect(status).toBe(0);
    expect(chunks.length).toBeGreaterThan(0);
    expect(chunks.filter(({ isCached }) => !isCached)).toEqual([]);
    expect(libraries).toEqual([]);
    expect(slow).toEqual([]);
    expect(builtIn).not.toContain("NativeModule internal/modules/esm/module_job");
    if (process.platform !== "win32") expect(builtIn).not.toContain("NativeModule net");
  },
);

test("ml-matrix loads when its backend is chosen", () => {
  const flags = ["--solver", "homotopy", "--option", "backend=ml-matrix"];
  const { status, libraries, slow } = watched(["solve", "examples/game.json", ...flags]);
  expect([status, slow]).toEqual([0, []]);
  expect(libraries.join()).toContain("ml-matrix");
});

test("the library runs ml-matrix from its own bundle, and imports nothing of Node's", () => {
  const script = `import { generate, solve } from "./dist/index.js";
    const settings = { solver: "homotopy", options: { backend: "ml-matrix" } };
    console.log(solve(generate("covariant-game", { size: 8 }), settings).status);`;
  const { stdout } = spawnSync(process.execPath, ["--input-type=module", "-e", script], { cwd: root });
  expect(String(stdout)).toBe("solved\n");
  const files = new Set(["./index.js"]);
  for (const file of files) {
    const source = readFileSync(join(root, "dist", file), "utf8");
    for (const [, name] of source.matchAll(/^import (?:.* from )?"(.*)";$/gm)) {
      expect(name).not.toMatch(/^node:|ml-matrix$/);
      if (name.startsWith("./")) files.add(name);
    }
  }
  expect(files.size).toBeGreaterThan(1);
});

test("bytecode from another version of V8 is passed over", () => {
  const { folder, file } = scratch();
  cpSync(join(root, "dist"), file("dist"), { recursive: true });
  file("package.json", '{ "type": "module" }');
  for (const name of readdirSync(file("dist")).filter((name) => name.endsWith(".cache"))) {
    const path = join(folder, "dist", name);
    // The hash of V8's version follows a magic number of four bytes.
    writeFileSync(path, readFileSync(path).fill(0, 4, 8));
  }
  const { status, stdout, chunks } = watched(["solve", "examples/game.csv"], file("dist/cli.js"));
  expect([status, chunks.some(({ isCached }) => isCached)]).toEqual([0, false]);
  expect(stdout).toContain("2 × 2 game");
});

test("the command needs no node_modules, and no Node that can require an ES module", () => {
  const { folder, file } = scratch();
  cpSync(join(root, "dist"), file("dist"), { recursive: true });
  file("package.json", '{ "type": "module" }');
  const flags = ["--no-experimental-require-module"].filter((flag) =>
    process.allowedNodeEnvironmentFlags.has(flag),
  );
  const workbook = [join(root, "test/cases/files/no-cell-addresses.xlsx"), "--as", "game"];
  for (const args of [
    ["solve", ...workbook, "--plot", "path.svg"],
    ["batch", ...workbook, "--out", "-"],
  ]) {
    const { status, stderr } = spawnSync(process.execPath, [...flags, "dist/cli.js", ...args], {
      cwd: folder,
    });
    expect(status, String(stderr)).toBe(0);
  }
  expect(readFileSync(file("path.svg"), "utf8")).toMatch(/^<svg/);
});

test("bundled code keeps its licences", () => {
  const licences = readFileSync(join(root, "dist/LICENSES.md"), "utf8");
  for (const name of ["bullmq", "commander", "fflate", "ioredis", "ml-matrix", "papaparse", "piscina"])
    expect(licences).toContain(readFileSync(join(root, "node_modules", name, "LICENSE"), "utf8").trim());
  expect(licences).toMatch(/^## luxon .*^## msgpackr /ms);
});

test("a long output keeps its order across the change from the descriptor to the stream", () => {
  const rowPayoffs = [Array.from({ length: 30_000 }, (_, j) => j)];
  const { solution } = equipath(["solve", "-", "--json"], {
    kind: "bimatrix",
    rowPayoffs,
    zeroSum: true,
  }).json();
  expect([solution.column[0], solution.column.length]).toEqual([1, 30_000]);
});
