import { type ExactSolution, kindOf, type Problem, type Solution, type TextStyle } from "@equipath/model";
import { formatNumber, listing, listOf, MOST_ROWS, nameOf } from "./text.ts";

const TERMINAL: Omit<TextStyle, "list"> = {
  number: (value, fraction) => fraction ?? formatNumber(value),
  name: nameOf,
  rowName: (names, index) => nameOf(names, index),
};

const WHOLE_LISTS =
  "Long lists are cut. --format csv has every number, and --format allocation who gets what.";

/** The tables of a solution, or of a best point, in the user's names. */
export function solutionBlocks(
  problem: Problem,
  solution: Partial<Solution>,
  exact?: ExactSolution,
): string[] {
  const kind = kindOf(problem);
  let isCut = false;
  const list: TextStyle["list"] = (items, most, text) => {
    isCut ||= items.length > most;
    return listOf(items, most, text);
  };
  const { tables, remarks } = kind.describe(problem, solution, { ...TERMINAL, list }, exact);
  const blocks = tables.map(
    ({ caption, summary, columns, values, row }) =>
      `${summary ? `${caption}: ${summary}\n` : ""}${listing(columns, values, row)}`,
  );
  isCut ||= tables.some(({ values }) => values.length > MOST_ROWS);
  return [
    ...blocks,
    remarks.join("\n"),
    isCut && kind.allocation && !("residual" in solution) ? WHOLE_LISTS : "",
  ];
}
