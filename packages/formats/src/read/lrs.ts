import { checkDenseShape, type GameInput } from "@equipath/model";
import type { Message } from "../advice.ts";
import { Entries } from "../entries.ts";
import { Tokens } from "./tokens.ts";

/** lrsnash's input: `m n`, then each player's m × n payoffs. */
export function readLrs(name: string, text: string, notes: Message[]): GameInput {
  const tokens = new Tokens(name, text);
  const rows = tokens.wholeNumber("the number of rows", 1);
  const columns = tokens.wholeNumber("the number of columns", 1);
  checkDenseShape(name, rows, columns);
  tokens.checkRoom(2 * rows * columns, "payoffs");
  const wanted = `two tables of ${rows} × ${columns} payoffs`;
  const [rowPayoffs, columnPayoffs] = [0, 1].map(() => {
    const entries = new Entries(rows * columns);
    for (let cell = 0; cell < rows * columns; cell++) tokens.numberInto(entries, cell, wanted);
    return entries.toMatrix(rows, columns);
  });
  tokens.skipRemark(wanted, notes);
  return { kind: "bimatrix", rowPayoffs, columnPayoffs };
}
