import { createRandom } from "@equipath/model";
import { isSlight, ONE, sum, whole } from "./fractions.ts";

export interface PlainGame {
  readonly kind: "strategic";
  readonly payoffs: { shape: number[]; data: Float64Array }[];
}

/** The ways in which huge numbers get into a game whose choices turn on payoffs from 0 to 9. */
export const HABITS = ["forbidden strategies", "forbidden profiles", "constants"] as const;

const ORDINARY_RANGE = 9n;

function strategiesAt(shape: readonly number[], cell: number): number[] {
  let rest = cell;
  return shape
    .toReversed()
    .map((size) => {
      const strategy = rest % size;
      rest = (rest - strategy) / size;
      return strategy;
    })
    .reverse();
}

/** A game of three or four players. In half of the seeds its payoffs are integers, which tie. */
export function penalisedGame(habit: (typeof HABITS)[number], seed: number, largest = 4): PlainGame {
  const random = createRandom(seed);
  const below = (count: number): number => Math.floor(count * random());
  const shape = Array.from({ length: 3 + below(2) }, () => 3 + below(largest - 2));
  const grain = below(2) ? 1 : 1024;
  const huge = 10 ** (6 + 3 * below(3));
  const cells = shape.reduce((count, size) => count * size);
  const payoffs = shape.map((size, player) => {
    const allowed = size - below(size - 1);
    const isFlat = below(2) === 0;
    const constants = new Map<string, number>();
    const data = Float64Array.from({ length: cells }, (_, cell) => {
      const strategies = strategiesAt(shape, cell);
      const payoff = below(9 * grain + 1) / grain;
      if (habit === "constants") {
        const others = strategies.with(player, 0).join();
        if (!constants.has(others)) constants.set(others, huge * (below(7) - 3));
        return payoff + (constants.get(others) as number);
      }
      const isForbidden =
        habit === "forbidden strategies"
          ? strategies[player] >= allowed
          : strategies[player] > 0 && random() < 0.1;
      return isForbidden ? -huge * (isFlat ? 1 : 1 + below(30)) : payoff;
    });
    return { shape, data };
  });
  return { kind: "strategic", payoffs };
}

/** The first player who gains more than 1e-9 of the ordinary payoffs' range by deviating, or −1. */
export function discontentedPlayer({ payoffs }: PlainGame, profile: readonly number[][]): number {
  const mixes = profile.map((mix) => mix.map(whole));
  const scale = mixes.reduce((product, mix) => product * sum(mix), ONE * ORDINARY_RANGE);
  return payoffs.findIndex(({ shape, data }, player) => {
    const values = mixes[player].map(() => 0n);
    data.forEach((payoff, cell) => {
      const strategies = strategiesAt(shape, cell);
      values[strategies[player]] += strategies.reduce(
        (term, a, other) => (other === player ? term : term * mixes[other][a]),
        whole(payoff),
      );
    });
    const earned = sum(values.map((value, a) => value * mixes[player][a]));
    return values.some((value) => !isSlight(value * sum(mixes[player]) - earned, scale));
  });
}
