import { readdirSync, writeFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import {
  arrivalsAt,
  expectOneLineEach,
  games,
  jsonLines,
  resultsIn,
  scratch,
  start,
  until,
} from "./support.ts";

/** Enough quick games for chunks to form, with a fault at some of the lines. */
function batchWith(faults, count = 400) {
  const file = scratch();
  const problems = games(count).map((problem, k) => ({ ...problem, title: faults[k + 1] }));
  const [input, out] = [file("games.jsonl", jsonLines(problems)), file("out.jsonl")];
  return {
    file,
    problems,
    input,
    out,
    gate: file("gate"),
    args: ["batch", input, "--out", out, "--jobs", "2"],
  };
}

describe("equipath batch", () => {
  it("starts each problem that it fits from --start", async () => {
    const file = scratch();
    // Every point of z₁ + z₂ = 1 solves it, so the answer shows where the run began.
    const segment = {
      kind: "lcp",
      M: [
        [1, 1],
        [1, 1],
      ],
      q: [-1, -1],
    };
    const input = file("problems.jsonl", jsonLines([segment, { kind: "lcp", M: [[1]], q: [-1] }]));
    for (const z of [
      [1, 0],
      [0, 1],
    ]) {
      const [out, from] = [file(`out-${z[0]}.jsonl`), file("start.json", JSON.stringify({ z }))];
      expect(
        (await start(["batch", input, "--out", out, "--start", from, "--solver", "active-set"]).ended).status,
      ).toBe(0);
      expect(resultsIn(out).find(({ solution }) => solution.z.length === 2).solution.z).toEqual(
        z.map((v) => expect.closeTo(v, 9)),
      );
    }
  });

  it("loses only the problem whose thread exits, runs out of memory or hangs", async () => {
    const { input, out, gate, args } = batchWith({
      1: "hang",
      200: "exit",
      300: "out of memory",
      301: "exit",
    });
    const node = ["--max-old-space-size=100"];
    const { status, stderr } = await start([...args, "--time-limit", "5"], { gate, node }).ended;
    expect(status).toBe(1);
    expect(stderr).toMatch(/^400 problems in .*: 396 solved, 3 crashed, 1 time-limit$/m);
    expect(stderr).toMatch(/^\d+ of 400 problems, .* left$/m);
    const failures = resultsIn(out).filter((result) => result.status !== "solved");
    expect(Object.fromEntries(failures.map(({ source, message }) => [source, message]))).toEqual({
      [`${input}:1`]: expect.stringMatching(/time limit of 5 s/),
      [`${input}:200`]: expect.stringMatching(/code: 7/),
      [`${input}:300`]: expect.stringMatching(/memory/),
      [`${input}:301`]: expect.stringMatching(/code: 7/),
    });
    expect((await start([...args, "--time-limit", "5", "--update"], { node }).ended).stderr).toMatch(
      /moved 3 of/,
    );
  });

  it("frees the neighbours of a problem that hangs inside a chunk", async () => {
    const { problems, input, out, gate, args } = batchWith({ 350: "hang" });
    const batch = start(args, { gate });
    await until(() => resultsIn(out).length === 399);
    writeFileSync(gate, "");
    expect((await batch.ended).status).toBe(0);
    expectOneLineEach(out, input, problems);
  });

  it.each(["SIGKILL", "SIGINT"])("holds its lock until %s, and then resumes", async (signal) => {
    const { file, problems, input, out, gate, args } = batchWith({ 200: "hang" });
    const first = start(args, { gate });
    await until(() => arrivalsAt(gate) > 0 && resultsIn(out).length > 0);
    expect(await start(args).ended).toMatchObject({ status: 2, stderr: expect.stringMatching(/is locked/) });
    const ended = await first.kill(signal);
    if (signal === "SIGINT")
      expect(ended).toMatchObject({ status: 1, stderr: expect.stringMatching(/interrupted/) });
    const before = resultsIn(out);
    writeFileSync(gate, "");
    const { status, stdout, stderr } = await start(args, { gate }).ended;
    expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
    expect(stderr).toContain(`400 problems (${before.length} done earlier)`);
    expect(resultsIn(out).slice(0, before.length)).toEqual(before);
    expectOneLineEach(out, input, problems);
    expect(readdirSync(file("")).filter((name) => name.startsWith("."))).toEqual([]);
  });

  it("solves standard input as it comes, stops on Ctrl-C while it waits, and resumes", async () => {
    const [out, problems] = [scratch()("out.jsonl"), games(6)];
    const first = start(["batch", "-", "--out", out]);
    first.child.stdin.write(jsonLines(problems.slice(0, 4)));
    await until(() => resultsIn(out).length === 4);
    expect((await first.kill("SIGINT")).status).toBe(1);
    const second = start(["batch", "-", "--out", out]);
    second.child.stdin.end(jsonLines(problems));
    expect((await second.ended).status).toBe(0);
    expectOneLineEach(out, "-", problems);
  });

  it("sweeps to standard output, with solve's flags", async () => {
    const sweep =
      "--family covariant-game --family-option rho=0.25 --sizes 4..8:4 --seeds 1-2 --exact --jobs 1";
    const { status, stdout } = await start(["batch", "--out", "-", ...sweep.split(" ")]).ended;
    const results = stdout
      .trimEnd()
      .split("\n")
      .map((line) => JSON.parse(line));
    expect(status).toBe(0);
    expect(results.map(({ source }) => source).sort()).toEqual(
      ["4 seed=1", "4 seed=2", "8 seed=1", "8 seed=2"].map((end) => `covariant-game rho=0.25 size=${end}`),
    );
    for (const { exact } of results) expect(exact.row[0]).toMatch(/^[\d/]+$/);
  });

  it.each([
    "",
    "--sizes 4",
    "--family uniform-game",
    "--family uniform-game --sizes 9..4",
    "a.json --jobs 0",
  ])("exits with 2 on bad usage: %s", async (flags) => {
    const { ended } = start(["batch", "--out", "-", ...flags.split(" ").filter(Boolean)]);
    expect(await ended).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(/^error: /) });
  });

  it("loads piscina only for a batch, and BullMQ for neither that nor a solve", async () => {
    const file = scratch();
    const report = 'process.on("exit", () => console.error(Object.keys(require.cache).join()))';
    const node = ["--require", file("report.cjs", report)];
    const input = file("game.json", jsonLines(games(1)));
    const enginesOf = async (...args) => {
      const { stderr } = await start(args, { node }).ended;
      return ["piscina", "bullmq", "ioredis"].filter((name) => stderr.includes(`vendor/${name}.js`));
    };
    expect(await enginesOf("solve", input)).toEqual([]);
    expect(await enginesOf("--help")).toEqual([]);
    expect(await enginesOf("batch", input, "--out", "-")).toEqual(["piscina"]);
  });
});
