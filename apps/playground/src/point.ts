import { type Problem, type Solution, valueAt } from "@equipath/model";
import { pointFields } from "@equipath/model/internal";

/** Far above a verified answer's error, and below what the page shows. */
const SAME = 1e-6;

/** A solution's unknowns, end to end. */
export function pointOf(problem: Problem, solution: Solution): number[] {
  return pointFields(problem).flatMap((field) => valueAt(solution, field) as number[]);
}

export function isSamePoint(a: readonly number[] | undefined, b: readonly number[] | undefined): boolean {
  if (!a || a.length !== b?.length) return false;
  return a.every((value, k) => Math.abs(value - b[k]) <= SAME * Math.max(1, Math.abs(value)));
}
