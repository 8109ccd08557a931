import { rationalize } from "@equipath/exact";
import { type Problem, type Solved, verify } from "@equipath/model";
import { isSamePoint, pointOf } from "../point.ts";

export interface Conversion {
  readonly result: Solved;
  /** Why the fractions are missing, or are not those of the answer in decimals. */
  readonly remark?: string;
}

const MOVED =
  "The fractions are those of another answer than the one in decimals. That one holds only up to rounding, or is one of a continuum; this one is exact.";
const MISSING =
  "This answer holds up to rounding, but no exact one lies near it, so it stays in decimals. The solver “Exact pivoting” looks for one elsewhere.";

/** The same answer in fractions. A solve with `exact` would be free to go on to another. */
export function* inFractions(problem: Problem, found: Solved): Generator<unknown, Conversion> {
  const candidate = yield* rationalize(problem, found.solution);
  const check = candidate && verify(problem, candidate);
  if (!check?.valid) return { result: found, remark: MISSING };
  const { solution, exact, residual } = check;
  const hasMoved = !isSamePoint(pointOf(problem, found.solution), pointOf(problem, solution));
  return { result: { ...found, solution, exact, residual }, remark: hasMoved ? MOVED : undefined };
}
