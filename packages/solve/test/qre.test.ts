import { generate } from "@equipath/generators";
import { toPlainProblem } from "@equipath/model";
import { qre, solve } from "@equipath/solve";
import { expect, it } from "vitest";
import { distance, earnings, gameOf, largestGain } from "./players.ts";

/** How far a profile is from the logit reply to itself. */
function logitGap(game, { lambda, profile }) {
  const replies = earnings(game, profile).map((values) => {
    const odds = values.map((value) => Math.exp(lambda * (value - Math.max(...values))));
    return odds.map((odd) => odd / odds.reduce((total, other) => total + other));
  });
  return distance(profile, replies);
}

it("gives λ in the payoffs' own units", () => {
  const game = gameOf([2, 2, 2], (i, s) => 100 * s[(i + 1) % 3] + [1, 5, 0.1][i] * s[i]);
  const { status, points, limit } = qre(game, { lambda: [2, 0, 0.3, 1e6] });
  expect([status, points.map(({ lambda }) => lambda)]).toEqual(["solved", [0, 0.3, 2, 1e6]]);
  for (const { lambda, profile } of points) {
    const second = [1, 5, 0.1].map((gain) => 1 / (1 + Math.exp(-lambda * gain)));
    const expected = second.map((p) => [1 - p, p]);
    expect(distance(profile, expected)).toBeLessThan(1e-9);
  }
  expect(limit.profile).toEqual(Array(3).fill([0, 1]));
});

it("ends at the risk-dominant equilibrium of a stag hunt", () => {
  const hunt = (stag) => gameOf([2, 2], (i, s) => (s[i] === 1 ? 3 : s[1 - i] === 0 ? stag : 0)).payoffs;
  for (const [stag, expected] of [
    [5, [0, 1]],
    [7, [1, 0]],
  ]) {
    const [rowPayoffs, columnPayoffs] = hunt(stag);
    const game = { kind: "bimatrix", rowPayoffs, columnPayoffs };
    expect(qre(game).limit.profile).toEqual([expected, expected]);
    expect(solve(game, { solver: "logit" }).solution).toMatchObject({ row: expected, column: expected });
  }
});

it("gives a point for each time that the branch passes a λ, in order", () => {
  let folded = 0;
  for (let seed = 1; seed <= 10; seed++) {
    const game = toPlainProblem(generate("three-rivals", { size: 15, seed }));
    const { points, limit } = qre(game);
    for (const point of points) expect(logitGap(game, point)).toBeLessThan(1e-7 + 1e-13 * point.lambda);
    expect(largestGain(game, limit.profile)).toBeLessThan(1e-8);
    const back = points.findIndex(({ lambda }, k) => k > 0 && lambda < points[k - 1].lambda);
    if (back < 0) continue;
    folded++;
    const lambda = (points[back - 1].lambda + points[back].lambda) / 2;
    const brackets = points.flatMap((point, k) =>
      k > 0 && (point.lambda - lambda) * (points[k - 1].lambda - lambda) < 0 ? [point] : [],
    );
    const passes = qre(game, { lambda }).points;
    expect(passes.length).toBeGreaterThanOrEqual(3);
    expect(passes).toHaveLength(brackets.length);
    for (const pass of passes) expect(logitGap(game, pass)).toBeLessThan(1e-8);
    const gaps = passes.map((pass) => distance(pass.profile, brackets.at(-1).profile));
    expect(gaps.at(-1)).toBeLessThan(gaps[0]);
  }
  expect(folded).toBeGreaterThan(0);
});

it("says when points may be missing", () => {
  const game = generate("three-rivals", { size: 15 });
  expect(qre(game, { maxSteps: 3 })).toMatchObject({
    status: "iteration-limit",
    message: expect.stringContaining("missing"),
  });
  expect(qre(game, { signal: { aborted: true } }).status).toBe("cancelled");
});

it("refuses a negative λ, and a problem that is no game", () => {
  expect(() => qre(generate("three-rivals", { size: 6 }), { lambda: [1, -2] })).toThrow("at least 0, not -2");
  expect(() => qre(generate("uniform-economy", { size: 3 }))).toThrow("qre takes games");
});
