import type { Table as AnswerTable, ExactSolution, Problem, Solution, TextStyle } from "@equipath/model";
import { kindOf } from "@equipath/model/internal";
import type { Answer, Table } from "../protocol.ts";
import { firstOf, formatFraction, formatNumber, nameOf } from "../text.ts";

/** A longer table keeps only its largest values. The download has them all. */
const MOST_ROWS = 12;
const MOST_SHOWN_OF_MANY = 8;

const PAGE: TextStyle = {
  number(value, fraction) {
    if (fraction === undefined) return formatNumber(value);
    const short = formatFraction(fraction);
    return short === fraction ? fraction : `${formatNumber(value)} ≈ ${short}`;
  },
  name: (names, index, noun = "") => nameOf(names, index, noun).trim(),
  rowName: nameOf,
  // A line breaks between items, so that no name is parted from its number.
  list: (items, most, text) =>
    firstOf(
      items.map((item, k) => (k < most ? text(item).replaceAll(" ", "\u00a0") : "")),
      most,
    ),
};

function listing({ caption: title, summary, columns, values: signed, row: cells }: AnswerTable): Table {
  const caption = summary ? `${title}, with ${summary}` : title;
  const values = signed.map(Math.abs);
  const largest = values.reduce((most, value) => Math.max(most, value), 0) || 1;
  const row = (k: number): Table["rows"][number] => ({ cells: cells(k), share: values[k] / largest });
  const all = Array.from(values.keys());
  if (all.length <= MOST_ROWS) return { caption, columns, rows: all.map(row) };
  const used = all.filter((k) => values[k] !== 0).sort((a, b) => values[b] - values[a]);
  const shown = used.slice(0, MOST_SHOWN_OF_MANY);
  const rest = [
    used.length > shown.length && `${used.length - shown.length} smaller`,
    all.length > used.length && `${all.length - used.length} at 0`,
  ];
  const footnote = `And ${rest.filter(Boolean).join(" and ")}. The download lists them all.`;
  return { caption, columns, rows: shown.map(row), footnote };
}

/** Who gets what has a chart and a table of its own. */
function withoutBundles(table: AnswerTable): AnswerTable {
  if (table.columns.at(-1) !== "Gets") return table;
  return { ...table, columns: table.columns.slice(0, -1), row: (k) => table.row(k).slice(0, -1) };
}

/** A solution as tables and remarks, in the user's names. */
export function describe(
  problem: Problem,
  solution: Solution,
  exact?: ExactSolution,
): Pick<Answer, "tables" | "remarks"> {
  const { tables, remarks } = kindOf(problem).describe(problem, solution, PAGE, exact);
  return {
    tables: tables.map(withoutBundles).map(listing),
    remarks: remarks.map((remark) => remark.replace(/\.?$/, ".")),
  };
}
