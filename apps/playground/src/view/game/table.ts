import { html, nothing } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { edit } from "../../actions.ts";
import type { GameAnalysis } from "../../pictures.ts";
import { type Draft, payoffsOf } from "../../problem/draft.ts";
import { FORMS } from "../../problem/forms.ts";
import { isBadCell } from "../../problem/marks.ts";
import { type State, shownAnswer } from "../../state.ts";
import { playerName } from "../../text.ts";
import { cellInput, nameInput, namesIn, widthOf } from "../cell.ts";
import { textOf, tone, type View } from "../parts.ts";
import { matrixKey, type Payoff, payoffMatrix, type Side } from "./matrix.ts";

const AND = new Intl.ListFormat("en-GB");

function playerInput(draft: Draft, side: number): View {
  const players = [0, 1].map((k) => draft.players?.[k] ?? "");
  const hint = playerName(undefined, side);
  return html`<input aria-label="Name of the ${hint.toLowerCase()}" placeholder=${hint} autocomplete="off" spellcheck="false"
    .value=${live(players[side])} @input=${(event: Event) => edit({ ...draft, players: players.with(side, textOf(event)) })}>`;
}

function dominanceNotes({ players, strategies, dominance }: GameAnalysis): View {
  const notes = dominance.flatMap((list, player) =>
    list.flatMap((found, k) => {
      if (!found) return [];
      const by = AND.format(found.by.map((other) => `“${strategies[player][other]}”`));
      const how = `${found.isStrict ? "strictly" : "weakly"} dominated by ${found.by.length > 1 ? "a mixture of " : ""}`;
      return html`<li><bdi class=${tone(player)}>${players[player]}</bdi>: “${strategies[player][k]}” is ${how}${by}.</li>`;
    }),
  );
  return notes.length > 0 ? html`<ul class="dominance">${notes}</ul>` : nothing;
}

/** A two-player game as one table, with both payoffs in each cell. */
export function gameTable(now: State, draft: Draft): View {
  const game = now.fault ? undefined : now.overview?.game;
  const profile = game && shownAnswer(now)?.profile;
  const [names, payoffs] = [namesIn(draft), payoffsOf(draft)];
  const cell = (i: number, j: number): Payoff[] =>
    FORMS.game.tables.map((table, player) => {
      const text = payoffs[player][i][j];
      const isBestReply = game?.isBestReply[player][i]?.[j];
      // In a zero-sum game the second payoff follows from the first.
      if (player > 0 && draft.form === "zero-sum")
        return { content: html`<span class="implied">${text}</span>`, isBestReply };
      const label = `${table.caption}: ${names[0][i]}, ${names[1][j]}${isBestReply ? " (a best reply)" : ""}`;
      const isBad = isBadCell(now.fault?.place, table, text, [i, j]);
      const input = cellInput(draft, table, [i, j], text, { label, isBad });
      return {
        content: html`<span .style=${`--digits: ${widthOf([text], 1, 10)}`}>${input}</span>`,
        isBestReply,
      };
    });
  const sides = names.map(
    (list, side): Side => ({
      player: playerInput(draft, side),
      strategies: list.map((_, k) => nameInput(draft, side, k)),
      mix: profile?.[side],
      dominance: game?.dominance[side],
    }),
  );
  const name = widthOf([...names[0], playerName(draft.players, 0)], 4, 14);
  const head = widthOf(names[1], 4, 12);
  const digits = payoffs.reduce((sum, cells) => sum + widthOf(cells.flat(), 1, 10), 0);
  // About how wide the table is in ems, from which the style sheet picks the largest type that fits.
  const span = 0.5 * name + names[1].length * Math.max(0.5 * head + 0.5, 0.6 * digits + 2.2) + 3.5;
  return html`<div class="scroller fitted">
      ${payoffMatrix({ sides, cell, style: `--name: ${name}; --head: ${head}; --span: ${span}` })}
    </div>
    ${matrixKey(!!game?.dominance.flat().some((found) => found?.isStrict))}
    ${game ? dominanceNotes(game) : nothing}`;
}
