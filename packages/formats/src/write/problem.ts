import {
  type DenseMatrix,
  formatRational,
  type Game,
  InputError,
  type ProblemInput,
  parseProblem,
  quote,
  toPlainProblem,
  toRational,
} from "@equipath/model";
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

/**
 * A problem as the text of a file, with no digit lost.
 * @throws InputError if the format cannot hold this kind of problem
 */
export function writeProblem(input: ProblemInput, format: ProblemFormat): string {
  const problem = parseProblem(input);
  if (format === "json") return writeJson(toPlainProblem(problem, { largestDense: 0 }));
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
