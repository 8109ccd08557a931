import { html, nothing } from "lit-html";
import { configure, share, solve, stop } from "../actions.ts";
import type { Lane, Report } from "../protocol.ts";
import { type State, shownLane } from "../state.ts";
import { count, formatSeconds, STRATEGY_NAMES } from "../text.ts";
import { faultView, isQuestion, readingNote } from "./fault.ts";
import { checkbox, download, table, type View } from "./parts.ts";

function headline(now: State, report: Report | undefined): string {
  const { busy, fault, overview, isStale } = now;
  if (fault) return isQuestion(now, fault) ? "How should this be read?" : "Something needs mending";
  if (report) return report.verdict;
  if (!busy && !isStale) return "Stopped";
  return overview ? "Solving…" : "Reading…";
}

function effort({ solver, iterations, seconds, path }: Lane): string {
  const steps = count(iterations, solver === "homotopy" || solver === "auto" ? "step" : "pivot");
  const turns = path.turningPoints > 0 ? `, ${count(path.turningPoints, "turning point")}` : "";
  return `${STRATEGY_NAMES[solver]}: ${steps}${turns}, ${formatSeconds(seconds)}.`;
}

function sharedLink({ url, isCopied }: NonNullable<State["shared"]>): View {
  const selectAll = ({ target }: Event): void => (target as HTMLInputElement).select();
  return html`<label class="field">
    <span role="status">${isCopied ? "Copied. The link holds the whole problem" : "The link holds the whole problem"}</span>
    <input readonly .value=${url} @focus=${selectAll}>
  </label>`;
}

function tools({ overview, settings, shared, isStale }: State, report: Report | undefined): View {
  const link = overview?.link;
  const files = report?.files;
  const downloads =
    files &&
    html`${download("Download JSON", "result.json", () => files.json)} ${download("Download CSV", "result.csv", () => files.csv)}`;
  return html`<div class="row tools">
      ${overview?.hasFractions ? checkbox("Fractions", settings.exact, (exact) => configure({ exact })) : nothing}
      <span class="row" ?inert=${isStale}>
        ${downloads}
        ${link ? html`<button type="button" class="quiet" @click=${() => share(link)}>Share a link</button>` : nothing}
      </span>
    </div>
    ${shared ? sharedLink(shared) : nothing}`;
}

/** The chosen strategies have all failed, and the mix of all of them might not. */
function fallback({ lanes, settings }: State): View {
  const hasFailed = ({ solver, report }: Lane): boolean =>
    solver !== "auto" && !!report && !["solved", "infeasible", "cancelled"].includes(report.status);
  if (lanes.length === 0 || !lanes.every(hasFailed)) return nothing;
  const addAuto = (): void => configure({ solvers: [...settings.solvers, "auto"] });
  return html`<button type="button" @click=${addAuto}>Try the other strategies</button>`;
}

function body(now: State, lane: Lane | undefined): View {
  const report = lane?.report;
  return html`<p class="detail">${report?.detail} <span class="hint">${lane && effort(lane)}</span></p>
    ${report?.tables.length ? html`<div class="tables">${report.tables.map(table)}</div>` : nothing}
    ${report?.remarks.map((remark) => html`<p class="note">${remark}</p>`)}
    ${now.overview?.notes.map((note) => readingNote(now, note))}
    ${fallback(now)}
    ${now.overview ? tools(now, report) : nothing}`;
}

export function answer(now: State): View {
  const { overview, fault, busy, source } = now;
  const lane = fault ? undefined : shownLane(now);
  const subject = [overview?.title, overview?.summary].filter(Boolean);
  // The buttons are never `disabled`, since that would take the keyboard's focus away.
  return html`<section class="card answer stack" id="answer" tabindex="-1" aria-label="Answer" data-busy=${!!busy || now.isStale}>
    <header>
      <div>
        <p class="subject">${subject.map((part) => html`<bdi>${part}</bdi>`)}</p>
        <h2 role="status" data-status=${lane?.report?.status ?? nothing}>${headline(now, lane?.report)}</h2>
      </div>
      <div class="row">
        <button type="button" class="primary" aria-disabled=${!!busy || !source} @click=${() => busy || solve()}>Solve</button>
        <button type="button" aria-disabled=${!busy} @click=${stop}>Stop</button>
      </div>
    </header>
    ${fault ? faultView(now, fault) : body(now, lane)}
  </section>`;
}
