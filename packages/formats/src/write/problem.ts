import {
  type DenseMatrix,
  formatRational,
  type Game,
  InputError,
  isSparse,
  type Matrix,
  type Problem,
  type ProblemInput,
  parseProblem,
  quote,
  storedForm,
  toPlainProblem,
  toRational,
} from "@equipath/model";
import { FILE_LIMITS } from "../limits.ts";
import { writeNfg } from "./gambit.ts";
import { writeJson } from "./json.ts";
import { rowsOf } from "./numbers.ts";
import { writeTable } from "./table.ts";

export type ProblemFormat = "json" | "csv" | "nfg" | "lrs";

/** lrsnash silently truncates decimals, so every payoff is written as a fraction. */
function writeLrs({ rowPayoffs, columnPayoffs }: Game): string {
  const block = (payoffs: DenseMatrix): string =>
    rowsOf(payoffs)
      .map((row) => `${row.map((entry) => formatRational(toRational(entry))).join(" ")}\n`)
      .join("");
  return `${rowPayoffs.rows} ${rowPayoffs.columns}\n\n${block(rowPayoffs)}\n${block(columnPayoffs)}`;
}

/** Past this many cells, a matrix that is mostly zeros is written only as its non-zeros. */
const MOST_ZEROS = 4_000_000;

/** The problem's matrices that are large and mostly zeros, in sparse form, by field. */
function largeSparse(problem: Problem): [string, Matrix][] {
  return Object.entries(problem).flatMap(([field, value]) => {
    const matrix = value?.rows * value?.columns > MOST_ZEROS ? storedForm(value) : undefined;
    return matrix && isSparse(matrix) ? [[field, matrix] as [string, Matrix]] : [];
  });
}

/** The other formats list every cell. One too large to be read back is refused, if JSON would be small. */
function checkCells(problem: Problem, format: ProblemFormat): void {
  for (const [field, { rows, columns, data }] of largeSparse(problem)) {
    if (rows * columns < FILE_LIMITS.tableCells) continue;
    const reason = `lists every cell, and ${field} has ${data.length} non-zeros in ${rows} × ${columns}: use json, which keeps it sparse`;
    throw new InputError(`format ${format}`, reason);
  }
}

/**
 * A problem as the text of a file, with no digit lost.
 * @throws InputError if the format cannot hold this kind of problem
 */
export function writeProblem(input: ProblemInput, format: ProblemFormat): string {
  const problem = parseProblem(input);
  if (format === "json") {
    const sparse = problem.kind === "bimatrix" ? Object.fromEntries(largeSparse(problem)) : {};
    return writeJson(toPlainProblem({ ...problem, ...sparse }, { largestDense: 0 }));
  }
  checkCells(problem, format);
  if (format === "csv") return writeTable(problem);
  if (format !== "nfg" && format !== "lrs") {
    throw new InputError("format", `must be one of json, csv, nfg, lrs, not ${quote(format)}`);
  }
  if (problem.kind !== "bimatrix") {
    const kind = problem.kind === "lcp" ? "an LCP" : "a market";
    throw new InputError(`format ${format}`, `holds only games, and this is ${kind}: use json or csv`);
  }
  return format === "nfg" ? writeNfg(problem) : writeLrs(problem);
}
