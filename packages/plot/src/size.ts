import { kindOf, type Problem } from "@equipath/model";

/** Probabilities of all players, or prices and utilities. Up to this, a whole path is cheap. */
const MOST_UNKNOWNS = 40;

/** Whether a picture should follow the path to its end. The homotopy would leave it after a step or two. */
export function needsWholePath(problem: Problem): boolean {
  const fields = kindOf(problem).layout(problem);
  return fields.reduce((sum, { length = 1, derived }) => sum + (derived ? 0 : length), 0) <= MOST_UNKNOWNS;
}
