import { html, nothing } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { configure } from "../actions.ts";
import { hasSettled, type Lane } from "../protocol.ts";
import { type State, shownLane, update } from "../state.ts";
import { formatSeconds, SOLVER_NAMES } from "../text.ts";
import { download, type View } from "./parts.ts";

/** The chosen solvers have all failed, and the mix of all of them might not. */
export function otherSolvers({ lanes }: State): View {
  const hasFailed = ({ solver, report }: Lane): boolean =>
    solver !== "auto" && !!report && !hasSettled(report) && report.status !== "cancelled";
  if (lanes.length === 0 || !lanes.every(hasFailed)) return nothing;
  const addAuto = (): void => configure({ solvers: [...lanes.map(({ solver }) => solver), "auto"] });
  return html`<button type="button" @click=${addAuto}>Try the other solvers</button>`;
}

export function race(now: State): View {
  if (now.lanes.length === 0) return nothing;
  const shown = shownLane(now);
  const file = shown?.report?.files.json;
  const rows = now.lanes.map((lane) => {
    const { solver, report, iterations, seconds } = lane;
    const choose = (): void => update({ chosen: solver, cursor: undefined, picked: undefined });
    return html`<tr>
      <th scope="row"><label class="check">
        <input type="radio" name="lane" .checked=${live(lane === shown)} @change=${choose}>${SOLVER_NAMES[solver]}
      </label></th>
      <td data-status=${report?.status ?? nothing}>${report?.verdict ?? (now.busy === "solving" ? "Running…" : "Stopped")}</td>
      <td>${iterations.toLocaleString("en-US")}</td>
      <td>${formatSeconds(seconds)}</td>
    </tr>`;
  });
  return html`<section class="card stack" aria-label="The race">
    <header>
      <h2>The race <span class="hint">Pick one to see its path</span></h2>
      ${file ? download("Download JSON", "result.json", () => file) : nothing}
    </header>
    <table class="listing race">
      <thead><tr>${["Solver", "Outcome", "Steps", "Time"].map((name) => html`<th scope="col">${name}</th>`)}</tr></thead>
      <tbody>${rows}</tbody>
    </table>
    <p class="hint">${shown?.report?.detail}</p>
    ${otherSolvers(now)}
  </section>`;
}
