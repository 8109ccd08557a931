import { expect, test } from "vitest";
import { LIMITS, parseProblem, pointIn, toPlainProblem, verify } from "../src/index.ts";

const cube = (payoff) => [0, 1].map((a) => [0, 1].map((b) => [0, 1].map((c) => payoff(a, b, c))));
/** Jordan's game, whose only equilibrium is the even mix. */
const pennies = (scales = [1, 1, 1]) => ({
  kind: "strategic",
  payoffs: [
    cube((a, b) => scales[0] * +(a === b)),
    cube((_, b, c) => scales[1] * +(b === c)),
    cube((a, _, c) => scales[2] * +(a !== c)),
  ],
});
const even = [0.5, 0.5];

test("a game keeps its names and every digit", () => {
  const input = { ...pennies(), players: ["A", "B", "C"], strategies: Array(3).fill(["heads", "tails"]) };
  input.payoffs[1][1][0][1] = "1/3";
  expect(toPlainProblem(parseProblem(input))).toEqual(input);
});

test.each([
  [(game) => game.payoffs[1][1][0].pop(), "payoffs, player 2, strategies (2, 1): has length 1"],
  [(game) => game.payoffs[2][0].splice(1, 1, 5), "payoffs, player 3, strategies (1, 2): must be a list"],
  [(game) => game.payoffs[0][1][1].fill("x", 1), "payoffs, player 1, strategies (2, 2, 2): "],
  [(game) => game.payoffs.pop(), "payoffs, player 1, strategies (1, 1): a list is not a number"],
  [(game) => game.payoffs.push(game.payoffs[0]), "player 4 of 4"],
  [(game) => game.payoffs.splice(0), "payoffs: has no players"],
  [(game) => Object.assign(game, { strategies: [["a", "b"], ["a"], []] }), "strategies, player 2: needs 2"],
])("a fault is named with its place: %#", (spoil, message) => {
  const game = pennies();
  spoil(game);
  expect(() => parseProblem(game)).toThrow(message);
});

test("a game past the limit is refused before it is read", () => {
  const claim = [[new Array(1000), ...new Array(999)], ...new Array(999)];
  expect(() => parseProblem({ kind: "strategic", payoffs: [claim, [], []] })).toThrow(
    `${LIMITS.entries} payoffs`,
  );
});

test("each player's gain is measured against that player's own payoffs", () => {
  const game = pennies([2 ** -70, 2 ** 70, 1]);
  expect(verify(game, { profile: [even, even, even] })).toMatchObject({
    valid: true,
    solution: { payoffs: [2 ** -71, 2 ** 69, 0.5] },
  });
  const off = verify(game, { profile: [even, [0.5 + 1e-7, 0.5 - 1e-7], even] });
  expect(off).toMatchObject({ valid: false, reason: expect.stringMatching(/^player 1 gains .* strategy 1/) });
});

test("a malformed profile and a false payoff are refused", () => {
  expect(verify(pennies(), { profile: [even, even] }).valid).toBe(false);
  expect(verify(pennies(), { profile: [even, even, [1, 1]] }).reason).toContain("sum to 2");
  expect(verify(pennies(), { profile: [even, even, even], payoffs: [0.5, 0.5, 1] }).reason).toContain(
    "entry 3",
  );
});

test("a rational equilibrium is checked with no tolerance", () => {
  const half = ["1/2", "1/2"];
  expect(verify(pennies(), { exact: { profile: [half, half, half] } }).exact.payoffs).toEqual(
    Array(3).fill("1/2"),
  );
  const near = [
    "500000000000000000001/1000000000000000000000",
    "499999999999999999999/1000000000000000000000",
  ];
  expect(verify(pennies(), { exact: { profile: [half, near, half] } }).reason).toContain("player 1 gains");
});

test("a start is taken only if every player's list fits", () => {
  const game = parseProblem(pennies());
  expect([...pointIn(game, { profile: [even, ["1/4", 0.75], even] }).profile[1]]).toEqual([0.25, 0.75]);
  expect(pointIn(game, { profile: [even, [1], even] })).toBeUndefined();
});
