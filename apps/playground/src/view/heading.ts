import { html, nothing } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { edit, restore, rewrite, share, solve, stop } from "../actions.ts";
import type { Draft } from "../problem/draft.ts";
import { type State, update } from "../state.ts";
import { tabs, textOf, type View } from "./parts.ts";

const BLANK: Draft = { form: "game", rowNames: ["", ""], columnNames: ["", ""], tables: {} };
const VIEWS = [
  ["answer", "Problem and answer"],
  ["method", "How it was solved"],
] as const;

function title({ draft, overview }: State): View {
  if (!draft) return overview?.title ? html`<h2 class="title"><bdi>${overview.title}</bdi></h2>` : nothing;
  const text = draft.title ?? "";
  // A text area, since a long title must wrap. Its box takes its height from the hidden copy.
  return html`<div class="title" data-text=${text}>
    <textarea rows="1" aria-label="Title" placeholder="Give it a title" spellcheck="false" .value=${live(text)}
      @keydown=${(event: KeyboardEvent) => event.key === "Enter" && event.preventDefault()}
      @input=${(event: Event) => edit({ ...draft, title: textOf(event) })}></textarea>
  </div>`;
}

function sharedLink({ url, isCopied }: NonNullable<State["shared"]>): View {
  const selectAll = ({ target }: Event): void => (target as HTMLInputElement).select();
  return html`<label class="field">
    <span role="status">${isCopied ? "Copied. The link holds the whole problem" : "The link holds the whole problem"}</span>
    <input readonly .value=${url} @focus=${selectAll}>
  </label>`;
}

// The buttons are never `disabled`, since that would take the keyboard's focus away.
function button(label: string, isOn: unknown, act: () => void): View {
  return html`<button type="button" class="quiet" aria-disabled=${!isOn} @click=${() => isOn && act()}>${label}</button>`;
}

/** What both views share: the problem's title, and what can be done with it as a whole. */
export function heading(now: State): View {
  const { overview, draft, source, busy, undo, shared, fault, isStale } = now;
  const link = fault || isStale ? undefined : overview?.link;
  return html`<header class="heading">
    ${title(now)}
    <p class="subject"><bdi>${overview?.summary}</bdi></p>
    <div class="bar">
      ${tabs("View", VIEWS, now.view, (view) => update({ view }))}
      <div class="row">
        ${undo ? button(source?.type === "draft" ? "Undo" : "Back to your table", true, () => restore(undo)) : nothing}
        ${button("New table", true, () => rewrite({ ...BLANK, form: draft?.form ?? BLANK.form }))}
        ${button("Share a link", link, () => share(link ?? ""))}
        ${button("Solve", source && !busy, solve)} ${button("Stop", busy, stop)}
      </div>
    </div>
    ${shared ? sharedLink(shared) : nothing}
  </header>`;
}
