// The reader's errors and notes name its settings. The page has a control for each.

import type { ReadOptions } from "@equipath/formats";
import type { Remedy, Wording } from "@equipath/model";

export const CONTROL_NAMES: Readonly<Record<string, string>> = {
  as: "Read as",
  from: "Format",
  delimiter: "Delimiter",
  decimal: "Decimal mark",
  names: "Names",
  empty: "Empty cells",
  range: "Range",
  transpose: "Transpose",
  layout: "Layout",
  pairs: "Match-ups",
  encoding: "Encoding",
  sheet: "Sheets",
};

const KINDS: Readonly<Record<string, string>> = {
  economy: "an economy",
  game: "a game",
  "zero-sum": "a zero-sum game",
  symmetric: "a symmetric game",
  fisher: "a Fisher market",
  lcp: "an LCP",
};

export function describeSetting(key: string, value: unknown): string {
  if (key === "as" && value) return `Read as ${KINDS[`${value}`]}`;
  return value && value !== true ? `${CONTROL_NAMES[key]}: ${value}` : CONTROL_NAMES[key];
}

/** Each set of options that a remedy stands for. There is none if it names no value. */
function choicesOf({ setting, values = [], with: others }: Remedy): Record<string, unknown>[] {
  return values.map((value) => ({ [setting]: value, ...others }));
}

const labelsOf = (options: object): string[] =>
  Object.entries(options).map(([key, value]) => describeSetting(key, value));

function asControls(remedy: Remedy): string {
  const { setting, leaveOut } = remedy;
  if (!Object.hasOwn(CONTROL_NAMES, setting)) return `a name that ends in “${setting}”`;
  const choices = remedy.values ? choicesOf(remedy) : [{ [setting]: leaveOut }];
  return choices.map((options) => `“${labelsOf(options).join("” and “")}”`).join(" or ");
}

/** A reader's message, with the page's controls for its settings. */
export function inPageTerms(wording: Wording): string {
  return wording.map((part) => (typeof part === "string" ? part : asControls(part))).join("");
}

export interface Button {
  readonly label: string;
  readonly options: ReadOptions;
}

/** A button for each choice of settings that a message suggests. */
export function buttonsFor(wording: Wording): Button[] {
  const choices = wording.flatMap((part) => (typeof part === "string" ? [] : choicesOf(part)));
  const labelled = new Map(choices.map((options) => [labelsOf(options).join(", "), options]));
  return Array.from(labelled, ([label, options]) => ({ label, options }));
}
