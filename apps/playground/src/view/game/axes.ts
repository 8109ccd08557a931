// What the two diagrams of a game share.

import { nothing, type SVGTemplateResult, svg } from "lit-html";
import type { Amount } from "../../pictures.ts";
import { placeOfSolved, type State, shownAnswer, update } from "../../state.ts";

export type Position = readonly [x: number, y: number];

/** Labels nearer than this share of an axis would run together. */
const LEAST_GAP = 0.11;

/** 0 and 1, and those of the `inner` probabilities that have room for a label. */
export function probabilityTicks(inner: readonly (Amount | undefined)[]): Amount[] {
  const ticks: Amount[] = [];
  for (const tick of [...inner, { value: 0, text: "0" }, { value: 1, text: "1" }]) {
    if (tick && ticks.every(({ value }) => Math.abs(value - tick.value) > LEAST_GAP)) ticks.push(tick);
  }
  return ticks;
}

/** A numbered dot for each listed equilibrium, and a ring round the one on show. */
export function equilibriumDots(
  now: State,
  positionOf: (profile: readonly (readonly number[])[]) => Position,
): SVGTemplateResult {
  const at = (profile: readonly (readonly Amount[])[] = []): Position =>
    positionOf(profile.map((mix) => mix.map(({ value }) => value)));
  // A stale answer may be of another shape than the game.
  const items = now.isListStale ? [] : (now.equilibria?.items ?? []);
  const profile = now.isStale ? undefined : shownAnswer(now)?.profile;
  const shown = now.picked ?? placeOfSolved(now);
  const dots = items.map(({ inDecimals }, k) => {
    const [x, y] = at(inDecimals.profile);
    return svg`<g class="dot" ?data-shown=${k === shown} transform="translate(${x} ${y})" @click=${() => update({ picked: k })}>
      <circle r="10"/><text dy="0.35em">${k + 1}</text>
    </g>`;
  });
  // Of dots at one place, that on show is on top.
  if (shown !== undefined) dots.push(...dots.splice(shown, 1));
  const ring = profile && at(profile);
  return svg`${ring ? svg`<circle class="ring" cx=${ring[0]} cy=${ring[1]} r="14"/>` : nothing}${dots}`;
}
