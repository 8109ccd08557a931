import cluster from "../../../../examples/cluster.json" with { type: "json" };
import village from "../../../../examples/economy.json" with { type: "json" };
import households from "../../../../examples/exchange.json" with { type: "json" };
import penalty from "../../../../examples/game.json" with { type: "json" };
import program from "../../../../examples/lcp.json" with { type: "json" };
import network from "../../../../examples/network.json" with { type: "json" };
import { type Source, textSource } from "./source.ts";

export interface Example {
  readonly name: string;
  readonly source: Source;
}

function example(name: string, problem: object): Example {
  return { name, source: textSource(name, JSON.stringify(problem)) };
}

/** A game from its table, with a row such as `"up: 3,1 0,0"`. */
function game(title: string, players: string[], columnStrategies: string[], ...rows: string[]): object {
  const parts = rows.map((row) => row.split(": "));
  const payoffs = (side: number): string[][] =>
    parts.map(([, cells]) => cells.split(" ").map((cell) => cell.split(",")[side]));
  const names = { players, rowStrategies: parts.map(([name]) => name), columnStrategies };
  return { kind: "bimatrix", title, ...names, rowPayoffs: payoffs(0), columnPayoffs: payoffs(1) };
}

const EVENING = game(
  "An evening out: together, but where?",
  ["Ann", "Ben"],
  ["concert", "match"],
  "concert: 3,2 0,0",
  "match: 0,0 2,3",
);

const DILEMMA = game(
  "The prisoner's dilemma",
  ["Ann", "Ben"],
  ["cooperate", "defect"],
  "cooperate: 3,3 0,5",
  "defect: 5,0 1,1",
);

const INSPECTION = game(
  "An inspection, with four ways to file",
  ["Auditor", "Firm"],
  ["honest", "shade", "evade", "delay"],
  "audit: 3,4 4,3 6,0 2,1",
  "trust: 5,4 3,6 0,7 4,5",
);

/** Help is worth 3 to each of three neighbours, and whoever calls for it pays 1, 1.5 or 2. */
const VOLUNTEERS = {
  kind: "strategic",
  title: "Three neighbours: who calls for help?",
  players: ["Ann", "Ben", "Cleo"],
  strategies: [0, 1, 2].map(() => ["call", "wait"]),
  payoffs: [1, 1.5, 2].map((cost, player) =>
    [0, 1].map((a) =>
      [0, 1].map((b) => [0, 1].map((c) => ([a, b, c][player] ? 3 * (1 - a * b * c) : 3 - cost))),
    ),
  ),
};

/** Ann sees her card and Ben does not, so his two nodes are one information set. */
const BLUFF = {
  kind: "extensive",
  title: "One card, and a chance to bluff",
  players: ["Ann", "Ben"],
  root: {
    chance: ["1/2", "1/2"],
    actions: ["high", "low"],
    children: [2, -2].map((stake) => ({
      player: "Ann",
      set: stake > 0 ? "high card" : "low card",
      actions: ["raise", "fold"],
      children: [
        {
          player: "Ben",
          set: "a raise",
          actions: ["call", "pass"],
          children: [
            [stake, -stake],
            [1, -1],
          ],
        },
        [-1, 1],
      ],
    })),
  },
};

const CARDS = ["J", "Q", "K"];
const DEALS = CARDS.flatMap((ann) => CARDS.flatMap((ben) => (ann === ben ? [] : [[ann, ben]])));

/** Each has staked 1, and may bet 1 more. The higher card wins, unless its holder folds. */
function betting([ann, ben]: string[]): object {
  const sign = Math.sign(CARDS.indexOf(ann) - CARDS.indexOf(ben));
  const annWins = (amount: number): number[] => [amount, -amount];
  const facingBet = (player: string, card: string, onFolding: number): object => ({
    player,
    set: `${card}, facing a bet`,
    actions: ["fold", "call"],
    children: [annWins(onFolding), annWins(2 * sign)],
  });
  const actions = ["check", "bet"];
  const afterCheck = {
    player: "Ben",
    set: ben,
    actions,
    children: [annWins(sign), facingBet("Ann", ann, -1)],
  };
  return { player: "Ann", set: ann, actions, children: [afterCheck, facingBet("Ben", ben, 1)] };
}

const POKER = {
  kind: "extensive",
  title: "Kuhn's poker, with a jack, a queen and a king",
  players: ["Ann", "Ben"],
  root: {
    chance: DEALS.map(() => "1/6"),
    actions: DEALS.map((deal) => deal.join(" v ")),
    children: DEALS.map(betting),
  },
};

const BOXED = {
  ...program,
  title: "A quadratic program within bounds",
  lower: [0, 0, null],
  upper: [1, 2, null],
};

export const FOLDING: Example = {
  name: "300 traders: a path that turns back",
  source: { type: "family", family: "uniform-economy", size: 300, seed: 1, options: {} },
};

export const EXAMPLES: readonly Example[] = [
  example("A game: an evening out", EVENING),
  example("A game: the prisoner's dilemma", DILEMMA),
  example("A 2 × 4 game: an inspection", INSPECTION),
  example("A zero-sum game: a penalty kick", penalty),
  example("Three players: who volunteers?", VOLUNTEERS),
  example("A tree: a bluff", BLUFF),
  example("A tree: Kuhn's poker", POKER),
  example("A village of four trades", village),
  example("Three households trade two goods", households),
  example("A Fisher market: sharing a cluster", cluster),
  example("A market with caps: sharing a network", network),
  FOLDING,
  example("An LCP: a quadratic program", program),
  example("An LCP with bounds", BOXED),
];

/** Whether the problem, and so its title, is the page's and not the user's. */
export function isSupplied(source: Source | undefined): boolean {
  return source?.type === "family" || EXAMPLES.some((example) => example.source === source);
}
