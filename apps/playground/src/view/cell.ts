import { html, nothing } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { edit, openPasted, rewrite } from "../actions.ts";
import { type Draft, LARGEST_GRID, withBlock } from "../problem/draft.ts";
import { FORMS, isGame, type TableForm } from "../problem/forms.ts";
import { type Place, pairIn, withPasted } from "../problem/paste.ts";
import { update } from "../state.ts";
import { nameOf } from "../text.ts";
import { textOf, type View } from "./parts.ts";

function moveOf(
  { key, shiftKey }: KeyboardEvent,
  { selectionStart, selectionEnd, value }: HTMLInputElement,
): Place | undefined {
  if (key === "Enter") return [shiftKey ? -1 : 1, 0];
  if (shiftKey) return undefined;
  if (key === "ArrowUp" || key === "ArrowDown") return [key === "ArrowUp" ? -1 : 1, 0];
  if (key === "ArrowLeft" && selectionStart === 0) return [0, -1];
  return key === "ArrowRight" && selectionEnd === value.length ? [0, 1] : undefined;
}

function neighbour(
  cell: HTMLInputElement,
  [row, column]: Place,
  [down, across]: Place,
): HTMLInputElement | undefined {
  const inputsIn = (box: Element | null, selector: string): HTMLInputElement[] => [
    ...(box?.querySelectorAll<HTMLInputElement>(selector) ?? []),
  ];
  if (across) {
    const line = inputsIn(cell.closest("tr"), "[data-place]");
    return line[line.indexOf(cell) + across];
  }
  // A game's cell holds two, and the move keeps to the same player's.
  const found = inputsIn(cell.closest("table"), `[data-place="${row + down},${column}"]`);
  return found.find(({ dataset }) => dataset.field === cell.dataset.field) ?? found[0];
}

function enter(cell: HTMLInputElement | undefined): void {
  cell?.focus();
  cell?.select();
}

/** The arrows and Enter move between cells, as in a spreadsheet. */
function navigate(event: KeyboardEvent, place: Place): void {
  const cell = event.target as HTMLInputElement;
  const move = moveOf(event, cell);
  const next = move && neighbour(cell, place, move);
  if (next) event.preventDefault();
  enter(next);
}

function paste(event: ClipboardEvent, draft: Draft, table: TableForm, place: Place): void {
  const text = event.clipboardData?.getData("text/plain").replace(/[\r\n]+$/, "") ?? "";
  const hasPairs = isGame(draft.form) && Math.min(...place) >= 0 && /\d *[,;|] *[-+−.\d]/.test(text);
  if (!hasPairs && !/[\t\r\n]/.test(text)) return;
  event.preventDefault();
  const pasted = withPasted(draft, table, place, text);
  if (pasted) {
    const { draft: filled, asDecimals } = pasted;
    const said = "Each cell was read as two payoffs, so the game is no longer zero-sum.";
    rewrite(filled, filled.form === draft.form ? undefined : { text: said, asDecimals });
  } else if (Math.max(...place) <= 0 && !table.vector) {
    // A whole problem that is too large for the table is solved without one.
    openPasted(text, draft.form === "game" ? { as: "game" } : {});
  } else {
    const room = table.vector ? `one line of ${LARGEST_GRID}` : `${LARGEST_GRID} × ${LARGEST_GRID}`;
    update({
      notice: {
        text: `Those cells do not fit there, so nothing has changed: the table holds up to ${room}.`,
      },
    });
  }
}

/** In a game, a comma leads from the first payoff to the second, so a cell is typed as it is written. */
function type(event: Event, draft: Draft, table: TableForm, place: Place): void {
  const text = textOf(event);
  const [first, second] = FORMS.game.tables;
  const write = (into: Draft, target: TableForm, entry: string): Draft =>
    withBlock(into, target, ...place, [[entry]]) ?? into;
  const isPayoff = draft.form === "game" && Math.min(...place) >= 0;
  const pair =
    isPayoff && table === first && (pairIn(text) ?? (/^[^,]+,$/.test(text) && [text.slice(0, -1)]));
  if (!pair) {
    edit(write(draft, table, text));
    return;
  }
  const half = write(draft, first, pair[0]);
  edit(pair.length > 1 ? write(half, second, pair[1]) : half);
  enter(neighbour(event.target as HTMLInputElement, place, [0, 1]));
}

interface CellSettings {
  readonly label: string;
  readonly hint?: string;
  readonly isBad?: boolean;
}

export function cellInput(
  draft: Draft,
  table: TableForm,
  place: Place,
  text: string,
  settings: CellSettings,
): View {
  const { label, hint, isBad = false } = settings;
  return html`<input data-place=${place.join()} data-field=${table.field} aria-label=${label} placeholder=${hint ?? nothing}
    .value=${live(text)} aria-invalid=${isBad} aria-describedby=${isBad ? "fault" : nothing}
    autocomplete="off" autocapitalize="off" spellcheck="false"
    @input=${(event: Event) => type(event, draft, table, place)}
    @keydown=${(event: KeyboardEvent) => navigate(event, place)}
    @paste=${(event: ClipboardEvent) => paste(event, draft, table, place)}>`;
}

/** The names of the rows, then of the columns, with a number where there is none. */
export function namesIn(draft: Draft): string[][] {
  const { rowNoun, columnNoun, names } = FORMS[draft.form];
  return [draft.rowNames, draft.columnNames].map((list, side) =>
    list.map((_, k) => nameOf(names && list, k, side ? columnNoun : rowNoun)),
  );
}

/** The field for the name of a row (side 0) or a column (side 1). */
export function nameInput(draft: Draft, side: number, index: number): View {
  const { rowNoun, columnNoun, tables } = FORMS[draft.form];
  const name = `${side ? columnNoun : rowNoun} ${index + 1}`;
  const text = (side ? draft.columnNames : draft.rowNames)[index];
  return cellInput(draft, tables[0], side ? [-1, index] : [index, -1], text, {
    label: `Name of ${name}`,
    hint: name,
  });
}

/** The characters in the longest of these, within limits, for a column's width. */
export function widthOf(texts: readonly string[], least: number, most: number): number {
  return Math.min(most, Math.max(least, ...texts.map(({ length }) => length)));
}
