// Each way to read a sheet as one table.

import { InputError } from "@equipath/model";
import { type Message, say, set } from "../advice.ts";
import { span } from "../matrices.ts";
import type { ReadOptions } from "../options.ts";
import { audit } from "./audit.ts";
import { findAxisLine, findLevelsLine } from "./axis.ts";
import { isNoLimit, isNumberLike, isPair } from "./cells.ts";
import { type Content, cellAt, cellError, columnOf, type Grid, type Row } from "./grid.ts";
import { riseAsLabels } from "./labels.ts";
import { findLayouts } from "./layout.ts";
import { findLong } from "./long.ts";
import { type Layout, partRows, withoutRemarks } from "./margins.ts";
import { parseRange } from "./range.ts";
import { assignRoles, columnNamesOf, namesFlag, type Roles, rowNamesOf } from "./roles.ts";
import {
  type Alternative,
  type Draft,
  part,
  type Shape,
  type Sheet,
  type Table,
  transposeTable,
  withNote,
} from "./table.ts";
import { readValues } from "./values.ts";
import { auditMarket, describeMarket, findVectors, openingsOf, reservedBy } from "./vectors.ts";

/** How a table is to be read, beyond what the user said. */
export interface Purpose {
  /** Each cell holds two payoffs. */
  readonly pairs?: boolean;
  /** The table is one of several, so it holds no vectors beside its matrix. */
  readonly partial?: boolean;
  /** What stands for no limit, if the table holds limits. */
  readonly absent?: number;
}

function turned<T extends Shape>(shape: T, isTransposed?: boolean): T {
  return isTransposed ? { ...shape, rows: shape.columns, columns: shape.rows } : shape;
}

/** The readings in which a first row or column of values is names instead, and at least 2 × 2 is left. */
function findAlternatives({ grid, header, rows, nameColumns, columns, pairs }: Roles): Alternative[] {
  if (pairs) return [];
  const [hasHeader, hasRowNames] = [header !== undefined, nameColumns.length > 0];
  return [
    [1, 1],
    [0, 1],
    [1, 0],
  ].flatMap(([top, left]) => {
    const shape = { rows: rows.length - top, columns: columns.length - left };
    if ((top && hasHeader) || (left && hasRowNames) || Math.min(shape.rows, shape.columns) < 2) return [];
    if (top && !riseAsLabels(columns.slice(left).map((j) => rows[0].cells[j]))) return [];
    if (left && !riseAsLabels(columnOf(rows.slice(top), columns[0]))) return [];
    const lines = [top && "row", left && "column"].filter(Boolean).join(" and ");
    const flag = namesFlag(hasHeader || top > 0, hasRowNames || left > 0);
    const hint = cellError(
      grid,
      rows[0],
      columns[0],
      say`if the numbers in the first ${lines} are labels, not values, use ${flag}`,
    );
    return [{ ...shape, hint }];
  });
}

function toDraft(
  roles: Roles,
  { likely, doubt }: Layout,
  options: ReadOptions,
  { partial, absent }: Purpose,
): Draft {
  const { grid, rows, columns } = roles;
  const vectors = partial ? undefined : findVectors(roles, options);
  const isTransposed = vectors?.transposed ?? options.transpose;
  const read = (): Table => {
    const remarks: Message[] = [];
    if (vectors) remarks.push(...describeMarket(roles, vectors));
    else if (!partial) auditMarket(roles, options, remarks);
    const notes = [...audit(roles, options, vectors ? reservedBy(vectors) : []), ...remarks];
    const openings = absent === undefined ? vectors && openingsOf(vectors) : () => absent;
    const [matrix, second] = readValues(roles, options, notes, openings);
    const table: Table = {
      source: grid.source,
      matrix,
      second,
      rowNames: rowNamesOf(roles),
      columnNames: columnNamesOf(roles),
      lines: vectors?.lines,
      cellOf: (i, j) => cellAt(grid, rows[i], columns[j]),
      notes,
    };

    return isTransposed ? transposeTable(table) : table;
  };
  const shape = turned({ rows: rows.length, columns: columns.length }, isTransposed);
  const bounds = [vectors?.lines.lower, vectors?.lines.upper].filter((j) => j !== undefined).length;
  return {
    rows: shape.rows,
    columns: shape.columns - bounds,
    likely,
    doubt,
    alternatives: options.names ? [] : findAlternatives(roles).map((other) => turned(other, isTransposed)),
    isMarket: vectors?.lines.supply !== undefined,
    isGame: roles.pairs,
    read,
  };
}

function draftsByLayout(grid: Grid, options: ReadOptions, purpose: Purpose): Draft[] {
  const { pairs = false } = purpose;
  const isValue = pairs ? isPair : isNumberLike;
  const parts = withoutRemarks(partRows(grid, isValue));
  return findLayouts({ grid, ...parts, isValue, options }).map((layout) =>
    toDraft(assignRoles(grid, parts, layout, pairs, options), layout, options, purpose),
  );
}

