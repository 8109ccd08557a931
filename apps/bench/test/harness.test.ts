import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test, vi } from "vitest";
import { APP } from "../src/places.ts";
import { readPublished } from "../src/report/files.ts";
import { publish } from "../src/report/page.ts";

const main = join(APP, "dist", "main.js");
const folder = mkdtempSync(join(tmpdir(), "equipath-bench-test-"));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

const read = (name) => readFileSync(join(folder, name), "utf8");
const write = (name, content) =>
  writeFileSync(join(folder, name), typeof content === "string" ? content : JSON.stringify(content));
const bench = (...args) =>
  spawnSync(process.execPath, [main, "--out", ".", ...args], { cwd: folder, encoding: "utf8" });
const statuses = (name) =>
  Object.fromEntries(JSON.parse(read(`${name}.json`)).runs.map((run) => [run.solver, run.status]));

function writeSolver(name, body) {
  write(`${name}.mjs`, `export default { name: "${name}", accepts: () => true, *start() { ${body} } };`);
  return `${name}.mjs`;
}

const HALVES = { row: [0.5, 0.5], column: [0.5, 0.5] };
const propose = (point) => `return { status: "candidate", candidate: ${JSON.stringify(point)} };`;
mkdirSync(join(folder, "games"));
write("games/=pennies<b>.json", {
  kind: "bimatrix",
  zeroSum: true,
  rowPayoffs: [
    [1, -1],
    [-1, 1],
  ],
});
const suiteOf = (solvers, timeLimit = 60) => ({
  warmUpSeconds: 0,
  repeatSeconds: 0,
  groups: [{ name: "own", files: "games", solvers, timeLimit }],
});

test("the tiny suite is verified, written in every form, and published", () => {
  const { status, stdout } = bench("tiny");
  expect(status).toBe(0);
  expect(stdout).toContain("8 of 8");
  const { runs } = JSON.parse(read("tiny.json"));
  expect(runs).toHaveLength(24);
  for (const run of runs) {
    expect(run.status).toBe(run.solver === "lemke" ? "secondary-ray" : "solved");
    if (run.status === "solved") expect(run.residual).toBeLessThanOrEqual(1e-9);
  }
  expect(read("tiny.csv").trim().split("\n")).toHaveLength(25);
  for (const chart of ["time", "profile"]) expect(read(`tiny-${chart}.svg`)).toMatch(/^<svg.*homotopy/s);

  write("README.md", "before\n<!-- bench:tiny -->old<!-- /bench -->\nafter\n");
  expect(publish(["tiny"], folder, folder)).toEqual(["README.md"]);
  expect(read("README.md")).toMatch(/^before\n.*8 of 8.*results\/tiny\.json.*\nafter\n$/s);
  expect(readPublished(join(folder, "bench/results/tiny.json")).runs).toEqual(
    runs.map(({ message: _, ...run }) => run),
  );
  expect(publish([], folder, folder)).toEqual([]);
});

test("a crash or a wrong answer costs only its own run, and a file's name stays text", () => {
  const solvers = [
    writeSolver("exits", "process.exit(3);"),
    writeSolver("lies", propose({ row: [1, 0], column: [1, 0] })),
    writeSolver("knows", propose(HALVES)),
  ];
  write("own-suite.json", suiteOf(solvers));
  expect(bench("own-suite.json", "--seeds", "1").stdout).toContain("≥ 60 s");
  expect(statuses("own-suite-changed")).toEqual({
    "exits.mjs": "crashed",
    "lies.mjs": "stalled",
    "knows.mjs": "solved",
  });
  expect(read("own-suite-changed.csv")).toContain("'=pennies<b>.json");
});

test("a hang is killed", () => {
  bench("--files", "games", "--solver", writeSolver("hangs", "for (;;);"), "--time-limit", "0.1");
  expect(statuses("custom")).toEqual({ "hangs.mjs": "time-limit" });
});

test("programs are verified, and an absent one is skipped by name", () => {
  const prints = (output, text) => ({
    command: ["{node}", "-p", JSON.stringify(text)],
    probe: ["{node}", "--version"],
    input: "nfg",
    output,
    tolerance: 1e-4,
  });
  const programs = {
    right: prints("gambit", "NE,1/2,1/2,0.5,0.5"),
    close: prints("gambit", "NE,0.500001,0.499999,0.5,0.5"),
    far: prints("gambit", "NE,0.6,0.4,0.5,0.5"),
    lists: prints("lrsnash", "*banner\n2 1/2 1/2 0\n1 1/2 1/2 0\n\n*end"),
    mislists: prints("lrsnash", "2 1/2 1/2 0\n1 1/3 2/3 0"),
    babbles: prints("json", "hello"),
    absent: { ...prints("json", ""), probe: ["equipath-no-such-program"] },
  };
  write("programs.json", programs);
  const { stdout } = bench(
    "--programs",
    "programs.json",
    "--files",
    "games",
    "--solver",
    `${Object.keys(programs)}`,
  );
  expect(stdout).toContain("absent: skipped");
  expect(statuses("custom")).toEqual({
    right: "solved",
    close: "approximate",
    far: "wrong",
    lists: "solved",
    mislists: "wrong",
    babbles: "wrong",
  });
});

test("an interrupted suite resumes, but not with runs of a solver that has changed", async () => {
  const solvers = ["auto", writeSolver("edited", propose(HALVES)), writeSolver("waits", "for (;;);")];
  const args = ["--files", "games", "--solver", solvers.join(), "--time-limit", "200"];
  const child = spawn(process.execPath, [main, "--out", ".", ...args], { cwd: folder, stdio: "ignore" });
  try {
    await vi.waitFor(() => expect(read("custom.journal")).toMatch(/^.+\n.+\n$/), { timeout: 120_000 });
  } finally {
    child.kill("SIGINT");
    await once(child, "close");
  }
  writeSolver("edited", propose({ row: [1, 0], column: [1, 0] }));
  writeSolver("waits", propose(HALVES));
  const { stderr } = bench(...args);
  expect(stderr).toContain("Resuming after 1 of 3 runs");
  expect(stderr).toContain("Leaving out 1 earlier");
  expect(statuses("custom")).toEqual({ auto: "solved", "edited.mjs": "stalled", "waits.mjs": "solved" });
});

test.each([
  [["nope"], "is unknown"],
  [["--solver", "homotopy:nope=1"], "nope"],
  [["--seeds", "1.5"], "seeds"],
  [["tiny", "--beside", "nowhere"], "nowhere"],
  [["show", "tiny"], "no published results"],
])("bad usage exits 2: %j", (args, cause) => {
  const { status, stderr } = bench(...args);
  expect(status).toBe(2);
  expect(stderr).toContain(cause);
});
