import type { Amount } from "./pictures.ts";

export function formatNumber(value: number): string {
  if (Number.isSafeInteger(value)) return String(value);
  const rounded = Number(value.toPrecision(6));
  const size = Math.abs(rounded);
  if (size < 1e-4 || size >= 1e15) return rounded.toExponential();
  return size >= 1e5 ? value.toFixed(2) : String(rounded);
}

/** A large problem's fractions run to thousands of digits. */
const LONGEST_FRACTION = 40;

/** A fraction as it is, or if that is unreadable, its leading digits. The downloads have them all. */
export function formatFraction(fraction: string): string {
  if (fraction.length <= LONGEST_FRACTION) return fraction;
  return fraction
    .replace(/\d{12,}/g, (digits) => `${digits.slice(0, 4)}…(${digits.length} digits)`)
    .replace("/", " / ");
}

/** Longer fractions would crowd a picture. */
const LONGEST_LABEL = 9;

export function amountOf(value: number, fraction?: string): Amount {
  if (fraction !== undefined && fraction.length <= LONGEST_LABEL) return { value, text: fraction };
  const rounded = Math.abs(value) >= 100 ? Math.round(value) : Number(value.toPrecision(3));
  return { value, text: formatNumber(rounded) };
}

export function shortened(text: string, longest: number): string {
  const characters = [...text.slice(0, 2 * longest + 1)];
  return characters.length > longest ? `${characters.slice(0, longest - 1).join("")}…` : text;
}

export function count(amount: number, noun: string, plural = `${noun}s`): string {
  return `${amount.toLocaleString("en-US")} ${amount === 1 ? noun : plural}`;
}

export function formatSeconds(seconds: number): string {
  return seconds < 1 ? `${Math.max(1, Math.round(1000 * seconds))} ms` : `${seconds.toFixed(1)} s`;
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** The first few items, and how many more there are. */
export function firstOf(items: readonly string[], most: number): string {
  const shown = items.slice(0, most).join(", ");
  return items.length > most ? `${shown} and ${items.length - most} more` : shown;
}

/** The user's name for an item, or else its number counted from 1. */
export function nameOf(names: readonly string[] | undefined, index: number, noun: string): string {
  return names?.[index] || `${noun} ${index + 1}`;
}

export function playerName(players: readonly string[] | undefined, side: number): string {
  return players?.[side] || ["Row player", "Column player"][side];
}

export const SOLVER_NAMES: Readonly<Record<string, string>> = {
  homotopy: "Homotopy",
  lemke: "Lemke",
  "lemke-howson": "Lemke–Howson",
  "interior-point": "Interior point",
  logit: "Logit",
  "active-set": "Active set",
  exact: "Exact pivoting",
  auto: "Auto",
};
