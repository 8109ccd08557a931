import type { ProblemKind } from "../../kind.ts";
import { type Entry, evenWeights } from "../../matrix.ts";
import { cellCount, indicesOf } from "../../tensor.ts";
import { describeMixes } from "../text.ts";
import { examineStrategic } from "./exact.ts";
import { parseStrategic } from "./parse.ts";
import { strategicToGame } from "./reductions.ts";
import type { StrategicGame, StrategicInput, StrategicSolution } from "./types.ts";
import { falseStrategicClaim, verifyStrategic } from "./verify.ts";

function game(shape: number[], payoff: (player: number, strategies: number[]) => number): StrategicInput {
  const tabulate = (player: number): Float64Array =>
    Float64Array.from({ length: cellCount(shape) }, (_, cell) => payoff(player, indicesOf(shape, cell)));
  return { kind: "strategic", payoffs: shape.map((_, player) => ({ shape, data: tabulate(player) })) };
}

/** Each player wants to match the next, but the last wants to differ from the first. */
function pennies(i: number, strategies: number[]): number {
  const matches = strategies[i] % 2 === strategies[(i + 1) % 3] % 2;
  return matches === i < 2 ? 1 + (strategies[i] % 2) : 0;
}

export const STRATEGIC: ProblemKind<StrategicGame, StrategicSolution> = {
  name: "strategic",
  fields: ["payoffs"],
  nameFields: ["players", "strategies"],
  parse: parseStrategic,
  samples: () => ({
    "a game of one player": game([3], (_, [a]) => a % 2),
    "two players in strategic form": game([2, 2], (i, [a, b]) => ((a === b) === (i === 0) ? 1 + a : -1)),
    "matching pennies among three": game([2, 2, 2], pennies),
    "three players, one with a repeated strategy": game([3, 2, 2], pennies),
    "four players, one with no choice": game([2, 2, 2, 1], (i, s) => (i < 3 ? pennies(i, s) : 0)),
    "three players with unlike scales": game([2, 2, 2], (i, s) => pennies(i, s) * 1e15 ** (i - 1)),
  }),
  noun: () => ["game of any number of players", "games of any number of players"],
  features: () => [],
  size: ({ payoffs }) => ({
    entries: payoffs.length * payoffs[0].data.length,
    order: payoffs[0].shape.reduce((total, size) => total + size),
  }),

  layout: ({ payoffs, players, strategies }) => [
    ...payoffs[0].shape.map((length, i) => ({
      field: "profile",
      path: [i],
      length,
      names: strategies?.[i],
      noun: "strategy",
      label: `player ${i + 1}`,
      player: players?.[i],
    })),
    { field: "payoffs", length: payoffs.length, names: players, derived: true },
  ],
  neutralPoint: ({ payoffs }) => ({ profile: payoffs[0].shape.map(evenWeights) }),
  verify: verifyStrategic,
  falseClaim: falseStrategicClaim,
  examineExactly: examineStrategic,

  classify: () => ({ noun: "a Nash equilibrium" }),
  describe: (game, ...answer) => describeMixes(STRATEGIC.layout(game), ...answer),

  exact: {
    whyNot: ({ payoffs }) =>
      payoffs.length === 2
        ? 'write it as a "bimatrix" game, or convert it to .nfg'
        : "an equilibrium can be irrational, so fractions do not apply",
  },
  game: { profile: (solution) => (solution as { profile: Entry[][] }).profile.flat() },
  narrowing: { reduce: strategicToGame },
};
