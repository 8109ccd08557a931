import { html, nothing } from "lit-html";
import { edit, rewrite } from "../actions.ts";
import { type Draft, LARGEST_GRID, resized, withForm } from "../problem/draft.ts";
import { FORMS, type FormName, isGame } from "../problem/forms.ts";
import { placeInGrid } from "../problem/marks.ts";
import type { State } from "../state.ts";
import { capitalized } from "../text.ts";
import { gameTable } from "./game/table.ts";
import { grid } from "./grid.ts";
import { select, type View } from "./parts.ts";

const SIZES = Array.from({ length: LARGEST_GRID }, (_, k) => [`${k + 1}`, `${k + 1}`] as const);

function shapeFields(draft: Draft): View {
  const { square, rowNoun, columnNoun } = FORMS[draft.form];
  const [rows, columns] = [draft.rowNames.length, draft.columnNames.length];
  const size = (noun: string, value: number, resize: (size: number) => Draft): View =>
    select(`${capitalized(noun)}s`, SIZES, String(value), (text) => edit(resize(Number(text))));
  const kinds = Object.entries(FORMS).map(([name, { label }]) => [name, label] as const);
  return html`<div class="shape">
    ${select("Kind", kinds, draft.form, (form) => rewrite(withForm(draft, form as FormName)))}
    ${size(rowNoun, rows, (size) => resized(draft, size, columns))}
    ${square ? nothing : size(columnNoun, columns, (size) => resized(draft, rows, size))}
  </div>`;
}

function hintFor({ form }: Draft): string {
  if (form === "game") return "Type numbers or fractions such as 1/3, or paste cells such as 3,1.";
  const ownership = " Each trader owns one unit of a good: the first trader the first good, and so on.";
  return `Type numbers or fractions such as 1/3, or paste cells.${form === "economy" ? ownership : ""}`;
}

function noticeView({ text, asDecimals }: NonNullable<State["notice"]>): View {
  return html`<p class="note" role="status">${text}
    ${asDecimals ? html`<button type="button" class="link" @click=${() => rewrite(asDecimals)}>Read the commas as decimal marks</button>` : nothing}
  </p>`;
}

export function editor(now: State, draft: Draft): View {
  const { fault, notice, source } = now;
  const tables = isGame(draft.form)
    ? gameTable(now, draft)
    : html`<div class="grids">${FORMS[draft.form].tables.map((table) => grid(draft, table, fault))}</div>`;
  return html`<section class="card stack problem" aria-label="Problem">
    ${tables}
    ${fault && source?.type === "draft" ? html`<p class="mistake">${placeInGrid(draft, fault.place)}: ${fault.reason}</p>` : nothing}
    ${notice ? noticeView(notice) : nothing}
    <footer>${shapeFields(draft)}<p class="hint">${hintFor(draft)}</p></footer>
  </section>`;
}
