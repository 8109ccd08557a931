import { parseProblem, toPlainProblem } from "@equipath/model";
import fc from "fast-check";
import { zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { writeProblem } from "../src/index.ts";
import { file, npy, read, reading, refusal, xlsx } from "./helpers.ts";

const SHAPE = [2, 3, 2];
const count = (size) => Array.from({ length: size }, (_, k) => k + 1);
/** A payoff spells its player and its profile, so any mix-up shows. */
const payoff = (player, [a, b, c]) => 1000 * player + 100 * a + 10 * b + c;
const PAYOFFS = count(3).map((i) =>
  count(2).map((a) => count(3).map((b) => count(2).map((c) => payoff(i, [a, b, c])))),
);
const GAME = { kind: "strategic", payoffs: PAYOFFS };
const LAST_FASTEST = count(2).flatMap((a) => count(3).flatMap((b) => count(2).map((c) => [a, b, c])));
const FIRST_FASTEST = count(2).flatMap((c) => count(3).flatMap((b) => count(2).map((a) => [a, b, c])));
const all = (profile) => count(3).map((i) => payoff(i, profile));
const byPlayer = (profiles) => count(3).flatMap((i) => profiles.map((profile) => payoff(i, profile)));
const array = (shape, values, order) => npy("<f8", shape, Float64Array.from(values).buffer, order);

const NAMES = [
  ["up", "down"],
  ["left", "centre", "right"],
  ["in", "out"],
];
const named = (profile) => profile.map((a, i) => NAMES[i][a - 1]);
const lines = (toCells, profiles = LAST_FASTEST) =>
  profiles.map((p, k) => toCells(p, k).join(",")).join("\n");
const TABLE = `Ann,Bo,Cy,u1,u2,u3\n${lines((p) => [...named(p), ...all(p)])}`;
const NAMED_GAME = { ...GAME, players: ["Ann", "Bo", "Cy"], strategies: NAMES };

describe("a game of three players", () => {
  const outcomes = LAST_FASTEST.map((p) => `{ "" ${all(p).join(", ")} }`).join(" ");
  const numberOf = (p) => 1 + LAST_FASTEST.findIndex((other) => `${other}` === `${p}`);
  test.each([
    [".nfg with payoffs", `NFG 1 R "" { "" "" "" } { 2 3 2 } ${FIRST_FASTEST.flatMap(all).join(" ")}`],
    [
      ".nfg with outcomes",
      `NFG 1 R "" { "" "" "" } { 2 3 2 } { ${outcomes} } ${FIRST_FASTEST.map(numberOf).join(" ")}`,
    ],
    [".gam", `3\n2 3 2\n${byPlayer(FIRST_FASTEST).join(" ")}`],
    [
      "GAMUT",
      `# Actions: 2 3 2\n${FIRST_FASTEST.map((p) => `[${p.join("  ")}] :\t[ ${all(p).join(" ")} ]`).join("\n")}`,
    ],
    [".npy", array([3, ...SHAPE], byPlayer(LAST_FASTEST))],
    [".npy in Fortran's order", array([3, ...SHAPE], FIRST_FASTEST.flatMap(all), "True")],
    [".npy with the players last", array([...SHAPE, 3], LAST_FASTEST.flatMap(all))],
    [".npy with both", array([...SHAPE, 3], byPlayer(FIRST_FASTEST), "True")],
    [".npz", zipSync({ "payoffs.npy": array([3, ...SHAPE], byPlayer(LAST_FASTEST)) })],
    ["JSON", JSON.stringify(GAME, null, 1)],
    ["bare JSON lists", JSON.stringify(PAYOFFS)],
    ["numbered lines", lines((p) => [...p, ...all(p)], FIRST_FASTEST.toReversed())],
    ["lines numbered from 0", lines((p) => [...p.map((a) => a - 1), ...all(p)])],
  ])("is read from %s", async (_, content) => {
    const { payoffs, players } = await read(file(content, "game"));
    expect([payoffs, players]).toEqual([PAYOFFS, undefined]);
  });

  const outerOnce = (p) => named(p).map((name, i) => (p.slice(i + 1).every((a) => a === 1) ? name : ""));
  const cells = (p) => [...outerOnce(p).map((name) => name || null), ...all(p)];
  test.each([
    ["a header", TABLE],
    ["a title and semicolons", `An entry game\n\n${TABLE.replaceAll(",", ";")}`],
    ["pandas' index", `,Ann,Bo,Cy,x,y,z\n${lines((p, k) => [k, ...named(p), ...all(p)])}`],
    ["R's row numbers", `Ann,Bo,Cy,x,y,z\n${lines((p, k) => [k + 1, ...named(p), ...all(p)])}`],
    ["payoffs in one cell", `Ann,Bo,Cy,payoffs\n${lines((p) => [...named(p), `"(${all(p).join(", ")})"`])}`],
    [
      "payoffs in another order",
      `Ann,Bo,Cy,Cy gets,Bo gets,Ann gets\n${lines((p) => [...named(p), ...all(p).toReversed()])}`,
    ],
    ["the payoffs first", `u1,u2,u3,Ann,Bo,Cy\n${lines((p) => [...all(p), ...named(p)])}`],
    [
      "each payoff beside its strategy",
      `Ann,payoff,Bo,payoff,Cy,payoff\n${lines((p) => named(p).flatMap((name, i) => [name, all(p)[i]]))}`,
    ],
    [
      "outer names only where they change",
      xlsx({ S: [["Ann", "Bo", "Cy", "x", "y", "z"], ...LAST_FASTEST.map(cells)] }),
    ],
  ])("is read from a table with %s", async (_, content) => {
    expect(await read(file(content))).toEqual(NAMED_GAME);
  });

  test("has its missing profiles filled by --empty, with a note", async () => {
    const { problem, notes } = await reading(TABLE.replace(/\nup,left,out.*/, ""), { empty: -5 });
    expect(toPlainProblem(problem).payoffs.map((own) => own[0][0])).toEqual([
      [1111, -5],
      [2111, -5],
      [3111, -5],
    ]);
    expect(notes.join()).toContain("read 3 missing payoffs as -5");
  });

  test.each([
    [
      TABLE.replace(/\ndown,centre,in.*/, ""),
      /t.csv: has no line for the profile "down", "centre", "in" \(1 of 12/,
    ],
    [
      TABLE.replace("down,centre,in", "down,left,in"),
      /row 10, column 1: the profile "down", "left", "in" is also in row 8/,
    ],
    [TABLE.replace("down,centre,in", "down,center,in"), /row 10, column 2: "center" is on one line only/],
    [TABLE.replace(",2221,", ",,"), /row 10, column 5: holds no payoff/],
    [TABLE.replace(",2221,", ",x,"), /row 10, column 5: "x" is not a number/],
    [TABLE.replace(",2221,", ","), /row 10, column 6: the row has 5 cells/],
    [lines((p) => [...p, ...all(p)], LAST_FASTEST.slice(1)), /no line for the profile "1", "1", "1"/],
    ["[1 1 1] : [ 1 2 3 ]\n[2 1 2] : [ 1 2 3 ]", /no line for the actions \[1 1 2\]/],
    ["[1 1 1] : [ 1 2 3 ]\n[2 1] : [ 1 2 ]", /line 2, column 1: has 2 actions, but the first profile has 3/],
    [
      "[1 1 1] : [ 1 2 3 ]\n[900 900 900] : [ 1 2 3 ]",
      /3 players with 900 × 900 × 900 strategies is past the limit/,
    ],
    ['NFG 1 R "" { "" "" "" } { 900 900 900 } 1', /past the limit of 100000000 payoffs/],
    ['NFG 1 R "" { "" "" "" } { 2 2 } 1', /column 31: expected a number of strategies/],
    ['NFG 1 R "" { } { }', /has no players/],
    [array([3, 900, 900, 900], [1]), /past the limit/],
    [array([2, 2, 2, 2], count(16)), /has the shape \(2, 2, 2, 2\).*\(3, s1, …, s3\)/],
    [JSON.stringify(GAME).replace("2221,", ""), /payoffs, player 2, strategies \(2, 2\): has length 1/],
    [
      JSON.stringify(GAME).replace("[2221,2222]", "7"),
      /payoffs, player 2, strategies \(2, 2\): must be a list/,
    ],
  ])("is refused with the place: %#", async (content, message) => {
    expect((await refusal(file(content))).message).toMatch(message);
  });
});

test("tables that only resemble a list of profiles keep their reading", async () => {
  const [top, bottom] = ["0,0,1,1,0,1\n0,1,1,0,1,1\n1,0,0,1,1,0\n1,1,0,0,0,0", "0,0,1,1,1,1\n".repeat(4)];
  expect((await read(`${top}\n\n${bottom}`, { as: "game" })).kind).toBe("bimatrix");
  expect((await read(`${top}\nendowments\n${bottom.replaceAll("0", "1")}`)).kind).toBe("leontief");
  const numbered = lines((p) => [...p, ...all(p)]);
  expect((await read(numbered, { as: "zero-sum" })).rowPayoffs).toHaveLength(12);
});

test("every format gives back the game that it was given", async () => {
  const name = fc.oneof(
    fc.constantFrom(
      "1",
      "10",
      "5",
      "Total",
      "=1+1",
      "payoff",
      "a, b",
      "'x",
      "1/2",
      "NaN",
      "budget",
      "Zoë",
      '"',
    ),
    fc.stringMatching(/^[a-z]{1,3}$/),
  );
  const names = (length) => fc.uniqueArray(name, { minLength: length, maxLength: length });
  const entry = fc.oneof(
    fc.integer({ min: -3, max: 3 }),
    fc.constantFrom("1/3", 1e21, -1.5e-7, "0.12345678901234567890123"),
  );
  const nested = ([size, ...rest]) =>
    size ? fc.array(nested(rest), { minLength: size, maxLength: size }) : entry;
  const games = fc
    .array(fc.integer({ min: 1, max: 3 }), { minLength: 1, maxLength: 4 })
    .filter(({ length }) => length !== 2)
    .chain((shape) =>
      fc.record(
        {
          kind: fc.constant("strategic"),
          payoffs: nested([shape.length, ...shape]),
          players: names(shape.length),
          strategies: fc.tuple(...shape.map(names)),
        },
        { requiredKeys: ["kind", "payoffs"] },
      ),
    );
  await fc.assert(
    fc.asyncProperty(games, fc.constantFrom("json", "nfg", "csv"), async (game, format) => {
      const written = writeProblem(game, format);
      expect(await read(file(written, "game")), written).toEqual(toPlainProblem(parseProblem(game)));
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("a table numbers the strategies that their names do not tell apart", async () => {
  const strategies = [["a", "a"], ["x", "", "y"], NAMES[2]];
  const game = await read(writeProblem({ ...GAME, strategies }, "csv"));
  expect(game).toEqual({ ...GAME, strategies: [["", ""], ["", "", ""], NAMES[2]] });
});

test("lrsnash's format takes two players, however they are written", () => {
  expect(writeProblem({ kind: "strategic", payoffs: [[[1, 2]], [[3, 0.5]]] }, "lrs")).toBe(
    "1 2\n\n1 2\n\n3 1/2\n",
  );
  expect(() => writeProblem(GAME, "lrs")).toThrow("only games of two players");
});
