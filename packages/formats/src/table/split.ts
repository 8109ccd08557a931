import { InputError } from "@equipath/model";
import Papa from "papaparse";
import { type Message, refusal, say, set } from "../advice.ts";
import { FILE_LIMITS } from "../limits.ts";
import type { Delimiter, ReadOptions } from "../options.ts";
import { counted } from "../text.ts";
import { isBlank, isNumberOrPair, isPair, isPlaceholder, isWord } from "./cells.ts";
import { type Grid, isFilled, toRows } from "./grid.ts";
import { toPlainNumber } from "./numbers.ts";

/** In the order in which they win a tie: a comma or a space may also stand inside a cell. */
const CHARACTERS: Record<Delimiter, string> = {
  tab: "\t",
  semicolon: ";",
  pipe: "|",
  comma: ",",
  space: " ",
};
const DELIMITERS = Object.keys(CHARACTERS) as Delimiter[];
/** Between spaces, a cell is quoted text, a pair in brackets, `3, 1` or a word. */
const SPACED_CELL = /"((?:[^"]|""){0,1000})"(?!\S)|\([^()]{0,1000}\)(?!\S)|\S+(?:(?<=\d,) \S+)?/g;
/** A comment, as NumPy writes one, or Markdown's fence. */
const IGNORED_LINE = /^ {0,8}#+(?: .*)?$|^```\w*$/gm;
/** A line of the characters that rules are drawn with. Dashes alone may also be a row of empty cells. */
const DRAWN_LINE = /^[-–—=:+| \t\u2500-\u257f]+$/gm;
const SURE_RULE = /^[ |:+]{0,8}---[-|:+ ]*$|^\|(?: ?:?--:? ?\|)+$|[:+]-|-[:+]|==|[─━═]/;
const GROUPING_SPACE = /[\u00a0\u202f\u2009](?<=\d.)(?=\d{3}(?!\d))/g;
const INVISIBLE = /[\u200b\u200e\u200f\u2060\ufeff]/g;
/** The delimiter is judged on this many lines from each end, and this many characters of each. */
const [SAMPLE_LINES, SAMPLE_LENGTH] = [20, 2000];

/** Mends `(3,1),(0,0)`, whose pairs have no quotes to keep them whole. */
function joinPairs(cells: string[], character: string): string[] {
  const whole: string[] = [];
  for (let k = 0; k < cells.length; k++) {
    const opens = cells[k][0] === "(" && cells[k + 1]?.endsWith(")");
    const pair = opens ? cells[k] + character + cells[k + 1] : "";
    whole.push(opens && isPair(pair) ? pair : cells[k]);
    if (whole.at(-1) !== cells[k]) k++;
  }
  return whole;
}

