// The files of Siconos's LCPs, relay problems and mixed problems. All three are an LCP, with or without bounds.

import {
  checkDenseShape,
  InputError,
  type LcpInput,
  LIMITS,
  type Matrix,
  type Vector,
} from "@equipath/model";
import type { Message } from "../advice.ts";
import { Entries } from "../entries.ts";
import { compress } from "../matrices.ts";
import { Tokens } from "./tokens.ts";

/** A matrix's storage and shape, a number to a line. A dense one repeats its shape, and blocks give their counts. */
const MATRIX = String.raw`(?:[0-2]\s+\d+\s+\d+\s*\n\s*\d+[ \t]+\d+\s*\n|1\s*\n(?:\s*\d+[ \t]*\n){5,9}\s*\d+[ \t]+\d|2\s+\d+\s+\d+\s+\d\s+CX?Sparse)`;
const PLAIN = new RegExp(String.raw`^([1-9]\d*)[ \t]*\n\s*(?=[0-2]\s+\1\s+\1[ \t]*\n)${MATRIX}`);
/** Which two forms follow, the counts of free and of bounded unknowns, and where each run of rows starts. */
const MIXED = /^1[ \t]*\n\s*[01][ \t]*\n\s*\d+[ \t]*\n\s*\d+[ \t]*\n\s*0[ \t]+\d/;
/** The dimension of space, and the number of contacts. */
const FRICTION = new RegExp(
  String.raw`^[235][ \t]*\n\s*\d+[ \t]*\n\s*(?=[0-2]\s+(\d+)\s+\1[ \t]*\n)${MATRIX}`,
);
const HEAD_LENGTH = 400;

const headOf = (text: string): string =>
  text
    .trimStart()
    .slice(0, HEAD_LENGTH)
    .replace(/\r\n?/g, "\n")
    .replace(/\s*\n\s*/g, "\n");

export function looksLikeSiconos(text: string): boolean {
  const head = headOf(text);
  return [PLAIN, MIXED, FRICTION].some((layout) => layout.test(head));
}

function readDense(name: string, tokens: Tokens, n: number): Matrix {
  for (let k = 0; k < 2; k++) tokens.expect(`${n}`);
  checkDenseShape(name, n, n);
  tokens.checkRoom(n * (n + 1), "numbers");
  const [M, wanted] = [new Entries(n * n), `${n} × ${n} entries of M`];
  for (let j = 0; j < n; j++) for (let i = 0; i < n; i++) tokens.numberInto(M, i * n + j, wanted);
  return M.toMatrix(n, n);
}

/** `count` whole numbers that never fall, of which the last is `end`. */
function readEnds(tokens: Tokens, count: number, end: number, what: string): number[] {
  tokens.checkRoom(count, "numbers");
  let last = 0;
  return Array.from({ length: count }, (_, k) => {
    last = tokens.wholeNumber(`${what}, rising to ${end}`, k + 1 < count ? last : end, end);
    return last;
  });
}

/** Compressed rows of blocks. Each block has its number, and then its entries column by column. */
function readBlocks(tokens: Tokens, n: number): Matrix {
  const blocks = tokens.wholeNumber("the number of blocks", 1);
  const counts = ["rows", "columns"].map((lines) =>
    tokens.wholeNumber(`the number of ${lines} of blocks`, 1, n),
  );
  const [tops, lefts] = counts.map((count) => [0, ...readEnds(tokens, count, n, "where each block ends")]);
  const filled = tokens.wholeNumber("the number of rows of blocks in use, plus 1", 2, tops.length);
  tokens.expect(`${blocks}`);
  tokens.expect("0");
  const starts = [0, ...readEnds(tokens, filled - 1, blocks, "where each row of blocks ends")];
  tokens.checkRoom(blocks, "blocks");
  const columns = Array.from({ length: blocks }, () =>
    tokens.wholeNumber("a block's column", 0, counts[1] - 1),
  );
  const rows = starts.slice(1).flatMap((end, row) => new Array<number>(end - starts[row]).fill(row));
  const sizeOf = (k: number): number =>
    (tops[rows[k] + 1] - tops[rows[k]]) * (lefts[columns[k] + 1] - lefts[columns[k]]);
  const count = rows.reduce((sum, _, k) => sum + sizeOf(k), 0);
  tokens.checkRoom(count, "entries of M");
  const [rowIndex, columnIndex, entries] = [new Int32Array(count), new Int32Array(count), new Entries(count)];
  for (let k = 0, at = 0; k < blocks; k++) {
    tokens.expect(`${k}`);
    for (let j = lefts[columns[k]]; j < lefts[columns[k] + 1]; j++) {
      for (let i = tops[rows[k]]; i < tops[rows[k] + 1]; i++, at++) {
        tokens.numberInto(entries, at, "an entry of M");
        [rowIndex[at], columnIndex[at]] = [i, j];
      }
    }
  }
  const values = entries.toVector();
  return compress({ rows: n, columns: n, rowIndex, columnIndex, values }, () =>
    tokens.fail("M has a block twice"),
  );
}

