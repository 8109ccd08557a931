import { createHash } from "node:crypto";
import {
  appendFileSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { generate } from "@equipath/generators";
import { InputError } from "@equipath/model";
import { solve } from "@equipath/solve";
import { describe, expect, it } from "vitest";
import { solveBatch, solveBatchAsText } from "../src/index.ts";
import { lockFile } from "../src/output/lock.ts";
import { digest } from "../src/task.ts";
import { collect, expectOneLineEach, game, games, jsonLines, resultsIn, scratch } from "./support.ts";

const run = (inputs, settings = {}) => collect(solveBatch(inputs, { jobs: 1, ...settings }));
const statuses = (results) => Object.fromEntries(results.map(({ source, status }) => [source, status]));

const hashOf = (line) => createHash("sha256").update(line).digest("hex").slice(0, 16);

describe("inputs", () => {
  it("gives a sweep the solutions of a plain loop, once each", async () => {
    const sweep = { family: "covariant-game", sizes: [6, 30, 6], seeds: [1, 2], options: { rho: -0.75 } };
    const settings = { solver: "homotopy", seed: 5 };
    const results = await run([sweep, { ...sweep, seeds: [2, 3] }], { ...settings, jobs: 2 });
    expect(results).toHaveLength(6);
    for (const { source, solution } of results) {
      const [, size, seed] = /^covariant-game rho=-0.75 size=(\d+) seed=(\d)$/.exec(source).map(Number);
      const expected = solve(generate(sweep.family, { size, seed, options: sweep.options }), settings);
      expect(expected.status).toBe("solved");
      expect(solution).toEqual(expected.solution);
    }
  });

  it("meets each file once, names it as given, and never reads its own output", async () => {
    const file = scratch();
    mkdirSync(file("in/deep"), { recursive: true });
    symlinkSync(file("in"), file("in/deep/loop"));
    file("in/deep/b.csv", "1,-1\n-1,1\n");
    file("in/bad.json", "{");
    file("in/.hidden", "");
    const [spelt, out] = [`${file("in")}/./a.json`, file("in/results.jsonl")];
    const inputs = [spelt, file("in/a.json"), file("in"), file("missing"), out];
    const settings = { out, read: { as: "zero-sum" } };
    file("in/a.json", JSON.stringify({ kind: "bimatrix", rowPayoffs: [[1]], zeroSum: true }));
    const expected = {
      [spelt]: "solved",
      [file("in/deep/b.csv")]: "solved",
      [file("in/bad.json")]: "bad-input",
      [file("missing")]: "bad-input",
    };
    expect(statuses(await run(inputs, settings))).toEqual(expected);
    expect(await run(inputs, settings)).toEqual([]);
    expect(resultsIn(out)).toHaveLength(4);
    expect(
      await run([spelt, file("in"), file("missing")], { ...settings, out: file("in/2.jsonl") }),
    ).toHaveLength(4);
  });

  it.each(["utf8", "utf16le"])("reads repeated, blank, bad and indented lines in %s", async (encoding) => {
    const line = JSON.stringify(game(1));
    const text = `\ufeff${line}\r\n\n${line}\nnonsense\n{\n${line}\n${JSON.stringify(game(2), null, 2)}\n${line}`;
    const input = scratch()("games.jsonl", Buffer.from(text, encoding));
    const [solved, bad] = ["solved", "bad-input"];
    const expected = {
      1: solved,
      3: solved,
      4: bad,
      5: bad,
      6: solved,
      7: solved,
      [text.split("\n").length]: solved,
    };
    const results = await run([input]);
    expect(statuses(results.map((r) => ({ ...r, source: r.source.slice(input.length + 1) })))).toEqual(
      expected,
    );
  });

  it.each(["utf8", "utf16le"])("keeps characters whole where a block of %s ends", async (encoding) => {
    const lines = games(12).map((problem, k) => JSON.stringify({ ...problem, title: "€😀".repeat(999 * k) }));
    const input = scratch()("games.jsonl", Buffer.from(`\ufeff${lines.join("\n")}`, encoding));
    const hashes = lines.map(hashOf);
    const results = await run([input]);
    expect(Object.fromEntries(results.map(({ source, inputHash }) => [source, inputHash]))).toEqual(
      Object.fromEntries(hashes.map((hash, k) => [`${input}:${k + 1}`, hash])),
    );
  });

  it("hashes a line without the space around it, and spells out what a terminal would obey", async () => {
    const names = ["plain", "del\x7f", "é\u202e\u2028"];
    const lines = games(30).map((problem, k) => JSON.stringify({ ...problem, title: names[k % 3] }));
    const ends = ["\n", "\r\n", "\n\n\n", " \n", "\r\n "];
    const text = lines.map((line, k) => line + ends[k % ends.length]).join("");
    for (const name of names) {
      const input = scratch()(`${name}.jsonl`, text);
      let written = "";
      for await (const part of solveBatchAsText([input], { jobs: 1 })) written += part;
      expect(written).not.toMatch(/[\x7f\u202e\u2028]/);
      const results = written
        .trimEnd()
        .split("\n")
        .map((line) => JSON.parse(line));
      expect(
        results.filter(({ source, status }) => source.startsWith(input) && status === "solved"),
      ).toHaveLength(30);
      expect(results.map(({ inputHash }) => inputHash).sort()).toEqual(lines.map(hashOf).sort());
    }
  });

  it("passes on every setting, as the result of a lone solve shows", async () => {
    const hawkDove = {
      kind: "bimatrix",
      rowPayoffs: [
        [0, 3],
        [1, 2],
      ],
      columnPayoffs: [
        [0, 1],
        [3, 2],
      ],
    };
    const settings = { symmetric: true, exact: true, seed: 4, options: { maxSteps: 77 } };
    const [result] = await run([hawkDove], settings);
    expect(result.exact).toMatchObject({ row: ["1/2", "1/2"], column: ["1/2", "1/2"] });
    expect(result).toMatchObject({ ...solve(hawkDove, settings), stats: {} });
  });

  it("turns a bad problem and a time-out into results", async () => {
    const results = await run([{ kind: "lcp" }, game(1, 60)], { timeLimit: 0 });
    expect(statuses(results)).toEqual({ "problem 1": "bad-input", "problem 2": "time-limit" });
  });

  it("reads an endless stream only as fast as results are taken", async () => {
    let [made, taken, isClosed] = [0, 0, false];
    function* endless() {
      try {
        for (const problem = game(1, 4); ; made++) yield problem;
      } finally {
        isClosed = true;
      }
    }
    for await (const _ of solveBatch(endless(), { jobs: 1 })) {
      if (++taken % 10_000 === 0) await sleep(200);
      // The feed holds about 4096 problems, and a chunk in flight and one that is answered 2048 each.
      expect(made - taken).toBeLessThan(10_000);
      if (taken === 30_000) break;
    }
    await expect.poll(() => isClosed).toBe(true);
  });

  it("yields results while a stream is silent, and ends on abort", async () => {
    async function* silent() {
      yield game(1);
      await new Promise(() => {});
    }
    const controller = new AbortController();
    const sources = [];
    for await (const { source } of solveBatch(silent(), { signal: controller.signal })) {
      sources.push(source);
      controller.abort();
    }
    expect(sources).toEqual(["problem 1"]);
  });

  it.each([
    [[game(1)], { solver: "best" }, /solver/],
    [[game(1)], { options: { colour: 1 } }, /colour/],
    [[game(1)], { read: { as: "poem" } }, /option as/],
    [[game(1)], { jobs: 0 }, /jobs/],
    [[game(1)], { timeLimit: -1 }, /timeLimit/],
    [[game(1)], { threads: 2 }, /threads/],
    [[{ family: "uniform-game", sizes: [0] }], {}, /sizes/],
    [[], {}, /no problem/],
    ["games.jsonl", {}, /must be a list/],
  ])("refuses bad settings and inputs at once (%#)", async (inputs, settings, message) => {
    const error = await run(inputs, settings).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(message);
  });
});

describe("resuming", () => {
  async function finished(count = 5) {
    const [file, problems] = [scratch(), games(count)];
    const [input, out] = [file("games.jsonl", jsonLines(problems)), file("out.jsonl")];
    await run([input], { out });
    return { file, problems, input, out, text: readFileSync(out, "utf8") };
  }

  it("goes on from a file cut at any byte, and keeps the whole lines", async () => {
    const { problems, input, out, text } = await finished(3);
    const firstEnd = text.indexOf("\n");
    for (const cut of [0, 5, 40, firstEnd, firstEnd + 1, firstEnd + 9, text.length - 1]) {
      writeFileSync(out, text.slice(0, cut));
      const whole = text.slice(0, text.slice(0, cut).lastIndexOf("\n") + 1);
      expect(await run([input], { out })).toHaveLength(4 - whole.split("\n").length);
      expect(readFileSync(out, "utf8").startsWith(whole)).toBe(true);
      expectOneLineEach(out, input, problems);
    }
  });

  it("solves only what is new, whatever the threads and however a default is spelt", async () => {
    const { problems, input, out } = await finished();
    appendFileSync(input, jsonLines([game(9)]));
    const reports = [];
    const settings = { out, jobs: 2, seed: 1, exact: false, onProgress: (now) => reports.push(now) };
    expect(statuses(await run([input], settings))).toEqual({ [`${input}:6`]: "solved" });
    expect(reports.at(-1)).toEqual({ total: 6, done: 6, resumed: 5, counts: { solved: 6 } });
    expectOneLineEach(out, input, [...problems, game(9)]);
  });

  it("refuses other options and inputs, and with update keeps the old lines aside", async () => {
    const { problems, input, out, text } = await finished();
    for (const other of [
      { seed: 2 },
      { exact: true },
      { solver: "lemke-howson" },
      { read: { as: "game" } },
    ]) {
      await expect(run([input], { out, ...other })).rejects.toThrow(/5 lines come from other options/);
    }
    const changed = problems.with(1, game(77)).slice(0, 4);
    writeFileSync(input, jsonLines(changed));
    await expect(run([input], { out })).rejects.toThrow(/2 lines come from inputs that have changed/);
    expect(readFileSync(out, "utf8")).toBe(text);

    expect(await run([input], { out, update: true })).toHaveLength(1);
    expectOneLineEach(out, input, changed);
    await run([input], { out, update: true, seed: 2 });
    expectOneLineEach(out, input, changed, { seed: 2 });
    const aside = [1, 2].map((n) => readFileSync(`${out}.old-${n}`, "utf8"));
    expect(aside.map((lines) => lines.split("\n").length - 1)).toEqual([2, 4]);
    for (const line of text.split("\n")) expect(aside.join("")).toContain(line);
  });

  it("checks a stream to its end before it writes", async () => {
    const out = scratch()("out.jsonl");
    await run(games(3).values(), { out });
    await expect(run([game(1), game(2), game(8), game(4)].values(), { out })).rejects.toThrow(/"problem 3"/);
    expect(Object.keys(statuses(await run(games(4).values(), { out })))).toEqual(["problem 4"]);
  });

  it("ends on abort while it waits to check a silent stream", async () => {
    const out = scratch()("out.jsonl");
    await run(games(2), { out });
    const controller = new AbortController();
    async function* silent() {
      yield game(1);
      controller.abort();
      await new Promise(() => {});
    }
    expect(await run(silent(), { out, update: true, signal: controller.signal })).toEqual([]);
    expect(resultsIn(out)).toHaveLength(2);
  });

  it("does not count a doubled line twice", async () => {
    const { problems, input, out, text } = await finished(2);
    appendFileSync(out, text);
    await expect(run([input], { out })).rejects.toThrow(/2 lines/);
    expect(await run([input], { out, update: true })).toEqual([]);
    expectOneLineEach(out, input, problems);
  });

  it("leaves alone a file that is not its own", async () => {
    const { file, input, text } = await finished(1);
    const problem = JSON.stringify(game(1));
    for (const content of [
      "notes",
      "notes\n",
      "\n",
      problem,
      `${problem}\n`,
      `${text}notes`,
      text + problem,
    ]) {
      const out = file("other.jsonl", content);
      await expect(run([input], { out, update: true })).rejects.toThrow(/is not a batch's result/);
      expect(readFileSync(out, "utf8")).toBe(content);
    }
    await expect(run([input], { out: input })).rejects.toThrow(/is not a batch's result/);
    await expect(run([input], { out: file("") })).rejects.toThrow(/not a regular file/);
    expect(readdirSync(file(""))).toEqual(["games.jsonl", "other.jsonl", "out.jsonl"]);
  });
});

describe("the lock", () => {
  it("goes to one of many, also through a link", async () => {
    const file = scratch();
    const out = file("out.jsonl", "");
    symlinkSync(out, file("link.jsonl"));
    const batches = [out, file("link.jsonl"), out].map((path) =>
      solveBatch(games(2), { out: path, jobs: 1 }),
    );
    const outcomes = await Promise.allSettled(batches.map((batch) => batch.next()));
    expect(outcomes.filter(({ reason }) => /is locked/.test(reason?.message))).toHaveLength(2);
    await Promise.all(batches.map(collect));
    expect(resultsIn(out)).toHaveLength(2);
  });

  it("respects another machine's claim until it goes silent", async () => {
    const file = scratch();
    const claim = file(`.equipath-lock-${digest("out")}-elsewhere-1-1-1`, "");
    await expect(lockFile(file("out"), "out")).rejects.toThrow(/another machine/);
    utimesSync(claim, new Date(0), new Date(0));
    (await lockFile(file("out"), "out")).release();
    expect(readdirSync(file(""))).toEqual([]);
  });
});
