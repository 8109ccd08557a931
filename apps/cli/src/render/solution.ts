import type { ExactSolution, Problem, Solution, TextStyle } from "@equipath/model";
import { kindOf, withoutRounding } from "@equipath/model/internal";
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
  const isBestPoint = "residual" in solution;
  const shown = exact || isBestPoint ? solution : withoutRounding(problem, solution as Solution);
  const { tables, remarks } = kind.describe(problem, shown, { ...TERMINAL, list }, exact);
  const blocks = tables.map(
    ({ caption, summary, columns, values, row }) =>
      `${summary ? `${caption}: ${summary}\n` : ""}${listing(columns, values, row)}`,
  );
  isCut ||= tables.some(({ values }) => values.length > MOST_ROWS);
  return [...blocks, remarks.join("\n"), isCut && kind.market && !isBestPoint ? WHOLE_LISTS : ""];
}
