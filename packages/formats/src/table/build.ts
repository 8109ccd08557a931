import { InputError, type Problem, parseProblem, quote, toDense, type Vector } from "@equipath/model";
import { refusal, say, set } from "../advice.ts";
import { CellError } from "../errors.ts";
import { span, transpose } from "../matrices.ts";
import type { Kind } from "../options.ts";
import { type Field, isWordFor, unmarkName } from "./names.ts";
import { part, type Table } from "./table.ts";

/** The table that holds each vector of a problem. */
export type VectorTables = Partial<Record<Field, Table>>;

/** A problem that is not yet checked, and the table that each of its fields of numbers came from. */
interface Assembly {
  readonly input: Record<string, unknown>;
  readonly tables: Readonly<Record<string, Table | undefined>>;
}

function toNames(cells: readonly string[] | undefined): string[] | undefined {
  return cells?.some(Boolean) ? cells.map(unmarkName) : undefined;
}

/** Lines are matched by position, so their names must not say otherwise. */
function checkOrder(
  line: string,
  names: Table["rowNames"],
  others: Table["rowNames"],
  first: Table,
  second: Table,
): void {
  const known = new Set(names);
  const moved = others?.find((name, k) => name !== names?.[k] && known.has(name));
  if (!moved) return;
  const where = first === second ? "among its rows" : first.source;
  throw new InputError(
    second.source,
    `has the ${line} ${quote(moved)} in another place than ${where}: put both in one order`,
  );
}

function checkAligned(first: Table, second: Table): void {
  const same = (a?: readonly string[], b?: readonly string[]): boolean =>
    JSON.stringify(a) === JSON.stringify(b);
  if (
    first.rowNames &&
    second.rowNames &&
    !same(first.rowNames, second.rowNames) &&
    same(first.columnNames, second.rowNames)
  ) {
    throw new InputError(second.source, `has the columns of ${first.source} as its rows: transpose it`);
  }
  checkOrder("row", first.rowNames, second.rowNames, first, second);
  checkOrder("column", first.columnNames, second.columnNames, first, second);
}

function toVector(field: string, { source, matrix }: Table): Vector {
  const { rows, columns } = matrix;
  if (rows > 1 && columns > 1)
    throw new InputError(source, `is ${rows} × ${columns}, but ${field} must be one row or one column`);
  const { data, literals } = toDense(matrix);
  return literals ? { data, literals } : { data };
}

const namesAlong = (table?: Table): Table["rowNames"] =>
  table && (table.matrix.columns > 1 ? table.columnNames : table.rowNames);

/** Parts a table into its matrix and the vectors in these lines. */
function splitOff(table: Table, lines: NonNullable<Table["lines"]>): [Table, VectorTables] {
  const { supply, ...others } = lines;
  const taken = Object.entries(others).filter(([, j]) => j !== undefined);
  const rows = span(0, table.matrix.rows).filter((i) => i !== supply);
  const columns = span(0, table.matrix.columns).filter((j) => taken.every(([, other]) => other !== j));
  const vectors: VectorTables = Object.fromEntries(
    taken.map(([field, j]) => [field, part(table, rows, [j])]),
  );
  if (supply !== undefined) vectors.supply = part(table, [supply], columns);
  return [part(table, rows, columns), vectors];
}

function withVectors(
  input: Assembly["input"],
  field: string,
  table: Table,
  inside: VectorTables,
  beside: VectorTables,
): Assembly {
  const twice = (Object.keys(beside) as Field[]).find((name) => inside[name]);
  if (twice)
    throw new InputError(beside[twice]?.source ?? twice, `gives ${twice}, which ${table.source} has too`);
  const tables = { ...inside, ...beside };
  const vectors = Object.entries(tables).map(([name, held]) => [name, toVector(name, held)]);
  return {
    input: { ...input, [field]: table.matrix, ...Object.fromEntries(vectors) },
    tables: { [field]: table, ...tables },
  };
}

function toFisherMarket(whole: Table, beside: VectorTables): Assembly {
  const { rows, columns } = whole.matrix;
  const isBare = beside.budgets !== undefined || beside.supply !== undefined;
  const [table, inside] = isBare
    ? [whole, {}]
    : splitOff(whole, whole.lines ?? { supply: rows - 1, budgets: columns - 1 });
  const missing = isBare && (["budgets", "supply"] as const).find((field) => !beside[field]);
  if (missing)
    throw refusal(whole.source, say`needs its ${missing} too: give that file with ${set(missing)}`);
  for (const [field, vector] of Object.entries(beside)) {
    const [line, names] = field === "supply" ? ["good", table.columnNames] : ["trader", table.rowNames];
    checkOrder(line, names, namesAlong(vector), table, vector);
  }
  const traders = toNames(table.rowNames ?? namesAlong(beside.budgets));
  const goods = toNames(table.columnNames ?? namesAlong(beside.supply));
  return withVectors({ kind: "fisher", traders, goods }, "coefficients", table, inside, beside);
}

