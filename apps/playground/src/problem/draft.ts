import { exactEntry, type Game, type Matrix, type Problem, toDense, type Vector } from "@equipath/model";
import { kindOf } from "@equipath/model/internal";
import { FORMS, type FormName, isGame, type TableForm } from "./forms.ts";

/** The most rows, or columns, that are shown as inputs. A larger problem stays in the worker. */
export const LARGEST_GRID = 12;

export type Cells = readonly (readonly string[])[];

/** A small problem as the text in its cells, which need not be valid. */
export interface Draft {
  readonly form: FormName;
  readonly title?: string;
  readonly comment?: string;
  readonly players?: readonly string[];
  /** One for each row or column, and empty where there is no name. */
  readonly rowNames: readonly string[];
  readonly columnNames: readonly string[];
  /** By field. Those of other forms are kept, so that changing the kind and back loses nothing. */
  readonly tables: Readonly<Record<string, Cells>>;
}

function listOf<Item>(length: number, item: (index: number) => Item): Item[] {
  return Array.from({ length }, (_, index) => item(index));
}

export function cellsOf(draft: Draft, { field, vector, blank }: TableForm): string[][] {
  const rows = vector === "perColumn" ? 1 : draft.rowNames.length;
  const columns = vector === "perRow" ? 1 : draft.columnNames.length;
  return listOf(rows, (i) => listOf(columns, (j) => draft.tables[field]?.[i]?.[j] ?? blank));
}

/** Cells that fall outside are hidden, not dropped: they come back if the table grows again. */
export function resized(draft: Draft, rows: number, columns: number): Draft {
  return {
    ...draft,
    rowNames: listOf(rows, (i) => draft.rowNames[i] ?? ""),
    columnNames: listOf(FORMS[draft.form].square ? rows : columns, (j) => draft.columnNames[j] ?? ""),
  };
}

/** The text of minus this entry. */
export function negated(text: string): string {
  const entry = entryOf(text);
  if (/^[-+]?[0.]*$/.test(entry)) return entry.replace(/^[-+]/, "");
  return entry.startsWith("-") ? entry.slice(1) : `-${entry.replace(/^\+/, "")}`;
}

/** Both players' payoffs in a game. */
export function payoffsOf(draft: Draft): string[][][] {
  const [first, second] = FORMS.game.tables.map((table) => cellsOf(draft, table));
  return [first, draft.form === "zero-sum" ? first.map((row) => row.map(negated)) : second];
}

export function withForm(draft: Draft, form: FormName): Draft {
  const tables =
    draft.form === "zero-sum" ? { ...draft.tables, columnPayoffs: payoffsOf(draft)[1] } : draft.tables;
  return resized({ ...draft, form, tables }, draft.rowNames.length, draft.columnNames.length);
}

/**
 * Writes a block of cells from a corner, where row −1 and column −1 are the names. The table grows to fit;
 * if it cannot, there is no result.
 */
export function withBlock(
  draft: Draft,
  table: TableForm,
  row: number,
  column: number,
  block: Cells,
): Draft | undefined {
  const bottom = row + block.length;
  const right = column + block.reduce((most, cells) => Math.max(most, cells.length), 0);
  const overflows = (table.vector === "perRow" && right > 1) || (table.vector === "perColumn" && bottom > 1);
  if (overflows || Math.max(bottom, right) > LARGEST_GRID) return undefined;
  const columns = Math.max(draft.columnNames.length, right);
  const rows = Math.max(draft.rowNames.length, bottom, FORMS[draft.form].square ? columns : 0);
  const grown = resized(draft, rows, columns);
  const [rowNames, columnNames, cells] = [[...grown.rowNames], [...grown.columnNames], cellsOf(grown, table)];
  for (const [down, texts] of block.entries()) {
    for (const [across, text] of texts.entries()) {
      const [i, j] = [row + down, column + across];
      if (i >= 0 && j >= 0) cells[i][j] = text;
      else if (i >= 0) rowNames[i] = text;
      else if (j >= 0) columnNames[j] = text;
    }
  }
  return { ...grown, rowNames, columnNames, tables: { ...grown.tables, [table.field]: cells } };
}

/** Typeset tables write the minus as its own character. */
export function entryOf(text: string): string {
  return text.trim().replaceAll("−", "-");
}

export function isNoLimit({ isLimit }: TableForm, text: string): boolean {
  return !!isLimit && /^(none|null|[-+]?(inf|infinity|∞))?$/i.test(entryOf(text));
}

/** What `parseProblem` takes. */
export function toInput(draft: Draft): object {
  const { fixed, names, tables } = FORMS[draft.form];
  const input: Record<string, unknown> = {
    ...fixed,
    title: draft.title || undefined,
    comment: draft.comment,
  };
  if (isGame(draft.form) && draft.players?.some(Boolean)) input.players = draft.players;
  for (const [side, list] of [draft.rowNames, draft.columnNames].entries()) {
    if (names && list.some(Boolean)) input[names[side]] = list;
  }
  for (const table of tables) {
    const cells = cellsOf(draft, table).map((row) =>
      row.map((text) => (isNoLimit(table, text) ? null : entryOf(text))),
    );
    input[table.field] = table.vector ? cells.flat() : cells;
  }
  return input;
}

function isZeroSum({ rowPayoffs, columnPayoffs }: Game): boolean {
  const size = (payoffs: Vector, k: number): string => String(exactEntry(payoffs, k)).replace(/^-/, "");
  return rowPayoffs.data.every(
    (payoff, k) => payoff === -columnPayoffs.data[k] && size(rowPayoffs, k) === size(columnPayoffs, k),
  );
}

/** The first form of its kind that has a table for all of its numbers. */
function formOf(problem: Problem): FormName | undefined {
  const given = kindOf(problem).fields.filter((field) => Reflect.get(problem, field) !== undefined);
  return (Object.keys(FORMS) as FormName[]).find((name) => {
    const { fixed, tables } = FORMS[name];
    return (
      fixed.kind === problem.kind && given.every((field) => tables.some((table) => table.field === field))
    );
  });
}

/** The problem as cells, with no digit lost, if it is small enough. */
export function toDraft(problem: Problem): Draft | undefined {
  const fitting = formOf(problem);
  if (!fitting) return undefined;
  const fields: Record<string, unknown> = { ...problem };
  const { rows, columns } = fields[FORMS[fitting].tables[0].field] as Matrix;
  if (Math.max(rows, columns) > LARGEST_GRID) return undefined;
  const form = fitting === "game" && isZeroSum(problem as Game) ? "zero-sum" : fitting;
  const namesOf = (side: number, length: number): string[] =>
    listOf(length, (k) => (fields[FORMS[form].names?.[side] ?? ""] as string[] | undefined)?.[k] ?? "");
  const tables = FORMS[form].tables
    .filter(({ field }) => fields[field])
    .map(({ field, vector }) => {
      const values = vector ? (fields[field] as Vector) : toDense(fields[field] as Matrix);
      const width = vector === "perRow" ? 1 : columns;
      const text = (k: number): string =>
        Number.isFinite(values.data[k]) ? `${exactEntry(values, k)}` : "none";
      const row = (i: number): string[] => listOf(width, (j) => text(i * width + j));
      return [field, listOf(values.data.length / width, row)];
    });
  return {
    form,
    title: problem.title,
    comment: problem.comment,
    players: fields.players as Draft["players"],
    rowNames: namesOf(0, rows),
    columnNames: namesOf(1, columns),
    tables: Object.fromEntries(tables),
  };
}
