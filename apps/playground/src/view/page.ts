import { html, nothing } from "lit-html";
import { type State, shownAnswer } from "../state.ts";
import { answer } from "./answer.ts";
import { editor } from "./editor.ts";
import { equilibria } from "./equilibria.ts";
import { faultView } from "./fault.ts";
import { envelope } from "./game/envelope.ts";
import { replyDiagram } from "./game/replies.ts";
import { slices } from "./game/slices.ts";
import { heading } from "./heading.ts";
import { market } from "./market.ts";
import type { View } from "./parts.ts";
import { paths } from "./path.ts";
import { race } from "./race.ts";
import { solverChoice } from "./solvers.ts";
import { sources } from "./sources.ts";
import { layOut } from "./tree/layout.ts";
import { tree } from "./tree/tree.ts";

/** With more columns than this, a table takes the page's whole width. */
const MOST_COLUMNS_BESIDE = 5;
/** So does a wider tree, in pixels. */
const WIDEST_TREE_BESIDE = 640;

function problemView(now: State): View | undefined {
  const { draft, overview } = now;
  if (draft) return editor(now, draft);
  if (overview?.tree) return tree(shownAnswer(now)?.tree ?? overview.tree);
  return overview?.slices && slices(now, overview.slices);
}

/**
 * In reading order: the problem, the answer, then the list and the pictures. The answer stands under the
 * problem where a picture fills the other column, and otherwise beside it.
 */
function answerView(now: State): View {
  const { draft, overview, fault } = now;
  const problem = problemView(now);
  const isWide = overview?.tree
    ? layOut(overview.tree).width > WIDEST_TREE_BESIDE
    : (draft?.columnNames.length ?? 0) > MOST_COLUMNS_BESIDE;
  const result = fault ? faultView(now, fault) : answer(now);
  const rest = fault ? [] : [market(now), equilibria(now), replyDiagram(now), envelope(now)];
  const hasPicture = !fault && (overview?.isMarket || overview?.game?.envelope);
  const isUnder = !isWide && (!problem || hasPicture);
  return html`<div class="columns" ?data-wide=${isWide}>
    <div class="column">${problem} ${isUnder ? result : nothing}</div>
    <div class="column">${isUnder ? nothing : result} ${rest}</div>
  </div>`;
}

function methodView(now: State): View {
  return html`<div class="columns method">
    <div class="column">${solverChoice(now)} ${now.fault ? nothing : race(now)}</div>
    <div class="column">${now.fault ? faultView(now, now.fault) : paths(now)}</div>
  </div>`;
}

export function page(now: State): View {
  const { busy, isStale, isListStale, fault, lanes } = now;
  const skip = (): void => document.getElementById("work")?.focus();
  return html`<button type="button" class="skip" @click=${skip}>Skip to the problem</button>
    ${sources(now)}
    <div id="work" class="stack" tabindex="-1" data-busy=${!!busy || isStale}
      data-stale=${isStale && !fault && lanes.length > 0} data-list-stale=${isListStale}>
      ${heading(now)} ${now.view === "answer" ? answerView(now) : methodView(now)}
    </div>
    ${now.isDragging ? html`<div class="veil">Drop the file to solve it</div>` : nothing}`;
}
