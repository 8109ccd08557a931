import { html, nothing, type TemplateResult } from "lit-html";
import { live } from "lit-html/directives/live.js";
import type { Table } from "../protocol.ts";

// Every value in a template is set as text or as a property, never parsed as markup. Styles are set as the
// property too, since the content security policy refuses the attribute.

export type View = TemplateResult | typeof nothing;

export function textOf(event: Event): string {
  return (event.target as HTMLInputElement).value;
}

/** The class that gives a player or a trader their colour. */
export function tone(index: number): string {
  return `tone-${index % 8}`;
}

/** A choice of one, drawn as tabs. */
export function tabs<Key extends string>(
  label: string,
  choices: readonly (readonly [Key, string])[],
  value: Key,
  onChange: (value: Key) => void,
): View {
  const items = choices.map(
    ([key, text]) => html`<label>
      <input type="radio" name=${label} class="unseen" .checked=${live(key === value)} @change=${() => onChange(key)}>${text}
    </label>`,
  );
  return html`<div class="tabs" role="radiogroup" aria-label=${label}>${items}</div>`;
}

/** A box for what may be wider than the page. The keyboard can scroll it too. */
export function scroller(label: string, content: View): View {
  return html`<div class="scroller" role="group" tabindex="0" aria-label=${label}>${content}</div>`;
}

/** A labelled list of `[value, text]` choices. */
export function select(
  label: string,
  choices: readonly (readonly [string, string])[],
  value: string,
  onChange: (value: string) => void,
): View {
  const options = choices.map(
    ([key, text]) => html`<option value=${key} .selected=${live(key === value)}>${text}</option>`,
  );
  return html`<label class="field">
    <span>${label}</span>
    <select aria-label=${label} @change=${(event: Event) => onChange(textOf(event))}>${options}</select>
  </label>`;
}

export function input(
  label: string,
  value: string | number,
  onChange: (value: string) => void,
  hint = "",
): View {
  return html`<label class="field" title=${hint || nothing}>
    <span>${label}</span>
    <input .value=${String(value)} autocomplete="off" @change=${(event: Event) => onChange(textOf(event))}>
  </label>`;
}

export function checkbox(label: string, isChecked: boolean, onChange: (isChecked: boolean) => void): View {
  const change = (event: Event): void => onChange((event.target as HTMLInputElement).checked);
  return html`<label class="check"><input type="checkbox" .checked=${live(isChecked)} @change=${change}>${label}</label>`;
}

export function download(label: string, name: string, content: () => Blob): View {
  const save = (): void => {
    const href = URL.createObjectURL(content());
    Object.assign(document.createElement("a"), { href, download: name }).click();
    // Some browsers read the address only after the user has picked a folder.
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  };
  return html`<button type="button" class="quiet" @click=${save}>${label}</button>`;
}

export function table({ caption, columns, rows, footnote }: Table): View {
  const body = rows.map(({ cells: [name, first, ...rest], share }) => {
    const bar =
      share === undefined ? nothing : html`<progress aria-hidden="true" .value=${share}></progress>`;
    return html`<tr>
      <th scope="row">${name}</th>
      <td>${first}${bar}</td>
      ${rest.map((text) => html`<td>${text}</td>`)}
    </tr>`;
  });
  return html`<div class="scroller">
    <table class="listing">
      <caption>${caption}</caption>
      <thead><tr>${columns.map((name) => html`<th scope="col">${name}</th>`)}</tr></thead>
      <tbody>${body}</tbody>
    </table>
    ${footnote ? html`<p class="hint">${footnote}</p>` : nothing}
  </div>`;
}
