import { html, nothing } from "lit-html";
import { configure } from "../actions.ts";
import { answerLane, placeOfSolved, type State, shownAnswer } from "../state.ts";
import { readingNote } from "./fault.ts";
import { checkbox, download, table, type View } from "./parts.ts";
import { otherSolvers } from "./race.ts";

function progress({ busy, overview, isStale }: State): string {
  if (!busy && !isStale) return "Stopped";
  return overview ? "Solving…" : "Reading…";
}

export function answer(now: State): View {
  const { overview, settings, picked, equilibria, isStale } = now;
  const [shown, report] = [shownAnswer(now), answerLane(now)?.report];
  const solved = placeOfSolved(now);
  const place = picked ?? solved;
  const total = equilibria?.items.length ?? 0;
  // Another one of the list is no solver's result, and is in the list's own download.
  const files = place === solved && report?.files;
  const downloads =
    files &&
    html`${download("Download JSON", "result.json", () => files.json)} ${download("Download CSV", "result.csv", () => files.csv)}`;
  return html`<section class="card answer stack" id="answer" aria-label="Answer">
    <header>
      <h2 role="status" data-status=${picked === undefined ? (report?.status ?? nothing) : "solved"}>${shown?.verdict ?? progress(now)}</h2>
      ${overview?.hasFractions ? checkbox("Fractions", settings.exact, (exact) => configure({ exact })) : nothing}
    </header>
    ${shown?.tables.length ? html`<div class="tables">${shown.tables.map(table)}</div>` : nothing}
    ${shown?.remarks.map((remark) => html`<p class="note">${remark}</p>`)}
    ${overview?.notes.map((note) => readingNote(now, note))}
    <footer>
      <p class="detail">${place !== undefined && total > 1 ? `No. ${place + 1} in the list of ${total}.` : ""} ${shown?.detail}</p>
      <span class="row" ?inert=${isStale}>${downloads || nothing}</span>
    </footer>
    ${otherSolvers(now)}
  </section>`;
}