function splitAtSpaces(raw: string): string[] {
  // Beside plain spaces, a no-break space inside a number groups its thousands.
  const line = raw.includes(" ") ? raw.replace(GROUPING_SPACE, "'") : raw;
  if (!/["(,]/.test(line)) return line.match(/\S+/g) ?? [];
  return Array.from(
    line.matchAll(SPACED_CELL),
    ([cell, quoted]) => quoted?.replaceAll('""', '"').trim() ?? cell,
  );
}

function splitRecords(text: string, delimiter: Delimiter): { records: string[][]; badQuoteRow?: number } {
  if (delimiter === "space") return { records: text.split("\n").map(splitAtSpaces) };
  const character = CHARACTERS[delimiter];
  // Papa Parse sees a quote only at the very start of a cell.
  const tight = text.includes(' "')
    ? text.replace(new RegExp(`(?<=^|[${character}]) +"(?!")`, "gm"), '"')
    : text;
  const { data, errors } = Papa.parse<string[]>(tight, { delimiter: character, newline: "\n" });
  for (const cells of data) for (let k = 0; k < cells.length; k++) cells[k] = cells[k].trim();
  const records = text.includes("(") ? data.map((cells) => joinPairs(cells, character)) : data;
  return { records, badQuoteRow: errors[0] && (errors[0].row ?? 0) + 1 };
}

/** 1 for a value, -1 for a cell that seems to hold another delimiter, and 0 for a name. */
function weigh(cell: string, delimiter: Delimiter): number {
  const isValue = isNumberOrPair(cell) || isPlaceholder(cell);
  // Split at its commas, `1,5;2,5` leaves `5;2`, and `1,5 200,5` leaves `5 200`: each could pass for a value.
  if (isValue) return delimiter === "comma" && !/^[([]/.test(cell) && /[;|]|\d\s+[\d.]+$/.test(cell) ? -1 : 1;
  if (delimiter === "space" && /[\p{L}\d)%][,;][\p{L}\d].*[,;]|[)%][,;][\p{L}\d]/u.test(cell.slice(0, 80)))
    return -1;
  return /[,;|\t] ?[-−]?[\d.]+$|\d[,;|\t]-?\d/.test(cell) ? -1 : 0;
}

/** The weight of the cells when the lines are split this way; 0 unless most lines with values are split. */
function score(lines: readonly string[], delimiter: Delimiter): number {
  let [total, balance] = [0, 0];
  for (const line of lines) {
    const cells = (splitRecords(line.slice(0, SAMPLE_LENGTH), delimiter).records[0] ?? []).filter(isFilled);
    const weights = cells.map((cell) => weigh(cell, delimiter));
    if (cells.length > 1) total += weights.reduce((sum, weight) => sum + weight);
    if (weights.includes(1)) balance += cells.length > 1 ? 1 : -1;
  }
  return balance > 0 ? total : 0;
}

/** Whether some cell between tabs starts with two numbers that spaces part. */
function hasSpacedNumbers(line: string): boolean {
  return line
    .slice(0, SAMPLE_LENGTH)
    .split("\t")
    .some(
      (cell) =>
        /^ *[-−]?[\d.][^\s,]*(?:,\d+)? +[-−]?[\d.]/.test(cell) &&
        !toPlainNumber(cell.trim(), "point") &&
        !toPlainNumber(cell.trim(), "comma"),
    );
}

/** Leaves out titles such as `Year 2024`, which would tip `Firm 1,5` below them towards spaces. */
function withoutTitles(lines: readonly string[]): readonly string[] {
  const last = lines.at(-1) ?? "";
  if (!/[,;|\t]/.test(last)) return lines;
  const isTitle = (line: string): boolean => /^[,;|\t]*\p{L}[^,;|\t]*[,;|\t]*$/u.test(line);
  const rest = lines.slice(
    Math.max(
      0,
      lines.findIndex((line) => !isTitle(line)),
    ),
  );
  return rest.length > 1 ? rest : lines;
}

/** `x 1` above `y 2,5` is a column with decimal commas, or a title above the row "y 2". */
function readsBothWays(lines: readonly string[]): boolean {
  const isRow = (line: string): boolean => /^\p{L}[^\s,;|]* \d+(?:,\d+)?$/u.test(line);
  return lines.every(isRow) && withoutTitles(lines).length < lines.length;
}

function findDelimiter(source: string, text: string, options: ReadOptions): Delimiter {
  const all = text.split("\n").filter((line) => /\d/.test(line));
  const sample = all.filter((_, k) => k < SAMPLE_LINES || k >= all.length - SAMPLE_LINES);
  if (options.decimal !== "comma" && readsBothWays(sample)) {
    const reason = say`may be parted by commas or by spaces: use ${set("delimiter", "comma")} or ${set("delimiter", "space")}`;
    throw refusal(source, reason);
  }
  const lines = withoutTitles(sample);
  // With decimal commas, only quotes can show that commas also part the cells.
  const commasPart =
    options.decimal !== "comma" || text.includes('"') || !/\d,\d/.test(text) || /,\d+,/.test(text);
  const candidates = DELIMITERS.filter((delimiter) => commasPart || delimiter !== "comma");
  const scores = candidates.map((delimiter) => score(lines, delimiter));
  // Spaces part all that tabs do, and would score higher by also taking the 1 from "Firm 1".
  if (scores[candidates.indexOf("tab")] > 0 && !lines.some(hasSpacedNumbers))
    scores[candidates.indexOf("space")] = 0;
  const best = Math.max(...scores);
  if (best > 0) return candidates[scores.indexOf(best)];
  const bare = (lines.at(-1) ?? "").replace(/^ +|(?<! ) +$/g, "").replace(/"[^"]*"|\([^()]*\)/g, "x");
  const fallback = commasPart ? "comma" : "semicolon";
  return candidates.find((delimiter) => bare.includes(CHARACTERS[delimiter])) ?? fallback;
}

function countOf(character: string, text: string): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) count++;
  return count;
}

