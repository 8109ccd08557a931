import { html, nothing } from "lit-html";
import { cellsOf, type Draft } from "../problem/draft.ts";
import { FORMS, type TableForm } from "../problem/forms.ts";
import { isBadCell } from "../problem/marks.ts";
import type { Fault } from "../protocol.ts";
import { cellInput, nameInput, namesIn, widthOf } from "./cell.ts";
import type { View } from "./parts.ts";

/** One table of a market or an LCP. */
export function grid(draft: Draft, table: TableForm, fault: Fault | undefined): View {
  const { names, tables } = FORMS[draft.form];
  const [rowNames, columnNames] = namesIn(draft);
  const cells = cellsOf(draft, table);
  // A column vector is headed by its caption, so that its rows lie level with the matrix's.
  const isColumn = table.vector === "perRow";
  const headings = isColumn ? [table.caption] : names ? columnNames : [];
  const widths = cells[0].map(
    (_, j) => `--digits: ${widthOf([headings[j] ?? "", ...cells.map((texts) => texts[j])], 4, 12)}`,
  );
  // Names are edited in the first table, and repeated in the others.
  const head = (side: number, name: string, k: number): View | string =>
    !names ? `${k + 1}` : table === tables[0] ? nameInput(draft, side, k) : name;
  const cell = (text: string, i: number, j: number): View => {
    const where = [table.vector !== "perColumn" && rowNames[i], table.vector !== "perRow" && columnNames[j]];
    const label = `${table.caption}: ${where.filter(Boolean).join(", ")}`;
    const isBad = isBadCell(fault?.place, table, text, [i, j]);
    return html`<td .style=${widths[j]}>${cellInput(draft, table, [i, j], text, { label, isBad })}</td>`;
  };
  const heads = isColumn
    ? html`<th scope="col" class="vector" .style=${widths[0]}>${table.caption}</th>`
    : columnNames.map((name, j) => html`<th scope="col" .style=${widths[j]}>${head(1, name, j)}</th>`);
  const hasRowHeads = !table.vector || (isColumn && !!names);
  const rows = cells.map(
    (texts, i) => html`<tr>
      ${hasRowHeads ? html`<th scope="row">${head(0, rowNames[i], i)}</th>` : nothing}
      ${texts.map((text, j) => cell(text, i, j))}
    </tr>`,
  );
  return html`<div class="scroller">
    <table class="grid" .style=${`--name: ${names ? widthOf(rowNames, 4, 14) : 2}`}>
      ${isColumn ? nothing : html`<caption>${table.caption}</caption>`}
      <thead><tr>${hasRowHeads ? html`<td></td>` : nothing}${heads}</tr></thead>
      <tbody>${rows}</tbody>
    </table>
  </div>`;
}
