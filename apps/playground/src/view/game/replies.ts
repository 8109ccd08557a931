import { html, nothing, svg } from "lit-html";
import type { State } from "../../state.ts";
import { shortened } from "../../text.ts";
import { tone, type View } from "../parts.ts";
import { equilibriumDots, type Position, probabilityTicks } from "./axes.ts";

const [LEFT, TOP, SIDE] = [76, 18, 240];

/** The row player's probability runs across, and the column player's up. */
function at(across: number, up: number): Position {
  return [LEFT + SIDE * across, TOP + SIDE * (1 - up)];
}

/** Both players' best replies in a 2 × 2 game. */
export function replyDiagram(now: State): View {
  const game = now.overview?.game;
  if (!game?.replyCurves) return nothing;
  const { players, strategies, replyCurves } = game;
  const curves = replyCurves.map(({ points }, player) => {
    if (points.length === 0)
      return svg`<rect class="region ${tone(player)}" x=${LEFT} y=${TOP} width=${SIDE} height=${SIDE}/>`;
    const corners = points.map(([own, other]) => (player ? at(other, own) : at(own, other)));
    return svg`<polyline class="curve ${tone(player)}" points=${corners.join(" ")}/>`;
  });
  const [across, up] = [1, 0].map((player) => probabilityTicks([replyCurves[player].indifference]));
  const label = (player: number): string =>
    `${shortened(players[player], 14)}: chance of ${shortened(strategies[player][0], 14)}`;
  const key = players.map(
    (name, player) =>
      html`<li><span class="swatch line ${tone(player)}"></span> <bdi>${name}</bdi>${replyCurves[player].points.length ? "" : ", who is always indifferent"}</li>`,
  );
  return html`<section class="card stack" aria-label="Best replies">
    <h2>Best replies <span class="hint">The equilibria are where they meet</span></h2>
    <svg class="diagram replies" viewBox="0 0 350 318" role="img" aria-label="Each player's best reply to the other's mixture">
      <rect class="frame" x=${LEFT} y=${TOP} width=${SIDE} height=${SIDE}/>
      ${across.map(({ value, text }) => svg`<text class="tick" x=${at(value, 0)[0]} y=${TOP + SIDE + 29} text-anchor="middle">${text}</text>`)}
      ${up.map(({ value, text }) => svg`<text class="tick" x=${LEFT - 18} y=${at(0, value)[1]} dy="0.35em" text-anchor="end">${text}</text>`)}
      <text class="axis ${tone(0)}" x=${LEFT + SIDE / 2} y=${TOP + SIDE + 52}>${label(0)}</text>
      <text class="axis ${tone(1)}" transform="translate(14 ${TOP + SIDE / 2}) rotate(-90)">${label(1)}</text>
      ${curves} ${equilibriumDots(now, ([row, column]) => at(row[0], column[0]))}
    </svg>
    <ul class="key">${key}</ul>
  </section>`;
}