function countCells(text: string, delimiter: Delimiter): number {
  if (delimiter !== "space") return countOf(CHARACTERS[delimiter], text) + countOf("\n", text);
  let count = 0;
  for (const word = /\S+/g; count <= FILE_LIMITS.tableCells && word.test(text); ) count++;
  return count;
}

/** Whether a drawn line is a rule. Markdown's is the second line of its table, and may have one dash a cell. */
function isRule(line: string, text: string, offset: number): boolean {
  if (SURE_RULE.test(line)) return true;
  if (!/[-–—]/.test(line) || offset < 2) return false;
  const start = text.lastIndexOf("\n", offset - 2) + 1;
  const [above, before] = [
    text.slice(start, offset),
    text.slice(text.lastIndexOf("\n", start - 2) + 1, start),
  ];
  if (!line.includes("|"))
    return /^ *--+(?: +--+)+ *$/.test(line) && /\p{L}/u.test(above) && !/(?:^|\s)[-\d.]+(?:\s|$)/.test(above);
  return (
    above.includes("|") && !before.includes("|") && (/^\s*\|/.test(line) || /--|\p{L}/u.test(line + above))
  );
}

/** Beside a named row of values, a row of dashes with no name is a rule, whatever parts its cells. */
function withoutNamelessRules(records: string[][]): string[][] {
  const isNamed = (cells: string[] = []): boolean =>
    isWord(cells.find(isFilled) ?? "") && cells.some(isNumberOrPair);
  const isDashed = (cells: string[]): boolean => cells.every(isBlank) && cells.filter(isFilled).length > 1;
  const isAmongNamed = (k: number): boolean =>
    isNamed(records[k + 1]?.some(isFilled) ? records[k + 1] : records[k - 1]);
  return records.map((cells, k) => (isDashed(cells) && isAmongNamed(k) ? [] : cells));
}

/** Splits a table in text into cells. Lines that are skipped stay as empty rows, so rows keep their numbers. */
export function splitTable(source: string, raw: string, options: ReadOptions, notes: Message[]): Grid {
  let text = raw
    .replace(/\r\n?/g, "\n")
    .replace(INVISIBLE, "")
    .replace(/[│┃║┆]/g, "|");
  if (countOf("\n", text) > FILE_LIMITS.tableLines) {
    throw new InputError(source, `is past the limit of ${FILE_LIMITS.tableLines} lines`);
  }
  const [sepLine = "", declared] =
    /^"?sep=(.)"?[,;\t ]*$/im.exec(text.slice(0, text.indexOf("\n") + 1)) ?? [];
  let comments = 0;
  text = text.slice(sepLine.length).replace(IGNORED_LINE, (line) => {
    if (line.includes("#")) comments++;
    return "";
  });
  text = text.replace(DRAWN_LINE, (line, offset, whole) => (isRule(line, whole, offset) ? "" : line));
  if (comments > 0) notes.push(`${source}: skipped ${counted(comments, "comment line")}, starting with #`);
  const delimiter =
    options.delimiter ??
    DELIMITERS.find((name) => CHARACTERS[name] === declared) ??
    findDelimiter(source, text, options);
  if (text.length > FILE_LIMITS.tableCells && countCells(text, delimiter) > FILE_LIMITS.tableCells) {
    throw new InputError(source, `is past the limit of ${FILE_LIMITS.tableCells} cells: use .npy or .mtx`);
  }
  const { records, badQuoteRow } = splitRecords(text, delimiter);
  if (badQuoteRow) {
    throw new InputError(`${source}, row ${badQuoteRow}`, "a quoted cell does not end in a quote");
  }
  return { source, delimiter, rows: toRows(withoutNamelessRules(records)) };
}
