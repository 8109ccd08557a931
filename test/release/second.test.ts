// What users stored with 33da698, and how they talked to its server.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readProblem, writeProblem } from "@equipath/formats";
import { parseProblem } from "@equipath/model";
import { expect, test } from "vitest";
import { equipath, root, scratch } from "../../apps/cli/test/support.ts";
import { unpackLink } from "../../apps/playground/src/problem/link.ts";
import { converse } from "./conversation.mjs";
import { fieldsLost, RUN_FIELDS, SECOND } from "./stored.ts";

const { filesIn, folder, jsonOf, linesOf, pathOf, textOf } = SECOND;
const plain = (problem) => JSON.parse(writeProblem(problem, "json"));
const open = async (name, as) => plain((await readProblem({ name, content: textOf(name) }, { as })).problem);

test.each(filesIn("problems"))("problem %s opens whole", async (file) => {
  expect(await open(`problems/${file}`)).toEqual(jsonOf(`problems/${file}`));
});

test.each(filesIn("converted"))("problem %s opens as it did", async (file) => {
  const released = jsonOf(`reopened/${file}.json`);
  expect(await open(`converted/${file}`, released.kind === "lcp" ? "lcp" : undefined)).toEqual(released);
});

test.each(linesOf("links.jsonl"))("the playground link of $name opens whole", ({ name, link }) => {
  expect(plain(parseProblem(JSON.parse(unpackLink(link))))).toEqual(jsonOf(`problems/${name}.json`));
});

test.each(linesOf("results.jsonl"))(
  "$name, $run: the result is verified, and today's has all its fields",
  ({ name, run, command, result }) => {
    const problem = pathOf(`problems/${name}.json`);
    // A quantal response equilibrium is no Nash equilibrium, and has no check.
    if (run !== "qre") expect(equipath(["verify", problem, "-", "--json"], result).json().valid).toBe(true);
    const today = equipath([...command, problem, "--json"]).json();
    expect(today.status).toBe(result.status);
    expect(fieldsLost(today, result, RUN_FIELDS)).toEqual([]);
  },
);

test.each(linesOf("results.jsonl").filter(({ run }) => run === "solved"))(
  "the result of $name serves as a start",
  ({ name, result }) => {
    const start = scratch().file("start.json", JSON.stringify(result));
    expect(equipath(["solve", pathOf(`problems/${name}.json`), "--start", start]).status).toBe(0);
  },
);

test("a trace's result is verified, and today's trace has all its fields", () => {
  const [problem, released, path] = [
    pathOf("problems/players.json"),
    jsonOf("trace.json"),
    scratch().file("trace.json"),
  ];
  expect(equipath(["verify", problem, "-"], released.result).status).toBe(0);
  equipath(["solve", problem, "--solver", "logit", "--trace", path]);
  const today = JSON.parse(readFileSync(path, "utf8"));
  expect(today).toMatchObject({ format: released.format, version: released.version, kind: released.kind });
  expect(fieldsLost(today, released, RUN_FIELDS)).toEqual([]);
});

test("a batch resumes: it keeps every line, and solves only what is new", () => {
  const released = textOf("batch.jsonl");
  const out = scratch().file("batch.jsonl", released);
  const sweep = ["--family", "kuhn", "--sizes", "2", "--seeds", "1..2"];
  const { stderr } = equipath(["batch", `${folder}/problems`, ...sweep, "--out", out, "--jobs", "1"]);
  const today = readFileSync(out, "utf8");
  expect(today.slice(0, released.length)).toBe(released);
  expect(today.slice(released.length), stderr).toContain("kuhn size=2 seed=2");
  expect(JSON.parse(today.slice(released.length)).status).toBe("solved");
});

/** Matches a value whose numbers differ only by rounding. */
const nearly = (value) =>
  JSON.parse(JSON.stringify(value), (_, item) => (typeof item === "number" ? expect.closeTo(item, 6) : item));

test("a conversation in protocol 1 gets the same answers", () => {
  const recorded = (part) => linesOf("serve.jsonl").flatMap((line) => line[part] ?? []);
  const [greeting, ...responses] = converse(join(root, "dist/cli.js"), recorded("request"));
  const [{ protocol, version, commands }] = recorded("greeting");
  expect(greeting).toMatchObject({
    protocol,
    version,
    equipath: expect.any(String),
    commands: expect.arrayContaining(commands),
  });
  expect(responses.map(({ id }) => id)).toEqual(recorded("response").map(({ id }) => id));
  for (const [index, released] of recorded("response").entries()) {
    const { id, error, result } = released;
    expect(fieldsLost(responses[index], released, RUN_FIELDS), `request ${id}`).toEqual([]);
    const { status, valid, solution, exact, equilibria, points } = result ?? {};
    const meaning = error
      ? { error: { code: error.code, place: id === null ? undefined : error.place } }
      : { result: { status, valid, solution, exact, equilibria, points } };
    expect(responses[index], `request ${id}`).toMatchObject(nearly(meaning));
  }
});
