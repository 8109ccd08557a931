import { type Outcome, type RunContext, stalled } from "@equipath/model";
import { type Answer, toCandidate } from "../answer.ts";
import type { Steps } from "../meter.ts";

/** The work given to a search of a problem that is larger than `searchSize`. */
const SHORT_SEARCH = 5e8;

export function propose(answer: Answer | undefined): Outcome {
  if (answer) return { status: "candidate", candidate: toCandidate(answer) };
  return stalled(
    "numerical-failure",
    "the solution holds a number too large for a double: rescale the problem",
  );
}

export function searchWork(size: number, { options }: RunContext): number {
  return size <= (options.searchSize as number) ? Number.POSITIVE_INFINITY : SHORT_SEARCH;
}

/** Tells a search that ended with nothing from one that was cut short. */
export function* toEnd<Value>(search: Steps<Value>): Steps<{ found: Value }> {
  return { found: yield* search };
}
