import { CHANCE, type Entry, NONE, type SetDescription, TreeBuilder, type TreeInput } from "@equipath/model";
import type { Message } from "../advice.ts";
import { GambitTokens } from "./gambit-tokens.ts";
import { unrounded } from "./rounded-chance.ts";

/** Outcomes are mostly numbered 1, 2, 3, …, and there may be millions. A list holds those, and a map the rest. */
class ByNumber {
  private readonly list: number[] = [NONE];
  private readonly map = new Map<number, number>();

  get(number: number): number | undefined {
    return number < this.list.length ? this.list[number] : this.map.get(number);
  }

  set(number: number, index: number): void {
    if (number === this.list.length) this.list.push(index);
    else this.map.set(number, index);
  }
}

class EfgReader {
  private readonly tokens: GambitTokens;
  private readonly builder: TreeBuilder;
  private readonly playerCount: number;
  /** Chance's sets, and then each player's. */
  private readonly sets: Map<number, number>[];
  /** How each set was first written. Most files repeat that at every node, which one comparison then skips. */
  private readonly descriptions: string[] = [];
  private readonly outcomes = new ByNumber();
  private nodeStart: number;
  /** The note on the first probabilities that were rounded. */
  private rounding?: string;

  constructor(tokens: GambitTokens, players: readonly string[]) {
    this.tokens = tokens;
    this.nodeStart = tokens.offset;
    this.playerCount = players.length;
    this.builder = new TreeBuilder(players, (reason) => tokens.fail(reason, this.nodeStart));
    this.sets = Array.from({ length: players.length + 1 }, () => new Map());
  }

  read(notes: Message[]): TreeInput["nodes"] {
    const { tokens, builder } = this;
    while (!builder.isComplete) this.readNode();
    // Gambit ignores whatever follows. More nodes show that some move has lost an action, so they are refused.
    if (tokens.restHas(/^[ \t]*[pct][ \t]*"/m)) tokens.expectEnd("the tree's last node");
    tokens.skipRest("the tree's last node", notes);
    if (this.rounding) notes.push(`${tokens.name}: ${this.rounding}`);
    return builder.finish();
  }

  private readNode(): void {
    const { tokens, builder } = this;
    this.nodeStart = tokens.offset;
    const type = tokens.current;
    if (type !== "t" && type !== "p" && type !== "c") tokens.expected(`p, c or t for ${builder.nextNode}`);
    tokens.take();
    const name = tokens.label("a node's name");
    const owner = type === "p" ? tokens.wholeNumber("a player's number", 1, this.playerCount) - 1 : CHANCE;
    const set = type === "t" ? NONE : this.readSet(owner);
    builder.addNode(set, this.readOutcome(), name);
  }

  private readSet(owner: number): number {
    const { tokens, builder } = this;
    const number = tokens.wholeNumber("an information set's number", 0);
    const known = this.sets[owner + 1].get(number);
    if (known === undefined) {
      const start = tokens.offset;
      const set = builder.addSet(owner, this.readDescription(owner), number);
      this.descriptions.push(tokens.textFrom(start));
      this.sets[owner + 1].set(number, set);
      return set;
    }
    if (tokens.isAtDescription && !tokens.skipText(this.descriptions[known]))
      builder.confirmSet(known, this.readDescription(owner));
    return known;
  }

  private readDescription(owner: number): SetDescription {
    const { tokens } = this;
    const name = tokens.labelBeforeList("a new information set's name");
    const [actions, probabilities]: [string[], Entry[]] = [[], []];
    tokens.expect("{");
    while (!tokens.skip("}")) {
      actions.push(tokens.label("an action's name"));
      if (owner === CHANCE) probabilities.push(tokens.entry("a probability"));
    }
    if (owner !== CHANCE) return { name, actions };
    const fractions = unrounded(probabilities);
    if (fractions) {
      const k = Math.max(
        0,
        fractions.findIndex((fraction) => fraction.includes("/")),
      );
      this.rounding ??= `took chance's probabilities for rounded ones, and made them sum to 1: ${probabilities[k]} is ${fractions[k]}`;
    }
    return { name, actions, probabilities: fractions ?? probabilities };
  }

  private readOutcome(): number {
    const { tokens, builder } = this;
    const number = tokens.wholeNumber("an outcome's number", 0);
    const known = this.outcomes.get(number);
    if (known !== undefined && !tokens.isAtDescription) return known;
    const name = tokens.labelBeforeList("a new outcome's name");
    const payoffs: Entry[] = [];
    tokens.expect("{");
    while (!tokens.skip("}")) payoffs.push(tokens.entry("a payoff"));
    if (known === undefined) {
      const outcome = builder.addOutcome(payoffs, name);
      this.outcomes.set(number, outcome);
      return outcome;
    }
    if (known === NONE ? payoffs.some((payoff) => Number(payoff) !== 0) : !builder.pays(known, payoffs)) {
      const reason =
        known === NONE ? "stands for none, and pays nothing" : "had other payoffs at an earlier node";
      tokens.fail(`outcome ${number} ${reason}`, this.nodeStart);
    }
    return known;
  }
}

/** Gambit's extensive form. */
export function readEfg(name: string, text: string, notes: Message[]): TreeInput {
  const tokens = new GambitTokens(name, text);
  tokens.expect("EFG");
  tokens.expect("2");
  if (!tokens.skip("D")) tokens.expect("R");
  const title = tokens.label("the title");
  const players = tokens.labels("a player's name");
  const comment = tokens.current === '"' ? tokens.label("the comment") : "";
  return {
    kind: "extensive",
    title: title || undefined,
    comment: comment || undefined,
    players: players.some(Boolean) ? players : undefined,
    nodes: new EfgReader(tokens, players).read(notes),
  };
}
