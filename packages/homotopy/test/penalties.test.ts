import { parseProblem, resolveOptions } from "@equipath/model";
import { describe, expect, it } from "vitest";
import { homotopy, logit, qre } from "../src/index.ts";
import { discontentedPlayer, HABITS, type PlainGame, penalisedGame } from "./penalised-games.ts";
import { range } from "./support.ts";

describe.each([homotopy(), logit()])("$name, beside huge payoffs", (solver) => {
  function profileOf(game: object): number[][] {
    const options = resolveOptions(solver.name, solver.options);
    const run = solver.start(parseProblem(game), { seed: 1, strict: false, options });
    let next = run.next();
    while (!next.done) next = run.next();
    expect(next.value.message).toBeUndefined();
    return next.value.candidate.profile;
  }

  it.each(HABITS)("is accurate in the payoffs in play, with %s", (habit) => {
    for (const seed of range(25)) {
      const game = penalisedGame(habit, seed);
      expect(discontentedPlayer(game, profileOf(game)), `${seed}`).toBe(-1);
    }
  });

  it("takes out one that leaves a double no digit of the payoffs", () => {
    const cell = (player: number, a: number, b: number, c: number): number => {
      const [own, next] = [[a, b, c][player], [b, c, a][player]];
      return (player === 2) === (own === next) ? 0 : 1 + own * (player + 1);
    };
    const table = <Entry>(entry: (player: number, a: number, b: number, c: number) => Entry): Entry[][][][] =>
      range(3).map((i) => range(2).map((a) => range(2).map((b) => range(2).map((c) => entry(i, a, b, c)))));
    const small: PlainGame = {
      kind: "strategic",
      payoffs: table(cell).map((own) => ({ shape: [2, 2, 2], data: Float64Array.from(own.flat(2)) })),
    };
    const payoffs = table(
      (i, a, b, c) => `${10n ** 25n * BigInt(1 + [b, c, a][i]) + BigInt(cell(i, a, b, c))}`,
    );
    expect(discontentedPlayer(small, profileOf({ kind: "strategic", payoffs }))).toBe(-1);
  });
});

it("gives the quantal responses of the game without a forbidden strategy", () => {
  const [rowPayoffs, columnPayoffs] = [
    [
      [3, 0],
      [1, 2],
    ],
    [
      [0, 2],
      [4, 1],
    ],
  ];
  const settings = { lambda: [0.3, 2] };
  const plain = qre({ kind: "bimatrix", rowPayoffs, columnPayoffs }, settings);
  const { points } = qre(
    {
      kind: "bimatrix",
      rowPayoffs: [...rowPayoffs, [-1e15, -1e15]],
      columnPayoffs: [...columnPayoffs, [5, 0]],
    },
    settings,
  );
  expect(points).toHaveLength(2);
  for (const [k, { profile }] of points.entries()) {
    expect(profile[0][0]).toBeCloseTo(plain.points[k].profile[0][0], 9);
    expect(profile[1][0]).toBeCloseTo(plain.points[k].profile[1][0], 9);
  }
});
