import type { Problem } from "@equipath/model";
import { pointFields } from "@equipath/model/internal";

/** Probabilities of all players, or prices and utilities. Up to this, a whole path is cheap. */
const MOST_UNKNOWNS = 40;

/** Whether a picture should follow the path to its end. The homotopy would leave it after a step or two. */
export function needsWholePath(problem: Problem): boolean {
  return pointFields(problem).reduce((sum, { length = 1 }) => sum + length, 0) <= MOST_UNKNOWNS;
}
