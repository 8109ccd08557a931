import { drawFigure, type Path } from "@equipath/plot";
import { html, nothing } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { open } from "../actions.ts";
import { FOLDING } from "../problem/examples.ts";
import type { Lane } from "../protocol.ts";
import { type State, shownLane, update } from "../state.ts";
import { count, formatNumber, SOLVER_NAMES } from "../text.ts";
import "./figure.ts";
import { download, textOf, type View } from "./parts.ts";

function describePoint({ solver, points }: Path, place: number): string {
  const { step, t, z0, turns } = points[place];
  const noun = solver.startsWith("lemke") ? "Pivot" : "Step";
  if (t === undefined) return `${noun} ${step}${z0 === undefined ? "" : `, z0 = ${formatNumber(z0)}`}`;
  const value = t > 0.99999 ? `1 − ${(1 - t).toExponential(1)}` : t.toFixed(5);
  return `Step ${step}, t = ${value}${turns ? ", a turning point" : ""}`;
}

function slider(path: Path, cursor: number | undefined): View {
  const last = path.points.length - 1;
  const place = Math.min(cursor ?? last, last);
  const label = describePoint(path, place);
  const values = path.quantities.map(
    ({ label, series }) =>
      html`<p class="hint">${label}</p><dl class="values">${series.map(
        ({ name, values }) => html`<div><dt>${name}</dt><dd>${values[place].toPrecision(3)}</dd></div>`,
      )}</dl>`,
  );
  return html`<div class="walk">
    <input type="range" aria-label="Walk the path" aria-valuetext=${label} min="0" max=${last} .value=${live(String(place))}
      @input=${(event: Event) => update({ cursor: Number(textOf(event)) })}>
    <p><strong>${label}</strong></p>
    ${values}
  </div>`;
}

function story({ path, report }: Lane): View {
  if (path.points[0].t === undefined) return nothing;
  const start = "The path starts at t = 0, where the answer is known, and heads for your problem at t = 1.";
  const isSolved = report?.status === "solved";
  const end = isSolved
    ? " Once it is near enough, the solver jumps to the answer: the dots at the right."
    : "";
  if (path.turningPoints > 0) {
    const times = ["once", "twice"][path.turningPoints - 1] ?? count(path.turningPoints, "time");
    const arrives = isSolved ? ", and still arrives" : "";
    return html`<p class="hint">${start} It turns ${times}${arrives}.${end}</p>`;
  }
  const seeOne = (): void => {
    update({ tab: "Examples" });
    open(FOLDING.source);
    document.getElementById("work")?.focus();
  };
  return html`<p class="hint">${start}${end} This one has not turned back:
    <button type="button" class="link" @click=${seeOne}>see one that does</button>.</p>`;
}

function figureFile(path: Path): Blob {
  return new Blob([new XMLSerializer().serializeToString(drawFigure(path, document))], {
    type: "image/svg+xml",
  });
}

function mainPath(lane: Lane, cursor: number | undefined): View {
  const { path } = lane;
  return html`<section class="card stack path" aria-label="The path">
    <header>
      <h2>The path <span class="hint">${SOLVER_NAMES[path.solver]}</span></h2>
      ${download("Download SVG", "path.svg", () => figureFile(path))}
    </header>
    ${story(lane)}
    <path-figure .path=${path} .cursor=${cursor}></path-figure>
    ${slider(path, cursor)}
  </section>`;
}

function pivots({ path, report, iterations }: Lane, hasFigure: boolean): View {
  const listed = report?.pivots ?? [];
  const more = report && iterations > listed.length;
  return html`<section class="card stack" aria-label="Lemke's pivots">
    <h2>Lemke's pivots</h2>
    ${report ? html`<p class="hint">${report.verdict}, after ${count(iterations, "pivot")}.</p>` : nothing}
    ${hasFigure && path.points.length > 0 ? html`<path-figure .path=${withoutQuantities(path)}></path-figure>` : nothing}
    ${listed.length > 0 ? html`<ol class="pivots">${listed.map((pivot) => html`<li>${pivot}</li>`)}</ol>` : nothing}
    ${more ? html`<p class="hint">And ${iterations - listed.length} more.</p>` : nothing}
    ${report?.ray ? html`<p class="note">Then nothing blocks the way. The ray, for all λ ≥ 0: ${report.ray}.</p>` : nothing}
  </section>`;
}

function withoutQuantities(path: Path): Path {
  return path.quantities.length > 0 ? { ...path, quantities: [] } : path;
}

export function paths(now: State): View {
  const shown = shownLane(now);
  const lemke = now.lanes.find(({ solver }) => solver === "lemke");
  const [first] = shown?.path.points ?? [];
  const isDrawn =
    shown && first && (first.t !== undefined || first.z0 !== undefined || shown.path.quantities.length > 0);
  if (!isDrawn && !lemke) return nothing;
  return html`<div class="paths">
    ${isDrawn ? mainPath(shown, now.cursor) : nothing} ${lemke ? pivots(lemke, lemke !== shown) : nothing}
  </div>`;
}
