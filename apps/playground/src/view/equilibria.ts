import { html, nothing } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { enumerate, stop } from "../actions.ts";
import type { Equilibria, ListedEquilibrium } from "../protocol.ts";
import { answerLane, placeOfSolved, type State, update } from "../state.ts";
import { download, tone, type View } from "./parts.ts";

function choice(label: string, isChosen: boolean, picked?: number): View {
  return html`<label class="check">
    <input type="radio" name="equilibrium" .checked=${live(isChosen)} @change=${() => update({ picked })}>${label}
  </label>`;
}

function list(now: State, { caption, columns, items, footnote }: Equilibria): View {
  const solved = placeOfSolved(now);
  const place = now.picked ?? solved;
  const colour = (side: number): string => (now.overview?.isMarket ? "" : tone(side));
  const row = ({ supports, outcome }: ListedEquilibrium, k: number): View => {
    const cells = supports.map(
      (support) =>
        html`<td>${support.map(({ name, fraction }) => html`<span class="pair"><bdi>${name}</bdi> <b>${fraction}</b></span> `)}</td>`,
    );
    const outcomes = outcome.map(
      (text, side) => html`${side > 0 ? ", " : ""}<span class=${colour(side)}>${text}</span>`,
    );
    return html`<tr @click=${() => update({ picked: k })}>
      <th scope="row">${choice(`${k + 1}`, k === place, k)}</th>${cells}<td>${outcomes}</td>
    </tr>`;
  };
  const isUnlisted =
    solved === undefined && answerLane(now)?.report?.status === "solved" && !now.busy && !now.isStale;
  const heads = columns.map(
    (name, side) => html`<th scope="col" class=${side < columns.length - 1 ? colour(side) : ""}>${name}</th>`,
  );
  return html`<div class="scroller list">
      <table class="listing">
        <caption>${caption}${items.length > 1 ? ". Pick one to see it" : ""}</caption>
        <thead ?hidden=${items.length === 0}><tr><th scope="col">No.</th>${heads}</tr></thead>
        <tbody>${items.map(row)}</tbody>
      </table>
    </div>
    ${footnote ? html`<p class="hint">${footnote}</p>` : nothing}
    ${isUnlisted ? choice("The solver's answer, which is none of those listed", place === undefined) : nothing}`;
}

export function equilibria(now: State): View {
  const { overview, equilibria: found, busy } = now;
  if (!overview?.listing) return nothing;
  const title = overview.listsOnlyPure ? "Pure equilibria" : "All equilibria";
  const file = found?.file;
  const isSearching = busy === "enumerating";
  const search = html`<button type="button" aria-disabled=${busy === "solving"} @click=${isSearching ? stop : enumerate}>
    ${isSearching ? "End the search" : "Find them all"}
  </button>`;
  return html`<section class="card stack equilibria" aria-label=${title}>
    <header>
      <h2>${title}</h2>
      <div class="row">
        ${file ? download("Download the list", "equilibria.json", () => file) : nothing}
        ${overview.listing === "on-request" ? search : nothing}
      </div>
    </header>
    ${found ? list(now, found) : nothing}
  </section>`;
}
