// The built command and library under `ulimit -v`, which only Linux enforces.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { generate } from "@equipath/generators";
import { parseProblem, toPlainProblem, verify } from "@equipath/model";
import { describe, expect, it, onTestFinished } from "vitest";
import {
  game,
  games,
  hasRedis,
  jsonLines,
  scratch,
  startRedis,
  until,
} from "../packages/batch/test/support.ts";

const cli = fileURLToPath(new URL("../dist/cli.js", import.meta.url));
const library = new URL("../dist/index.js", import.meta.url).href;

function capped(gigabytes, args, tail = "") {
  return ["-c", `ulimit -v ${gigabytes * 1e6} && exec "$@" ${tail}`, "bash", process.execPath, ...args];
}

function run(gigabytes, args, input = "", tail = "") {
  const options = { input, encoding: "utf8", maxBuffer: 2 ** 28 };
  const { status, stdout, stderr } = spawnSync("bash", capped(gigabytes, args, tail), options);
  const lines = () => stdout.trim().split("\n");
  return { status, stdout, stderr, results: () => lines().map((line) => JSON.parse(line)) };
}

/** The obstacle problem on a square grid. */
function gridLcp(side) {
  const size = side * side;
  const M = Array.from({ length: size }, (_, i) =>
    Array.from({ length: size }, (_, j) => {
      const distance =
        Math.abs((i % side) - (j % side)) + Math.abs(Math.floor(i / side) - Math.floor(j / side));
      return [4, -1][distance] ?? 0;
    }),
  );
  return { kind: "lcp", M, q: M.map((_, i) => Math.sin(i / 9) - 0.3) };
}

const CASES = [
  [game(3, 30), "homotopy"],
  [game(3, 80), "lemke-howson"],
  [toPlainProblem(generate("uniform-economy", { size: 20, seed: 1 })), "homotopy"],
  ...["lemke", "interior-point", "active-set"].flatMap((solver) => [
    [gridLcp(5), solver],
    [gridLcp(15), solver],
  ]),
];

/** Solves the cases side by side, so that all hold their memory at once. */
const SCRIPT = `
  import { readFileSync } from "node:fs";
  import { startSolve } from ${JSON.stringify(library)};
  const runs = JSON.parse(readFileSync(0, "utf8")).map(([problem, solver]) => startSolve(problem, { solver }));
  while (runs.filter((run) => run.step()).length > 0);
  for (const run of runs) console.log(JSON.stringify(run.finish()));`;

function solveInLibrary(gigabytes) {
  const results = run(gigabytes, ["--input-type=module", "-e", SCRIPT], JSON.stringify(CASES)).results();
  expect(results.map(({ status }) => status)).toEqual(CASES.map(() => "solved"));
  for (const [k, [problem]] of CASES.entries())
    expect(verify(parseProblem(problem), results[k].solution).valid).toBe(true);
  return results;
}

const canLiftReserve = process.allowedNodeEnvironmentFlags.has("--disable-wasm-trap-handler");

describe.runIf(process.platform === "linux" && process.arch === "x64" && canLiftReserve)(
  "under ulimit -v",
  () => {
    const homotopy = ["--solver", "homotopy"];

    it("solves with WebAssembly, from standard input and from a shell's pipe", () => {
      const text = JSON.stringify(game(3, 30));
      for (const [file, tail] of [["-"], ["/dev/fd/5", "5<&0 </dev/null"]]) {
        const path = scratch()("game.json", text);
        const { status, stdout } = run(
          4,
          [cli, "solve", file, ...homotopy, "--json"],
          "",
          `<${path} ${tail ?? ""}`,
        );
        expect(status).toBe(0);
        expect(JSON.parse(stdout).stats.details.backend).toBe("wasm");
      }
      expect(run(4, [cli, "solve", "-"], "{")).toMatchObject({
        status: 2,
        stderr: expect.stringMatching(/^error/),
      });
    });

    it("starts only the threads that fit, and they have WebAssembly", () => {
      const batch = run(
        4,
        [cli, "batch", "-", "--out", "-", "--jobs", "64", ...homotopy],
        jsonLines(games(80)),
      );
      expect(batch).toMatchObject({
        status: 0,
        stderr: expect.stringMatching(/room for only \d of 64 threads/),
      });
      expect(batch.results().map(({ stats }) => stats.details.backend)).toEqual(Array(80).fill("wasm"));
    });

    it.runIf(hasRedis)("serves a queue with WebAssembly", async () => {
      const { url } = await startRedis(scratch());
      const worker = spawn("bash", capped(4, [cli, "worker", "--queue", url, "--jobs", "2"]));
      onTestFinished(() => worker.kill("SIGKILL"));
      const batch = run(
        4,
        [cli, "batch", "-", "--out", "-", "--queue", url, ...homotopy],
        jsonLines(games(4)),
      );
      expect(batch.results().map(({ stats }) => stats.details.backend)).toEqual(Array(4).fill("wasm"));
    });

    it.each([
      ["SIGINT", [1, null]],
      ["SIGKILL", [null, "SIGKILL"]],
    ])("leaves no process behind after %s", async (signal, ending) => {
      const child = spawn("bash", capped(4, [cli, "batch", "-", "--out", "-"]));
      onTestFinished(() => child.kill("SIGKILL"));
      child.stdin.write(jsonLines(games(1)));
      await once(child.stdout, "data");
      const second = readFileSync(`/proc/${child.pid}/task/${child.pid}/children`, "utf8").trim();
      expect(second).toMatch(/^\d+$/);
      child.kill(signal);
      expect(await once(child, "exit")).toEqual(ending);
      // Only a process that has ended has closed its output.
      await until(() => child.stdout.readableEnded);
    });

    it("lets the library fall back, and say so", () => {
      const results = solveInLibrary(4);
      for (const { warnings } of results)
        expect(warnings).toEqual([expect.stringMatching(/ml-matrix.*ulimit -v/)]);
      expect(results[0].stats.details.backend).toBe("ml-matrix");
    });

    it.runIf(process.getBuiltinModule)("lets the library share the one memory that fits", () => {
      expect(solveInLibrary(16).flatMap(({ warnings = [] }) => warnings)).toEqual([]);
    });
  },
);