function matrixDrafts(grid: Grid, options: ReadOptions, purpose: Purpose): Draft[] {
  const isValue = purpose.pairs ? isPair : isNumberLike;
  const without = (row: Row, given: ReadOptions): Draft[] =>
    draftsByLayout({ ...grid, rows: grid.rows.filter((other) => other !== row) }, given, purpose).map(
      (draft) => withNote(draft, `skipped row ${row.number}, which heads the rows' names`),
    );
  const levels = findLevelsLine(grid, isValue);
  if (levels) return without(levels, options);
  const axis = findAxisLine(grid, isValue);
  if (!axis || (options.names ?? "both") !== "both") return draftsByLayout(grid, options, purpose);
  const { row, underHeader, doubt } = axis;
  if (options.empty === "zero") {
    const note = `row ${row.number} has no values; if it only heads the rows' names, remove it`;
    return draftsByLayout(grid, options, purpose).map((draft) => withNote(draft, note));
  }
  const skipped = without(row, { ...options, names: "both" });
  if (options.names) return skipped;
  if (!underHeader) throw doubt;
  const refuse = (): never => {
    throw doubt;
  };
  const { rows, columns } = turned(skipped[0], options.transpose);
  return [{ ...turned({ rows: rows + 1, columns }, options.transpose), doubt, read: refuse }, ...skipped];
}

function numbersDraft(sheet: Exclude<Sheet, Grid>, options: ReadOptions, { absent }: Purpose): Draft {
  let table: Table = { source: sheet.source, matrix: sheet.read(absent), notes: [] };
  const range = parseRange(options.range ?? "");
  if (range) {
    const { rows, columns } = table.matrix;
    if (range.bottom > rows || range.right > columns)
      throw new InputError(
        sheet.source,
        `is ${rows} × ${columns}, so it lacks some of the cells ${options.range}`,
      );
    table = part(table, span(range.top - 1, range.bottom), span(range.left - 1, range.right));
  }
  if (options.transpose) table = transposeTable(table);
  return { rows: table.matrix.rows, columns: table.matrix.columns, read: () => table };
}

/** The grid in the long layout, if it is in that. */
export function longDraft(grid: Grid, options: ReadOptions): Draft | undefined {
  const { draft } = findLong(grid, options);
  if (!draft || !options.transpose) return draft;
  return { ...turned(draft, true), read: () => transposeTable(draft.read()) };
}

/** The readings of a sheet as a matrix, the plainest first. */
export function draftsOf(sheet: Sheet, options: ReadOptions, purpose: Purpose = {}): Draft[] {
  if ("read" in sheet) return [numbersDraft(sheet, options, purpose)];
  const { alternative } = findLong(sheet, options);
  return matrixDrafts(sheet, options, purpose).map((draft) =>
    alternative
      ? { ...draft, alternatives: [turned(alternative, options.transpose), ...(draft.alternatives ?? [])] }
      : draft,
  );
}

/** A column with decimal commas, which was split at them. Undefined if it cannot be that. */
function rejoined(grid: Grid): Grid | undefined {
  const isSplit = (cells: readonly Content[]): boolean =>
    cells.length === 2 && /^[-+−]?[\d.]+,\d+(?:e[-+]?\d+)?%?$/i.test(cells.join());
  if (grid.delimiter !== "comma" || !grid.rows.some(({ cells }) => isSplit(cells))) return undefined;
  if (!grid.rows.every(({ cells }) => cells.length === 1 || isSplit(cells))) return undefined;
  return { ...grid, rows: grid.rows.map((row) => ({ ...row, cells: [row.cells.join()] })) };
}

/** The readings of a sheet that holds one row or one column. The flags that shape a matrix are not for it. */
export function vectorDrafts(held: Sheet, given: ReadOptions, absent?: number): Draft[] {
  // A first "free" would pass for a header.
  const unworded = (row: Row): Row => ({
    ...row,
    cells: row.cells.map((cell) => (isNoLimit(cell) ? "-" : cell)),
  });
  const sheet = absent !== undefined && "rows" in held ? { ...held, rows: held.rows.map(unworded) } : held;
  const options: ReadOptions = { ...given, range: undefined, transpose: undefined, layout: "matrix" };
  const purpose = { partial: true, absent };
  const drafts = draftsOf(sheet, options, purpose);
  const others = options.names ? draftsOf(sheet, { ...options, names: undefined }, purpose) : [];
  const column = "read" in sheet || options.delimiter ? undefined : rejoined(sheet);
  if (column) {
    const [draft] = draftsOf(column, { ...options, names: undefined }, purpose);
    const doubt = cellError(
      column,
      column.rows[0],
      0,
      say`if the commas are decimal marks, use ${set("decimal", "comma")}`,
    );
    others.push({ ...draft, doubt });
  }
  return [...drafts, ...others.map((draft) => ({ ...draft, likely: false, lastResort: true }))];
}
