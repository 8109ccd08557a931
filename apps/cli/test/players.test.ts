import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { equipath, root, scratch } from "./support.ts";

const ENTRY = "examples/entry.csv";
const TABLE = readFileSync(`${root}/${ENTRY}`, "utf8");
const cube = (payoff) => [0, 1].map((a) => [0, 1].map((b) => [0, 1].map((c) => payoff(a, b, c))));
const agreement = {
  kind: "strategic",
  payoffs: Array(3).fill(cube((a, b, c) => (a === b && b === c ? a + 1 : 0))),
};

it("solves, verifies, traces and draws a game of three players", () => {
  const { file } = scratch();
  const [out, trace, plot] = ["out.json", "trace.json", "path.svg"].map((name) => file(name));
  const flags = ["--solver", "homotopy", "--out", out, "--trace", trace, "--plot", plot];
  expect(equipath(["solve", ENTRY, ...flags]).status).toBe(0);
  expect(equipath(["verify", ENTRY, out]).status).toBe(0);
  expect(JSON.parse(readFileSync(trace, "utf8")).steps[0].point.profile).toHaveLength(3);
  expect(readFileSync(plot, "utf8")).toMatch(/^<svg/);
  const line = equipath(["solve", ENTRY, "--plot", plot, "--format", "gambit"]).stdout;
  const { profile } = JSON.parse(readFileSync(out, "utf8")).solution;
  expect(line.split(",").slice(1).map(Number)).toEqual(profile.flat());
});

it("lists the pure equilibria, and says that they are only those", () => {
  expect(equipath(["enumerate", "-", "--format", "gambit"], agreement).stdout).toBe(
    "NE,1,0,1,0,1,0\nNE,0,1,0,1,0,1\n",
  );
  expect(equipath(["enumerate", "-"], agreement).stdout).toContain("only the pure equilibria");
  const listed = equipath(["enumerate", "-", "--json", "--best", "welfare"], agreement);
  expect(listed.json()).toMatchObject({ pureOnly: true, best: { payoffs: ["2", "2", "2"] } });
  expect(equipath(["verify", "-", scratch().file("all.json", listed.stdout)], agreement).status).toBe(0);
});

it("gives quantal response equilibria as a table, as CSV and as a plot", () => {
  const { file } = scratch();
  const game = file("game.csv", TABLE.replaceAll("wait", "<b>wait"));
  expect(equipath(["qre", game, "--lambda", "0.5,2"]).stdout).toContain("2 points of the principal branch");
  expect(equipath(["qre", game, "--out", file("branch.csv"), "--plot", file("branch.svg")]).status).toBe(0);
  const [header, first] = readFileSync(file("branch.csv"), "utf8").split(/\r?\n/);
  expect(header).toMatch(/^lambda,Ann: enter,Ann: <b>wait,Bo: enter/);
  expect(first).toBe("0,0.5,0.5,0.5,0.5,0.5,0.5");
  const svg = readFileSync(file("branch.svg"), "utf8");
  expect(svg).toContain("&lt;b&gt;wait");
  expect(svg).not.toContain("<b>");
});

it.each([
  [["solve", "-"], JSON.stringify(agreement).replace("[1,0]", "[1]"), "player 1, strategies (1, 2)"],
  [["solve", "-"], TABLE.replace(/wait,enter,wait.*\n/, ""), '"wait", "enter", "wait"'],
  [["solve", "-"], 'NFG 1 R "" { "" "" "" } { 900 900 900 } 1', "past the limit"],
  [["solve", ENTRY, "--exact"], "", "irrational"],
  [["qre", ENTRY, "--lambda", "1,,2"], "", "--lambda"],
])("exits 2 with the place: %#", (args, input, message) => {
  expect(equipath(args, input)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});
