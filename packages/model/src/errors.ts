type Value = string | number | boolean;

/** A setting that may get past an error. */
export interface Remedy {
  /** The option's name in the library, such as `as` or `range`; or a vector's `field`, such as `supply`. */
  readonly setting: string;
  /** The values that may be meant, of which one is to be given. Left out if only the user can tell. */
  readonly values?: readonly Value[];
  /** Other settings to give at the same time. */
  readonly with?: Readonly<Record<string, Value>>;
  /** The value that was given, if the remedy is to leave the setting out. */
  readonly leaveOut?: Value;
}

/** A sentence in parts. To show it, join them, with each remedy as the user would type or choose it. */
export type Wording = readonly (string | Remedy)[];

/** The remedies in a sentence, with the values that it names for one setting in one list. */
function gather(wording: Wording): Remedy[] {
  const gathered = new Map<string, Remedy>();
  for (const part of wording) {
    if (typeof part === "string") continue;
    const key = JSON.stringify([part.setting, part.with, part.leaveOut]);
    const values = [...new Set([...(gathered.get(key)?.values ?? []), ...(part.values ?? [])])];
    gathered.set(key, values.length > 0 ? { ...part, values } : part);
  }
  return [...gathered.values()];
}

/** The one error that bad input throws. Numerical outcomes are statuses, never errors. */
export class InputError extends Error {
  override readonly name = "InputError";
  /** Where the fault is: a field, a cell, a line or an option. */
  readonly place: string;
  /** What is wrong there. It names settings as the command line's flags. */
  readonly reason: string;
  /** The reason in parts, for a program that has its own words for the settings. */
  readonly wording: Wording;
  /** The settings that the reason suggests. */
  readonly remedies: readonly Remedy[];

  constructor(place: string, reason: string, wording: Wording = [reason]) {
    super(`${place}: ${reason}`);
    this.place = place;
    this.reason = reason;
    this.wording = wording;
    this.remedies = gather(wording);
  }
}

const LONGEST_QUOTE = 60;

/** A user's value as it may stand in a message: short, with control characters escaped. */
export function quote(value: unknown): string {
  if (Array.isArray(value)) return "a list";
  if (typeof value === "object" && value !== null) return "an object";
  if (typeof value === "function") return "a function";
  if (typeof value !== "string") return String(value);
  const short = value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value;
  return JSON.stringify(short).replace(
    /[\p{Cc}\p{Bidi_Control}]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
