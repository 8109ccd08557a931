import type { Matrix } from "@equipath/model";
import type { Message } from "../advice.ts";
import type { Cell, CellError } from "../errors.ts";
import { select, transpose } from "../matrices.ts";
import type { Grid } from "./grid.ts";
import type { Field } from "./names.ts";

/** A matrix as a format gives it. `absent` is what stands for no limit, if it holds limits. */
interface Numbers {
  readonly source: string;
  read(absent?: number): Matrix;
}

/** A table as its format gives it: cells, or ready numbers. */
export type Sheet = (Grid | Numbers) & {
  /** The field of a problem that it is said to hold. */
  readonly field?: Field;
};

/** Which row holds the supply, and which column each other vector, counted from 0. */
export type Lines = Partial<Record<Field, number>>;

/** A matrix from a file, before it has a part in a problem. */
export interface Table {
  readonly source: string;
  readonly matrix: Matrix;
  /** The second payoffs, if each cell holds two. */
  readonly second?: Matrix;
  /** As they stand in the file; see `unmarkName`. */
  readonly rowNames?: readonly string[];
  readonly columnNames?: readonly string[];
  readonly lines?: Lines;
  /** Where an entry, counted from 0, stands in the file. */
  readonly cellOf?: (row: number, column: number) => Cell;
  /** Each is about this source. */
  readonly notes: readonly Message[];
}

export interface Shape {
  readonly rows: number;
  readonly columns: number;
}

/** A reading that is not taken unless asked for, with the place and the words that tell how. */
export interface Alternative extends Shape {
  readonly hint: CellError;
}

/** One way to read a table, whose shape is known before its numbers are read. */
export interface Draft extends Shape {
  readonly likely?: boolean;
  /** Whether it is taken only if no other reading fits. */
  readonly lastResort?: boolean;
  readonly doubt?: CellError;
  readonly alternatives?: readonly Alternative[];
  /** Whether its names make it a whole Fisher market. */
  readonly isMarket?: boolean;
  /** Whether it holds both players' payoffs. */
  readonly isGame?: boolean;
  read(): Table;
}

export function transposeTable(table: Table): Table {
  const { matrix, second, rowNames, columnNames, cellOf } = table;
  return {
    ...table,
    matrix: transpose(matrix),
    second: second && transpose(second),
    rowNames: columnNames,
    columnNames: rowNames,
    cellOf: cellOf && ((i, j) => cellOf(j, i)),
  };
}

/** These rows and columns of a table, each list rising. */
export function part(table: Table, rows: readonly number[], columns: readonly number[]): Table {
  const { source, matrix, rowNames, columnNames, cellOf } = table;
  return {
    source,
    matrix: select(matrix, rows, columns),
    rowNames: rowNames && rows.map((i) => rowNames[i]),
    columnNames: columnNames && columns.map((j) => columnNames[j]),
    cellOf: cellOf && ((i, j) => cellOf(rows[i], columns[j])),
    notes: [],
  };
}

export function withNote(draft: Draft, note: Message): Draft {
  const read = (): Table => {
    const table = draft.read();
    return { ...table, notes: [...table.notes, note] };
  };
  return { ...draft, read };
}
