import type { OptionSpecs } from "@equipath/model";

const KINDS = ["economy", "game", "zero-sum", "lcp", "fisher", "symmetric"] as const;
const FORMATS = [
  "json",
  "csv",
  "xlsx",
  "nfg",
  "lrs",
  "npy",
  "mtx",
  "npz",
  "gamut",
  "gam",
  "siconos",
  "efg",
] as const;
const DELIMITERS = ["comma", "semicolon", "tab", "pipe", "space"] as const;
const DECIMALS = ["point", "comma"] as const;
const NAMES = ["both", "columns", "rows", "none"] as const;
const EMPTY = ["refuse", "zero"] as const;
const LAYOUTS = ["matrix", "long"] as const;
const PAIRS = ["margin", "rate", "won-lost", "won-played"] as const;
const ENCODINGS = [
  "utf-8",
  "utf-16le",
  "utf-16be",
  "windows-1250",
  "windows-1251",
  "windows-1252",
  "macintosh",
  "shift_jis",
  "gbk",
  "big5",
  "euc-kr",
] as const;

export type Format = (typeof FORMATS)[number];
export type Kind = (typeof KINDS)[number];
export type Delimiter = (typeof DELIMITERS)[number];
export type Pairs = (typeof PAIRS)[number];
export type Encoding = (typeof ENCODINGS)[number];

/** Each option settles one thing that a file may leave open. Left out, it is found from the content. */
export interface ReadOptions {
  /** What a table of plain numbers holds. */
  readonly as?: (typeof KINDS)[number];
  /** The file's format; `csv` stands for every table in text. */
  readonly from?: Format;
  readonly delimiter?: Delimiter;
  /** The decimal mark. The other mark then groups thousands. */
  readonly decimal?: (typeof DECIMALS)[number];
  /** What has names: `columns` is a header row, `rows` a first column of names. */
  readonly names?: (typeof NAMES)[number];
  /** What an empty or dashed cell inside a table holds, such as `0.5` or `"50%"`. @default "refuse" */
  readonly empty?: (typeof EMPTY)[number] | number | (string & {});
  /** The only cells to read, such as `B2:D4`. */
  readonly range?: string;
  /** Swaps a table's rows and columns, after `range` and `names` have been applied. */
  readonly transpose?: boolean;
  /** `long` is one line for each pair of a row's and a column's name, or for each profile of a game. */
  readonly layout?: (typeof LAYOUTS)[number];
  /** What a list of match-ups holds. It is read as a zero-sum game, and needs only one order of each pair. */
  readonly pairs?: Pairs;
  readonly encoding?: Encoding;
  /** The sheets of a workbook, or the arrays of an `.npz` file, to read, counted from 1. */
  readonly sheet?: number | readonly number[];
}

/** `ReadOptions` as data, from which a program can make its flags or controls. */
export const READ_OPTIONS: OptionSpecs = {
  as: { type: "choice", choices: KINDS, description: "what a table of plain numbers holds" },
  from: { type: "choice", choices: FORMATS, description: "the input's format; csv is any table in text" },
  delimiter: { type: "choice", choices: DELIMITERS, description: "what separates the cells of a table" },
  decimal: { type: "choice", choices: DECIMALS, description: "the decimal mark; the other groups thousands" },
  names: {
    type: "choice",
    choices: NAMES,
    description: "what has names in a table: columns is a header row, rows a first column",
  },
  empty: {
    type: "choice",
    choices: EMPTY,
    form: { pattern: "^[-+−]?[.,]?\\d[\\d.,/eE+-]* ?%?$", noun: "a number such as 0.5 or 50%" },
    default: "refuse",
    description: "what an empty or dashed cell holds: refuse, zero, or a number such as 0.5",
  },
  range: {
    type: "choice",
    choices: [],
    form: {
      pattern: "^\\$?[A-Za-z]{1,5}\\$?[1-9]\\d*:\\$?[A-Za-z]{1,5}\\$?[1-9]\\d*$",
      noun: "cells such as B2:D4",
    },
    description: "the only cells of a table to read, such as B2:D4",
  },
  transpose: { type: "boolean", description: "swap a table's rows and columns" },
  layout: {
    type: "choice",
    choices: LAYOUTS,
    description: "long is one line for each pair of a row and a column, or for each profile of a game",
  },
  pairs: {
    type: "choice",
    choices: PAIRS,
    description: "what a list of match-ups holds; one order of each pair is then enough",
  },
  encoding: { type: "choice", choices: ENCODINGS, description: "the encoding of a text file" },
  sheet: {
    type: "numbers",
    description: "the sheets of a workbook or arrays of an .npz to read, from 1, such as 2,3",
  },
};
