// The look of a payoff table, whether it is edited or only read.

import { html, nothing } from "lit-html";
import { classMap } from "lit-html/directives/class-map.js";
import type { Amount, Dominance } from "../../pictures.ts";
import { tone, type View } from "../parts.ts";

type Content = View | string;

/** One player's side of the table. */
export interface Side {
  readonly player: Content;
  readonly strategies: readonly Content[];
  readonly mix?: readonly Amount[];
  readonly dominance?: readonly (Dominance | undefined)[];
}

export interface Payoff {
  readonly content: Content;
  readonly isBestReply?: boolean;
}

interface Matrix {
  readonly caption?: View;
  readonly sides: readonly Side[];
  readonly cell: (row: number, column: number) => readonly Payoff[];
  /** False if the other players never come to this table. */
  readonly isPlayed?: boolean;
  readonly style?: string;
}

export function payoffMatrix({ caption, sides, cell, isPlayed = true, style = "" }: Matrix): View {
  const [rows, columns] = sides;
  const isUsed = (side: Side, k: number): boolean => (side.mix?.[k]?.value ?? 0) > 0;
  const head = (player: number, k: number): View => {
    const { strategies, dominance } = sides[player];
    const mark = dominance?.[k] && (dominance[k].isStrict ? "strictly" : "weakly");
    return html`<th scope=${player ? "col" : "row"} class=${tone(player)} data-dominated=${mark ?? nothing}>${strategies[k]}</th>`;
  };
  const chance = (player: number, k: number): View =>
    html`<td class="chance ${tone(player)}" ?data-used=${isUsed(sides[player], k)}>${sides[player].mix?.[k]?.text}</td>`;
  const payoff = ({ content, isBestReply }: Payoff, player: number): View =>
    html`${player > 0 ? "," : ""}<span class="payoff ${tone(player)}" ?data-best=${isBestReply}>${content}</span>`;
  const body = (i: number, j: number): View => {
    const support = isPlayed && isUsed(rows, i) && isUsed(columns, j);
    const struck = !!(rows.dominance?.[i]?.isStrict || columns.dominance?.[j]?.isStrict);
    return html`<td class=${classMap({ cell: true, support, struck })}><div>${cell(i, j).map(payoff)}</div></td>`;
  };
  return html`<table class="game" .style=${style}>
    ${caption ? html`<caption>${caption}</caption>` : nothing}
    <thead>
      <tr><td></td><th colspan=${columns.strategies.length} class="player ${tone(1)}">${columns.player}</th></tr>
      <tr><th class="player corner ${tone(0)}">${rows.player}</th>${columns.strategies.map((_, j) => head(1, j))}</tr>
    </thead>
    <tbody>
      ${rows.strategies.map((_, i) => html`<tr>${head(0, i)}${columns.strategies.map((_, j) => body(i, j))}${chance(0, i)}</tr>`)}
    </tbody>
    <tfoot><tr><td></td>${columns.strategies.map((_, j) => chance(1, j))}</tr></tfoot>
  </table>`;
}

export function matrixKey(hasDominance: boolean): View {
  return html`<ul class="key">
    <li><span class="payoff" data-best>3</span> a best reply</li>
    <li><span class="swatch support"></span> played in the equilibrium, with the probabilities in the margins</li>
    ${hasDominance ? html`<li><span class="swatch struck"></span> strictly dominated</li>` : nothing}
  </ul>`;
}
