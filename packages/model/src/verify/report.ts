import type { ExactSolution, Solution } from "../problem.ts";

/** The largest relative residual of an answer called solved. */
export const RESIDUAL_TOLERANCE = 1e-9;

/** An entry this far below the largest is taken for rounding, and may be zeroed before a second check. */
export const ZERO_TOLERANCE = 1e-12;

/** A miss this far below the terms that it is summed from may be the rounding of a right answer. */
export const ROUNDING = 1e-13;

/** An answer as somebody gave it. */
export type Claims = Record<string, unknown>;

export type Verification<S extends Solution = Solution> =
  | { valid: true; residual: number; solution: S; exact?: ExactSolution }
  | {
      valid: false;
      residual: number;
      /** The condition that fails by most, in words. */
      reason: string;
      /** What the point amounts to, if it has the right shape. */
      point?: Partial<S>;
    };

/** The largest violation met so far. Its wording is put off until it is needed. */
export class WorstViolation {
  size = 0;
  private describe: () => string = () => "";

  note(size: number, describe: () => string): void {
    if (size <= this.size) return;
    this.size = Number.isNaN(size) ? Number.POSITIVE_INFINITY : size;
    this.describe = describe;
  }

  conclude<S extends Solution>(solution: S): Verification<S> {
    if (this.size <= RESIDUAL_TOLERANCE) return { valid: true, residual: this.size, solution };
    return { valid: false, residual: this.size, reason: this.describe(), point: solution };
  }
}

export function malformed(reason: string): Verification<never> {
  return { valid: false, residual: Number.POSITIVE_INFINITY, reason };
}

/** `part / whole`, where nothing out of nothing is no violation. */
export function share(part: number, whole: number): number {
  return part === 0 ? 0 : part / whole;
}

function faultOfList(list: unknown, field: string, length: number): string | undefined {
  const values = list as ArrayLike<unknown> | undefined;
  if (typeof values !== "object" || values?.length !== length) return `${field} must list ${length} numbers`;
  for (let k = 0; k < length; k++) {
    if (!Number.isFinite(values[k])) return `${field}, entry ${k + 1}, is not a finite number`;
  }
  return undefined;
}

/** A copy of a candidate's field, or why it cannot be one. */
export function readField(point: object, field: string, length: number): Float64Array | string {
  const values = (point as Record<string, ArrayLike<number>>)[field];
  return faultOfList(values, field, length) ?? new Float64Array(values);
}

/** The same as a plain list, which is far cheaper to make where it is short. */
export function readNumbers(values: unknown, field: string, length: number): number[] | string {
  const fault = faultOfList(values, field, length);
  if (fault) return fault;
  const copy = new Array<number>(length);
  for (let k = 0; k < length; k++) copy[k] = (values as ArrayLike<number>)[k];
  return copy;
}

export function largest(values: ArrayLike<number>): number {
  let most = 0;
  for (let k = 0; k < values.length; k++) most = Math.max(most, Math.abs(values[k]));
  return most;
}

/** Notes each negative entry, and zeroes it, so that a solution holds none. */
export function clampNegatives(
  values: Float64Array | number[],
  worst: WorstViolation,
  name: (k: number) => string,
): void {
  let least = 0;
  let at = 0;
  for (let k = 0; k < values.length; k++) {
    if (values[k] > 0) continue;
    if (values[k] < least) at = k;
    least = Math.min(least, values[k]);
    values[k] = 0;
  }
  if (least < 0)
    worst.note(-least / Math.max(largest(values), -least), () => `${name(at)} is negative (${least})`);
}
