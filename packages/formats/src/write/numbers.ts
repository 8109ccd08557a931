import { type Entry, exactEntry, forEachInRow, type Matrix } from "@equipath/model";

export function rowsOf(matrix: Matrix): Entry[][] {
  return Array.from({ length: matrix.rows }, (_, i) => {
    const row = new Array<Entry>(matrix.columns).fill(0);
    forEachInRow(matrix, i, (j, _value, index) => {
      row[j] = exactEntry(matrix, index);
    });
    return row;
  });
}
