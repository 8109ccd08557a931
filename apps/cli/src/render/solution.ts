import { type ExactSolution, kindOf, type Problem, type Solution, type TextStyle } from "@equipath/model";
import { formatNumber, listing, listOf, nameOf } from "./text.ts";

const TERMINAL: TextStyle = {
  number: (value, fraction) => fraction ?? formatNumber(value),
  name: nameOf,
  list: listOf,
};

/** The tables of a solution, or of a best point, in the user's names. */
export function solutionBlocks(
  problem: Problem,
  solution: Partial<Solution>,
  exact?: ExactSolution,
): string[] {
  const { tables, remarks } = kindOf(problem).describe(problem, solution, TERMINAL, exact);
  const blocks = tables.map(
    ({ caption, summary, columns, values, row }) =>
      `${summary ? `${caption}: ${summary}\n` : ""}${listing(columns, values, row)}`,
  );
  return [...blocks, remarks.join("\n")];
}
