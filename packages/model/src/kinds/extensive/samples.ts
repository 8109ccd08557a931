import type { Entry } from "../../matrix.ts";
import type { NodeInput, TreeInput } from "./types.ts";

const leaf = (...payoffs: Entry[]): NodeInput => payoffs;
const move = (player: number, set: string, ...children: NodeInput[]): NodeInput => ({
  player,
  set,
  children,
});
const tree = (root: NodeInput): TreeInput => ({ kind: "extensive", root });

/** Player 0 sees a card, and folds or raises. Player 1 does not see it, and meets or passes. */
function oneCardPoker(pay: (winnings: number) => NodeInput): TreeInput {
  const holding = (card: string, sign: number): NodeInput =>
    move(0, card, pay(sign), move(1, "raised", pay(2 * sign), pay(1)));
  return tree({ chance: ["1/2", "1/2"], children: [holding("high", 1), holding("low", -1)] });
}

export function sampleTrees(): Record<string, TreeInput> {
  const reply = (a: number, b: number): NodeInput => move(1, "blind", leaf(a, 1 - a), leaf(b, 2 * a));
  return {
    "a tree of perfect information": tree(
      move(0, "enter", leaf(0, 2), move(1, "fight", leaf(-1, -1), leaf(1, 1))),
    ),
    "a tree with no move": tree(leaf(1, 2)),
    "one-card poker": oneCardPoker((won) => leaf(won, -won)),
    "one-card poker with a rake": oneCardPoker((won) =>
      leaf(Math.min(won, 0.9 * won), Math.min(-won, -0.9 * won)),
    ),
    "one-card poker with unlike scales": oneCardPoker((won) => leaf(won * 1e15, -won * 1e-15)),
    "a tree with an outside option": tree(
      move(0, "stay", leaf(0.25, 0), move(0, "side", reply(1, 0), reply(0, 1))),
    ),
  };
}
