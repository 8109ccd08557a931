import { quote } from "../errors.ts";
import { forEachInRow, type Matrix } from "../matrix.ts";
import { isList } from "../parse/arrays.ts";
import { RESIDUAL_TOLERANCE } from "./report.ts";

/** A claim and the value worked out here may each be off by the tolerance. */
const CLAIM_TOLERANCE = 2 * RESIDUAL_TOLERANCE;

export function isClose(claim: unknown, truth: number, scale: number): boolean {
  return typeof claim === "number" && Math.abs(claim - truth) <= CLAIM_TOLERANCE * scale;
}

export function differingList(
  field: string,
  claim: unknown,
  truth: number[],
  scale: (k: number) => number,
): string | undefined {
  if (claim === undefined) return undefined;
  if (!isList(claim) || claim.length !== truth.length) return `${field} must list ${truth.length} numbers`;
  const k = truth.findIndex((value, index) => !isClose(claim[index], value, scale(index)));
  return k < 0 ? undefined : `${field}, entry ${k + 1}, is ${truth[k]}, not ${quote(claim[k])}`;
}

/** |M|·|x|: the size of the terms that make up M·x. */
export function termSizes(matrix: Matrix, x: readonly number[]): Float64Array {
  const sizes = new Float64Array(matrix.rows);
  for (let i = 0; i < matrix.rows; i++) {
    forEachInRow(matrix, i, (j, entry) => {
      sizes[i] += Math.abs(entry * x[j]);
    });
  }
  return sizes;
}
