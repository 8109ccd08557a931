import { readProblem, writeProblem } from "@equipath/formats";
import { parseProblem, toPlainProblem } from "@equipath/model";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { PAYOFFS, randomTree } from "../../../test/trees.ts";

const read = async (content, name = "game.efg") => (await readProblem({ name, content })).problem;
const efg = (...nodes) => ['EFG 2 R "Entry" { "Ann" "Bob" }', '""', ...nodes].join("\n");

const ENTRY = efg(
  'c "deal" 1 "" { "weak" 1/3 "strong" 2/3 } 1 "ante" { -1, -1 }',
  'p "" 1 2 "weak" { "out" "in" } 0',
  't "" 2 "peace" { 0 2 }',
  'p "" 2 1 "entered" { "fight" "yield" } 0',
  't "" 3 "" { -3 1 }',
  't "" 4 "shared" { 1 0.1 }',
  'p "" 1 1 "strong" { "out" "in" } 0',
  't "" 2',
  'p "" 2 1 0',
  't "" 0',
  't "" 4',
);

describe(".efg", () => {
  it("is read with descriptions left out, and sets in the order of their numbers", async () => {
    const peace = { payoffs: [0, 2], outcome: "peace" };
    const shared = { payoffs: [1, 0.1], outcome: "shared" };
    expect(toPlainProblem(await read(ENTRY))).toEqual({
      kind: "extensive",
      title: "Entry",
      players: ["Ann", "Bob"],
      nodes: [
        {
          name: "deal",
          chance: ["1/3", "2/3"],
          actions: ["weak", "strong"],
          payoffs: [-1, -1],
          outcome: "ante",
        },
        { player: 0, set: 2, setName: "weak", actions: ["out", "in"] },
        peace,
        { player: 1, set: "entered", actions: ["fight", "yield"] },
        [-3, 1],
        shared,
        { player: 0, set: 1, setName: "strong", actions: ["out", "in"] },
        peace,
        { player: 1, set: "entered" },
        {},
        shared,
      ],
    });
  });

  it.each([
    ["1/3", "1/4", /line 3.*sum to 0.91\d+, not 1/],
    ['1/3 "strong" 2/3', '-1 "strong" 2', /line 3.*-1 is negative/],
    ["2 1 0", '2 1 "" { "fight" } 0', /line 11.*set 1 \("entered"\) of player 2 \("Bob"\) disagree/],
    ["2 1 0", '2 1 "" { "yield" "fight" } 0', /line 11.*action 1 is "yield" here, and "fight" earlier/],
    ['\nt "" 0\nt "" 4', "", /line 11.*after action "fight".*the file ends/],
    ["{ -3 1 }", "{ -3 }", /line 7.*a payoff for each of the 2 players, not 1/],
    ["{ -3 1 }", "{ -3 one }", /line 7.*one/],
    ['t "" 2\n', 't "" 2 "" { 0 3 }\n', /line 10.*outcome 2 had other payoffs/],
    ["2 1 0", "3 1 0", /line 11.*a player's number/],
    ["2 1 0", "1 2 0", /line 11.*set 2 \("weak"\) of player 1 \("Ann"\) has imperfect recall/],
    ['t "" 0', 't "" 0\nt "" 0', /line 14.*last node/],
  ])("is refused with %j as %j", async (from, to, message) => {
    await expect(read(ENTRY.replace(from, to))).rejects.toThrow(message);
  });

  it("is refused wherever it is cut short", async () => {
    for (let end = 10; end < ENTRY.length; end++)
      await expect(read(ENTRY.slice(0, end))).rejects.toThrow(/line \d+/);
  });
});

describe("JSON", () => {
  const move = (fields) => ({
    player: 0,
    children: [
      [1, 0],
      [0, 1],
    ],
    ...fields,
  });

  it.each([
    [move({ player: 2 }), /^root: "player" must be one of "players" or a number from 0 to 1/],
    [move({ actions: ["only"] }), /^root: "children" must list a node for each of the 1 actions/],
    [move({ children: [[1, 0], move({ infoset: "a" })] }), /^root, child 2: "infoset" is not a field/],
    [move({ children: [[1, 0], [1]] }), /^root, child 2: .*each of the 2 players, not 1/],
    [move({ player: undefined, chance: [0.33, 0.66] }), /^root: .*sum to 0.99, not 1: .*write fractions/],
    [move({ set: "a", children: [[1, 0], move({ set: "a" })] }), /^root, child 2: .*"a".*imperfect recall/],
  ])("names the node at fault in %j", (root, message) => {
    expect(() => parseProblem({ kind: "extensive", root })).toThrow(message);
  });
});

describe("a copy of a checked tree", () => {
  it("is the same tree", async () => {
    const tree = await read(ENTRY);
    expect(parseProblem(structuredClone(tree))).toEqual(tree);
  });

  it.each([
    ["setAt", 1, 7, /setAt holds 7/],
    ["setAt", 8, 1, /imperfect recall/],
    ["outcomeAt", 2, 4, /outcomeAt holds 4/],
    ["owner", 1, 2, /owner holds 2/],
    ["actionNames", 1, 5, /must be text/],
  ])("is refused with a wrong %s", async (field, index, value, message) => {
    const copy = structuredClone(await read(ENTRY));
    copy.nodes[field][index] = value;
    expect(() => parseProblem(copy)).toThrow(message);
  });
});

describe.each(["efg", "json"])("a tree written as %s", (format) => {
  const readBack = (tree) => read(writeProblem(tree, format), `game.${format}`);

  it("reads back the same", async () => {
    const trees = fc.tuple(fc.nat(), fc.constantFrom(...Object.keys(PAYOFFS)));
    await fc.assert(
      fc.asyncProperty(trees, async ([seed, payoffs]) => {
        const tree = parseProblem({ ...randomTree(seed, { payoffs }), players: ["Ann", "Bob"] });
        expect(toPlainProblem(await readBack(tree))).toEqual(toPlainProblem(tree));
      }),
      { seed: 1, numRuns: 40 },
    );
  });

  it("keeps any names", async () => {
    await fc.assert(
      fc.asyncProperty(fc.string({ unit: "grapheme", minLength: 1 }), async (name) => {
        const leaf = { payoffs: ["1/3"], name, outcome: name };
        const root = { player: 0, set: name, actions: [name, `"${name}\\`], children: [leaf, [0]] };
        const tree = parseProblem({ kind: "extensive", title: name, players: [name], root });
        expect(toPlainProblem(await readBack(tree))).toEqual(toPlainProblem(tree));
      }),
      { seed: 1, numRuns: 100 },
    );
  });

  it("may be 100,000 moves deep", async () => {
    let root = [1];
    for (let level = 0; level < 100_000; level++) root = { player: 0, children: [[0], root] };
    expect((await readBack({ kind: "extensive", root })).nodes.height).toBe(100_001);
  });
});

describe("the reduced strategic form", () => {
  const tableOf = async (tree) => toPlainProblem(await read(writeProblem(tree, "nfg"), "game.nfg"));

  it("has the expected payoffs of each pair of plans", async () => {
    expect(await tableOf(await read(ENTRY))).toMatchObject({
      players: ["Ann", "Bob"],
      rowStrategies: ["out out", "in out", "out in", "in in"],
      columnStrategies: ["fight", "yield"],
      rowPayoffs: [
        [-1, -1],
        [-1, "-1/3"],
        [-2, "-2/3"],
        [-2, 0],
      ],
      columnPayoffs: [
        [1, 1],
        ["-1/3", "-4/15"],
        ["2/3", "11/30"],
        ["-2/3", "-9/10"],
      ],
    });
  });

  it("leaves out the sets that a player's own moves put out of reach", async () => {
    const second = {
      player: 0,
      actions: ["l", "r"],
      children: [
        [1, 0],
        [2, 0],
      ],
    };
    const root = { player: 0, actions: ["stop", "go"], children: [[0, 0], second] };
    expect(await tableOf({ kind: "extensive", root })).toMatchObject({
      rowStrategies: ["stop *", "go l", "go r"],
      rowPayoffs: [[0], [1], [2]],
    });
  });
});
