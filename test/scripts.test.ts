import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { root, scratch } from "../apps/cli/test/support.ts";
import { PACKAGES, withDependencies } from "../scripts/packages.mjs";
import { commandFor } from "../scripts/tools.mjs";

// Node refuses to start a .cmd file, which is what each of these is on Windows.
test.each(["pnpm", "tsc", "turbo", "vitest", "publint"])("%s is started as a script of Node's", (tool) => {
  const [program, args] = commandFor(tool, ["--version"]);
  expect(program).toBe(process.execPath);
  expect(execFileSync(program, args, { encoding: "utf8" })).toMatch(/\d+\.\d+\.\d+/);
});

test.each(["npm", "npx"])("%s is found where Windows has it, and gets its arguments whole", (tool) => {
  const { folder } = scratch();
  const script = join(folder, "node_modules/npm/bin", `${tool}-cli.js`);
  mkdirSync(dirname(script), { recursive: true });
  writeFileSync(script, "console.log(JSON.stringify(process.argv.slice(2)))");
  const node = process.execPath;
  onTestFinished(() => {
    process.execPath = node;
    vi.unstubAllEnvs();
  });
  process.execPath = join(folder, "node.exe");
  vi.stubEnv("npm_execpath", undefined);
  const given = ["C:\\My Files\\a&b", "%PATH%"];
  const [program, args] = commandFor(tool, given);
  expect(program).toBe(process.execPath);
  expect(JSON.parse(execFileSync(node, args, { encoding: "utf8" }))).toEqual(given);
});

test("no script starts a program in another way", () => {
  const starts = readdirSync(join(root, "scripts")).flatMap(
    (name) =>
      readFileSync(join(root, "scripts", name), "utf8").match(/\b(spawn|execFile)(Sync)?\([^(,]*/g) ?? [],
  );
  expect(starts.length).toBeGreaterThan(0);
  expect(starts.filter((call) => !/\((\.\.\.commandFor|process\.execPath)$/.test(call))).toEqual([]);
});

test.each([...PACKAGES.keys()])("%s is packed with every package that those packed need", (name) => {
  const packed = withDependencies([name]);
  const needed = packed.flatMap((each) => Object.entries(PACKAGES.get(each).dependencies ?? {}));
  const ours = needed.filter(([, range]) => range.startsWith("workspace:")).map(([other]) => other);
  expect(new Set(packed)).toEqual(new Set([name, ...ours]));
});

test.each([
  [["--out", "x"], "Name a package"],
  [["lemke"], "Name a folder with --out"],
  [["lemke", "cli", "--out", "x"], 'There is no package "cli"'],
  [["lemke", "--out", "taken"], "taken"],
])("pack %j says what is wrong, and writes nothing", (args, message) => {
  const { folder, file } = scratch();
  file("taken", "");
  const options = { env: { ...process.env, INIT_CWD: folder }, encoding: "utf8" };
  const { status, stderr } = spawnSync(process.execPath, [join(root, "scripts/pack.mjs"), ...args], options);
  expect([status, existsSync(file("x"))]).toEqual([2, false]);
  expect(stderr).toMatch(new RegExp(`${message}.*Packages: .*lemke`, "s"));
});
