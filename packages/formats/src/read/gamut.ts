// The formats of GAMUT and GameTracer.
import { cellCount, InputError, indicesOf, LIMITS } from "@equipath/model";
import { Entries } from "../entries.ts";
import {
  type AnyGameInput,
  blankPayoffs,
  checkShape,
  firstGap,
  firstRepeat,
  forEachCellByColumns,
  toGame,
} from "../games.ts";
import { counted } from "../text.ts";
import { Tokens } from "./tokens.ts";

/** GameTracer's: the number of players and of their strategies, then each one's payoffs, column by column. */
export function readGam(name: string, text: string): AnyGameInput {
  const tokens = new Tokens(name, text);
  const players = tokens.wholeNumber(`the number of players, from 1 to ${LIMITS.players}`, 1, LIMITS.players);
  const shape = Array.from({ length: players }, () => tokens.wholeNumber("a number of strategies", 1));
  checkShape(name, shape);
  const count = players * cellCount(shape);
  tokens.checkRoom(count, "payoffs");
  const [payoffs, wanted] = [blankPayoffs(shape), `${count} payoffs`];
  for (const own of payoffs) forEachCellByColumns(shape, (cell) => tokens.numberInto(own, cell, wanted));
  tokens.expectEnd(wanted);
  return toGame(shape, payoffs);
}

class GamutTokens extends Tokens {
  override seek(offset: number): void {
    super.seek(offset);
    while (this.current[0] === "#") super.seek(this.offset + this.current.length);
  }
}

/** The actions and the payoffs of all lines, end to end. */
function readLines(tokens: Tokens): { players: number; actions: number[]; values: Entries } {
  const [actions, values] = [[] as number[], new Entries(0)];
  let players = 0;
  do {
    const [at, start] = [actions.length, tokens.offset];
    tokens.expect("[");
    do actions.push(tokens.wholeNumber("an action, from 1", 1));
    while (!tokens.skip("]"));
    players ||= actions.length;
    if (actions.length - at !== players)
      tokens.fail(
        `has ${counted(actions.length - at, "action")}, but the first profile has ${players}`,
        start,
      );
    if (actions.length > values.length) values.resize(2 * actions.length);
    for (const mark of ":[") tokens.expect(mark);
    for (let k = at; k < actions.length; k++) tokens.numberInto(values, k, "a payoff");
    tokens.expect("]");
  } while (tokens.current !== "");
  return { players, actions, values };
}

/** GAMUT's default: `[2 1] : [ 5.0 0.0 ]` for each profile of actions, which count from 1. */
export function readGamut(name: string, text: string): AnyGameInput {
  const { players, actions, values } = readLines(new GamutTokens(name, text, /#.*|[[\]:]|[^\s[\]:,#]+/));
  // The comments give the sizes too, which shows a file that is cut short.
  const stated = /^#\s*Actions:([\d \t]+)$/m.exec(text)?.[1].trim().split(/\s+/).map(Number);
  const shape = stated?.length === players ? stated : new Array<number>(players).fill(0);
  actions.forEach((action, k) => {
    shape[k % players] = Math.max(shape[k % players], action);
  });
  checkShape(name, shape);
  const cells = Float64Array.from({ length: actions.length / players }, (_, line) =>
    shape.reduce((cell, size, i) => cell * size + actions[line * players + i] - 1, 0),
  );
  const profileAt = (cell: number): string =>
    `[${indicesOf(shape, cell)
      .map((a) => a + 1)
      .join(" ")}]`;
  const repeat = firstRepeat(cells);
  if (repeat) throw new InputError(name, `gives the actions ${profileAt(cells[repeat[0]])} twice`);
  if (cells.length < cellCount(shape))
    throw new InputError(name, `has no line for the actions ${profileAt(firstGap(cells))}`);
  const payoffs = blankPayoffs(shape);
  for (const [i, own] of payoffs.entries())
    for (let line = 0; line < cells.length; line++) own.set(cells[line], values.get(line * players + i));
  return toGame(shape, payoffs);
}
