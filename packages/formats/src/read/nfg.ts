import { cellCount, type Entry } from "@equipath/model";
import { Entries } from "../entries.ts";
import { type AnyGameInput, blankPayoffs, checkShape, forEachCellByColumns, toGame } from "../games.ts";
import { GambitTokens } from "./gambit-tokens.ts";

interface Strategies {
  readonly count: number;
  readonly names?: string[];
}

function readStrategies(tokens: GambitTokens): Strategies {
  if (tokens.current !== "{") return { count: tokens.wholeNumber("a number of strategies", 1) };
  const names = tokens.labels("a strategy's name");
  return { count: names.length, names };
}

/** Each outcome's payoffs, after the zeros of the null outcome. */
function readOutcomes(tokens: GambitTokens, players: number): Entry[] {
  const payoffs = new Array<Entry>(players).fill(0);
  tokens.expect("{");
  while (!tokens.skip("}")) {
    tokens.expect("{");
    tokens.label("an outcome's name");
    const outcome = new Entries(players);
    for (let player = 0; player < players; player++) {
      tokens.numberInto(outcome, player, "a payoff");
      payoffs.push(outcome.get(player));
    }
    tokens.expect("}");
  }
  return payoffs;
}

function readPayoffs(tokens: GambitTokens, shape: readonly number[]): Entries[] {
  const [players, cells] = [shape.length, cellCount(shape)];
  const outcomes = tokens.current === "{" ? readOutcomes(tokens, players) : undefined;
  const [count, noun] = outcomes ? [cells, "outcome numbers"] : [players * cells, "payoffs"];
  tokens.checkRoom(count, noun);
  const payoffs = blankPayoffs(shape);
  const last = outcomes ? outcomes.length / players - 1 : 0;
  const wanted = outcomes ? `${count} ${noun}, each from 0 to ${last}` : `${count} ${noun}`;
  forEachCellByColumns(shape, (cell) => {
    const outcome = outcomes ? tokens.wholeNumber(wanted, 0, last) : 0;
    for (let player = 0; player < players; player++) {
      const payoff = outcomes?.[players * outcome + player];
      if (payoff === undefined) tokens.numberInto(payoffs[player], cell, wanted);
      else payoffs[player].set(cell, payoff);
    }
  });
  tokens.expectEnd(`${count} ${noun}`);
  return payoffs;
}

/** Gambit's strategic form, with a payoff body or an outcome body. */
export function readNfg(name: string, text: string): AnyGameInput {
  const tokens = new GambitTokens(name, text);
  tokens.expect("NFG");
  tokens.expect("1");
  if (!tokens.skip("D")) tokens.expect("R");
  const title = tokens.label("the title");
  const players = tokens.labels("a player's name");
  tokens.expect("{");
  const sides = players.map(() => readStrategies(tokens));
  tokens.expect("}");
  const shape = sides.map(({ count }) => count);
  checkShape(name, shape);
  const comment = tokens.current === '"' ? tokens.label("the comment") : "";
  const strategies = sides.map(({ names }) => names);
  return toGame(shape, readPayoffs(tokens, shape), { title, comment, players, strategies });
}
