import type { Wording } from "@equipath/model";
import { html, nothing } from "lit-html";
import { reread } from "../actions.ts";
import { buttonsFor, inPageTerms } from "../problem/advice.ts";
import { placeInGrid } from "../problem/marks.ts";
import type { Excerpt, Fault } from "../protocol.ts";
import type { State } from "../state.ts";
import type { View } from "./parts.ts";

/** The reader names the settings that would settle a doubt. Each becomes a button. */
function remedies({ source, tab }: State, wording: Wording): View[] {
  if (source?.type !== "files" || (tab !== "Paste" && tab !== "File")) return [];
  return buttonsFor(wording).map(
    ({ label, options }) => html`<button type="button" @click=${() => reread(options)}>${label}</button>`,
  );
}

/** What the reader assumed, with a button for each other reading that it names. */
export function readingNote(now: State, note: Wording): View {
  const buttons = remedies(now, note);
  return html`<p class="note">${inPageTerms(note)}</p>
    ${buttons.length > 0 ? html`<div class="row">${buttons}</div>` : nothing}`;
}

function excerptTable({ firstRow, firstColumn, cells, row, column }: Excerpt): View {
  const width = Math.max(...cells.map((line) => line.length));
  const heads = Array.from({ length: width }, (_, j) => html`<th scope="col">${firstColumn + j}</th>`);
  const cell = (text: string, i: number, j: number): View =>
    html`<td>${firstRow + i === row && firstColumn + j === column ? html`<mark>${text}</mark>` : text}</td>`;
  const lines = cells.map(
    (line, i) =>
      html`<tr><th scope="row">${firstRow + i}</th>${line.map((text, j) => cell(text, i, j))}</tr>`,
  );
  return html`<div class="scroller">
    <table class="excerpt" aria-label="The cells around it">
      <thead><tr><td></td>${heads}</tr></thead>
      <tbody>${lines}</tbody>
    </table>
  </div>`;
}

export function faultView(now: State, fault: Fault): View {
  const { place, reason, wording = [reason], excerpt } = fault;
  const buttons = remedies(now, wording);
  // The reader has found no mistake, but cannot tell what is meant.
  const isQuestion = !excerpt && buttons.length > 0;
  const where = now.draft ? placeInGrid(now.draft, place) : place;
  return html`<section class="card answer stack" id="answer" aria-label="Answer">
    <h2 role="status">${isQuestion ? "How should this be read?" : "Something needs mending"}</h2>
    <p id="fault" role="alert" class=${isQuestion ? "note" : "fault"}><strong>${where}</strong>: ${inPageTerms(wording)}</p>
    ${excerpt ? excerptTable(excerpt) : nothing}
    ${buttons.length > 0 ? html`<div class="row">${buttons}</div>` : nothing}
  </section>`;
}
