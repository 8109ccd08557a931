import { checkDenseShape, type DenseMatrix, EntryWriter, InputError } from "@equipath/model";

/** A bare JSON list of rows, as `array.tolist()` gives. A list of numbers is one column. `absent` is what `null` stands for. */
export function readJsonTable(name: string, list: readonly unknown[], absent?: number): DenseMatrix {
  const table = list.map((row) => (Array.isArray(row) ? row : [row]));
  const [rows, columns] = [table.length, table[0]?.length ?? 0];
  const odd = table.findIndex((row) => row.length !== columns);
  if (odd >= 0) {
    throw new InputError(
      `${name}, row ${odd + 1}`,
      `has length ${table[odd].length}, but row 1 has length ${columns}`,
    );
  }
  checkDenseShape(name, rows, columns);
  const placeOf = (k: number): string =>
    `${name}, row ${Math.floor(k / columns) + 1}, column ${(k % columns) + 1}`;
  const writer = new EntryWriter(rows * columns, placeOf);
  const open: number[] = [];
  for (let k = 0; k < rows * columns; k++) {
    const entry = table[Math.floor(k / columns)][k % columns];
    if (absent !== undefined && (entry === null || entry === (absent < 0 ? "-inf" : "inf"))) open.push(k);
    else writer.set(k, entry);
  }
  const values = writer.finish();
  for (const k of open) values.data[k] = absent ?? 0;
  return { rows, columns, ...values };
}
