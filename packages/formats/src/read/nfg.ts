import { checkDenseShape, type DenseMatrix, type Entry, type GameInput } from "@equipath/model";
import { Entries } from "../entries.ts";
import { counted } from "../text.ts";
import { GambitTokens } from "./gambit-tokens.ts";

interface Strategies {
  readonly count: number;
  readonly names?: string[];
}

const unlessBlank = (names: string[]): string[] | undefined => (names.some(Boolean) ? names : undefined);

function readStrategies(tokens: GambitTokens): Strategies {
  if (tokens.current !== "{") return { count: tokens.wholeNumber("a number of strategies", 1) };
  const names = tokens.labels("a strategy's name");
  return { count: names.length, names: unlessBlank(names) };
}

/** Each outcome's two payoffs, after the two zeros of the null outcome. */
function readOutcomes(tokens: GambitTokens): Entry[] {
  const payoffs: Entry[] = [0, 0];
  tokens.expect("{");
  while (!tokens.skip("}")) {
    tokens.expect("{");
    tokens.label("an outcome's name");
    const pair = new Entries(2);
    for (const player of [0, 1]) tokens.numberInto(pair, player, "a payoff");
    payoffs.push(pair.get(0), pair.get(1));
    tokens.expect("}");
  }
  return payoffs;
}

function readPayoffs(tokens: GambitTokens, rows: number, columns: number): DenseMatrix[] {
  const outcomes = tokens.current === "{" ? readOutcomes(tokens) : undefined;
  const [count, noun] = outcomes ? [rows * columns, "outcome numbers"] : [2 * rows * columns, "payoffs"];
  tokens.checkRoom(count, noun);
  const players = [new Entries(rows * columns), new Entries(rows * columns)];
  const last = outcomes ? outcomes.length / 2 - 1 : 0;
  const wanted = outcomes ? `${count} ${noun}, each from 0 to ${last}` : `${count} ${noun}`;
  for (let j = 0; j < columns; j++) {
    for (let i = 0, cell = j; i < rows; i++, cell += columns) {
      const outcome = outcomes ? tokens.wholeNumber(wanted, 0, last) : 0;
      for (let player = 0; player < 2; player++) {
        const payoff = outcomes?.[2 * outcome + player];
        if (payoff === undefined) tokens.numberInto(players[player], cell, wanted);
        else players[player].set(cell, payoff);
      }
    }
  }
  tokens.expectEnd(`${count} ${noun}`);
  return players.map((entries) => entries.toMatrix(rows, columns));
}

/** Gambit's strategic form, with a payoff body or an outcome body. */
export function readNfg(name: string, text: string): GameInput {
  const tokens = new GambitTokens(name, text);
  tokens.expect("NFG");
  tokens.expect("1");
  if (!tokens.skip("D")) tokens.expect("R");
  const title = tokens.label("the title");
  const players = tokens.labels("a player's name");
  if (players.length !== 2) {
    tokens.fail(`the game has ${counted(players.length, "player")}, and only two-player games are solved`);
  }
  tokens.expect("{");
  const [row, column] = [readStrategies(tokens), readStrategies(tokens)];
  tokens.expect("}");
  checkDenseShape(name, row.count, column.count);
  const comment = tokens.current === '"' ? tokens.label("the comment") : "";
  const [rowPayoffs, columnPayoffs] = readPayoffs(tokens, row.count, column.count);
  return {
    kind: "bimatrix",
    title: title || undefined,
    comment: comment || undefined,
    players: unlessBlank(players),
    rowStrategies: row.names,
    columnStrategies: column.names,
    rowPayoffs,
    columnPayoffs,
  };
}
