import { InputError } from "@equipath/model";
import { type Message, say, withFlags } from "./advice.ts";

/** Where a cell stands in its file, counted from 1 with every title, header and empty row included. */
export interface Cell {
  /** The source's name, followed by the sheet in a workbook. */
  readonly source: string;
  readonly row: number;
  readonly column: number;
}

/** An `InputError` about one cell of a table. */
export class CellError extends InputError {
  readonly cell: Cell;

  constructor(cell: Cell, reason: Message) {
    super(`${cell.source}, row ${cell.row}, column ${cell.column}`, withFlags(reason), say`${reason}`);
    this.cell = cell;
  }
}

/** Whether the runtime has refused the memory for an array. */
export function isOutOfMemory(error: unknown): boolean {
  return error instanceof RangeError && /allocation failed|out of memory/i.test(error.message);
}
