import type { Entry, Matrix, Vector } from "../matrix.ts";

export interface Described {
  readonly title?: string;
  readonly comment?: string;
}

/** The JSON form of a sparse matrix: `[row, column, value]` for each non-zero, counted from 0. */
export interface SparseEntries {
  readonly rows: number;
  readonly columns: number;
  readonly entries: readonly (readonly [number, number, Entry])[];
}

/** What an ml-matrix `Matrix` offers. */
export interface MatrixLike {
  readonly rows: number;
  readonly columns: number;
  get(row: number, column: number): number;
}

export type MatrixInput = readonly ArrayLike<Entry>[] | SparseEntries | MatrixLike | Matrix;
export type VectorInput = ArrayLike<Entry> | Vector;