function toLcp(whole: Table, beside: VectorTables): Assembly {
  if (beside.q) return withVectors({ kind: "lcp" }, "M", whole, {}, beside);
  const { rows, columns } = whole.matrix;
  const { lower, upper, q } = whole.lines ?? {};
  const others = span(0, columns).filter((j) => j !== lower && j !== upper);
  if (others.length !== rows + 1) {
    const reason = `is ${rows} × ${others.length}, but an LCP's table is n × (n + 1), with q last: add q, or give it as a second file`;
    throw new InputError(whole.source, reason);
  }
  const [table, inside] = splitOff(whole, { q: q ?? others[rows], lower, upper });
  return withVectors({ kind: "lcp" }, "M", table, inside, beside);
}

function toGame(kind: Kind, first: Table, second?: Table): Assembly {
  const { source, matrix } = first;
  let [rowNames, columnNames] = [
    first.rowNames ?? second?.rowNames,
    first.columnNames ?? second?.columnNames,
  ];
  if (kind === "symmetric") {
    if (matrix.rows !== matrix.columns)
      throw new InputError(
        source,
        `is ${matrix.rows} × ${matrix.columns}, but a symmetric game's table is square`,
      );
    checkOrder("column", rowNames, columnNames, first, first);
    [rowNames, columnNames] = [rowNames ?? columnNames, columnNames ?? rowNames];
  }
  const input = {
    kind: "bimatrix",
    rowPayoffs: matrix,
    columnPayoffs: kind === "symmetric" ? transpose(matrix) : (first.second ?? second?.matrix),
    zeroSum: kind === "zero-sum",
    rowStrategies: toNames(rowNames),
    columnStrategies: toNames(columnNames),
  };
  return { input, tables: { rowPayoffs: first, columnPayoffs: second ?? first } };
}

function toEconomy(first: Table, second?: Table): Assembly {
  const { source, matrix, rowNames, columnNames } = first;
  const isHalfMarket =
    matrix.rows === matrix.columns
      ? /^budgets?$/i.test(columnNames?.at(-1) ?? "") || /^suppl(?:y|ies)$/i.test(rowNames?.at(-1) ?? "")
      : columnNames?.some((name) => isWordFor("budgets", name)) ||
        rowNames?.some((name) => isWordFor("supply", name));
  if (!second && isHalfMarket)
    throw new InputError(
      source,
      'a Fisher market needs both a column "budget" and a row "supply": add or rename the other',
    );
  if (!second && matrix.rows !== matrix.columns) {
    const reason = say`is ${matrix.rows} × ${matrix.columns}, not square: give the endowments as a second file, or use ${set("range")} if only part of it is the economy`;
    throw refusal(source, reason);
  }
  const input = {
    kind: "leontief",
    coefficients: matrix,
    endowments: second?.matrix,
    traders: toNames(rowNames ?? second?.rowNames),
    goods: toNames(columnNames ?? second?.columnNames),
  };
  return { input, tables: { coefficients: first, endowments: second } };
}

/** Moves one of the model's errors from a field of the problem to its place in the file. */
function relocate(error: InputError, { tables }: Assembly, first: Table): InputError {
  const [, field, line, index, column] =
    /^(\w+)(?:, (row|entry) (\d+))?(?:, column (\d+))?/.exec(error.place) ?? [];
  const { source, matrix, cellOf } = tables[field] ?? first;
  if (!index || !cellOf) return new InputError(`${source}, ${error.place}`, error.reason);
  const k = Number(index) - 1;
  if (line === "entry") return new CellError(matrix.rows > 1 ? cellOf(k, 0) : cellOf(0, k), error.reason);
  return new CellError(
    cellOf(k, column ? Number(column) - 1 : 0),
    column ? error.reason : `the row ${error.reason}`,
  );
}

function assemble(kind: Kind, [first, second]: readonly Table[], vectors: VectorTables): Assembly {
  if (kind === "lcp") return toLcp(first, vectors);
  if (kind === "fisher") return toFisherMarket(first, vectors);
  if (second) checkAligned(first, second);
  return kind === "economy" ? toEconomy(first, second) : toGame(kind, first, second);
}

/** The problem that one or two matrices and the vectors beside them make. */
export function buildProblem(kind: Kind, matrices: readonly Table[], vectors: VectorTables): Problem {
  const assembly = assemble(kind, matrices, vectors);
  try {
    return parseProblem(assembly.input);
  } catch (error) {
    throw error instanceof InputError ? relocate(error, assembly, matrices[0]) : error;
  }
}