function readMatrix(name: string, tokens: Tokens, n: number): Matrix {
  if (tokens.current === "2")
    tokens.fail("Siconos's CSparse storage is not read: save M as Matrix Market, and q as a second file");
  const isDense = tokens.wholeNumber("the storage of M, 0 or 1", 0, 1) === 0;
  for (const lines of ["rows", "columns"]) tokens.wholeNumber(`a square M, of ${n} ${lines}`, n, n);
  return isDense ? readDense(name, tokens, n) : readBlocks(tokens, n);
}

function readVector(tokens: Tokens, n: number, what: string): Vector {
  tokens.checkRoom(n, `entries of ${what}`);
  const entries = new Entries(n);
  for (let i = 0; i < n; i++) tokens.boundInto(entries, i, `${n} entries of ${what}`);
  return entries.toVector();
}

/** A run of rows is either equations, whose unknowns are free, or complementarity conditions. */
function readMixed(name: string, tokens: Tokens, notes: Message[]): LcpInput {
  tokens.expect("1");
  const hasParts = tokens.take() === "1";
  const counts = ["free", "bounded"].map((sort) =>
    tokens.wholeNumber(`a number of ${sort} unknowns`, 0, LIMITS.dimension),
  );
  const n = counts[0] + counts[1];
  tokens.checkRoom(n, "numbers");
  tokens.expect("0");
  const starts = [0];
  for (let last = 0; last < n; starts.push(last))
    last = tokens.wholeNumber(`where each run of rows ends, rising to ${n}`, last, n);
  const data = new Float64Array(n);
  for (let run = 1; run < starts.length; run++) {
    const isFree = tokens.wholeNumber("0 for equations, or 1 for complementarity", 0, 1) === 0;
    if (isFree) data.fill(Number.NEGATIVE_INFINITY, starts[run - 1], starts[run]);
  }
  const [M, q] = [readMatrix(name, tokens, n), readVector(tokens, n, "q")];
  if (hasParts) notes.push(`${name}: skipped what follows q, which is the same problem in parts`);
  else tokens.skipRemark("q", notes);
  return { kind: "lcp", M, q, lower: { data } };
}

/** The size, M and q. A relay problem goes on with its lower and its upper bounds. */
export function readSiconos(name: string, text: string, notes: Message[]): LcpInput {
  const [tokens, head] = [new Tokens(name, text), headOf(text)];
  if (!PLAIN.test(head) && FRICTION.test(head))
    throw new InputError(
      name,
      "is one of Siconos's problems of friction, over cones: only its LCPs, relay problems and mixed problems are read",
    );
  if (MIXED.test(head)) return readMixed(name, tokens, notes);
  const n = tokens.wholeNumber("the size of the LCP", 1, LIMITS.dimension);
  const [M, q] = [readMatrix(name, tokens, n), readVector(tokens, n, "q")];
  const isRelay = /^[-+]?(?:\.?\d|inf(?:inity)?$)/i.test(tokens.current);
  const [lower, upper] = isRelay
    ? ["lower", "upper"].map((side) => readVector(tokens, n, `a relay problem's ${side} bounds`))
    : [];
  tokens.skipRemark(isRelay ? "the bounds" : "q", notes);
  return { kind: "lcp", M, q, lower, upper };
}
