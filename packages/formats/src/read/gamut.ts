// The formats of GAMUT and GameTracer.
import { checkDenseShape, type GameInput, InputError } from "@equipath/model";
import { Entries } from "../entries.ts";
import { counted } from "../text.ts";
import { Tokens } from "./tokens.ts";

function checkPlayers(tokens: Tokens, count: number): void {
  if (count !== 2)
    tokens.fail(`the game has ${counted(count, "player")}, and only two-player games are solved`);
}

/** GameTracer's: the number of players and of their strategies, then each one's payoffs, column by column. */
export function readGam(name: string, text: string): GameInput {
  const tokens = new Tokens(name, text);
  checkPlayers(tokens, tokens.wholeNumber("the number of players", 1));
  const [rows, columns] = [0, 1].map(() => tokens.wholeNumber("a number of strategies", 1));
  checkDenseShape(name, rows, columns);
  tokens.checkRoom(2 * rows * columns, "payoffs");
  const wanted = `${2 * rows * columns} payoffs`;
  const [rowPayoffs, columnPayoffs] = [0, 1].map(() => {
    const entries = new Entries(rows * columns);
    for (let j = 0; j < columns; j++)
      for (let i = 0; i < rows; i++) tokens.numberInto(entries, i * columns + j, wanted);
    return entries.toMatrix(rows, columns);
  });
  tokens.expectEnd(wanted);
  return { kind: "bimatrix", rowPayoffs, columnPayoffs };
}

class GamutTokens extends Tokens {
  override seek(offset: number): void {
    super.seek(offset);
    while (this.current[0] === "#") super.seek(this.offset + this.current.length);
  }
}

/** GAMUT's default: `[2 1] : [ 5.0 0.0 ]` for each pair of actions, which count from 1. */
export function readGamut(name: string, text: string): GameInput {
  const tokens = new GamutTokens(name, text, /#.*|[[\]:]|[^\s[\]:,#]+/);
  const profiles: number[][] = [];
  const payoffs = new Entries(2);
  while (tokens.current !== "") {
    tokens.expect("[");
    const actions: number[] = [];
    while (!tokens.skip("]")) actions.push(tokens.wholeNumber("an action, from 1", 1));
    checkPlayers(tokens, actions.length);
    const at = 2 * (profiles.push(actions) - 1);
    if (at === payoffs.length) payoffs.resize(2 * at);
    for (const mark of ":[") tokens.expect(mark);
    for (const player of [0, 1]) tokens.numberInto(payoffs, at + player, "a payoff");
    tokens.expect("]");
  }
  // The comments give the sizes too, which shows a file that is cut short.
  const stated = /^#\s*Actions:\s*(\d+)[ \t]+(\d+)\s*$/m.exec(text);
  const [rows, columns] = [0, 1].map((player) =>
    profiles.reduce((most, actions) => Math.max(most, actions[player]), Number(stated?.[player + 1] ?? 0)),
  );
  checkDenseShape(name, rows, columns);
  const lineOf = new Map<number, number>();
  profiles.forEach(([i, j], line) => {
    const cell = (i - 1) * columns + j - 1;
    if (lineOf.has(cell)) throw new InputError(name, `gives the actions [${i} ${j}] twice`);
    lineOf.set(cell, line);
  });
  for (let cell = 0; cell < rows * columns; cell++) {
    if (lineOf.has(cell)) continue;
    throw new InputError(
      name,
      `has no line for the actions [${Math.floor(cell / columns) + 1} ${(cell % columns) + 1}]`,
    );
  }
  const [rowPayoffs, columnPayoffs] = [0, 1].map((player) => {
    const entries = new Entries(rows * columns);
    for (const [cell, line] of lineOf) entries.set(cell, payoffs.get(2 * line + player));
    return entries.toMatrix(rows, columns);
  });
  return { kind: "bimatrix", rowPayoffs, columnPayoffs };
}
