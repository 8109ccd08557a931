import { LIMITS } from "@equipath/model";
import { isInBrackets, isMoneyDash } from "./cells.ts";
import type { Content } from "./grid.ts";

export type DecimalMark = "point" | "comma";

const PLAIN: Record<DecimalMark, RegExp> = {
  point: /^-?\d+(?:\.\d*)?(?:[eE][-+]?\d+)?$/,
  comma: /^-?\d+(?:,\d*)?(?:[eE][-+]?\d+)?$/,
};
/** A whole part, bare or in groups of three; then a fractional part and an exponent. */
const GROUPED: Record<DecimalMark, RegExp> = {
  point: /^(\d*|[1-9]\d{0,2}(?:[,'’\s]\d{3})+)(?:\.(\d*))?(?:[eEdD]([-+]?\d+))?$/,
  comma: /^(\d*|[1-9]\d{0,2}(?:[.'’\s]\d{3})+)(?:,(\d*))?(?:[eEdD]([-+]?\d+))?$/,
};

function toDecimal(text: string, mark: DecimalMark, shift: number): string | undefined {
  const [, whole, fraction = "", power = "0"] = GROUPED[mark].exec(text.trim()) ?? [];
  if (!whole && !fraction) return undefined;
  const exponent = BigInt(power) + BigInt(shift);
  return `${whole.replace(/\D/g, "") || "0"}${fraction && `.${fraction}`}${exponent ? `e${exponent}` : ""}`;
}

function toUnsigned(text: string, mark: DecimalMark, shift: number): string | undefined {
  // Excel's fraction format writes 3/2 as "1 1/2".
  const [, whole, top, bottom] = /^(\d+)\s+(\d+)\/(\d+)$/.exec(text) ?? [];
  const parts = whole ? [`${BigInt(whole) * BigInt(bottom) + BigInt(top)}`, bottom] : text.split("/");
  const decimals = parts.map((part, k) => toDecimal(part, mark, k === 0 ? shift : 0));
  return parts.length > 2 || decimals.includes(undefined) ? undefined : decimals.join("/");
}

/** A cell's number as the model reads it: `−1.234,5 %` gives `-1234.5e-2`. Undefined if it is none. */
export function toPlainNumber(cell: string, mark: DecimalMark): string | undefined {
  // Too long a number goes on unread, for the model to refuse.
  if (cell.length > LIMITS.numberLength) return cell;
  if (PLAIN[mark].test(cell)) return mark === "comma" ? cell.replace(",", ".") : cell;
  if (isMoneyDash(cell)) return "0";
  const text = (isInBrackets(cell) ? `-${cell.replace(/[()]/g, "")}` : cell)
    .replace(/[−–‒﹣－]/g, "-")
    .replace(/[¼-¾⅐-⅞]/, (fraction) => ` ${fraction.normalize("NFKC")}`)
    .replace(/[０-９．]/g, (wide) => wide.normalize("NFKC"))
    .replace("⁄", "/")
    .replace(/(?<=^[-+]?)\p{Sc}|\p{Sc}$/u, "")
    .trim();
  const percent = text.endsWith("%");
  const unsigned = text.slice(/^[-+]/.test(text) ? 1 : 0, percent ? -1 : undefined).trim();
  const size = toUnsigned(unsigned, mark, percent ? -2 : 0);
  return size && text[0] === "-" ? `-${size}` : size;
}

/** The decimal mark that a number shows: `either` for 1,234 and 1.234, undefined if it shows none. */
export function markShownBy(cell: string): DecimalMark | "either" | undefined {
  if (!cell.includes(".") && !cell.includes(",")) return undefined;
  const [point, comma] = [toPlainNumber(cell, "point"), toPlainNumber(cell, "comma")];
  if (point === comma) return undefined;
  if (point && comma) return "either";
  return point ? "point" : "comma";
}

/** A cell's rough value, for judging a table before its decimal mark is known. NaN if it has none. */
export function roughValue(cell: Content | undefined): number {
  if (typeof cell !== "string") return cell ?? Number.NaN;
  if (/\d$/.test(cell) && !Number.isNaN(Number(cell))) return Number(cell);
  const [top, bottom = "1"] = (toPlainNumber(cell, "point") ?? toPlainNumber(cell, "comma") ?? "NaN").split(
    "/",
  );
  return Number(top) / Number(bottom);
}
