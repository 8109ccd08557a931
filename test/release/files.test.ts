import { readFileSync } from "node:fs";
import { readProblem, writeResult } from "@equipath/formats";
import { formatRational, parseProblem, toDense, toPlainProblem, toRational } from "@equipath/model";
import { expect, test } from "vitest";
import { equipath, scratch } from "../../apps/cli/test/support.ts";
import { unpackLink } from "../../apps/playground/src/problem/link.ts";
import { FIRST, fieldsLost } from "./stored.ts";

const { filesIn, jsonOf, linesOf, pathOf, textOf } = FIRST;
const problemOf = (file) => `problems/${file.split(".")[0]}.json`;
const open = async (name, as) => (await readProblem({ name, content: textOf(name) }, { as })).problem;

const expectFieldsKept = (today, released) => expect(fieldsLost(today, released)).toEqual([]);

test.each(filesIn("problems"))("problem %s opens whole", async (file) => {
  expect(toPlainProblem(await open(`problems/${file}`))).toEqual(jsonOf(`problems/${file}`));
});

/** The fields that each format has no place for. */
const NOT_WRITTEN = {
  csv: ["title", "comment", "players"],
  nfg: [],
  lrs: ["title", "comment", "players", "rowStrategies", "columnStrategies"],
};

/** A table of plain numbers does not say what it holds. */
const PLAIN_TABLES = { "economy.csv": "economy", "lcp.csv": "lcp", "infeasible.csv": "lcp" };

/** A format may write 0.6 as 3/5. */
const inFractions = (problem) =>
  JSON.parse(JSON.stringify(toPlainProblem(problem)), (_, value) =>
    /^-?[\d./]+$/.test(value) && !Array.isArray(value) ? formatRational(toRational(value)) : value,
  );

test.each(filesIn("converted"))("problem %s opens whole", async (file) => {
  const expected = { ...parseProblem(jsonOf(problemOf(file))) };
  const format = file.split(".")[1];
  for (const field of NOT_WRITTEN[format]) delete expected[field];
  if (expected.coefficients) expected.coefficients = toDense(expected.coefficients);
  const opened = await open(`converted/${file}`, PLAIN_TABLES[file]);
  expect(inFractions(opened)).toMatchObject(inFractions(expected));
});

test.each(filesIn("results"))("result %s is verified, and today's has all its fields", (file) => {
  const [problem, released] = [pathOf(problemOf(file)), jsonOf(`results/${file}`)];
  expect(equipath(["verify", problem, pathOf(`results/${file}`), "--json"]).json().valid).toBe(true);
  const command = { json: ["solve"], exact: ["solve", "--exact"], enumerated: ["enumerate"] }[
    file.split(".")[1]
  ];
  const today = equipath([...command, problem, "--json"]).json();
  expect(today.status).toBe(released.status);
  expectFieldsKept(today, released);
  if (released.equilibria) return;
  expect(JSON.parse(writeResult(jsonOf(problemOf(file)), released, "json"))).toEqual(released);
});

test("a trace's result is verified, and today's trace has all its fields", () => {
  const { file } = scratch();
  const [problem, released] = [pathOf("problems/economy.json"), jsonOf("trace.json")];
  expect(equipath(["verify", problem, "-"], released.result).status).toBe(0);
  equipath(["solve", problem, "--solver", "homotopy", "--trace", file("trace.json")]);
  const today = JSON.parse(readFileSync(file("trace.json"), "utf8"));
  expect(today).toMatchObject({ format: released.format, version: released.version, kind: released.kind });
  expectFieldsKept(today, released);
});

test("a batch resumes: it keeps every line, and solves only what is new", () => {
  const released = textOf("batch.jsonl");
  const out = scratch().file("batch.jsonl", released);
  const sweep = ["--family", "uniform-game", "--sizes", "4", "--seeds", "1..3"];
  const { stderr } = equipath([
    "batch",
    "test/release/stored/problems",
    ...sweep,
    "--out",
    out,
    "--jobs",
    "1",
  ]);
  const today = readFileSync(out, "utf8");
  expect(today.slice(0, released.length)).toBe(released);
  expect(today.slice(released.length), stderr).toContain("uniform-game size=4 seed=3");
  expect(JSON.parse(today.slice(released.length)).status).toBe("solved");
});

test.each(linesOf("links.jsonl"))("the playground link of $name opens whole", ({ name, link }) => {
  expect(toPlainProblem(parseProblem(JSON.parse(unpackLink(link))))).toEqual(jsonOf(problemOf(name)));
});
