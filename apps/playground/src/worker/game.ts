import { formatRational, type Game, type Rational, rational, rationalToNumber } from "@equipath/model";
import type { Amount, Envelope, GameAnalysis, ReplyCurve } from "../pictures.ts";
import { LARGEST_GRID } from "../problem/draft.ts";
import { amountOf, nameOf, playerName } from "../text.ts";
import { bestReplies, dominanceOf, type OwnPayoffs, wholePayoffs } from "./replies.ts";

const [ZERO, ONE] = [rational(0n), rational(1n)];

function amount(value: Rational): Amount {
  return amountOf(rationalToNumber(value), formatRational(value));
}

function isBelow(a: Rational, b: Rational): boolean {
  return a.numerator * b.denominator < b.numerator * a.denominator;
}

function replyCurve([first, second]: OwnPayoffs): ReplyCurve {
  // What the first strategy gains where the other never plays their first, and where they always do.
  const [never, always] = [first[1] - second[1], first[0] - second[0]];
  if (never === 0n && always === 0n) return { points: [] };
  const start = Number(never === 0n ? always < 0n : never > 0n);
  if (never * always > 0n) return { points: [0, 1].map((other) => [start, other]) };
  const indifference = amount(rational(never, never - always));
  const heights = [0, indifference.value, indifference.value, 1];
  return { points: heights.map((other, k) => [k < 2 ? start : 1 - start, other]), indifference };
}

/** From the left, each piece ends where a steeper line first crosses it. */
function envelopePieces(payoffs: OwnPayoffs): Envelope["pieces"] {
  const lines = payoffs.map(([to, from]) => ({ from, slope: to - from }));
  const pieces = [];
  for (let at = ZERO; isBelow(at, ONE); ) {
    const { numerator, denominator } = at;
    const top = lines.reduce((best, line) => {
      const lead = (line.from - best.from) * denominator + (line.slope - best.slope) * numerator;
      return lead > 0n || (lead === 0n && line.slope > best.slope) ? line : best;
    });
    const end = lines
      .filter(({ slope }) => slope > top.slope)
      .map(({ from, slope }) => rational(top.from - from, slope - top.slope))
      .reduce((least, crossing) => (isBelow(crossing, least) ? crossing : least), ONE);
    const replies = lines.flatMap(({ from, slope }, k) =>
      from === top.from && slope === top.slope ? [k] : [],
    );
    pieces.push({ from: amount(at), to: amount(end), replies });
    at = end;
  }
  return pieces;
}

export function analyse(game: Game): GameAnalysis {
  const { rows, columns } = game.rowPayoffs;
  const shape = [rows, columns];
  const matrices = [game.rowPayoffs, game.columnPayoffs];
  const indices = shape.map((length) => Array.from({ length }, (_, k) => k));
  const byOwn = <Item>(cells: ArrayLike<Item>, player: number): Item[][] =>
    indices[player].map((a) =>
      indices[1 - player].map((b) => cells[player ? b * columns + a : a * columns + b]),
    );
  const whole = matrices.map(wholePayoffs);
  const own = whole.map(byOwn);
  const mixer = shape.findIndex((size, player) => size === 2 && shape[1 - player] > 1);
  const hasTable = Math.max(rows, columns) <= LARGEST_GRID;
  return {
    players: [0, 1].map((side) => playerName(game.players, side)),
    strategies: (["row", "column"] as const).map((side, player) =>
      indices[player].map((k) => nameOf(game[`${side}Strategies`], k, side)),
    ),
    isBestReply: whole.map((payoffs, player) => byOwn(bestReplies(payoffs, shape, player), 0)),
    dominance: own.map((payoffs) => (hasTable ? payoffs.map((_, k) => dominanceOf(payoffs, k)) : [])),
    replyCurves: rows === 2 && columns === 2 ? own.map(replyCurve) : undefined,
    envelope:
      mixer < 0
        ? undefined
        : {
            mixer,
            lines: byOwn(matrices[1 - mixer].data, 1 - mixer).map(([to, from]) => [from, to]),
            pieces: envelopePieces(own[1 - mixer]),
          },
  };
}
