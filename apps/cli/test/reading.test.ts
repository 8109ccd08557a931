import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { equipath, scratch } from "./support.ts";

const GAME = "examples/game.json";

test("the first and last names come before the answer", () => {
  const { stdout } = equipath(
    ["solve", "-", "--as", "zero-sum", "--empty", "50%"],
    ",a,b,c,d\nup,,2,7,4\ndown,3,1,0,9",
  );
  expect(stdout.split("\n").slice(1, 3)).toEqual([
    "  row strategies: up, down",
    "  column strategies: a, …, d",
  ]);
});

test("a run that is cut short ends with its status", () => {
  const { stdout, status } = equipath(["solve", GAME, "--time-limit", "0"]);
  expect([status, stdout.trimEnd().split("\n").at(-1)]).toEqual([
    1,
    expect.stringContaining("Status: time-limit"),
  ]);
});

test.each([
  ["solve", "r.json", [], /^\{/],
  ["solve", "r.CSV", [], /^field,index/],
  ["solve", "r.json", ["--format", "table"], /^Read: /m],
  ["solve", "r.csv", ["--json"], /^\{/],
  ["solve", "r.txt", [], /^Read: /m],
  ["enumerate", "r.json", [], /^\{/],
])("%s -o %s %j", (command, name, flags, start) => {
  const out = scratch().file(name);
  equipath([command, GAME, "-o", out, ...flags]);
  expect(readFileSync(out, "utf8")).toMatch(start);
});

test("vectors come as further files or by their flags, and are inputs that no output replaces", () => {
  const { file } = scratch();
  const [M, q, upper] = [file("M", "2 0\n0 2"), file("q", "-2\n-8"), file("u", "inf\n3")];
  const problem = [M, q, "--as", "lcp", "--upper", upper];
  const result = equipath(["solve", ...problem, "--json"]).json();
  expect(result.solution.z).toEqual([expect.closeTo(1, 9), 3]);
  expect(equipath(["verify", ...problem, "-"], result).status).toBe(0);
  expect(equipath(["solve", ...problem, "-o", upper]).stderr).toContain("also an input");
  expect(
    equipath(["convert", M, q, file("l", "-2\n-8"), upper, "--as", "lcp", "--to", "json"]).json().lower,
  ).toEqual([-2, -8]);
});
