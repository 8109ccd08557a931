// The reader's errors and notes name the command line's flags. The page has a control for each instead.

import { READ_OPTIONS, type ReadOptions } from "@equipath/formats";
import { allowsValue } from "@equipath/model";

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

const FLAG = "--[a-z]+(?: (?!--)[\\w:%-]+(?:[.,]\\d+)*)?";
/** Flags that go together, or a user's text in quotes, which is left as it is. */
const MENTION = new RegExp(`"(?:[^"\\\\]|\\\\.)*"|(leave out )?(${FLAG}(?: ${FLAG})*)`, "g");

interface Setting {
  readonly key: string;
  /** Undefined where the text names only the option. */
  readonly value?: string | true;
  /** The word after a flag that is no value of it. */
  readonly rest: string;
}

function settingsIn(flags: string): Setting[] {
  return flags.split(/ (?=--)/).map((flag) => {
    const [key, word] = flag.slice(2).split(" ");
    const spec = Object.hasOwn(READ_OPTIONS, key) ? READ_OPTIONS[key] : undefined;
    if (word && spec && spec.type !== "boolean" && allowsValue(spec, word))
      return { key, value: word, rest: "" };
    return {
      key,
      value: spec?.type === "boolean" || undefined,
      rest: word && word !== "NUMBER" ? ` ${word}` : "",
    };
  });
}

export function describeSetting(key: string, value: unknown): string {
  if (key === "as" && value) return `Read as ${KINDS[`${value}`]}`;
  return value && value !== true ? `${CONTROL_NAMES[key]}: ${value}` : CONTROL_NAMES[key];
}

/** A reader's message, with the page's controls in place of flags. */
export function inPageTerms(message: string): string {
  const word = ({ key, value, rest }: Setting): string =>
    (Object.hasOwn(CONTROL_NAMES, key)
      ? `“${describeSetting(key, value)}”`
      : `a name that ends in “${key}”`) + rest;
  return message.replace(MENTION, (whole, undo, flags) =>
    flags ? (undo ? "clear " : "") + settingsIn(flags).map(word).join(" and ") : whole,
  );
}

export interface Remedy {
  readonly label: string;
  readonly options: ReadOptions;
}

/** The settings that a message suggests, each of which can be a button. */
export function remediesIn(message: string): Remedy[] {
  const remedies = [...message.matchAll(MENTION)].flatMap(([, undo, flags]) => {
    const settings = flags && !undo ? settingsIn(flags) : [];
    if (settings.length === 0 || settings.some(({ value }) => !value)) return [];
    const label = settings.map(({ key, value }) => describeSetting(key, value)).join(", ");
    return [{ label, options: Object.fromEntries(settings.map(({ key, value }) => [key, value])) }];
  });
  return [...new Map(remedies.map((remedy) => [remedy.label, remedy])).values()];
}
