// Who gets what, a row at a time: a large market's table is longer than a string can be.
import { type AllocationTable, forEachInRow, isSparse, storedForm } from "@equipath/model";
import { writeCsv } from "./csv.ts";

/** A matrix that was given dense, with at most this many cells, is written in full however many are zero. */
const SMALL_TABLE = 10_000;

function labeller({ names }: AllocationTable["rows"]): (index: number) => string {
  const cell = (name: string): string => writeCsv([[name]]).slice(0, -1);
  const cells: string[] = [];
  return (index) => {
    if (!names?.[index]) return String(index + 1);
    cells[index] ??= cell(names[index]);
    return cells[index];
  };
}

function denseRow({ amounts, scales }: AllocationTable, row: number): string {
  const cells = new Array<number>(amounts.columns).fill(0);
  forEachInRow(amounts, row, (column, amount) => {
    cells[column] = amount * scales[row];
  });
  return JSON.stringify(cells).slice(1, -1);
}

/** A row for each trader and a column for each good, or if the market is sparse, a row for each amount. */
export function* allocationCsv(table: AllocationTable): Generator<string, void, void> {
  const { amounts, scales, rows, columns } = table;
  const [rowLabel, columnLabel] = [labeller(rows), labeller(columns)];
  if (!isSparse(amounts) && (amounts.data.length <= SMALL_TABLE || !isSparse(storedForm(amounts)))) {
    yield `${[rows.noun, ...Array.from({ length: amounts.columns }, (_, j) => columnLabel(j))].join(",")}\n`;
    for (let i = 0; i < amounts.rows; i++) yield `${rowLabel(i)},${denseRow(table, i)}\n`;
    return;
  }
  yield `${rows.noun},${columns.noun},amount\n`;
  for (let i = 0; i < amounts.rows; i++) {
    if (scales[i] === 0) continue;
    let lines = "";
    const label = rowLabel(i);
    forEachInRow(amounts, i, (j, amount) => {
      lines += `${label},${columnLabel(j)},${amount * scales[i]}\n`;
    });
    yield lines;
  }
}

/** What `writeJson` makes of a solution's `allocation`, which stands at this indent. */
export function* allocationJson(table: AllocationTable, indent: string): Generator<string, void, void> {
  const { amounts, scales } = table;
  const inner = `${indent}  `;
  if (!isSparse(amounts)) {
    for (let i = 0; i < amounts.rows; i++) yield `${i === 0 ? "[" : ","}\n${inner}[${denseRow(table, i)}]`;
    yield `\n${indent}]`;
    return;
  }
  yield `{\n${inner}"rows": ${amounts.rows},\n${inner}"columns": ${amounts.columns},\n${inner}"entries": [`;
  let separator = "";
  for (let i = 0; i < amounts.rows; i++) {
    if (scales[i] === 0) continue;
    let lines = "";
    forEachInRow(amounts, i, (j, amount) => {
      lines += `${separator}\n${inner}  [${i},${j},${amount * scales[i]}]`;
      separator = ",";
    });
    yield lines;
  }
  yield `${separator && `\n${inner}`}]\n${indent}}`;
}
