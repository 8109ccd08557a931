import { cellCount, indicesOf, type StrategicGame } from "@equipath/model";
import type { PayoffSlices } from "../pictures.ts";
import { amountOf, nameOf } from "../text.ts";
import { bestReplies, wholePayoffs } from "./replies.ts";

/** More payoffs than this would not be read. */
const MOST_PAYOFFS = 400;

export function slicesOf({ payoffs, players, strategies }: StrategicGame): PayoffSlices | undefined {
  const { shape } = payoffs[0];
  if (shape.length < 2 || payoffs.length * cellCount(shape) > MOST_PAYOFFS) return undefined;
  const names = shape.map((length, i) =>
    Array.from({ length }, (_, a) => nameOf(strategies?.[i], a, "strategy")),
  );
  const best = payoffs.map((tensor, player) => bestReplies(wholePayoffs(tensor), shape, player));
  const rest = shape.slice(2);
  const length = cellCount(rest);
  const cellAt = (cell: number): { text: string; isBestReply: boolean }[] =>
    payoffs.map(({ data, literals }, player) => ({
      text: amountOf(data[cell], literals?.[cell] ?? `${data[cell]}`).text,
      isBestReply: best[player][cell],
    }));
  return {
    players: shape.map((_, i) => nameOf(players, i, "Player")),
    strategies: names,
    slices: Array.from({ length }, (_, slice) => ({
      others: indicesOf(rest, slice),
      cells: names[0].map((_, a) => names[1].map((_, b) => cellAt((a * shape[1] + b) * length + slice))),
    })),
  };
}
