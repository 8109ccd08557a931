// Errors and notes that name a setting. They are kept in parts, so that each program can word the setting itself.
import { InputError, type Remedy, type Wording } from "@equipath/model";
import type { ReadOptions } from "./options.ts";

export type { Remedy, Wording };
/** A plain string names no setting. */
export type Message = string | Wording;

type Value = NonNullable<Remedy["values"]>[number];
type Setting = keyof ReadOptions | "budgets" | "supply";

/** The advice to give a setting, and perhaps others with it. */
export function set(setting: Setting, value?: Value, others?: Remedy["with"]): Remedy {
  return { setting, ...(value !== undefined && { values: [value] }), ...(others && { with: others }) };
}

export function leaveOut(setting: Setting, given: Value): Wording {
  return ["leave out ", { setting, leaveOut: given }];
}

/** A template whose gaps may hold remedies and other messages. */
export function say(texts: TemplateStringsArray, ...gaps: readonly (Message | Remedy | number)[]): Wording {
  return texts
    .flatMap((text, k) => [text, gaps[k] ?? ""].flat())
    .map((part) => (typeof part === "number" ? `${part}` : part))
    .filter((part) => part !== "");
}

export function joined(messages: readonly Message[], separator: string): Wording {
  return messages.flatMap((message, k) => say`${k > 0 ? separator : ""}${message}`);
}

/** Whether a message names one of these settings, or any at all. */
export function advises(message: Message, ...settings: Setting[]): boolean {
  const isMeant = ({ setting }: Remedy): boolean =>
    settings.length === 0 || settings.includes(setting as Setting);
  return say`${message}`.some((part) => typeof part !== "string" && isMeant(part));
}

function asFlags({ setting, values, with: others, leaveOut }: Remedy): string {
  const value = leaveOut ?? values?.join(" or ") ?? (setting === "empty" ? "NUMBER" : true);
  return Object.entries({ [setting]: value, ...others })
    .map(([name, given]) => (given === true || given === "true" ? `--${name}` : `--${name} ${given}`))
    .join(" ");
}

/** A message as the command line shows it. */
export function withFlags(message: Message): string {
  return say`${message}`.map((part) => (typeof part === "string" ? part : asFlags(part))).join("");
}

export function refusal(place: string, reason: Message): InputError {
  return new InputError(place, withFlags(reason), say`${reason}`);
}
