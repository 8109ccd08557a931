import { extent, nice, sum, ticks } from "d3-array";
import { html, nothing, svg } from "lit-html";
import { LARGEST_GRID } from "../../problem/draft.ts";
import type { State } from "../../state.ts";
import { formatNumber, shortened } from "../../text.ts";
import { tone, type View } from "../parts.ts";
import { equilibriumDots, type Position, probabilityTicks } from "./axes.ts";

const [LEFT, TOP, WIDTH, HEIGHT] = [66, 18, 236, 220];
const LINE_HEIGHT = 15;

/** Heights from the top down, moved apart until each has a line of its own. */
function spread(wanted: readonly number[]): number[] {
  const heights = [...wanted];
  for (let k = 1; k < heights.length; k++) heights[k] = Math.max(heights[k], heights[k - 1] + LINE_HEIGHT);
  for (let k = heights.length - 1; k >= 0; k--) {
    heights[k] = Math.min(heights[k], (heights[k + 1] ?? TOP + HEIGHT + LINE_HEIGHT) - LINE_HEIGHT);
  }
  return heights;
}

/** What each reply pays against a mixture of two strategies, and the most that any does. */
export function envelope(now: State): View {
  const game = now.overview?.game;
  if (!game?.envelope) return nothing;
  const { mixer, lines, pieces } = game.envelope;
  const replier = 1 - mixer;
  const [least = 0, most = 0] = extent(lines.flat());
  const room = least < most ? 0 : Math.abs(most) || 1;
  const [low, high] = nice(least - room, most + room, 5);
  const at = (chance: number, payoff: number): Position => [
    LEFT + WIDTH * chance,
    TOP + HEIGHT * ((high / 2 - payoff / 2) / (high / 2 - low / 2)),
  ];
  const pays = (reply: number, chance: number): number =>
    lines[reply][0] * (1 - chance) + lines[reply][1] * chance;
  const best = new Set(pieces.flatMap(({ replies }) => replies));
  const named = [...lines.keys()].filter((k) => lines.length <= LARGEST_GRID || best.has(k));
  const labelled = named.sort((a, b) => lines[b][1] - lines[a][1]).slice(0, HEIGHT / LINE_HEIGHT);
  const heights = spread(labelled.map((k) => at(1, lines[k][1])[1]));
  const upper = pieces.flatMap(({ from, to, replies }) =>
    [from, to].map(({ value }) => at(value, pays(replies[0], value))),
  );
  const kinks = pieces.slice(1).map(({ from }) => from);
  const [mixerName, replierName] = [mixer, replier].map((player) => shortened(game.players[player], 14));
  const dotAt = (profile: readonly (readonly number[])[]): Position =>
    at(
      profile[mixer][0],
      sum(profile[replier], (weight, k) => weight * pays(k, profile[mixer][0])),
    );
  const ranges = pieces.map(
    ({ from, to, replies }) =>
      html`<li><bdi class=${tone(replier)}>${replies.map((k) => game.strategies[replier][k]).join(" or ")}</bdi> from ${from.text} to ${to.text}</li>`,
  );
  // A 2 × 2 game has its best replies drawn already, so this starts folded.
  return html`<details class="card" ?open=${!game.replyCurves}>
    <summary><h2>Upper envelope <span class="hint">What each of <bdi>${replierName}</bdi>'s replies pays</span></h2></summary>
    <svg class="diagram envelope" viewBox="0 0 400 298" role="img" aria-label="A line for each reply, with the highest drawn thick">
      ${ticks(low, high, 5).map(
        (
          value,
        ) => svg`<line class="rule" x1=${LEFT} x2=${LEFT + WIDTH} y1=${at(0, value)[1]} y2=${at(0, value)[1]}/>
          <text class="tick" x=${LEFT - 16} y=${at(0, value)[1]} dy="0.35em" text-anchor="end">${formatNumber(value)}</text>`,
      )}
      <rect class="frame" x=${LEFT} y=${TOP} width=${WIDTH} height=${HEIGHT}/>
      ${kinks.map(({ value }, k) => svg`<line class="drop" x1=${at(value, 0)[0]} x2=${at(value, 0)[0]} y1=${upper[2 * k + 1][1]} y2=${TOP + HEIGHT}/>`)}
      ${probabilityTicks(kinks).map(({ value, text }) => svg`<text class="tick" x=${at(value, 0)[0]} y=${TOP + HEIGHT + 26} text-anchor="middle">${text}</text>`)}
      ${lines.map(([from, to]) => svg`<polyline class="reply" points=${[at(0, from), at(1, to)].join(" ")}/>`)}
      <polyline class="upper ${tone(replier)}" points=${upper.join(" ")}/>
      ${labelled.map((k, place) => svg`<text class=${best.has(k) ? tone(replier) : "tick"} x=${LEFT + WIDTH + 17} y=${heights[place]} dy="0.35em">${shortened(game.strategies[replier][k], 11)}</text>`)}
      <text class="axis ${tone(mixer)}" x=${LEFT + WIDTH / 2} y=${TOP + HEIGHT + 51}>${mixerName}: chance of ${shortened(game.strategies[mixer][0], 16)}</text>
      <text class="axis ${tone(replier)}" transform="translate(14 ${TOP + HEIGHT / 2}) rotate(-90)">${replierName}: payoff</text>
      ${equilibriumDots(now, dotAt)}
    </svg>
    <ul class="key"><li>Best:</li>${ranges}</ul>
  </details>`;
}
