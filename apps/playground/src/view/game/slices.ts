import { html } from "lit-html";
import type { PayoffSlices } from "../../pictures.ts";
import { type State, shownAnswer } from "../../state.ts";
import { scroller, tone, type View } from "../parts.ts";
import { matrixKey, payoffMatrix } from "./matrix.ts";

/** A game of several players, as a table of the first two for each choice of the others. */
export function slices(now: State, { players, strategies, slices: all }: PayoffSlices): View {
  const profile = shownAnswer(now)?.profile;
  const sides = [0, 1].map((k) => ({ player: players[k], strategies: strategies[k], mix: profile?.[k] }));
  const tables = all.map(({ others, cells }) => {
    const chances = others.map((a, k) => profile?.[k + 2][a]);
    const choices = others.map(
      (a, k) => html`<span class=${tone(k + 2)}><b>${players[k + 2]}</b>: ${strategies[k + 2][a]}
        <span class="chance" ?data-used=${!!chances[k]?.value}>${chances[k]?.text}</span></span> `,
    );
    return payoffMatrix({
      caption: html`${choices}`,
      sides,
      cell: (i, j) => cells[i][j].map(({ text, isBestReply }) => ({ content: text, isBestReply })),
      isPlayed: chances.every((chance) => chance?.value),
    });
  });
  return html`<section class="card stack problem" aria-label="Problem">
    ${scroller("The payoffs", html`<div class="slices">${tables}</div>`)} ${matrixKey(false)}
  </section>`;
}
