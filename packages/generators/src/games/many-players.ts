// Games of more than two players. As for every game, a size counts the strategies of all players.
import { cellCount, checkGameSize, indicesOf, LIMITS, type StrategicInput } from "@equipath/model";
import { integerBelow, normal, vectorOf } from "../draws.ts";
import type { Random } from "../matrices.ts";
import { type Recipe, recipe } from "../recipe.ts";

/** The share of the players' mean payoff that each one loses. At 1 the game would be zero-sum. */
const RIVALRY = 0.9;
const DECIMALS = 1e4;

function evenShape(players: number, strategies: number): number[] {
  const shape = new Array<number>(Math.min(players, LIMITS.players + 1)).fill(strategies);
  checkGameSize("size", shape);
  return shape;
}

function rivals(shape: number[], random: Random): StrategicInput {
  const [cells, draw] = [cellCount(shape), normal(random)];
  const payoffs = shape.map(() => ({ shape, data: vectorOf(cells, draw) }));
  for (let cell = 0; cell < cells; cell++) {
    let total = 0;
    for (const { data } of payoffs) total += data[cell];
    const loss = (RIVALRY * total) / shape.length;
    // Adding 0 turns −0, which JSON cannot hold, into 0.
    for (const { data } of payoffs) data[cell] = Math.round(DECIMALS * (data[cell] - loss)) / DECIMALS + 0;
  }
  return { kind: "strategic", payoffs };
}

function fourBidders(shape: number[], random: Random): StrategicInput {
  const [n] = shape;
  const extra = integerBelow(random, n);
  const prizes = shape.map(() => n + extra());
  const payoffs = shape.map(() => ({ shape, data: new Float64Array(cellCount(shape)) }));
  for (let cell = 0; cell < n ** 4; cell++) {
    const bids = indicesOf(shape, cell);
    const highest = Math.max(...bids);
    const winners = bids.filter((bid) => bid === highest).length;
    for (const [i, bid] of bids.entries())
      payoffs[i].data[cell] = (bid === highest ? prizes[i] / winners : 0) - bid;
  }
  return { kind: "strategic", payoffs };
}

/** A family with a fixed number of players. */
function ofPlayers(name: string, description: string, players: number, build: typeof rivals): Recipe {
  return recipe(name, description, players, (size, random) =>
    build(evenShape(players, Math.floor(size / players)), random),
  );
}

export const MANY_PLAYER_GAMES: readonly Recipe[] = [
  ...["three", "four", "five", "six"].map((word, k) =>
    ofPlayers(
      `${word}-rivals`,
      `A game of ${word} players with N/${k + 3} strategies each, whose payoffs nearly cancel`,
      k + 3,
      rivals,
    ),
  ),
  recipe(
    "many-rivals",
    "A game of N/2 players with two strategies each, whose payoffs nearly cancel",
    4,
    (size, random) => rivals(evenShape(Math.floor(size / 2), 2), random),
  ),
  ofPlayers(
    "four-bidders",
    "An all-pay auction among four, with N/4 bids each: full of ties",
    4,
    fourBidders,
  ),
];
