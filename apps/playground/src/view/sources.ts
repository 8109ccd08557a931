import { READ_OPTIONS } from "@equipath/formats";
import { families } from "@equipath/generators";
import type { OptionSpec } from "@equipath/model";
import { html, nothing } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { open, openFiles, openPasted, reread, swapFiles } from "../actions.ts";
import { CONTROL_NAMES, describeSetting } from "../problem/advice.ts";
import { EXAMPLES } from "../problem/examples.ts";
import type { FamilySource } from "../problem/source.ts";
import { type State, state, type Tab, update } from "../state.ts";
import { checkbox, input, select, tabs, textOf, type View } from "./parts.ts";

/** A text area slows down with more than this, so a longer paste is read without being shown. */
const LONGEST_SHOWN_PASTE = 200_000;

/** A control for one option of a family or of the reader. Left empty, the option is not given. */
function optionField(label: string, spec: OptionSpec, value: unknown, set: (value?: string) => void): View {
  const change = (text: string): void => set(text.trim() || undefined);
  const shown = String(value ?? spec.default ?? "");
  if (spec.type !== "choice" || spec.form) return input(label, shown, change, spec.description);
  const choices = spec.choices.map((choice) => [choice, choice] as const);
  return select(label, spec.default ? choices : [["", "detect"], ...choices], shown, change);
}

function examples({ source }: State): View {
  const place = EXAMPLES.findIndex((example) => example.source === source);
  const choices = EXAMPLES.map(({ name }, k) => [String(k), name] as const);
  return select("Example", place < 0 ? [["-1", "Choose one…"], ...choices] : choices, String(place), (k) =>
    open(EXAMPLES[Number(k)].source),
  );
}

function generator({ recipe }: State): View {
  const change = (fields: Partial<FamilySource>): void =>
    update({ recipe: { ...state().recipe, ...fields } });
  const family = families.find(({ name }) => name === recipe.family) ?? families[0];
  const options = Object.entries(family.options).map(([key, spec]) =>
    optionField(key, spec, recipe.options[key], (value) =>
      change({ options: { ...recipe.options, [key]: value } }),
    ),
  );
  const submit = (event: Event): void => {
    event.preventDefault();
    open(state().recipe);
  };
  const names = families.map(({ name }) => [name, name] as const);
  return html`<form class="stack" @submit=${submit}>
    ${select("Family", names, family.name, (name) => change({ family: name, options: {} }))}
    <p class="hint">${family.description}. ${family.description.includes("size") ? "" : "The size counts traders, all players' strategies, or variables."}</p>
    <div class="fields">
      ${input("Size", recipe.size, (text) => change({ size: Number(text) }))}
      ${input("Seed", recipe.seed, (text) => change({ seed: Number(text) }))}
      ${options}
    </div>
    <button>Generate and solve</button>
  </form>`;
}

function readingOptions({ readOptions }: State): View {
  const given: Record<string, unknown> = { ...readOptions };
  const fields = Object.entries(READ_OPTIONS).map(([key, spec]) =>
    spec.type === "boolean"
      ? checkbox(CONTROL_NAMES[key], !!given[key], (isOn) => reread({ [key]: isOn || undefined }))
      : optionField(CONTROL_NAMES[key], spec, given[key], (value) => reread({ [key]: value })),
  );
  const inForce = Object.entries(given).flatMap(([key, value]) =>
    value ? [describeSetting(key, value)] : [],
  );
  return html`<details>
    <summary class="hint">How to read it${inForce.length > 0 ? ` (${inForce.join(", ")})` : ""}</summary>
    <div class="fields">${fields}</div>
  </details>`;
}

function pasteBox(now: State): View {
  const paste = (event: ClipboardEvent): void => {
    const { selectionStart, selectionEnd, value } = event.target as HTMLTextAreaElement;
    if (selectionEnd - selectionStart < value.length) return;
    event.preventDefault();
    openPasted(event.clipboardData?.getData("text/plain") ?? "", {});
  };
  const isLong = now.pasted.length > LONGEST_SHOWN_PASTE;
  const hint = isLong
    ? "Pasted, and too long to show."
    : "Copy cells in a spreadsheet, with or without their names.";
  return html`<div class="stack">
    <label class="field">
      <span>Table</span>
      <textarea rows="6" wrap="off" spellcheck="false" placeholder=${hint} .value=${live(isLong ? "" : now.pasted)}
        @input=${(event: Event) => update({ pasted: textOf(event) })} @paste=${paste}></textarea>
    </label>
    <button type="button" @click=${() => openPasted(now.pasted, now.readOptions)}>Read and solve</button>
    ${readingOptions(now)}
  </div>`;
}

function filePicker(now: State): View {
  const pick = ({ target }: Event): void => {
    const picker = target as HTMLInputElement;
    if (picker.files?.length) openFiles([...picker.files]);
    // So that the same file, once mended, can be chosen again.
    picker.value = "";
  };
  const names = now.files?.map(({ name }) => name).join(", then ");
  return html`<div class="stack">
    <label class="drop">
      <input type="file" multiple class="unseen" @change=${pick}>
      <strong>Choose a file, or drop it anywhere</strong>
      <span class="hint">JSON, CSV, Excel, Gambit, GAMUT, lrs, NumPy or Matrix Market. Several tables may come as several files.</span>
    </label>
    ${names ? html`<p class="hint">Chosen: ${names}</p>` : nothing}
    ${now.files?.length === 2 ? html`<button type="button" @click=${swapFiles}>Swap the two</button>` : nothing}
    ${readingOptions(now)}
  </div>`;
}

const PANELS: Readonly<Record<Tab, (now: State) => View>> = {
  Examples: examples,
  Generate: generator,
  Paste: pasteBox,
  File: filePicker,
};

export function sources(now: State): View {
  const choices = (Object.keys(PANELS) as Tab[]).map((tab) => [tab, tab] as const);
  return html`<section class="sources" aria-label="Open a problem" data-tab=${now.tab}>
    ${tabs("Where the problem comes from", choices, now.tab, (tab) => update({ tab }))}
    <div class="panel">${PANELS[now.tab](now)}</div>
  </section>`;
}
