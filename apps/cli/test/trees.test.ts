import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { equipath, scratch } from "./support.ts";

const POKER = "examples/poker.json";
const efgOf = (path) => equipath(["convert", path, "--to", "efg"]).stdout;

// Ann bluffs a third of the time, which makes Bob indifferent, and he calls two times in three.
it("solves a tree from .efg in fractions, and verifies the result", () => {
  const { file } = scratch();
  const [tree, out, plot] = [file("poker.efg", efgOf(POKER)), file("out.json"), file("path.svg")];
  expect(equipath(["solve", tree, "--exact", "--format", "gambit"]).stdout).toBe("NE,1,0,1/3,2/3,2/3,1/3\n");
  expect(equipath(["solve", tree, "--out", out, "--plot", plot]).status).toBe(0);
  expect(readFileSync(plot, "utf8")).toMatch(/^<svg/);
  expect(equipath(["verify", POKER, out]).status).toBe(0);
});

it("names the action by which a player gains", () => {
  const honest = {
    behavior: [
      [
        [1, 0],
        [0, 1],
      ],
      [[0, 1]],
    ],
  };
  const { status, stdout, stderr } = equipath(["verify", POKER, "-"], honest);
  expect(status).toBe(1);
  expect(stdout + stderr).toMatch(/"Ann"\) gains 1 .*"bet".*"has a queen"/);
});

it("marks a set that play never reaches", () => {
  const entered = {
    player: 1,
    set: "entered",
    children: [
      [-1, 1],
      [-2, 0],
    ],
  };
  const tree = { kind: "extensive", root: { player: 0, children: [[0, 0], entered] } };
  expect(equipath(["solve", "-"], tree).stdout).toMatch(/^entered +never/m);
});

it("lists the equilibria of the reduced strategic form, and verifies the list", () => {
  expect(equipath(["enumerate", POKER]).stdout).toContain("Ann (payoff 1/3)  bet bet: 1/3, bet fold: 2/3");
  const list = equipath(["enumerate", POKER, "--json"]).json();
  expect(equipath(["verify", POKER, "-"], list).status).toBe(0);
  list.equilibria[0].profile[1].reverse();
  expect(equipath(["verify", POKER, "-"], list).status).toBe(1);
});

it.each([["enumerate"], ["convert", "--to", "nfg"]])("%s refuses a tree too large for a table", (...args) => {
  const leduc = equipath(["generate", "leduc", "--size", "3"]).stdout;
  expect(equipath([...args, "-"], leduc)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("past the limit of 1000000 payoffs"),
  });
});

it.each([
  ['"queen" 1/2', '"queen" 1/3', /line 4.*not 1/],
  [/"call" "fold"/, '"call" "raise"', /line 11.*"faces a bet".*disagree/],
  [/t "" 6.*/, "", /line 1\d.*the file ends/],
  [/2 1 "faces a bet" \{ "call"/, '1 1 "" { "bet"', /line 6.*"has a king".*imperfect recall/],
])("exits 2 with %s as %j", (from, to, message) => {
  expect(equipath(["solve", "-"], efgOf(POKER).replace(from, to))).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
});
