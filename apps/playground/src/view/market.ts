import { html, nothing } from "lit-html";
import type { Amount, GoodShares, MarketChart } from "../pictures.ts";
import { type State, shownAnswer } from "../state.ts";
import { scroller, tone, type View } from "./parts.ts";

/** A narrower part of a bar has no room for its name. */
const LEAST_NAMED = 0.14;

function bar(traders: readonly string[], { name, supply, price, isScarce, amounts, left }: GoodShares): View {
  const part = (label: string, { value, text }: Amount, look: string): View => {
    const share = value / supply.value;
    if (!(share > 0)) return nothing;
    return html`<span class=${look} title="${label}: ${text}" .style=${`flex-grow: ${1000 * share}`}>${share < LEAST_NAMED ? "" : label}</span>`;
  };
  return html`<li ?data-scarce=${isScarce}>
    <bdi>${name}</bdi>
    <span class="price">${isScarce ? html`<b>scarce</b> price ${price.text}` : "free"}</span>
    <span class="parts" aria-hidden="true">
      ${amounts.map((amount, i) => part(traders[i], amount, tone(i)))}${part("left over", left, "left")}
    </span>
  </li>`;
}

function allocation({ traders, goods }: MarketChart): View {
  const row = (head: View | string, amountOf: (good: GoodShares) => Amount): View =>
    html`<tr><th scope="row">${head}</th>${goods.map(amountOf).map(({ value, text }) => html`<td ?data-zero=${value === 0}>${text}</td>`)}</tr>`;
  return html`<table class="listing allocation">
    <thead><tr><td></td>${goods.map(({ name }) => html`<th scope="col">${name}</th>`)}</tr></thead>
    <tbody>${traders.map((name, i) => row(html`<span class="swatch ${tone(i)}"></span> ${name}`, ({ amounts }) => amounts[i]))}</tbody>
    <tfoot>
      ${row(html`<span class="swatch left"></span> Left over`, ({ left }) => left)} ${row("Supply", ({ supply }) => supply)}
    </tfoot>
  </table>`;
}

/** Each good's supply as a bar, shared among those who get it, and the same as a table. */
export function market(now: State): View {
  const chart = shownAnswer(now)?.market;
  if (!chart) return nothing;
  return html`<section class="card stack market" aria-label="Who gets what">
    <h2>Who gets what</h2>
    <p>${chart.summary}</p>
    <ul class="bars">${chart.goods.map((good) => bar(chart.traders, good))}</ul>
    ${scroller("The amounts", allocation(chart))}
  </section>`;
}
