// Kuhn's poker (1950), and Leduc hold'em (Southey and others, 2005), with any number of ranks.
import {
  CHANCE,
  type Entry,
  formatRational,
  InputError,
  NONE,
  type OptionValues,
  rational,
  TreeBuilder,
  type TreeInput,
  toRational,
} from "@equipath/model";
import type { Recipe } from "../recipe.ts";

interface Rules {
  /** Cards of each rank. */
  readonly copies: number;
  /** The size of a bet in each round. A public card comes between two rounds. */
  readonly bets: readonly number[];
  /** Bets and raises in one round. */
  readonly raises: number;
  /** The most ranks whose tree is within the limit of nodes. */
  readonly largest: number;
}

const PLAYERS = ["First", "Second"];

class Dealer {
  readonly builder = new TreeBuilder(PLAYERS, (reason) => {
    throw new InputError("size", reason);
  });
  private readonly rules: Rules;
  private readonly ranks: number;
  private readonly rake: number;
  /** By name, which tells a player's cards and all the moves, and so also whose set it is. */
  private readonly sets = new Map<string, number>();
  private readonly outcomes = new Map<number, number>();

  constructor(rules: Rules, ranks: number, rake: number) {
    this.rules = rules;
    this.ranks = ranks;
    this.rake = rake;
  }

  /** `earlier` has the moves of past rounds, and each player has paid `stake`. */
  deal(seen: readonly number[], earlier: string, stake: number): void {
    const left = Array.from({ length: this.ranks }, (_, card) => ({
      card,
      count: this.rules.copies - seen.filter((other) => other === card).length,
    })).filter(({ count }) => count > 0);
    const total = BigInt(this.rules.copies * this.ranks - seen.length);
    const actions = left.map(({ card }) => String(card));
    const probabilities = left.map(({ count }) => formatRational(rational(BigInt(count), total)));
    this.builder.addNode(this.builder.addSet(CHANCE, { actions, probabilities }), NONE);
    for (const { card } of left) {
      const cards = [...seen, card];
      if (cards.length === 1) this.deal(cards, earlier, stake);
      else {
        const known = [0, 1].map((player) => `${[cards[player], ...cards.slice(2)].join(" ")} ${earlier}`);
        this.bet({ cards, known, earlier }, "", stake, stake);
      }
    }
  }

  /** The player to move has paid `own`, and the other `other`. */
  private bet(
    round: { cards: number[]; known: string[]; earlier: string },
    moves: string,
    own: number,
    other: number,
  ): void {
    const { builder, rules } = this;
    const { cards } = round;
    const player = moves.length % 2;
    const mayRaise = moves.length - Number(moves[0] === "c") < rules.raises;
    const name = (round.known[player] + moves).trimEnd();
    let set = this.sets.get(name);
    if (set === undefined) {
      set = builder.addSet(player, {
        name,
        actions: [...`${own < other ? "f" : ""}c${mayRaise ? "r" : ""}`],
      });
      this.sets.set(name, set);
    }
    builder.addNode(set, NONE);
    if (own < other) this.pay(player === 0 ? -own : own);
    if (moves === "") this.bet(round, "c", other, other);
    else if (cards.length <= rules.bets.length) this.deal(cards, `${round.earlier}${moves}c/`, other);
    else this.pay(other * Math.sign(this.strength(cards, 0) - this.strength(cards, 1)));
    if (mayRaise) this.bet(round, `${moves}r`, other, other + rules.bets[cards.length - 2]);
  }

  /** A pair with the public card beats any single card. */
  private strength(cards: readonly number[], player: number): number {
    return cards[player] + (cards[player] === cards[2] ? this.ranks : 0);
  }

  /** A leaf at which the first player wins this much, before the rake. */
  private pay(winnings: number): void {
    const net = (won: number): Entry => {
      const { numerator, denominator } = toRational(won > 0 ? this.rake : 0);
      return formatRational(rational(BigInt(won) * (denominator - numerator), denominator));
    };
    const outcome = this.outcomes.get(winnings) ?? this.builder.addOutcome([net(winnings), net(-winnings)]);
    this.outcomes.set(winnings, outcome);
    this.builder.addNode(NONE, outcome);
  }
}

function poker(name: string, description: string, rules: Rules): Recipe {
  function build(ranks: number, _: unknown, { rake }: OptionValues): TreeInput {
    if (ranks > rules.largest) throw new InputError("size", `must be at most ${rules.largest}, not ${ranks}`);
    const dealer = new Dealer(rules, ranks, rake as number);
    dealer.deal([], "", 1);
    return {
      kind: "extensive",
      title: `${name}, ${ranks} ranks`,
      players: PLAYERS,
      nodes: dealer.builder.finish(),
    };
  }
  return {
    name,
    description: `${description}; the size is the number of ranks, and the seed is not used`,
    options: {
      rake: {
        type: "number",
        min: 0,
        max: 1,
        default: 0,
        description: "The share of the winnings that the house keeps, which makes the game general-sum",
      },
    },
    smallestSize: 2,
    build,
  };
}

export const POKER: readonly Recipe[] = [
  poker("kuhn", "Kuhn's poker as a tree: one card each and one bet", {
    copies: 1,
    bets: [1],
    raises: 1,
    largest: 1000,
  }),
  poker("leduc", "Leduc poker as a tree: two suits, a public card, and two rounds of bets", {
    copies: 2,
    bets: [2, 4],
    raises: 2,
    largest: 60,
  }),
];
